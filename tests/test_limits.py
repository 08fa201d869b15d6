"""Past a limit, the real command refuses clearly, with its memory and processor time capped."""

import json
import subprocess
import sys
import zipfile

import openpyxl
import pytest

resource = pytest.importorskip("resource")
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Only Linux enforces a cap on memory.")

ASSIGNMENT = "format: 1\nid: a\nproblems: [{id: plastic-sheet-cooling, ask: [q]}]\n"
HEADINGS = "student,plastic-sheet-cooling.q\n"


def capped():
    resource.setrlimit(resource.RLIMIT_DATA, (700_000_000,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (60,) * 2)  # ends a hang; it is no measure of speed


def grade(folder, answers, assignment=ASSIGNMENT):
    (folder / "a.yaml").write_text(assignment)
    command = [sys.executable, "-m", "grader", "grade", "a.yaml", answers]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, preexec_fn=capped)


def huge_file(path):
    with path.open("wb") as file:
        file.truncate(5_000_000_000)


def zip_bomb(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for student in range(10):
            archive.writestr(f"{student}.csv", bytes(30_000_000))


def sparse_sheet(path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "student", "x"
    book.save(path)


@pytest.mark.parametrize(
    ("name", "write", "words"),
    [
        ("big.csv", huge_file, "100 MB"),
        ("bomb.zip", zip_bomb, "200 MB"),
        ("sparse.xlsx", sparse_sheet, "10,000,000"),
        ("deep.json", lambda path: path.write_text("[" * 1_000_000), "nest"),
        ("wide.csv", lambda path: path.write_text(HEADINGS + "7" + "," * 90_000_000), "cells"),
        ("tall.csv", lambda path: path.write_text(HEADINGS + "7,1\n" * 20_000_000), "cells"),
    ],
)
def test_an_answer_file_past_a_limit(tmp_path, name, write, words):
    write(tmp_path / name)
    finished = grade(tmp_path, name)
    assert (finished.returncode, finished.stderr.count("\n")) == (1, 1), finished.stderr
    assert name in finished.stderr
    assert words in finished.stderr


def test_yaml_aliases_past_the_limit(tmp_path):
    levels = "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
    finished = grade(tmp_path, "none.csv", f"a0: &a0 x\n{levels}{ASSIGNMENT}")
    assert finished.returncode == 1
    assert "aliases" in finished.stderr


def test_an_answer_past_a_limit_affects_that_answer_alone(tmp_path):
    texts = ["437 W", "4" * 1_000_000, "1e999999999 W", "1 m^99999999", "1 " + "(" * 200 + "W" + ")" * 200]
    (tmp_path / "a.csv").write_text(HEADINGS + "".join(f"s{n},{text}\n" for n, text in enumerate(texts)))
    assert grade(tmp_path, "a.csv").returncode == 0
    students = json.loads((tmp_path / "reports/a/results.json").read_bytes())["students"]
    assert [student["answers"][0]["verdict"] for student in students] == ["correct", *["unreadable"] * 4]
