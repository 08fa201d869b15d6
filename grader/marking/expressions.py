"""Marking a formula, by its values at sample points."""

from grader.bank.problem import Part
from grader.bank.question import Question
from grader.formula import FAILURES, Node, as_text, compile_formula
from grader.formula.typed import TypedFormula
from grader.marking import wording
from grader.marking.judgement import Judgement, pending

_TOLERANCE = 0.001


def judge_expression(question: Question, formula: TypedFormula) -> Judgement:
    credit, shown = question.rules.credit, as_text(formula.tree)
    signs = (1, -1) if question.rules.either_sign else (1,)
    if any(_agrees(question.part, formula.tree, sign) for sign in signs):
        return Judgement("correct", credit.correct, shown)
    for other in formula.other_readings():
        if any(_agrees(question.part, other, sign) for sign in signs):
            cause = f"Wrong as written, but right as {as_text(other)}."
            return pending("needs_review", cause, wording.DOUBTFUL_FORMULA, wording.PENDING, read_as=shown)
    slip = "wrong-sign" if _agrees(question.part, formula.tree, -1) else None
    note = wording.SLIP_NOTES[slip] if slip else wording.WRONG_FORMULA
    return Judgement("wrong_value", credit.wrong_value, shown, (note,), slip=slip)


def _agrees(part: Part, tree: Node, sign: int) -> bool:
    evaluate = compile_formula(tree, {})
    try:
        return all(abs(sign * evaluate(point) - key) <= _TOLERANCE * abs(key) for point, key in part.samples)
    except FAILURES:
        return False
