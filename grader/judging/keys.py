"""A key is the right answer as people are shown it. An amount's key has a band of accepted values."""

import math
from dataclasses import dataclass
from functools import lru_cache

from grader.judging.bands import half_width
from grader.judging.measure import Measure, Reference
from grader.judging.rules import Rules
from grader.units import format_amount, format_number
from grader.units.display import with_unit

USUAL_FIGURES = 4
_MOST_FIGURES = 7
_NARROWEST_SHOWN = 10.0**-_MOST_FIGURES


@dataclass(slots=True)
class Key:
    shown: str | None  # None for free text
    value: float | None = None  # in SI
    origin: float = 0.0
    width: float = 0.0  # of the band, on each side
    band: str | None = None  # the accepted values, in words

    def ratio_of(self, answer: float) -> float | None:
        """Divide an answer by this key, to about four figures. Both are measured from the origin."""
        if self.value is None or self.value == self.origin:
            return None
        ratio = (answer - self.origin) / (self.value - self.origin)
        if 0.1 < ratio < 1000:
            return round(ratio * 1e4) / 1e4
        return float(f"{ratio:.4g}") if abs(ratio) < 1e300 else None


@lru_cache(maxsize=16_384)
def amount_key(reference: Reference, measure: Measure, rules: Rules) -> Key:
    """Word each key once. A part rests on only some of the inputs, so many students share its key."""
    value, origin = reference
    width = half_width(rules, value, origin)
    shown = format_amount(value, measure.unit, measure.absolute, _figures(value, width, measure, rules))
    return Key(shown, value, origin, width, _describe_band(value, width, measure, rules))


def _figures(key: float, si_width: float, measure: Measure, rules: Rules) -> int:
    """Choose four figures, or as near as the rules allow, or more where the band is too narrow for four."""
    if rules.tolerance.figures:
        return rules.sigfigs.min or USUAL_FIGURES
    least, most = rules.sigfigs.min or 1, rules.sigfigs.max or _MOST_FIGURES
    figures = max(least, min(most, USUAL_FIGURES))
    value, width = measure.from_si(key), si_width / measure.unit.factor
    while figures < most and abs(float(f"{value:.{figures - 1}e}") - value) > width / 2:
        figures += 1
    return figures


def _describe_band(key: float, si_width: float, measure: Measure, rules: Rules) -> str | None:
    """Word the accepted values. The ends are rounded inward, so that each of them passes."""
    if rules.tolerance.figures:
        return None
    value, width = measure.from_si(key), si_width / measure.unit.factor
    if width <= abs(value) * _NARROWEST_SHOWN:
        return None
    place = 10.0 ** (math.floor(math.log10(min(abs(value) + width, 100 * width))) + 1 - USUAL_FIGURES)
    low, high = math.ceil((value - width) / place - 1e-9), math.floor((value + width) / place + 1e-9)
    start = format_number(low * place, len(str(abs(low))))
    end = format_number(high * place, len(str(abs(high))))
    band = f"{start} to {with_unit(end, measure.unit)}"
    return f"{band}, with either sign" if rules.either_sign else band
