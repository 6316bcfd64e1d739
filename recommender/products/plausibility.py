"""Checks that find damaged figures in a catalogue, ours or a user's.

Every threshold here is our judgement. Each lies outside the span of the makers' own rows.
"""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from statistics import median
from typing import NamedTuple

from recommender.model.wording import Phrase, Quantity
from recommender.products.designations.series import stem_at
from recommender.products.reference import PAIR_PRODUCTS, TAPER_PRODUCTS
from recommender.products.rows import FIGURES, Product

STEEL = 7.85e-6  # kg/mm³
MASS_SHARE = (0.4, 1.0)
"""Of a solid steel ring of the same size."""
POSSIBLE_STRESS = (2, 200)
"""A rating over dm·B in N/mm². Outside this, the figure is something else or in another unit."""
USUAL_STATIC_STRESS = {
    "angular-contact": (9, 45),
    "four-point": (20, 75),
    "tapered-roller": (28, 130),
    "deep-groove": (6, 35),
    "cylindrical-roller": (20, 100),
}
RATING_RATIO = (0.2, 5)
"""C0 over C."""
FATIGUE_SHARE = (0.01, 0.2)
"""Cu over C0."""
SPEED_FACTOR = (50_000, 2_000_000)
"""n·dm in mm/min."""
TAPER_E = (0.1, 2)
FACTOR_TOLERANCE = 0.12
SPEEDS = ("speed_grease", "speed_oil", "speed_thermal", "speed_limiting")
# NKE's inch series print speeds at two levels, one up to twice the other.
SERIES_STEPS = {"C": 1.35, "C0": 1.35} | dict.fromkeys(SPEEDS, 2.2)
"""How far a figure, scaled for size, may lie from the median of its neighbours in the series."""
NEIGHBOURS = 4

_SHOULDERS = [name for name in FIGURES if re.match("(shaft|housing)_", name)]
_ORDERED = (
    ("speed_grease", "speed_oil"),
    ("shaft_shoulder_min", "shaft_shoulder_max"),
    ("housing_shoulder_min", "housing_shoulder_max"),
    ("shaft_shoulder_min", "housing_shoulder_max"),
    ("cup_width", "B"),
)

Figures = Mapping[str, float]


@dataclass(frozen=True)
class Problem:
    designation: str
    column: str
    phrase: Phrase
    refused: bool = False
    """True where the row cannot be used; the others are warnings."""
    row: int | None = None
    file: str | None = None


class _Fault(NamedTuple):
    columns: tuple[str, ...]
    """The figure at fault, and others whose erratum would explain it as well."""
    phrase: Phrase
    refused: bool = False


def check_products(products: Iterable[Product]) -> list[Problem]:
    return [problem for _, problem in problems_by_product(products)]


def problems_by_product(products: Iterable[Product]) -> Iterator[tuple[Product, Problem]]:
    sound = []
    for product in products:
        problems = list(_unexplained(product, _faults(product)))
        yield from ((product, problem) for problem in problems)
        if not any(problem.refused for problem in problems):
            sound.append(product)
    for product, fault in _series_faults(sound):
        yield from ((product, problem) for problem in _unexplained(product, [fault]))


def _unexplained(product: Product, faults: Iterable[_Fault]) -> Iterator[Problem]:
    known = _doubted(product)
    for fault in faults:
        if known.isdisjoint(fault.columns):
            yield Problem(product.designation, fault.columns[0], fault.phrase, fault.refused)


def _doubted(product: Product) -> set[str]:
    """A corrected or derived figure is meant to be right, so it is checked like a printed one."""
    return {e.column for e in product.errata if e.status in ("suspect", "missing")}


def _faults(product: Product) -> Iterator[_Fault]:
    if unusable := list(_size(product.figures)):
        yield from unusable
        return
    for check in (_bore, _ratings, _taper_factors, _mass, _speeds, _shoulders, _order):
        yield from check(product)


def _shown(figures: Figures, name: str) -> Quantity:
    return Quantity(figures[name], FIGURES[name])


def _mean_diameter(figures: Figures) -> float:
    return (figures["d"] + figures["D"]) / 2


def _outside(
    figures: Figures, name: str, span: tuple[float, float], scale: float, key: str
) -> Phrase | None:
    low, high = (Quantity(bound * scale, FIGURES[name]) for bound in span)
    if name not in figures or low.value <= figures[name] <= high.value:
        return None
    return Phrase(f"plausibility.{key}", value=_shown(figures, name), low=low, high=high)


def _size(figures: Figures) -> Iterator[_Fault]:
    for name in ("d", "D", "B"):
        if figures.get(name, 0) <= 0:
            yield _Fault((name,), Phrase("plausibility.no_size"), refused=True)
    if figures.get("d", 0) >= figures.get("D", math.inf) > 0:
        phrase = Phrase("plausibility.no_ring", d=_shown(figures, "d"), D=_shown(figures, "D"))
        yield _Fault(("D",), phrase, refused=True)


def _bore(product: Product) -> Iterator[_Fault]:
    stem = None if product.table.own else stem_at(product.size, 0)
    named = stem.bore if stem else None
    if named is not None and abs(named - product.figures["d"]) > 0.01:
        value, expected = _shown(product.figures, "d"), Quantity(named, "mm")
        phrase = Phrase("plausibility.bore", value=value, expected=expected)
        yield _Fault(("d", "designation"), phrase)


