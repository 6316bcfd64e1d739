import pickle

import pytest

from recommender.model.errors import InputError, nearest, quote
from recommender.model.wording import Phrase, Quantity, Wording


def test_an_input_error_is_a_value_error_that_names_the_field():
    error = InputError("speed", "errors.missing")
    assert isinstance(error, ValueError)
    assert str(error) == "speed: a value is needed"


def test_places_read_from_the_outside_in():
    error = InputError("speed", "errors.missing")
    error.within(Phrase("errors.duty_step", number=2)).within("pump.toml")
    assert str(error) == "pump.toml: duty step 2: speed: a value is needed"


def test_an_error_can_be_said_again_in_other_units():
    value, low, high = (Quantity(size, "mm") for size in (254, 25.4, 50.8))
    error = InputError("bore", "errors.out_of_range", value=value, low=low, high=high)
    assert error.text(Wording(units="inch")) == "bore: 10 in is outside the range from 1 in to 2 in"


def test_an_error_can_cross_between_processes():
    error = InputError("bore", "errors.not_a_number", value="x").within("pump.toml")
    copy = pickle.loads(pickle.dumps(error))
    assert (str(copy), copy.field, copy.places) == (str(error), "bore", ("pump.toml",))


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        ("4,5 кН", "4,5 кН"),
        ("\x1b[2J\n\ud800", "?[2J??"),
        ("x" * 61, "x" * 60 + "…"),
        (1.5, "1.5"),
        ([1], "list"),
        pytest.param(10**5000, "int", id="too long for str"),
    ],
    ids=ascii,
)
def test_a_quoted_value_is_short_and_harmless(value, shown):
    assert quote(value) == shown


def test_there_is_always_a_nearest_name():
    assert nearest("SPED", ["bore", "speed"]) == "speed"
    assert nearest("", ["bore"]) == "bore"
