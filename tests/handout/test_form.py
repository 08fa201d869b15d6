"""A made-up student types into their sheet in Chromium, saves a file, and that file is graded."""

import json
import re
from pathlib import Path

import pytest

from tests.course import classroom as c

HANDOUTS = Path("reports/hw-handouts")
# R = 0.1/(0.5 x 2) = 0.1 K/W, and q = 40/0.1 = 400 W. The option B has the letter A.
EVERY_KIND = """\
format: 1
id: slab
statement: A slab {{ L }} thick, of area {{ A }} and conductivity {{ k }}, has {{ dT }} across it.
inputs: {L: 0.1 m, A: 2 m^2, k: 0.5 W/(m*K), dT: 40 K, t: 0.2 m}
solver:
  R: L/(k*A)
  q: dT/R
  n: floor(q/(150 W))
parts:
  q: {ask: Heat rate, unit: W}
  n: {ask: Heaters of 150 W that it can carry, kind: integer}
  face: {ask: The hot face, kind: choice, options: [B, A, neither], answer: B}
  steady: {ask: The profile is straight, kind: true_false, answer: "true"}
  modes: {ask: Modes outside, kind: select, options: [conduction, convection, radiation], answer: [B, C]}
  R_of: {ask: Resistance, kind: expression, formula: L/(k*A), variables: {L: [1, 2], k: [1, 2], A: [1, 2]}}
  q_vs_dT: {ask: Heat rate, kind: table, of: q, unit: W, sweep: dT, at: [10 K, 20 K]}
  t: {ask: A thickness for 500 W at most, kind: design, unit: m, meets: [k*A*dT/t <= 500 W]}
  why: {ask: "Why?", kind: text}
"""
REFUSE_STORAGE = "Object.defineProperty(window, 'localStorage', {get() { throw new Error('denied'); }})"
LACKS_THE_MARKER = "() => { try { return !localStorage.getItem('marker'); } catch { return false; } }"


@pytest.fixture
def computer(browser, course):
    """One browser profile, which is held to no request and no complaint."""
    context, requests, complaints = browser.new_context(viewport={"width": 375, "height": 700}), [], []
    context.on("request", lambda request: requests.append(request.url))
    context.on("console", lambda message: complaints.append(message.text))
    context.on("weberror", lambda error: complaints.append(error.error))
    c.write("blank.html", "<p>This tab marks the profile's storage.")
    first_tab = context.new_page()
    first_tab.goto(Path("blank.html").resolve().as_uri())
    first_tab.evaluate("localStorage.setItem('marker', 'set')")
    yield context
    context.close()
    assert all(url.startswith(("file:", "data:")) for url in requests)
    assert complaints == []


def open_sheet(computer, student="0731", folder=HANDOUTS):
    """On a busy machine, Chromium gives about one file:// tab in 400 an empty storage of its own."""
    for _ in range(3):
        tab = computer.new_page()
        tab.goto((folder / "sheets" / f"{student}.html").resolve().as_uri())
        if not tab.evaluate(LACKS_THE_MARKER):
            return tab
        tab.close()
    pytest.fail("No tab has the profile's storage.")


def box(tab, name):
    return tab.locator(f'[name="{name}"]')


def save(tab):
    with tab.expect_download() as started:
        tab.click("#download")
    path = Path("returned", started.value.suggested_filename)
    started.value.save_as(path)
    return path


def test_every_kind_goes_from_sheet_to_file_to_marks(computer, course):
    c.write("problems/slab.yaml", EVERY_KIND)
    course.assign(problem="slab")
    course.hand_out()
    tab = open_sheet(computer)
    typed = {"q": "400 W", "n": "2", "R_of": "L/(k*A)", "q_vs_dT[1]": "100 W", "q_vs_dT[2]": "0.2 kW"}
    prose = 'It’s "steady" \\ </script>\nand k is constant'
    for name, text in (typed | {"t": "0.3 m", "why": prose}).items():
        box(tab, f"slab.{name}").fill(text)
    for label in ("A B", "True", "B convection", "C radiation"):
        tab.get_by_label(label, exact=True).check()
    tab.reload()
    assert tab.inner_text("#blanks") == "No answer is blank."
    assert tab.evaluate("document.documentElement.scrollWidth") <= 375
    assert save(tab).name == "hw_0731.json"
    assert course.grade(file="returned").stderr == ""
    *marked, why = c.students()["0731"]["answers"]
    assert [answer["verdict"] for answer in marked] == ["correct"] * 9
    assert why["typed"] == prose


def test_working_is_saved_and_its_slip_is_found(computer, course):
    course.hand_out()
    tab = open_sheet(computer, "000417")
    assert "wall.q" in tab.inner_text("main")  # for a class that hands in by name instead
    box(tab, "wall.q").fill("200 W")
    box(tab, "wall.working").fill("R = 0.2 K/W\nq = 40/0.2 = 200 W")
    path = save(tab)
    answers = {"R": "", "q": "200 W", "why": "", "working": "R = 0.2 K/W\nq = 40/0.2 = 200 W"}
    record = {
        "grader_assignment": "hw",
        "student": "000417",
        "name": "José Álvarez",
        "answers": {"wall": answers},
    }
    assert json.loads(path.read_bytes()) == record
    course.grade(file=path)
    assert c.answer("000417", "q")["slip_at"] == "R"
    assert c.answer("000417", "R")["verdict"] == "blank"


