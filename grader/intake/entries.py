"""What the files say, before it is known who is who and which attempt counts."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import filterfalse
from typing import NamedTuple

from grader.errors import GraderError, message, nearest, quoted
from grader.intake.cells import identifier, tidy
from grader.intake.model import Slot, Typed
from grader.intake.parts import Parts, question_number
from grader.intake.times import Clock
from grader.intake.wording import columns_block, listing

_ROUNDED_ID = re.compile(r"\d[.,]\d+E\+\d+", re.IGNORECASE)
_ATTEMPT = re.compile(r"(?:attempt)? ?#?(\d{1,9})(?:[.,]0+)?", re.IGNORECASE)
_NAMES_REPORTED = 20


class Who(NamedTuple):
    """A student as one place names them."""

    aliases: tuple[tuple[str, str], ...] = ()  # kind and value
    name: str = ""
    claim: str = ""  # the id that the student wrote, where an LMS also says who they are


@dataclass(eq=False)
class Source:
    name: str
    unit: str = "line"  # what its positions count; JSON has records
    clock: Clock = field(default_factory=Clock)

    def at(self, line: int) -> str:
        return f"{self.name}, {self.unit} {line}" if line else self.name

    def error(self, line: int, cause: str, cure: str) -> GraderError:
        if self.unit == "line":
            return GraderError(cause, cure, file=self.name, line=line)
        return GraderError(cause, cure, file=self.name, place=f"{self.unit} {line}")

    def who(self, line: int, aliases: Mapping[str, str], name: str = "", claim: str = "") -> Who:
        cleaned = tuple((kind, value) for kind, text in aliases.items() if (value := identifier(text)))
        for _, value in cleaned:
            if _ROUNDED_ID.fullmatch(value):
                cause = f"A spreadsheet has rounded the id {quoted(value)}, which could now be anyone's."
                raise self.error(line, cause, "Use the file as it was downloaded, or keep ids as text.")
        return Who(cleaned, " ".join(tidy(name).split()), identifier(claim))


@dataclass(eq=False, slots=True)
class Entry:
    """One student's answers from one attempt in one file, each part at most once."""

    who: Who
    source: Source
    line: int
    number: int | None = None
    time: str = ""
    finished: bool = True
    handed_in: bool = True  # False where the file only lists the student
    unread: str = ""  # why a part that has no answer may have had one
    answers: dict[Slot, Typed] = field(default_factory=dict)
    lines: dict[Slot, int] = field(default_factory=dict)
    drawn: dict[Slot, dict[str, str]] = field(default_factory=dict)

    @property
    def place(self) -> str:
        return self.source.at(self.line)


@dataclass
class Haul:
    entries: list[Entry] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)  # names that stand for no asked part

    def extend(self, other: "Haul") -> None:
        self.entries += other.entries
        self.warnings += other.warnings
        self.unknown += other.unknown


class NothingMatched(GraderError):
    """A file in which nothing stands for an asked part."""


class Collector:
    """Gathers one file's answers, and what in it went unused."""

    def __init__(self, name: str, parts: Parts, unit: str = "line") -> None:
        self.source, self.parts = Source(name, unit), parts
        self._haul = Haul()
        self._open: dict[tuple[Who, str, str, bool], Entry] = {}
        self._repeats: dict[Entry, list[Entry]] = defaultdict(list)
        self._times_repeated: Counter[tuple[Entry, Slot]] = Counter()
        self._unknown: dict[str, list[int]] = defaultdict(list)
        self._skipped: dict[str, list[int]] = defaultdict(list)

    def entry(self, who: Who, line: int, attempt: str = "", time: str = "", finished: bool = True) -> Entry:
        attempt, time = identifier(attempt), identifier(time)
        if (key := (who, attempt, time, finished)) not in self._open:
            number = _ATTEMPT.fullmatch(attempt)
            if attempt and not number:
                cause = f"The attempt {quoted(attempt)} is not a whole number."
                raise self.source.error(line, cause, "Number attempts 1, 2, 3, or leave the cell empty.")
            self._open[key] = Entry(
                who, self.source, line, int(number[1]) if number else None, time, finished
            )
            self._haul.entries.append(self._open[key])
            self.source.clock.texts.add(time)
        return self._open[key]

    def listed(self, who: Who, line: int) -> None:
        """Keep the identifiers of a student who handed nothing in here."""
        self._haul.entries.append(Entry(who, self.source, line, handed_in=False))
        self.skip(line, "students who handed nothing in")

    def add(self, entry: Entry, slot: Slot, answer: Typed, line: int) -> Entry:
        """Keep an answer. A part's second answer goes into a second entry, which is returned."""
        if slot in entry.answers:
            repeats, index = self._repeats[entry], self._times_repeated[entry, slot]
            self._times_repeated[entry, slot] += 1
            if index == len(repeats):
                repeats.append(Entry(entry.who, self.source, line, entry.number, entry.time, entry.finished))
                self._haul.entries.append(repeats[-1])
            entry = repeats[index]
        entry.answers[slot], entry.lines[slot] = answer, line
        return entry

    def unknown(self, label: str, line: int) -> None:
        """Note a heading or name that stands for no asked part."""
        self._unknown[label].append(line)

    def skip(self, line: int, what: str) -> None:
        self._skipped[what].append(line)

    def warn(self, cause: str, cure: str = "") -> None:
        self._haul.warnings.append(message(cause, cure, file=self.source.name))

    def nothing_matched(self, cause: str, headings: Sequence[tuple[str, str]]) -> NothingMatched:
        cure = (
            "Name each part as `problem.part`, or add this to the assignment, "
            "after checking that each line has the right part:\n\n"
        )
        block = columns_block(headings, list(self.parts.tags))
        return NothingMatched(cause, cure + block, file=self.source.name)

    def finish(self) -> Haul:
        entries = self._haul.entries
        if self._unknown and not any(entry.answers for entry in entries):
            first = next(iter(self._unknown))
            cause = f"Nothing in it matches a part of the assignment. {self._guess(first)}".strip()
            raise self.nothing_matched(cause, [(label, "") for label in self._unknown])
        if not entries:
            cure = "Check that it is the right file."
            raise NothingMatched("It holds no answers.", cure, file=self.source.name)
        labels = self._haul.unknown = list(self._unknown)
        for label in labels[:_NAMES_REPORTED]:
            where = self._where(self._unknown[label])
            self.warn(f"{quoted(label)} ({where}) is no asked part, and was not used.", self._guess(label))
        if rest := labels[_NAMES_REPORTED:]:
            self.warn(f"Nor were these used: {listing(map(quoted, rest))}.")
        for what, lines in self._skipped.items():
            self.warn(f"Not used: {what} ({self._where(lines)}).")
        return self._haul

    def _where(self, lines: list[int]) -> str:
        distinct = sorted(set(lines))
        return f"{self.source.unit}{'s' * (len(distinct) > 1)} {listing(distinct)}"

    def _guess(self, label: str) -> str:
        known = [*self.parts.tags, *filterfalse(str.isdigit, map(str, self.parts.expected.columns))]
        close = None if question_number(label) else nearest(label, known)
        return f"The nearest known name is {quoted(close)}." if close else ""
