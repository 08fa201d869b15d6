"""How marks are grouped and worded, the same way on every page and table."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Literal

from grader.results.labels import PART_MARKS, VERDICT_WORDS
from grader.results.record import Answer, AssignmentInfo, Verdict

# How an answer turned out, which gives it its colour and its sign on a page.
Outcome = Literal["full", "partial", "none", "blank", "pending"]
ROUNDING = 1e-6  # points closer than this are equal


class PartIndex:
    """Sorts a student's answers into the assignment's parts. A table has several, any other part one."""

    def __init__(self, assignment: AssignmentInfo) -> None:
        self.parts = [(problem, part) for problem in assignment.problems for part in problem.parts]
        self._places = {
            (problem.id, name): place
            for place, (problem, part) in enumerate(self.parts)
            for name in part.answer_names
        }

    def group(self, answers: Iterable[Answer]) -> list[list[Answer]]:
        groups: list[list[Answer]] = [[] for _ in self.parts]
        for answer in answers:
            groups[self._places[answer.problem, answer.part]].append(answer)
        return groups


def void_slots(assignment: AssignmentInfo) -> set[tuple[str, str]]:
    """Give the problem and name of each answer whose part has been withdrawn."""
    return {
        (problem.id, name)
        for problem in assignment.problems
        for part in problem.parts
        for name in part.answer_names
        if part.void
    }


def earned(answers: Sequence[Answer]) -> float | None:
    """Return a part's points, or None while any of it is pending."""
    total = 0.0
    for answer in answers:
        if answer.points is None:
            return None
        total += answer.points
    return total


def outcome_of(answer: Answer) -> Outcome:
    if answer.points is None:
        return "pending"
    if answer.verdict == "blank" and not answer.overridden and not answer.points:
        return "blank"
    if not answer.max_points:  # A part for practice has no points to judge by.
        return "full" if answer.overridden or answer.verdict in ("correct", "follow_through") else "none"
    if answer.points >= answer.max_points - ROUNDING:
        return "full"
    return "partial" if answer.points > 0 else "none"


def verdict_words(verdict: Verdict, outcome: Outcome) -> str:
    """Name the grader's verdict, for a page or for the comment beside a grade."""
    return PART_MARKS if verdict == "wrong_value" and outcome == "partial" else VERDICT_WORDS[verdict]


def part_outcome(answers: Sequence[Answer]) -> Outcome:
    """Return the outcome of a whole part, which for a table is drawn from all its rows."""
    if len(answers) == 1:
        return outcome_of(answers[0])
    outcomes = {outcome_of(answer) for answer in answers}
    if len(outcomes) == 1:
        return outcomes.pop()
    if "pending" in outcomes:
        return "pending"
    return "partial" if outcomes & {"full", "partial"} else "none"


@lru_cache(maxsize=4096)  # a class has few different marks
def number(points: float, decimals: int = 2) -> str:
    """Write points without trailing zeros. Below 0.1, where a long table's rows lie, keep a decimal more.

    >>> number(2.0), number(2 / 3), number(10), number(1 / 21)
    ('2', '0.67', '10', '0.048')
    """
    if abs(points) < 0.1:
        decimals += 1
    return f"{points:z.{decimals}f}".rstrip("0").rstrip(".")


def with_noun(count: float, noun: str) -> str:
    """Write a number as `number` does, followed by its noun in the singular or the plural.

    >>> with_noun(1, "point"), with_noun(0.5, "point")
    ('1 point', '0.5 points')
    """
    shown = number(count)
    return f"{shown} {noun}" if shown == "1" else f"{shown} {noun}s"


def letter(index: int) -> str:
    """Return the letter of the option at this index, which is A for the first."""
    return chr(ord("A") + index)


def part_label(index: int) -> str:
    """Label the part at this index as a textbook does.

    >>> part_label(0), part_label(25), part_label(26)
    ('(a)', '(z)', '(aa)')
    """
    rounds, place = divmod(index, 26)
    return f"({letter(place).lower() * (rounds + 1)})"
