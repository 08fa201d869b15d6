"""What `grader check` is given: a problem or an assignment, and answers as arguments or in a file."""

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from grader.bank.assignment import Assignment, assignment_of, is_assignment, load_assignment
from grader.bank.finder import load_problem
from grader.course.enrolment import Enrolment
from grader.errors import GraderError, quoted, suggest
from grader.files.text import STREAM
from grader.intake import Intake, Slot, Student, Typed
from grader.intake.cells import typed
from grader.intake.parts import Parts, tag
from grader.marking.expected import expected_of
from grader.marking.reading import is_blank


class GivenAnswers(NamedTuple):
    answers: dict[Slot, Typed]
    student: Student | None
    warnings: Sequence[str] = ()
    from_file: bool = False  # and so meant as the whole of the student's work


def load_target(target: str, *, extras: bool) -> Assignment:
    if _is_file(target) and is_assignment(Path(target)):
        return load_assignment(target)
    problem = load_problem(target)
    return assignment_of(problem, list(problem.parts) if extras else None)


def read_given(enrolment: Enrolment, arguments: Sequence[str], student: Student | None) -> GivenAnswers:
    """One answer file, or any number of PART=ANSWER."""
    if len(arguments) == 1 and (_is_file(arguments[0]) or "=" not in arguments[0]):
        return _from_file(enrolment, arguments[0], student)
    parts, answers = Parts(expected_of(enrolment.assignment)), {}
    for argument in arguments:
        name, equals, text = argument.partition("=")
        if not equals:
            cure = 'Give one answer file, or put each answer in quotes, like "q=437 W".'
            raise GraderError(f"{quoted(argument)} is not PART=ANSWER.", cure)
        slot = _slot(parts, name.strip())
        if slot in answers:
            raise GraderError(f"{tag(slot)} is answered twice.", "Give each part once.")
        answers[slot] = typed(text)
    if answers and parts.optional.issuperset(answers):
        cure = 'Give that answer too, like "q=437 W".'
        raise GraderError("Working is checked with the answer that it leads to.", cure)
    return GivenAnswers(answers, student)


def _is_file(name: str) -> bool:
    return os.path.isfile(name)  # noqa: PTH113 - unlike Path.is_file, it takes a name of any length


def _slot(parts: Parts, name: str) -> Slot:
    if slot := parts.tags.get(name) or parts.named(name):
        return slot
    slots = [*parts.expected.slots, *(slot for slot in parts.expected.optional if name == slot[1])]
    meant = [slot for slot in slots if name in (slot[1], _without_row(slot[1]), _without_row(tag(slot)))]
    if meant:
        cure = f"Write one of: {', '.join(map(tag, meant))}."
        raise GraderError(f"{quoted(name)} could be more than one answer.", cure)
    names = [part for _, part in slots]
    known = names if "." not in name and len(set(names)) == len(names) else parts.tags
    raise GraderError(f"There is no part {quoted(name)}.", suggest(name, known))


def _without_row(name: str) -> str:
    return name.partition("[")[0]


def _from_file(enrolment: Enrolment, name: str, student: Student | None) -> GivenAnswers:
    from grader.intake.reading import read_submissions  # slow to import, and most checks read no file

    path = Path(name)
    if path != STREAM and not os.path.exists(name):  # noqa: PTH110
        cure = 'Give an answer file, or an answer with its part, like "q=437 W".'
        raise GraderError(f"{quoted(name)} is neither a file nor PART=ANSWER.", cure)

    assignment = enrolment.assignment
    expected = expected_of(assignment)
    is_lone_problem = assignment.path == assignment.problems[0].problem.document.path
    if is_lone_problem:  # it takes answers that were saved for any assignment
        expected = replace(expected, assignment="")

    def read(owner: Student | None) -> Intake:
        return read_submissions([path], expected, roster=enrolment.students, owner=owner)

    intake = None
    if student is None and path != STREAM:
        with suppress(GraderError):  # it may name nobody; any other fault shows again below
            intake = read(None)
    if intake and len(intake.submissions) > 1:
        raise GraderError("It holds several students' answers.", "Choose one with --student ID.", file=path)
    if intake and intake.submissions:
        student = intake.submissions[0].student
    else:
        intake = read(student or Student(""))
    attempts = intake.submissions[0].attempts
    if any(attempt.drawn for attempt in attempts):
        cause = "Its answers are for numbers that an LMS drew."
        raise GraderError(cause, "Mark it with `grader grade`.", file=path)
    latest = attempts[-1].answers if attempts else {}
    answers = {slot: each for slot, each in latest.items() if not is_blank(each.text)}
    if answers.keys().isdisjoint(assignment.slots):
        raise GraderError("It holds no answer to check.", "Fill in at least one part.", file=path)
    doubts = intake.doubts.get(intake.submissions[0].student.id, [])
    return GivenAnswers(answers, student, [*intake.warnings, *doubts], from_file=True)
