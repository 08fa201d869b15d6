"""What a cell says, once a spreadsheet's wrapping is taken off."""

import re
import unicodedata
from functools import partial

from grader.errors import quoted
from grader.files.grid import CellKind
from grader.files.writing import unguard_cell
from grader.intake.model import Typed

_KEPT_AS_TEXT = re.compile(r'="([^"]*)"|\'([\d.][^\']*)')
_PLACEHOLDERS = frozenset(["-", "--", "n/a", "#n/a", "anonymous"])
_KIND_DOUBTS = {
    "date": "The spreadsheet holds a date or time here, so what was typed (perhaps `1/2`) is lost.",
    "error": "The spreadsheet holds a formula here that has no value.",
}
_new_typed = partial(tuple.__new__, Typed)  # half the time of `Typed(...)`
BLANK = Typed("")


def tidy(text: str) -> str:
    """
    >>> tidy(' ="0731" '), tidy("'0731"), tidy("'-11.8 °C")
    ('0731', '0731', '-11.8 °C')
    """
    text = unicodedata.normalize("NFC", text.strip())
    if text[:1] in "'=":
        kept = _KEPT_AS_TEXT.fullmatch(text)
        text = (kept[1] or kept[2] or "" if kept else unguard_cell(text)).strip()
    return text


def identifier(text: str) -> str:
    """An id, login or address without invisible characters; empty where a placeholder stands for none."""
    if not text.isascii():
        text = "".join(c for c in text if unicodedata.category(c) != "Cf")
    text = " ".join(tidy(text).split())
    return "" if text.lower() in _PLACEHOLDERS else text


def typed(text: str, kind: CellKind | None = None) -> Typed:
    if kind:
        return Typed(tidy(text), kind == "number", _KIND_DOUBTS.get(kind))
    return _new_typed((tidy(text), False, None))


def with_unit(answer: Typed, unit: str) -> Typed:
    """
    >>> with_unit(Typed("437"), "W").text, with_unit(Typed("437 W"), "W").text
    ('437 W', '437 W')
    """
    unit = tidy(unit)
    if not answer.text or unit in ("", "-") or re.fullmatch(rf".*[\d.\s]{re.escape(unit)}", answer.text):
        return answer
    doubt = answer.doubt
    if answer.text[-1].isalpha() or (unit[0].isdigit() and not unit.startswith("1/")):
        doubt = f"The answer {quoted(answer.text)} and its unit {quoted(unit)} do not fit together."
    return Typed(f"{answer.text} {unit}", answer.zeros_lost, doubt)


def plain_letters(text: str) -> str:
    """Lower case without accents, for comparing headings and names.

    >>> plain_letters("Zoë Álvarez")
    'zoe alvarez'
    """
    text = text.casefold()
    if text.isascii():
        return text
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
