"""Reads the tolerance of a bearing seat as a drawing gives it: a class, deviations or limits."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from recommender.model import limits
from recommender.model.errors import InputError, quote
from recommender.model.units import INCH

Seat = Literal["shaft", "housing"]

# ISO 286 letters, from the loosest fit to the tightest.
LETTERS = ("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h", "j", "js", "k", "m", "n")
LETTERS += ("p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc")

_LARGEST_DEVIATION = 5000  # µm; our judgement of what can still be a tolerance
_LOOK_ALIKES = str.maketrans("НКМРкрх−–,", "HKMPkpx--.")
_NUMBER = r"(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)"
_SIZE = rf"(?:(?P<size>{_NUMBER})(?![0-9.]) ?(?:mm|(?P<inch>in|\"))? ?)?"
_UNIT = r" ?(?P<unit>[µμu]m|mm|in|\")?"
_DEVIATION = rf"(?:[-+] ?{_NUMBER}|0(?:\.0+)?(?![0-9.]))"
_CLASS = re.compile(rf"{_SIZE}(?P<letter>[A-Za-z]{{1,2}}) ?(?P<grade>1[0-8]|[1-9])(?: ?\(.*\))?")
_DEVIATIONS = re.compile(rf"{_SIZE}\(?(?P<a>{_DEVIATION}) ?[/^;]? ?(?P<b>{_DEVIATION})\)?{_UNIT}")
_SYMMETRIC = re.compile(rf"{_SIZE}(?:±|\+/-) ?(?P<a>{_NUMBER}){_UNIT}")
_LIMITS = re.compile(rf"(?P<a>{_NUMBER}) ?(?:/|-|\.\.\.?|…|to| ) ?(?P<b>{_NUMBER}){_UNIT}")


class SeatTolerance(NamedTuple):
    """What the drawing says. `size` is in mm, and `upper` and `lower` in µm from that size."""

    size: float | None = None
    iso_class: str | None = None
    upper: float | None = None
    lower: float | None = None
    nominal: bool = True
    """False for two limits, such as 40.018/40.002: `size` is then the lower limit."""


def split_class(iso_class: str) -> tuple[str, int]:
    """The letter, in lower case, and the grade."""
    letter = iso_class.rstrip("0123456789")
    return letter.lower(), int(iso_class[len(letter) :])


@lru_cache(maxsize=1024)
def read_seat(text: str, seat: Seat) -> SeatTolerance:
    field = f"{seat}_fit"
    tidy = " ".join(text[: limits.VALUE_CHARACTERS + 1].translate(_LOOK_ALIKES).split())
    tidy = re.sub(r"^(?:[Øø⌀∅ΦφФ]|%%[cC]|dia\.?) ?", "", tidy)
    tolerance = None
    if len(text) <= limits.VALUE_CHARACTERS:
        tolerance = _by_class(tidy, seat) or _by_deviations(tidy) or _by_limits(tidy)
    if tolerance is None or tolerance.size == 0:
        raise InputError(field, "errors.not_a_fit", value=quote(text))
    if max(abs(tolerance.upper or 0), abs(tolerance.lower or 0)) > _LARGEST_DEVIATION:
        raise InputError(field, "errors.not_a_fit", value=quote(text))
    return tolerance


def _size(found: re.Match[str], inch: bool) -> float | None:
    return round(float(found["size"]) * (INCH if inch else 1), 6) if found["size"] else None


def _by_class(text: str, seat: Seat) -> SeatTolerance | None:
    found = _CLASS.fullmatch(text)
    if not found or found["letter"].lower() not in LETTERS:
        return None
    letter = found["letter"]
    # Case is all that tells a shaft's class from a hole's, so swapped columns show here.
    if letter[0].isupper() != (seat == "housing"):
        raise InputError(f"{seat}_fit", f"errors.{seat}_fit_case", value=quote(text))
    letter = letter.upper() if seat == "housing" else letter.lower()
    return SeatTolerance(_size(found, bool(found["inch"])), letter + found["grade"])


def _by_deviations(text: str) -> SeatTolerance | None:
    if found := _SYMMETRIC.fullmatch(text):
        pair = [float(found["a"]), -float(found["a"])]
    elif found := _DEVIATIONS.fullmatch(text):
        pair = [float(found[name].replace(" ", "")) for name in "ab"]
    else:
        return None
    inch = bool(found["inch"]) or found["unit"] in ("in", '"')
    # Without a unit, whole numbers are µm and fractions are in the unit of the size.
    micrometres = found["unit"][0] in "µμu" if found["unit"] else max(map(abs, pair)) >= 1
    factor = 1 if micrometres else 1000 * (INCH if inch else 1)
    lower, upper = sorted(round(deviation * factor, 3) for deviation in pair)
    return SeatTolerance(_size(found, inch), None, upper, lower)


def _by_limits(text: str) -> SeatTolerance | None:
    found = _LIMITS.fullmatch(text)
    if not found or found["unit"] not in (None, "mm", "in", '"'):
        return None
    factor = INCH if found["unit"] in ("in", '"') else 1
    low, high = sorted(float(found[name]) * factor for name in "ab")
    return SeatTolerance(round(low, 6), None, round((high - low) * 1000, 3), 0.0, nominal=False)
