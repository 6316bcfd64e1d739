import math
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from recommender.model import limits
from recommender.model.errors import InputError
from recommender.model.quantities import read_quantity
from recommender.model.units import SCALES


def refusal(value, unit, decimal=None):
    with pytest.raises(InputError) as caught:
        read_quantity(value, unit, "the_field", decimal)
    assert caught.value.field == "the_field"
    return caught.value.problem


@pytest.mark.parametrize(
    ("value", "unit", "expected"),
    [
        (40, "mm", 40),
        ("40", "mm", 40),
        ("4.5 kN", "N", 4500),
        ("4,5 kN", "N", 4500),
        ("4,5кН", "N", 4500),
        ("900 lbf", "N", 900 * 0.45359237 * 9.80665),
        ("200 kgf", "N", 200 * 9.80665),
        ("1 1/2 in", "mm", 38.1),
        ('1-1/2"', "mm", 38.1),
        ("1½ in", "mm", 38.1),
        ("15/16 in", "mm", 23.8125),
        ("Ø40", "mm", 40),
        ("176 °F", "°C", 80),
        ("−20 °C", "°C", -20),
        ("18 °F", "K", 10),
        ("0.5 mrad", "arcmin", math.degrees(0.0005) * 60),
        ("1/2°", "arcmin", 30),
        ("30''", "arcmin", 0.5),
        ("1450 1/min", "r/min", 1450),
        ("1450 min⁻¹", "r/min", 1450),
        ("2e4 h", "h", 20_000),
        (".5", "", 0.5),
    ],
)
def test_a_quantity_is_read_into_our_unit(value, unit, expected):
    assert read_quantity(value, unit, "x") == pytest.approx(expected, rel=1e-11)


def test_a_converted_limit_holds_as_printed():
    assert read_quantity("248 °F", "°C", "x") == 120
    assert read_quantity("2.54 kN", "N", "x") == 2540


def test_zero_has_no_sign():
    assert str(read_quantity("-0", "°C", "x")) == "0.0"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("20 000", 20_000),
        ("20\N{NARROW NO-BREAK SPACE}000,5", 20_000.5),
        ("20'000", 20_000),
        ("1,500.5", 1500.5),
        ("1.500,5", 1500.5),
        ("1,000,000", 1e6),
        ("1.000.000", 1e6),
        ("0,500", 0.5),
        ("1450,000", 1450),
    ],
)
def test_thousands_marks_are_read_where_they_are_certain(text, expected):
    assert read_quantity(text, "N", "x") == expected


@pytest.mark.parametrize(
    ("text", "unit", "large", "small"),
    [
        ("1,500", "N", 1500, 1.5),
        ("1,500", "mm", 1500, 1.5),
        ("20.000", "h", 20_000, 20),
        ("1.475", "r/min", 1475, 1.475),
        ("1,475", "r/min", 1475, 1.475),
    ],
)
def test_an_ambiguous_number_is_refused_with_two_spellings_that_are_read(text, unit, large, small):
    problem = refusal(text, unit)
    assert problem.key == "errors.ambiguous_number"
    assert read_quantity(problem.params["large"], unit, "x") == large
    assert read_quantity(problem.params["small"], unit, "x") == small


def test_three_decimals_after_a_point_are_read_where_they_are_usual():
    assert read_quantity("1.500 in", "mm", "x") == 38.1
    assert read_quantity("34.925", "mm", "x") == 34.925
    assert read_quantity("4.579 kN", "N", "x") == 4579


@pytest.mark.parametrize(
    ("text", "decimal", "expected"),
    [("1,500", ",", 1.5), ("1,500", ".", 1500), ("1.500", ",", 1500), ("1.500", ".", 1.5)],
)
def test_the_decimal_mark_of_the_file_settles_it(text, decimal, expected):
    assert read_quantity(text, "N", "x", decimal) == expected


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("1450/2900 rpm", "r/min"),
        ("-20/80 °C", "°C"),
        ("1000/2000", "N"),
        ("3/4 kN", "N"),
        ("40/45", "mm"),
        ("30/32", "mm"),
        ("40-45", "mm"),
        ("12 34", "N"),
        ("11/2 in", "mm"),
    ],
)
def test_two_values_are_never_read_as_one(text, unit):
    refusal(text, unit)


@pytest.mark.parametrize(
    "value", ["", "kN", "nan", "inf", "--5", "1.5.", "1,50,0", "1/0", "٣", True, None, [1], b"1"]
)
def test_what_is_no_number_is_refused(value):
    assert refusal(value, "").key == "errors.not_a_number"


@pytest.mark.parametrize("value", [math.nan, math.inf, -math.inf, 10**400, "1e999"])
def test_what_is_not_finite_is_refused(value):
    assert refusal(value, "N").key == "errors.not_finite"


@pytest.mark.parametrize("text", ["5 mm", "5 kg", "5 Nm", "5 MN", "10³", "5 kN or so"])
def test_a_unit_of_another_kind_is_refused(text):
    assert refusal(text, "N").key == "errors.wrong_unit"


def test_a_plain_number_takes_no_unit():
    assert refusal("2 kN", "").key == "errors.no_unit"


def test_overlong_text_is_refused():
    refusal("0" * limits.VALUE_CHARACTERS + "1", "N")


@given(st.integers(0, 10**9), st.sampled_from(["", " ", "'", ","]))
def test_any_grouping_gives_the_same_number(hundredths, mark):
    text = f"{hundredths / 100:,.2f}".replace(",", mark)
    assert read_quantity(text, "N", "x") == hundredths / 100


@given(st.text("0123456789 .,/-+eE½'kNinØ") | st.text(), st.sampled_from(sorted(SCALES)))
def test_any_text_gives_a_finite_number_or_an_input_error(text, unit):
    with suppress(InputError):
        assert math.isfinite(read_quantity(text, unit, "x"))
