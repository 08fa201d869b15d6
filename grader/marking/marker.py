"""Marking a student's answers to a whole assignment."""

from collections.abc import Mapping
from functools import cached_property, lru_cache

from grader.bank.assignment import Assigned, Assignment
from grader.bank.question import Question
from grader.bank.variant import Variant
from grader.intake.model import Slot, Typed
from grader.marking.answers import AnswerKey
from grader.marking.bands import reference
from grader.marking.describe import worked_names
from grader.marking.keys import shown_value, step_units
from grader.marking.results import Answer, StudentResult

Numbers = Mapping[str, Mapping[str, str]]  # problem -> input -> amount
Curve = tuple[tuple[float, float], ...]

_VARIANTS_KEPT = 512  # of each problem
_CURVE_POINTS = 40


class _ProblemMarker:
    def __init__(self, assigned: Assigned, show: str) -> None:
        self.assigned, self.show = assigned, show
        self.solution = lru_cache(_VARIANTS_KEPT)(lambda numbers: _Solution(self, dict(numbers)))
        units = step_units(assigned.problem)
        self.steps = [(name, units.get(name)) for name in worked_names(assigned)]


class _Solution:
    def __init__(self, marker: _ProblemMarker, numbers: Mapping[str, str]) -> None:
        self.marker = marker
        self.variant = Variant(marker.assigned.problem, numbers)
        self.key = AnswerKey(marker.assigned, self.variant, bands=marker.show != "hints")

    @cached_property
    def worked(self) -> tuple[str, ...]:
        values = self.variant.key.values
        return tuple([shown_value(values.get(name), unit) for name, unit in self.marker.steps])

    @cached_property
    def curves(self) -> dict[str, Curve]:
        assigned = self.marker.assigned
        tables = (question for question in assigned.questions if question.part.kind == "table")
        return {f"{assigned.problem.id}.{table.part.name}": _curve(table, self.variant) for table in tables}


def _curve(question: Question, variant: Variant) -> Curve:
    part, at = question.part, question.part.entry.at
    chain = variant.problem.chain.leading_to(part.needs)
    rows = [amount.si for amount in at]
    between = (min(rows) + (max(rows) - min(rows)) * i / _CURVE_POINTS for i in range(1, _CURVE_POINTS))
    points = []
    for x in sorted({*rows, *between}):
        if found := reference(part, chain.run(variant.inputs | {str(part.entry.sweep): x}).values):
            shown = at[0].unit.from_si(x, True), part.unit.from_si(found[0], part.absolute)
            points.append((float(f"{shown[0]:.6g}"), float(f"{shown[1]:.6g}")))
    return tuple(points)


class Marker:
    """`grade`, `check` and the site all mark through this, so they cannot disagree."""

    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment
        self._problems = {
            each.problem.id: _ProblemMarker(each, assignment.show) for each in assignment.problems
        }
        # Steps whose key left a function's range for some student, unknown to the problem's author.
        self.ranges_left: dict[tuple[str, str], str] = {}

    def mark(self, numbers: Numbers, typed: Mapping[Slot, Typed]) -> list[Answer]:
        """An answer for each slot, in order. An input that is not in `numbers` has its default."""
        answers: dict[Slot, Answer] = {}
        for problem, marker in self._problems.items():
            solution = marker.solution(tuple(numbers.get(problem, {}).items()))
            answers |= solution.key.mark(typed)
            if solution.variant.key.outside:
                for step, complaints in solution.variant.ranges_left().items():
                    self.ranges_left.setdefault((problem, step), complaints[0])
        return [answers[slot] for slot in self.assignment.slots]

    def add_solutions(self, student: StudentResult) -> None:
        """Worked values and curves, where the assignment shows them and the numbers are known."""
        if self.assignment.show == "hints":
            return
        for problem, numbers in student.inputs.items():
            solution = self._problems[problem].solution(tuple(numbers.items()))
            student.curves |= solution.curves
            if self.assignment.show == "solutions":
                student.worked[problem] = solution.worked


def add_up(student: StudentResult) -> None:
    """Totals are always derived from the answers."""
    points = [answer.points for answer in student.answers if answer.points is not None]
    student.points, student.pending = round(sum(points), 6), len(student.answers) - len(points)
