"""A small course folder in the current directory. Its students are made up.

The wall has R = L/(k A) = 0.1/(0.5 x 2) = 0.1 K/W, so q = 40/0.1 = 400 W.
"""

import csv
import json
from pathlib import Path

WALL = """\
format: 1
id: wall
statement: A wall {{ L }} thick, of area {{ A }} and conductivity {{ k }}, has {{ dT }} across it.
inputs:
  L: 0.1 m
  A: 2 m^2
  k: 0.5 W/(m*K)
  dT: {value: 40 K, vary: {from: 11 K, to: 99 K, step: 1 K}}
solver:
  R: L/(k*A)
  q: dT/R
parts:
  R: {ask: Resistance, unit: K/W}
  q: {ask: Heat rate, unit: W, points: 2}
  why: {ask: "Why is the profile straight?", kind: text, rubric: [steady state, constant k], points: 3}
"""
ROSTER = "student,name,email\n000417,José Álvarez,jose@example.edu\n0731,Mei Tan,mei@example.edu\n"
ANSWERS = {
    "000417": {"R": "0.1 K/W", "q": "400 W", "why": "No sources"},
    "0731": {"R": "0.1 K/W", "q": "400 or 500 W", "why": "No sources"},
}
OUT = Path("reports/hw")
REVIEW = OUT / "review.csv"
OVERRIDES = Path("hw.overrides.csv")
HEADINGS = "student,problem,part,points,comment,typed\n"


def write(path, text):
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    Path(path).write_text(text, encoding="utf-8")


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    write(path, text.replace(old, new))


def rows(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def write_rows(path, table, encoding="utf-8", delimiter=","):
    with Path(path).open("w", encoding=encoding, newline="") as file:
        writer = csv.DictWriter(file, list(table[0]), delimiter=delimiter)
        writer.writeheader()
        writer.writerows(table)


def hand_in(answers):
    write("answers.json", json.dumps([{"student": id, "answers": {"wall": a}} for id, a in answers.items()]))


def retype(student, **parts):
    hand_in(ANSWERS | {student: ANSWERS[student] | parts})


def type_mark(student, part, points, comment=""):
    table = rows(REVIEW)
    (row,) = [row for row in table if (row["student"], row["part"]) == (student, part)]
    row.update(points=points, comment=comment)
    write_rows(REVIEW, table)


def students():
    results = json.loads((OUT / "results.json").read_bytes())
    return {student["id"]: student for student in results["students"]}


def answer(student, part):
    return next(each for each in students()[student]["answers"] if each["part"] == part)


def page(student):
    return (OUT / students()[student]["page"]).read_text(encoding="utf-8")


def snapshot(folder="."):
    files = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


class Course:
    def __init__(self, run):
        self.run = run
        write("problems/wall.yaml", WALL)
        write("roster.csv", ROSTER)
        self.assign()
        hand_in(ANSWERS)

    def assign(self, extra="", problem="wall"):
        write("hw.yaml", f"format: 1\nid: hw\nbank: problems\nproblems: [{problem}]\n{extra}\n")

    def grade(self, *options, file="answers.json", **keywords):
        return self.run("grade", "hw.yaml", file, *options, **keywords)

    def summary(self, *options, **keywords):
        return json.loads(self.grade("--json", *options, **keywords).stdout)

    def refusal(self, *options, **keywords):
        """The message of a run that fails, and so must change nothing."""
        before = snapshot()
        message = self.grade(*options, status=1, **keywords).stderr
        assert snapshot() == before
        return message

    def review(self, replies, *options, **keywords):
        return self.run("review", "hw.yaml", *options, input=replies, **keywords)

    def hand_out(self, *options, **keywords):
        return self.run("handout", "hw.yaml", "--roster", "roster.csv", *options, **keywords)
