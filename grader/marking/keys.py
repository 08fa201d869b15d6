"""A key, its band and each step's value, as people are shown them."""

import math
from typing import NamedTuple

from grader.bank.problem import Problem
from grader.bank.question import Question
from grader.formula import Values
from grader.marking.bands import half_width, last_place, reference
from grader.marking.discrete import key_in
from grader.marking.reading import shown_option
from grader.units import TEMPERATURE, Dimension, Unit, format_amount, format_number, si_unit

_USUAL_FIGURES = 4
_MOST_FIGURES = 7


class Key(NamedTuple):
    shown: str | None  # None for free text
    value: float | None = None  # in SI
    origin: float = 0.0


def key_of(question: Question, values: Values) -> Key | None:
    """None where the chain gives no key."""
    part = question.part
    if part.kind in ("number", "table"):
        found = reference(part, values)
        return found and Key(
            format_amount(found[0], part.unit, part.absolute, _figures(question, *found)), *found
        )
    if part.kind in ("text", "expression"):
        return Key(part.entry.formula.replace("**", "^") or None)
    key = key_in(part, values)
    if key is None:
        return None
    return Key(shown_option(question, key)) if isinstance(key, str | bool) else Key(str(key), key)


def _figures(question: Question, key: float, origin: float) -> int:
    """Four, or as near to that as the rules allow; more where the band is too narrow for four."""
    part, rule = question.part, question.rules.sigfigs
    most = rule.max or _MOST_FIGURES
    figures = max(rule.min or 1, min(_USUAL_FIGURES, most))
    if question.rules.tolerance.figures:
        return rule.min or figures
    value = part.unit.from_si(key, part.absolute)
    width = half_width(question, key, origin) / part.unit.factor
    if width < abs(value) * 10.0 ** (1 - figures):
        while figures < most and abs(float(f"{value:.{figures - 1}e}") - value) > width / 2:
            figures += 1
    return figures


def band_of(question: Question, key: Key) -> str | None:
    """The accepted values. Its ends are rounded inward, so that each of them passes."""
    part = question.part
    if key.value is None or part.kind == "integer" or question.rules.tolerance.figures:
        return None
    value = part.unit.from_si(key.value, part.absolute)
    width = half_width(question, key.value, key.origin) / part.unit.factor
    if width <= abs(value) * 10.0**-_MOST_FIGURES:
        return None
    place = min(last_place(abs(value) + width, _USUAL_FIGURES), last_place(width, 2))
    low, high = math.ceil((value - width) / place - 1e-9), math.floor((value + width) / place + 1e-9)
    ends = [format_number(end * place, len(str(abs(end)))) for end in (low, high)]
    sign = ", with either sign" if question.rules.either_sign else ""
    return f"{ends[0]} to {ends[1]} {part.unit.shown}".rstrip() + sign


def step_units(problem: Problem) -> dict[str, tuple[Unit, bool]]:
    """Each number's unit, and whether it is absolute: its part's or its input's, else SI."""
    units = {name: (si_unit(q), False) for name, q in problem.quantities.items() if isinstance(q, Dimension)}
    units |= {name: (each.default.unit, True) for name, each in problem.inputs.items()}
    for part in reversed(problem.parts.values()):
        if part.step and part.kind in ("number", "table"):
            units[part.step] = part.unit, part.absolute
    return units


def shown_value(value: float | str | bool | None, unit: tuple[Unit, bool] | None) -> str:
    if value is None:
        return "no value"
    if isinstance(value, str | bool):
        return value if isinstance(value, str) else str(value).lower()
    if unit is None or (not unit[0].shown and value == round(value) and abs(value) < 1000):
        return f"{value:g}"
    in_kelvin = unit[0].dimension == TEMPERATURE and not unit[0].offset and value > 100
    return format_amount(value, *unit, _USUAL_FIGURES + in_kelvin)
