"""Holding a chain against the values that its source prints."""

import math
from collections.abc import Iterator
from string import ascii_uppercase

from grader.bank.parts import TRUTH_WORDS
from grader.bank.problem import Part, Problem
from grader.bank.variant import Variant
from grader.errors import GraderError
from grader.formula import FAILURES, Values, describe_quantity, fits
from grader.units import Amount, Unreadable, format_amount, parse_amount

_TOLERANCE = 0.01


def check_published(problem: Problem) -> Iterator[GraderError]:
    default = Variant(problem)
    for name, entry in problem.file.published.items():
        place, part = ("published", name), problem.parts.get(name) or _part_of_step(problem, name)
        texts = entry.value if isinstance(entry.value, list) else [entry.value]
        rows = part.entry.at if part and part.name == name else []
        variants = [default.at(str(part and part.entry.sweep), at.text) for at in rows] or [default]
        if len(texts) != len(variants):
            yield problem.document.error(
                place, f"This needs {len(variants)} value(s).", "Give one for each row."
            )
            continue
        for text, variant in zip(texts, variants, strict=True):
            try:
                found = _disagreement(problem, name, part, text, variant.key.values)
            except Unreadable as error:
                yield problem.document.error(place, str(error))
                break
            if found and not entry.erratum:
                cause = f"The source prints {text}, but with {variant.describe()} the chain gives {found}."
                cure = "Mend the chain or, if the source is wrong, say why: {value: ..., erratum: ...}."
                yield problem.document.error(place, cause, cure)
                break


def _part_of_step(problem: Problem, step: str) -> Part | None:
    parts = (
        part for part in problem.parts.values() if part.step == step and part.kind in ("number", "table")
    )
    return next(parts, None)


def _disagreement(problem: Problem, name: str, part: Part | None, text: str, values: Values) -> str | None:
    """What the chain gives, if that is not what is printed."""
    if part and part.kind in ("text", "expression"):
        raise Unreadable(f"A part of kind {part.kind} has no value to compare. Remove this entry.")
    step = part.step if part else name
    value = values.get(step) if step else problem.parts[name].answer
    if value is None:
        return None  # the failed step is reported by itself
    if isinstance(value, bool):
        return None if TRUTH_WORDS.get(text.lower()) is value else str(value).lower()
    if part and text not in part.entry.options:
        text = dict(zip(ascii_uppercase, part.entry.options, strict=False)).get(text, text)
    if isinstance(value, str):
        return None if value.casefold() == text.casefold() else value
    amount = parse_amount(text)
    unit = amount.unit if amount.unit_text or not part else part.unit
    if not fits(quantity := problem.quantities[str(step)], unit.dimension):
        raise Unreadable(f"{name} is {describe_quantity(quantity)}, but {text} is not. Check its unit.")
    absolute = part.absolute if part else True
    computed, printed = unit.from_si(value, absolute), float(amount.number)
    if part and part.amounts and math.isclose(unit.to_si(printed, absolute), _nearest(part, value)):
        return None
    try:
        origin = unit.from_si(part.origin.evaluate(values), absolute) if part and part.origin else 0.0
    except FAILURES:
        origin = 0.0
    allowed = max(_TOLERANCE * abs(computed - origin), _printed_rounding(amount))
    if part and part.kind == "integer":
        allowed = 0.0
    return (
        format_amount(value, unit, absolute, 5)
        if abs(computed - printed) > allowed + 1e-9 * abs(printed)
        else None
    )


def _nearest(part: Part, value: float) -> float:
    return part.si(part.amounts[part.entry.options.index(part.nearest_option(value))])


def _printed_rounding(amount: Amount) -> float:
    """Half the last place. A whole number's trailing zeros may be rounding, down to two figures."""
    place = int(amount.number.as_tuple().exponent)
    if place == 0 and amount.number:
        place = max(0, min(int(amount.number.normalize().as_tuple().exponent), amount.number.adjusted() - 1))
    return 0.5 * 10.0**place
