"""Ring loads, and how a drawn fit compares with an advised one. Deviations are in µm."""

from collections.abc import Iterable

from recommender.model.results import RingLoad
from recommender.model.seats import LETTERS, Seat, SeatTolerance, split_class
from recommender.products.reference import Span

_NEAR = 0.3  # mm; our judgement


def ring_load(ring: str, rotating_ring: str, load_direction: str) -> RingLoad:
    """A ring that turns relative to the load is loaded all round (IBC figure 40-300)."""
    if load_direction == "indeterminate":
        return "indeterminate"
    turns_against_load = (ring == rotating_ring) == (load_direction == "fixed")
    return "circumferential" if turns_against_load else "point"


def interference(seat: Seat, deviations: Span, ring: Span) -> Span:
    """Negative for play."""
    inside, outside = (deviations, ring) if seat == "shaft" else (ring, deviations)
    return Span(inside.low - outside.high, inside.high - outside.low)


def is_for_ring(drawn: SeatTolerance, nominal: float) -> bool:
    """Whether limits or deviations lie near enough to be a fit for this ring, not another size."""
    return not drawn.iso_class and abs((drawn.size or nominal) - nominal) <= _NEAR


def drawn_deviations(drawn: SeatTolerance, nominal: float) -> Span | None:
    """The deviations from the bearing's diameter, for a fit that is not given as a class."""
    if drawn.lower is None or drawn.upper is None:
        return None
    shift = (drawn.size - nominal) * 1000 if drawn.size and is_for_ring(drawn, nominal) else 0
    return Span(round(drawn.lower + shift, 3), round(drawn.upper + shift, 3))


def tightness(iso_class: str) -> int:
    return LETTERS.index(split_class(iso_class)[0])


def class_is_loose(iso_class: str, seat: Seat, load: RingLoad) -> bool:
    """h or H and looser; for a housing under circumferential load also J and JS."""
    last_loose = "js" if seat == "housing" and load == "circumferential" else "h"
    return tightness(iso_class) <= LETTERS.index(last_loose)


def deviations_are_loose(deviations: Span, seat: Seat, load: RingLoad) -> bool:
    """The same boundary for limits: h ends at zero, H starts there, and JS lies around it."""
    if seat == "shaft":
        return deviations.high <= 0
    return deviations.middle >= 0 if load == "circumferential" else deviations.low >= 0


def class_suits(iso_class: str, accepted: Iterable[str], or_tighter: bool) -> bool:
    """An accepted class, or a finer grade of its letter."""
    drawn, grade = tightness(iso_class), split_class(iso_class)[1]
    return any(
        (drawn == tightness(other) and grade <= split_class(other)[1])
        or (or_tighter and drawn > tightness(other))
        for other in accepted
    )


def deviations_suit(
    deviations: Span, accepted: Iterable[Span], seat: Seat, or_tighter: bool
) -> bool:
    """Limits that lie within an accepted class's, or beyond them on the tight side only."""
    return any(
        (deviations.low >= other.low or (or_tighter and seat == "housing"))
        and (deviations.high <= other.high or (or_tighter and seat == "shaft"))
        for other in accepted
    )
