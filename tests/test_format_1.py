"""What users stored in format 1 must open whole, and give the same marks. Never rewrite these files.

By hand: student 007 was issued A = 4 m² and h = 10 W/(m²·K), so the flux is 500 W/m² and q is 2,000 W.
Student 008 has A = 3 m², uses the rough-wall method (550 W/m²), and counts both faces (3,300 W).
"""

import json
import shutil
from pathlib import Path

import pytest

from grader.web.app import create_app
from grader.web.server import open_site

LINK_OF_007 = "/s/AEThx3C2qao7jU2WScT2jy7nvpqsDbGS"
MARKS = {
    "007": [1, 2, 2, 1, 1, 1, 1, 0.5, 0.5, 1],
    "008": [1, 0.5, 1, 1, 0, None, 0, 0, 0, 0],
}


@pytest.fixture(autouse=True)
def stored_files(run, tmp_path):
    shutil.copytree(Path(__file__).with_name("format_1"), tmp_path, dirs_exist_ok=True)


def marks_in(path):
    students = json.loads(Path(path).read_bytes())["students"]
    return {student["id"]: [answer["points"] for answer in student["answers"]] for student in students}


def test_problem_assignment_record_and_overrides_give_the_same_marks(run):
    run("bank", "check", "problems")
    run("grade", "assignment.yaml", "answers.csv")
    assert marks_in("reports/kept/results.json") == marks_in("results.json") == MARKS


def test_the_seed_draws_the_numbers_that_were_issued(run):
    Path("kept.issued.json").unlink()
    run("grade", "assignment.yaml", "answers.csv")
    assert marks_in("reports/kept/results.json") == MARKS


def test_results_can_be_exported_and_regraded(run):
    assert "007,11" in run("export", "results.json", "--to", "moodle", "--out", "-").stdout
    Path("out").mkdir()
    shutil.copy("results.json", "out")
    assert (
        json.loads(run("grade", "assignment.yaml", "answers.csv", "--out", "out", "--json").stdout)["changes"]
        == []
    )


def test_the_sites_links_answers_and_counts_hold():
    with open_site(Path("assignment.yaml"), Path("roster.csv"), Path("results.json"), print) as site:
        client = create_app(site).test_client()
        assert "Just so." in client.get(LINK_OF_007).text
        page = client.get(f"{LINK_OF_007}?view=check").text
    assert 'value="500 W/m2"' in page
    assert "1 check left" in page
