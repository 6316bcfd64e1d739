import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from recommender.model.application import DEFAULTS, FIELDS, Application, as_application
from recommender.model.errors import InputError
from recommender.model.fields import Measure

DUTY = [{"share": 1, "speed": 1450, "radial_load": 2000}]
MEASURES = [name for name, kind in FIELDS.items() if isinstance(kind, Measure)]
ANYTHING = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text() | st.binary(),
    lambda inner: st.lists(inner) | st.dictionaries(st.sampled_from([*DUTY[0], 1]), inner),
    max_leaves=5,
)


def refused_field(**values):
    with pytest.raises(InputError) as caught:
        Application(**values)
    return caught.value.field


def test_text_with_units_is_the_same_as_bare_numbers():
    typed = Application(bore="1 1/2 in", radial_load="4,5 kN", temperature="176 °F")
    assert typed == Application(bore=38.1, radial_load=4500, temperature=80)


def test_the_defaults_are_the_published_ones():
    published = {
        "axial_direction": "one",
        "reliability": 90,
        "arrangement": "any",
        "position": "any",
        "sealing": "any",
        "lubrication": "grease",
        "rotating_ring": "inner",
        "load_direction": "fixed",
    }
    assert published.items() <= DEFAULTS.items()


def test_what_is_not_given_is_unknown_and_never_zero():
    application = Application(speed=0, life=None, temperature=" ")
    assert application.given() == {"speed": 0}
    assert application.temperature is application.misalignment is application.life is None


@pytest.mark.parametrize(
    ("code", "arrangement"),
    [
        ("O", "back-to-back"),
        ("DB", "back-to-back"),
        ("\N{CYRILLIC CAPITAL LETTER O}", "back-to-back"),
        ("X", "face-to-face"),
        ("DF", "face-to-face"),
        ("DT", "tandem"),
    ],
)
def test_an_arrangement_may_be_given_by_its_code(code, arrangement):
    assert Application(arrangement=code).arrangement == arrangement


def test_an_unknown_name_is_refused_with_the_nearest_known_one():
    with pytest.raises(InputError, match=r"^radial_laod: .* radial_load$"):
        Application(radial_laod=1)


def test_conditions_answer_all_seven_flags():
    stated = Application(conditions="shock, vertical shaft").given()
    assert (stated["shock"], stated["vertical_shaft"], stated["quiet"]) == (True, True, False)


@pytest.mark.parametrize("text", ["ISO VG 68", "vg68"])
def test_a_grade_may_stand_for_the_viscosity(text):
    assert Application(viscosity_40=text).given() == {"viscosity_grade": 68}


@pytest.mark.parametrize("name", MEASURES)
def test_absurd_values_are_refused_by_name(name):
    for value in (math.nan, math.inf, -1000, 1e12, "1 parsec", True):
        assert refused_field(**{name: value}) == name


@pytest.mark.parametrize(
    ("values", "field"),
    [
        ({"min_bore": 50, "max_bore": 40}, "min_bore"),
        ({"bore": 40, "min_bore": 45}, "min_bore"),
        ({"bore": 40, "max_bore": 35}, "bore"),
        ({"bore": 40, "max_outer_diameter": 40}, "bore"),
        ({"temperature": 20, "min_temperature": 21}, "min_temperature"),
        ({"viscosity_40": 8.6, "viscosity_100": 68}, "viscosity_100"),
        ({"viscosity_40": 68, "viscosity_grade": 100}, "viscosity_grade"),
        ({"duty": DUTY, "speed": 1450}, "speed"),
        ({"conditions": ["shock"], "shock": False}, "shock"),
    ],
)
def test_contradictory_fields_are_refused(values, field):
    assert refused_field(**values) == field


def test_a_range_may_be_one_value():
    assert Application(min_bore=40, bore=40, max_bore=40).bore == 40


def test_a_change_sets_and_takes_out_fields():
    changed = Application(bore=40, speed=1450).changed({"bore": None, "life": "2 kh"})
    assert changed.given() == {"speed": 1450, "life": 2000}


def test_a_change_may_go_against_the_listed_conditions():
    application = Application(conditions=["shock", "quiet"])
    calmer, other = application.changed({"shock": False}), application.changed({"conditions": []})
    assert (calmer.shock, calmer.quiet, other.shock, other.quiet) == (False, True, False, False)


def test_an_application_survives_its_own_json():
    application = Application(duty=DUTY, conditions=["shock"], shaft_fit="Ø40 k6", makers="NKE")
    assert (
        as_application(json.loads(application.model_dump_json(exclude_unset=True))) == application
    )


@pytest.mark.parametrize("value", [None, "bore = 40", [("bore", 40)], {1: 2}, {"self": 1}])
def test_only_a_table_of_our_names_is_an_application(value):
    with pytest.raises(InputError):
        as_application(value)


@given(st.dictionaries(st.sampled_from(sorted(FIELDS)), ANYTHING, max_size=2))
def test_anything_gives_an_application_or_an_input_error(values):
    try:
        application = Application(**values)
    except InputError:
        return
    json.dumps(application.model_dump(), allow_nan=False)
