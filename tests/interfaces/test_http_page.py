"""The page's files and routes. tests/system drives the page itself in a browser."""

import re
from pathlib import Path

import pytest
from fastapi.testclient import TestClient

import recommender
from recommender.interfaces.http import create_app
from recommender.model.wording import messages

WEB = Path(recommender.__file__).parent / "interfaces" / "web"
SOURCES = {path.name: path.read_text(encoding="utf-8") for path in WEB.iterdir()}
PUMP = {"bore": 40, "radial_load": "2 kN", "axial_load": "5 kN", "speed": 2900, "life": 10_000}


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app())


def step(client, answers, **options):
    return client.post("/page/step", json={"answers": answers, **options}).raise_for_status().json()


def test_the_page_may_run_its_own_files_only(client):
    page = client.get("/?utm_source=newsletter")
    policy = page.headers["content-security-policy"]
    assert "default-src 'none'" in policy and "script-src 'self';" in policy
    assert "unsafe" not in policy and page.headers["x-content-type-options"] == "nosniff"


def test_all_that_the_page_links_to_is_served_and_relative(client):
    for address in re.findall(r'(?:href|src)="([^"]+)"', SOURCES["index.html"]):
        assert address[0] != "/" and "//" not in address
        assert client.get(address).status_code == 200


def test_nothing_but_the_files_of_the_page_is_served(client):
    assert client.get("/static/main.js").headers["content-type"].startswith("text/javascript")
    assert client.get("/static/..%2Fapi.py").status_code == 404


def test_markup_enters_the_page_in_one_place():
    assert [name for name, source in SOURCES.items() if re.search(r"\wHTML", source)] == ["dom.js"]


def test_every_text_that_the_page_names_exists():
    named = re.findall(r'(?:text\(|data-text=|data-label=)"([\w.]+)"', "".join(SOURCES.values()))
    assert {f"web.{key}" for key in named} <= set(messages("en", "web"))


def test_in_inches_the_page_is_told_which_unit_to_send(client):
    fields = client.get("/page/setup?units=inch").json()["fields"]
    names = ("bore", "radial_load", "temperature", "speed")
    assert [fields[name]["typed_unit"] for name in names] == ["in", "lbf", "°F", "r/min"]


def test_answers_come_back_in_words(client):
    answers = {"bore": 38.1, "temperature": None, "conditions": [], "viscosity_40": "VG 68"}
    shown = step(client, answers, units="inch")["answers"]
    assert list(shown.values()) == ["1.5 in", None, "none", "VG 68"]


def test_a_question_that_is_put_again_counts_without_its_answer(client):
    choices = step(client, PUMP | {"arrangement": "single"}, ask="arrangement")["question"][
        "choices"
    ]
    for choice in choices:
        selection = recommender.select(PUMP | {"arrangement": choice["value"]})
        assert choice["remaining"] == selection.passing


def test_the_wizard_cannot_be_finished_without_what_a_selection_needs(client):
    assert step(client, PUMP | {"bore": None}, finish=True)["ranking"]["rows"]
    assert step(client, {"radial_load": 1, "axial_load": 0}, finish=True)["ranking"] is None


def test_the_lightest_is_shown_even_if_it_is_not_among_the_first(client):
    first, lightest = step(client, PUMP, finish=True, top=1)["ranking"]["rows"]
    assert (first["place"], first["lightest"]) == (1, False)
    assert (lightest["place"], lightest["lightest"]) == (None, True)
    assert lightest["designation"] == recommender.select(PUMP).lightest.designation


@pytest.mark.parametrize(
    "more",
    [
        {},
        {"position": "adjusted", "arrangement": "face-to-face"},
        {"temperature": 140, "precision": "P5"},
        {"arrangement": "tandem", "conditions": ["ammonia"]},
        {"bore": 38.1, "life": 500},
        {"axial_load": 0, "sealing": "closed"},
    ],
)
def test_the_calculation_that_a_row_opens_is_that_of_the_selection(client, more):
    """The page asks for it by the row's designation and arrangement."""
    ranked = recommender.select(PUMP | more, top=None).recommended
    assert ranked
    for row in ranked:
        application = PUMP | more | {"arrangement": row.arrangement}
        body = {"designation": row.designation, "application": application}
        opened = client.post("/v1/why", json=body).json()
        for name in ("designation", "verdict", "values", "findings"):
            assert opened[name] == row.model_dump(mode="json")[name]
