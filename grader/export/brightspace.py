"""Brightspace's grade import. It takes no names and no comments."""

import re

from grader.export.columns import Column, choose_column, new_heading, read_points
from grader.export.gradebook import Gradebook
from grader.export.grades import best_identifier, find_grades, keep_identified, note_changes
from grader.export.job import Job
from grader.export.writing import comma_separated

_IDENTIFIERS = {"id": "OrgDefinedId", "login": "Username"}
_ITEM = re.compile(r"(?P<item>(?P<title>.+) Points Grade)(?: <\w+ MaxPoints:(?P<points>[\d.,]+).*>| <.*>)?")


def grade_file(job: Job) -> bytes:
    gradebook = job.gradebook
    column = choose_column(job, gradebook, _columns(gradebook)) if gradebook else _named_column(job)
    grades = find_grades(job, column)
    identifier = best_identifier(grades, _IDENTIFIERS)
    grades = keep_identified(job, grades, identifier)
    note_changes(job, grades, column)
    rows = [[*map(grade.alias, identifier), grade.points, "#"] for grade in grades]
    return comma_separated([[*identifier.values(), column.heading, "End-of-Line Indicator"], *rows])


def _columns(gradebook: Gradebook) -> list[Column]:
    columns = [column for i, heading in enumerate(gradebook.headings) if (column := _column(heading, i))]
    if not columns:
        raise gradebook.not_from("Brightspace", "Grades > Export with Points grade ticked")
    return columns


def _column(heading: str, index: int | None = None) -> Column | None:
    if not (parts := _ITEM.fullmatch(heading)):
        return None
    return Column(heading, (parts["title"], parts["item"]), read_points(parts["points"] or ""), index)


def _named_column(job: Job) -> Column:
    heading = new_heading(job)
    return _column(heading) or Column(f"{heading} Points Grade")
