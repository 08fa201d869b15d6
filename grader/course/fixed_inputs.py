"""A fixed input may be corrected after it was issued. The issued value counts until `--take-new`."""

import math
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from grader.bank.assignment import Assignment
from grader.chain.inputs import Input
from grader.course.issued import IssuedNumbers
from grader.course.issued_options import options_of
from grader.course.quiz_sets import correct, in_use
from grader.errors import GraderError, counted, message, quoted, suggest
from grader.intake.parts import tag


def disagreements(assignment: Assignment, record: IssuedNumbers, path: Path) -> Iterator[str]:
    """Warn of each fixed input that has another value in the record."""
    for label, (problem, fixed) in _fixed_inputs(assignment).items():
        issued = [entry.inputs.get(problem, {}).get(fixed.name) for entry in record.students]
        if others := _other_values(fixed, issued):
            was, holders = _in_words(others), counted(sum(text in others for text in issued), "student")
            cause = (
                f"{label} is now {fixed.default.text}, but {was} was issued to {holders}, and still counts."
            )
            cure = (
                "To give everyone the new value and redraw nothing else, "
                f"run `grader handout` with `--take-new {label}`."
            )
            yield message(cause, cure, file=path)


def quiz_disagreements(assignment: Assignment, record: IssuedNumbers, path: Path) -> Iterator[str]:
    """Warn of each fixed input that has another value in the quiz's sets."""
    for label, (problem, fixed) in _fixed_inputs(assignment).items():
        shown = [each.inputs.get(fixed.name) for each in in_use(record.quiz_sets.get(problem, []))]
        if others := _other_values(fixed, shown):
            was = _in_words(others)
            cause = f"{label} is now {fixed.default.text}, but the quiz shows {was}, which still counts."
            cure = f"For a quiz with the new value, run `grader quiz` with `--take-new {label}`."
            yield message(cause, cure, file=path)


def take_new_values(assignment: Assignment, record: IssuedNumbers, labels: Sequence[str]) -> None:
    """Put today's value of these inputs, each named as `problem.input`, into every entry of the record."""
    for problem, fixed in _named(assignment, labels):
        for entry in record.students:
            entry.inputs[problem][fixed.name] = fixed.default.text


def take_new_quiz_values(assignment: Assignment, record: IssuedNumbers, labels: Sequence[str]) -> None:
    """Give the quiz new sets that have today's value of these inputs. The old sets stay in the record."""
    for problem, fixed in _named(assignment, labels):
        correct(record.quiz_sets.get(problem, []), fixed.name, fixed.default.text)


def _named(assignment: Assignment, labels: Sequence[str]) -> Iterator[tuple[str, Input]]:
    """Give the fixed inputs among these labels. Any other label must name a part that has options."""
    inputs, with_options = _fixed_inputs(assignment), list(map(tag, options_of(assignment)))
    for label in labels:
        if label in inputs:
            yield inputs[label]
        elif label not in with_options:
            cause = f"{quoted(label)} is not a fixed input of this assignment, nor a part with options."
            raise GraderError(cause, suggest(label, [*inputs, *with_options]))


def _fixed_inputs(assignment: Assignment) -> dict[str, tuple[str, Input]]:
    """Give each fixed input with its problem's id, by `problem.input`. With no seed, all are fixed."""
    return {
        f"{each.problem.id}.{name}": (each.problem.id, given)
        for each in assignment.problems
        for name, given in each.problem.inputs.items()
        if not given.choices or assignment.seed is None
    }


def _other_values(fixed: Input, texts: Iterable[str | None]) -> set[str]:
    return {text for text in set(texts) if text is not None and not _is_default(fixed, text)}


def _in_words(values: set[str]) -> str:
    return min(values) if len(values) == 1 else "other values"


def _is_default(fixed: Input, text: str) -> bool:
    """Say whether a text is the input's value, however it is spelt."""
    if text == fixed.default.text:
        return True
    return not fixed.choices and math.isclose(fixed.read(text).si, fixed.default.si, rel_tol=1e-9)
