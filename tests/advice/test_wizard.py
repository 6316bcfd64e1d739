import pytest
from hypothesis import given, settings

from recommender import InputError, next_question, select
from tests.applications import PUMP, applications

LOADS = {name: value for name, value in PUMP.items() if name != "bore"}


def walk(fields, answers=(), **options):
    """Answers from `fields`, or with "don't know". Gives the questions, answers and last step."""
    questions, answers = {}, dict(answers)
    while question := (step := next_question(answers, **options)).question:
        assert question.field not in answers
        questions[question.field] = question
        answers[question.field] = fields.get(question.field)
    return questions, answers, step


def test_what_a_selection_needs_comes_first_and_twelve_questions_are_enough():
    questions, _, step = walk(PUMP)
    assert list(questions)[:5] == ["radial_load", "axial_load", "speed", "life", "bore"]
    assert len(questions) <= 12
    assert step.remaining == step.selection.passing > 0


def test_a_question_has_its_unit_bounds_and_reason():
    question = next_question({"radial_load": 2000, "axial_load": 0}).question
    assert (question.field, question.kind, question.unit) == ("speed", "number", "r/min")
    assert (question.minimum, question.required) == (0, True)
    assert "life" in question.why


def test_a_bearing_at_rest_is_not_asked_for_a_life():
    assert "life" not in walk({"radial_load": 2000, "speed": 0})[0]


def test_a_question_that_cannot_change_the_result_is_not_asked():
    # A four-point bearing takes thrust both ways alike.
    questions, _, _ = walk({}, PUMP | {"families": ["four-point"]})
    assert "axial_direction" not in questions
    assert "temperature" in questions


def test_each_choice_says_how_many_candidates_it_leaves():
    answers = dict(PUMP)
    while question := next_question(answers).question:
        for choice in question.choices or ():
            value = [choice.value] if question.kind == "choices" else choice.value
            assert choice.remaining == select(answers | {question.field: value}, top=1).passing
        answers[question.field] = None
    assert {"sealing", "conditions"} <= answers.keys()


def test_not_knowing_shows_as_unchecked_or_assumed():
    first = walk(PUMP)[2].selection.recommended[0]
    assert ["temperature"] in [entry.needs for entry in first.unchecked]
    assert "The inner ring rotates." in first.assumptions


@pytest.mark.parametrize("unknown", [["speed"], ["life"], ["radial_load", "axial_load"]])
def test_a_required_answer_cannot_be_left_open(unknown):
    with pytest.raises(InputError, match=unknown[0]):
        next_question(PUMP | dict.fromkeys(unknown))


def test_an_answer_that_leaves_nothing_says_what_collides():
    step = next_question(LOADS | {"sealing": "seals", "temperature": 140})
    assert step.remaining == 0
    assert "temperature 140 °C; sealing seals" in step.conflict


def test_half_a_lubricant_makes_the_rest_required():
    question = next_question(PUMP | {"viscosity_40": 68}).question
    assert (question.field, question.required) == ("viscosity_100", True)


def test_a_house_rule_makes_the_wizard_ask_for_what_it_reads(tmp_path):
    pack = tmp_path / "house.toml"
    pack.write_text(
        '[[rule]]\nid = "house.cold"\nseverity = "reject"\nrequire = "min_temperature >= -20"\n'
        '[[rule]]\nid = "house.never"\nseverity = "reject"\napplies = "d > 500"\n'
        'require = "not hollow_shaft"\n'
    )
    assert "min_temperature" not in walk(PUMP)[0]
    questions, _, step = walk(PUMP | {"min_temperature": -30}, rules=pack)
    assert "min_temperature" in questions
    assert "hollow_shaft" not in questions
    assert step.selection.removed["house.cold"] == step.selection.considered


@settings(max_examples=25)
@given(applications())
def test_answering_the_wizard_ends_in_the_selection_of_those_answers(fields):
    given_at_once = {name: fields[name] for name in ("bore", "duty") if name in fields}
    questions, answers, step = walk(fields, given_at_once)
    assert len(questions) <= 12
    assert step.selection == select(answers)


def test_with_nothing_left_it_still_asks_what_could_bring_bearings_back():
    # NKE's four-point bearings of 40 mm reach 6,700 r/min at most with grease.
    step = next_question(PUMP | {"families": ["four-point"], "speed": 8000, "life": 1000})
    assert (step.remaining, step.question.field) == (0, "lubrication")
    assert {choice.value: choice.remaining > 0 for choice in step.question.choices} == {
        "grease": False,
        "oil": True,
    }
