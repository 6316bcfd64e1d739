"""The calculation report of one bearing."""

from collections.abc import Iterator
from itertools import groupby

from recommender.model.results import Assessment, CalculationStep
from recommender.model.wording import Wording
from recommender.reports import figures
from recommender.reports.document import (
    Block,
    Document,
    Heading,
    Item,
    Items,
    Paragraph,
    Table,
)
from recommender.reports.seats import seat_blocks
from recommender.reports.sections import (
    amount,
    application_blocks,
    dimensions,
    disclaimer,
    finding_item,
    full_name,
    order_line,
    remedy_items,
    section,
    unchecked_texts,
)

_ONE_LINE = 54
_KEY_FIGURES = (
    ("mass", "mass", "kg"),
    ("P", "P", "N"),
    ("L10h", "step_L10h", "h"),
    ("life", "step_life", "h"),
    ("life_margin", "life_margin", ""),
    ("s0", "s0", ""),
    ("speed_limit", "speed_limit", "r/min"),
)


def assessment_report(assessment: Assessment, wording: Wording) -> Document:
    findings = [finding_item(finding, wording) for finding in assessment.findings]
    unchecked = unchecked_texts(assessment.unchecked, wording)
    blocks = [
        Paragraph(order_line(assessment, wording)),
        _key_figures(assessment, wording),
        *section("application", wording, *application_blocks(assessment.application, wording)),
        *section("findings", wording, Items(findings)),
        figures.utilisation(assessment, wording),
        *section("remedies", wording, remedy_items(assessment.remedies)),
        *calculation_blocks(assessment, wording),
        *section("assumptions", wording, Items(list(map(Item, assessment.assumptions)))),
        *section("unchecked", wording, Items(list(map(Item, unchecked)))),
        disclaimer(wording),
    ]
    verdict = wording.text(f"reports.verdict.{assessment.verdict}")
    return Document(f"{full_name(assessment)}: {verdict}", blocks, wording.lang)


def calculation_blocks(assessment: Assessment, wording: Wording) -> list[Block]:
    seats = seat_blocks(assessment.fits, wording) if assessment.fits else []
    return [
        *section("calculation", wording, *_steps(assessment.steps, wording)),
        *section("fits", wording, figures.arrangement(assessment, wording), *seats),
    ]


def _key_figures(assessment: Assessment, wording: Wording) -> Table:
    values = assessment.values
    size = f"{dimensions(values, wording)} {wording.unit_name('mm')}"
    rows = [
        (wording.label(fact), amount(values[name], unit, wording))
        for name, fact, unit in _KEY_FIGURES
        if values[name] is not None
    ]
    return Table([("d×D×B", size), *rows])


def _equation(step: CalculationStep) -> list[str]:
    """On one line, or with the numbers on a second."""
    if step.formula.endswith("⇒"):
        return [f"{step.symbol} = {step.text}  ({step.formula[:-2]}: {step.numbers[:-2]})"]
    symbols = " = ".join(filter(None, (step.symbol, step.formula)))
    numbers = " = ".join(filter(None, (step.numbers if " " in step.numbers else "", step.text)))
    line = f"{symbols} = {numbers}"
    return [line] if len(line) <= _ONE_LINE else [symbols, f"= {numbers}"]


def _steps(steps: list[CalculationStep], wording: Wording) -> Iterator[Block]:
    """Each source is numbered, and listed once."""
    sources = {text: n for n, text in enumerate(dict.fromkeys(s.source for s in steps), 1)}
    cycle = any(step.step for step in steps)
    for number, run in groupby(steps, lambda step: step.step):
        if cycle:
            key = "errors.duty_step" if number else "reports.all_steps"
            yield Heading(wording.text(key, number=number), 3)
        yield Table(
            [
                ("", "", line) if second else (step.name, f"[{sources[step.source]}]", line)
                for step in run
                for second, line in enumerate(_equation(step))
            ]
        )
    yield Table([(f"[{number}]", source) for source, number in sources.items()])
