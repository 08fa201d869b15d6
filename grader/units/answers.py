"""Read a number with its unit, from a student or from an author. Nothing here sees a key."""

import re
from decimal import Decimal
from functools import lru_cache

from grader.errors import quoted
from grader.units.dimension import DIMENSIONLESS, Dimension
from grader.units.display import typeset_number, with_unit
from grader.units.model import NO_UNIT, Amount, AskedFor, DecimalMark, Reading, Unit, Unreadable
from grader.units.normalise import normalise
from grader.units.numerals import (
    Numeral,
    as_reading,
    count_figures,
    has_doubtful_point,
    leading_numeral,
    with_point_in_doubt,
)
from grader.units.refusals import left_open, no_number
from grader.units.remarks import unit_in_label, without_remarks
from grader.units.unit_reader import parse_unit, unit_if_readable

_PLAIN_NUMBER = re.compile(
    r"(-?(?:0|[1-9]\d{0,15})(?:\.\d{1,20})?)(?:[eE]([+-]?[0-5]?\d))?"
    r"(?:(?: |(?![KM]$))([A-Za-z°%µ][A-Za-z\d°²³·/^*()._ -]{0,40}))?",
    re.ASCII,
)
_BRACKETED_NUMBER = re.compile(r"\(((?:[^()]|\([^()]*\))*)\)(.*)")
_THOUSANDS_LETTER = re.compile(r"(?<![\w.,/^])[\d.,]+[KM](?![\w/])")
_LEFT_OPEN = re.compile(r"[<>≤≥±]|\+ ?/? ?-|\b(?:or|to|and|between)\b")
_MORE_NUMBERS = re.compile(r"(?! ?\(?1 ?[/)])[ .,;:'*/×xX^+(-]*\d|.*[ (;,=≈]-?(?:\d\d|\d[.,]\d|[05-9])")


def read_number(
    text: str, expected: Dimension, decimal: DecimalMark | None = None, asked: AskedFor | None = None
) -> Reading:
    """Read a text that gives one amount of the expected dimension.

    With `asked`, it is a student's whole answer to that part, which may be a sentence or several lines.

    >>> read_number("h = 1,46 x 10^2 w/m2k", Dimension(mass=1, time=-3, temperature=-1)).shown
    '1.46 × 10² W/(m²·K)'
    >>> read_number("For tube 2, I got 1.9e5 (laminar)", DIMENSIONLESS, asked=AskedFor(("Re",))).shown
    '1.9 × 10⁵'
    """
    doubt_point = asked is not None and decimal != "point"
    if reading := _read_plain_number(text, expected, doubt_point):
        return reading
    if expected == DIMENSIONLESS and (letter := _THOUSANDS_LETTER.search(text)):
        raise Unreadable(
            f"{quoted(letter[0])} may mean thousands or millions. Write the number out in digits."
        )
    if asked:
        from grader.units.sentences import read_sentence  # its patterns are slow to compile

        return read_sentence(text, asked, decimal)
    label, answer = without_remarks(normalise(text))
    numeral, rest = split_number(answer, decimal)
    unit = _unit_after_number(answer, rest, expected) or unit_in_label(label, expected)
    return as_reading(numeral, unit)


@lru_cache(maxsize=16_384)
def _read_plain_number(text: str, expected: Dimension, doubt_point: bool) -> Reading | None:
    """Read an answer as plain as `437 W` or `1.9e5`, or return None to leave it to the full reader.

    The full reader gives the same result, but without this shortcut a class takes about 13% longer to grade.
    """
    plain = _PLAIN_NUMBER.fullmatch(text)
    if not plain:
        return None
    mantissa, exponent, unit_text = plain.groups()
    unit = unit_if_readable(unit_text, expected) if unit_text else None
    if unit_text and (unit is None or unit.dimension != expected):
        return None
    if doubt_point and not exponent and has_doubtful_point(mantissa):
        return as_reading(with_point_in_doubt(mantissa), unit)
    value = float(f"{mantissa}e{exponent}" if exponent else mantissa)
    shown = typeset_number(mantissa, int(exponent) if exponent else None)
    return Reading(value, count_figures(mantissa), unit, with_unit(shown, unit))


@lru_cache(maxsize=16_384)
def parse_amount(text: str) -> Amount:
    """Read an author's amount.

    >>> parse_amount("10 degC").si
    283.15
    """
    amount = normalise(text)
    numeral, rest = split_number(amount, None)
    if other := numeral.if_decimal_comma:
        raise Unreadable(
            f"The comma in {quoted(text)} can be read in two ways. "
            f"Write {numeral.literal} or {other.literal}."
        )
    unit = _unit_after_number(amount, rest, None) or NO_UNIT
    si = unit.to_si(numeral.value, absolute=True)
    return Amount(text, Decimal(numeral.literal), _unit_text(rest), unit, si, with_unit(numeral.shown, unit))


def split_number(answer: str, decimal: DecimalMark | None, doubt_point: bool = False) -> tuple[Numeral, str]:
    """Return the number that a normalised answer starts with, and the text that follows it."""
    if found := leading_numeral(answer, decimal, doubt_point):
        return found
    if bracketed := _BRACKETED_NUMBER.fullmatch(answer):
        inside, after = bracketed.groups()
        if found := leading_numeral(inside.strip(), decimal, doubt_point):
            numeral, rest = found
            if not rest:
                return numeral, after
    if not any(character.isdigit() for character in answer):
        raise no_number(answer)
    if _LEFT_OPEN.search(answer):
        raise left_open(answer)
    raise Unreadable(f"We cannot tell which number {quoted(answer)} gives. Start with the number itself.")


def _unit_text(rest: str) -> str:
    return rest.rstrip(" .,;").lstrip(" *×")


def _unit_after_number(answer: str, rest: str, expected: Dimension | None) -> Unit | None:
    unit_text = _unit_text(rest)
    if not rest.strip(" .,;"):
        return None
    if not unit_text or unit_text == "1" or rest == "-":
        raise left_open(answer)
    try:
        return parse_unit(unit_text, expected)
    except Unreadable:
        if _LEFT_OPEN.search(rest) or _MORE_NUMBERS.match(rest):
            raise left_open(answer) from None
        raise
