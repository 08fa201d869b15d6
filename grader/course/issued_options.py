"""Students answer by letter, so the record keeps each part's options in the order that they were shown."""

from collections.abc import Collection, Sequence
from pathlib import Path

from grader.bank.assignment import Assignment
from grader.errors import GraderError, message
from grader.intake import Slot
from grader.intake.parts import tag

IssuedOptions = dict[str, list[str]]  # by `problem.part`

LETTERS_MOVED = "The options have moved since they were issued, so a letter may now mean another one."


def options_of(assignment: Assignment) -> dict[Slot, list[str]]:
    """Give the options of each part that has some, unless it is withdrawn."""
    return {
        (each.problem.id, question.part.name): list(options)
        for each in assignment.problems
        for question in each.questions
        if question.part.name not in each.void and (options := question.describe().options)
    }


def record_options(
    assignment: Assignment, issued: IssuedOptions, take_new: Collection[str], path: Path
) -> None:
    """Record today's options. Showing moved ones would give a letter two meanings in one class."""
    for slot in moved_options(assignment, issued):
        if tag(slot) not in take_new:
            raise GraderError(_cause(slot), _cure(slot, issued), file=path)
    issued.update({tag(slot): options for slot, options in options_of(assignment).items()})


def moved_options(assignment: Assignment, issued: IssuedOptions) -> list[Slot]:
    """List the parts in which a letter may no longer mean the option that it was shown with."""
    today = options_of(assignment) if issued else {}
    return [slot for slot, options in today.items() if _have_moved(issued.get(tag(slot), ()), options)]


def moved_warning(slot: Slot, issued: IssuedOptions, path: Path) -> str:
    return message(f"{_cause(slot)} Its answers go to review.", _cure(slot, issued), file=path)


def _cause(slot: Slot) -> str:
    return f"The options of {tag(slot)} have moved since they were issued."


def _cure(slot: Slot, issued: IssuedOptions) -> str:
    return (
        f"Put them back in this order: {'; '.join(issued[tag(slot)])}. Or, if nobody has answered yet, "
        f"run `grader handout` or `grader quiz` with `--take-new {tag(slot)}`."
    )


def _have_moved(issued: Sequence[str], today: Sequence[str]) -> bool:
    """An option may be reworded where it stands, or the list be changed at its end, but not both at once.

    >>> _have_moved(["sun", "wnid"], ["sun", "wind"]), _have_moved(["sun", "wind"], ["sun", "wind", "rain"])
    (False, False)
    >>> _have_moved(["sun", "wind"], ["wind", "sun"]), _have_moved(["sun", "wind", "rain"], ["sun", "hail"])
    (True, True)
    """
    changed = [(old, new) for old, new in zip(issued, today, strict=False) if old != new]
    if len(issued) != len(today):
        return bool(changed)
    return any(old in today or new in issued for old, new in changed)
