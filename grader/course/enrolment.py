"""This module says who is in a class, and which numbers each of them has."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from grader.bank.assignment import Assignment
from grader.bank.problem import Problem
from grader.course.files import CourseFiles
from grader.course.fixed_inputs import disagreements, quiz_disagreements
from grader.course.history import Grading, answers_digest, numbers_digest
from grader.course.issued import IssuedNumbers, draws_as
from grader.course.issued_options import moved_options, moved_warning
from grader.errors import GraderError, message, quoted
from grader.intake import Directory, Student
from grader.intake.wording import quoted_listing

# For each problem, the inputs that vary or that differ from today's defaults, such as {"I": "50 A"}.
StudentNumbers = dict[str, dict[str, str]]


class Enrolment:
    """The roster, joined with the record of issued numbers. With no roster, the record serves as one."""

    def __init__(self, assignment: Assignment, roster: Sequence[Student] | None = None) -> None:
        self.assignment, self.files = assignment, CourseFiles(assignment)
        record = self.files.read_issued()
        self.issued = record if record and record.students else None  # a quiz's sets name no students
        self.quiz_sets = record.quiz_sets if record else {}
        self.moved_options = moved_options(assignment, record.options) if record else []
        self._entries = {entry.id: entry for entry in self.issued.students} if self.issued else {}
        self._recorded = Directory(entry.student for entry in self._entries.values())
        self.students: list[Student] | None = self._recorded.students if self.issued else None
        if roster is not None:
            self.students = [self._with_recorded_aliases(student) for student in roster]
        self.warnings = list(self._warnings_about(record)) if record else []

    def _warnings_about(self, record: IssuedNumbers) -> Iterator[str]:
        """Warn of each way in which the record no longer agrees with the assignment or the roster."""
        assignment, path = self.assignment, self.files.issued_path
        if record.students and record.seed != assignment.seed:
            cause = "The assignment's seed has changed since these numbers were issued. They still count."
            cure = "To issue new ones, delete this file and run `grader handout` again."
            yield message(cause, cure, file=path)
        yield from disagreements(assignment, record, path)
        if record.students and assignment.groups and (groups := sorted(self._groups_that_differ)):
            cause = f"The members of {quoted_listing(groups)} have different numbers."
            cure = "Remove those who changed group from this file, and hand out again."
            yield message(cause, cure, file=path)
        yield from quiz_disagreements(assignment, record, path)
        for slot in self.moved_options:
            yield moved_warning(slot, record.options, path)

    def _with_recorded_aliases(self, student: Student) -> Student:
        recorded = self._recorded.find(student)
        if recorded is None:
            return student
        return replace(
            student,
            name=student.name or recorded.name,
            aliases=recorded.aliases | student.aliases,
            section=student.section or recorded.section,
            group=student.group or recorded.group,
        )

    def student(self, identifier: str) -> Student:
        """Find the student with this id, login or e-mail."""
        if not identifier.strip():
            raise GraderError("The student's id is empty.", "Give --student an id, login or e-mail.")
        if self.students is None:
            return Student(identifier.strip())
        directory = Directory(self.students)
        if found := directory.find_id(identifier):
            return found
        likely = directory.likely_owner(identifier)
        cause = f"{quoted(identifier)} is not on the roster, or among the students who were issued numbers."
        raise GraderError(cause, f"Did you mean {quoted(likely)}?" if likely else "Check the id.")

    def numbers_for(self, student: Student) -> StudentNumbers | None:
        """Return the student's numbers, or None if numbers were issued to the class but not to them."""
        problems = [each.problem for each in self.assignment.problems]
        if self.issued is None:
            owner = draws_as(student, self.assignment)
            return {problem.id: problem.numbers_for(self.assignment.seed, owner) for problem in problems}
        recorded = self._recorded.find(student)
        if recorded is None:
            return None
        issued = self._entries[recorded.id].inputs
        return {problem.id: self._own_numbers(problem, issued.get(problem.id)) for problem in problems}

    def numbers_of_set(self, problem: Problem, name: str) -> dict[str, str] | None:
        """Return the numbers of one of a quiz's sets, or None if the record has no set of that name."""
        found = next((each for each in self.quiz_sets.get(problem.id, ()) if each.name == name), None)
        return None if found is None else self._own_numbers(problem, found.inputs)

    def numbers_differ_in_group(self, student: Student) -> bool:
        """Say whether a student's group was issued more than one set of numbers."""
        return self.assignment.groups and student.group in self._groups_that_differ

    @cached_property
    def _groups_that_differ(self) -> set[str]:
        first: dict[str, StudentNumbers] = {}
        differing = set()
        for student in self.students or ():
            numbers = self.numbers_for(student) if student.group else None
            if numbers is not None and first.setdefault(student.group, numbers) != numbers:
                differing.add(student.group)
        return differing

    def issued_too_late(
        self, author: Student, graded_as: str, problem: Problem, typed: Iterable[str]
    ) -> bool:
        """Say whether these answers were graded, on other numbers or none, before these were issued."""
        recorded = self._recorded.find(author) if self._gradings else None
        if recorded is None:
            return False
        entry = self._entries[recorded.id]
        if entry.time <= self._first_grading:
            return False
        first = self._gradings.get(answers_digest(graded_as, problem.id, typed))
        issued = numbers_digest(entry.inputs.get(problem.id, {}), problem)
        return first is not None and first.time < entry.time and first.numbers != issued

    @cached_property
    def _gradings(self) -> dict[str, Grading]:
        return self.files.read_history().gradings if self.issued else {}

    @cached_property
    def _first_grading(self) -> str:
        return min(grading.time for grading in self._gradings.values())

    def _own_numbers(self, problem: Problem, issued: dict[str, str] | None) -> dict[str, str]:
        """Keep those of the issued inputs that vary, or that differ from today's defaults."""
        if issued is None:
            if problem.varying and self.assignment.seed is not None:
                cause = f"No numbers were issued for {problem.id}."
                cure = "Run `grader handout` again: it adds the problem and changes no other numbers."
                raise GraderError(cause, cure, file=self.files.issued_path)
            return problem.numbers_for(None, "")
        return {
            name: issued[name]
            for name, each in problem.inputs.items()
            if name in issued
            and name not in problem.examples
            and (each.choices or issued[name] != each.default.text)
        }
