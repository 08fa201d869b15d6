"""Marking all of one student's answers to one problem."""

from collections.abc import Mapping
from typing import NamedTuple

from grader.bank.assignment import Assigned
from grader.bank.question import Question
from grader.bank.variant import Variant
from grader.formula.typed import TypedFormula
from grader.intake.model import Slot, Typed
from grader.marking import wording
from grader.marking.discrete import judge_integer, judge_option
from grader.marking.explain import Work
from grader.marking.expressions import judge_expression
from grader.marking.judgement import Judgement, pending
from grader.marking.keys import Key, band_of, key_of
from grader.marking.numbers import judge_number
from grader.marking.reading import is_blank, read, shown_option
from grader.marking.results import Answer
from grader.units import Reading, Unreadable

_NOTHING_TYPED = Typed("")


class _Blank(NamedTuple):
    """One answer that is asked for."""

    slot: Slot
    variant: Variant
    points: float
    key: Key | None
    band: str | None


class AnswerKey:
    """The keys of one problem for one set of numbers. Students with the same numbers share it."""

    def __init__(self, assigned: Assigned, variant: Variant, *, bands: bool) -> None:
        self.assigned, self.variant = assigned, variant
        self._blanks = [(asked, self._blanks_of(asked, bands)) for asked in assigned.in_chain_order]

    def _blanks_of(self, question: Question, bands: bool) -> list[_Blank]:
        entry, problem_id = question.part.entry, self.assigned.problem.id
        variants = [self.variant.at(str(entry.sweep), at.text) for at in entry.at] or [self.variant]
        points = round(question.points / len(variants), 10)
        blanks = []
        for slot, variant in zip(question.slots, variants, strict=True):
            key = key_of(question, variant.key.values)
            band = band_of(question, key) if bands and key else None
            blanks.append(_Blank((problem_id, slot), variant, points, key, band))
        return blanks

    def mark(self, typed: Mapping[Slot, Typed]) -> dict[Slot, Answer]:
        work, answers = Work(), {}
        for question, blanks in self._blanks:
            judgements = []
            for blank in blanks:
                given = typed.get(blank.slot, _NOTHING_TYPED)
                judgements.append(judgement := _judge_safely(question, blank, work, given))
                answers[blank.slot] = _answer(question, blank, given, judgement)
            _remember(work, question, judgements)
        return answers


def _remember(work: Work, question: Question, judgements: list[Judgement]) -> None:
    """Only after a whole part: a slip in a table costs each of its rows."""
    part = question.part
    for judgement in judgements:
        if judgement.explanation and judgement.explanation.mistake:
            work.named.append(judgement.explanation.mistake)
        if judgement.carried and part.step and part.kind != "table":
            work.carried.setdefault(part.step, judgement.carried)


def _judge_safely(question: Question, blank: _Blank, work: Work, typed: Typed) -> Judgement:
    try:
        return _judge(question, blank, work, typed)
    except Exception as error:  # our own failure must cost one answer its mark, not the class its run
        return pending("error", f"The grader failed: {error!r}.", wording.OUR_FAILURE)


def _judge(question: Question, blank: _Blank, work: Work, typed: Typed) -> Judgement:
    variant = blank.variant
    if typed.doubt:
        return pending("needs_review", typed.doubt)
    if blank.key is None:
        return pending("error", why_no_key(question, variant), wording.OUR_FAILURE)
    if is_blank(typed.text):
        return Judgement("blank", question.rules.credit.blank, None, (wording.BLANK,))
    if question.part.kind == "text":
        return pending("needs_review", "Free text is marked by a person.")
    try:
        content = read(question, typed.text)
    except Unreadable as error:
        return pending("unreadable", str(error), str(error), wording.PENDING)
    if isinstance(content, Reading):
        if question.part.kind == "integer":
            return judge_integer(question, variant, work, content)
        return judge_number(question, variant, work, content, typed.zeros_lost)
    if isinstance(content, TypedFormula):
        return judge_expression(question, content)
    return judge_option(question, variant, work, content, shown_option(question, content))


def why_no_key(question: Question, variant: Variant) -> str:
    part = question.part
    if failure := variant.failure(part.needs):
        return failure[1]
    wanted = {"integer": "a whole number", "choice": "one of the options"}.get(part.kind, "a usable key")
    value = variant.key.values.get(part.step or "")
    return f"With {variant.describe()}, step {part.step} gives {value!r}, which is not {wanted}."


def _answer(question: Question, blank: _Blank, typed: Typed, judgement: Judgement) -> Answer:
    found, key, credit = judgement.explanation, blank.key, judgement.credit
    answer = Answer(
        *blank.slot,
        typed.text,
        judgement.read_as,
        judgement.verdict,
        found.method.id if found and found.method else None,
        found.mistake.id if found and found.mistake else judgement.slip,
        None if credit is None else round(blank.points * credit, 10),
        blank.points,
        judgement.notes,
        key and key.shown,
        blank.band,
        cause=judgement.cause,
    )
    value, part = judgement.value, question.part
    if value is not None and key and key.value is not None:
        if key.value != key.origin and abs(ratio := (value - key.origin) / (key.value - key.origin)) < 1e300:
            answer.ratio = float(f"{ratio:.5g}")
        if part.kind == "table":
            answer.value = float(f"{part.unit.from_si(value, part.absolute):.10g}")
    return answer
