"""Each cure in docs/what-to-do.md does what the page says, on the course that `grader init` writes."""

import json
import re
import shlex
from pathlib import Path

import pytest

from tests.course.classroom import edit, write

PAGE = (Path(__file__).parent.parent / "docs/what-to-do.md").read_text(encoding="utf-8")
GRADE = ["grade", "assignment.yaml", "answers.csv", "--roster", "roster.csv"]
HAND_OUT = ["handout", "assignment.yaml", "--roster", "roster.csv"]
ASSIGNMENT = Path("assignment.yaml")


def block(heading, language):
    section = PAGE.split(f"\n## {heading}")[1].split("\n## ")[0]
    return re.search(rf"(?ms)^```{language}\n(.*?)^```", section)[1]


def changes(output):
    return [line.strip() for line in output.splitlines() if " -> " in line]


def append(path, text):
    write(path, Path(path).read_text(encoding="utf-8") + text)


@pytest.fixture(autouse=True)
def graded_course(run):
    run("init", ".")
    run(*GRADE)


def test_a_copy_of_a_built_in_problem_takes_its_place(run):
    copy = "my-problems/windy-power-line.yaml"
    write(copy, run("bank", "show", "windy-power-line", "--yaml").stdout)
    edit(copy, "Nu*k/D", "2*Nu*k/D")
    assert "key changed: windy-power-line.h" in run(*GRADE).stdout


@pytest.mark.parametrize("command", [["solve"], ["check", "h=146 W/m2K"]])
def test_an_id_that_passes_over_a_copy_says_so(run, command):
    name, *answers = command
    copy = "my-problems/windy-power-line.yaml"
    assert not run(name, "windy-power-line", *answers).stderr
    write(copy, run("bank", "show", "windy-power-line", "--yaml").stdout)
    assert "and not this copy" in run(name, "windy-power-line", *answers).stderr
    assert not run(name, copy, *answers).stderr


def test_a_corrected_input_counts_only_once_it_is_taken(run):
    run(*HAND_OUT)
    edit("my-problems/hot-pipe.yaml", "D: 50 mm", "D: 80 mm")
    assert "No marks changed" in run(*GRADE).stdout
    run(*HAND_OUT, "--take-new", "hot-pipe.D")
    assert "numbers changed: hot-pipe.h" in run(*GRADE).stdout


def test_a_withdrawn_part(run):
    settings, _ = ASSIGNMENT.read_text(encoding="utf-8").split("\nproblems:")
    write(ASSIGNMENT, f"{settings}\n{block('A question was unfair', 'yaml')}")
    assert changes(run(*GRADE).stdout) == changes(block("A question was unfair", "text"))


def test_a_dispute(run):
    _, *command = shlex.split(block("A student disputes", "sh"))
    assert "Key: 146.2 W/(m²·K)" in run(*command).stdout  # 146.239 in reference_values/cross-flow.yaml
    write("hw1.overrides.csv", block("A student disputes", "csv"))
    assert changes(run(*GRADE).stdout) == changes(block("A student disputes", "text"))


def test_late_work_and_then_an_extension(run):
    append(ASSIGNMENT, block("Work is late", "yaml"))
    write("late.csv", block("Work is late", "csv"))
    _, *command = shlex.split(block("Work is late", "sh"))
    assert changes(run(*command).stdout) == changes(block("Work is late", "text"))
    write("hw1.exceptions.csv", block("A student has an extension", "csv"))
    assert changes(run(*command).stdout) == changes(block("A student has an extension", "text"))


def test_a_lost_record_comes_out_as_before(run):
    append(ASSIGNMENT, "seed: autumn\n")
    run(*HAND_OUT)
    record = Path("hw1.issued.json")
    before = json.loads(record.read_bytes())
    record.unlink()
    run(*HAND_OUT)
    assert [each["inputs"] for each in json.loads(record.read_bytes())["students"]] == [
        each["inputs"] for each in before["students"]
    ]


@pytest.mark.parametrize(
    ("download", "words"),
    [
        (b"student,Q1,Q2\n1001,31.8 W/m2K,300 W/m\n", "No question in it matches a part"),
        (b"student,hot-pipe.h,name\n1001,31,8 W/m2K,Ada\n", "The row has more cells than there are headings"),
        (
            "student,name,hot-pipe.h\n1001,Ада Окафор,1\n".encode("cp1251"),
            "The encoding is neither UTF-8 nor",
        ),
    ],
)
def test_the_messages_quoted_are_those_given(run, download, words):
    Path("download.csv").write_bytes(download)
    assert f"`{words}" in PAGE
    assert words in run("grade", "assignment.yaml", "download.csv", status=1).stderr
