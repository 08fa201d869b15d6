"""Read the digits of a number and its power of ten, and count its significant figures."""

import re
from dataclasses import replace
from typing import NamedTuple

from grader import limits
from grader.errors import quoted
from grader.units.display import typeset_number, with_unit
from grader.units.model import DecimalMark, Reading, Unit, Unreadable

_SIGN = re.compile(r"(?:(?P<minus>-|minus |negative )|\+)? ?", re.IGNORECASE)
_FRACTION = re.compile(r"(?:(?P<whole>\d+) )?(?P<above>\d+) ?/ ?(?P<below>\d+)(?![.,]?\d)", re.ASCII)
_DECIMALS = r"(?P<decimals>(?:\d{3} )+\d{1,3}(?![\d/^]|[.,]\d| /)|\d+)"
_DIGITS = [
    re.compile(pattern, re.ASCII)
    for pattern in (
        rf"(?P<whole>[1-9]\d{{0,2}}(?:[ ']\d{{3}})+)(?!\d)(?:[.,]{_DECIMALS})?",  # 4 178,5
        rf"(?P<whole>[1-9]\d{{0,2}}(?:,\d{{3}})+)(?!,?\d)(?:\.{_DECIMALS})?",  # 4,178.5
        rf"(?P<whole>[1-9]\d?(?:,\d\d)+,\d{{3}})(?!,?\d)(?:\.{_DECIMALS})?",  # 1,89,873
        rf"(?P<whole>[1-9]\d{{0,2}}(?:\.\d{{3}})+),{_DECIMALS}",  # 4.178,5
        r"(?P<whole>[1-9]\d{0,2}(?:\.\d{3}){2,})(?!\d)",  # 4.178.000
        rf"(?P<whole>\d*)[.,]{_DECIMALS}",
        r"(?P<whole>\d+)",
    )
]
_DOUBTFUL_COMMA = re.compile(r"[1-9]\d{0,2},\d{3}")
_DOUBTFUL_POINT = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
_TEN_TO_THE = r"10 ?\^ ?(?:([+-]? ?\d+)|\( ?([+-]? ?\d+) ?\))"
_BARE_POWER = re.compile(_TEN_TO_THE, re.ASCII)
_POWER = re.compile(
    rf" ?[eE]\^? ?([+-]? ?\d+)| ?[eE]\^?\(([+-]?\d+)\)| ?[xX×*] ?[eE]([+-]?\d+)"
    rf"|(?: ?[xX×*.] ?| ){_TEN_TO_THE}"
    rf"| ?[xX×*]? ?\({_TEN_TO_THE}\)| ?[xX×*] ?10(-\d+)",
    re.ASCII,
)
_SMALLEST, _LARGEST = 10.0**-limits.DECIMAL_EXPONENT, 10.0 ** (limits.DECIMAL_EXPONENT + 1)


class Numeral(NamedTuple):
    value: float
    figures: tuple[int, int] | None
    shown: str
    literal: str  # in Python's notation, with the digits as typed
    if_decimal_comma: "Numeral | None" = None
    doubtful_mark: DecimalMark | None = None


def leading_numeral(
    text: str, decimal: DecimalMark | None, doubt_point: bool = False
) -> tuple[Numeral, str] | None:
    """Return the number that a normalised text starts with, and the rest; or None if it starts with none.

    With `doubt_point`, which is for students' answers, 4.662 has a second reading as 4,178 has.
    """
    sign = _SIGN.match(text)
    assert sign  # every part of it is optional
    minus = "-" if sign["minus"] else ""
    text = text[sign.end() :]
    if power := _BARE_POWER.match(text):
        return _numeral(minus + "1", power), text[power.end() :]
    if fraction := _FRACTION.match(text):
        return _fraction(minus, fraction), text[fraction.end() :]
    digits = next(filter(None, (pattern.match(text) for pattern in _DIGITS)), None)
    if digits is None:
        return None
    mantissa, rest = _mantissa(digits)
    power = _POWER.match(rest)
    numeral = _numeral(minus + mantissa, power)
    if decimal != "point" and _DOUBTFUL_COMMA.fullmatch(digits[0]):
        with_comma = _numeral(minus + digits[0].replace(",", "."), power)
        if decimal == "comma":
            numeral = with_comma
        else:
            numeral = numeral._replace(if_decimal_comma=with_comma, doubtful_mark="comma")
    elif doubt_point and decimal != "point" and not power and has_doubtful_point(digits[0]):
        numeral = with_point_in_doubt(minus + digits[0])
    if power:
        rest = rest[power.end() :]
    return numeral, rest


