"""A measure says which step gives an amount's key, and in which unit it is asked for."""

from dataclasses import dataclass
from functools import cached_property

from grader.chain.steps import Step
from grader.formula import FAILURES, Values
from grader.units import NO_UNIT, Amount, Unit

# A reference is an amount's value in one run of the chain, then the origin from which a percentage of it
# is taken. Both are in SI. It is a plain pair, since naming its fields adds 2% to marking.
Reference = tuple[float, float]


@dataclass(frozen=True, eq=False)
class Measure:
    step: str
    unit: Unit = NO_UNIT
    absolute: bool = False  # it is a temperature, not a difference of two
    origin: Step | None = None  # the file's `measured_from`

    @cached_property
    def needs(self) -> frozenset[str]:
        """These are the names whose values make a reference."""
        return frozenset([self.step, *(self.origin.needs if self.origin else ())])

    def reference(self, values: Values) -> Reference | None:
        """Give None where the run has no value for the step or the origin."""
        try:
            origin = float(self.origin.evaluate(values)) if self.origin else 0.0
            return float(values[self.step]), origin
        except FAILURES:
            return None

    def value_in(self, values: Values) -> float | None:
        """Give the reference's value alone."""
        reference = self.reference(values)
        return None if reference is None else reference[0]

    def to_si(self, amount: Amount) -> float:
        """Convert an author's amount. A bare number is in the measure's unit."""
        unit = amount.unit if amount.unit_text else self.unit
        return unit.to_si(float(amount.number), self.absolute)

    def from_si(self, value: float) -> float:
        return self.unit.from_si(value, self.absolute)
