import pytest
from openpyxl import Workbook

from recommender.model.audits import Waiver
from recommender.model.errors import InputError
from recommender.model.resources import DATA
from recommender.readers.waivers import read_waivers, waivers_from

GLUED = Waiver(rule="fit.shaft", item="5", reason="Glued")


def read(tmp_path, name, text):
    (tmp_path / name).write_text(text, encoding="utf-8")
    return read_waivers(tmp_path / name)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("w.toml", '[[waiver]]\nrule = "fit.shaft"\nitem = 5\nreason = "Glued"\ndate = 2024-01-02'),
        ("w.toml", '[waiver]\nrule = "fit.shaft"\nitem = 5\nreason = "Glued"'),
        ("w.json", '[{"rule": "fit.shaft", "item": "5", "reason": "Glued"}]'),
        ("w.json", '{"waivers": [{"rule": "fit.shaft", "item": 5.0, "reason": "Glued"}]}'),
        ("w.csv", "Regel;Pos.;Begründung;Datum\nfit.shaft;5.0;Glued;today\n"),
    ],
)
def test_waivers_are_read_from_each_format(tmp_path, name, text):
    assert read(tmp_path, name, text) == [GLUED]


def test_waivers_are_read_from_a_workbook(tmp_path):
    book = Workbook()
    book.active.append(["rule", "item", "reason"])
    book.active.append(["fit.shaft", 5, "Glued"])
    book.save(tmp_path / "w.xlsx")
    assert read_waivers(tmp_path / "w.xlsx") == [GLUED]


def test_a_file_may_have_no_waivers_left(tmp_path):
    assert read(tmp_path, "w.toml", "# All mended.\n") == []


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("w.toml", '[[waiver]]\nrule = "a"\nitem = 5', "waiver 1: reason: a value is needed"),
        ("w.csv", "rule,item,reason\na,,b\n", "row 2: item: a value is needed"),
        ("w.csv", "rule,item,reason,until\na,5,b,2020\n", "row 2: until: unknown name"),
        ("w.toml", 'title = "Waivers"', "title: is not a list of waivers"),
        ("w.json", "[3]", "waiver 1: "),
    ],
)
def test_an_incomplete_waiver_is_refused_by_its_place(tmp_path, name, text, message):
    with pytest.raises(InputError, match=f"{name}: {message}"):
        read(tmp_path, name, text)


def test_a_program_gives_mappings_or_waivers():
    assert waivers_from([{"rule": "fit.shaft", "item": 5, "reason": "Glued"}, GLUED]) == [GLUED] * 2


def test_the_example_is_read():
    assert [waiver.item for waiver in read_waivers(DATA / "examples" / "waivers.toml")] == ["7"]
