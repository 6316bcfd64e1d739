"""The page in headless Chromium."""

import shutil
import socket
import threading
from pathlib import Path
from urllib.parse import urlencode

import pytest
import uvicorn
from fastapi import FastAPI

import recommender
from recommender.interfaces.http import create_app
from recommender.model.resources import DATA
from recommender.model.wording import LANGUAGES, Wording

pytestmark = pytest.mark.system
playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "chrome")
PUMP = {"radial_load": "2 kN", "axial_load": "5 kN", "speed": "2900", "life": "10000", "bore": "40"}
SCRIPT = "<script>document.title='run'</script><img src=x>"
PARTS = f"Item,Description,Arrangement\n1,{SCRIPT} 7308 BE.MP,back-to-back\n2,QJ 308 MPA,\n"
UPLOAD = {"name": "<b>parts.csv", "mimeType": "text/csv", "buffer": PARTS.encode()}


@pytest.fixture(scope="module")
def site():
    """The app under a prefix of another, where an address that is not relative would fail."""
    shop = FastAPI()
    shop.mount("/tools/bearings", create_app())
    server = uvicorn.Server(uvicorn.Config(shop, log_level="warning"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        yield f"http://127.0.0.1:{listener.getsockname()[1]}/tools/bearings/"
        server.should_exit = True
        thread.join()


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, BROWSERS)), None)
    assert path, "these tests need Chromium on the PATH"
    expect.set_options(timeout=20_000)
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser):
    with browser.new_context() as context:
        yield context.new_page()


@pytest.fixture
def visit(page, site):
    """Opens a link. Afterwards there must have been no error and no request to anywhere else."""
    errors, requests = [], []
    page.on("pageerror", lambda error: errors.append(str(error)))
    page.on("console", lambda entry: entry.type == "error" and errors.append(entry.text))
    page.on("request", lambda request: requests.append(request.url))

    def open_link(**state):
        page.goto("about:blank")
        page.goto(f"{site}#{urlencode(state)}")
        page.locator("main h2").wait_for()

    yield open_link
    # The browser logs a refused answer too, which the page shows and is no fault of it.
    assert [error for error in errors if "status of 422" not in error] == []
    assert [url for url in requests if not url.removeprefix("blob:").startswith(site)] == []


def question(page, field):
    return page.locator(f"form[data-field={field}]")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def tab_to(page, text):
    for _ in range(40):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.textContent") == text:
            return
    pytest.fail(f"{text} cannot be reached by keyboard")


def test_the_wizard_leads_to_the_selection_by_keyboard(page, visit):
    visit()
    tab_to(page, "Skip to the content")
    page.keyboard.press("Enter")
    answers = {}
    while (step := recommender.next_question(answers)).question:
        field = step.question.field
        expect(question(page, field)).to_be_visible()
        expect(page.locator("#remaining")).to_have_text(f"{step.remaining:,}")
        answers[field] = PUMP.get(field)
        if field in PUMP:
            page.keyboard.type(PUMP[field])
        elif field == "arrangement":
            expect(page.locator(".choice svg")).to_have_count(5)
            answers[field] = "back-to-back"
            for _ in ("single", "tandem", "back-to-back"):
                page.keyboard.press("ArrowDown")
        else:
            tab_to(page, "Don’t know")
        page.keyboard.press("Enter")

    rows = page.locator(".ranking summary")
    expect(rows).to_contain_text([a.designation for a in step.selection.recommended])
    expect(rows.filter(has_text="lightest")).to_contain_text(step.selection.lightest.designation)
    expect(page.locator("#chart svg")).to_be_visible()
    expect(page.get_by_role("heading", name="Bearings that pass")).to_be_focused()
    rows.filter(has_text="7308 BECB.MP").press("Enter")
    # P = 0.57 · 2000 + 0.93 · 5000 for a pair of 40° bearings.
    expect(page.locator(".ranking .report")).to_contain_text("5,790 N")


def test_answers_can_be_taken_back_changed_added_and_shared(page, visit):
    visit(**PUMP)
    press(page, "Back")
    expect(question(page, "bore").locator("input")).to_have_value("40")
    page.go_back()
    press(page, "Change speed: 2,900 r/min")
    question(page, "speed").locator("input").fill("1450")
    press(page, "Apply")
    expect(page.locator(".given")).to_contain_text("1,450 r/min")
    page.get_by_label("Add a requirement").select_option("families")
    press(page, "Add")
    page.get_by_label("four-point ball").check()
    press(page, "Apply")
    press(page, "Show the result now")
    page.locator(".ranking").wait_for()
    page.reload()
    selection = recommender.select(PUMP | {"speed": 1450, "families": ["four-point"]})
    expect(page.locator(".ranking strong")).to_have_text(
        [f"NKE {a.designation}" for a in selection.recommended]
    )


