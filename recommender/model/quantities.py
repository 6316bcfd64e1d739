"""Reads numbers with units as people type them: "4,5 kN", "1 1/2 in", "176 °F"."""

import math
import re
import unicodedata
from numbers import Real
from typing import Literal

from recommender.model import limits
from recommender.model.errors import InputError, quote
from recommender.model.units import scale_of

DecimalMark = Literal[".", ","]

_VULGAR_FRACTION = re.compile("[¼-¾⅐-⅞]")
_FRACTION = re.compile(r"(?:([0-9]+)[ -])?([0-9]+) ?/ ?([0-9]+)(?![0-9.,])")
_DECIMAL = re.compile(
    r"""(?P<digits> [1-9][0-9]{0,2} (?:[ '’][0-9]{3}(?![0-9]))+ (?:[.,][0-9]+)?
                  | [0-9]+ (?:[.,][0-9]+)* \.?
                  | [.,][0-9]+ )
        (?P<exponent> [eE][-+]?[0-9]{1,3} )?""",
    re.VERBOSE,
)
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(\{mark}[0-9]{{3}})+") for mark in ".,"}
# Elsewhere a stroke parts two values, as in "1450/2900 rpm" or "-20/80 °C".
_UNITS_WITH_FRACTIONS = ("mm", "arcmin", "%", "")
_DENOMINATORS = (2, 3, 4, 8, 16, 32, 64)
# Nobody needs a thousandth of these, so "20.000 h" may well be a German's twenty thousand.
UNITS_IN_THOUSANDS = ("N", "h", "r/min")


def read_quantity(
    value: object, unit: str, field: str, decimal: DecimalMark | None = None
) -> float:
    """`value` in `unit`. `decimal` is the decimal mark, where the file has shown it."""
    if isinstance(value, bool) or not isinstance(value, str | Real):
        raise InputError(field, "errors.not_a_number", value=quote(value))
    try:
        number = _read_text(value, unit, field, decimal) if isinstance(value, str) else float(value)
    except OverflowError:
        number = math.inf
    if not math.isfinite(number):
        raise InputError(field, "errors.not_finite", value=quote(value))
    return number + 0.0  # Turns -0.0 into 0.0.


def _read_text(text: str, unit: str, field: str, decimal: DecimalMark | None) -> float:
    tidy = _tidy(text) if len(text) <= limits.VALUE_CHARACTERS else ""
    if unit == "mm":
        tidy = tidy.lstrip("Øø⌀∅ ")
    sign = -1 if tidy.startswith("-") else 1
    tidy = tidy[1:].lstrip() if tidy.startswith(("-", "+")) else tidy

    found = _FRACTION.match(tidy) or _DECIMAL.match(tidy)
    if found is None:
        raise InputError(field, "errors.not_a_number", value=quote(text))
    scale = scale_of(tidy[found.end() :], unit)
    if scale is None:
        key = "errors.wrong_unit" if unit else "errors.no_unit"
        raise InputError(field, key, value=quote(text), unit=unit)

    if found.re is _FRACTION:
        number = _fraction(found) if unit in _UNITS_WITH_FRACTIONS else None
    else:
        digits = re.sub("[ '’]", "", found["digits"])
        if decimal is None:
            _refuse_ambiguity(digits, field, unit in UNITS_IN_THOUSANDS and scale.factor == 1)
        plain = _plain_digits(digits, decimal)
        number = float(plain + (found["exponent"] or "")) if plain else None
    if number is None:
        raise InputError(field, "errors.not_a_number", value=quote(text))
    return scale.to_ours(sign * number)


def _tidy(text: str) -> str:
    text = _VULGAR_FRACTION.sub(lambda found: " " + unicodedata.normalize("NFKC", found[0]), text)
    return " ".join(text.translate(str.maketrans("−–⁄", "--/")).split())


def _fraction(found: re.Match[str]) -> float | None:
    """Only as rulers have them: "11/2" may be 1 1/2 that lost its space, and "30/32" two sizes."""
    whole, numerator, denominator = (int(part or 0) for part in found.groups())
    proper = numerator < denominator and math.gcd(numerator, denominator) == 1
    return whole + numerator / denominator if proper and denominator in _DENOMINATORS else None


def _refuse_ambiguity(digits: str, field: str, point_too: bool) -> None:
    """One mark before three digits may be a decimal mark or a thousands mark."""
    found = re.fullmatch(r"([1-9][0-9]{0,2})([.,])([0-9]{3})", digits)
    if found and (found[2] == "," or point_too):
        small = f"{float(digits.replace(',', '.')):g}"
        if point_too and _GROUPED["."].fullmatch(small):
            small += "0"  # The spelling that we advise must not be ambiguous itself.
        large = found[1] + found[3]
        raise InputError(field, "errors.ambiguous_number", value=digits, large=large, small=small)


def _plain_digits(digits: str, decimal: DecimalMark | None) -> str | None:
    """The digits with a decimal point and no thousands marks; None if they are no number."""
    marks = re.findall("[.,]", digits)
    if not marks:
        return digits
    last = marks[-1]
    if len(set(marks)) == 2:
        whole, _, fraction = digits.rpartition(last)
        grouped = marks[0] != last and _GROUPED[marks[0]].fullmatch(whole)
        return f"{whole.replace(marks[0], '')}.{fraction}" if grouped else None
    grouped = _GROUPED[last].fullmatch(digits)
    if len(marks) > 1 or (grouped and decimal not in (None, last)):
        return digits.replace(last, "") if grouped else None
    return digits.replace(",", ".")
