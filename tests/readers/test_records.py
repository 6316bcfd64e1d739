import json

import pytest

from recommender.model.errors import InputError
from recommender.model.wording import ENGLISH
from recommender.readers.parts_lists import read_parts_list, read_rows

ROW = {"item": 2, "designation": "30208", "Fr [kN]": 6, "colour": "red"}
TOML = '[[bearing]]\nitem = 2\ndesignation = "30208"\n"Fr [kN]" = 6\ncolour = "red"\n'


@pytest.mark.parametrize("text", [*map(json.dumps, ([ROW], {"parts": [ROW]}, ROW)), TOML])
def test_json_and_toml_are_known_by_their_content(text):
    listing = read_parts_list(text.encode(), "stdin")
    [entry] = listing.entries
    assert (entry.item, entry.designation, entry.row) == ("2", "30208", 1)
    assert entry.fields == {"radial_load": 6000} and not entry.problems
    assert "colour" in ENGLISH.show(listing.notes)


def test_a_programs_rows_are_mappings_or_text():
    duty = [{"share": 1, "speed": 900, "radial_load": 1000}]
    first, second = read_rows(iter(["30208", {"designation": 30210, "duty": duty}])).entries
    assert (first.row, first.description, second.row, second.designation) == (
        1,
        "30208",
        2,
        "30210",
    )
    assert second.fields["duty"][0].speed == 900


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (7, "a table of names"),
        ({"designation": "30208", "radial_lod": 1}, "nearest known one is radial_load"),
        ({"designation": "30208", "colour": "red"}, "colour: unknown name"),
        ({"designation": ["30208"]}, "text is needed"),
        ({"designation": "30208", "speed": 10**400}, "speed: "),
        ({"description": "x" * 2000}, "only the first"),
    ],
)
def test_a_programs_bad_row_is_a_problem_of_that_row(row, message):
    bad, good = read_rows([row, "30208"]).entries
    assert message in str(bad.problems[0]) and not good.problems


@pytest.mark.parametrize("rows", [[], "30208", {"designation": "30208"}, None])
def test_a_program_must_give_a_list_of_rows(rows):
    with pytest.raises(InputError, match="rows: "):
        read_rows(rows)
