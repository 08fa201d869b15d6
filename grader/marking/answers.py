"""All of one student's answers to one problem are marked together, in the order of the chain."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from grader.bank.assignment import Assigned
from grader.bank.question import Question
from grader.chain.variant import Variant
from grader.intake.model import WORKING, Slot, Typed
from grader.judging import wording
from grader.judging.context import Context, History
from grader.judging.judgement import Judgement, pending
from grader.judging.keys import Key
from grader.judging.measure import Measure
from grader.kinds.part import AnyPart
from grader.marking.reading import is_blank
from grader.marking.waiting import Unsettled
from grader.results.notes import Note
from grader.results.record import Answer
from grader.units import Unreadable

_NOTHING_TYPED = Typed("")


@dataclass(slots=True)
class _Asked:
    """This is one answer that is asked for, with its key."""

    slot: Slot
    question: Question
    variant: Variant
    key: Key | None
    band: str | None


class AnswerKey:
    """An answer key holds one problem's keys for one set of numbers. Students with those numbers share it."""

    def __init__(self, assigned: Assigned, variant: Variant, *, bands: bool) -> None:
        self._assigned = assigned
        self._asked: list[_Asked] = []
        self.shown: dict[str, str] = {}  # each step that is asked as one amount, as its key is shown
        problem = assigned.problem.id
        for question in assigned.in_chain_order:
            part, rules, measure = question.part, question.rules, question.part.measure
            for name, own in part.variants(variant).items():
                key = part.key(rules, own.key.values)
                band = key.band if key and bands else None
                self._asked.append(_Asked((problem, name), question, own, key, band))
                if key and key.shown and measure and not part.rows:
                    self.shown[measure.step] = key.shown

    def judge(self, typed: Mapping[Slot, Typed]) -> dict[Slot, Judgement]:
        """Judge for a self-check. Working tells of other parts, so it is read only if its slot is given."""
        judged = self._judge_each(typed, reads_working=(self._assigned.problem.id, WORKING) in typed)
        return {asked.slot: judgement for asked, _, judgement in judged}

    def mark(self, typed: Mapping[Slot, Typed]) -> dict[Slot, Answer]:
        return {
            asked.slot: _record(asked, given, judgement)
            for asked, given, judgement in self._judge_each(typed, reads_working=True)
        }

    def _judge_each(
        self, typed: Mapping[Slot, Typed], *, reads_working: bool
    ) -> list[tuple[_Asked, Typed, Judgement]]:
        history, unsettled, judged = History(), Unsettled(), []
        for asked in self._asked:
            given, part = typed.get(asked.slot, _NOTHING_TYPED), asked.question.part
            try:
                judgement = _judge(asked, given, history)
            except Exception as error:  # our own failure must hold up one answer, not the class
                judgement = pending("error", f"The grader failed: {error!r}.")
            if judgement.explanation and judgement.explanation.mistake:
                history.named.setdefault(judgement.explanation.mistake, part.name)
            carried = judgement.carried
            if judgement.verdict == "wrong_value":
                judgement = unsettled.hold_back(judgement, asked.question, asked.variant, history)
            if judgement.verdict == "wrong_value" and reads_working and asked.question.points:
                judgement = self._with_working(judgement, asked, typed, history)
            if judgement.credit is None and not self._is_only_a_remark(asked, given, judgement):
                unsettled.add(part, given.text)
            if carried and part.step:
                history.carried.setdefault(part.step, carried)
            judged.append((asked, given, judgement))
        return judged

    def _is_only_a_remark(self, asked: _Asked, typed: Typed, judgement: Judgement) -> bool:
        """Say whether a part that does not count is answered in mere words, on which nothing can build."""
        counts = asked.question.points and asked.question.part.name not in self._assigned.void
        return not counts and judgement.verdict == "unreadable" and not any(map(str.isdigit, typed.text))

    def _with_working(
        self, wrong: Judgement, asked: _Asked, typed: Mapping[Slot, Typed], history: History
    ) -> Judgement:
        working = typed.get((asked.slot[0], WORKING), _NOTHING_TYPED).text
        answer = typed[asked.slot].text
        if not working and "=" not in answer and "\n" not in answer:
            return wrong
        from grader.marking.working import with_working  # its patterns are slow to compile

        parts = [question.part for question in self._assigned.questions]
        if any(part.name == WORKING for part in parts):
            working = ""
        steps: dict[str, Measure | None] = {}
        for part in parts:
            if part.step and not part.rows:
                steps[part.step] = steps.get(part.step) or part.measure
        context = Context(asked.question.rules, asked.variant, history)
        try:
            return with_working(wrong, asked.question, context, working=working, answer=answer, asked=steps)
        except Exception:  # our own failure must not cost the answer its verdict
            return replace(wrong, notes=(*wrong.notes, Note(wording.WORKING_FAILED)))