def _mantissa(digits: re.Match[str]) -> tuple[str, str]:
    """Return the matched digits with a decimal point and no grouping, and the text that follows them."""
    whole = re.sub(r"\D", "", digits["whole"]).lstrip("0") or "0"
    rest = digits.string[digits.end() :]
    if decimals := digits.groupdict().get("decimals"):
        return f"{whole}.{decimals.replace(' ', '')}", rest
    if rest.startswith(".") and not rest[1:2].isdigit():  # 440. has three figures
        return f"{whole}.", rest[1:]
    return whole, rest


def has_doubtful_point(digits: str) -> bool:
    """Say whether the point in these digits could stand between thousands, as it could in 4.662."""
    return _DOUBTFUL_POINT.fullmatch(digits) is not None


def with_point_in_doubt(mantissa: str) -> Numeral:
    """Read digits such as 4.662, and keep 4662 as their other reading."""
    value, figures, shown, literal, *_ = _numeral(mantissa, None)
    return Numeral(value, figures, shown, literal, _numeral(mantissa.replace(".", ""), None), "point")


def as_reading(numeral: Numeral, unit: Unit | None) -> Reading:
    other = as_reading(numeral.if_decimal_comma, unit) if numeral.if_decimal_comma else None
    shown = with_unit(numeral.shown, unit)
    return Reading(numeral.value, numeral.figures, unit, shown, other, numeral.doubtful_mark)


def given_unit(bare: Reading, unit: Unit) -> Reading:
    """Give a unit to a reading that has none."""
    other = given_unit(bare.if_decimal_comma, unit) if bare.if_decimal_comma else None
    return replace(bare, unit=unit, shown=with_unit(bare.shown, unit), if_decimal_comma=other)


def count_figures(mantissa: str) -> tuple[int, int] | None:
    """Return the fewest and most significant figures that digits such as `-0.0440` or `440` can claim."""
    if "." in mantissa:
        count = len(mantissa.replace(".", "").lstrip("-0"))
        return (count, count) if count else None
    digits = mantissa.lstrip("-0")
    return (len(digits.rstrip("0")), len(digits)) if digits else None


def _numeral(mantissa: str, power: re.Match[str] | None) -> Numeral:
    exponent = int(next(filter(None, power.groups())).replace(" ", "")) if power else None
    literal = mantissa if exponent is None else f"{mantissa}e{exponent}"
    value, figures = float(literal), count_figures(mantissa)
    if abs(exponent or 0) > limits.DECIMAL_EXPONENT or (figures and not _SMALLEST <= abs(value) < _LARGEST):
        raise _out_of_range(literal)
    return Numeral(value, figures, typeset_number(mantissa, exponent), literal)


def _fraction(minus: str, fraction: re.Match[str]) -> Numeral:
    if len(fraction[0]) > limits.DECIMAL_EXPONENT:
        raise _out_of_range(fraction[0])
    whole, above, below = (int(digits or 0) for digits in fraction.groups())
    if below == 0 or (fraction["whole"] and (above >= below or len(fraction["above"]) > 2)):
        raise Unreadable(f"We cannot read {quoted(fraction[0])} as a fraction. Give it as a decimal number.")
    value = (whole * below + above) / below * (-1 if minus else 1)
    shown = f"{whole} {above}/{below}" if whole else f"{above}/{below}"
    return Numeral(value, None, typeset_number(minus + shown), repr(value))


def _out_of_range(number: str) -> Unreadable:
    return Unreadable(f"{quoted(number)} is too large or too small to be an answer. Check its power of ten.")
