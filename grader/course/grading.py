"""A grading run."""

from collections.abc import Sequence
from pathlib import Path

from grader.bank.assignment import Assignment, load_assignment
from grader.course.class_marking import mark_class
from grader.intake import read_roster
from grader.marking.results import Results


def grade(
    assignment: Assignment | str | Path,
    files: Sequence[str | Path] | str | Path,
    *,
    roster: str | Path | None = None,
    encoding: str | None = None,
    student: str | None = None,
) -> Results:
    """Mark a class's answers. Nothing is written."""
    if not isinstance(assignment, Assignment):
        assignment = load_assignment(assignment)
    paths = [Path(files)] if isinstance(files, str | Path) else [Path(file) for file in files]
    students = None if roster is None else read_roster(Path(roster), encoding)
    return mark_class(assignment, paths, roster=students, encoding=encoding, student=student)
