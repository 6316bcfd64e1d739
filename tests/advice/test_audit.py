from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from recommender import InputError, assess, audit
from tests.applications import mounted_bearings, rules_of

ROOT = Path(__file__).parents[2]
SAMPLE = ROOT / "tests" / "readers" / "samples" / "parts-list.csv"
LOADED = {"designation": "30208", "radial_load": 6000, "speed": 1000, "life": 10_000}


def test_the_sample_list_gives_its_known_faults():
    result = audit(SAMPLE)
    by_item = {position.item: position for position in result.positions}
    assert "pairing.standard-design" in rules_of(by_item["2"], "reject")
    assert "temperature.seal" in rules_of(by_item["3"], "reject")
    assert {"load.ratio-four-point", "location.n2-slots"} <= rules_of(by_item["4"])
    assert rules_of(by_item["5"], "reject") == {"fit.shaft"}
    assert by_item["7"].verdict == "warn"
    assert (rules_of(by_item["8"]), by_item["8"].verdict) == ({"data.ambiguous"}, "unknown")
    assert len(by_item["8"].readings) > 1
    assert by_item["9"].verdict == "unknown"
    needs = {entry.rule: entry.needs for entry in by_item["9"].unchecked}
    assert needs["life.too-short"] == ["radial_load", "axial_load", "speed", "life"]
    assert [(row.item, row.row) for row in result.skipped] == [("1", 5), ("6", 10)]
    assert (result.summary.positions, result.summary.rejected) == (7, 4)


def test_a_drawing_gives_its_bearings_with_their_fits():
    result = audit(ROOT / "examples" / "shaft.dxf")
    [loose] = [position for position in result.positions if position.verdict == "reject"]
    assert (loose.designation, rules_of(loose, "reject")) == ("30207", {"fit.shaft"})
    assert loose.found


def test_the_application_supplies_only_what_a_row_lacks():
    rows = [{"designation": "7208 BE.TVP.2RSR"} | own for own in ({}, {"temperature": 60})]
    result = audit(rows, {"temperature": 130})
    assert [position.verdict for position in result.positions] == ["reject", "unknown"]


def test_the_loads_of_a_row_replace_a_common_duty_cycle():
    common = {"duty": [{"share": 1, "speed": 500, "radial_load": 3000}]}
    result = audit([LOADED, {"designation": "30208"}], common)
    assert [position.values.Fr for position in result.positions] == [6000, 3000]


@pytest.mark.parametrize(
    "fault", [{"axial_load": "lots"}, {"speed": -5}, {"min_temperature": 90, "temperature": 60}]
)
def test_a_bad_cell_is_reported_and_neither_passes_nor_stops_the_rest(fault):
    bad, good = audit([LOADED | fault, LOADED], {"axial_load": 100}).positions
    assert (bad.verdict, good.verdict) == ("unknown", "pass")
    [finding] = [finding for finding in bad.findings if finding.rule == "data.unreadable"]
    assert finding.message.startswith(next(iter(fault)))


def test_an_unreadable_load_is_not_taken_as_zero():
    [position] = audit([LOADED | {"axial_load": "lots"}]).positions
    assert position.values.P is None


def test_a_row_that_may_be_a_bearing_is_reported_with_the_nearest():
    result = audit(["Ball bearing, special", "Locknut KM 8"])
    assert [rules_of(position) for position in result.positions] == [{"data.unknown-designation"}]
    assert [row.description for row in result.skipped] == ["Locknut KM 8"]


def test_a_waived_finding_stays_visible_and_a_stale_waiver_is_flagged():
    waivers = [
        {"rule": "fit.shaft", "item": "5", "reason": "The ring is bonded."},
        {"rule": "fit.shaft", "item": "7", "reason": "Mended since."},
    ]
    result = audit(SAMPLE, waivers=waivers)
    [waived] = [position for position in result.positions if position.item == "5"]
    assert waived.verdict == "pass"
    assert [f.waiver for f in waived.findings if f.rule == "fit.shaft"] == ["The ring is bonded."]
    assert [waiver.item for waiver in result.stale_waivers] == ["7"]
    assert (result.summary.waived, result.summary.rejected) == (1, 3)


def test_progress_is_told_up_to_the_last_row():
    told = []
    audit(["Washer"] * 600, progress=lambda done, total: told.append((done, total)))
    assert told == [(500, 600), (600, 600)]


@pytest.mark.parametrize("source", [None, 5, {"designation": "30208"}, "no-such-file.csv"])
def test_what_is_neither_a_file_nor_rows_is_refused(source):
    with pytest.raises(InputError):
        audit(source)


@settings(max_examples=15)
@given(st.lists(mounted_bearings(), min_size=2, max_size=5))
def test_each_row_is_judged_as_it_would_be_alone(cases):
    result = audit([fields | {"designation": designation} for designation, fields in cases])
    for position, (designation, fields) in zip(result.positions, cases, strict=True):
        alone = assess(designation, fields)
        for name in ("verdict", "values", "findings", "unchecked", "fits", "assumptions"):
            assert getattr(position, name) == getattr(alone, name)


@pytest.mark.parametrize(
    ("words", "rule"),
    [
        ("(back-to-back pair)", "pairing.standard-design"),
        ("paarweise in O-Anordnung", "pairing.standard-design"),
        ("по схеме «тандем»", "pairing.standard-design"),
        ("matched pair", "data.ambiguous"),
        ("for tandem pump", "pairing.needs-opposing"),
    ],
)
def test_an_arrangement_in_the_description_counts(words, rule):
    [position] = audit([f"Bearing 7308 BE.MP {words}"]).positions
    assert rule in rules_of(position)
