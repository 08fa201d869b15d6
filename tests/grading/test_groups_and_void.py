"""Groups, sections, withdrawn parts and an assignment's own inputs. The wall has q = dT/(0.1 K/W)."""

import json
from pathlib import Path

import pytest

from tests.course import classroom as c

ROSTER = """\
student,name,group,section
a1,Ann Example,Red,A
a2,Ben Example,Red,B
b1,Cy Example,Blue,B
c1,Di Example,,B
"""


def issued():
    entries = json.loads(Path("hw.issued.json").read_bytes())["students"]
    return {to["id"]: int(to["inputs"]["wall"]["dT"].split()[0]) for to in entries}


def points():
    return {id: student["points"] for id, student in c.students().items()}


@pytest.fixture
def groups(course):
    course.assign("seed: autumn\nrules: {groups: true}", "{id: wall, ask: [q]}")
    c.write("roster.csv", ROSTER)
    return course


@pytest.mark.parametrize("with_record", [True, False])
def test_a_group_has_one_set_of_numbers_one_hand_in_and_one_mark(groups, with_record):
    groups.hand_out()
    dT = issued()
    assert dT["a1"] == dT["a2"] != dT["b1"]
    c.hand_in({"a2": {"q": f"{10 * dT['a1']} W"}})
    if not with_record:
        Path("hw.issued.json").unlink()
    summary = groups.summary(*([] if with_record else ["--roster", "roster.csv"]))
    assert (points(), summary["missing"]) == ({"a1": 2, "a2": 2}, ["b1", "c1"])


def test_one_who_joins_a_group_gets_its_numbers(groups):
    groups.hand_out()
    c.edit("problems/wall.yaml", "to: 99 K", "to: 12 K")
    c.write("roster.csv", ROSTER + "a3,Ed Example,Red,A\n")
    groups.hand_out()
    assert issued()["a3"] == issued()["a1"] > 12


def test_one_who_changes_group_is_marked_on_the_numbers_of_whoever_handed_in(groups):
    groups.hand_out()
    c.edit("roster.csv", "Blue", "Red")
    c.hand_in({"a1": {"q": f"{10 * issued()['a1']} W"}})
    groups.grade("--roster", "roster.csv")
    assert points() == {"a1": 2, "a2": 2, "b1": 2}


def test_members_hand_ins_are_attempts_and_a_mark_or_extension_for_one_is_for_all(groups):
    due = "due: 2026-10-12\ntimezone: UTC\nlate: {per_day: 50%}\n"
    groups.assign(due + "rules: {groups: true}", "{id: wall, ask: [q]}")
    c.write("a.csv", "student,submitted,wall.q\na1,2026-10-11 10:00,7 W\na2,2026-10-13 10:00,400 or 500 W\n")
    c.write(c.OVERRIDES, c.HEADINGS + "a2,wall,q,2,,400 or 500 W\n")
    groups.grade("--roster", "roster.csv", file="a.csv")
    assert points() == {"a1": 1, "a2": 1}
    c.write("hw.exceptions.csv", "student,due,adjust\na1,2026-10-13,\na2,,-0.5\n")
    groups.grade("--roster", "roster.csv", file="a.csv")
    assert points() == {"a1": 2, "a2": 1.5}


def test_groups_without_any_group_are_reported(groups):
    assert "nobody is in a group" in groups.grade().stderr


def test_sections_go_last_in_the_table_and_are_compared_on_the_class_page(course):
    course.assign(problem="{id: wall, ask: [q]}")
    c.write("roster.csv", ROSTER)
    c.hand_in({"a1": {"q": "400 W"}, "a2": {"q": "400 W"}, "b1": {"q": "7 W"}})
    course.grade("--roster", "roster.csv")
    table = c.rows(c.OUT / "grades.csv")
    assert list(table[0])[-2:] == ["wall.q", "section"]
    assert [row["section"] for row in table] == ["A", "B", "B", "B"]
    page = "".join((c.OUT / "index.html").read_text(encoding="utf-8").split())
    assert "<bdi>B</bdi></th><td>2</td><td>1</td><td>1</td><td>0</td><td>2</td>" in page


