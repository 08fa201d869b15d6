"""The marker marks one student's answers to a whole assignment."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from grader.bank.assignment import Assigned, Assignment
from grader.chain.variant import Variant
from grader.intake.model import Slot, Typed
from grader.judging.judgement import Judgement
from grader.kinds.part import CurvePoints
from grader.marking.answers import AnswerKey
from grader.marking.describe import worked_names
from grader.marking.step_values import MarchTable, march_tables, step_units, value_writer
from grader.results.record import Answer, Show, StudentResult

Numbers = Mapping[str, Mapping[str, str]]  # problem -> input -> amount

_VARIANTS_KEPT = 512  # of each problem


@dataclass(slots=True)
class Solution:
    """A solution is one problem worked on one set of numbers."""

    variant: Variant
    key: AnswerKey
    worked: tuple[str, ...]  # empty unless the assignment shows solutions
    curves: dict[str, CurvePoints]  # empty unless it shows keys
    marches: dict[str, MarchTable]  # empty unless it shows solutions


class _ProblemSolver:
    """This solves one problem once for each set of numbers, since many students draw the same."""

    def __init__(self, assigned: Assigned, show: Show) -> None:
        self._assigned, self._shows_keys = assigned, show != "hints"
        self._units = step_units(assigned.problem)
        self._worked_names = worked_names(assigned) if show == "solutions" else []
        self._writers = [(name, value_writer(*self._units[name])) for name in self._worked_names]
        self._remembered = lru_cache(_VARIANTS_KEPT)(self._solve)

    def solution(self, numbers: Mapping[str, str]) -> Solution:
        return self._remembered(tuple(numbers.items()))

    def _solve(self, numbers: tuple[tuple[str, str], ...]) -> Solution:
        problem = self._assigned.problem
        variant = Variant(problem, dict(numbers))
        key = AnswerKey(self._assigned, variant, bands=self._shows_keys)
        worked = [key.shown.get(name) or write(variant.key.values.get(name)) for name, write in self._writers]
        curves = {}
        for question in self._assigned.questions if self._shows_keys else ():
            if (curve := question.part.curve(variant)) is not None:
                curves[f"{problem.id}.{question.part.name}"] = curve
        tables = march_tables(problem, variant, self._units, self._worked_names)
        marches = {f"{problem.id}.{name}": table for name, table in tables.items()}
        return Solution(variant, key, tuple(worked), curves, marches)


class Marker:
    """`grade`, `check` and the site all mark through this, so they cannot disagree."""

    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment
        self._solvers = {
            each.problem.id: _ProblemSolver(each, assignment.show) for each in assignment.problems
        }

    def solution(self, problem: str, numbers: Mapping[str, str]) -> Solution:
        return self._solvers[problem].solution(numbers)

    def mark(self, numbers: Numbers, typed: Mapping[Slot, Typed]) -> list[Answer]:
        """Give an answer for each slot, in order. An input that is not in `numbers` has its default."""
        answers: dict[Slot, Answer] = {}
        for problem in self._solvers:
            answers |= self.mark_problem(problem, numbers.get(problem, {}), typed)
        return [answers[slot] for slot in self.assignment.slots]

    def mark_problem(
        self, problem: str, numbers: Mapping[str, str], typed: Mapping[Slot, Typed]
    ) -> dict[Slot, Answer]:
        return self.solution(problem, numbers).key.mark(typed)

    def judge(
        self, problem: str, numbers: Mapping[str, str], typed: Mapping[Slot, Typed]
    ) -> dict[Slot, Judgement]:
        """Give the judgements on one problem that `mark` would turn into points."""
        return self.solution(problem, numbers).key.judge(typed)


def add_up(student: StudentResult) -> None:
    """Work out a student's totals, which are always derived from the answers."""
    points = [answer.points for answer in student.answers if answer.points is not None]
    student.points, student.pending = round(sum(points), 6), len(student.answers) - len(points)
