"""Rating life to ISO 281:2007."""

from collections.abc import Sequence
from math import inf, log
from typing import NamedTuple

from recommender.mechanics.comparison import compare

LOWEST_KAPPA, HIGHEST_KAPPA = 0.1, 4.0
HIGHEST_A_ISO = 50.0


class Contact(NamedTuple):
    """What differs between balls and rollers."""

    p: float
    fatigue_divisor: float
    fatigue_exponent: float
    # aISO = 0.1 · [1 − (a − b/κ^c)^m · x^w]^−z, with b for κ under 0.4 and from there up.
    a: float
    b: tuple[float, float]
    m: float
    w: float
    z: float


BALL = Contact(3, 22, 0.5, a=2.5671, b=(2.2649, 1.9987), m=0.83, w=1 / 3, z=9.3)
ROLLER = Contact(10 / 3, 8.2, 0.3, a=1.5859, b=(1.3993, 1.2348), m=1, w=0.4, z=9.185)


def basic_life(C: float, P: float, p: float, n: float) -> float:
    """L10h in hours. With no load or no motion nothing wears."""
    return float((C / P) ** p) * 1e6 / (60 * n) if P and n else inf


def reliability_factor(R: float) -> float:
    """a1 for a reliability of R per cent, from 90 to 99.95."""
    return 0.95 * float((log(100 / R) / log(100 / 90)) ** (2 / 3)) + 0.05


def fatigue_limit(contact: Contact, C0: float, dm: float) -> float:
    """Cu, where the maker prints none."""
    return C0 / contact.fatigue_divisor * float(min(1, 100 / dm) ** contact.fatigue_exponent)


def kappa_constants(contact: Contact, kappa: float) -> tuple[float, float]:
    """b and c."""
    if kappa < 0.4:
        return contact.b[0], 0.054381
    return contact.b[1], 0.19087 if kappa < 1 else 0.071739


def life_factor(contact: Contact, kappa: float, eC: float, Cu: float, P: float) -> float | None:
    """aISO; None below κ = 0.1, where the method does not apply."""
    if compare(kappa, LOWEST_KAPPA) < 0:
        return None
    if not P:
        return HIGHEST_A_ISO
    b, c = kappa_constants(contact, kappa)
    # The rounded constants make this a hair negative at κ = 0.1.
    film = max(0.0, contact.a - b / min(kappa, HIGHEST_KAPPA) ** c)
    bracket = 1 - film**contact.m * (eC * Cu / P) ** contact.w
    return min(HIGHEST_A_ISO, 0.1 * bracket**-contact.z) if bracket > 0 else HIGHEST_A_ISO


def cycle_life(shares: Sequence[float], lives: Sequence[float]) -> float:
    """Each step uses up its share of the time over its own life."""
    if len(lives) == 1:
        return lives[0]
    damage = sum(share / life for share, life in zip(shares, lives, strict=True))
    return 1 / damage if damage else inf


def mean_load(shares: Sequence[float], n: Sequence[float], P: Sequence[float], p: float) -> float:
    """The constant load that does a cycle's damage in the same number of revolutions."""
    turns = [share * speed for share, speed in zip(shares, n, strict=True)]
    if len(P) == 1 or not any(turns):
        return max(P)
    damage = sum(turn * load**p for turn, load in zip(turns, P, strict=True))
    return float((damage / sum(turns)) ** (1 / p))
