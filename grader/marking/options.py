"""Reading the answer to a choice, or to a claim."""

import math
import re
import unicodedata
from collections.abc import Callable
from string import ascii_uppercase

from grader.bank.problem import Part
from grader.marking import wording
from grader.units import Amount, DecimalMark, Unreadable, parse_amount, read_number

_TRUTH_WORDS = {
    **dict.fromkeys(
        ("true", "t", "yes", "y", "correct", "right", "1", "✓", "✔", "wahr", "vrai", "verdadero"), True
    ),
    **dict.fromkeys(
        ("false", "f", "no", "n", "incorrect", "wrong", "0", "✗", "✘", "falsch", "faux", "falso"), False
    ),
    "not true": False,
    "untrue": False,
}
_PREAMBLE = re.compile(
    r"(?:(?:the |my )?(?:answer|option|choice)(?: is)?\b[ :=]*|(?:it is|it's|this is) )+", re.I
)
_LETTER = re.compile(r"[(\[]?([a-zA-Z])(?:[)\]]?|(?:[)\].:,]| -)+ ?(.+)| \((.+)\))")
_SIGNS = str.maketrans("’′−–", "''--")


def _exact(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).translate(_SIGNS).split())


def _plain(text: str) -> str:
    return _exact(text).casefold().lstrip(" \"'“”*").rstrip(" .!\"'“”*")


def _loose(text: str) -> str:
    """Without what people vary when they copy words: hyphens, commas, articles."""
    words = re.split(r"[\s,;]+|(?<=\w)-(?=\w)", _plain(text))
    return " ".join(word for word in words if word not in ("", "the", "an"))


def _without_preamble(text: str) -> str:
    preamble = _PREAMBLE.match(text)
    return text[preamble.end() :] if preamble else text


def read_truth(text: str) -> bool:
    word = _without_preamble(_plain(text)).strip("()[]")
    if word not in _TRUTH_WORDS:
        raise Unreadable(wording.TRUE_OR_FALSE)
    return _TRUTH_WORDS[word]


def read_option(part: Part, text: str, decimal: DecimalMark | None) -> str:
    """The option meant, by its text or its letter. Where both are given, they must agree."""
    options = part.entry.options
    bare = _without_preamble(" ".join(text.split()).rstrip(".!"))
    if option := _by_text(part, text, decimal) or _by_text(part, bare, decimal):
        return option
    if match := _LETTER.fullmatch(bare):
        index, rest = ascii_uppercase.index(match[1].upper()), match[2] or match[3]
        if index < len(options) and (not rest or _by_text(part, rest, decimal) == options[index]):
            return options[index]
    raise Unreadable(wording.no_such_option(ascii_uppercase[len(options) - 1]))


def has_dash_option(part: Part) -> bool:
    return any(_exact(option) == "-" for option in part.entry.options)


def _by_text(part: Part, text: str, decimal: DecimalMark | None) -> str | None:
    """The closest kind of match counts, so that nu and Nu can both be options."""
    found = _spelt_like(part, text, _exact)
    if not found:
        by_amount = _by_amount(part, text, decimal)
        if by_amount is not None or part.amounts:
            found = by_amount or []
        else:
            found = _spelt_like(part, text, _plain) or _spelt_like(part, text, _loose)
    return found[0] if len(found) == 1 else None


def _spelt_like(part: Part, text: str, spelling: Callable[[str], str]) -> list[str]:
    typed = spelling(text)
    return [option for option in part.entry.options if spelling(option) == typed]


def _by_amount(part: Part, text: str, decimal: DecimalMark | None) -> list[str] | None:
    """None unless the text is an amount, and the options are amounts of one kind."""
    try:
        amounts = part.amounts or tuple(map(parse_amount, part.entry.options))
        dimension = part.unit.dimension if part.amounts else amounts[0].unit.dimension
        reading = read_number(text, dimension, decimal)
    except Unreadable:
        return None
    if not part.amounts and any(amount.unit.dimension != dimension for amount in amounts):
        return None

    def is_meant(amount: Amount) -> bool:
        if reading.unit is None:
            return reading.value == float(amount.number)
        absolute = part.absolute if part.amounts else not part.entry.difference
        si = part.si(amount) if part.amounts else amount.unit.to_si(float(amount.number), absolute)
        typed = reading.unit.to_si(reading.value, absolute)
        return reading.unit.dimension == dimension and math.isclose(typed, si, rel_tol=1e-9)

    return [option for option, amount in zip(part.entry.options, amounts, strict=True) if is_meant(amount)]


def lettered(part: Part, option: str) -> str:
    index = part.entry.options.index(option)
    return f"{ascii_uppercase[index]}: {shown_options(part)[index]}"


def shown_options(part: Part) -> tuple[str, ...]:
    if not part.amounts:
        return tuple(part.entry.options)
    return tuple(a.shown if a.unit_text else f"{a.shown} {part.unit.shown}".strip() for a in part.amounts)
