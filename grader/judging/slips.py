"""A general slip needs no author to declare it. One is claimed only where the numbers show it."""

import math
from collections.abc import Iterator
from contextlib import suppress

from grader.chain.variant import Variant
from grader.formula import FAILURES, Values
from grader.judging import wording
from grader.judging.bands import GivenNumber
from grader.judging.chain_slips import Slip, chain_slip
from grader.judging.context import Context, Goal
from grader.judging.measure import Reference
from grader.units import TEMPERATURE, Reading, Unit, parse_unit, si_unit

_ZERO_CELSIUS = 273.15
_LARGEST_POWER = 12
_MOST_FROM_ROUNDING = 0.25  # of the key; 100 for 149 is likelier a guess


def general_slip(given: GivenNumber, goal: Goal, context: Context) -> Slip | None:
    """Name the slip that explains a wrong value. The simpler ones are tried first."""
    reference = given.measure.reference(context.variant.key.values)
    if reference is None:
        return None
    if tag := _simple_slip(given, context.variant, reference):
        return Slip(tag, wording.SLIP_NOTES[tag])
    figures = given.reading.figures
    return chain_slip(given, goal, context) if figures and figures[1] >= 2 else None


def _simple_slip(given: GivenNumber, variant: Variant, reference: Reference) -> str | None:
    """Name a slip of sign, unit or rounding, by its tag in `wording.SLIP_NOTES`."""
    key, origin = reference
    reading, measure = given.reading, given.measure
    if reading.figures is None and not reading.value:
        return None
    is_near = abs(given.signed_like(key) - key) < _MOST_FROM_ROUNDING * abs(key - origin)
    if is_near and given.rounding_of(key, origin, fewest=1):
        return "rounded-too-far"
    could_be_sign = measure.absolute or reading.value * key < 0
    if could_be_sign and _rewritten(given, -reading.value, given.unit).within(key, origin):
        return "wrong-sign"
    if slip := _unit_slip(given, key, origin):
        return slip
    if reading.figures is not None and reading.figures[1] < 2:
        return None  # one digit fits too much by chance
    if not measure.absolute and _is_off_by_a_power_of_ten(given, key):
        return "power-of-ten"
    if _worked_in_celsius(given, variant):
        return "celsius-for-kelvin"
    if is_near and reading.figures and reading.figures[1] >= 3:
        for values in _runs_rounded_early(given, variant):
            value = measure.value_in(values)
            if value is not None and given.rounding_of(value, origin, fewest=3):
                return "rounded-early"
    return None


def _rewritten(given: GivenNumber, value: float, unit: Unit) -> GivenNumber:
    return GivenNumber(Reading(value, given.reading.figures, unit, ""), unit, given.measure, given.rules)


def _unit_slip(given: GivenNumber, key: float, origin: float) -> str | None:
    measure, number = given.measure, given.reading.value
    if measure.unit.dimension != TEMPERATURE:
        units = [measure.unit, si_unit(measure.unit.dimension)]
    else:
        units = [parse_unit(name) for name in ("K", "degC", "degF", "degR")]
        shifted = (number + _ZERO_CELSIUS, number - _ZERO_CELSIUS)
        if given.unit.factor == 1 and any(
            _rewritten(given, n, given.unit).within(key, origin) for n in shifted
        ):
            return "celsius-for-kelvin"
    for unit in units:
        if unit.shown != given.unit.shown and _rewritten(given, number, unit).within(key, origin):
            return "wrong-unit"
    return None


def _is_off_by_a_power_of_ten(given: GivenNumber, key: float) -> bool:
    if not key or not given.value:
        return False
    power = round(math.log10(abs(given.value)) - math.log10(abs(key)))
    return 0 < abs(power) <= _LARGEST_POWER and given.within(key * 10.0**power, 0)


def _worked_in_celsius(given: GivenNumber, variant: Variant) -> bool:
    """Say whether this comes of putting each given temperature into the chain in °C."""
    measure, calculation = given.measure, variant.calculation
    chain = calculation.chain.leading_to(measure.needs)
    in_celsius = {
        name: variant.inputs[name] - _ZERO_CELSIUS
        for name in chain.needs.intersection(calculation.inputs)
        if calculation.inputs[name].default.unit.offset
    }
    if not in_celsius:
        return False
    found = measure.reference(chain.run(variant.inputs | in_celsius).values)
    if found is None:
        return False
    value, origin = found
    back = _ZERO_CELSIUS if measure.absolute else 0
    return given.within(value + back, origin + back)


def _runs_rounded_early(given: GivenNumber, variant: Variant) -> Iterator[Values]:
    """Run the chain with each step in turn cut to two figures, then with all cut to two, and to three."""
    measure, calculation = given.measure, variant.calculation
    chain = calculation.chain.leading_to(measure.needs)
    roundable = [
        step.name
        for step in chain.steps
        if step.name != measure.step
        and step.name in variant.key.values  # a step on a branch not taken may have failed
        and calculation.quantities[step.name] not in (TEMPERATURE, "text", "truth")
    ]
    for name in roundable:
        exact = variant.key.values[name]
        if (rounded := _rounded(exact, 2)) != exact:
            yield chain.after[name].run(variant.key.values | {name: rounded}).values
    for figures in (2, 3) if len(roundable) > 1 else ():
        values = dict(variant.inputs)
        with suppress(*FAILURES):
            for step in chain.steps:
                value = step.evaluate(values)
                values[step.name] = _rounded(value, figures) if step.name in roundable else value
            yield values


def _rounded(value: float, figures: int) -> float:
    return float(f"{value:.{figures}g}")
