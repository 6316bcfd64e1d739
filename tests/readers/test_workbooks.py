import datetime
import io
import zipfile

import pytest
from openpyxl import Workbook

from recommender.model import limits
from recommender.model.errors import InputError
from recommender.model.wording import ENGLISH
from recommender.readers.parts_lists import read_parts_list


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return book


def saved(book, *replacements):
    """The workbook's bytes, with its XML changed to what other programs write."""
    plain, changed = io.BytesIO(), io.BytesIO()
    book.save(plain)
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(changed, "w") as target:
        for part in source.namelist():
            xml = source.read(part).replace(b"<v></v>", b"<v/>").replace(b" />", b"/>")
            for old, new in replacements:
                xml = xml.replace(old, new)
            target.writestr(part, xml)
    return changed.getvalue()


def read(book, *replacements):
    return read_parts_list(saved(book, *replacements), "list.xlsx")


def test_every_sheet_that_holds_a_list_is_read():
    rows = [["Title"], [], ["Pos", "Designation", "Fr [kN]"], [3.0, 30208, 1.455]]
    listing = read(workbook(Cover=[["Gearbox"]], Input=rows, Output=rows))
    assert [entry.file for entry in listing.entries] == ["list.xlsx [Input]", "list.xlsx [Output]"]
    entry = listing.entries[0]
    assert (entry.row, entry.item, entry.designation) == (4, "3", "30208")
    assert entry.fields == {"radial_load": 1455}
    assert '"Cover"' in ENGLISH.show(listing.notes)


def test_a_cells_format_may_carry_its_unit():
    book = workbook(List=[["Name", "Fr", "Reliability", "Qty"], ["a", 2, 0.99, 2]])
    for cell, shown in {"B2": '0.0 "kN"', "C2": "0%", "D2": '0" pcs"'}.items():
        book["List"][cell].number_format = shown
    [entry] = read(book).entries
    assert (entry.fields, entry.quantity) == ({"radial_load": 2000, "reliability": 99}, 2)


def test_a_merged_cell_holds_for_each_of_its_rows():
    book = workbook(List=[["Name", "Fr", "Fa"], [None, "kN", "kN"], ["a", 1, 5], ["b", 2], ["c"]])
    book["List"].merge_cells("A1:A2")
    book["List"].merge_cells("C3:C4")
    assert [entry.fields.get("axial_load") for entry in read(book).entries] == [5000, 5000, None]


FORMULA = [["Name", "Fa"], ["a", "=2*450"]]


def test_a_formula_gives_its_saved_result():
    [entry] = read(workbook(List=FORMULA), (b"<v/>", b"<v>900</v>")).entries
    assert entry.fields == {"axial_load": 900}


@pytest.mark.parametrize("result", [b"<v/>", b"<v>0</v>"])
def test_a_formula_that_was_never_calculated_is_reported(result):
    [entry] = read(workbook(List=FORMULA), (b"<v/>", result)).entries
    assert not entry.fields and "no saved result" in str(entry.problems[0])


def test_a_formula_that_gives_empty_text_is_an_empty_cell():
    [entry] = read(workbook(List=FORMULA), (b'<c r="B2">', b'<c r="B2" t="str">')).entries
    assert not entry.fields and not entry.problems


@pytest.mark.parametrize(
    ("cell", "message"), [(datetime.date(2024, 1, 2), "date"), ("#N/A", "#N/A")]
)
def test_a_date_or_an_error_in_a_cell_is_reported(cell, message):
    [entry] = read(workbook(List=[["Name", "Bore"], ["a", cell]])).entries
    assert message in str(entry.problems[0])


def test_a_sheet_that_understates_its_size_is_read_in_full():
    book = workbook(List=[["Name"], ["a"], ["b"]])
    assert len(read(book, (b'ref="A1:A3"', b'ref="A1:A1"')).entries) == 2


def test_a_workbook_that_is_cut_off_is_refused():
    with pytest.raises(InputError, match="damaged"):
        read_parts_list(saved(workbook(List=FORMULA))[:-100], "list.xlsx")


@pytest.mark.parametrize(
    ("limit", "message"), [("UNPACKED_BYTES", "unpacks"), ("ROWS", "rows"), ("COLUMNS", "columns")]
)
def test_a_workbook_past_a_limit_is_refused(monkeypatch, limit, message):
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(InputError, match=message):
        read(workbook(List=FORMULA))