def _judge(asked: _Asked, typed: Typed, history: History) -> Judgement:
    part, rules = asked.question.part, asked.question.rules
    if typed.doubt:
        return pending("needs_review", typed.doubt)
    if asked.key is None:
        return pending("error", why_no_key(part, asked.variant))
    if is_blank(typed.text):
        if typed.text.strip() and part.has_dash_option:  # an LMS also writes a dash for no answer
            return pending("needs_review", wording.DASH_OR_NOTHING, wording.DASH_OR_NOTHING)
        return Judgement("blank", rules.credit.blank, None, (Note(wording.BLANK),))
    try:
        content = part.read(typed.text, rules)
    except Unreadable as error:
        return pending("unreadable", str(error), str(error))
    if typed.unit_barred:
        rules = replace(rules, unit_required=False)
    return part.judge(content, Context(rules, asked.variant, history, typed.zeros_lost))


def why_no_key(part: AnyPart, variant: Variant) -> str:
    if failure := variant.failure(part.goal.needs):
        return failure[1]
    value = variant.key.values.get(part.step or "")
    return f"With {variant.describe()}, step {part.step} gives {value!r}, which is not {part.key_noun}."


def _record(asked: _Asked, typed: Typed, judgement: Judgement) -> Answer:
    (problem, name), worth, found = asked.slot, asked.question.points_each, judgement.explanation
    method = found.method.id if found and found.method else None
    mistake = found.mistake.id if found and found.mistake else judgement.slip
    points = _points(worth, judgement.credit)
    # Passing every field by name would add 2% to marking.
    answer = Answer(
        problem, name, typed.text, judgement.read_as, judgement.verdict, method, mistake, points, worth
    )
    answer.cause, answer.working = judgement.cause, judgement.working
    answer.slip_at, answer.slip_may_be_earlier = judgement.slip_at, judgement.slip_may_be_earlier
    if judgement.notes:
        answer.notes = tuple(note.sentence for note in judgement.notes)
    if points is None:
        _add_what_becomes_of_it(answer)
    if key := asked.key:
        answer.key, answer.band = key.shown, asked.band
        if judgement.value is not None:
            answer.ratio = key.ratio_of(judgement.value)
            part = asked.question.part
            if part.rows and part.measure:
                answer.value = float(f"{part.measure.from_si(judgement.value):.10g}")
    return answer


def _points(worth: float, credit: float | None) -> float | None:
    if credit is None:
        return None
    return worth if credit == 1 else round(worth * credit, 10)  # `worth` is rounded already


def _add_what_becomes_of_it(unmarked: Answer) -> None:
    """Promise that a person will mark the answer, unless it is worth nothing."""
    if not unmarked.max_points:
        unmarked.points, unmarked.cause = 0.0, None
        unmarked.notes += (wording.WORTH_NOTHING,)
    else:  # the promise always comes last, so that a hand mark can drop it
        unmarked.notes += (wording.OUR_FAILURE if unmarked.verdict == "error" else wording.PENDING,)
