"""Marking an answer that must equal the key: a whole number, a choice, or true or false."""

import math
from dataclasses import dataclass

from grader.bank.problem import Part
from grader.bank.question import Question
from grader.bank.variant import Variant
from grader.formula import Values
from grader.marking import wording
from grader.marking.explain import Explanation, Work, explain
from grader.marking.judgement import Judgement, carry, from_explanations
from grader.marking.numbers import can_carry, settle_doubt
from grader.units import Reading

_NEAR_A_MISTAKE = 0.02  # how near an option must lie to a mistake's value to show that mistake


def key_in(question: Question, values: Values) -> float | str | bool | None:
    """The part's key in a run. None where the run gives none that could be typed."""
    part = question.part
    value = values.get(part.step) if part.step else part.answer
    if part.kind == "true_false":
        return value if isinstance(value, bool) else None
    if part.kind == "choice" and not part.amounts:
        return value if value in part.entry.options else None
    if not isinstance(value, int | float):
        return None
    if part.amounts:
        return part.nearest_option(value, question.rules.either_sign)
    return round(value) if math.isclose(value, round(value), rel_tol=1e-9) else None


@dataclass(frozen=True, slots=True)
class _Given:
    question: Question
    value: float | str | bool

    def matches(self, values: Values) -> bool:
        key, part = key_in(self.question, values), self.question.part
        if self.question.rules.either_sign and key is not None:
            if isinstance(self.value, float) and isinstance(key, int):
                return abs(self.value) == abs(key)
            if part.amounts:
                return abs(_amount_of(part, str(self.value))) == abs(_amount_of(part, str(key)))
        return self.value == key

    def rounded_from(self, values: Values) -> int:
        return 0


def judge_integer(question: Question, variant: Variant, work: Work, reading: Reading) -> Judgement:
    key = variant.key.values[question.part.step or ""]

    def judge(read: Reading) -> Judgement:
        found = explain(_Given(question, read.value), question, variant, work)
        note = wording.WRONG_COUNT if read.value.is_integer() else wording.NOT_WHOLE
        judgement = from_explanations(question, found, read.shown, note)
        judgement.value = read.value
        if can_carry(read.value, key):
            judgement.carried = carry(question, judgement, read.value)
        return judgement

    first = judge(reading)
    if first.verdict == "wrong_value" and reading.if_decimal_comma:
        return settle_doubt(first, judge(reading.if_decimal_comma), key)
    return first


def judge_option(
    question: Question, variant: Variant, work: Work, picked: str | bool, shown: str
) -> Judgement:
    part = question.part
    found = explain(_Given(question, picked), question, variant, work)
    if part.amounts:
        found = [each for each in found if each.is_right or _shows_mistake(part, str(picked), each)]
    judgement = from_explanations(question, found, shown, wording.WRONG_OPTION)
    if part.step and not part.amounts:
        judgement.carried = carry(question, judgement, picked)
    return judgement


def _shows_mistake(part: Part, picked: str, found: Explanation) -> bool:
    """Some option is nearest to any value, so being nearest shows nothing."""
    option, value = (
        part.unit.from_si(si, part.absolute)
        for si in (_amount_of(part, picked), found.values[part.step or ""])
    )
    return math.isclose(option, value, rel_tol=_NEAR_A_MISTAKE)


def _amount_of(part: Part, option: str) -> float:
    return part.si(part.amounts[part.entry.options.index(option)])
