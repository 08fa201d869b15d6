"""The class list, from a plain file or from an LMS's gradebook."""

import re
from dataclasses import dataclass
from pathlib import Path

from grader.errors import message, quoted
from grader.files.tables import Row, Table, read_table
from grader.intake.directory import ANY_KIND, PERSONAL_KINDS, best_id, spelling
from grader.intake.entries import Who
from grader.intake.headings import IDENTITY_ROLES, role
from grader.intake.model import Student
from grader.intake.sheet import Sheet, text
from grader.intake.wording import listing, quoted_listing

_CANVAS_ASSIGNMENT = re.compile(r".* \(\d+\)", re.DOTALL)
_CANVAS_TEST_STUDENT = ("student, test", "test student")


@dataclass
class Roster:
    students: list[Student]
    table: Table
    rows: list[Row]  # each student's own
    warnings: list[str]  # what in the file was not used


def read_roster(path: Path, encoding: str | None = None) -> Roster:
    """The students of a `student,name` file, a gradebook export or a Moodle grading worksheet."""
    sheet = Sheet(read_table(path, encoding, is_heading=lambda heading: role(heading) in IDENTITY_ROLES))
    is_canvas = _is_canvas_gradebook(sheet)
    if is_canvas:
        sheet.aliases["canvas"] = sheet.first["id"]
        sheet.column("id")
        # An assignment may be called `Name` or `Student ID`.
        sheet.use(c for c, heading in enumerate(sheet.headings) if _CANVAS_ASSIGNMENT.fullmatch(heading))
    identify_participants(sheet)
    sheet.identify()
    if not sheet.aliases:
        cause = f"No column holds the students' ids. The headings are {quoted_listing(sheet.headings)}."
        raise sheet.error(cause, "Head the column of ids `student`.")
    students = {}
    for row in sheet.rows:
        who = sheet.who(row)
        if is_canvas and not _is_canvas_student(who):
            continue
        if not who.aliases:
            raise sheet.source.error(row.line, "The row has no id.", "Fill it in, or remove the row.")
        students[row.line] = as_student(
            dict(who.aliases), _first_name_first(who.name, is_canvas and sheet.has("student"))
        )
    if not students:
        raise sheet.error("It lists no students.", "Check that it is the right file.")
    _check_distinct(students, sheet)
    rows = [row for row in sheet.rows if row.line in students]
    return Roster(list(students.values()), sheet.table, rows, _unused(sheet))


def _unused(sheet: Sheet) -> list[str]:
    table = sheet.table
    lines = [*(row.line for row in table.titles), *sheet.aside_lines]
    cause = f"Not used: titles, totals, notes and repeated headings (line {listing(lines)})."
    return table.warnings + ([message(cause, file=table.name)] if lines else [])


def identify_participants(sheet: Sheet) -> bool:
    """Whether this is a Moodle grading worksheet, whose `Identifier` is `Participant 70311`."""
    if "identifier" not in sheet.keys:
        return False
    column = sheet.first["identifier"]
    if not all(re.fullmatch(r"[^\d]+ \d+", text(row, column)) for row in sheet.rows):
        return False
    sheet.aliases["moodle_participant"] = column
    sheet.use([column])
    return True


def as_student(aliases: dict[str, str], name: str) -> Student:
    """A student whose every alias has a kind."""
    student = Student(best_id(aliases), name, {k: v for k, v in aliases.items() if k != ANY_KIND})
    if unsorted := aliases.get(ANY_KIND):
        student.aliases.setdefault("email" if "@" in unsorted else "id", unsorted)
    return student


def points_possible(table: Table) -> list[str] | None:
    """The cells of Canvas's row of that name."""
    return next((row.cells for row in table.rows[:3] if row.cells[0].strip() == "Points Possible"), None)


def _is_canvas_gradebook(sheet: Sheet) -> bool:
    if "id" not in sheet.keys:
        return False
    return (
        bool({"sisuserid", "sisloginid", "sisid"} & set(sheet.keys))
        or points_possible(sheet.table) is not None
        or ("section" in sheet.keys and any(map(_CANVAS_ASSIGNMENT.fullmatch, sheet.headings)))
    )


def _is_canvas_student(who: Who) -> bool:
    """Not the rows of posting policy and points, nor the test student."""
    is_test = who.name.lower() in _CANVAS_TEST_STUDENT and "id" not in dict(who.aliases)
    return bool(who.aliases) and not is_test


def _first_name_first(name: str, is_sortable: bool) -> str:
    last, _, first = name.rpartition(", ")
    return f"{first} {last}".strip() if is_sortable else name


def _check_distinct(students: dict[int, Student], sheet: Sheet) -> None:
    seen: dict[tuple[str, str], int] = {}
    for line, student in students.items():
        for kind, value in (*student.aliases.items(), ("id", student.id)):
            family = "person" if kind in PERSONAL_KINDS else kind
            if (first := seen.setdefault((family, spelling(kind, value)), line)) != line:
                cause = f"{quoted(value)} also identifies the student on line {first}."
                raise sheet.source.error(line, cause, "Correct one of the two rows, or remove it.")
