"""A file's parts, tied to the steps that give their keys."""

import math
import random
from dataclasses import dataclass, replace
from string import ascii_uppercase

from grader.bank.document import Document
from grader.bank.inputs import Input
from grader.bank.problem import Part
from grader.bank.problem_file import PartEntry
from grader.bank.steps import StepBuilder
from grader.errors import quoted, suggest
from grader.formula import FAILURES, Quantity, Scope, Values, describe_quantity, fits
from grader.formula.builtins import constants_in
from grader.units import DIMENSIONLESS, TEMPERATURE, parse_amount, parse_unit

TRUTH_WORDS = {"true": True, "yes": True, "false": False, "no": False}
_SAMPLES = 64


@dataclass(frozen=True)
class PartBuilder:
    document: Document
    inputs: dict[str, Input]
    steps: StepBuilder
    scope: Scope

    def build(self, name: str, entry: PartEntry) -> Part:
        part = Part(name, entry)
        if entry.kind == "text":
            return part
        if entry.kind == "expression":
            return self._expression(part)
        if len({" ".join(option.split()) for option in entry.options}) < len(entry.options):
            raise self.document.error(("parts", name, "options"), "Two options are the same.", "Remove one.")
        if entry.answer is not None:
            return replace(part, answer=self._stated_answer(part, entry.answer))
        step = entry.of or name
        if step not in self.scope.quantities:
            cure = f"Name its step with `of:`. {suggest(step, self.scope.quantities)}"
            raise self.document.error(("parts", name, "of"), f"There is no step {quoted(step)}.", cure)
        part = replace(part, step=step)
        quantity = self.scope.quantities[step]
        if entry.kind == "true_false":
            return self._checked(part, "truth")
        if entry.kind == "integer":
            return self._checked(part, DIMENSIONLESS)
        if entry.kind == "choice" and quantity in ("text", "truth"):
            return self._checked(part, "text")
        return self._amount(part)

    def _checked(self, part: Part, wanted: Quantity) -> Part:
        found = self.scope.quantities[str(part.step)]
        if not fits(found, wanted):
            cause = (
                f"Dimension error: the part is {describe_quantity(wanted)}, "
                f"but its step {part.step} gives {describe_quantity(found)}."
            )
            cure = "Mend the step, or the part's `unit` or `kind`."
            raise self.document.error(("parts", part.name, "unit"), cause, cure)
        return part

    def _stated_answer(self, part: Part, answer: str) -> str | bool:
        options = part.entry.options
        by_text: dict[str, str | bool] = {**dict(zip(ascii_uppercase, options, strict=False))}
        by_text |= {option: option for option in options} or TRUTH_WORDS
        key = by_text.get(answer if options else answer.lower())
        if key is None:
            cure = suggest(answer, options or ["true", "false"])
            raise self.document.error(("parts", part.name, "answer"), f"{quoted(answer)} is no option.", cure)
        return key

    def _amount(self, part: Part) -> Part:
        entry = part.entry
        with self.document.at("parts", part.name, "options"):
            amounts = tuple(map(parse_amount, entry.options))
        with self.document.at("parts", part.name, "unit"):
            unit = amounts[0].unit if amounts and not entry.unit else parse_unit(entry.unit)
        if any(amount.unit_text and amount.unit.dimension != unit.dimension for amount in amounts):
            cause, cure = "The options are different kinds of quantity.", "Check their units."
            raise self.document.error(("parts", part.name, "options"), cause, cure)
        absolute = unit.scale is not None and not entry.difference
        part = self._checked(replace(part, unit=unit, absolute=absolute, amounts=amounts), unit.dimension)
        if entry.kind == "table":
            self._check_sweep(part)
        return part if entry.measured_from is None else self._measured(part, entry.measured_from)

    def _measured(self, part: Part, origin_text: str) -> Part:
        place = ("parts", part.name, "measured_from")
        if not part.absolute:
            raise self.document.error(place, "`measured_from` is for an absolute temperature.", "Remove it.")
        with self.document.at(*place):
            origin = self.steps.build("measured_from", origin_text, self.scope.quantities)
            quantity = self.scope.infer(origin.tree)
        if not fits(quantity, TEMPERATURE):
            cause = f"Dimension error: this is {describe_quantity(quantity)}."
            raise self.document.error(place, cause, "Name a temperature, such as T_inf or 20 degC.")
        return replace(part, origin=origin)

    def _check_sweep(self, part: Part) -> None:
        sweep = str(part.entry.sweep)
        if sweep not in self.inputs:
            cause = f"{quoted(sweep)} is not an input."
            raise self.document.error(("parts", part.name, "sweep"), cause, suggest(sweep, self.inputs))
        for index, amount in enumerate(part.entry.at):
            with self.document.at("parts", part.name, "at", index):
                self.inputs[sweep].accept(amount)

    def _expression(self, part: Part) -> Part:
        place, variables = ("parts", part.name, "formula"), part.entry.variables
        with self.document.at(*place):
            formula = replace(self.steps, names=variables).build(part.name, part.entry.formula, variables)
        ranges = {name: (low.si, high.si) for name, (low, high) in variables.items()}
        samples = []
        for point in _sample_points(ranges):
            try:
                value = float(formula.evaluate(point))
            except FAILURES:
                value = math.nan
            if not math.isfinite(value):
                at = ", ".join(f"{name} = {number:.4g}" for name, number in point.items())
                cure = "Narrow the ranges under `variables`."
                raise self.document.error(place, f"The formula has no value at {at}.", cure)
            samples.append((point, value))
        return replace(part, samples=tuple(samples), constants=constants_in(formula.tree))


def _sample_points(ranges: dict[str, tuple[float, float]]) -> list[Values]:
    """Half lie next to corners, where a term that is tiny elsewhere is at its largest."""
    generator = random.Random(0)  # only random() is promised to stay the same in later Pythons

    def position(near_an_end: bool) -> float:
        share = generator.random()
        return (share / 100 if share < 0.5 else 1 - (1 - share) / 100) if near_an_end else share

    return [
        {name: low + (high - low) * position(index % 2 == 0) for name, (low, high) in ranges.items()}
        for index in range(_SAMPLES)
    ]
