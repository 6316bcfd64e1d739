"""Cases worked from the makers' formulas and tables."""

import pytest
from pytest import approx

from recommender import assess, select
from tests.applications import rules_of

PAIR = {"arrangement": "back-to-back", "radial_load": "2 kN", "axial_load": "5 kN", "speed": 2900}
TAPERED = {"radial_load": 6000, "opposite_radial_load": 4000, "axial_load": 2000, "speed": 1000}


def hours(C, P, n, p=3):
    return (C / P) ** p * 1e6 / (60 * n)


def test_a_universal_pair_is_rated_with_the_pair_factors():
    values = assess("7308 BECB.MP", PAIR).values
    assert values.P == approx(0.57 * 2000 + 0.93 * 5000) == 5790
    assert values.L10h == approx(hours(1.62 * 46_400, 5790, 2900)) == approx(12_575, abs=0.5)
    assert values.s0 == approx(2 * 30_300 / (2000 + 0.52 * 5000)) == approx(13.17, abs=0.005)
    assert values.speed_limit == 5040
    assert (values.B, values.C0) == (46, 60_600)


@pytest.mark.parametrize(
    ("designation", "Fr", "opposite", "thrust", "speed", "Fa", "P", "L10h"),
    [
        ("7208 BE.MP", 1000, 3000, 4000, 1450, 1.14 * 3000 + 4000, 4579.4, 4915),
        ("7208 BE.MP", 0, None, 5000, 1450, 5000, 2850, 20_389),
        ("QJ 308 MPA", 2000, None, 5000, 2900, 5000, 6550, 10_083),
        ("30208", 6000, 4000, 2000, 1000, 0.5 * 4000 / 1.6 + 2000, 7600, 24_784),
        ("LJT 1 1/2", 3000, None, 1000, 1450, 0.57 * 3000 + 1000, 4000, 13_023),
        ("LJ 1 1/2", 3000, None, 1790, 1450, 1790, 4382.9, 3364),
        ("LRJ 1", 4000, None, 0, 1450, 0, 4000, 10_702),
    ],
)
def test_single_bearings_of_every_family(designation, Fr, opposite, thrust, speed, Fa, P, L10h):
    loads = {"radial_load": Fr, "opposite_radial_load": opposite, "axial_load": thrust}
    values = assess(designation, loads | {"speed": speed}).values
    assert (values.Fa, values.P) == approx((Fa, P), abs=0.05)
    assert values.L10h == approx(L10h, abs=0.5)


def test_the_modified_life_stands_beside_the_basic_one():
    oil = {"temperature": 70, "viscosity_40": 68, "viscosity_100": 8.6, "cleanliness": 0.5}
    values = assess("30208", TAPERED | oil | {"reliability": 99}).values
    assert values.viscosity == approx(19.97, abs=0.005)
    assert (values.kappa, values.aISO) == approx((1.087, 2.423), abs=0.0005)
    assert (values.life, values.L10h) == approx((15_014, 24_784), abs=0.5)


def test_too_thin_an_oil_gives_no_life_and_no_recommendation():
    oil = {"temperature": 140, "viscosity_grade": 10, "speed": 100, "life": 1000}
    result = assess("30208", TAPERED | oil)
    assert (result.verdict, result.values.life) == ("unknown", None)
    assert "lubrication.thin-film" in rules_of(result)
    selection = select(TAPERED | oil | {"bore": 40})
    assert selection.recommended == []
    assert any("viscosity_grade" in remedy.change for remedy in selection.relaxations)


def test_the_standard_design_is_right_only_when_spaced_apart():
    assert rules_of(assess("7308 BE.MP", PAIR), "reject") == {"pairing.standard-design"}
    assert not rules_of(assess("7308 BE.MP", PAIR | {"position": "adjusted"}), "reject")


def test_a_40_degree_bearing_warns_of_more_radial_than_axial_load():
    result = assess("7308 BECB.MP", PAIR | {"axial_load": 1999})
    assert (result.verdict, rules_of(result, "warning")) == ("warn", {"load.ratio-40deg"})


