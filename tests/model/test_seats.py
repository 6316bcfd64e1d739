from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from recommender.model.errors import InputError
from recommender.model.seats import SeatTolerance, read_seat, split_class


@pytest.mark.parametrize(
    ("text", "seat", "size", "iso_class"),
    [
        ("k6", "shaft", None, "k6"),
        ("Ø40 k6", "shaft", 40, "k6"),
        ("⌀40k6", "shaft", 40, "k6"),
        ("%%C35k6", "shaft", 35, "k6"),
        ("DIA 40 mm js 6", "shaft", 40, "js6"),
        ("40m6", "shaft", 40, "m6"),
        ("∅38,1 к6", "shaft", 38.1, "k6"),
        ("1 1/2 in k6", "shaft", 38.1, "k6"),
        ("Ø40 k6 Ⓔ", "shaft", 40, "k6"),
        ("Ø80 Js7", "housing", 80, "JS7"),
        ("Ø80 Н7", "housing", 80, "H7"),
        ("Ø40 H7/k6", "shaft", 40, "k6"),
        ("Ø80 H7/h6", "housing", 80, "H7"),
        ("Ø40 L0/k6", "shaft", 40, "k6"),
        ("Ø80 H7/l0", "housing", 80, "H7"),
    ],
)
def test_a_class_is_read_with_its_size(text, seat, size, iso_class):
    assert read_seat(text, seat) == SeatTolerance(size, iso_class)


@pytest.mark.parametrize(
    ("text", "size", "upper", "lower"),
    [
        ("40 +0.018/+0.002", 40, 18, 2),
        ("Ø40 +0,002 +0,018", 40, 18, 2),
        ("40 (−0.009^−0.025)", 40, -9, -25),
        ("40 0/-0.016", 40, 0, -16),
        ("40-0.016", 40, 0, -16),
        ("80 +0.030", 80, 30, 0),
        ("80 +30 µm", 80, 30, 0),
        ("40 ±0.008", 40, 8, -8),
        ("40 ±5.5", 40, 5.5, -5.5),
        ("+18/+2", None, 18, 2),
        ("1.5 +.0005/+.0001 in", 38.1, 12.7, 2.54),
        ("1.5 in +.0005/+.0001", 38.1, 12.7, 2.54),
        ("1.5 in +0.013/+0.002 mm", 38.1, 13, 2),
        ("40 mm +0.0005/0 in", 40, 12.7, 0),
    ],
)
def test_deviations_are_read_in_micrometres(text, size, upper, lower):
    assert read_seat(text, "shaft") == SeatTolerance(size, None, upper, lower)


@pytest.mark.parametrize("text", ["40.018/40.002", "40,002-40,018", "Ø40.002 ... 40.018 mm"])
def test_two_limits_are_counted_from_the_lower(text):
    assert read_seat(text, "shaft") == SeatTolerance(40.002, None, 16, 0, nominal=False)


@pytest.mark.parametrize("text", ["40 k6 (-0.009/-0.025)", "40 k6 -0.009/-0.025"])
def test_deviations_beside_a_class_are_kept_even_where_they_contradict_it(text):
    assert read_seat(text, "shaft") == SeatTolerance(40, "k6", -9, -25)


@pytest.mark.parametrize(("text", "seat"), [("Ø40 K6", "shaft"), ("Ø80 h7", "housing")])
def test_a_class_of_the_other_seat_is_refused(text, seat):
    with pytest.raises(InputError) as caught:
        read_seat(text, seat)
    assert caught.value.field == f"{seat}_fit"
    assert caught.value.problem.key == f"errors.{seat}_fit_case"


@pytest.mark.parametrize(
    "text",
    [
        *("", "40", "tight", "40 q6", "40 k19", "0 k6", "99999 k6", "k6" + " " * 100),
        *("40 k6 (or g6)", "40/45", "3/4", "40 40", "40 +0/-0", "40 +6/+5 mm"),
        *("40 k6/m6", "40 H7/J7", "40 H7/k6 +0.025/0"),
        # The unit of these deviations could be either.
        *("80 +30", "+10", "40 ±1", "40 +1/+0.5", "40 +18/+0.002", "1.5 in +5/+1"),
    ],
)
def test_what_is_no_certain_fit_is_refused(text):
    with pytest.raises(InputError, match=r"shaft_fit: .* is not a fit"):
        read_seat(text, "shaft")


def test_a_class_splits_into_letter_and_grade():
    assert split_class("JS11") == ("js", 11)


@given(st.integers(1, 500), st.integers(-99, 99), st.integers(1, 99))
def test_deviations_in_millimetres_come_back_exactly(size, lower, width):
    text = f"Ø{size} {(lower + width) / 1000:+.3f}/{lower / 1000:+.3f}"
    assert read_seat(text, "housing") == SeatTolerance(size, None, lower + width, lower)


@given(st.text('0146 .,/+-±()kHØin"') | st.text())
def test_any_text_gives_a_tolerance_or_an_input_error(text):
    with suppress(InputError):
        tolerance = read_seat(text, "shaft")
        assert tolerance.iso_class or tolerance.lower < tolerance.upper
