"""The functions for pipelines. The wall has R = 0.1 K/W, and q = dT/R."""

import json
from pathlib import Path

import pytest

import grader
from tests.course import classroom as c


def heat_rate(numbers):
    return f"{10 * int(numbers['wall']['dT'].split()[0])} W"


def test_everyone_in_a_class_of_several_batches_gets_the_marks_of_their_own_answers(course):
    course.assign("seed: autumn\nshow: solutions", problem="{id: wall, ask: [R, q]}")
    numbers = {f"s{n:03}": grader.numbers_for("hw.yaml", f"s{n:03}") for n in range(130)}
    # R is worth 1 point and q 2. Every second student leaves R blank, and every third has q wrong.
    c.hand_in(
        {
            student: {"R": "0.1 K/W" if n % 2 else "", "q": heat_rate(own) if n % 3 else "7 W"}
            for n, (student, own) in enumerate(numbers.items())
        }
    )
    graded = grader.grade("hw.yaml", "answers.json").students
    assert [each.points for each in graded] == [n % 2 + (2 if n % 3 else 0) for n in range(130)]
    assert {each.id: each.inputs for each in graded} == numbers
    keys = [each.worked["wall"][-1] for each in graded]
    assert keys == [heat_rate(own).replace(" ", ".0 ") for own in numbers.values()]


def test_one_student_is_marked_in_memory_as_grade_marks_them(course):
    course.assign("seed: autumn\nshow: solutions")
    before = c.snapshot()
    numbers = grader.numbers_for("hw.yaml", "0731")
    answers = {"R": "0.1", "q": heat_rate(numbers), "why": "No sources"}
    result = grader.mark_student("hw.yaml", {"wall": answers}, student="0731")
    assert c.snapshot() == before
    assert isinstance(result, grader.StudentResult)
    assert [answer.verdict for answer in result.answers] == ["missing_unit", "correct", "needs_review"]
    assert (result.points, result.pending, result.inputs) == (0.75 + 2, 1, numbers)
    c.hand_in({"0731": answers})
    course.grade()
    (graded,) = grader.load_results(c.OUT / "results.json").students
    assert (graded.answers, graded.worked, graded.page) == (result.answers, result.worked, result.page)


def test_a_loaded_assignment_follows_the_record(course):
    course.assign("seed: autumn")
    assignment = grader.load_assignment("hw.yaml")
    drawn = grader.numbers_for(assignment, "0731")
    course.assign("seed: spring")
    course.hand_out()
    (entry,) = [
        to for to in json.loads(Path("hw.issued.json").read_bytes())["students"] if to["id"] == "0731"
    ]
    assert (
        grader.numbers_for(assignment, "mei@example.edu")
        == {"wall": {"dT": entry["inputs"]["wall"]["dT"]}}
        != drawn
    )
    with pytest.raises(grader.GraderError, match="Did you mean '0731'"):
        grader.numbers_for(assignment, "731")


def test_without_a_seed_nobody_need_be_named_and_a_table_takes_a_list(course):
    c.edit(
        "problems/wall.yaml",
        "parts:\n",
        "parts:\n  qs: {kind: table, of: q, unit: W, sweep: dT, at: [1 K, 2 K]}\n",
    )
    result = grader.mark_student("hw.yaml", {"wall": {"qs": ["10 W", "20 W"], "q": "400 W", "R": None}})
    assert [answer.verdict for answer in result.answers] == [
        "correct",
        "correct",
        "blank",
        "correct",
        "blank",
    ]


@pytest.mark.parametrize(
    ("answers", "student", "cause"),
    [
        ({"wall": {"q": "400 W"}}, None, "Say whose to use"),
        ({"wall": {"q": "400 W"}}, 731, "is not text"),
        ({"wall": {"qq": "400 W"}}, "s1", "Did you mean 'wall.q'"),
        ({"wall": {"q": 400}}, "s1", "wall.q is not text"),
        ({"wall.q": "400 W"}, "s1", "wrong form"),
    ],
)
def test_what_cannot_be_marked_for_sure_is_refused(course, answers, student, cause):
    course.assign("seed: autumn")
    with pytest.raises(grader.GraderError, match=cause):
        grader.mark_student("hw.yaml", answers, student=student)


def test_grades_are_written_as_the_command_writes_them(course):
    course.assign(problem="{id: wall, ask: [R, q]}")
    c.hand_in({"000417": {"R": "0.1 K/W", "q": "400 W"}, "0731": {"q": "400 or 500 W"}})
    course.grade("--roster", "roster.csv")
    course.run("export", c.OUT / "results.json", "--to", "moodle", "--column", "HW", "--out", "command.csv")
    summary = grader.write_grades(grader.load_results(c.OUT / "results.json"), "moodle", "a.csv", column="HW")
    assert Path("a.csv").read_bytes() == Path("command.csv").read_bytes()
    assert [row["HW"] for row in c.rows("a.csv")] == ["3"]
    assert (summary.written, [line[:14] for line in summary.left_out]) == (1, ["Mei Tan (0731)"])


@pytest.mark.parametrize(
    ("to", "out", "cause"),
    [
        ("moodel", "a.csv", "Did you mean 'moodle'"),
        ("moodle", "a.xlsx", "not a workbook"),
        ("moodle", "a.csv", "pending"),
    ],
)
def test_an_export_that_cannot_be_made_writes_nothing(course, to, out, cause):
    course.grade()
    with pytest.raises(grader.GraderError, match=cause):
        grader.write_grades(c.OUT / "results.json", to, out)
    assert not Path(out).exists()


def test_a_released_results_file_loads():
    path = Path(__file__).parent / "format_1/results.json"
    points = [student["points"] for student in json.loads(path.read_bytes())["students"]]
    assert [student.points for student in grader.load_results(path).students] == points
