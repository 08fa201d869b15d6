"""What version 1.1 added to the stored files must open whole, and give the same marks. Never rewrite them.

By hand, with A/L = 0.1 m and the cold end at 30 °C. Everyone has 1 point for the part that was withdrawn.
- 007 handed in on the site, a day late, which costs 1 of 10. Copper at 90 °C gives T_1 = 90 - 60/3 = 70 °C,
  T_a = 30 + 0.375 × 60 = 52.5 °C and q = 400 × 0.1 × 60 = 2,400 W. A rod of 0.5 m passes 480 W.
- 008 saved a sheet, and has 1 point by adjustment. Aluminium at 150 °C gives T_1 = 110 °C. Their R is a slip
  and their q follows from it, so one step of two is done, and q earns 2 × 0.5 × 1/2.
- 009 took the quiz within an extension, and drew copper at 150 °C: q = 400 × 0.1 × 120 = 4,800 W.
"""

import json
import shutil
from pathlib import Path

import pytest

import grader
from grader.web.app import create_app
from grader.web.server import open_site
from tests.course.classroom import edit

HAND_INS = ("later.site.sqlite3", "sheet-008.json", "quiz-responses.csv")
LINK_OF_007 = "/s/UquCbHGwTzr7od_oYk4TSLz_CYl6jk9L"
MARKS = {
    "007": ([1, 1, 2, 1, 1, 1, 2], 8),
    "008": ([1, 0, 0.5, 0, 0, 1, 0], 3.5),
    "009": ([0, 0, 2, 0, 0, 1, 0], 3),
}


@pytest.fixture(autouse=True)
def stored_files(run, tmp_path):
    shutil.copytree(Path(__file__).parent / "format_1/added_in_1_1", tmp_path, dirs_exist_ok=True)


def marks_in(results):
    return {each.id: ([answer.points for answer in each.answers], each.points) for each in results.students}


def test_hand_ins_of_each_kind_give_the_same_marks(run):
    run("bank", "check", "problems")
    assert marks_in(grader.grade("assignment.yaml", HAND_INS)) == MARKS


def test_a_record_with_options_and_a_sheet_with_its_assignment_are_heeded():
    shutil.copytree("with_optional_keys", ".", dirs_exist_ok=True)
    assert marks_in(grader.grade("assignment.yaml", HAND_INS)) == MARKS
    edit("problems/rod.yaml", "[conduction, convection,", "[convection, conduction,")
    assert any("rod.modes have moved" in each for each in grader.grade("assignment.yaml", HAND_INS).warnings)
    edit("assignment.yaml", "id: later", "id: other")
    with pytest.raises(grader.GraderError, match="made for the assignment 'later'"):
        grader.grade("assignment.yaml", "sheet-008.json")


def test_results_keep_times_adjustments_working_and_marches():
    results = grader.load_results("results.json")
    late, slipped, extended = results.students
    assert marks_in(results) == MARKS
    assert late.submitted == "2026-10-13T12:00:00+02:00"
    assert [(each.kind, each.points) for each in late.adjustments] == [("late", -1)]
    assert late.marches["rod.history"][-1][:2] == ("2", "52.50 °C")
    assert [line.mark for line in slipped.answers[2].working] == ["slip", "follows"]
    assert (extended.section, extended.due) == ("B", "2026-10-20T12:00:00+02:00")


def test_a_regrade_finds_no_change(run):
    Path("out").mkdir()
    shutil.copy("results.json", "out")
    summary = json.loads(run("grade", "assignment.yaml", *HAND_INS, "--out", "out", "--json").stdout)
    assert summary["changes"] == []


def test_the_history_remembers_that_a_hand_mark_was_2_of_3():
    assignment = Path("assignment.yaml")
    assignment.write_text(assignment.read_text().replace("points: 3", "points: 6"))
    assert grader.grade(assignment, HAND_INS).students[0].answers[-1].points == 4


def test_the_seed_draws_the_same_numbers_and_sets(run):
    def recorded():
        record = json.loads(Path("later.issued.json").read_bytes())
        return [student["inputs"] for student in record["students"]], record["quiz_sets"]

    stored = recorded()
    for name in ("later.issued.json", "later.history.json"):
        Path(name).unlink()
    run("handout", "assignment.yaml", "--roster", "roster.csv")
    run("quiz", "assignment.yaml", "--to", "moodle", "--out", "later.mbz", "--variants", "2")
    assert recorded() == stored


def test_the_site_still_shows_the_receipt():
    with open_site(Path("assignment.yaml"), Path("roster.csv"), None, print, collect=True) as site:
        receipt = create_app(site).test_client().get(f"{LINK_OF_007}?receipt=1").text
    assert "13 Oct 2026, 12:00" in receipt
    assert "2.4 kW" in receipt
