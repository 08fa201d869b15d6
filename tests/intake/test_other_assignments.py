"""Work that names another assignment is never marked, though both may ask the same problem."""

import json
import shutil

import pytest

from grader import GraderError, grade
from tests.course import classroom as c
from tests.web.classroom import RIGHT, visiting, write_course


def save(path, student, **more):
    c.write(
        path, json.dumps({**more, "student": student, "answers": {"wall": {"R": "0.1 K/W", "q": "400 W"}}})
    )


@pytest.fixture
def two_parts(course):
    course.assign(problem="{id: wall, ask: [R, q]}")


@pytest.mark.usefixtures("two_parts")
@pytest.mark.parametrize("name", ["last-week_0731.json", "0731.json", "0731/last-week_0731 (1).json"])
def test_in_a_folder_it_holds_up_its_own_student_alone(course, name):
    save("in/hw_000417.json", "000417", grader_assignment=" hw ")
    save(f"in/{name}", "0731", grader_assignment="last-week")
    warning = course.grade("--roster", "roster.csv", file="in").stderr
    assert "This file was made for the assignment 'last-week', not 'hw'" in warning
    assert {id: (each["points"], each["pending"]) for id, each in c.students().items()} == {
        "000417": (3, 0),
        "0731": (0, 2),
    }


@pytest.mark.usefixtures("two_parts")
def test_alone_it_is_refused_but_a_lone_problem_checks_it(course):
    save("mine.json", "0731", grader_assignment="last-week")
    assert "made for the assignment 'last-week'" in course.refusal(file="mine.json")
    assert "made for the assignment" in course.run("check", "hw.yaml", "mine.json", status=1).stderr
    assert "2 correct" in course.run("check", "problems/wall.yaml", "mine.json").stdout


@pytest.mark.usefixtures("two_parts")
def test_another_programs_title_for_the_assignment_is_no_id(course):
    save("mine.json", "0731", assignment="Homework 3")
    course.grade(file="mine.json")
    assert c.students()["0731"]["points"] == 3


def test_the_quizs_own_package_is_no_download(course):
    for lms, package in (("moodle", "hw.mbz"), ("canvas", "hw.zip")):
        course.run("quiz", "hw.yaml", "--to", lms, "--out", package)
        assert "for an LMS to import" in course.refusal(file=package)


def test_the_sites_download_and_database_name_their_assignment(tmp_path):
    write_course(tmp_path)
    with visiting(tmp_path) as visitors:
        (tmp_path / "mine.json").write_bytes(visitors["007"].post(RIGHT, action="download").data)
    with visiting(tmp_path, collect=True) as visitors:
        visitors["007"].post(RIGHT, action="hand-in")
    resit = tmp_path / "resit.yaml"
    c.write(resit, (tmp_path / "hw.yaml").read_text("utf-8").replace("id: hw", "id: resit"))
    for work in ("mine.json", "hw.site.sqlite3"):
        assert grade(tmp_path / "hw.yaml", tmp_path / work).students[0].id == "007"
        with pytest.raises(GraderError, match="made for the assignment 'hw', not 'resit'"):
            grade(resit, tmp_path / work)
    renamed = shutil.copy(tmp_path / "hw.site.sqlite3", tmp_path / "resit.site.sqlite3")
    assert grade(resit, renamed).students[0].id == "007"
