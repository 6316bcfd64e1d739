"""Reads the tolerance of a bearing seat as a drawing gives it: a class, deviations or limits."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from recommender.model import limits
from recommender.model.errors import InputError, quote
from recommender.model.quantities import read_quantity
from recommender.model.units import INCH

Seat = Literal["shaft", "housing"]

# ISO 286 letters, from the loosest fit to the tightest.
LETTERS = (
    *("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h", "j", "js", "k", "m", "n"),
    *("p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc"),
)

# Our judgement of what can still be a seat and its tolerance.
_LARGEST_SIZE = 10_000  # mm
_LARGEST_DEVIATION = 5000  # µm

_LOOK_ALIKES = str.maketrans("ЕНКМРекрх−–,μ″", 'EHKMPekpx--.µ"')
_MICROMETRES_PER = {"µm": 1, "um": 1, "mm": 1000, "in": 1000 * INCH, '"': 1000 * INCH}
_NUMBER = r"(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?![0-9.])"
_INCH_FRACTION = r"(?:[0-9]+[ -])?[0-9]+/[0-9]+(?= ?(?:in|\"))"
_SIZE = rf"(?:(?P<size>{_INCH_FRACTION}|{_NUMBER}) ?(?P<size_unit>mm|in|\")? ?)?"
_UNIT = r" ?(?P<unit>[µu]m|mm|in|\")?"
_DEVIATION = rf"(?:[-+] ?{_NUMBER}|0(?:\.0+)?(?![0-9.]))"
_TOLERANCE = (
    rf"\(? ?(?:(?:±|\+/-) ?(?P<half>{_NUMBER})"
    rf"|(?P<a>{_DEVIATION})(?: ?[/^;]? ?(?P<b>{_DEVIATION}))?){_UNIT} ?\)?"
)
_CLASS = r"[A-Za-z]{1,2} ?(?:1[0-8]|[1-9])(?![0-9])"
# An assembly drawing puts the hole over the shaft; GOST writes the ring's own class as L0 or l0.
_PAIR = rf"(?=[A-Z])(?P<hole>{_CLASS}|L0) ?/ ?(?=[a-z])(?P<shaft>{_CLASS}|l0)"
_BY_CLASS = re.compile(rf"{_SIZE}(?:{_PAIR}|(?P<alone>{_CLASS})(?: ?{_TOLERANCE})?)")
_BY_DEVIATIONS = re.compile(_SIZE + _TOLERANCE)
_BY_LIMITS = re.compile(
    rf"(?P<a>[0-9]*\.?[0-9]+) ?(?:/|-|\.\.\.?|…|to| ) ?(?P<b>{_NUMBER}) ?(?P<unit>mm|in|\")?"
)
# The diameter sign before a fit, and the envelope requirement after it.
_SIGNS = re.compile(r"^(?:[Øø⌀∅ΦφФ]|%%c|dia\.?) ?| ?(?:Ⓔ|\(E\))$", re.IGNORECASE)


class SeatTolerance(NamedTuple):
    """What the drawing says. `size` is in mm, and `upper` and `lower` in µm from that size.

    "40 k6 (+0.018/+0.002)" gives both the class and the deviations; they may disagree.
    """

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
    tolerance = None
    if len(text) <= limits.VALUE_CHARACTERS:
        tidy = _SIGNS.sub("", " ".join(text.translate(_LOOK_ALIKES).split()))
        tolerance = _by_class(tidy, seat) or _by_deviations(tidy, seat) or _by_limits(tidy)
    if tolerance is None or not _plausible(tolerance):
        raise InputError(f"{seat}_fit", "errors.not_a_fit", value=quote(text))
    return tolerance


def _plausible(tolerance: SeatTolerance) -> bool:
    if tolerance.size is not None and not 0 < tolerance.size <= _LARGEST_SIZE:
        return False
    if tolerance.lower is None or tolerance.upper is None:
        return True
    return -_LARGEST_DEVIATION <= tolerance.lower < tolerance.upper <= _LARGEST_DEVIATION


def _by_class(text: str, seat: Seat) -> SeatTolerance | None:
    found = _BY_CLASS.fullmatch(text)
    if not found:
        return None
    name = (found["alone"] or found["shaft" if seat == "shaft" else "hole"]).replace(" ", "")
    if split_class(name)[0] not in LETTERS:
        return None
    # Case is all that tells a shaft's class from a hole's, so swapped columns show here.
    if name[0].isupper() != (seat == "housing"):
        raise InputError(f"{seat}_fit", f"errors.{seat}_fit_case", value=quote(text))
    deviations = _deviations(found) if found["half"] or found["a"] else (None, None)
    name = name.upper() if seat == "housing" else name.lower()
    return SeatTolerance(_size(found, seat), name, *deviations) if deviations else None


def _by_deviations(text: str, seat: Seat) -> SeatTolerance | None:
    found = _BY_DEVIATIONS.fullmatch(text)
    deviations = _deviations(found) if found else None
    return SeatTolerance(_size(found, seat), None, *deviations) if found and deviations else None


def _size(found: re.Match[str], seat: Seat) -> float | None:
    if not found["size"]:
        return None
    unit = found["size_unit"] or ("in" if found["unit"] in ("in", '"') else "mm")
    return read_quantity(f"{found['size']} {unit}", "mm", f"{seat}_fit")


def _deviations(found: re.Match[str]) -> tuple[float, float] | None:
    """The upper and the lower in µm; None where their unit is in doubt."""
    if found["half"]:
        pair = [float(found["half"]), -float(found["half"])]
    else:  # Drawings leave out a deviation of zero.
        pair = [float((found[name] or "0").replace(" ", "")) for name in "ab"]
    unit, largest = found["unit"], max(map(abs, pair))
    if largest < 1:
        unit = unit or found["size_unit"] or "mm"
    elif not (found["half"] or found["b"]) and unit not in ("µm", "um"):
        return None  # "40.002-40.018" is two limits.
    elif not unit:
        # ISO 286 counts in whole and half µm. ±1 or ±2 may as well be mm; beside inches, thou.
        counted = all((2 * deviation).is_integer() for deviation in pair)
        if largest < 3 or not counted or found["size_unit"] in ("in", '"'):
            return None
        unit = "µm"
    lower, upper = sorted(round(deviation * _MICROMETRES_PER[unit], 3) + 0.0 for deviation in pair)
    return upper, lower


def _by_limits(text: str) -> SeatTolerance | None:
    found = _BY_LIMITS.fullmatch(text)
    if not found:
        return None
    low, high = sorted(
        float(found[name]) * _MICROMETRES_PER[found["unit"] or "mm"] for name in "ab"
    )
    if high - low >= 1000:
        return None  # "40/45" is two sizes.
    return SeatTolerance(round(low / 1000, 6), None, round(high - low, 3), 0.0, nominal=False)
