"""The ways in which an application could be changed to satisfy one rule."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from math import ceil, floor, isfinite, log10
from typing import Any, NamedTuple

from recommender.advice.findings import Breach, Comparison
from recommender.inference.facts.inputs import RENAMED
from recommender.model.application import CONDITIONS, FIELDS, Application
from recommender.model.fields import Measure

Change = dict[str, Any]

DRAWING, DESIGN, SPACE, REQUIREMENT, DUTY, SURROUNDINGS = 1, 3, 5, 7, 10, 14
EFFORT: dict[str, int] = {
    **{name: DRAWING for name, kind in FIELDS.items() if kind.role == "drawing"},
    **dict.fromkeys(("snap_ring", "families", "makers"), DRAWING),
    **dict.fromkeys(("lubrication", "sealing", "precision", "metal_cage"), DESIGN),
    **dict.fromkeys(("arrangement", "position"), DESIGN + 1),
    **dict.fromkeys(("max_outer_diameter", "max_width", "bore", "min_bore", "max_bore"), SPACE),
    "misalignment": SPACE,
    **dict.fromkeys(("life", "reliability", "static_safety"), REQUIREMENT),
    **dict.fromkeys(("temperature", "min_temperature", "speed"), DUTY),
    **dict.fromkeys(("radial_load", "axial_load", "opposite_radial_load", "duty"), DUTY + 1),
    **dict.fromkeys(("ammonia", "insulated", "takes_moment"), SURROUNDINGS),
}
"""How hard each field is to change, in our judgement. From DUTY on, the machine dictates it."""

_LOADS = ("radial_load", "axial_load", "opposite_radial_load")
# The fields that a side of a comparison stands for, where it is not named after one.
_STANDS_FOR = {fact: (field,) for field, fact in RENAMED.items()} | {
    "wanted_bore": ("bore",),
    "required_s0": ("static_safety",),
    "lowest_temperature": ("min_temperature", "temperature"),
}
_SEAT_SIZES = {
    "shaft_size": ("shaft", "shaft_diameter"),
    "housing_size": ("housing", "housing_bore"),
}
_DOUBLINGS, _BISECTIONS = 7, 12


class Lever(NamedTuple):
    change: Change
    scaled: tuple[str, float] | None = None
    """For a duty cycle: whether its loads or its speeds were scaled, and by how much."""


def effort(change: Mapping[str, Any]) -> int:
    """The loads are changed together, and count once."""
    loads = [EFFORT[name] for name in change if name in _LOADS]
    return sum(EFFORT.get(name, SURROUNDINGS) for name in change if name not in _LOADS) + max(
        loads, default=0
    )


def levers(
    breach: Breach, application: Application, cures: Callable[[Change], bool]
) -> Iterator[Lever]:
    """`cures` says whether the rule is satisfied after a change."""
    graph = breach.row.frame.graph
    upstream = graph.upstream(breach.rule.reads)
    named = breach.rule.names if breach.rule.house else ()
    fields = [f for f in FIELDS if (f in EFFORT or f in named) and RENAMED.get(f, f) in upstream]
    direct = (
        dict(_to_the_limit(breach, breach.comparison, application)) if breach.comparison else {}
    )
    changes = [direct, *(c for name in fields for c in _other_choices(name, breach, application))]
    yield from (Lever(change) for change in changes if change and cures(change))

    given = application.given()
    scalable: list[tuple[str, ...]] = [
        (name,) for name in fields if name not in direct and name in (*_LOADS, "speed", *named)
    ]
    if "radial_load" in upstream and not direct.keys() & set(_LOADS):
        scalable = [_LOADS, *scalable]
    for names in scalable:
        if application.duty and names in (_LOADS, ("speed",)):
            yield from _scaled_duty(names, application, cures)
        elif numbers := {
            n: given[n] for n in names if isinstance(given.get(n), float) and given[n]
        }:
            yield from _scaled_fields(numbers, cures)


def _to_the_limit(
    breach: Breach, sides: Comparison, application: Application
) -> Iterator[tuple[str, Any]]:
    """Where one side of the comparison is a field, it takes the value of the other."""
    given = application.given()
    if sides.actual_fact in _SEAT_SIZES:
        seat, size = _SEAT_SIZES[sides.actual_fact]
        if size in given:
            yield size, sides.limit
        if (drawn := breach.row[f"drawn_{seat}"]) and drawn.size:
            yield f"{seat}_fit", drawn.iso_class or breach.row[f"advised_{seat}"]
        return
    options = (
        (sides.actual_fact, sides.limit, sides.is_maximum),
        (sides.limit_fact, sides.actual, not sides.is_maximum),
    )
    for fact, value, lowered in options:
        names = [n for n in _STANDS_FOR.get(fact, (fact,)) if n in given or n == "axial_load"]
        if names and isfinite(value) and not (application.duty and names[0] in (*_LOADS, "speed")):
            yield names[0], value if sides.unit == "mm" else _rounded(value, lowered, digits=4)
            return


def _other_choices(name: str, breach: Breach, application: Application) -> list[Change]:
    """Never "any" for how it is mounted: that would hide the fault, and not cure it."""
    kind, now = FIELDS[name], getattr(application, name)
    values: list[Any]
    if name in ("shaft_fit", "housing_fit"):
        values = [breach.row[f"advised_{name.removesuffix('_fit')}"]] if now else []
    elif name in ("families", "makers", "precision"):
        values = [None]
    elif name == "sealing":
        values = [breach.row["closure"]]
    elif name == "reliability":
        values = [90]
    elif name in CONDITIONS or kind.name == "flag":
        values = [not now] if now or name not in EFFORT else []
    else:
        values = [] if isinstance(kind, Measure) else [c for c in kind.choices if c != "any"]
    if name == "arrangement":
        now = breach.row["arrangement"] if now == "any" else now
    return [{name: value} for value in values if value != now]


def _rounded(value: float, down: bool, digits: int = 3) -> float:
    """To a few digits, on the safe side."""
    if not value:
        return 0.0
    step = 10.0 ** (floor(log10(abs(value))) + 1 - digits)
    return float(f"{(floor if down else ceil)(round(value / step, 6)) * step:.{digits}g}")


def _nearest_factor(cures: Callable[[float], bool]) -> float | None:
    """The factor nearest to 1, down or else up, at which the rule is satisfied."""
    for base in (0.5, 2.0):
        for power in range(1, _DOUBLINGS + 1):
            good, bad = base**power, base ** (power - 1)
            if cures(good):
                for _ in range(_BISECTIONS):
                    middle = (good + bad) / 2
                    good, bad = (middle, bad) if cures(middle) else (good, middle)
                return good
    return None


def _scaled_fields(numbers: Change, cures: Callable[[Change], bool]) -> Iterator[Lever]:
    def change(factor: float) -> Change:
        return {name: _rounded(value * factor, factor < 1) for name, value in numbers.items()}

    if factor := _nearest_factor(lambda factor: cures(change(factor))):
        yield Lever(change(factor))


def _scaled_duty(
    names: tuple[str, ...], application: Application, cures: Callable[[Change], bool]
) -> Iterator[Lever]:
    def change(factor: float) -> Change:
        steps = application.as_json()["duty"]
        factor = _rounded(factor, factor < 1, digits=2)
        return {"duty": [s | {n: round(s[n] * factor, 6) for n in names if n in s} for s in steps]}

    # The factor is rounded, so the search ends on the same few.
    tried = cache(lambda factor: cures(change(factor)))
    if factor := _nearest_factor(lambda factor: tried(_rounded(factor, factor < 1, digits=2))):
        subject = "loads" if len(names) > 1 else names[0]
        yield Lever(change(factor), (subject, _rounded(factor, factor < 1, digits=2)))
