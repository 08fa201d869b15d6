"""Typed text -> what it says, for a part of any kind. Reading never looks at the key."""

from typing import NamedTuple

from grader import limits
from grader.bank.question import Question
from grader.formula import FormulaError, as_text, read_formula
from grader.formula.typed import TypedFormula
from grader.marking import wording
from grader.marking.options import lettered, read_option, read_truth
from grader.units import Reading, Unreadable, describe_dimension, read_integer, read_number

# What people type for "no answer", and the spaces that str.strip leaves.
_NOTHING = " \t\r\n\u00a0\u200b\u200c\u200d\u2060\ufeff-–—"


def is_blank(text: str) -> bool:
    return not text.strip().strip(_NOTHING)


def read(question: Question, text: str) -> Reading | TypedFormula | str | bool:
    """Raises Unreadable, with a sentence for the student."""
    part, decimal = question.part, question.rules.decimal
    kind = part.kind
    if kind in ("number", "table"):
        return read_number(text, part.unit.dimension, decimal)
    limit = limits.TEXT_ANSWER_CHARACTERS if kind == "text" else limits.ANSWER_CHARACTERS
    if len(text) > limit:
        raise Unreadable(wording.too_long(limit))
    if kind == "integer":
        return read_integer(text, decimal)
    if kind == "choice":
        return read_option(part, text, decimal)
    if kind == "true_false":
        return read_truth(text)
    if kind == "text":
        return text
    try:
        return read_formula(text, tuple(part.entry.variables), part.constants)
    except FormulaError as error:
        raise Unreadable(str(error)) from None


def shown_option(question: Question, picked: str | bool) -> str:
    return lettered(question.part, picked) if isinstance(picked, str) else str(picked).lower()


class Preview(NamedTuple):
    read_as: str | None
    # Why a self-check cannot judge this text as it stands. It tells nothing of the key.
    obstacle: str | None = None
    doubtful: bool = False  # the obstacle is that the text has two readings


def preview(question: Question, text: str) -> Preview:
    """How a text that is not blank will be read."""
    try:
        content = read(question, text)
    except Unreadable as error:
        return Preview(None, str(error))
    if isinstance(content, TypedFormula):
        return Preview(as_text(content.tree))
    if not isinstance(content, Reading):
        return Preview(None if question.part.kind == "text" else shown_option(question, content))
    if obstacle := dimension_fault(question, content):
        return Preview(content.shown, obstacle)
    if content.if_decimal_comma:
        return Preview(
            content.shown, wording.doubtful_number(content.shown, content.if_decimal_comma.shown), True
        )
    return Preview(content.shown)


def dimension_fault(question: Question, reading: Reading) -> str | None:
    wanted = question.part.unit
    if reading.unit is None or reading.unit.dimension == wanted.dimension:
        return None
    found = describe_dimension(reading.unit.dimension)
    return wording.wrong_dimension(found, describe_dimension(wanted.dimension), wanted.shown)
