"""Viscosity in mm²/s, and relubrication."""

from math import log10, sqrt

MINERAL_OIL_DENSITY = 0.9
_ZERO_CELSIUS = 273.15
_SOLID = 1e12  # Far below its pour point the relation runs away, and would overflow.


def viscosity_at(t: float, nu40: float, nu100: float) -> float:
    """ASTM D341: log log(ν + 0.7) is linear in the logarithm of the absolute temperature."""
    w40, w100 = (log10(log10(nu + 0.7)) for nu in (nu40, nu100))
    T, T40, T100 = (log10(celsius + _ZERO_CELSIUS) for celsius in (t, 40, 100))
    w = w40 + (w100 - w40) * (T - T40) / (T100 - T40)
    return float(10 ** min(10**w, log10(_SOLID))) - 0.7


def rated_viscosity_constants(n: float) -> tuple[float, float]:
    return (45_000, 0.83) if n < 1000 else (4500, 0.5)


def rated_viscosity(n: float, dm: float) -> float:
    """ν1 of ISO 281."""
    factor, exponent = rated_viscosity_constants(n)
    return factor * float(n**-exponent) / sqrt(dm)


def relubrication_interval(k: float, n: float, d: float) -> float | None:
    """In hours; None where n·d is too high for the formula."""
    hours = k * (14e6 / (n * sqrt(d)) - 4 * d)
    return hours if hours > 0 else None


def grease_quantity(D: float, B: float) -> float:
    """In grams."""
    return 0.005 * D * B
