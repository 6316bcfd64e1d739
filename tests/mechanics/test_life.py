from math import inf, nextafter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from recommender.mechanics import life
from recommender.mechanics.life import BALL, ROLLER
from recommender.mechanics.lubrication import rated_viscosity, viscosity_at

CONTACTS = st.sampled_from([BALL, ROLLER])
KAPPAS = st.floats(0.1, 10)
CLEANLINESS = st.floats(0, 1)
FATIGUE_RATIOS = st.floats(0.001, 5)
ROUNDING = 0.005  # The standard's constants are rounded.


def a_iso(contact, kappa, x):
    return life.life_factor(contact, kappa, eC=1, Cu=x, P=1)


@pytest.mark.parametrize(
    ("contact", "C", "P", "n", "hours"),
    [
        pytest.param(BALL, 1.62 * 46_400, 5790, 2900, 12_575, id="7308 BECB.MP pair"),
        pytest.param(BALL, 34_500, 4579.4, 1450, 4915, id="7208 BE.MP"),
        pytest.param(BALL, 34_500, 2850, 1450, 20_389, id="7208 BE.MP under pure thrust"),
        pytest.param(BALL, 79_000, 6550, 2900, 10_083, id="QJ 308 MPA"),
        pytest.param(BALL, 41_700, 4000, 1450, 13_023, id="LJT 1 1/2"),
        pytest.param(BALL, 29_100, 4382.9, 1450, 3364, id="LJ 1 1/2"),
        pytest.param(ROLLER, 68_000, 7600, 1000, 24_784, id="30208"),
        pytest.param(ROLLER, 31_100, 4000, 1450, 10_702, id="LRJ 1"),
    ],
)
def test_the_basic_life(contact, C, P, n, hours):
    assert round(life.basic_life(C, P, contact.p, n)) == hours


def test_nothing_wears_without_load_or_motion():
    assert life.basic_life(34_500, 0, 3, 1450) == life.basic_life(34_500, 1000, 3, 0) == inf


@pytest.mark.parametrize(
    ("R", "a1"), [(90, 1), (95, 0.64), (96, 0.55), (97, 0.47), (98, 0.37), (99, 0.25)]
)
def test_the_reliability_formula_rounds_to_the_table_of_iso_281(R, a1):
    assert round(life.reliability_factor(R), 2) == a1


def test_the_fatigue_limit_falls_above_a_mean_diameter_of_100_mm():
    assert life.fatigue_limit(BALL, 22_000, 60) == life.fatigue_limit(BALL, 22_000, 100) == 1000
    assert life.fatigue_limit(BALL, 22_000, 400) == pytest.approx(500)
    assert life.fatigue_limit(ROLLER, 8200, 200) == pytest.approx(1000 * 0.5**0.3)


def test_the_modified_life_of_a_30208():
    kappa = viscosity_at(70, 68, 8.6) / rated_viscosity(1000, 60)
    factor = life.life_factor(ROLLER, kappa, eC=0.5, Cu=9200, P=7600)
    assert (kappa, factor) == pytest.approx((1.087, 2.423), abs=0.0005)
    assert round(0.25 * factor * life.basic_life(68_000, 7600, ROLLER.p, 1000)) == 15_014


@pytest.mark.parametrize(
    ("kappa", "ball", "roller", "c"),
    [
        (0.2, 2.2649, 1.3993, 0.054381),
        (0.7, 1.9987, 1.2348, 0.19087),
        (2, 1.9987, 1.2348, 0.071739),
    ],
)
def test_the_life_factor_in_each_range_of_kappa(kappa, ball, roller, c):
    for_balls = 0.1 * (1 - (2.5671 - ball / kappa**c) ** 0.83 * 0.1 ** (1 / 3)) ** -9.3
    for_rollers = 0.1 * (1 - (1.5859 - roller / kappa**c) * 0.1**0.4) ** -9.185
    assert a_iso(BALL, kappa, 0.1) == pytest.approx(for_balls)
    assert a_iso(ROLLER, kappa, 0.1) == pytest.approx(for_rollers)


@pytest.mark.parametrize("contact", [BALL, ROLLER])
def test_the_ends_of_the_method(contact):
    assert a_iso(contact, 0.099, 0.1) is None
    assert a_iso(contact, 0.1, 0.1) == pytest.approx(0.1, rel=ROUNDING)
    assert a_iso(contact, 40, 0.1) == a_iso(contact, 4, 0.1)
    assert a_iso(contact, 2, 0) == 0.1
    assert a_iso(contact, 4, 1000) == life.life_factor(contact, 1, 0.5, 9200, 0) == 50


@given(CONTACTS, st.sampled_from([0.4, 1]), FATIGUE_RATIOS)
def test_the_life_factor_is_continuous_where_its_constants_change(contact, kappa, x):
    below = a_iso(contact, nextafter(kappa, 0), x)
    assert below == pytest.approx(a_iso(contact, kappa, x), rel=ROUNDING)


@given(CONTACTS, KAPPAS, KAPPAS, FATIGUE_RATIOS)
def test_a_thicker_film_never_shortens_the_life(contact, one, other, x):
    thin, thick = (a_iso(contact, kappa, x) for kappa in sorted([one, other]))
    assert 0.1 * (1 - ROUNDING) <= thin * (1 - ROUNDING) <= thick <= 50


@given(CONTACTS, KAPPAS, CLEANLINESS, CLEANLINESS, FATIGUE_RATIOS)
def test_a_cleaner_lubricant_never_shortens_the_life(contact, kappa, one, other, Cu):
    dirty, clean = (life.life_factor(contact, kappa, eC, Cu, 1) for eC in sorted([one, other]))
    assert dirty <= clean <= 50


def test_the_damage_of_the_steps_adds_up():
    assert life.cycle_life([0.5, 0.5], [1000, 3000]) == pytest.approx(1500)


def test_a_step_at_rest_does_no_damage():
    assert life.cycle_life([0.5, 0.5], [1000, inf]) == 2000
    assert life.cycle_life([0.5, 0.5], [inf, inf]) == inf
    assert life.mean_load([0.5, 0.5], [1000, 0], [2000, 9000], 3) == pytest.approx(2000)


@given(st.integers(1, 100), st.floats(1, 1e7))
def test_a_cycle_of_equal_steps_equals_the_single_case(count, hours):
    assert life.cycle_life([1 / count] * count, [hours] * count) == pytest.approx(hours)


@given(CONTACTS, st.lists(st.tuples(st.floats(1, 1e4), st.floats(1, 1e5)), min_size=1, max_size=5))
def test_the_mean_load_at_the_mean_speed_gives_the_life_of_the_cycle(contact, steps):
    shares, (speeds, forces) = [1 / len(steps)] * len(steps), zip(*steps, strict=True)
    lives = [life.basic_life(50_000, P, contact.p, n) for n, P in steps]
    mean = life.mean_load(shares, speeds, forces, contact.p)
    at_mean = life.basic_life(50_000, mean, contact.p, sum(speeds) / len(steps))
    assert at_mean == pytest.approx(life.cycle_life(shares, lives))
