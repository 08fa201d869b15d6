"""A value that a problem's source prints is compared with what the chain gives."""

from typing import NamedTuple

from grader.chain.variant import Variant
from grader.formula import describe_quantity, fits
from grader.judging.measure import Measure
from grader.units import Amount, Unreadable, format_amount, parse_amount

TRUTH_WORDS = {"true": True, "yes": True, "false": False, "no": False}  # as an author may write them
_TOLERANCE = 0.01


class Printed(NamedTuple):
    name: str  # of a part or a step
    text: str


def word_disagreement(printed: Printed, value: str | bool) -> str | None:
    """Give the chain's text or truth value, if that is not what is printed."""
    if isinstance(value, bool):
        return None if TRUTH_WORDS.get(printed.text.lower()) is value else str(value).lower()
    return None if value.casefold() == printed.text.casefold() else value


def amount_disagreement(
    printed: Printed, measure: Measure, variant: Variant, *, exactly: bool = False
) -> str | None:
    """Give the chain's amount, if that is not what is printed. Raise Unreadable if the units clash."""
    values = variant.key.values
    if measure.step not in values:
        return None  # the failed step is reported by itself
    amount = parse_amount(printed.text)
    unit = amount.unit if amount.unit_text else measure.unit
    quantity = variant.calculation.quantities[measure.step]
    if not fits(quantity, unit.dimension):
        raise Unreadable(
            f"{printed.name} is {describe_quantity(quantity)}, but {printed.text} is not. Check its unit."
        )
    computed, number = unit.from_si(values[measure.step], measure.absolute), float(amount.number)
    reference = measure.reference(values)
    origin = 0.0
    if reference and measure.origin:
        _, si_origin = reference
        origin = unit.from_si(si_origin, measure.absolute)
    allowed = 0.0 if exactly else max(_TOLERANCE * abs(computed - origin), _printed_rounding(amount))
    if abs(computed - number) <= allowed + 1e-9 * abs(number):
        return None
    return format_amount(values[measure.step], unit, measure.absolute, 5)


def _printed_rounding(amount: Amount) -> float:
    """Give half the last place. A whole number's trailing zeros may be rounding, down to two figures."""
    place = int(amount.number.as_tuple().exponent)
    if place == 0 and amount.number:
        place = max(0, min(int(amount.number.normalize().as_tuple().exponent), amount.number.adjusted() - 1))
    return 0.5 * 10.0**place