def test_a_withdrawn_part_gives_its_points_to_all_who_handed_in(course):
    course.assign(problem="{id: wall, ask: [R, q]}")
    c.write("roster.csv", ROSTER)
    c.hand_in({"a1": {"R": "0.1 K/W", "q": "400 or 500 W"}, "a2": {"R": "0.1 K/W"}, "b1": {"q": "7 W"}})
    c.write(c.OVERRIDES, c.HEADINGS + "b1,wall,q,1,,\n")
    course.grade("--roster", "roster.csv")
    course.assign(problem="{id: wall, ask: [R, q], parts: {q: {void: true}}}")
    summary = course.summary("--roster", "roster.csv")
    assert (points(), summary["pending"], summary["missing"]) == ({"a1": 3, "a2": 3, "b1": 2}, 0, ["c1"])
    assert {reason for change in summary["changes"] for reason in change["reasons"]} == {"withdrawn"}
    assert "This part was withdrawn" in c.page("b1")
    assert "Incorrect" not in c.page("b1")


@pytest.mark.parametrize(("void", "is_warned"), [("false", True), ("true", False)])
def test_a_part_that_no_file_has_is_missed_unless_it_is_withdrawn(course, void, is_warned):
    course.assign(problem=f"{{id: wall, ask: [R, q], parts: {{q: {{void: {void}}}}}}}")
    c.hand_in({"a1": {"R": "0.1 K/W"}})
    assert ("No file has a column or a row" in course.grade().stderr) == is_warned


def test_an_assignment_gives_a_built_in_problem_its_own_inputs(course):
    """Re = V D / nu, so doubling the diameter doubles it."""
    from grader import solve

    usual = solve("windy-power-line")
    entry = f"{{id: windy-power-line, ask: [Re], inputs: {{D: {2 * usual['D']} m}}}}"
    course.assign(problem=entry)
    c.write("a.csv", f"student,windy-power-line.Re\nnew,{2 * usual['Re']:.4g}\nold,{usual['Re']:.4g}\n")
    course.grade(file="a.csv")
    assert points()["old"] == 0 < points()["new"]
    course.assign(problem="{id: windy-power-line, inputs: {D: 8 kg}}")
    assert "hw.yaml, line 4" in course.refusal(file="a.csv")


def test_one_who_changes_group_and_sends_its_answers_costs_it_nothing(groups):
    groups.hand_out()
    c.edit("roster.csv", "Blue", "Red")
    assert "The members of 'Red' have different numbers" in groups.hand_out().stderr
    c.hand_in({"b1": {"q": f"{10 * issued()['a1']} W"}})
    assert groups.summary()["pending"] == 3


@pytest.mark.parametrize("answers", [{"b1": {"q": "7 W"}}, {"a1": {"q": "7 W"}}])
def test_a_mark_reaches_the_whole_group_with_or_without_a_hand_in(groups, answers):
    c.hand_in(answers)
    c.write(c.OVERRIDES, c.HEADINGS + "a1,wall,q,,See me,\na2,wall,q,2,,\n")
    groups.grade("--roster", "roster.csv")
    assert (points()["a1"], points()["a2"], c.answer("a1", "q")["comment"]) == (2, 2, "See me")


@pytest.mark.parametrize(("second", "third", "doubted"), [("1", 0, ["a3"]), ('"2,0"', 2, [])])
def test_marks_that_disagree_are_not_shared_with_a_third_member(course, second, third, doubted):
    course.assign("rules: {groups: true}", "{id: wall, ask: [q]}")
    c.write("roster.csv", "student,group\na1,Red\na2,Red\na3,Red\n")
    c.hand_in({"a1": {"q": "7 W"}})
    c.write(c.OVERRIDES, c.HEADINGS + f"a1,wall,q,2,,\na2,wall,q,{second},,\n")
    summary = course.summary("--roster", "roster.csv")
    assert (points()["a3"], summary["doubted"]) == (third, doubted)


def test_a_groups_name_may_be_spelt_loosely_and_unassigned_is_no_group(course):
    course.assign("rules: {groups: true}", "{id: wall, ask: [q]}")
    c.write("roster.csv", "student,group\na1,Team 1\na2,team1\nb1,Unassigned\nb2,Unassigned\n")
    c.hand_in({"a2": {"q": "400 W"}, "b1": {"q": "400 W"}})
    assert course.summary("--roster", "roster.csv")["missing"] == ["b2"]
    assert points() == {"a1": 2, "a2": 2, "b1": 2}


def test_a_group_from_the_download_shares_an_extension_and_so_its_last_attempt(course):
    course.assign("due: 2026-10-12\ntimezone: UTC\nrules: {groups: true}", "{id: wall, ask: [q]}")
    c.write(
        "a.csv",
        "student,group,submitted,wall.q\na1,Red,2026-10-12 10:00,400 W\na2,red,2026-10-14 10:00,7 W\n",
    )
    c.write("hw.exceptions.csv", "student,due\na1,2026-10-15\n")
    course.grade(file="a.csv")
    assert points() == {"a1": 0, "a2": 0}
