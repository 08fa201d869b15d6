"""Which of a student's answers count."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import reduce
from itertools import product

from grader.errors import quoted
from grader.intake.cells import BLANK
from grader.intake.entries import Entry, Source
from grader.intake.model import Attempt, Expected, Slot, Typed
from grader.intake.parts import tag
from grader.intake.wording import listing

_Choice = dict[Slot, tuple[Typed, Entry]]


@dataclass
class Chooser:
    """Picks each student's attempts, and keeps what the instructor should be told about that."""

    expected: Expected
    _notes: dict[str, dict[str, None]] = field(default_factory=lambda: defaultdict(dict))

    def attempts(self, student: str, entries: list[Entry]) -> list[Attempt]:
        """The attempt that counts; under `best`, each of them, oldest first."""
        if not all(entry.finished for entry in entries):
            self._set_aside_unfinished(student, entries)
        if len(entries) == 1 and not entries[0].drawn:
            attempts = [Attempt(entries[0].answers)]
        elif self.expected.attempts == "best":
            attempts = [_attempt(choice) for choice in self._each_attempt(student, entries)]
        else:
            attempts = [_attempt(self._choose(student, entries))]
        for entry in (entry for entry in entries if entry.unread):
            for attempt, slot in product(attempts, self.expected.slots):
                if slot not in entry.answers and not attempt.answers.get(slot, BLANK).text:
                    attempt.answers[slot] = Typed("", doubt=entry.unread)
        return attempts

    def warnings(self) -> list[str]:
        return [f"{heading}: {listing(items, '; ')}." for heading, items in self._notes.items()]

    def _note(self, heading: str, student: str, detail: str) -> None:
        self._notes[heading][f"{quoted(student)} ({detail})"] = None

    def _note_rows(self, student: str, source: Source, lines: list[int]) -> None:
        which = "earlier" if self.expected.attempts == "first" else "later"
        heading = f"{source.name}: With no attempt number or time, the {which} answer counts"
        self._note(heading, student, f"{source.unit}s {lines[0]} and {lines[1]}")

    def _set_aside_unfinished(self, student: str, entries: list[Entry]) -> None:
        """An unfinished attempt keeps only the parts that no finished one has."""
        done = {slot for entry in entries if entry.finished for slot in entry.answers}
        for entry in entries:
            if not entry.finished:
                entry.answers = {slot: answer for slot, answer in entry.answers.items() if slot not in done}
                fate = "were graded, as there is no finished one" if entry.answers else "were set aside"
                self._note(f"Unfinished attempts {fate}", student, entry.place)

    def _each_attempt(self, student: str, entries: list[Entry]) -> list[_Choice]:
        groups: dict[object, list[Entry]] = defaultdict(list)
        for entry in entries:
            label = entry.time if entry.number is None else entry.number
            groups[entry if label == "" else (entry.source, label)].append(entry)
        in_order = sorted(groups.values(), key=lambda group: _Order(group[0]))
        own = [choice for group in in_order if (choice := self._choose(student, group))]
        latest = {slot: chosen for choice in own for slot, chosen in choice.items()}
        earlier = [
            latest | choice for choice in own if any(latest[slot] is not choice[slot] for slot in choice)
        ]
        return [*earlier, latest]

    def _choose(self, student: str, entries: list[Entry]) -> _Choice:
        holders = defaultdict(list)
        for entry in entries:
            for slot in entry.answers:
                holders[slot].append(entry)
        choice = {
            slot: self._settle(student, slot, found) if len(found) > 1 else (found[0].answers[slot], found[0])
            for slot, found in holders.items()
        }
        counted = {entry for _, entry in choice.values()}
        for entry in entries:
            if entry.answers and entry not in counted and (entry.time or entry.number is not None):
                self._note(
                    f"Attempts set aside under `attempts: {self.expected.attempts}`", student, entry.place
                )
        return choice

    def _settle(self, student: str, slot: Slot, entries: list[Entry]) -> tuple[Typed, Entry]:
        def beats(one: Entry, other: Entry) -> bool:
            return (
                _before(one, other, slot) if self.expected.attempts == "first" else _before(other, one, slot)
            )

        leaders: dict[Source, Entry] = {}  # each file's own winner
        for entry in entries:
            if beats(entry, leaders.setdefault(entry.source, entry)):
                leaders[entry.source] = entry
        winner = reduce(lambda best, entry: entry if beats(entry, best) else best, leaders.values())
        level = [e for e in entries if not (e is winner or beats(winner, e) or beats(leaders[e.source], e))]
        if not winner.answers[slot].text and (answered := [e for e in level if e.answers[slot].text]):
            return self._settle(student, slot, answered)  # a blank contradicts nothing
        answer = winner.answers[slot]
        for entry in entries:
            if _only_rows_order(entry, winner) and beats(winner, entry) and _differ(entry, winner, slot):
                self._note_rows(student, entry.source, sorted((entry.lines[slot], winner.lines[slot])))
        if rival := next((e for e in level if e.answers[slot].text and _differ(e, winner, slot)), None):
            both = " and ".join(
                f"{quoted(e.answers[slot].text)} in {e.source.at(e.lines[slot])}" for e in (winner, rival)
            )
            self._note("Conflicting answers with no order go to review", student, f"{tag(slot)}: {both}")
            answer = answer._replace(
                doubt=f"There are two answers, and nothing shows which came later: {both}."
            )
        return answer, winner


def _differ(one: Entry, other: Entry, slot: Slot) -> bool:
    return one.answers[slot].text != other.answers[slot].text or one.drawn.get(slot) != other.drawn.get(slot)


def _only_rows_order(one: Entry, other: Entry) -> bool:
    return one.source is other.source and one.number is other.number is None and not (one.time or other.time)


def _before(one: Entry, other: Entry, slot: Slot | None = None) -> bool:
    """Whether one attempt is known to be the earlier."""
    if _only_rows_order(one, other):
        return one.lines[slot] < other.lines[slot] if slot else one.line < other.line
    earlier = _earlier_in_time(one, other)
    if one.number is None or other.number is None or one.number == other.number:
        return earlier
    # Two files may each number attempts from 1, so between files the time comes first.
    if one.source is not other.source and (earlier or _earlier_in_time(other, one)):
        return earlier
    return one.number < other.number


def _earlier_in_time(one: Entry, other: Entry) -> bool:
    return bool(one.time and other.time) and one.source.clock.before(one.time, other.source.clock, other.time)


@dataclass
class _Order:
    entry: Entry

    def __lt__(self, other: "_Order") -> bool:
        return _before(self.entry, other.entry)


def _attempt(choice: _Choice) -> Attempt:
    """A problem is solved once, so all its answers must be for the same drawn numbers."""
    attempt = Attempt({})
    for slot, (_, entry) in sorted(choice.items(), key=lambda item: not item[1][0].text):
        if slot in entry.drawn:
            attempt.drawn.setdefault(slot[0], entry.drawn[slot])
    for slot, (answer, entry) in choice.items():
        if answer.text and attempt.drawn.get(slot[0]) != entry.drawn.get(slot):
            numbers = listing(f"{name} = {value}" for name, value in entry.drawn.get(slot, {}).items())
            doubt = f"The LMS drew other numbers for this part ({numbers or 'none'}) than for the rest."
            answer = answer._replace(doubt=answer.doubt or doubt)
        attempt.answers[slot] = answer
    return attempt
