"""A typed number can agree with a reference by tolerance or by rounding, and has to have its figures.

Every answer passes through here. Spelling out `max` and `*arguments` on its way takes about 2% off marking.
"""

import math

from grader.formula import Values
from grader.judging.measure import Measure
from grader.judging.rules import ExactFigures, FigureRange, Rules
from grader.units import Reading, Unit

_FLOAT_NOISE = 1e-11  # relative: keeps a bound inclusive after a conversion
# Added to a typed absolute temperature, in kelvin: nothing, then what converting with 273 or 460 loses.
_SHIFTS = {"K": (0.0, 0.15), "R": (0.0, -0.33 / 1.8)}
_NO_SHIFT = (0.0,)


def half_width(rules: Rules, key: float, origin: float) -> float:
    """Give how far an answer may lie from the key, in SI."""
    by_percent = (rules.tolerance.percent or 0) / 100 * abs(key - origin)
    return by_percent if by_percent > rules.leeway else rules.leeway


def last_place(value: float, figures: int) -> float:
    """Give what the last of so many significant figures is worth."""
    return float(10.0 ** (math.floor(math.log10(abs(value))) - figures + 1)) if value else 0.0


def roundings(value: float, place: float) -> tuple[float, ...]:
    """Round to a multiple of `place`. At a tie, give both neighbours."""
    if not place:
        return (value,)
    scaled = value / place
    below = math.floor(scaled)
    if abs(scaled - below - 0.5) < 1e-9:
        return below * place, (below + 1) * place
    return (round(scaled) * place,)


def _among(value: float, candidates: tuple[float, ...]) -> bool:
    return any(math.isclose(value, candidate, rel_tol=_FLOAT_NOISE) for candidate in candidates)


class GivenNumber:
    """This is a reading of the right dimension, ready to be held against references."""

    def __init__(self, reading: Reading, unit: Unit, measure: Measure, rules: Rules) -> None:
        self.reading, self.unit = reading, unit
        self.measure, self.rules = measure, rules
        self.value = unit.to_si(reading.value, measure.absolute)
        self.shifts = _SHIFTS.get(unit.scale or "", _NO_SHIFT) if measure.absolute else _NO_SHIFT
        self.either_sign = rules.either_sign and not measure.absolute

    def signed_like(self, key: float) -> float:
        return math.copysign(self.value, key) if self.either_sign else self.value

    def matches(self, values: Values) -> bool:
        found = self.measure.reference(values)
        if found is None:
            return False
        key, origin = found
        return self.within(key, origin)

    def within(self, key: float, origin: float) -> bool:
        if self.rules.tolerance.figures:
            return self._equal_to_the_figure(key)
        width = half_width(self.rules, key, origin) + abs(key) * _FLOAT_NOISE
        value = self.signed_like(key)
        if abs(value - key) <= width:
            return True
        # Allowing for 273 must not turn a copy of the ambient temperature into the answer.
        return (
            len(self.shifts) > 1
            and abs(value + self.shifts[1] - key) <= width
            and not _among(value, (origin,))
        )

    def _as_typed(self, si: float, shift: float) -> float:
        """Put a value in the student's unit, converted their way, and with their sign if that is free."""
        value = self.unit.from_si(si - shift, self.measure.absolute)
        return math.copysign(value, self.reading.value) if self.either_sign else value

    def _equal_to_the_figure(self, key: float) -> bool:
        figures, typed = self.rules.sigfigs.min or 1, self.reading.value
        keys = [self._as_typed(key, shift) for shift in self.shifts]
        return any(
            _among(rounded, roundings(each, last_place(each, figures)))
            for rounded in roundings(typed, last_place(typed, figures))
            for each in keys
        )

    def rounded_from(self, values: Values) -> int:
        """Count the figures to which the rounding rule lets this be the reference. Give 0 if it does not."""
        found = self.measure.reference(values)
        if found is None or self.rules.tolerance.percent is None:
            return 0
        key, origin = found
        return self.rounding_of(key, origin, fewest=2, coarsest=1 if self.measure.absolute else math.inf)

    def rounding_of(self, key: float, origin: float, *, fewest: int, coarsest: float = math.inf) -> int:
        """Count the figures to which the key was rounded to give this number. Give 0 if it was not."""
        if self.reading.figures is None:
            return 0
        least, most = self.reading.figures
        typed, has_origin = self.reading.value, self.measure.origin is not None
        for shift in self.shifts:
            exact = self._as_typed(key, shift)
            if abs(exact - typed) > abs(typed) * 0.51 * 10 ** (1 - max(least, fewest)):
                continue  # further off than any rounding
            for figures in range(most, max(least, fewest) - 1, -1):
                place = last_place(exact, figures)
                if place > coarsest or not _among(typed, roundings(exact, place)):
                    continue
                copied = (_among(typed, roundings(self._as_typed(origin, s), place)) for s in self.shifts)
                if not (has_origin and any(copied)):
                    return figures
        return 0

    def figures_at_fault(self, key: float, zeros_lost: bool) -> int:
        """Count the figures typed, if that count breaks the rule. Otherwise give 0."""
        rule = self.rules.sigfigs
        typed = figures_outside(rule, self.reading)
        if 0 < typed < (rule.min or 0):
            is_the_key = not isinstance(rule, ExactFigures) and _among(self.signed_like(key), (key,))
            return 0 if is_the_key or zeros_lost else typed
        return typed

    def may_round_to(self, figures: int) -> bool:
        if least := self.rules.sigfigs.min:
            return figures >= least
        return self.measure.absolute and figures >= 3


def figures_outside(rule: FigureRange, reading: Reading) -> int:
    """Count the figures typed, if they are too many or too few in each form given. Otherwise give 0."""
    if reading.figures is None:
        return 0
    least, most = reading.figures
    typed = _outside(rule, least, most)
    return typed if typed and all(_outside(rule, *each) for each in reading.restated_figures) else 0


def _outside(rule: FigureRange, least: int, most: int) -> int:
    if rule.max and least > rule.max:
        return least
    return most if rule.min and most < rule.min else 0


def describe_figures(rule: FigureRange) -> str:
    """Word a rule for figures.

    >>> describe_figures(FigureRange(min=3, max=5))
    '3 to 5 significant figures'
    """
    if rule.min and rule.max:
        count = str(rule.min) if rule.min == rule.max else f"{rule.min} to {rule.max}"
    elif rule.min or rule.max:
        count = f"at least {rule.min}" if rule.min else f"at most {rule.max}"
    else:
        return ""
    noun = "figure" if (rule.max or rule.min) == 1 else "figures"
    return f"{count} significant {noun}"
