"""A letter must keep the meaning that it had when the student chose it."""

import json
from pathlib import Path

import pytest

from tests.course import classroom as c

PARTS = """\
  modes: {kind: select, options: [sun, wind, rain, hail], answer: [sun, rain], points: 2}
  most: {kind: choice, options: [up, down, across], answer: down}
"""
PROBLEM = "problems/wall.yaml"
SHOWINGS = {
    "handout": ["handout", "hw.yaml", "--roster", "roster.csv"],
    "quiz": ["quiz", "hw.yaml", "--to", "moodle", "--out", "hw.mbz"],
}
MOVES = [
    ("modes", "[sun, wind, rain, hail]", "[sun, rain, hail]"),
    ("modes", "[sun, wind, rain, hail]", "[fog, sun, wind, rain, hail]"),
    ("modes", "[sun, wind, rain, hail]", "[sun, rain, wind, hail]"),
    ("most", "[up, down, across]", "[down, across]"),
    ("most", "[up, down, across]", "[down, up, across]"),
]


@pytest.fixture(params=SHOWINGS.values(), ids=SHOWINGS)
def show(course, request):
    """Show the parts to the class, who then choose the right letters."""
    c.write(PROBLEM, c.WALL + PARTS)
    course.assign(problem="{id: wall, ask: [R, modes, most]}")
    course.run(*request.param)
    c.hand_in({"0731": {"R": "0.1 K/W", "modes": "A; C", "most": "B"}, "000417": {"R": "0.1 K/W"}})
    return request.param


def points(student):
    return {each["part"]: each["points"] for each in c.students()[student]["answers"]}


@pytest.mark.parametrize(("part", "old", "new"), MOVES)
def test_answers_to_moved_options_wait_until_the_order_is_back(course, show, part, old, new):
    c.edit(PROBLEM, old, new)
    warning = course.grade().stderr
    assert f"The options of wall.{part} have moved" in warning
    assert old.strip("[]").replace(",", ";") in warning
    assert points("0731") == {"R": 1, "modes": 2, "most": 1} | {part: None}
    assert points("000417")[part] == 0  # a blank means the same in any order
    c.edit(PROBLEM, new, old)
    course.grade()
    assert points("0731") == {"R": 1, "modes": 2, "most": 1}


@pytest.mark.parametrize(
    "new", ["[sun, a breeze, rain, hail]", "[sun, wind, rain]", "[sun, wind, rain, hail, fog]"]
)
def test_an_edit_that_moves_no_letter_changes_nothing(course, show, new):
    c.edit(PROBLEM, "[sun, wind, rain, hail]", new)
    assert "moved" not in course.grade().stderr
    assert points("0731")["modes"] == 2
    course.run(*show)


def test_moved_options_are_shown_only_once_they_are_taken(course, show):
    c.edit(PROBLEM, "[up, down, across]", "[down, up, across]")
    before = c.snapshot()
    assert "--take-new wall.most" in course.run(*show, status=1).stderr
    assert c.snapshot() == before
    course.run(*show, "--take-new", "wall.most")
    assert "moved" not in course.grade().stderr
    assert points("0731")["most"] == 0  # B is now `up`


def test_a_withdrawn_part_may_lose_an_option(course, show):
    c.edit(PROBLEM, "[up, down, across]", "[down, across]")
    course.assign(problem="{id: wall, ask: [R, modes, most], parts: {most: {void: true}}}")
    assert "moved" not in course.grade().stderr
    assert points("0731")["most"] == 1
    course.run(*show)


def test_a_record_from_before_options_were_kept_still_serves(course, show):
    record = json.loads(Path("hw.issued.json").read_bytes())
    del record["options"]
    c.write("hw.issued.json", json.dumps(record))
    course.grade()
    assert points("0731") == {"R": 1, "modes": 2, "most": 1}
