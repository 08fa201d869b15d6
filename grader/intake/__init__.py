"""This package reads tables, JSON, archives and LMS downloads into one submission for each student."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from grader.intake.directory import Directory
from grader.intake.model import Attempt, Expected, HandInTime, Intake, Slot, Student, Submission, Typed
from grader.intake.times import Moment

if TYPE_CHECKING:
    from grader.intake.reading import read_submissions
    from grader.intake.roster import Roster, read_roster

__all__ = [
    "Attempt",
    "Directory",
    "Expected",
    "HandInTime",
    "Intake",
    "Moment",
    "Roster",
    "Slot",
    "Student",
    "Submission",
    "Typed",
    "read_roster",
    "read_submissions",
]

# The readers are imported on first use, since a self-check of typed answers needs only the records.
_READERS = {"read_submissions": "reading", "read_roster": "roster", "Roster": "roster"}


def __getattr__(name: str) -> Any:
    if name not in _READERS:
        raise AttributeError(f"module 'grader.intake' has no attribute {name!r}")
    return getattr(import_module(f"grader.intake.{_READERS[name]}"), name)
