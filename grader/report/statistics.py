"""The class in numbers: the spread of scores, and how each part went."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from math import floor
from statistics import correlation, fmean, quantiles

from grader.marking.results import Answer, PartInfo, ProblemInfo, Results, StudentResult
from grader.report.marks import ROUNDING, Outcome, PartIndex, earned, part_outcome

FEWEST_FOR_DISCRIMINATION = 10
FEWEST_FOR_CONFIDENCE = 30
SCORE_BINS = 10


@dataclass(frozen=True, slots=True)
class PartAnswers:
    problem: ProblemInfo
    part: PartInfo
    by_student: list[list[Answer]]  # in the order of `Results.students`

    @property
    def name(self) -> str:
        return f"{self.problem.id}.{self.part.name}"


@dataclass(frozen=True, slots=True)
class Spread:
    lowest: float
    lower_quartile: float
    median: float
    upper_quartile: float
    highest: float
    mean: float
    bins: list[int]  # students in each tenth of the marks; full marks are in the last


@dataclass(frozen=True, slots=True)
class PartStatistics:
    outcomes: Counter[Outcome]
    marked: int  # students for whom it is not pending
    success: float | None  # the share of those with full marks
    discrimination: float | None


def answers_by_part(results: Results) -> list[PartAnswers]:
    index = PartIndex(results.assignment)
    grouped = [index.group(student.answers) for student in results.students]
    return [
        PartAnswers(problem, part, [groups[place] for groups in grouped])
        for place, (problem, part) in enumerate(index.parts)
    ]


def spread(students: Sequence[StudentResult]) -> Spread | None:
    if not students:
        return None
    scores = [student.points for student in students]
    lower, median, upper = quantiles(scores, method="inclusive") if len(scores) > 1 else scores * 3
    counts = Counter(_score_bin(student) for student in students)
    bins = [counts[n] for n in range(SCORE_BINS)]
    return Spread(min(scores), lower, median, upper, max(scores), fmean(scores), bins)


def _score_bin(student: StudentResult) -> int:
    share = student.points / student.max_points if student.max_points else 1
    return min(max(floor(share * SCORE_BINS + ROUNDING), 0), SCORE_BINS - 1)


def part_statistics(part: PartAnswers, students: Sequence[StudentResult]) -> PartStatistics:
    outcomes = Counter(map(part_outcome, part.by_student))
    here, elsewhere = [], []
    for student, answers in zip(students, part.by_student, strict=True):
        if (points := earned(answers)) is not None:
            here.append(points)
            elsewhere.append(student.points - points)
    success = outcomes["full"] / len(here) if here else None
    return PartStatistics(outcomes, len(here), success, _discrimination(here, elsewhere))


def _discrimination(here: Sequence[float], elsewhere: Sequence[float]) -> float | None:
    """The corrected item-total correlation: Pearson's r of a part's points with those of all other parts."""
    if len(here) < FEWEST_FOR_DISCRIMINATION:
        return None
    if any(max(points) - min(points) < 1e-3 for points in (here, elsewhere)):  # equal, but for rounding
        return None
    return correlation(here, elsewhere)
