"""Reading the answer to a choice, or to a claim."""

import math
import re
import unicodedata
from string import ascii_uppercase

from grader.bank.problem import Part
from grader.marking import wording
from grader.units import DecimalMark, Unreadable, read_number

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


def _plain(text: str) -> str:
    folded = unicodedata.normalize("NFKC", text).casefold().replace("’", "'")
    return " ".join(folded.split()).strip(" .!\"'“”*")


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


def _by_text(part: Part, text: str, decimal: DecimalMark | None) -> str | None:
    options = part.entry.options
    if part.amounts:
        found = _by_amount(part, text, decimal)
    else:
        found = [option for option in options if _plain(option) == _plain(text)] or [
            option for option in options if _loose(option) == _loose(text)
        ]
    return found[0] if len(found) == 1 else None


def _by_amount(part: Part, text: str, decimal: DecimalMark | None) -> list[str]:
    try:
        reading = read_number(text, part.unit.dimension, decimal)
    except Unreadable:
        return []
    if reading.unit and reading.unit.dimension != part.unit.dimension:
        return []
    return [
        option
        for option, amount in zip(part.entry.options, part.amounts, strict=True)
        if (
            math.isclose(reading.unit.to_si(reading.value, part.absolute), part.si(amount), rel_tol=1e-9)
            if reading.unit
            else reading.value == float(amount.number)
        )
    ]


def lettered(part: Part, option: str) -> str:
    index = part.entry.options.index(option)
    return f"{ascii_uppercase[index]}: {shown_options(part)[index]}"


def shown_options(part: Part) -> tuple[str, ...]:
    if not part.amounts:
        return tuple(part.entry.options)
    return tuple(a.shown if a.unit_text else f"{a.shown} {part.unit.shown}".strip() for a in part.amounts)
