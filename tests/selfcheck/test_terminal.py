"""How `grader check` fits a terminal, what it counts, and what it leaves out under fresh numbers."""

import json
import os
import subprocess
import sys

import pytest

from grader.files.wrapping import wrapped
from tests.making import write_problem
from tests.web.classroom import SECRETS, write_course

# Only the default, 20 K, gives one of the options: q = 240 W.
WALL = """
    inputs: {UA: 12 W/K, dT: {value: 20 K, vary: {from: 50 K, to: 90 K, step: 1 K}}}
    solver: {q: UA*dT}
    parts:
      q: {unit: W}
      nearest: {kind: choice, of: q, options: [120 W, 240 W]}
      UA_picked: {kind: choice, of: UA, options: [12 W/K, 24 W/K], extra: true}
"""


@pytest.fixture(autouse=True)
def course(tmp_path):
    return write_course(tmp_path)


def test_a_file_has_its_blank_and_unreadable_parts_named(run, tmp_path):
    answers = {"h": "149 W/m2K", "q": "", "fins": "some", "regime": "-", "sweep[1]": "6,109 W", "why": "So."}
    (tmp_path / "mine.json").write_text(json.dumps({"student": "007", "answers": {"plate": answers}}))
    assert run("check", "hw.yaml", "mine.json", status=1).stdout.endswith(
        "Left blank: q, regime, claim, mean, sweep[2].\n"
        "Could not be read: fins, sweep[1].\n"
        "Answered 4 of 9; 1 correct.\n"
    )
    blank = json.loads(run("check", "hw.yaml", "mine.json", "--json", status=1).stdout)["blank"]
    assert blank == ["plate.q", "plate.regime", "plate.claim", "plate.mean", "plate.sweep[2]"]


@pytest.mark.parametrize("columns", [40, 80])
def test_no_line_is_wider_than_the_terminal(run, monkeypatch, columns):
    monkeypatch.setenv("COLUMNS", str(columns))
    said = run("check", "plastic-sheet-cooling", "--reveal", input="?\n218 W\n\n", status=1).stdout
    assert columns - 10 < max(map(len, said.splitlines())) <= columns


def test_a_number_stays_with_its_unit_where_that_fits(monkeypatch):
    monkeypatch.setenv("COLUMNS", "24")
    assert wrapped("  The air flows at 3.25 m/s.") == ["  The air flows at", "  3.25 m/s."]
    assert wrapped("10 20 30 40 50 60 70 80 90 100") == ["10 20 30 40 50 60 70 80", "90 100"]


@pytest.mark.parametrize("word", ["quit", "QUIT", "exit", "quit()"])
def test_quit_ends_the_dialogue(run, word):
    said = run("check", "hw.yaml", input=f"149 W/m2K\n{word}\n7\n").stdout
    assert said.endswith("Answered 1 of 9; 1 correct.\n")
    assert "How many fins" not in said


@pytest.mark.parametrize("word", ["hint", "?", "??", "Help!"])
def test_asking_for_help_is_no_answer_and_gives_no_key(run, word):
    result = run("check", "hw.yaml", "--json", input=f"{word}\nskip\n9160 W\n{word}\n", status=1)
    assert [answer["typed"] for answer in json.loads(result.stdout)["answers"]] == ["9160 W"]
    assert "A number with a unit, such as W/(m²·K)" in result.stderr
    assert result.stderr.count("Both faces") == 2
    assert not SECRETS.search(result.output)


def test_an_option_outranks_a_command(run, tmp_path):
    write_problem(tmp_path, "parts: {hottest: {kind: choice, options: [inlet, exit], answer: exit}}")
    assert "1 correct" in run("check", "p.yaml", input="exit\n").stdout


def test_the_arrow_keys_edit_the_line(course):
    pty = pytest.importorskip("pty")
    pytest.importorskip("readline")
    keyboard, terminal = pty.openpty()
    command = [sys.executable, "-m", "grader", "check", str(course)]
    environment = os.environ | {"TERM": "xterm", "INPUTRC": os.devnull}
    with subprocess.Popen(command, stdin=terminal, stdout=terminal, env=environment) as process:
        os.close(terminal)
        try:
            read_until(keyboard, b"h = ")
            os.write(keyboard, b"19 W/m2K" + b"\x1b[D" * 7 + b"4\n")
            assert b"Correct. Read as 149 W" in read_until(keyboard, b"q = ", b"Try again")
        finally:
            process.kill()
            os.close(keyboard)


def read_until(descriptor, *endings):
    shown = b""
    while not any(ending in shown for ending in endings):
        shown += os.read(descriptor, 4096)
    return shown


def test_fixed_options_are_left_out_under_fresh_numbers(run, tmp_path):
    write_problem(tmp_path, WALL)
    result = run("check", "p.yaml", "--practice", "--reveal", input="1 W\n\n", status=1)
    assert "asked without nearest" in result.stderr
    assert "nearest" not in result.stdout
    assert "UA_picked: A" in result.stdout  # which does not depend on what varies
    assert "nearest: B" in run("check", "p.yaml", "q=240 W", "--reveal").stdout


def test_a_problem_with_only_fixed_options_keeps_its_numbers(run, tmp_path):
    write_problem(tmp_path, WALL.replace("q: {unit: W}", "q: {unit: W, extra: true}"))
    result = run("check", "p.yaml", "--practice", "--json", input="B\n")
    assert json.loads(result.stdout)["inputs"] == {"p": {"dT": "20 K"}}
    assert "keeps its usual numbers" in result.stderr


def test_a_students_own_numbers_reveal_no_fixed_option(run, tmp_path):
    write_problem(tmp_path / "bank", WALL, "wall")
    (tmp_path / "hw.yaml").write_text(
        "format: 1\nid: hw\nbank: [bank]\nseed: s\nproblems: [{id: wall, ask: [q]}]"
    )
    said = run("check", "hw.yaml", "q=1 W", "--student", "007", "--reveal", status=1).stdout
    assert ("Answers" in said, "nearest" in said) == (True, False)


@pytest.mark.parametrize(("answers", "loads_readers"), [("h=149 W/m2K", False), ("mine.json", True)])
def test_the_readers_of_files_are_loaded_only_for_a_file(tmp_path, answers, loads_readers):
    (tmp_path / "mine.json").write_text(json.dumps({"answers": {"plate": {"h": "149 W/m2K"}}}))
    program = (
        "import atexit, sys; from grader.cli import main; "
        "atexit.register(lambda: print('grader.intake.layouts' in sys.modules)); main()"
    )
    command = [sys.executable, "-c", program, "check", "hw.yaml", answers, "--student", "007"]
    said = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8").stdout
    assert "Read as 149" in said
    assert said.endswith(f"{loads_readers}\n")
