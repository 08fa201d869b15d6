"""Marking a class's files against an assignment, before any person's marks are applied."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain
from pathlib import Path

from grader.bank.assignment import Assignment, load_assignment
from grader.course.arrangements import Arrangements
from grader.course.enrolment import Enrolment
from grader.course.exceptions import ExceptionsFile
from grader.course.files import CourseFiles
from grader.course.mark_rows import HandMark
from grader.course.owners import RowOwners
from grader.errors import message
from grader.files.page_names import file_stems
from grader.files.progress import Track, untracked
from grader.grading.student_marking import MarkedStudent, StudentMarker
from grader.grading.timing import timing_of
from grader.grading.workers import shared_in_batches
from grader.intake import Attempt, Expected, HandInTime, Intake, Student, Submission, read_submissions
from grader.intake.parts import Parts, tag
from grader.intake.wording import quoted_listing
from grader.marking.describe import describe
from grader.marking.expected import expected_of
from grader.results.record import AssignmentInfo, MissingStudent, Results, StudentResult


@dataclass
class MarkedClass:
    """A class as the grader alone marks it. Each student's last attempt stands in the results for now."""

    results: Results
    submissions: list[Submission]
    attempts: list[list[StudentResult]]  # of each submission, in its order
    arrangements: Arrangements
    graded_on: dict[str, str]  # a digest of the numbers, by one of the answers


def mark_class(
    assignment: Assignment,
    files: Sequence[Path],
    *,
    roster: Sequence[Student] | None = None,
    encoding: str | None = None,
    student: str | None = None,
    hand_marks: Sequence[HandMark] = (),
    track: Track = untracked,
    cores: int = 1,
    meanwhile: Callable[[AssignmentInfo], object] = lambda _: None,
) -> MarkedClass:
    """Read and mark every hand-in. If `student` is given, all the files are that student's."""
    enrolment = Enrolment(assignment, roster)
    owner = None if student is None else enrolment.student(student)
    exceptions = CourseFiles(assignment, encoding=encoding).read_exceptions()
    expected = replace(expected_of(assignment), groups=assignment.groups)
    if assignment.deadline:
        expected = replace(expected, rank=_Ranker(enrolment, exceptions).rank)
    intake = read_submissions(files, expected, roster=enrolment.students, encoding=encoding, owner=owner)
    everyone = [*(each.student for each in intake.submissions), *intake.missing]
    arrangements = Arrangements(exceptions, assignment, everyone)
    _admit_those_with_marks(intake, arrangements, _with_hand_marks(everyone, hand_marks, expected))
    submissions = intake.submissions
    stems = file_stems(each.student.id for each in submissions)
    marker = StudentMarker(enrolment, stems)
    load_marker = partial(_load_marker, assignment.path, roster, stems)
    info = describe(assignment)
    attempts, graded_on = [], dict[str, str]()
    first_warning_about: dict[tuple[str, ...], str] = {}
    with shared_in_batches(
        marker.mark, submissions, cores=cores, rebuild_work=load_marker, meanwhile=partial(meanwhile, info)
    ) as marked:
        for _ in track(submissions, "Marking"):
            one = next(marked)
            attempts.append(one.attempts)
            graded_on |= one.graded_on
            for about, text in one.warnings.items():
                first_warning_about.setdefault(about, text)
    missing = [
        MissingStudent(
            each.id, each.name, each.aliases, tuple(intake.doubts.get(each.id, ())), section=each.section
        )
        for each in intake.missing
    ]
    missing.sort(key=lambda each: each.id)
    for result in chain.from_iterable(attempts):
        result.doubts = tuple(intake.doubts.get(result.id, ()))
    warnings = [*enrolment.warnings, *intake.warnings, *_class_warnings(enrolment, intake)]
    warnings += [text for _, text in sorted(first_warning_about.items())]
    warnings += arrangements.warnings + ([] if owner else arrangements.unmatched)
    results = Results(1, info, [own[-1] for own in attempts], missing, warnings)
    return MarkedClass(results, submissions, attempts, arrangements, graded_on)


class _Ranker:
    """This tells intake how late a hand-in was, before the whole class is known."""

    def __init__(self, enrolment: Enrolment, exceptions: ExceptionsFile) -> None:
        self._assignment, self._exceptions = enrolment.assignment, exceptions
        self._roster = enrolment.students and Arrangements(exceptions, self._assignment, enrolment.students)

    def rank(self, student: Student, time: HandInTime) -> int:
        arrangements = self._roster or Arrangements(self._exceptions, self._assignment, [student])
        return timing_of([time], self._assignment.zone, arrangements.deadline_of(student.id)).rank


def _with_hand_marks(
    students: Sequence[Student], rows: Sequence[HandMark], expected: Expected
) -> set[str | None]:
    """Give the ids of those who have, or whose group has, a hand mark that holds for an empty answer."""
    parts = Parts(Expected(expected.slots, unasked=expected.unasked))
    named = {row.student for row in rows if row.points and row.is_for("") and parts.of(row.problem, row.part)}
    ids = set(map(RowOwners(students).id_of, named)) if named else set()
    groups = {
        student.group for student in students if expected.groups and student.group and student.id in ids
    }
    return ids | {student.id for student in students if student.group in groups}


def _admit_those_with_marks(intake: Intake, arrangements: Arrangements, marked: set[str | None]) -> None:
    """A hand mark or an adjustment gives a result to a student who handed nothing in."""
    owed = [each for each in intake.missing if each.id in marked or arrangements.of(each.id).adjustments]
    if owed:
        intake.missing = [each for each in intake.missing if each not in owed]
        intake.submissions += [Submission(student, [Attempt({})]) for student in owed]
        intake.submissions.sort(key=lambda each: each.student.id)


def _load_marker(
    path: Path, roster: Sequence[Student] | None, stems: dict[str, str]
) -> Callable[[Sequence[Submission]], list[MarkedStudent]]:
    """A spawned worker loads the assignment for itself, because compiled chains cannot be sent to it."""
    return StudentMarker(Enrolment(load_assignment(path), roster), stems).mark


def _class_warnings(enrolment: Enrolment, intake: Intake) -> Iterator[str]:
    assignment = enrolment.assignment
    if absent := [slot for slot in intake.absent if slot not in assignment.void_slots]:
        cause = f"No file has a column or a row for {quoted_listing(map(tag, absent))}."
        yield message(cause, "Check the headings, and the assignment's `columns`.")
    if assignment.groups and not any(each.student.group for each in intake.submissions):
        cause = "The assignment has `groups: true`, but nobody is in a group, so each is marked alone."
        yield message(cause, "Give a --roster that has a column `group`.")
    varies = assignment.seed is not None and any(each.problem.varying for each in assignment.problems)
    if varies and enrolment.students is None and not enrolment.quiz_sets:
        students = (each.student for each in intake.submissions)
        ids = [student.id for student in students if student.aliases and "id" not in student.aliases]
        if ids:
            cause = f"Numbers were drawn for a login, an e-mail or an LMS's number: {quoted_listing(ids)}."
            yield message(cause, "If these students got theirs under another id, give that --roster.")