def test_blanks_are_counted_and_a_stale_file_is_pointed_out(computer, course):
    course.assign(problem="{id: wall, parts: {why: {void: true}}}")
    course.hand_out()
    tab = open_sheet(computer)
    assert tab.inner_text("#blanks") == "Still blank: 2 of 2, in 1(a), 1(b)"
    box(tab, "wall.R").fill("0.1 K/W")
    box(tab, "wall.q").fill("  ")
    assert tab.inner_text("#download") == "Save my answers, with 1 blank"
    assert save(tab).read_text(encoding="utf-8") == tab.input_value("#by-hand textarea")
    box(tab, "wall.q").fill("400 W")
    assert "Save again" in tab.inner_text("#saved")


def test_a_shared_computer_keeps_students_and_assignments_apart(computer, course):
    course.hand_out()
    c.edit("hw.yaml", "id: hw", "id: hw2")
    course.hand_out()
    sheets = [("0731", HANDOUTS), ("000417", HANDOUTS), ("0731", Path("reports/hw2-handouts"))]

    def kept():
        return [box(open_sheet(computer, *sheet), "wall.q").input_value() for sheet in sheets]

    def wait_until_stored(count):
        """Chromium passes a tab's storage on to the others in the background."""
        answers = "Object.keys(localStorage).filter((key) => key.startsWith('[')).length"
        computer.pages[0].wait_for_function(f"() => {answers} === {count}", polling=50)

    for number, sheet in enumerate(sheets):
        tab = open_sheet(computer, *sheet)
        assert box(tab, "wall.q").input_value() == ""
        box(tab, "wall.q").fill(f"{number} W")
        wait_until_stored(number + 1)
        tab.close()
    assert kept() == ["0 W", "1 W", "2 W"]
    tab = open_sheet(computer)
    tab.once("dialog", lambda dialog: dialog.dismiss())
    tab.click("#clear")
    assert box(tab, "wall.q").input_value() == "0 W"
    tab.once("dialog", lambda dialog: dialog.accept())
    tab.click("#clear")
    wait_until_stored(2)
    assert kept() == ["", "1 W", "2 W"]


def test_a_new_sheet_keeps_answers_only_where_its_numbers_are_the_same(computer, course):
    course.hand_out()
    box(open_sheet(computer), "wall.q").fill("400 W")
    c.edit("problems/wall.yaml", "ask: Heat rate", "ask: Rate of heat loss")
    course.hand_out()
    assert box(open_sheet(computer), "wall.q").input_value() == "400 W"
    c.edit("problems/wall.yaml", "L: 0.1 m", "L: 0.2 m")
    course.hand_out("--take-new", "wall.L")
    assert box(open_sheet(computer), "wall.q").input_value() == ""


def test_two_tabs_lose_nothing(computer, course):
    course.hand_out()
    first, second = open_sheet(computer), open_sheet(computer)
    box(first, "wall.R").fill("0.1 K/W")
    box(second, "wall.q").fill("400 W")
    first.get_by_text("Still blank: 1 of 3").wait_for()
    assert json.loads(save(first).read_bytes())["answers"]["wall"]["q"] == "400 W"


@pytest.mark.parametrize("refusal", [REFUSE_STORAGE, "Storage.prototype.setItem = () => { throw 'full'; }"])
def test_it_says_so_if_the_browser_keeps_nothing_and_still_saves(computer, course, refusal):
    course.hand_out()
    assert "will not keep" not in open_sheet(computer).inner_text("main")
    computer.add_init_script(refusal)
    tab = open_sheet(computer)
    assert "will not keep" in tab.inner_text("main")
    assert "keeps what you type" not in tab.inner_text("main")
    box(tab, "wall.q").fill("400 W")
    assert "400 W" in save(tab).read_text(encoding="utf-8")


def test_it_says_so_where_no_script_runs(browser, course):
    course.hand_out()
    with browser.new_context(java_script_enabled=False) as preview:
        tab = preview.new_page()
        tab.goto((HANDOUTS / "sheets/0731.html").resolve().as_uri())
        shown = tab.inner_text("main")
    assert "cannot keep or save answers" in shown
    assert "Save my answers" not in shown


def test_paper_shows_all_that_was_typed_and_no_buttons(computer, course):
    course.hand_out()
    tab = open_sheet(computer)
    working = "\n".join(f"line {number}" for number in range(30))
    box(tab, "wall.working").fill(working)
    tab.emulate_media(media="print")
    assert working in tab.inner_text("main")
    assert tab.locator(".line").last.evaluate("line => line.scrollHeight <= line.clientHeight")
    assert tab.locator("button:visible, textarea:visible, .notice:visible").count() == 0


def test_odd_ids_and_names_come_back_as_themselves(computer, course):
    ids = ["../x", "1", "2", '"><b>&amp;']
    c.write_rows("roster.csv", [{"student": id, "name": f"</script>{id}"} for id in ids])
    c.edit("hw.yaml", "id: hw", "id: hw-1")
    course.hand_out("--out", HANDOUTS)
    for path in (HANDOUTS / "sheets").iterdir():
        save(open_sheet(computer, path.stem))
    course.grade("--out", c.OUT, file="returned")
    assert set(c.students()) == set(ids)


def test_only_a_students_own_sheet_has_a_script_and_its_policy_allows_no_other(course):
    course.hand_out()
    assert not re.search("<(script|input|textarea)", (HANDOUTS / "all-sheets.html").read_text("utf-8"))
    policy = re.search(r'Policy" content="(.*?)"', (HANDOUTS / "sheets/0731.html").read_text("utf-8"))[1]
    assert re.fullmatch(r"default-src 'none';.*form-action 'none'; script-src 'sha256-[^' ]+'", policy)
