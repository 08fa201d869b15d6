"""The two scripts in docs/lms.md, run as Gradescope would run them."""

import json
import os
import re
import shutil
import subprocess
import sysconfig
from pathlib import Path

import pytest

from tests.export.course import INES, TOMAS

DOCS = Path(__file__).parents[2] / "docs" / "lms.md"
SCRIPTS = sysconfig.get_path("scripts")
ASSIGNMENT = """format: 1
id: hw5
title: Wires
problems:
  - {id: windy-power-line, ask: [T_s], parts: {T_s: {points: 3}}}
"""
# Right, as the problem's source prints it, in a file that claims to be Tomáš's.
ANSWERS = f"student,problem,part,answer\n{TOMAS.id},windy-power-line,T_s,11.8 °C\n"

pytestmark = pytest.mark.skipif(not shutil.which("bash"), reason="The scripts need Bash.")


@pytest.fixture
def autograder(tmp_path):
    assert shutil.which("grader", path=SCRIPTS), "Install the project, or setup.sh would try to."
    for folder in ("source", "submission", "results"):
        (tmp_path / folder).mkdir()
    scripts = re.findall(r"`(\S+)`:\n\n```bash\n(.*?)```", DOCS.read_text("utf-8"), re.DOTALL)
    roster = "student,email\n" + "".join(f"{p.id},{p.email}\n" for p in (INES, TOMAS))
    for name, text in [*scripts, ("assignment.yaml", ASSIGNMENT), ("roster.csv", roster)]:
        (tmp_path / "source" / name).write_text(text, "utf-8")
        (tmp_path / "source" / name).chmod(0o755)
    return tmp_path


def run_script(root, name):
    environment = os.environ | {"AUTOGRADER_ROOT": str(root), "PATH": SCRIPTS + os.pathsep + os.defpath}
    return subprocess.run([root / "source" / name], env=environment, capture_output=True, text=True)


def submit(root, users, name="my answers.csv", text=ANSWERS):
    (root / "submission" / name).write_text(text, "utf-8")
    metadata = {"users": [{"email": user.email, "name": user.name} for user in users]}
    (root / "submission_metadata.json").write_text(json.dumps(metadata))
    return run_script(root, "run_autograder")


def test_the_scripts_grade_a_submission_as_its_real_owner_s(autograder):
    assert run_script(autograder, "setup.sh").returncode == 0
    finished = submit(autograder, [INES])
    assert finished.returncode == 0, finished.stderr
    assert json.loads((autograder / "results" / "results.json").read_bytes())["score"] == 3
    graded = json.loads((autograder / "graded" / "results.json").read_bytes())
    assert [student["id"] for student in graded["students"]] == [INES.id]


def test_a_group_gets_no_score(autograder):
    assert "no one owner" in submit(autograder, [INES, TOMAS]).stderr
    assert not (autograder / "results" / "results.json").exists()


def test_a_file_that_cannot_be_read_gets_no_score(autograder):
    assert "scan.pdf" in submit(autograder, [INES], "scan.pdf", "%PDF-1.7").stderr
    assert not (autograder / "results" / "results.json").exists()
