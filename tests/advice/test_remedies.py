import pytest
from hypothesis import given

from recommender import assess, select
from tests.applications import PUMP, applications, mounted_bearings

PAIR = {"arrangement": "back-to-back", "radial_load": 2000, "axial_load": 5000}


def changes(result):
    return [remedy.change for remedy in result.remedies if remedy.designation is None]


def test_too_fast_passes_with_oil_or_else_up_to_its_limit():
    result = assess("7308 BECB.MP", PAIR | {"speed": 6000})
    assert (changes(result)[0], changes(result)[-1]) == ({"lubrication": "oil"}, {"speed": 5040})
    [slower] = [remedy.text for remedy in result.remedies if remedy.change == {"speed": 5040}]
    assert "up to 5,040 r/min" in slower
    assert "only if the duty allows" in slower


@pytest.mark.parametrize(
    ("designation", "fields", "version"),
    [
        ("7308 BE.MP", PAIR | {"speed": 2900}, "7308 BECB.MP"),
        ("7208 BE.TVP.2RSR", {"temperature": 130}, "7208 BE.MP"),
        ("QJ 308 MPA", {"ammonia": True}, "QJ 308 FPA"),
    ],
)
def test_another_version_of_the_same_size_comes_first(designation, fields, version):
    first = assess(designation, fields).remedies[0]
    assert (first.designation, first.change) == (version, None)
    assert "same dimensions" in first.text


def test_the_next_size_says_how_its_dimensions_differ():
    result = assess("7208 BECB.MP", PAIR | {"speed": 2900, "life": 10_000})
    [larger] = [remedy for remedy in result.remedies if remedy.designation == "7308 BECB.MP"]
    assert "outside diameter 90 mm instead of 80 mm" in larger.text


def test_a_remedy_changes_several_fields_where_one_is_not_enough():
    fields = {"radial_load": 6000, "speed": 1000, "shaft_fit": "g6", "misalignment": 3}
    assert changes(assess("30208", fields))[0] == {"shaft_fit": "k6", "misalignment": 1.5}


def test_a_bearing_that_passes_gets_no_remedies():
    assert assess("7308 BECB.MP", PAIR | {"speed": 2900}).remedies == []


@given(mounted_bearings())
def test_each_remedy_applied_alone_cures_every_rejection(case):
    designation, fields = case
    for remedy in assess(designation, fields).remedies:
        changed = fields | (remedy.change or {})
        assert assess(remedy.designation or designation, changed).verdict != "reject", remedy


def test_a_bore_that_is_no_size_gets_the_nearest_sizes():
    selection = select(PUMP | {"bore": 42})
    assert (selection.considered, selection.recommended) == (0, [])
    assert "bore 42 mm" in selection.conflict
    assert {40, 45} <= {remedy.change.get("bore") for remedy in selection.relaxations}


def test_the_conflict_names_only_the_requirements_that_collide():
    fields = PUMP | {"bore": None, "life": 100, "sealing": "closed", "temperature": 125}
    selection = select(fields)
    assert selection.conflict.endswith("together: temperature 125 °C; sealing shields or seals.")
    assert [r.change for r in selection.relaxations][:2] == [
        {"sealing": "open"},
        {"temperature": 120},
    ]


def test_the_relaxed_life_is_the_longest_that_any_bearing_reaches():
    pump = PUMP | {"arrangement": "single"}
    best = select(pump).recommended[0].values.life
    relaxations = select(pump | {"life": best * 1.5}).relaxations
    [life] = [remedy.change["life"] for remedy in relaxations if list(remedy.change) == ["life"]]
    assert best * 0.999 <= life <= best


@given(applications())
def test_each_relaxation_gives_a_result(fields):
    selection = select(fields)
    assert bool(selection.recommended) != bool(selection.conflict)
    for remedy in selection.relaxations:
        assert select(fields | remedy.change, top=1).recommended, remedy


def test_a_condition_that_was_listed_is_taken_off_the_list():
    result = assess("QJ 308 MPA", {"conditions": ["ammonia", "shock"]})
    assert changes(result) == [{"ammonia": False, "conditions": ["shock"]}]


def test_a_limit_in_inch_units_is_rounded_to_the_safe_side():
    # 1.27 · 2000 N is 571.01 lbf.
    result = assess("QJ 308 MPA", {"radial_load": 2000, "axial_load": 2000}, units="inch")
    assert any("at least 571.1 lbf" in remedy.text for remedy in result.remedies)


def test_no_change_is_said_to_make_a_bearing_without_ratings_pass():
    assert changes(assess("6205-2RS", {"temperature": 200})) == []
    assert changes(assess("LRJ 8", {"radial_load": 50_000, "axial_load": 500, "speed": 300})) == []


def test_without_loads_a_remedy_says_that_the_life_is_unchecked():
    remedies = assess("7208 BE.TVP.2RSR", {"temperature": 130}).remedies
    assert {remedy.text.endswith("Its life is still unchecked.") for remedy in remedies} == {True}


def test_a_matched_unit_passes_in_the_arrangement_that_it_is_made_in():
    assert changes(assess("31308-DF", PAIR | {"speed": 1450})) == [{"arrangement": "face-to-face"}]


def test_a_shaft_of_quite_another_size_is_the_last_resort():
    relaxations = select(PUMP | {"speed": 1450, "life": 5000, "misalignment": 8}).relaxations
    easier = [remedy.change for remedy in relaxations]
    easier = easier[: easier.index({"misalignment": 2})]
    assert [change for change in easier if not 30 < change.get("bore", 40) < 52] == []
