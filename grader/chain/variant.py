"""A variant is a calculation with one set of numbers. Each run is made once, when it is first needed."""

from collections.abc import Mapping

from grader.chain.calculation import Alternative, Branch, Calculation
from grader.chain.steps import Run
from grader.formula import Values


class Variant:
    def __init__(self, calculation: Calculation, numbers: Mapping[str, str] | None = None) -> None:
        """`numbers` are amounts that stand in for inputs' defaults, each already found to fit."""
        self.calculation, self.numbers = calculation, calculation.with_entries(numbers or {})
        self.inputs: Values = calculation.input_values(self.numbers)
        self.key = calculation.chain.run(self.inputs, ranges=True)
        self._runs: dict[Branch, Run] = {}
        self._swept: dict[tuple[str, str], Variant] = {}

    def at(self, name: str, text: str) -> "Variant":
        """Give the variant with the same numbers but for one input, as in a row of a table."""
        if (name, text) not in self._swept:
            changed = self.calculation.with_entries({name: text})
            self._swept[name, text] = Variant(self.calculation, self.numbers | changed)
        return self._swept[name, text]

    def run(self, branch: Branch) -> Run:
        if branch not in self._runs:
            self._runs[branch] = branch.changes.run(self.key.values, ranges=isinstance(branch, Alternative))
        return self._runs[branch]

    def allows(self, alternative: Alternative) -> bool:
        """Say whether these numbers meet the alternative's condition and its functions' ranges."""
        return self.meets_condition(alternative) and not self.ranges_left_by(alternative)

    def meets_condition(self, alternative: Alternative) -> bool:
        return not alternative.when or alternative.when.holds(self.run(alternative).values)

    def ranges_left_by(self, alternative: Alternative) -> list[str]:
        outside = self.run(alternative).outside
        if alternative.knowingly_outside or not outside:
            return []
        excused = {*self.key.outside, *self.calculation.knowingly_outside} - alternative.replaced
        return [complaint for step in outside if step not in excused for complaint in outside[step]]

    def ranges_left(self) -> dict[str, list[str]]:
        """List the steps of the key that leave a range without the file saying so."""
        knowingly = self.calculation.knowingly_outside
        return {step: complaints for step, complaints in self.key.outside.items() if step not in knowingly}

    def describe(self) -> str:
        return ", ".join(f"{name} = {text}" for name, text in self.numbers.items()) or "the default numbers"

    def failure(self, needs: frozenset[str] | None = None) -> tuple[str, str] | None:
        """Name the first step that failed, of all or of those behind `needs`, and say why."""
        chain = self.calculation.chain if needs is None else self.calculation.chain.leading_to(needs)
        for step in chain.steps:
            if reason := self.key.failures.get(step.name):
                return step.name, f"Step {step.name} fails with {self.describe()}: {reason}."
        return None
