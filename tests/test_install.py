"""The product works once installed away from the checkout, built-in bank and example class included."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).parent.parent


def call(*command, **options):
    finished = subprocess.run([str(word) for word in command], capture_output=True, text=True, **options)
    assert finished.returncode == 0, finished.stderr
    return finished.stdout


def wheel(folder):
    call(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, CHECKOUT)  # by way of the sdist
    return next(folder.glob("*.whl"))


def git_url(folder):
    if not shutil.which("git") or not (CHECKOUT / ".git").exists():
        pytest.skip("This is not a git checkout.")
    return f"git+{CHECKOUT.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_demo_and_grade(tmp_path, source):
    site, course = tmp_path / "site", tmp_path / "course"
    pip = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-build-isolation", "--no-index"]
    call(*pip, "--target", site, source(tmp_path))
    course.mkdir()
    there = {"cwd": course, "env": {**os.environ, "PYTHONPATH": str(site)}}
    assert call(sys.executable, "-c", "import grader; print(grader.__file__)", **there).startswith(str(site))

    assert "index.html" in call(site / "bin" / "grader", "demo", **there)
    (course / "a.yaml").write_text("format: 1\nid: a\nproblems: [{id: plastic-sheet-cooling, ask: [q]}]")
    (course / "a.csv").write_text("student,plastic-sheet-cooling.q\n007,0.437 kW\n")
    call(site / "bin" / "grader", "grade", "a.yaml", "a.csv", **there)
    (student,) = json.loads((course / "reports/a/results.json").read_bytes())["students"]
    assert (student["id"], student["points"]) == ("007", 1)


def test_a_run_that_looks_up_properties_prints_its_result_and_nothing_else():
    command = [sys.executable, "-m", "grader", "solve", "house-wall-parameter-study", "--json"]
    finished = subprocess.run(command, capture_output=True, text=True)
    assert (json.loads(finished.stdout)["format"], finished.stderr) == (1, "")
