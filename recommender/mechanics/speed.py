"""IBC's limits at speed."""

from collections.abc import Sequence

from recommender.mechanics.comparison import compare


def suitable_speed_factor(table: Sequence[Sequence[float]], C: float, P: float) -> float:
    """dm·n for the load. Between two rows of (C/P, dm·n) the heavier load's row holds."""
    for ratio, dmn in table:
        if compare(C, ratio * P) >= 0:
            return dmn
    return table[-1][1]


def minimum_axial_load(ka: float, C0: float, dm: float, n: float) -> float:
    """IBC equation 2.14."""
    return ka * C0 * dm**2 * n**2 * 1e-13


def minimum_radial_load(kr: float, n: float, nu: float, dm: float) -> float:
    """IBC equation 2.15."""
    return kr * float((n * nu) ** (2 / 3)) * dm**2 * 1e-6


def spring_preload(C0: float, n: float) -> float:
    """IBC equation 2.16."""
    return 25 * C0**2 * n**2 * 1e-15
