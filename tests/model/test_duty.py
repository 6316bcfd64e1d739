import pytest

from recommender.model import limits
from recommender.model.duty import Duty, DutyStep
from recommender.model.errors import InputError

STEP = {"share": 1, "speed": 1450, "radial_load": 2000}


def read(value):
    return Duty().read(value, "duty")


def shared(*shares):
    return [STEP | {"share": share} for share in shares]


@pytest.mark.parametrize("shares", [(0.25, 0.75), (25, 75), ("25 %", "75%"), ("1/4", "3/4")])
def test_shares_are_fractions_or_per_cent(shares):
    assert [step.share for step in read(shared(*shares))] == [0.25, 0.75]


def test_rounded_thirds_make_a_whole():
    assert [step.share for step in read(shared(33, 33, 33))] == pytest.approx([1 / 3] * 3)


@pytest.mark.parametrize("shares", [(0,), (50, 40), (0.5, 50), (0.6, 0.6), ("0.5 %", "0.5 %")])
def test_shares_that_make_no_whole_are_refused(shares):
    with pytest.raises(InputError, match=r"^duty: the shares add up to"):
        read(shared(*shares))


def test_a_step_takes_units_and_a_load_left_out_is_zero():
    steps = read([{"share": 1, "speed": "25 Hz", "axial_load": "2 kN", "radial_load": ""}])
    assert steps == (DutyStep(share=1, speed=1500, radial_load=0, axial_load=2000),)


def test_json_text_and_steps_already_read_are_taken():
    steps = read('[{"share": 1, "speed": 1450, "radial_load": 2000}]')
    assert steps == read([STEP]) == read(steps)


@pytest.mark.parametrize(
    ("step", "message"),
    [
        (STEP | {"speed": -1}, "speed: -1 r/min is outside"),
        (STEP | {"speed": None}, "speed: a value is needed"),
        (STEP | {"radial_load": None}, "radial_load: a value is needed"),
        (STEP | {"axial": 1}, "axial: unknown name; the nearest known one is axial_load"),
        (7, "7: a duty cycle is a list"),
    ],
)
def test_a_bad_step_is_named_with_its_field(step, message):
    with pytest.raises(InputError, match=f"^duty step 2: {message}"):
        read([STEP, step])


@pytest.mark.parametrize("value", [[], STEP, 1, "[{", "null", pytest.param("[" * 10**5, id="deep")])
def test_what_is_no_list_of_steps_is_refused(value):
    with pytest.raises(InputError, match=r"^duty: "):
        read(value)


def test_a_name_repeated_in_json_is_refused():
    with pytest.raises(InputError, match="speed: is given twice"):
        read('[{"share": 1, "speed": 1450, "speed": 0, "radial_load": 2000}]')


def test_the_number_of_steps_is_limited():
    most = limits.DUTY_STEPS
    assert len(read(shared(*[1 / most] * most))) == most
    with pytest.raises(InputError, match="at most"):
        read(shared(*[1 / most] * most, 0))
