"""Blackboard's grade upload. It matches students by username, and columns by the id after `|`."""

import codecs
import re

from grader.export.columns import Column, choose_column, new_heading, read_points
from grader.export.gradebook import Gradebook
from grader.export.grades import comments_for, find_grades, keep_identified, note_changes
from grader.export.job import Job
from grader.export.writing import add_column, all_quoted

_COLUMN = re.compile(
    r"(?P<title>.*?) ?\[Total Pts: (?P<points>[\d.,]+) ?(?P<display>[^\]]*)\] ?\|(?P<id>\S+)"
)
_FEEDBACK = ["Grading Notes", "Notes Format", "Feedback to Learner", "Feedback Format"]


def grade_file(job: Job, *, tab_separated: bool = False) -> bytes:
    """Quoted CSV; or tab-separated UTF-16, which is what Blackboard means by `.xls`."""
    gradebook = job.gradebook
    column = choose_column(job, gradebook, _columns(gradebook)) if gradebook else _named_column(job)
    grades = keep_identified(job, find_grades(job, column), {"login": "Username"})
    note_changes(job, grades, column)
    rows = [["Username", column.heading], *([grade.alias("login"), grade.points] for grade in grades)]
    start = _feedback_start(gradebook, column)
    if start is not None and any(grade.to.cells[start].strip() for grade in grades):
        job.notes.append("No comments are written, so as to keep the Grading Notes that are there.")
    elif start is not None and (comments := comments_for(job, grades, start + 2)):
        blanks = [""] * len(grades)
        for heading, cells in zip(
            _FEEDBACK, (blanks, blanks, comments, ["SMART_TEXT"] * len(grades)), strict=True
        ):
            add_column(rows, heading, cells)
    if tab_separated:
        return codecs.BOM_UTF16_LE + all_quoted(rows, "\t").encode("utf-16-le", errors="replace")
    return all_quoted(rows, ",").encode(errors="replace")


def _columns(gradebook: Gradebook) -> list[Column]:
    columns = [column for i, heading in enumerate(gradebook.headings) if (column := _column(heading, i))]
    if not columns or gradebook.index("Username") is None:
        raise gradebook.not_from("Blackboard", "Work Offline > Download")
    return columns


def _column(heading: str, index: int | None = None) -> Column | None:
    if not (parts := _COLUMN.fullmatch(heading)):
        return None
    points, display, fault = read_points(parts["points"]), parts["display"], ""
    if points is None:
        fault = "Its points cannot be read. Leave out the thousands separator or the third decimal."
    elif display not in ("", "Score") and (display, points) != ("Percentage", 100):
        fault = "It is not shown as points. Set its primary display to Score, and download again."
    return Column(heading, (parts["title"], parts["id"]), points, index, fault)


def _named_column(job: Job) -> Column:
    heading = new_heading(job)
    if column := _column(heading):
        return column
    job.notes.append("Blackboard will make a new column. To fill one that exists, give --gradebook.")
    return Column(heading)


def _feedback_start(gradebook: Gradebook | None, column: Column) -> int | None:
    """Feedback columns belong to the grade column that they follow."""
    if gradebook is None or column.index is None:
        return None
    start = column.index + 1
    return start if gradebook.headings[start : start + len(_FEEDBACK)] == _FEEDBACK else None
