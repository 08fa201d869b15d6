"""These records are what intake is told about an assignment, and what it gives back."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Literal, NamedTuple

from grader.intake.times import Moment

# A problem's id and a part's name. A table's rows are parts of their own: ("plate", "h[2]").
Slot = tuple[str, str]
WORKING = "working"  # the optional answer that each problem takes, unless it has a part of that name
# The key under which a file that a sheet or the site saves has its assignment's id. Other programs' files
# may have a title under `assignment`.
MADE_FOR = "grader_assignment"


class HandInTime(NamedTuple):
    text: str  # as the file gives it
    readings: tuple[Moment, ...]  # each that is left open, such as day or month first; none if it is no time


class HandIn(NamedTuple):
    """This is what an LMS says of a student's upload, apart from the upload itself."""

    status: Literal["", "none", "draft", "submitted"] = ""  # empty where it is not known
    time: HandInTime | None = None
    is_late: bool = False

    @property
    def has_work(self) -> bool:
        return self.status in ("draft", "submitted")


NOTHING_KNOWN = HandIn()


class Fit(IntEnum):
    """This says how well a text suits a part. The values are weights, which a class's answers average."""

    NONE = 0  # it has another dimension, or cannot be read as this kind of answer
    POSSIBLE = 1  # anything at all could be a written answer
    READABLE = 2
    NEAR = 3  # it has the key's size, or is the right option
    RIGHT = 5  # on the problem's default numbers


@dataclass(frozen=True)
class AskedPart:
    """This is what intake may know of a part, to tell whether a text could be an answer to it."""

    reads: Callable[[str], bool]  # whether a text has the part's kind and dimension
    fit: Callable[[str], Fit]  # slower, since it marks the text
    unit: str = ""
    is_prose: bool = False
    most_figures: int | None = None


@dataclass(frozen=True)
class Expected:
    """This tells intake which parts an assignment asks, and how to find them in a file."""

    slots: Sequence[Slot]  # in the assignment's order
    columns: Mapping[str, Slot] = field(default_factory=dict)  # heading or question number -> part
    inputs: Mapping[str, Sequence[str]] = field(default_factory=dict)  # problem -> its inputs' names
    attempts: Literal["last", "first", "best"] = "last"
    parts: Mapping[Slot, AskedPart] = field(default_factory=dict)
    unasked: Sequence[Slot] = ()  # the other parts of the same problems
    own_numbers: bool = False  # each student has numbers of their own, even within a group
    optional: Sequence[Slot] = ()  # each problem's working, which is never missed and has no number
    groups: bool = False  # the members of a group share their hand-ins
    # With a due date: 0 for a hand-in that was in time or may have been, 1 for late, 2 for after the close.
    rank: "Callable[[Student, HandInTime], int] | None" = None
    assignment: str = ""  # its id, which the work must name if it names any


@dataclass(slots=True)
class Student:
    id: str
    name: str = ""
    # Every identifier known, by kind: id (the institution's), login, email, canvas, moodle_participant.
    aliases: dict[str, str] = field(default_factory=dict)
    # The rest describes a student and does not say who they are.
    section: str = field(default="", compare=False)  # as the roster names it, or else the download
    group: str = field(default="", compare=False)
    hand_in: HandIn = field(default=NOTHING_KNOWN, compare=False)  # if the roster is Moodle's worksheet


class Typed(NamedTuple):
    text: str
    zeros_lost: bool = False  # from a spreadsheet's numeric cell, which keeps no trailing zeros
    doubt: str | None = None  # why a person must look at this answer, as a sentence for the instructor
    unit_barred: bool = False  # from a box that takes only a number, so a unit cannot be required
    rounded: str = ""  # the number that a spreadsheet's cell shows, where its format hides digits


@dataclass(slots=True)
class Attempt:
    answers: dict[Slot, Typed]
    # Numbers that an LMS drew: problem -> input -> bare number, in the unit of the input's `value`.
    drawn: dict[str, dict[str, str]] = field(default_factory=dict)
    # The problems that were answered under an LMS's own statement, which shows numbers that we did not issue.
    stated_by_lms: frozenset[str] = frozenset()
    times: tuple[HandInTime, ...] = ()  # of each hand-in that gave one of its answers
    late_in_lms: bool = False
    position: tuple[int, int] | None = None  # which attempt it is, and of how many, where there are several
    author: Student | None = None  # under `groups`, the member who handed it in
    quiz_sets: dict[str, str] = field(default_factory=dict)  # by problem, as its question's tag names it
    hides_questions: bool = False  # it is from a quiz's report that does not show what was asked
    is_finished: bool = True

    @property
    def was_handed_in(self) -> bool:
        return self.is_finished and bool(self.answers)


@dataclass(slots=True)
class Submission:
    student: Student
    # The one that counts; under `attempts: best`, all of them, oldest first. With `Expected.rank`, those
    # that would count of the hand-ins that were in time, then with the late ones too, then with all.
    attempts: list[Attempt]
    on_roster: bool = True  # False only where there is a roster and nothing in it matches
    likely_owner: str | None = None  # the roster id that an unmatched id is probably a slip for


@dataclass(slots=True)
class Intake:
    submissions: list[Submission]  # one a student, sorted by id
    missing: list[Student]  # on the roster, with nothing handed in
    warnings: list[str]  # each worded by grader.errors.message
    absent: list[Slot] = field(default_factory=list)  # asked, and no file has a column or a row for them
    # By student id, of those who are missing too: why a person must look before their total is exported.
    doubts: dict[str, list[str]] = field(default_factory=dict)
