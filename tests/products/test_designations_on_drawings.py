"""Designations among the other numbers of a drawing."""

import pytest

from recommender.products.catalogue import makers_catalogue
from recommender.products.designations import find_designations


def found(note):
    return [identity.designation for identity in find_designations(note, makers_catalogue())]


@pytest.mark.parametrize(
    ("note", "designations"),
    [
        ("BEARINGS: 2x 7308 BECB.MP, O ARRANGEMENT; 30208 AT NDE", ["7308 BECB.MP", "30208"]),
        ("Fit QJ 316 N2.MPA on Ø80 k6", ["QJ 316 N2.MPA"]),
        ("1. LAGER 6205 UND 6206\n2. DIN 7168", ["6205", "6206"]),
        ("BEARING 7208", ["7208"]),
        ("6205-2RS", ["6205-2RS"]),
        ("7208 BE.MP\n7208-BE-MP", ["7208 BE.MP"]),
        ("DEBURR ALL EDGES. " * 100 + "LJT 1 1/2", ["LJT 1 1/2"]),
    ],
)
def test_each_bearing_of_a_note_is_found_once(note, designations):
    assert found(note) == designations


@pytest.mark.parametrize(
    "note",
    [
        "ISO 2768-mK, DIN 7168, DIN 6206",
        "1.7225 6061-T6 7075 EN AW-7020 7005 T6",
        "DWG NO. 30208 REV B 2024-03-12",
        "ITEM 30208",
        "12-30208-01",
        "7208",
        "⌀6205 7200 A 6000 N",
        "BEARING LIFE 6000, BEARING SPEED 7200, n = 6300",
        "BEARING SEAT 6205 LONG",
        "SCALE 1/2 100/200 MJ12x1.5",
    ],
)
def test_other_numbers_are_not_taken_for_bearings(note):
    assert found(note) == []


def test_a_maker_belongs_to_the_designation_after_it():
    identities = find_designations("SKF 30208 / 30209", makers_catalogue())
    assert [identity.bearing.maker for identity in identities] == ["SKF", "NKE"]
