"""Marking all of one student's answers to one problem."""

from collections.abc import Mapping
from dataclasses import dataclass

from grader.bank.assignment import Assigned
from grader.bank.question import Question
from grader.bank.variant import Variant
from grader.formula.typed import TypedFormula
from grader.intake.model import Slot, Typed
from grader.marking import wording
from grader.marking.discrete import judge_integer, judge_option
from grader.marking.explain import Carried, Work
from grader.marking.expressions import judge_expression
from grader.marking.judgement import Judgement, pending
from grader.marking.keys import Key, band_of, key_of
from grader.marking.numbers import judge_number
from grader.marking.options import has_dash_option
from grader.marking.reading import is_blank, read, shown_option
from grader.marking.results import Answer
from grader.units import NO_UNIT, Reading, Unreadable, read_number

_NOTHING_TYPED = Typed("")


@dataclass(slots=True)
class _Blank:
    """One answer that is asked for."""

    slot: Slot
    variant: Variant
    points: float
    key: Key | None
    band: str | None


class AnswerKey:
    """The keys of one problem for one set of numbers. Students with the same numbers share it."""

    def __init__(self, assigned: Assigned, variant: Variant, *, bands: bool) -> None:
        self._questions: list[tuple[Question, list[_Blank]]] = []
        problem_id = assigned.problem.id
        for question in assigned.in_chain_order:
            entry, blanks = question.part.entry, []
            for row, name in enumerate(question.slots):
                own = variant.at(entry.sweep, entry.at[row].text) if entry.sweep else variant
                key = key_of(question, own.key.values)
                band = band_of(question, key) if bands and key else None
                blanks.append(_Blank((problem_id, name), own, question.points_each, key, band))
            self._questions.append((question, blanks))

    def mark(self, typed: Mapping[Slot, Typed]) -> dict[Slot, Answer]:
        work, answers = Work(), {}
        for question, blanks in self._questions:
            judgements = []
            for blank in blanks:
                given = typed.get(blank.slot, _NOTHING_TYPED)
                try:
                    judgement = _judge(question, blank, work, given)
                except Exception as error:  # our own failure must hold up one answer, not the class
                    judgement = pending("error", f"The grader failed: {error!r}.", wording.OUR_FAILURE)
                judgements.append(judgement)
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


def _plainly_right(question: Question, key: Key, text: str) -> Judgement | None:
    """A short cut past the stages for most answers: inside the key's band, with unit and figures."""
    if not key.width or key.value is None:
        return None
    part, rules = question.part, question.rules
    try:
        reading = read_number(text, part.unit.dimension, rules.decimal)
    except Unreadable:
        return None
    unit, figures = reading.unit or NO_UNIT, reading.figures
    if not figures or unit.dimension != part.unit.dimension or (part.unit.shown and not reading.unit):
        return None
    value = unit.to_si(reading.value, part.absolute)
    if abs(value - key.value) > key.width or not value or not 0.5 < key.value / value < 2:
        return None
    if figures[1] < (rules.sigfigs.min or 0) or figures[0] > (rules.sigfigs.max or figures[0]):
        return None
    carried = Carried(part.name, value, key.value, False, None)
    return Judgement("correct", rules.credit.correct, reading.shown, value=value, carried=carried)


def _judge(question: Question, blank: _Blank, work: Work, typed: Typed) -> Judgement:
    variant = blank.variant
    if typed.doubt:
        return pending("needs_review", typed.doubt)
    if blank.key is None:
        return pending("error", why_no_key(question, variant), wording.OUR_FAILURE)
    if plain := _plainly_right(question, blank.key, typed.text):
        return plain
    if is_blank(typed.text):
        if typed.text.strip() and has_dash_option(question.part):  # an LMS also writes a dash for no answer
            return pending("needs_review", wording.DASH_OR_NOTHING, wording.DASH_OR_NOTHING, wording.PENDING)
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
        None if credit is None else blank.points if credit == 1 else round(blank.points * credit, 10),
        blank.points,
        judgement.notes,
        key.shown if key else None,
        blank.band,
        cause=judgement.cause,
    )
    value, part = judgement.value, question.part
    if value is not None and key and key.value is not None:
        if key.value != key.origin and abs(ratio := (value - key.origin) / (key.value - key.origin)) < 1e300:
            answer.ratio = round(ratio * 1e4) / 1e4 if abs(ratio) > 0.1 else float(f"{ratio:.4g}")
        if part.kind == "table":
            answer.value = float(f"{part.unit.from_si(value, part.absolute):.10g}")
    return answer