def _ratings(product: Product) -> Iterator[_Fault]:
    figures = product.figures
    area = _mean_diameter(figures) * figures["B"]
    impossible = False
    for name in ("C", "C0"):
        if name not in figures:
            yield _Fault((name,), Phrase("plausibility.no_rating"))
        elif phrase := _outside(figures, name, POSSIBLE_STRESS, area, "rating"):
            impossible = True
            yield _Fault((name,), phrase, refused=True)
    if impossible or not product.rated:
        return
    usual = USUAL_STATIC_STRESS[product.table.family]
    if phrase := _outside(figures, "C0", RATING_RATIO, figures["C"], "rating_ratio"):
        yield _Fault(("C0", "C"), phrase, refused=True)
    elif phrase := _outside(figures, "C0", usual, area, "unusual"):
        yield _Fault(("C0",), phrase)
    elif phrase := _outside(figures, "Cu", FATIGUE_SHARE, figures["C0"], "fatigue_limit"):
        yield _Fault(("Cu", "C0"), phrase, refused=True)


def _taper_factors(product: Product) -> Iterator[_Fault]:
    figures = product.figures
    if product.table.family != "tapered-roller":
        return
    if "e" not in figures:
        yield _Fault(("e",), Phrase("plausibility.no_factors"))
        return
    if phrase := _outside(figures, "e", TAPER_E, 1, "unusual"):
        yield _Fault(("e",), phrase, refused=True)
        return
    for name, constant in (PAIR_PRODUCTS if "Y1" in figures else TAPER_PRODUCTS).items():
        expected = constant / figures["e"]
        if name in figures and abs(figures[name] / expected - 1) > FACTOR_TOLERANCE:
            phrase = Phrase(
                "plausibility.factor", value=figures[name], e=figures["e"], expected=expected
            )
            yield _Fault((name, "e"), phrase, refused=True)


def _mass(product: Product) -> Iterator[_Fault]:
    figures = product.figures
    ring = STEEL * math.pi / 4 * (figures["D"] ** 2 - figures["d"] ** 2) * figures["B"]
    if phrase := _outside(figures, "mass", MASS_SHARE, ring, "mass"):
        yield _Fault(("mass", "B", "D"), phrase)


def _speeds(product: Product) -> Iterator[_Fault]:
    scale = 1 / _mean_diameter(product.figures)
    for name in SPEEDS:
        if phrase := _outside(product.figures, name, SPEED_FACTOR, scale, "unusual"):
            yield _Fault((name,), phrase)


def _shoulders(product: Product) -> Iterator[_Fault]:
    figures = product.figures
    for name in _SHOULDERS:
        if phrase := _outside(figures, name, (figures["d"], figures["D"]), 1, "shoulder"):
            yield _Fault((name,), phrase)


def _order(product: Product) -> Iterator[_Fault]:
    figures = product.figures
    for low, high in _ORDERED:
        if figures.get(low, 0) > figures.get(high, math.inf):
            value, limit = _shown(figures, low), _shown(figures, high)
            phrase = Phrase("plausibility.above", value=value, other=high, limit=limit)
            yield _Fault((low, high), phrase)


def _section(figures: Figures) -> float:
    return (figures["D"] - figures["d"]) / 2 * figures["B"]


# How each figure grows with size. The powers for C are fitted to the makers' rows.
_GROWTH: dict[str, Callable[[Figures], float]] = {
    "C": lambda figures: math.sqrt(_mean_diameter(figures)) * math.pow(_section(figures), 0.65),
    "C0": lambda figures: _mean_diameter(figures) * figures["B"],
    **dict.fromkeys(SPEEDS, lambda figures: 1 / _mean_diameter(figures)),
}


def _series_faults(products: list[Product]) -> Iterator[tuple[Product, _Fault]]:
    series = defaultdict(list)
    for product in products:
        if product.series:
            series[product.table.id, product.series, product.closure].append(product)
    for members in series.values():
        members.sort(key=lambda product: product.figures["d"])
        for name in _GROWTH:
            trusted = [p for p in members if p.figures.get(name) and name not in _doubted(p)]
            if len(trusted) > NEIGHBOURS:
                yield from _outliers(trusted, name)


def _outliers(members: list[Product], name: str) -> Iterator[tuple[Product, _Fault]]:
    growth, step = _GROWTH[name], SERIES_STEPS[name]
    scaled = [product.figures[name] / growth(product.figures) for product in members]
    for index, product in enumerate(members):
        start = min(max(index - NEIGHBOURS // 2, 0), len(members) - NEIGHBOURS - 1)
        usual = median(scaled[start:index] + scaled[index + 1 : start + NEIGHBOURS + 1])
        if not usual / step <= scaled[index] <= usual * step:
            expected = Quantity(float(f"{usual * growth(product.figures):.2g}"), FIGURES[name])
            value = _shown(product.figures, name)
            phrase = Phrase("plausibility.series", value=value, expected=expected)
            yield product, _Fault((name,), phrase)
