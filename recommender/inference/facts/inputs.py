"""The application's fields as facts, and what follows from them alone."""

from collections.abc import Sequence
from typing import Any

from recommender.inference.fact import Fact, FactKind, Facts
from recommender.mechanics.comparison import compare
from recommender.model.application import ARRANGEMENTS, DEFAULTS, FIELDS, Application

RENAMED = {"life": "required_life", "arrangement": "wanted_arrangement"}
"""Fields whose own name would be taken for the candidate's."""
_SYMBOLS = {
    "radial_load": "Fr",
    "axial_load": "Ka",
    "opposite_radial_load": "Fr′",
    "speed": "n",
    "life": "Lreq",
    "reliability": "R",
    "temperature": "t",
    "viscosity_40": "ν40",
    "viscosity_100": "ν100",
    "lubricant_density": "ρ",
    "ring_temperature_difference": "ΔT",
}
_KINDS: dict[str, FactKind] = {"number": "number", "flag": "flag", "choice": "token"}

fact = Facts(
    Fact(
        RENAMED.get(name, name),
        "other" if name == "cleanliness" else _KINDS.get(kind.name, "other"),
        unit=kind.unit,
        symbol=_SYMBOLS.get(name, ""),
        choices=kind.choices,
    )
    for name, kind in FIELDS.items()
)
fact += [Fact("share", symbol="q"), Fact("bearing", "other")]
fact += [Fact("arrangement", "token", choices=ARRANGEMENTS)]

DEFAULT_INPUTS = {RENAMED.get(name, name): value for name, value in DEFAULTS.items()} | {"share": 1}


def inputs_of(application: Application) -> dict[str, Any]:
    """The inputs that differ from their defaults."""
    given = {
        RENAMED.get(name, name): value
        for name, value in application.given().items()
        if value != DEFAULTS[name]
    }
    if "radial_load" in given or "axial_load" in given:
        return {"radial_load": 0.0, "axial_load": 0.0} | given
    return given


@fact()
def turning(speed: float | None) -> bool:
    """In this step. A bearing is at rest only where the application says so."""
    return speed != 0


@fact()
def moving(turning: Sequence[bool], share: Sequence[float]) -> bool:
    """For any of the time."""
    return any(turns and time for turns, time in zip(turning, share, strict=True))


@fact("n", "r/min")
def top_speed(speed: Sequence[float]) -> float:
    return max(speed)


@fact()
def pure_thrust(radial_load: Sequence[float], axial_load: Sequence[float]) -> bool:
    return not any(radial_load) and compare(max(axial_load), 0) > 0


@fact(unit="°C")
def lowest_temperature(temperature: float | None, min_temperature: float | None) -> float | None:
    return temperature if min_temperature is None else min_temperature
