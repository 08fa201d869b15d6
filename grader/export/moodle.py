"""Moodle's gradebook import, and an assignment's offline grading worksheet."""

import re
from collections.abc import Sequence
from functools import partial

from grader.errors import GraderError
from grader.export.columns import Column, choose_column, new_heading, read_points
from grader.export.gradebook import Gradebook
from grader.export.grades import best_identifier, comments_for, find_grades, keep_identified, note_changes
from grader.export.job import Job
from grader.export.writing import add_column, comma_separated

_IDENTIFIERS = {"id": "ID number", "login": "Username", "email": "Email address"}
_ITEM = re.compile(r"(?P<item>(?:[^:]+: )?(?P<title>.+)) \(Real\)")
_TOTAL = re.compile(r"[^:]+ total \(Real\)")
_LAST_MODIFIED = "Last modified (grade)"


def grade_file(job: Job) -> bytes:
    if job.gradebook and job.gradebook.index("Identifier") is not None:
        return _worksheet(job, job.gradebook)
    return _gradebook(job, job.gradebook)


def _gradebook(job: Job, gradebook: Gradebook | None) -> bytes:
    """Moodle's export does not say what an item is out of, so these grades cannot be scaled."""
    column = choose_column(job, gradebook, _columns(gradebook)) if gradebook else Column(new_heading(job))
    grades = find_grades(job, column)
    identifier = best_identifier(grades, _IDENTIFIERS)
    grades = keep_identified(job, grades, identifier)
    note_changes(job, grades, column)
    rows = [[*identifier.values(), column.heading], *([*map(g.alias, identifier), g.points] for g in grades)]
    feedback = column.heading.removesuffix("(Real)") + "(Feedback)"
    if gradebook and (comments := comments_for(job, grades, gradebook.index(feedback))):
        add_column(rows, feedback, comments)
    return comma_separated(rows)


def _columns(gradebook: Gradebook) -> list[Column]:
    items = {index: item for index, text in enumerate(gradebook.headings) if (item := _ITEM.fullmatch(text))}
    if not items:
        raise gradebook.not_from(
            "Moodle", "Grades > Export with the display type Real, or a grading worksheet"
        )
    return [
        Column(item[0], (item["title"], item["item"]), index=index)
        for index, item in items.items()
        if not _TOTAL.fullmatch(item[0])
    ]


def _worksheet(job: Job, worksheet: Gradebook) -> bytes:
    """`Last modified (grade)` goes back unchanged, so that Moodle can protect a newer grade."""
    if worksheet.index("Grade") is None or (modified := worksheet.index(_LAST_MODIFIED)) is None:
        raise worksheet.not_from("Moodle", "Download grading worksheet")
    column = Column("Grade", points=_maximum(worksheet), index=worksheet.index("Grade"))
    grades = find_grades(job, column, partial(_protection, worksheet.index("Grade can be changed")))
    grades = keep_identified(job, grades, {"moodle_participant": "participant id"})
    note_changes(job, grades, column)
    rows = [["Identifier", "Grade", _LAST_MODIFIED]]
    rows += [[f"Participant {g.alias('moodle_participant')}", g.points, g.to.cells[modified]] for g in grades]
    if comments := comments_for(job, grades, worksheet.index("Feedback comments")):
        add_column(rows, "Feedback comments", comments)
    return comma_separated(rows)


def _maximum(worksheet: Gradebook) -> float:
    index = worksheet.index("Maximum grade")
    maxima = set() if index is None else {read_points(cells[index]) for cells in worksheet.cells.values()}
    if len(maxima) != 1 or (maximum := maxima.pop()) is None:
        cure = "Set the assignment's grade type to Point, and download the worksheet again."
        raise GraderError("It does not give one `Maximum grade` to scale to.", cure, file=worksheet.name)
    return maximum


def _protection(changeable: int | None, cells: Sequence[str]) -> str | None:
    locked = changeable is not None and cells[changeable].strip().casefold() == "no"
    return "The grade is locked or overridden in Moodle." if locked else None
