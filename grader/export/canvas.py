"""Canvas's gradebook import. It takes no comments, and reads an empty cell as a change."""

import re
from collections.abc import Sequence
from functools import partial

from grader.errors import GraderError, printable, quoted
from grader.export.columns import Column, choose_column, new_heading, read_points
from grader.export.gradebook import Gradebook
from grader.export.grades import Grade, find_grades, keep_identified, note_changes
from grader.export.job import Job, label
from grader.export.writing import comma_separated
from grader.files.writing import guard_cell

_IDENTIFIERS = {"canvas": "ID", "id": "SIS User ID", "login": "SIS Login ID"}
_ASSIGNMENT = re.compile(r"(?P<title>.*) \((?P<id>\d+)\)", re.DOTALL)
_TAKEN_FOR_A_TOTAL = re.compile(r"(Current|Final) (Score|Points|Grade)")
_PROTECTED = {"EX": "Excused in Canvas.", "N/A": "Canvas shows N/A: not assigned, or anonymous."}


def grade_file(job: Job) -> bytes:
    """There is no Points Possible row, since a value in it would set the assignment's points."""
    gradebook = job.gradebook
    column = choose_column(job, gradebook, _columns(gradebook)) if gradebook else Column(new_heading(job))
    if total := _TAKEN_FOR_A_TOTAL.search(column.heading):
        cause = f"Canvas ignores a column whose name holds {quoted(total[0])}."
        raise GraderError(cause, "Rename the assignment in Canvas, and give its name with --column.")
    grades = keep_identified(job, find_grades(job, column, partial(_protection, column)), _IDENTIFIERS)
    note_changes(job, grades, column)
    kinds = ["canvas"] if all(grade.alias("canvas") for grade in grades) else list(_IDENTIFIERS)
    headings = ["Student", *(_IDENTIFIERS[kind] for kind in kinds), "Section", column.heading]
    rows = [[_name(grade), *map(grade.alias, kinds), "", grade.points] for grade in grades]
    return comma_separated([headings, *rows])


def _columns(gradebook: Gradebook) -> list[Column]:
    possible = gradebook.points_possible
    if possible is None or gradebook.index("ID") is None:
        raise gradebook.not_from("Canvas", "Grades > Export")
    columns = []
    for index, heading in enumerate(gradebook.headings):
        if (assignment := _ASSIGNMENT.fullmatch(heading)) and "read only" not in possible[index]:
            points = read_points(possible[index])
            fault = (
                "Its points cannot be read. Set them in Canvas, and export again." if points is None else ""
            )
            columns.append(Column(heading, (assignment["title"], assignment["id"]), points, index, fault))
    return columns


def _protection(column: Column, cells: Sequence[str]) -> str | None:
    return None if column.index is None else _PROTECTED.get(cells[column.index].strip().upper())


def _name(grade: Grade) -> str:
    """Canvas falls back on the name where it knows no id. With the id added, that finds no namesake."""
    student = grade.to.student
    return guard_cell(printable(student.name or student.id) if grade.alias("canvas") else label(student))
