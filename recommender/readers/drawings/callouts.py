"""Finds what is written like a fit in a drawing's text. model/seats.py reads it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import get_args

from recommender.model.errors import InputError
from recommender.model.seats import Seat, SeatTolerance, read_seat
from recommender.model.units import INCH
from recommender.readers.drawings.labels import Label

NUMBER = r"(?:[0-9]{1,5}(?:[.,][0-9]{1,6})?|\.[0-9]{1,6})(?![.,]?[0-9])"
DEVIATION = rf"(?:(?:[-+−–±]|\+/-) ?{NUMBER}|0(?:[.,]0+)?(?![.,]?[0-9]))"
_CLASS = r"(?:[jJ][sS]|[a-hj-npr-uA-HJ-NPR-UЕНКМРекр]) ?(?:1[0-8]|[0-9])(?![.,]?[0-9]|[^\W_])"
CLASSES = rf"{_CLASS}(?: ?/ ?{_CLASS})?"
_UNIT = r"(?: ?(?:(?:mm|[µμu]m|in)(?![a-z])|[\"″]))?"
_DEVIATIONS = rf"\(? ?{DEVIATION}{_UNIT}(?: ?[/^;]? ?{DEVIATION}{_UNIT})*(?: ?\))?"
_SIGN = r"(?P<sign>[Øø⌀∅Φφ]|(?<!\w)Ф|%%[cC]|\b(?i:dia)\.?) ?"
_DECIMAL = rf"(?=[1-9][0-9]*[.,]|0?\.[3-9]){NUMBER}"
# The second of two limits is no deviation: it is neither near zero nor followed by another.
_LIMITS = rf"(?P<limits>(?:{NUMBER} ?(?:/|-|\.\.\.?|…) ?|{_DECIMAL} ){_DECIMAL}(?! ?[/^+-]){_UNIT})"
_FRACTION = r"(?P<fraction>(?:[0-9]{1,2}[ -])?[1-9][0-9]?/[1-9][0-9]?)"
_SIZE = rf"(?P<size>{_FRACTION}|{NUMBER})(?P<unit>{_UNIT})"
_TOLERANCE = rf"(?P<tolerance>(?P<classes>{CLASSES})(?: ?{_DEVIATIONS})?|{_DEVIATIONS})"
_CALLOUT = re.compile(rf"(?:{_SIGN}|(?<![^\s(:;=]))(?:{_LIMITS}|{_SIZE} ?{_TOLERANCE})")
# Without a diameter sign, "40 M8" is a thread and "7308 P6" a precision class.
_SEAT_CLASS = re.compile(r"(?:[f-hjkmnpr]|js|[F-HJKN]|JS)[4-8]|[MP]7")
_WIDEST_SEAT = 90  # µm; our judgement. Without a diameter sign, a wider tolerance is a length's.
_SEATS: tuple[Seat, ...] = get_args(Seat)


@dataclass(eq=False)
class Callout:
    """A toleranced size, with each way in which it can be read; none if it is illegible."""

    text: str
    label: Label
    readings: list[tuple[Seat, SeatTolerance]]


def find_callouts(label: Label, unit: float) -> Iterator[Callout]:
    """`unit` is the one that the file declares, in mm."""
    for line in label.text.splitlines():
        for found in _CALLOUT.finditer(" ".join(line.split())):
            readings = list(_readings(found, unit))
            if not found["sign"]:
                readings = [
                    (seat, fit) for seat, fit in readings if _like_a_seat(fit, found[0], label)
                ]
            if found["sign"] or readings:
                yield Callout(found[0], label, readings)


def _like_a_seat(fit: SeatTolerance, text: str, label: Label) -> bool:
    if fit.iso_class:
        return label.kind == "dimension" or bool(_SEAT_CLASS.fullmatch(fit.iso_class))
    like_a_date = re.fullmatch("[-0-9 ]+", text)
    return not like_a_date and (fit.upper or 0) - (fit.lower or 0) <= _WIDEST_SEAT


def _readings(found: re.Match[str], unit: float) -> Iterator[tuple[Seat, SeatTolerance]]:
    text = found["limits"]
    if not text:
        size_unit = found["unit"] or (" in" if found["fraction"] else "")
        text = f"{found['size']}{size_unit} {found['tolerance']}"
    for seat in _SEATS:
        with suppress(InputError):  # A class is one seat's only.
            fit = read_seat(text, seat)
            yield from ((seat, _scaled(fit, factor)) for factor in _factors(text, found, unit))


def _factors(text: str, found: re.Match[str], unit: float) -> list[float]:
    """The units that the figures may be in. A PDF declares none, and a DXF often the wrong one."""
    in_micrometres = re.search(r"[-+−–±] ?[1-9]", found["tolerance"] or "")
    if in_micrometres or re.search(r"mm|[µμu]m|in|[\"″]", text):
        return [1.0]
    like_inches = re.search(r"\.[0-9]", found["limits"] or found["size"])
    return list(dict.fromkeys([1.0, unit, INCH if like_inches else 1.0]))


def _scaled(fit: SeatTolerance, factor: float) -> SeatTolerance:
    def scale(value: float | None) -> float | None:
        return None if value is None else round(value * factor, 6)

    return fit._replace(size=scale(fit.size), upper=scale(fit.upper), lower=scale(fit.lower))
