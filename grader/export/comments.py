"""The short comment that goes beside a grade names parts and verdicts, and never a key."""

import re

from grader.report.marks import outcome_of, verdict_words
from grader.results.labels import PART_MARKS, VERDICT_WORDS
from grader.results.record import Answer, StudentResult

NOTHING_HANDED_IN = "Nothing was handed in."
_BY_HAND = "Marked by your instructor"
_COUNTED_AS_ZERO = "Not marked, counted as zero"
_PARTS_NAMED = 5
ADJUSTMENT_NAMES = {"late": "Late", "adjust": "Adjustment"}

# These match what `comment` writes, so that a later export knows an earlier comment for its own.
_SCORE = r"[-\d.]+ of [\d.]+"
_WORDS = "|".join(map(re.escape, [*VERDICT_WORDS.values(), PART_MARKS, _BY_HAND, _COUNTED_AS_ZERO]))
_ADJUSTED = rf" ({'|'.join(ADJUSTMENT_NAMES.values())}): [-\d.]+\."
_OUR_COMMENT = re.compile(
    rf"Marked {_SCORE}\.({_ADJUSTED})*( \S+: ({_WORDS}) \({_SCORE}\)\.)*( And \d+ more\.)?"
)


def points_text(points: float) -> str:
    """Write points to two decimals, with no exponent and no zeros at the end.

    >>> points_text(20 / 3), points_text(100.0), points_text(-0.001)
    ('6.67', '100', '0')
    """
    return f"{points:z.2f}".rstrip("0").rstrip(".")


def score(points: float, max_points: float) -> str:
    return f"{points_text(points)} of {points_text(max_points)}"


def verdict_text(answer: Answer) -> str:
    """Say how an answer was marked. A pending answer is said to count as zero."""
    if answer.points is None:
        return _COUNTED_AS_ZERO
    return _BY_HAND if answer.overridden else verdict_words(answer.verdict, outcome_of(answer))


def comment(result: StudentResult | None) -> str:
    """Give the score and where points were lost, on one line and in the assignment's own points."""
    if result is None:
        return NOTHING_HANDED_IN
    lost = [answer for answer in result.answers if (answer.points or 0) < answer.max_points]
    sentences = [f"Marked {score(result.points, result.max_points)}."]
    sentences += [
        f"{ADJUSTMENT_NAMES[each.kind]}: {points_text(each.points)}." for each in result.adjustments
    ]
    sentences += [
        f"{answer.problem}.{answer.part}: {verdict_text(answer)} "
        f"({score(answer.points or 0, answer.max_points)})."
        for answer in lost[:_PARTS_NAMED]
    ]
    if len(lost) > _PARTS_NAMED:
        sentences.append(f"And {len(lost) - _PARTS_NAMED} more.")
    return " ".join(sentences)


def is_replaceable(feedback: str) -> bool:
    """Tell whether a feedback cell is empty, or holds an earlier `comment` and nobody else's words."""
    return feedback in ("", NOTHING_HANDED_IN) or bool(_OUR_COMMENT.fullmatch(feedback))
