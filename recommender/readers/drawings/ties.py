"""Ties each fit on a drawing to the bearings of its size, or says why that is in doubt."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from recommender.mechanics.comparison import same_size
from recommender.mechanics.fits import drawn_deviations
from recommender.model.listing import Entry
from recommender.model.seats import Seat, SeatTolerance
from recommender.model.wording import Phrase, Quantity
from recommender.products.reference import Span, limit_deviations
from recommender.readers.drawings.callouts import Callout

_LIMIT_REACH = 0.2  # mm; our judgement of how far a seat's lower limit can be from its size
_ROUNDING = 1.3  # µm: half the last digit of a deviation in inches


class Diameter(NamedTuple):
    """A bearing's d, which sits on a shaft, or its D, which sits in a housing."""

    seat: Seat
    size: float


class _Claim(NamedTuple):
    callout: Callout
    fit: SeatTolerance
    shared: bool
    """The callout fits another diameter as well."""


def tie_fits(callouts: Iterable[Callout], seated: Mapping[Diameter, list[Entry]]) -> list[Phrase]:
    """Adds to the entries, and returns notes on the fits that belong to none."""
    claims: dict[Diameter, list[_Claim]] = defaultdict(list)
    notes = []
    for callout in callouts:
        fitting = {
            diameter: fit
            for seat, fit in callout.readings
            for diameter in seated
            if diameter.seat == seat and _is_of_size(fit, diameter.size)
        }
        for diameter, fit in fitting.items():
            claims[diameter].append(_Claim(callout, fit, shared=len(fitting) > 1))
        if not fitting:
            key = "drawings.untied" if callout.readings else "drawings.illegible"
            notes.append(Phrase(key, fit=_quoted(callout)))
    for diameter, rivals in claims.items():
        doubt = _doubt(diameter, rivals)
        for entry in seated[diameter]:
            if doubt:
                entry.doubts.append(doubt)
            else:
                _tie(entry, diameter, rivals)
    return notes


def _is_of_size(fit: SeatTolerance, size: float) -> bool:
    drawn = fit.size or 0
    return same_size(drawn, size) if fit.nominal else abs(drawn - size) <= _LIMIT_REACH


def _doubt(diameter: Diameter, claims: Sequence[_Claim]) -> Phrase | None:
    meanings = [meaning for claim in claims for meaning in _meanings(claim.fit, diameter.size)]
    if not all(_agree(meanings[0], other) for other in meanings):
        reason = "several" if len(claims) > 1 else "contradictory"
    elif all(claim.shared for claim in claims):
        reason = "shared"
    else:
        return None
    return Phrase(
        f"drawings.doubt.{reason}",
        seat=Phrase(f"drawings.seat.{diameter.seat}"),
        size=Quantity(diameter.size, "mm"),
        fits=[_quoted(claim.callout) for claim in claims],
    )


def _meanings(fit: SeatTolerance, size: float) -> list[Span | str]:
    """The deviations by class and as written. A class outside our table stands for itself."""
    written = drawn_deviations(fit, size)
    by_class = fit.iso_class and (limit_deviations(fit.iso_class, size) or written or fit.iso_class)
    return [meaning for meaning in (by_class, written) if meaning]


def _agree(one: Span | str, other: Span | str) -> bool:
    if isinstance(one, str) or isinstance(other, str):
        return one == other
    return all(abs(a - b) <= _ROUNDING for a, b in zip(one, other, strict=True))


def _tie(entry: Entry, diameter: Diameter, claims: Sequence[_Claim]) -> None:
    fit = next((claim.fit for claim in claims if claim.fit.iso_class), claims[0].fit)
    tolerance = fit.iso_class
    if span := None if tolerance else drawn_deviations(fit, diameter.size):
        tolerance = f"{_millimetres(span.high)}/{_millimetres(span.low)} mm"
    text = entry.fields[f"{diameter.seat}_fit"] = f"Ø{diameter.size:g} {tolerance}"
    seat = Phrase(f"drawings.seat.{diameter.seat}")
    entry.found += (
        Phrase("drawings.found.fit", seat=seat, fit=text, source=_quoted(claim.callout))
        for claim in claims
    )


def _quoted(callout: Callout) -> Phrase:
    return callout.label.quoted(callout.text)


def _millimetres(micrometres: float) -> str:
    return f"{micrometres / 1000:+.6f}".rstrip("0").rstrip(".") if micrometres else "0"