@pytest.mark.parametrize(
    ("designation", "fields", "name", "beyond", "on", "rule"),
    [
        ("QJ 308 MPA", {"radial_load": 2000}, "axial_load", 2539, 2540, "load.ratio-four-point"),
        ("7208 BE.TVP.2RSR", {}, "temperature", 121, 120, "temperature.seal"),
        ("7208 BE.TVP.2RSR", {}, "temperature", "249 °F", "248 °F", "temperature.seal"),
        ("LRJ 1", {"radial_load": 4000}, "axial_load", 1, 0, "load.no-thrust"),
    ],
)
def test_a_limit_holds_as_printed(designation, fields, name, beyond, on, rule):
    assert rule in rules_of(assess(designation, fields | {name: beyond}), "reject")
    assert rule not in rules_of(assess(designation, fields | {name: on}))


def test_a_large_four_point_bearing_is_offered_with_its_slots():
    assert "location.n2-slots" in rules_of(assess("QJ 316 MPA"), "warning")
    fields = {"bore": 80, "axial_load": 20_000, "speed": 900, "life": 10_000}
    offered = [a.designation for a in select(fields | {"families": ["four-point"]}).recommended]
    assert "QJ 316 N2.MPA" in offered
    assert "QJ 316 MPA" not in offered


def test_a_rotating_outer_ring_gets_the_tight_fit():
    fits = assess("7308 BE.MP", {"rotating_ring": "outer"}).fits
    assert (fits.inner_ring_load, fits.shaft, fits.housing) == ("point", "g6", "M7")


def test_fits_are_given_as_they_go_on_a_drawing():
    fits = assess("7208 BE.MP", {"shaft_fit": "Ø40 k6", "housing_fit": "Ø80 J7"}).fits
    shaft, housing = fits.shaft_seat, fits.housing_seat
    assert (shaft.upper_deviation, shaft.lower_deviation) == (18, 2)
    assert (shaft.max_diameter, shaft.min_diameter) == (40.018, 40.002)
    assert (housing.upper_deviation, housing.lower_deviation) == (18, -12)
    # The bore is 0/-12 µm.
    assert (shaft.min_interference, shaft.max_interference) == (2, 18 + 12)


def test_a_zero_play_pair_with_a_hot_inner_ring_is_told_to_take_clearance():
    hot = PAIR | {"shaft_fit": "k5", "ring_temperature_difference": 30}
    result = assess("7309 BEGA.MP", hot)
    assert "clearance.operating" in rules_of(result, "warning")
    assert result.fits.clearance.operating[1] < -12e-6 * 30 * 72.5 * 1000 / 2
    assert result.fits.clearance.advised_class in ("CB", "CC")


def test_a_bearing_without_ratings_is_unknown_and_never_recommended():
    fields = {"radial_load": 50_000, "speed": 300, "life": 1000}
    assert assess("LRJ 8", fields).verdict == "unknown"
    selection = select(fields | {"bore": "8 in"}, top=None)
    assert "LRJ 8" not in [a.designation for a in selection.recommended]
    assert ["data.missing"] in [r.rules for r in selection.rejected if r.designation == "LRJ 8"]


def test_each_check_of_a_duty_cycle_names_its_worst_step():
    duty = [
        {"share": 60, "speed": 1000, "radial_load": 4000},
        {"share": 30, "speed": 14_000, "radial_load": 100},
        {"share": 10, "speed": 0, "radial_load": 30_000},
    ]
    result = assess("LRJ 1", {"duty": duty})
    steps = {f.rule: f.step for f in result.findings if f.severity == "reject"}
    assert steps == {"load.minimum": 2, "speed.limit": 2, "static.safety": 3}
    C = result.values.C
    damage = 0.6 / hours(C, 4000, 1000, 10 / 3) + 0.3 / hours(C, 100, 14_000, 10 / 3)
    assert result.values.L10h == approx(1 / damage)
