"""The site's records become attempts here. Work that was saved and never handed in is an unfinished one."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from grader.errors import GraderError, message, printable, quoted
from grader.intake.cells import typed
from grader.intake.collector import Collector
from grader.intake.contents import FileReader
from grader.intake.directory import ANY_KIND, Directory
from grader.intake.model import Expected, HandInTime, Slot, Student
from grader.intake.parts import tag
from grader.intake.raw import Identity, RawAttempt, RawIntake
from grader.intake.site_database import ENDING, DatedAnswers, SiteRecords
from grader.intake.times import readings_of
from grader.intake.wording import quoted_listing

_SAVED_LATE = (
    "Their saved work was last changed after the due date. It was never handed in, so that cost nothing."
)
_SENDER_LEFT = "A hand-in for their group was made by {}, who is no longer in it."


def site_attempts(records: SiteRecords, path: Path, files: FileReader) -> RawIntake:
    texts = (text for saved in records.saved.values() for text in saved.answers.values())
    if not records.hand_ins and not any(map(str.strip, texts)):
        cause = "Nobody has handed in or saved anything on this site."
        raise GraderError(" ".join([cause, *records.warnings]), "Grade it once they have.", file=path)
    collector = Collector(printable(str(path)), files.parts, counted_in="record")
    if path.name != f"{files.parts.expected.assignment}{ENDING}":  # else it was renamed with its assignment
        collector.require_assignment(records.assignment, "site")
    reader = _SiteReader(records, collector, files.roster)
    reader.read()
    raw_intake = collector.finish()
    raw_intake.warnings += records.warnings
    if reader.with_later_work:
        students = quoted_listing(reader.with_later_work)
        cause = f"Saved answers that were not handed in are set aside, for {students}."
        raw_intake.warnings.append(message(cause, "What was handed in counts.", file=path))
    return raw_intake


def with_shared_extensions(expected: Expected, roster: Sequence[Student]) -> Expected:
    """Let one member's extension serve their group, where only the site's roster says who is in which."""
    rank = expected.rank
    if rank is None or not expected.groups:
        return expected

    def shared_rank(student: Student, time: HandInTime) -> int:
        members = [each for each in roster if student.group and each.group == student.group]
        return min(rank(each, time) for each in members or [student])

    return replace(expected, rank=shared_rank)


class _SiteReader:
    def __init__(self, records: SiteRecords, collector: Collector, roster: Directory | None) -> None:
        self._records, self._collector, self._parts = records, collector, collector.parts
        self._roster, self._students = roster, dict(records.students)
        self._count = 0
        self.with_later_work: list[str] = []
        self._by_holder: dict[str, list[tuple[Student, DatedAnswers]]] = defaultdict(list)  # with senders
        self._by_team: dict[tuple[str, str], list[DatedAnswers]] = defaultdict(list)
        for student_id, own in records.hand_ins.items():
            sender = self._student(student_id)
            for hand_in in own:
                holder = self._holder(sender, hand_in.group)
                self._students.setdefault(holder.id, holder)
                self._by_holder[holder.id].append((sender, hand_in))
                self._by_team[self._team(holder)].append(hand_in)

    def _student(self, student_id: str) -> Student:
        return self._students.get(student_id) or Student(student_id)

    def _holder(self, sender: Student, group: str | None) -> Student:
        """Choose whose attempt a hand-in is. If its sender has left the group, it stays with a member."""
        if not (group and self._roster and self._parts.expected.groups):
            return sender
        members = self._roster.members_of(group)
        return members[0] if members and self._roster.find(sender) not in members else sender

    def _team(self, student: Student) -> tuple[str, str]:
        """Name those who hand in together: the student's group, or else the student alone."""
        in_group = self._parts.expected.groups and student.group
        return ("group", student.group) if in_group else ("student", student.id)

    def read(self) -> None:
        for student in map(self._student, sorted({*self._by_holder, *self._records.saved})):
            self._read_hand_ins(student)
            if saved := self._records.saved.get(student.id):
                self._read_saved(student, saved)

    def _read_hand_ins(self, student: Student) -> None:
        held = self._by_holder[student.id]
        if any(sender.id != student.id for sender, _ in held):
            held.sort(key=lambda each: datetime.fromisoformat(each[1].time))
        for number, (sender, hand_in) in enumerate(held, 1):
            raw = self._attempt(student, hand_in.answers, str(number), hand_in.time)
            if sender.id != student.id:
                raw.doubt = _SENDER_LEFT.format(quoted(sender.id))

    def _read_saved(self, student: Student, saved: DatedAnswers) -> None:
        """Make an unfinished attempt of the saved answers to those parts that no hand-in covers."""
        handed_in = {answer for each in self._by_team[self._team(student)] for answer in each.answers.items()}
        covered = {slot for slot, _ in handed_in}
        texts = {slot: text for slot, text in saved.answers.items() if text.strip()}
        if any(slot in covered and (slot, text) not in handed_in for slot, text in texts.items()):
            self.with_later_work.append(student.id)
        if handed_in:  # then only a part that was added since can be missing
            texts = {slot: text for slot, text in texts.items() if slot in self._parts.asked - covered}
        if not texts:
            return
        blanks = {} if handed_in else dict.fromkeys(self._parts.expected.slots, "")
        raw = self._attempt(student, blanks | texts)
        rank = self._parts.expected.rank  # It is 0 for a time that is not late.
        if rank and saved.time and rank(student, HandInTime(saved.time, readings_of(saved.time))):
            raw.doubt = _SAVED_LATE

    def _attempt(
        self, student: Student, answers: Mapping[Slot, str], number: str = "", time: str = ""
    ) -> RawAttempt:
        """Add a hand-in, or with no number, an unfinished attempt."""
        self._count += 1
        identity = Identity(tuple((student.aliases or {ANY_KIND: student.id}).items()), student.name)
        raw = self._collector.raw_attempt(identity, self._count, number, time, finished=bool(number))
        raw.section, raw.group = student.section, student.group
        for slot, text in answers.items():
            if slot in self._parts.accepted:
                self._collector.add(raw, slot, typed(text), self._count)
            elif text.strip():
                self._collector.unknown(tag(slot), self._count)
                self._collector.unplaced(raw, tag(slot), text)
        return raw
