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

    number: float | None = None
    if (found := _FRACTION.match(tidy)) and int(found[3]):
        # "11/2" may be 1 1/2 that lost its space, so only proper fractions are read.
        whole, numerator, denominator = int(found[1] or 0), int(found[2]), int(found[3])
        number = whole + numerator / denominator if numerator < denominator else None
    elif found := _DECIMAL.match(tidy):
        digits = _plain_digits(re.sub("[ '’]", "", found["digits"]), field, decimal)
        number = float(digits + (found["exponent"] or "")) if digits else None
    if number is None or found is None:
        raise InputError(field, "errors.not_a_number", value=quote(text))

    spelling = tidy[found.end() :].strip()
    scale = scale_of(spelling, unit)
    if scale is None:
        key = "errors.wrong_unit" if unit else "errors.no_unit"
        raise InputError(field, key, value=quote(text), unit=unit)
    # Twelve figures drop the noise of the conversion, so that 248 °F is 120 °C exactly.
    return float(f"{sign * number * scale.factor + scale.offset:.12g}")


def _tidy(text: str) -> str:
    text = _VULGAR_FRACTION.sub(lambda found: " " + unicodedata.normalize("NFKC", found[0]), text)
    return " ".join(text.translate(str.maketrans("−–⁄", "--/")).split())


def _plain_digits(digits: str, field: str, decimal: DecimalMark | None) -> str | None:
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
    if grouped and last == "," and decimal is None:
        raise InputError(
            field,
            "errors.ambiguous_number",
            value=digits,
            large=digits.replace(",", ""),
            small=f"{float(digits.replace(',', '.')):g}",
        )
    return digits.replace(",", ".")
