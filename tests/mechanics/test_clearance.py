import pytest

from recommender.mechanics import clearance
from recommender.mechanics.fits import interference
from recommender.products.reference import Span


def test_radial_clearance_follows_from_axial_by_the_contact_angle():
    assert clearance.radial_per_axial(40, None) == 0.85
    assert clearance.radial_per_axial(20, None) == pytest.approx(0.364, abs=0.0005)
    assert clearance.radial_per_axial(None, 0.37) == pytest.approx(0.37 / 1.5)
    assert clearance.radial_per_axial(None, None) is None


def test_only_interference_takes_clearance_away():
    loss = clearance.fit_loss(Span(2, 30), 0.8, Span(-31, 12), 0.7)
    assert loss == pytest.approx((0.8 * 2, 0.8 * 30 + 0.7 * 12))


def test_a_warmer_inner_ring_takes_clearance_and_a_colder_one_gives_it():
    assert clearance.thermal_loss(10, 60) == pytest.approx(7.2)
    assert clearance.thermal_loss(-10, 60) == pytest.approx(-7.2)


def test_the_least_clearance_meets_the_greatest_loss():
    assert clearance.remaining(Span(20, 30), Span(2, 25)) == (-5, 28)


def test_a_7309_pair_without_play_on_a_hot_k5_shaft_ends_in_heavy_preload():
    without_play, k5, bore = Span(0.85 * -4, 0.85 * 4), Span(2, 13), Span(-12, 0)
    by_fit = clearance.fit_loss(interference("shaft", k5, bore), 0.8, Span(-50, 0), 0.7)
    by_heat = clearance.thermal_loss(30, (45 + 100) / 2)
    left = clearance.remaining(without_play, Span(by_fit.low + by_heat, by_fit.high + by_heat))
    assert left == pytest.approx((-3.4 - 20 - 26.1, 3.4 - 1.6 - 26.1))
