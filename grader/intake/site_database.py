"""This module reads the database of `grader serve`, which may be running. It never writes to it.

The tables are made in web/schema.py.
"""

import json
import os
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from grader.errors import GraderError, message
from grader.intake.column_units import with_column_units
from grader.intake.model import Slot, Student

if TYPE_CHECKING:
    import sqlite3

VERSION = 2
ENDING = ".site.sqlite3"
_SIGNATURE = b"SQLite format 3\0"
_DAMAGED = "Give the file <id>.site.sqlite3 that is beside the assignment, or restore it from a backup."
_NO_LOG = "The site was not stopped with Ctrl-C, and its -wal file is not here, so hand-ins may be missing."
_COPY_BOTH = "If this is a copy, grade the original, or copy the -wal file with it."


class DatedAnswers(NamedTuple):
    time: str  # ISO 8601, by the site's clock; empty where version 1.0 kept none
    answers: dict[Slot, str]
    group: str | None = None  # the one for which they were handed in


@dataclass
class SiteRecords:
    """These are the site's records as they stood at one instant."""

    assignment: str = ""  # its id, which version 1.0 did not keep
    students: dict[str, Student] = field(default_factory=dict)  # all who ever had a link, by id
    roster: list[Student] = field(default_factory=list)  # those who had one at the last start
    hand_ins: dict[str, list[DatedAnswers]] = field(default_factory=lambda: defaultdict(list))  # oldest first
    saved: dict[str, DatedAnswers] = field(default_factory=dict)  # as it was before they saw their marks
    warnings: list[str] = field(default_factory=list)


def answers_as_json(answers: Mapping[Slot, str]) -> str:
    return json.dumps([[*slot, text] for slot, text in answers.items()], ensure_ascii=False)


def answers_from_json(text: str) -> dict[Slot, str]:
    return {(problem, part): answer for problem, part, answer in json.loads(text)}


def is_site_database(path: Path) -> bool:
    if not os.path.isfile(path):  # noqa: PTH113 - unlike Path.is_file, it never raises
        return False
    if path.name.endswith(ENDING):  # Closing the file would release the locks of a site in this process.
        return True
    try:
        with path.open("rb") as file:
            return file.read(len(_SIGNATURE)) == _SIGNATURE
    except OSError:
        return False  # The reader of other files words this.


def read_site_records(path: Path) -> SiteRecords:
    import sqlite3  # Most runs read no database.

    resolved = path.resolve()
    log = resolved.with_name(f"{resolved.name}-wal")
    has_log = log.is_file() and log.stat().st_size > 0
    try:
        with closing(
            sqlite3.connect(f"{resolved.as_uri()}?mode=ro", uri=True, isolation_level=None)
        ) as database:
            database.execute("BEGIN")  # Every query then sees the same instant.
            return _records(database, path, has_log)
    except (sqlite3.Error, ValueError, TypeError) as error:
        raise GraderError(f"It cannot be read as a site's database: {error}.", _DAMAGED, file=path) from None


def version_of(database: "sqlite3.Connection", path: Path) -> int:
    """Give the database's format, and refuse one that is later than ours."""
    (version,) = database.execute("PRAGMA user_version").fetchone()
    if version > VERSION:
        cause = f"The database is in format {version}, and this grader reads up to format {VERSION}."
        raise GraderError(cause, "Upgrade grader.", file=path)
    return int(version)


def _records(database: "sqlite3.Connection", path: Path, has_log: bool) -> SiteRecords:
    version = version_of(database, path)

    def since_version_2(query: str) -> Iterator[Any]:
        yield from database.execute(query) if version >= 2 else ()

    facts = dict(since_version_2("SELECT name, value FROM facts"))
    records = SiteRecords(facts.get("assignment", ""))
    if facts.get("running") and not has_log:
        records.warnings.append(message(_NO_LOG, _COPY_BOTH, file=path))
    query = "SELECT student, name, aliases, section, group_name, enrolled FROM students ORDER BY student"
    for student, name, aliases, section, group, enrolled in since_version_2(query):
        records.students[student] = Student(student, name, json.loads(aliases), section, group)
        if enrolled:
            records.roster.append(records.students[student])
    query = "SELECT student, group_name, time, answers FROM hand_ins ORDER BY number"
    for student, group, time, answers in since_version_2(query):
        records.hand_ins[student].append(DatedAnswers(time, answers_from_json(answers), group))

    texts: dict[str, dict[Slot, str]] = defaultdict(dict)
    for student, problem, part, text in database.execute("SELECT student, problem, part, text FROM answers"):
        texts[student][problem, part] = text
    # A marked page may show keys, so what was typed after it is never graded.
    for student, answers in since_version_2("SELECT student, answers FROM shown_marks"):
        texts[student] = answers_from_json(answers)
    times = dict(since_version_2("SELECT student, time FROM last_saved"))
    for student, own in texts.items():
        records.saved[student] = DatedAnswers(times.get(student, ""), with_column_units(own))
    return records