def test_a_bad_answer_is_refused_where_it_was_typed(page, visit):
    visit()
    page.locator("#answer").fill(SCRIPT)
    press(page, "Continue")
    expect(page.locator("#problem")).to_contain_text(f'radial load: "{SCRIPT}" is not a number')
    expect(page.locator("#answer")).to_be_focused()


def test_a_bad_link_can_be_mended(page, visit):
    visit(**PUMP, lang="xx", **{SCRIPT: 1})
    expect(page.locator("main .problem")).to_contain_text("unknown name")
    press(page, f"Remove {SCRIPT}")
    expect(page.locator("main form")).to_be_visible()


@pytest.mark.parametrize(("typed", "shown"), [("1 1/2", "38.1 mm"), ("40 mm", "40 mm")])
def test_a_bare_number_is_in_the_unit_that_stands_beside_it(page, visit, typed, shown):
    visit(units="inch", ask="bore")
    page.locator("#answer").fill(typed)
    press(page, "Apply")
    page.locator(".given").wait_for()
    page.get_by_label("Units").select_option("metric")
    expect(page.locator(".given b")).to_have_text(shown)


def test_a_metric_answer_keeps_its_unit_when_it_is_edited_in_inches(page, visit):
    visit(bore=40, units="inch", ask="bore")
    expect(page.locator("#answer")).to_have_value("40 mm")


def test_a_duty_cycle_replaces_the_load_case(page, visit):
    visit(**PUMP, ask="duty", finish=1)
    for index, typed in enumerate(["80", "1450", "2 kN", "3 kN", "20", "2900", "1000", "3000"]):
        page.locator(".duty input").nth(index).fill(typed)
    press(page, "Apply")
    expect(page.locator(".given b")).to_have_text(["10,000 h", "40 mm", "steps: 2"])
    expect(page.locator(".ranking")).to_be_visible()


def test_a_relaxation_is_applied_with_one_click(page, visit):
    visit(**PUMP, sealing="seals", conditions='["insulated"]', max_width=10, finish=1)
    expect(page.locator("#remaining")).to_have_text("0")
    expect(page.locator(".notice")).to_contain_text("No bearing")
    press(page, "Apply")
    expect(page.locator(".ranking")).to_be_visible()


def test_why_not_gives_the_reason_a_note_and_a_remedy_that_passes(page, visit):
    visit(**PUMP, arrangement="back-to-back")
    press(page, "Why not this one?")
    page.get_by_label("Designation").fill("7308be.mp")
    page.keyboard.press("Enter")
    report = page.locator("#why-result .report")
    expect(report).to_contain_text("pairing.standard-design")
    page.get_by_label("Note for a customer").check()
    expect(report).to_contain_text(Wording().text("customer.greeting"))
    press(page, "Try it")
    expect(report.locator("h1")).to_contain_text("7308 BECB.MP: passes")


def test_a_chosen_file_is_audited_and_its_text_stays_text(page, visit):
    visit(view="audit")
    page.locator("#file").set_input_files(UPLOAD)
    report = page.locator("#audit-result .report")
    expect(report).to_contain_text(f"{SCRIPT} 7308 BE.MP: rejected")
    expect(report.locator("script, img, b")).to_have_count(0)
    with page.expect_download() as download:
        press(page, "CSV")
    assert "QJ 308 MPA" in Path(download.value.path()).read_text(encoding="utf-8")


def test_a_file_can_be_dropped_anywhere(page, visit):
    visit()
    carrying = """text => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], "parts.csv"));
        return transfer;
    }"""
    page.dispatch_event("header", "drop", {"dataTransfer": page.evaluate_handle(carrying, PARTS)})
    expect(page.locator("#audit-result")).to_contain_text("QJ 308 MPA")


@pytest.mark.parametrize("lang", [n for n in LANGUAGES if (DATA / "explanations" / n).is_dir()])
def test_every_view_fits_a_phone(page, visit, lang):
    def fits(selector):
        page.locator(selector).first.wait_for()
        return page.evaluate("document.documentElement.scrollWidth") <= 360

    page.set_viewport_size({"width": 360, "height": 740})
    for field in ("speed", "arrangement", "conditions", "cleanliness", "duty"):
        visit(**PUMP, lang=lang, ask=field)
        expect(page.locator("#prompt")).to_have_text(Wording(lang).text(f"fields.{field}.prompt"))
        assert fits("main form")
    expect(page).to_have_title(Wording(lang).text("web.title"))
    visit(**PUMP, lang=lang, finish=1)
    page.locator(".ranking summary").first.click()
    page.locator(".whole summary").click()
    assert fits(".ranking .report") and fits(".whole .report")
    visit(**PUMP, lang=lang, view="why", designation="7208 BE.MP")
    assert fits(".remedies")
    visit(lang=lang, view="audit")
    page.locator("#file").set_input_files(UPLOAD)
    assert fits(".report")
