import math

import pytest

from recommender.model.units import INCH_UNITS, SCALES, Scale, scale_of


@pytest.mark.parametrize(
    ("spelling", "unit", "factor"),
    [
        ("in", "mm", 25.4),
        ("in", "µm", 25_400),
        ("lbf", "N", 4.4482216152605),
        ("kip", "N", 4448.2216152605),
        ("kgf", "N", 9.80665),
        ("daN", "N", 10),
        ("lb", "kg", 0.45359237),
        ("Hz", "r/min", 60),
        ("rad/s", "r/min", 60 / (2 * math.pi)),
        ("rad", "arcmin", 60 * 180 / math.pi),
        ("cSt", "mm²/s", 1),
        ("kg/m³", "g/cm³", 0.001),
    ],
)
def test_the_constants_are_the_defined_ones(spelling, unit, factor):
    assert scale_of(spelling, unit) == pytest.approx((factor, 0), rel=1e-13)


def test_a_temperature_has_an_offset_and_a_difference_has_none():
    assert scale_of("K", "°C") == (1, -273.15)
    assert scale_of("°F", "°C") == pytest.approx((1 / 1.8, -32 / 1.8))
    assert scale_of("°F", "K") == pytest.approx((1 / 1.8, 0))


@pytest.mark.parametrize(
    ("spelling", "unit"),
    [
        ("MM", "mm"),
        ("\N{GREEK SMALL LETTER MU}m", "µm"),
        ("mm^2/s", "mm²/s"),
        ("U / min.", "r/min"),
        ("об/мин", "r/min"),
        ("ºC", "°C"),
        ("℃", "°C"),
        (" ", "N"),
    ],
)
def test_the_way_of_typing_does_not_matter(spelling, unit):
    assert scale_of(spelling, unit) == Scale(1)


def test_the_kind_of_quantity_decides_what_a_sign_means():
    assert scale_of('"', "mm").factor == 25.4
    assert scale_of('"', "arcmin").factor == 1 / 60
    assert scale_of('"', "N") is None


@pytest.mark.parametrize("unit", SCALES)
def test_every_unit_reads_its_own_name(unit):
    assert scale_of(unit, unit) == Scale(1)


@pytest.mark.parametrize("unit", INCH_UNITS)
def test_what_is_shown_in_inch_units_can_be_typed_back(unit):
    name, scale = INCH_UNITS[unit]
    assert scale_of(name, unit) == scale
