"""Marking a number, or a row of a table. The stages: dimension, value, unit present, figures."""

from grader.bank.question import Question
from grader.bank.variant import Variant
from grader.marking import wording
from grader.marking.bands import GivenNumber, describe_figures, reference
from grader.marking.explain import Work, explain
from grader.marking.judgement import Judgement, carry, from_explanations, pending
from grader.marking.reading import dimension_fault
from grader.marking.slips import general_slip
from grader.units import NO_UNIT, Reading, Unit

_FURTHEST_CARRIED = 10_000  # times the key, or that share of it


def judge_number(
    question: Question, variant: Variant, work: Work, reading: Reading, zeros_lost: bool
) -> Judgement:
    part = question.part
    if note := dimension_fault(question, reading):
        return Judgement("wrong_dimension", question.rules.credit.wrong_dimension, reading.shown, (note,))

    def judge(read: Reading, unit: Unit | None) -> Judgement:
        return _judge(question, variant, work, read, unit, zeros_lost)

    first = judge(reading, reading.unit)
    if first.verdict != "wrong_value":
        return first
    if other := reading.if_decimal_comma:
        return settle_doubt(first, judge(other, other.unit), variant.key.values[part.step or ""])
    if reading.unit is None and part.unit.shown == "%":  # 0.183 is as good as 18.3%
        as_fraction = judge(reading, NO_UNIT)
        return first if as_fraction.verdict == "wrong_value" else as_fraction
    return first


def settle_doubt(as_thousands: Judgement, as_decimal: Judgement, key: float) -> Judgement:
    if as_decimal.verdict == "wrong_value":
        if abs((as_decimal.value or 0) * (as_thousands.value or 0)) > key * key:  # the smaller is nearer
            as_thousands.carried = as_decimal.carried
        return as_thousands
    note = wording.doubtful_number(str(as_thousands.read_as), str(as_decimal.read_as))
    cause = f"Wrong as {as_thousands.read_as}, but right as {as_decimal.read_as}. See the rule `decimal`."
    doubt = pending("needs_review", cause, note, wording.PENDING, read_as=as_thousands.read_as)
    doubt.carried = as_decimal.carried
    return doubt


def _judge(
    question: Question, variant: Variant, work: Work, reading: Reading, unit: Unit | None, zeros_lost: bool
) -> Judgement:
    part, rules = question.part, question.rules
    given = GivenNumber(question, reading, unit or part.unit)
    found = explain(given, question, variant, work)
    judgement = from_explanations(question, found, reading.shown, wording.OUTSIDE_TOLERANCE)
    key = variant.key.values[part.step or ""]
    judgement.value = given.signed_like(key)
    if reading.value and can_carry(judgement.value, key):  # 0 °C is a zero too
        judgement.carried = carry(question, judgement, judgement.value, shift=given.shifts[-1])
    if not found and (found_key := reference(part, variant.key.values)):
        judgement.slip = general_slip(given, variant, *found_key)
        if judgement.slip:
            judgement.notes = (wording.SLIP_NOTES[judgement.slip],)
    if unit is None and part.unit.shown and rules.unit_required:
        judgement.fail_stage("missing_unit", rules.credit.missing_unit, wording.missing_unit(part.unit.shown))
    if judgement.credit or judgement.verdict != "wrong_value":
        _judge_figures(given, judgement, zeros_lost)
    return judgement


def _judge_figures(given: GivenNumber, judgement: Judgement, zeros_lost: bool) -> None:
    part, rules, found = given.question.part, given.question.rules, judgement.explanation
    if found is None:
        return
    if typed := given.figures_at_fault(found.values[part.step or ""], zeros_lost):
        note = wording.figures_outside_rule(typed, describe_figures(rules.sigfigs))
        judgement.fail_stage("wrong_sigfigs", rules.credit.wrong_sigfigs, note)
    elif found.rounded_to and not given.may_round_to(found.rounded_to):
        judgement.fail_stage("wrong_sigfigs", rules.credit.wrong_sigfigs, wording.ROUNDED_OUT)


def can_carry(value: float, key: float) -> bool:
    return value != 0 and 1 / _FURTHEST_CARRIED <= abs(key / value) <= _FURTHEST_CARRIED
