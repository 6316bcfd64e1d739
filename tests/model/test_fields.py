import pytest

from recommender.model.errors import InputError
from recommender.model.fields import Choice, Fit, Flag, Measure, Several

LOAD = Measure(unit="N", low=0, high=1000)
SEALING = Choice(choices=("open", "two-seals"), aliases={"open": "offen открытый"})
CAGES = Several(choices=("brass", "steel"))


def test_a_measure_takes_both_its_bounds():
    assert (LOAD.read(0, "load"), LOAD.read("1 kN", "load")) == (0, 1000)


@pytest.mark.parametrize("value", [-1, "1.1 kN"])
def test_a_measure_out_of_range_says_the_range(value):
    with pytest.raises(InputError, match=r"^load: .* from 0 N to 1,000 N"):
        LOAD.read(value, "load")


def test_a_value_too_small_to_measure_is_zero():
    assert LOAD.read(1e-300, "load") == 0


def test_a_measure_with_levels_takes_a_level_or_a_number():
    level = Measure(high=1, choices=("high", "normal"))
    assert (level.read(" High", "x"), level.read("0,5", "x")) == ("high", 0.5)
    with pytest.raises(InputError, match="high, normal"):
        level.read("dirty", "x")


@pytest.mark.parametrize(
    ("values", "expected"),
    [((True, 1, 1.0, "Yes", "x", "WAHR", "да"), True), ((False, 0, 0.0, "no", "Нет"), False)],
)
def test_a_flag_is_read_as_spreadsheets_save_it(values, expected):
    assert all(Flag().read(value, "shock") is expected for value in values)


@pytest.mark.parametrize("value", [2, 0.5, "maybe", "yes.0", [True], float("nan")])
def test_a_flag_is_never_guessed(value):
    with pytest.raises(InputError, match=r"^shock: "):
        Flag().read(value, "shock")


@pytest.mark.parametrize(
    ("value", "expected"),
    [("OPEN", "open"), ("Offen", "open"), ("two seals", "two-seals"), ("two_seals", "two-seals")],
)
def test_a_choice_is_read_in_any_spelling(value, expected):
    assert SEALING.read(value, "sealing") == expected


@pytest.mark.parametrize("value", ["ope", "", "open" + " " * 80 + "not", 1, ["open"]])
def test_a_wrong_choice_lists_the_right_ones(value):
    with pytest.raises(InputError, match="open, two-seals"):
        SEALING.read(value, "sealing")


@pytest.mark.parametrize("value", [["steel", "brass"], "Steel, brass;steel,"])
def test_several_choices_keep_their_order_without_repeats(value):
    assert CAGES.read(value, "cages") == ("steel", "brass")


@pytest.mark.parametrize("value", [1, [1], [["brass"]], {"brass": True}, "brass, wood"])
def test_a_bad_list_is_refused(value):
    with pytest.raises(InputError, match=r"^cages: "):
        CAGES.read(value, "cages")


def test_a_list_without_choices_takes_any_names():
    assert Several().read("NKE, Our works", "makers") == ("NKE", "Our works")


def test_a_fit_is_checked_and_kept_as_text():
    assert Fit(seat="shaft").read(" Ø40  k6 ", "shaft_fit") == "Ø40 k6"
    for value in (40, "Ø40 H7"):
        with pytest.raises(InputError, match=r"^shaft_fit: "):
            Fit(seat="shaft").read(value, "shaft_fit")


def test_the_schema_comes_from_the_declaration():
    assert {"type": "number", "minimum": 0, "maximum": 1000} in LOAD.schema()["anyOf"]
    assert CAGES.schema()["items"]["enum"] == ["brass", "steel"]
