"""The record of the numbers that each student was issued. It outranks any later draw."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Literal

from pydantic import TypeAdapter

from grader.bank.assignment import Assignment
from grader.bank.problem import Problem
from grader.course.history import now
from grader.course.issued_options import IssuedOptions
from grader.course.quiz_sets import QuizSet, problem_defaults
from grader.course.stored import read_stored
from grader.errors import GraderError, quoted
from grader.files.writing import write_atomically
from grader.intake import Directory, Student
from grader.units import Unreadable


@dataclass(slots=True)
class IssuedTo:
    """One student's entry in the record."""

    id: str
    name: str
    aliases: dict[str, str]
    inputs: dict[str, dict[str, str]]  # problem -> every input, as it was shown
    time: str = ""  # when the entry was made; version 1.0 did not say
    section: str = ""
    group: str = ""

    @property
    def student(self) -> Student:
        return Student(self.id, self.name, self.aliases, self.section, self.group)

    def update_from(self, student: Student) -> None:
        """Take what today's roster says of the student, and keep what it leaves out."""
        self.name = student.name or self.name
        self.aliases = self.aliases | student.aliases
        self.section = student.section or self.section
        self.group = student.group or self.group


@dataclass
class IssuedNumbers:
    """The contents of `<id>.issued.json`."""

    format: Literal[1]
    assignment: str
    seed: str | None
    students: list[IssuedTo]  # none, where only a quiz has been made
    quiz_sets: dict[str, list[QuizSet]] = field(default_factory=dict)  # by problem
    options: IssuedOptions = field(default_factory=dict)


@cache
def _adapter() -> TypeAdapter[IssuedNumbers]:
    return TypeAdapter(IssuedNumbers)


def read_issued(path: Path, assignment: Assignment) -> IssuedNumbers | None:
    """Read the record, if there is one. It is an error if the problems no longer fit it."""
    cure = "Restore it from a backup. Without it, students may be marked on numbers that they never saw."
    record = read_stored(path, _adapter(), "record of issued numbers", cure)
    if record is None:
        return None
    for each in assignment.problems:
        problem_id = each.problem.id
        issued = [entry.inputs[problem_id] for entry in record.students if problem_id in entry.inputs]
        issued += [quiz_set.inputs for quiz_set in record.quiz_sets.get(problem_id, ())]
        if cause := _misfit(each.problem, issued):
            raise GraderError(
                f"The numbers issued for {problem_id} no longer fit that problem: {cause}",
                f"Undo that edit in {each.problem.document.path}, or make the same change in this record.",
                file=path,
            )
    return record


def _misfit(problem: Problem, issued: list[dict[str, str]]) -> str | None:
    """Say why these sets of inputs cannot be used with the problem, or return None."""
    values = sorted({(name, text) for inputs in issued for name, text in inputs.items()})
    for names in sorted({tuple(inputs) for inputs in issued}):
        added = [name for name in problem.inputs if name not in names and name not in problem.examples]
        removed = [name for name in names if name not in problem.inputs]
        if unseen := [name for name in added if problem.inputs[name].choices]:
            return f"its input {unseen[0]} varies, but was never issued."
        for name in removed:
            # A fixed input that is simply dropped was unused, or has moved into a formula.
            varied = len({inputs[name] for inputs in issued if name in inputs}) > 1
            if added or varied:
                return f"{quoted(name)} was issued, but is no longer an input."
    for name, text in values:
        try:
            if name in problem.inputs:
                problem.inputs[name].read(text)
        except Unreadable as error:
            return str(error)
    return None


def new_record(assignment: Assignment) -> IssuedNumbers:
    return IssuedNumbers(1, assignment.id, assignment.seed, [])


def issue(
    assignment: Assignment, roster: Sequence[Student], record: IssuedNumbers | None, path: Path
) -> tuple[IssuedNumbers, list[IssuedTo]]:
    """Return the record with new students and new problems added, and each roster student's entry in it.

    Nothing is written: `path` is for messages.
    """
    record = record or new_record(assignment)
    if not record.students:  # the seed is the one on which students' numbers were drawn
        record = replace(record, seed=assignment.seed)
    known = Directory(entry.student for entry in record.students)
    by_id = {entry.id: entry for entry in record.students}
    entries: dict[str, IssuedTo] = {}
    for student in roster:
        earlier = known.find(student)
        if earlier is None:
            is_ambiguous = bool(known.candidates(student)) or student.id in by_id
        else:
            is_ambiguous = earlier.id in entries  # another student of the roster has this entry
        if is_ambiguous:
            raise GraderError(
                f"It cannot be told which student in this record is {quoted(student.id)} of the roster.",
                "Make their identifiers agree in both files.",
                file=path,
            )
        if earlier is None:
            by_id[student.id] = IssuedTo(student.id, student.name, {}, {}, now())
        entry = by_id[(earlier or student).id]
        entries[entry.id] = entry
        entry.update_from(student)
    for each in assignment.problems:
        _fill_in(each.problem, assignment, list(by_id.values()))
    everyone = sorted(by_id.values(), key=lambda entry: entry.id)
    return replace(record, students=everyone), list(entries.values())


def _fill_in(problem: Problem, assignment: Assignment, entries: list[IssuedTo]) -> None:
    """Give the problem's numbers to those who lack them. One who joins a group gets what it has already."""
    drawn: dict[str, dict[str, str]] = {}
    for entry in entries:
        if problem.id in entry.inputs:
            drawn.setdefault(draws_as(entry.student, assignment), entry.inputs[problem.id])
    defaults = problem_defaults(problem)
    for entry in entries:
        if problem.id not in entry.inputs:
            owner = draws_as(entry.student, assignment)
            if owner not in drawn:
                drawn[owner] = defaults | problem.numbers_for(assignment.seed, owner)
            entry.inputs[problem.id] = dict(drawn[owner])


def draws_as(student: Student, assignment: Assignment) -> str:
    """Give the name under which a student's numbers are drawn: their group's, or else their own id."""
    return f"group\0{student.group}" if assignment.groups and student.group else student.id


def write_issued(path: Path, record: IssuedNumbers) -> None:
    write_atomically(path, _adapter().dump_json(record, indent=1, exclude_defaults=True) + b"\n")
