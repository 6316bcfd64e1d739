"""The calculation, step by step, with the numbers put in."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby

from recommender.advice.display import fact_text, finite
from recommender.inference.fact import Fact
from recommender.inference.facts import FACTS
from recommender.inference.frame import Row
from recommender.model.results import CalculationStep
from recommender.model.sources import Source, closest
from recommender.model.wording import Wording, fill
from recommender.products.reference import Span

_DIGITS = 5
# A variant's rating has a step and a symbol of its own only where it differs from the row's.
_RATINGS = (("{single_C}", "{listed_C}"), ("{single_C0}", "{listed_C0}"))
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")


def calculation(row: Row, wording: Wording) -> list[CalculationStep]:
    """In the order in which the facts are declared; what varies by duty step, once for each."""
    graph, cycle = row.frame.graph, row["duty"] is not None
    shown = [fact for fact in graph.facts.values() if fact.formula is not None]
    steps: list[CalculationStep] = []
    for varies, run in groupby(shown, lambda fact: cycle and fact.name in graph.within_step):
        facts = list(run)
        for number, each in enumerate(row.steps(), 1) if varies else [(0, row)]:
            steps += _steps(facts, each, number or None, wording)
    return steps


def _steps(
    facts: list[Fact], row: Row, number: int | None, wording: Wording
) -> Iterator[CalculationStep]:
    for fact in facts:
        value = row[fact.name]
        if value is None:
            continue
        template = fact.formula(row) if callable(fact.formula) else fact.formula
        if template is None:
            continue
        for variant, listed in _RATINGS:
            if variant in template and row[variant[1:-1]] == row[listed[1:-1]]:
                template = template.replace(variant, listed)
        if wording.lang != "en":
            template = _DECIMAL_POINT.sub(",", template)
        yield CalculationStep(
            fact=fact.name,
            name=wording.label(fact.name),
            symbol=fact.symbol or fact.name,
            formula=_in_symbols(template),
            numbers=_in_numbers(template, fact, row, wording),
            result=None if isinstance(value, Span) else finite(value),
            unit=fact.unit,
            text=fact_text(fact, value, wording, _DIGITS if fact.unit == "N" else 4),
            source=_source(fact, row).cite(wording),
            step=number,
        )


@lru_cache(maxsize=1024)
def _in_symbols(template: str) -> str:
    return fill(template, lambda name: FACTS[name].symbol)


def _in_numbers(template: str, fact: Fact, row: Row, wording: Wording) -> str:
    if template.startswith("1 / Σ"):
        terms = (_in_numbers(template[6:-1], fact, step, wording) for step in row.steps())
        return f"1 / ({' + '.join(terms)})"

    def number(name: str) -> str:
        value, unit = row[name], row.frame.graph.facts[name].unit
        if isinstance(value, Span):
            return f"[{wording.plain(value.low, 3)} … {wording.plain(value.high, 3)}]"
        converted = value if fact.empirical else wording.convert(value, unit)
        text = wording.plain(converted, _DIGITS)
        if wording.units == "inch" and unit:
            # The reader cannot take our units for granted, and some formulas hold in them only.
            return f"({text} {unit if fact.empirical else wording.unit_name(unit)})"
        return f"({text})" if converted < 0 else text

    return fill(template, number)


def _source(fact: Fact, row: Row) -> Source:
    table: Source = row["bearing"].product.table.source
    if fact.name == "listed_clearance":
        printed: Source = row["clearance_table"].source
        return printed
    if fact.name == "P0" and row["contact_angle"] == 20:
        return fact.sources[-1]
    if not fact.sources or (fact.name == "single_Cu" and row["listed_Cu"]):
        return table
    return closest(fact.sources, table.document)
