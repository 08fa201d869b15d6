"""These records hold what the files say, before it is known who is who and which attempt counts."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.errors import GraderError, quoted
from grader.intake.cells import identifier, tidy
from grader.intake.directory import best_id
from grader.intake.model import HandIn, HandInTime, Slot, Student, Typed
from grader.intake.times import FileTimes

_ROUNDED_ID = re.compile(r"\d[.,]\d+E\+\d+", re.IGNORECASE)


class Identity(NamedTuple):
    """An identity is how one place in a file names a student. One person may have several."""

    aliases: tuple[tuple[str, str], ...] = ()  # kind and value
    name: str = ""
    claim: str = ""  # the id that the student wrote, where an LMS also says who they are

    @property
    def student(self) -> Student:
        aliases = dict(self.aliases)
        return Student(best_id(aliases), self.name, aliases)


@dataclass(eq=False)
class SourceFile:
    """A source file is where attempts were read from. It words places and errors within that file."""

    name: str
    counted_in: str = "line"  # what its positions count; JSON has records
    times: FileTimes = field(default_factory=FileTimes)

    def at(self, line: int) -> str:
        return f"{self.name}, {self.counted_in} {line}" if line else self.name

    def error(self, line: int, cause: str, cure: str) -> GraderError:
        if self.counted_in == "line":
            return GraderError(cause, cure, file=self.name, line=line)
        return GraderError(cause, cure, file=self.name, place=f"{self.counted_in} {line}" if line else "")

    def identity_of(self, line: int, aliases: Mapping[str, str], name: str = "", claim: str = "") -> Identity:
        """Clean the identifiers found on a line. An id that a spreadsheet has rounded is refused."""
        cleaned = tuple((kind, value) for kind, text in aliases.items() if (value := identifier(text)))
        for _, value in cleaned:
            if _ROUNDED_ID.fullmatch(value):
                cause = f"A spreadsheet has rounded the id {quoted(value)}, which could now be anyone's."
                raise self.error(line, cause, "Use the file as it was downloaded, or keep ids as text.")
        return Identity(cleaned, " ".join(tidy(name).split()), identifier(claim))


class Unplaced(NamedTuple):
    """This is something of a student's that belongs to no asked part, and that no rule sets aside."""

    text: str
    label: str = ""  # the heading or name that it stands under


@dataclass(eq=False, slots=True)
class RawAttempt:
    """A raw attempt holds one student's answers from one attempt in one file, each part at most once."""

    identity: Identity
    source: SourceFile
    line: int
    number: int | None = None
    time: str = ""
    finished: bool = True
    handed_in: bool = True  # False where the file only lists the student
    upload: HandIn | None = None  # set where it came through an LMS, which outranks any time inside it
    section: str = ""
    group: str = ""
    author: Student | None = None  # under `groups`, the member whose it is
    doubt: str = ""  # about the student's total, in the words of `doubts.py`
    cut_short: bool = False  # its row ends early, so its cells may have slipped
    unread: str = ""  # why a part that it does not name may have had an answer
    unplaced: list[Unplaced] = field(default_factory=list)
    stated: set[Slot] = field(default_factory=set)  # asked under a statement that shows numbers
    answers: dict[Slot, Typed] = field(default_factory=dict)
    lines: dict[Slot, int] = field(default_factory=dict)
    drawn: dict[Slot, dict[str, str]] = field(default_factory=dict)
    quiz_sets: dict[str, str] = field(default_factory=dict)  # by problem, as its question's tag names it
    hides_questions: bool = False  # it is from a quiz's report that does not show what was asked

    @property
    def place(self) -> str:
        return self.source.at(self.line)

    @property
    def handed_in_at(self) -> HandInTime | None:
        if self.upload is not None:
            return self.upload.time
        if not self.time or not self.finished:  # an unfinished attempt has only the time when it began
            return None
        return HandInTime(self.time, self.source.times.readings(self.time))


@dataclass(eq=False)
class Column:
    """A column holds a class's answers under one heading or question number."""

    label: str  # as a key of the assignment's `columns`
    slot: Slot | None = None  # the part that it was taken for
    by_name: bool = False  # rather than by its number
    remark: str = ""  # the question's text, where the label is a number
    texts: dict[RawAttempt, str] = field(default_factory=dict)  # none is empty

    @property
    def question(self) -> str:
        return self.remark or self.label


@dataclass
class RawIntake:
    """A raw intake holds the attempts that were read from one or more files, and the warnings about them."""

    attempts: list[RawAttempt] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    numbered: list[Column] = field(default_factory=list)  # answers that a student labelled with a number
    failures: list[GraderError] = field(default_factory=list)  # of students' files that could not be read

    def extend(self, other: "RawIntake") -> None:
        self.attempts += other.attempts
        self.warnings += other.warnings
        self.numbered += other.numbered
        self.failures += other.failures
