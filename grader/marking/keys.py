"""A key, its band and each step's value, as people are shown them."""

import math
from dataclasses import dataclass

from grader.bank.problem import Problem
from grader.bank.question import Question
from grader.formula import Values
from grader.marking.bands import half_width, reference
from grader.marking.discrete import key_in
from grader.marking.reading import shown_option
from grader.units import NO_UNIT, Dimension, Unit, format_amount, format_number, si_unit
from grader.units.display import with_unit

_USUAL_FIGURES = 4
_MOST_FIGURES = 7
_NARROWEST_SHOWN = 10.0**-_MOST_FIGURES


@dataclass(slots=True)
class Key:
    shown: str | None  # None for free text
    value: float | None = None  # in SI
    origin: float = 0.0
    width: float = 0.0  # of the band, on each side


def key_of(question: Question, values: Values) -> Key | None:
    """None where the chain gives no key."""
    part = question.part
    if part.kind in ("number", "table"):
        found = reference(part, values)
        if found is None:
            return None
        width = half_width(question, *found)
        shown = format_amount(found[0], part.unit, part.absolute, _figures(question, found[0], width))
        return Key(shown, *found, width)
    if part.kind in ("text", "expression"):
        return Key(part.entry.formula.replace("**", "^") or None)
    key = key_in(question, values)
    if key is None:
        return None
    return Key(shown_option(question, key)) if isinstance(key, str | bool) else Key(str(key), key)


def _figures(question: Question, key: float, si_width: float) -> int:
    """Four, or as near to that as the rules allow; more where the band is too narrow for four."""
    part, rule = question.part, question.rules.sigfigs
    if question.rules.tolerance.figures:
        return rule.min or _USUAL_FIGURES
    least, most = rule.min or 1, rule.max or _MOST_FIGURES
    figures = least if least > _USUAL_FIGURES else most if most < _USUAL_FIGURES else _USUAL_FIGURES
    if si_width > (abs(key) + part.unit.offset) * 10.0 ** (1 - figures):
        return figures
    value, width = part.unit.from_si(key, part.absolute), si_width / part.unit.factor
    while figures < most and abs(float(f"{value:.{figures - 1}e}") - value) > width / 2:
        figures += 1
    return figures


def band_of(question: Question, key: Key) -> str | None:
    """The accepted values. Its ends are rounded inward, so that each of them passes."""
    part = question.part
    if key.value is None or part.kind == "integer" or question.rules.tolerance.figures:
        return None
    value, width = part.unit.from_si(key.value, part.absolute), key.width / part.unit.factor
    if width <= abs(value) * _NARROWEST_SHOWN:
        return None
    power = math.floor(math.log10(min(abs(value) + width, 100 * width))) + 1 - _USUAL_FIGURES
    place = 10.0**power
    low, high = math.ceil((value - width) / place - 1e-9), math.floor((value + width) / place + 1e-9)
    if -5 < power <= 0 and low > 0 and value < 50_000:  # the usual case, and the quick one
        start, end = "%.*f" % (-power, low * place), "%.*f" % (-power, high * place)  # noqa: UP031
    else:
        start, end = (format_number(count * place, len(str(abs(count)))) for count in (low, high))
    end = with_unit(end, part.unit)
    return f"{start} to {end}, with either sign" if question.rules.either_sign else f"{start} to {end}"


def step_units(problem: Problem) -> dict[str, tuple[Unit, bool]]:
    """Each number's unit, and whether it is absolute: its part's or its input's, else SI."""
    units = {
        name: (si_unit(quantity) if isinstance(quantity, Dimension) else NO_UNIT, False)
        for name, quantity in problem.quantities.items()
    }
    units |= {name: (each.default.unit, True) for name, each in problem.inputs.items()}
    for part in reversed(problem.parts.values()):
        if part.step and part.kind in ("number", "table"):
            units[part.step] = part.unit, part.absolute
    return units


def shown_value(value: float | str | bool | None, unit: Unit, absolute: bool) -> str:
    if type(value) is not float:
        return "no value" if value is None else str(value).lower() if isinstance(value, bool) else str(value)
    if not unit.shown and value.is_integer() and abs(value) < 1000:
        return f"{value:g}"
    in_kelvin = unit.scale == "K" and abs(value) > 100  # a fifth figure, or small differences vanish
    return format_amount(value, unit, absolute, _USUAL_FIGURES + in_kelvin)
