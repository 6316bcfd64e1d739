"""The fits that the ring loads call for, and whether the drawn ones meet them."""

from typing import NamedTuple

from recommender.inference.fact import Facts
from recommender.inference.facts.passages import ibc
from recommender.mechanics import fits
from recommender.mechanics.comparison import compare
from recommender.model.results import RingLoad
from recommender.model.seats import Seat, SeatTolerance, read_seat, split_class
from recommender.products.reference import Span, factors, limit_deviations

fact = Facts()

_FITS = factors()["fits"]


class Need(NamedTuple):
    """What one seat has to be."""

    seat: Seat
    load: RingLoad
    classes: tuple[str, ...]
    """The first is advised. Beyond the sources' classes it is tight, loose or relieved."""
    or_tighter: bool = False
    if_light: tuple[str, ...] | None = None
    """Where the load is not known, `classes` are for a heavy one and these for a light one."""


@fact()
def inner_ring_load(rotating_ring: str, load_direction: str) -> RingLoad:
    return fits.ring_load("inner", rotating_ring, load_direction)


@fact()
def outer_ring_load(rotating_ring: str, load_direction: str) -> RingLoad:
    return fits.ring_load("outer", rotating_ring, load_direction)


@fact("Pmax/C", "", "{peak_P} / {C}", ibc("Fits for point and circumferential loads"))
def load_ratio(peak_P: float, C: float) -> float:
    return peak_P / C


@fact()
def heavily_loaded(shock: bool, load_ratio: float | None) -> bool | None:
    if shock or load_ratio is None:
        return shock or None
    return compare(load_ratio, _FITS["light_load"]) > 0


@fact()
def relieved(family: str, pure_thrust: bool | None) -> bool:
    """Whether the housing is to stay clear of the outer ring."""
    return family == "four-point" and bool(pure_thrust)


class Practice(NamedTuple):
    """Which table of fits holds for a bearing, and what it leaves free."""

    table: str
    """A precision class of IBC's table, ikos, or none beyond IBC's sizes."""
    roller: bool
    both_tight: bool
    reference: bool


@fact()
def fit_practice(
    design: str, family: str, roller: bool, rated_by: str, precision_class: str, d: float
) -> Practice:
    table = "PN" if precision_class == "P6" else precision_class
    table = "ikos" if design == "ikos" else table if d <= _FITS["largest_bore"] else "none"
    reference = design == "universal" and rated_by == "NKE"
    return Practice(table, roller, family == "cylindrical-roller", reference)


def _need(seat: Seat, load: RingLoad, practice: Practice, heavy: bool | None) -> Need:
    held = load != "point"
    if practice.table == "ikos":
        return Need(seat, load, (_FITS["ikos"][seat]["circumferential" if held else "point"],))
    or_tighter = practice.roller if held else practice.both_tight
    if practice.table == "none":
        return Need(seat, load, ("tight" if held else "loose",), or_tighter)

    def classes(row: str) -> tuple[str, ...]:
        reference = [_FITS["reference"][seat]] if practice.reference else []
        return (*_FITS[seat][row][practice.table], *reference)

    if load in _FITS[seat]:
        return Need(seat, load, classes(load), or_tighter)
    if heavy is None:
        return Need(seat, load, classes("heavy"), or_tighter, classes("light"))
    return Need(seat, load, classes("heavy" if heavy else "light"), or_tighter)


@fact()
def shaft_need(
    inner_ring_load: RingLoad,
    fit_practice: Practice,
    hollow_shaft: bool,
    heavily_loaded: bool | None,
) -> Need:
    heavy = hollow_shaft or fit_practice.roller or heavily_loaded
    return _need("shaft", inner_ring_load, fit_practice, heavy)


@fact()
def housing_need(
    outer_ring_load: RingLoad,
    fit_practice: Practice,
    light_housing: bool,
    relieved: bool,
    heavily_loaded: bool | None,
) -> Need:
    if relieved:
        return Need("housing", "point", ("relieved",))
    return _need("housing", outer_ring_load, fit_practice, light_housing or heavily_loaded)


@fact()
def advised_shaft(shaft_need: Need) -> str:
    return shaft_need.classes[0]


@fact()
def advised_housing(housing_need: Need) -> str:
    return housing_need.classes[0]


def _drawn(text: str, seat: Seat, size: float | None) -> SeatTolerance:
    """Where a class and the deviations beside it disagree, the deviations are what gets made."""
    drawn = read_seat(text, seat)
    if drawn.iso_class and drawn.upper is not None and size:
        tabled = limit_deviations(drawn.iso_class, size)
        if tabled != (drawn.lower, drawn.upper):
            return drawn._replace(iso_class=None)
    return drawn


@fact()
def drawn_shaft(shaft_fit: str, d: float) -> SeatTolerance:
    return _drawn(shaft_fit, "shaft", d)


@fact()
def drawn_housing(housing_fit: str, D: float | None) -> SeatTolerance:
    return _drawn(housing_fit, "housing", D)


def _is_loose(drawn: SeatTolerance, need: Need, size: float | None) -> bool | None:
    if drawn.iso_class:
        return fits.class_is_loose(drawn.iso_class, need.seat, need.load)
    deviations = fits.drawn_deviations(drawn, size) if size else None
    return fits.deviations_are_loose(deviations, need.seat, need.load) if deviations else None


@fact()
def shaft_loose(drawn_shaft: SeatTolerance, shaft_need: Need, d: float) -> bool | None:
    return _is_loose(drawn_shaft, shaft_need, d)


@fact()
def housing_loose(drawn_housing: SeatTolerance, housing_need: Need, D: float | None) -> bool | None:
    return _is_loose(drawn_housing, housing_need, D)


def _is_among(drawn: SeatTolerance, classes: tuple[str, ...], need: Need, size: float) -> bool:
    """A seat that may be tighter may still not be coarser."""
    if drawn.iso_class:
        fine = any(split_class(drawn.iso_class)[1] <= split_class(name)[1] for name in classes)
        return fine and fits.class_suits(drawn.iso_class, classes, need.or_tighter)
    deviations = fits.drawn_deviations(drawn, size) or Span(0, 0)
    accepted = [span for name in classes if (span := limit_deviations(name, size))]
    fine = any(compare(deviations.high - deviations.low, s.high - s.low) <= 0 for s in accepted)
    return fine and fits.deviations_suit(deviations, accepted, need.seat, need.or_tighter)


def _suits(drawn: SeatTolerance, need: Need, loose: bool, size: float) -> bool | None:
    """None where that turns on a load which is not known."""
    if need.classes[0] == "tight":
        return not loose
    if need.classes[0] in ("loose", "relieved"):
        return loose or need.or_tighter
    suits = _is_among(drawn, need.classes, need, size)
    if need.if_light and suits != _is_among(drawn, need.if_light, need, size):
        return None
    return suits


@fact()
def shaft_suits(
    drawn_shaft: SeatTolerance, shaft_need: Need, shaft_loose: bool, d: float, peak_P: float | None
) -> bool | None:
    """`peak_P` is named so that an unchecked fit can say that it waits for the loads."""
    return _suits(drawn_shaft, shaft_need, shaft_loose, d)


@fact()
def housing_suits(
    drawn_housing: SeatTolerance,
    housing_need: Need,
    housing_loose: bool,
    D: float | None,
    peak_P: float | None,
) -> bool | None:
    # A class needs no size, and limits without one leave `housing_loose` unknown.
    return _suits(drawn_housing, housing_need, housing_loose, D or 0)
