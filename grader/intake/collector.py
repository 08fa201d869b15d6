"""A reader of one file hands what it finds to a collector, which also reports what went unused."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence

from grader.errors import GraderError, message, nearest, quoted
from grader.files.text import NUL_SIGN
from grader.intake.cells import identifier
from grader.intake.markup import NOT_TEXT
from grader.intake.matching import suggested_block
from grader.intake.model import NOTHING_KNOWN, HandIn, Slot, Typed
from grader.intake.parts import Parts, question_number
from grader.intake.raw import Column, Identity, RawAttempt, RawIntake, SourceFile, Unplaced
from grader.intake.repairs import as_displayed, with_nul_doubted, without_pictures
from grader.intake.wording import listing

_ATTEMPT = re.compile(r"(?:attempt)? ?#?(\d{1,9})(?:[.,]0+)?", re.IGNORECASE)
_NAMES_REPORTED = 20


class NothingMatched(GraderError):
    """This error says that nothing in a file stands for an asked part."""


class Collector:
    """A collector gathers one file's answers, and notes what in the file went unused."""

    def __init__(self, name: str, parts: Parts, counted_in: str = "line") -> None:
        self.source, self.parts = SourceFile(name, counted_in), parts
        self._raw_intake = RawIntake()
        self._open: dict[tuple[Identity, str, str, bool], RawAttempt] = {}
        self._repeats: dict[RawAttempt, list[RawAttempt]] = defaultdict(list)
        self._times_repeated: Counter[tuple[RawAttempt, Slot]] = Counter()
        self._unknown: dict[str, list[int]] = defaultdict(list)
        self._unknown_columns: dict[str, Column] = {}
        self._numbered: dict[str, Column] = {}
        self._skipped: dict[str, list[int]] = defaultdict(list)

    def raw_attempt(
        self, identity: Identity, line: int, attempt: str = "", time: str = "", finished: bool = True
    ) -> RawAttempt:
        """Give the attempt that these details describe, starting it if this is its first row."""
        attempt, time = identifier(attempt), identifier(time)
        if (key := (identity, attempt, time, finished)) not in self._open:
            number = _ATTEMPT.fullmatch(attempt)
            if attempt and not number:
                cause = f"The attempt {quoted(attempt)} is not a whole number."
                raise self.source.error(line, cause, "Number attempts 1, 2, 3, or leave the cell empty.")
            self._open[key] = RawAttempt(
                identity, self.source, line, int(number[1]) if number else None, time, finished
            )
            self._raw_intake.attempts.append(self._open[key])
            self.source.times.texts.add(time)
        return self._open[key]

    def require_assignment(self, made_for: str, what: str, line: int = 0) -> None:
        """Refuse work that names another assignment, since the same problem may have had other numbers."""
        graded = self.parts.expected.assignment
        if made_for and graded and made_for != graded:
            cause = f"This {what} was made for the assignment {quoted(made_for)}, not {quoted(graded)}."
            raise self.source.error(line, cause, "Grade it with the assignment that has that `id`.")

    def listed(self, identity: Identity, line: int, upload: HandIn = NOTHING_KNOWN) -> None:
        """Keep the identifiers of a student who has no answers here."""
        raw = RawAttempt(identity, self.source, line, handed_in=False, upload=upload)
        self._raw_intake.attempts.append(raw)
        who = "whose work is not in this file" if upload.has_work else "who handed nothing in"
        self.skip(line, f"students {who}")

    def add(self, raw: RawAttempt, slot: Slot, answer: Typed, line: int) -> RawAttempt:
        """Keep an answer, and return the attempt that holds it. A part's second answer starts another."""
        if slot not in self.parts.accepted:  # `columns` may still list a part that was dropped
            return raw
        if answer.rounded:
            answer = as_displayed(answer, self.parts.expected.parts.get(slot))
        if NUL_SIGN in answer.text:
            answer = with_nul_doubted(answer)
        if "[" in answer.text and NOT_TEXT.search(answer.text):
            answer, pictures = without_pictures(answer)
            raw.unplaced += map(Unplaced, pictures)
        if slot in raw.answers:
            raw = self._next_repeat(raw, slot, line)
        raw.answers[slot], raw.lines[slot] = answer, line
        return raw

    def _next_repeat(self, raw: RawAttempt, slot: Slot, line: int) -> RawAttempt:
        """Give the attempt that takes a part's second answer, or its third, and start it if need be."""
        repeats, index = self._repeats[raw], self._times_repeated[raw, slot]
        self._times_repeated[raw, slot] += 1
        if index == len(repeats):
            repeats.append(RawAttempt(raw.identity, self.source, line, raw.number, raw.time, raw.finished))
            self._raw_intake.attempts.append(repeats[-1])
        return repeats[index]

    def unknown(self, label: str, line: int) -> None:
        """Note a heading or name that stands for no asked part."""
        self._unknown[label].append(line)

    def unplaced(self, raw: RawAttempt, label: str, text: str) -> None:
        """Keep what a student has under such a name, since it may be an answer that seems to be missing."""
        if text and not self.parts.is_dropped(label):
            raw.unplaced.append(Unplaced(text, label))
            self._unknown_columns.setdefault(label, Column(label)).texts[raw] = text

    def numbered(self, raw: RawAttempt, number: str, slot: Slot, text: str) -> None:
        """Note that an answer was given to a part by its number alone, so that the class can confirm it."""
        if text:
            self._numbered.setdefault(number, Column(number, slot)).texts[raw] = text

    def attempts_by_line(self) -> dict[int, RawAttempt]:
        return {line: raw for raw in self._raw_intake.attempts for line in (raw.line, *raw.lines.values())}

    def skip(self, line: int, what: str) -> None:
        """Note a line that was passed over, and what it held."""
        self._skipped[what].append(line)

    def warn(self, cause: str, cure: str = "") -> None:
        self._raw_intake.warnings.append(message(cause, cure, file=self.source.name))

    def nothing_matched(self, cause: str, columns: Sequence[Column]) -> NothingMatched:
        """Make the error for a file that has no asked part, with a `columns` block where that could help."""
        if columns and all(self.parts.is_of_another_problem(column.label) for column in columns):
            cause = f"These look like the answers to another assignment, such as {quoted(columns[0].label)}."
            cure = "Check that it is the right file. If the problem was renamed, map its parts in `columns`."
            return NothingMatched(cause, cure, file=self.source.name)
        cure = (
            "Name each part as `problem.part`, or add this to the assignment, "
            "after checking that each line has the right part:\n\n"
        )
        block = suggested_block(columns, self.parts.expected)
        return NothingMatched(cause, cure + block, file=self.source.name)

    def finish(self) -> RawIntake:
        """Give all that was gathered, with its warnings. A file with nothing usable is refused."""
        raw_attempts = self._raw_intake.attempts
        if self._unknown and all(self.parts.asked.isdisjoint(raw.answers) for raw in raw_attempts):
            first = next(iter(self._unknown))
            cause = f"Nothing in it matches a part of the assignment. {self._guess(first)}".strip()
            columns = [self._unknown_columns.get(label, Column(label)) for label in self._unknown]
            raise self.nothing_matched(cause, columns)
        if not raw_attempts:
            cure = "Check that it is the right file."
            raise NothingMatched("It holds no answers.", cure, file=self.source.name)
        labels = list(self._unknown)
        self._raw_intake.numbered = list(self._numbered.values())
        for label in labels[:_NAMES_REPORTED]:
            where = self._where(self._unknown[label])
            self.warn(f"{quoted(label)} ({where}) is no asked part, and was not used.", self._guess(label))
        if rest := labels[_NAMES_REPORTED:]:
            self.warn(f"Nor were these used: {listing(map(quoted, rest))}.")
        for what, lines in self._skipped.items():
            self.warn(f"Not used: {what} ({self._where(lines)}).")
        return self._raw_intake

    def _where(self, lines: list[int]) -> str:
        distinct = sorted(set(lines))
        plural = "s" if len(distinct) > 1 else ""
        return f"{self.source.counted_in}{plural} {listing(distinct)}"

    def _guess(self, label: str) -> str:
        headings = [str(heading) for heading in self.parts.expected.columns]
        known = [*self.parts.tags, *(heading for heading in headings if not heading.isdigit())]
        close = None if question_number(label) else nearest(label, known)
        return f"The nearest known name is {quoted(close)}." if close else ""
