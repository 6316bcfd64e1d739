"""Comparisons that hold as printed, whatever floating point does."""

from math import isclose

# Inch sizes are printed to a thousandth of a millimetre and typed to a hundredth; the closest
# two different sizes, 19 mm and 3/4 in, are 0.05 mm apart.
_SIZE_TOLERANCE = 0.0201


def compare(a: float, b: float) -> int:
    """-1, 0 or 1. 114 is not above 1.14 · 100, although that product is 113.99999999999999."""
    if isclose(a, b, rel_tol=1e-9, abs_tol=1e-12):
        return 0
    return 1 if a > b else -1


def same_size(a: float, b: float) -> bool:
    return abs(a - b) <= _SIZE_TOLERANCE


def size_within(size: float, low: float | None, high: float | None) -> bool:
    """Either bound may be open."""
    above = low is None or size > low or same_size(size, low)
    return above and (high is None or size < high or same_size(size, high))
