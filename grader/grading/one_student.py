"""A program can ask here for one student's numbers, and have their answers marked in memory."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from pathlib import Path

from grader.bank.assignment import Assignment, load_assignment
from grader.course.enrolment import Enrolment, StudentNumbers
from grader.course.files import CourseFiles
from grader.errors import GraderError, quoted, suggest
from grader.files.page_names import file_stems
from grader.grading.student_marking import StudentMarker
from grader.intake import Attempt, Slot, Student, Submission, Typed
from grader.intake.cells import typed
from grader.intake.parts import tag
from grader.marking.expected import expected_of
from grader.results.record import StudentResult


def numbers_for(assignment: Assignment | str | Path, student: str) -> StudentNumbers:
    """Give a student's inputs, by problem: those issued to them, or else those that the seed draws."""
    course = _course_of(assignment)
    return course.numbers(course.student(student))


def mark_student(
    assignment: Assignment | str | Path,
    answers: Mapping[str, Mapping[str, str | Sequence[str]]],
    *,
    student: str | None = None,
) -> StudentResult:
    """Mark answers that are given by problem and then by part, on that student's numbers."""
    course = _course_of(assignment)
    owner = course.student(student)
    course.numbers(owner)  # a student who has none is refused, rather than left wholly pending
    attempt = Attempt(dict(_typed_answers(answers, course.slots)))
    course.stems.update(file_stems([owner.id]))
    (marked,) = course.marker.mark([Submission(owner, [attempt])])
    return marked.attempts[0]


class _Course:
    """This holds what is the same from one call to the next."""

    def __init__(self, assignment: Assignment) -> None:
        self._enrolment, expected = Enrolment(assignment), expected_of(assignment)
        self._is_personal = expected.own_numbers
        self.slots = {tag(slot): slot for slot in (*expected.slots, *expected.optional)}
        self.stems: dict[str, str] = {}
        self.marker = StudentMarker(self._enrolment, self.stems)

    def student(self, identifier: str | None) -> Student:
        enrolment, path = self._enrolment, self._enrolment.assignment.path
        if self._is_personal and enrolment.assignment.groups and not enrolment.issued:
            cause = "Each group has its own numbers, and nothing records who is in which."
            raise GraderError(cause, "Run `grader handout` first.", file=path)
        if isinstance(identifier, str):
            return enrolment.student(identifier)
        if identifier is not None:
            raise GraderError(
                f"The id {identifier!r} is not text.", "Give it in quotes, with any leading zeros."
            )
        if self._is_personal or enrolment.issued:
            raise GraderError(
                "Numbers are issued to each student.", "Say whose to use with `student`.", file=path
            )
        return Student("")

    def numbers(self, student: Student) -> StudentNumbers:
        numbers = self._enrolment.numbers_for(student)
        if numbers is None:
            cause = f"No numbers were issued to {quoted(student.id)}."
            raise GraderError(cause, "Hand out again.", file=self._enrolment.files.issued_path)
        return numbers


def _course_of(assignment: Assignment | str | Path) -> _Course:
    loaded = assignment if isinstance(assignment, Assignment) else load_assignment(assignment)
    files = CourseFiles(loaded)
    statuses = [path.stat() for path in (files.issued_path, files.history_path) if path.exists()]
    return _course(loaded, tuple((status.st_ino, status.st_mtime_ns, status.st_size) for status in statuses))


@lru_cache(maxsize=8)
def _course(assignment: Assignment, state_of_its_files: object) -> _Course:
    """Read the record once, and again only after it has changed."""
    return _Course(assignment)


def _typed_answers(answers: object, slots: Mapping[str, Slot]) -> Iterator[tuple[Slot, Typed]]:
    for problem, parts in _entries(answers):
        for part, given in _entries(parts):
            name = f"{problem}.{part}"
            if isinstance(given, list | tuple) and f"{name}[1]" in slots:
                texts = {f"{name}[{row}]": text for row, text in enumerate(given, 1)}
            else:
                texts = {name: given}
            for label, text in texts.items():
                if label not in slots:
                    raise GraderError(f"The assignment asks no part {quoted(label)}.", suggest(label, slots))
                if not isinstance(text, str | None):
                    cause = f"The answer to {label} is not text."
                    raise GraderError(cause, 'Give it as the student typed it, such as "437 W".')
                yield slots[label], typed(text or "")


def _entries(value: object) -> Iterator[tuple[object, object]]:
    if not isinstance(value, Mapping):
        raise GraderError(
            "The answers have the wrong form.", 'Give them like {"problem": {"part": "437 W"}}.'
        )
    return iter(value.items())
