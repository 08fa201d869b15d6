"""Fuzz the readers of answer files and rosters: only GraderError may escape.

From the project's root, with atheris installed: python -m fuzz.tables -max_total_time=180
"""

import json
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["grader"]):
    from grader.errors import GraderError
    from grader.intake import Expected, read_roster, read_submissions

from tests.intake import classroom

RULES = ("last", "first", "best")
NAMES = ("0731.txt", "munoz_8801_1_a.csv", "x_8802_text.html", "Tom_4402_assignsubmission_file/a.json")


def seeds() -> list[bytes]:
    tables = [classroom.long_rows(), classroom.wide_rows(), classroom.moodle_rows(cloze=True)]
    files = [
        *map(classroom.as_csv, tables),
        classroom.as_xlsx(classroom.wide_rows()),
        classroom.as_zip({"0731.txt": "1: 5 W"}),
        classroom.blackboard(long=True).decode("utf-16"),
        classroom.canvas(
            [classroom.TRIES[0]._replace(answers=["V=>2,5", "a,b", None])], ["a", "[a] [b]", "c"]
        ),
        classroom.brightspace(),
        classroom.google(),
        classroom.moodle_json(),
        classroom.moodle_worksheet(),
        classroom.own_json(),
        "<p>student: 0731</p><p>1: 5 W<br>wire.T_s = 10<sup>2</sup></p>",
    ]
    contents = [file if isinstance(file, bytes) else file.encode() for file in files]
    return [bytes([choice]) + content for choice in (0, 5, 10, 63) for content in contents]


def read(data: bytes, path: Path) -> None:
    """The first byte chooses the options, and the rest is the file."""
    choice, content = data[0] if data else 0, data[1:]
    if choice & 8:  # a damaged zip is refused at once, so a sound one is made of the pieces
        content = classroom.as_zip(dict(zip(NAMES, content.split(b"\0\0"), strict=False)))
    path.write_bytes(content)
    columns = {} if choice & 64 else classroom.BY_NUMBER
    expected = Expected(classroom.SLOTS, columns, {"sheet": ["V"]}, RULES[choice % 3])
    roster = classroom.ROSTER if choice & 4 else None
    owner = classroom.ROSTER[0] if choice & 16 else None
    with suppress(GraderError):
        read_roster(path)
    with suppress(GraderError):
        submissions = read_submissions([path], expected, roster=roster, owner=owner).submissions
        ids = [submission.student.id for submission in submissions]
        assert all(ids) and ids == sorted(set(ids))
        attempts = [attempt for submission in submissions for attempt in submission.attempts]
        assert all(submission.attempts for submission in submissions)
        assert all(slot in classroom.SLOTS for attempt in attempts for slot in attempt.answers)
        json.dumps([ids, [list(a.answers.values()) for a in attempts]], ensure_ascii=False).encode()


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        corpus = Path(scratch, "corpus")
        corpus.mkdir()
        for number, seed in enumerate(seeds()):
            (corpus / str(number)).write_bytes(seed)
        atheris.Setup([*sys.argv, str(corpus)], lambda data: read(data, Path(scratch, "answers")))
        atheris.Fuzz()


if __name__ == "__main__":
    main()
