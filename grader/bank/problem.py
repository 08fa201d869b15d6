"""A problem, loaded and ready to run."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from grader.bank.chain import Chain, Step
from grader.bank.document import Document
from grader.bank.inputs import Input
from grader.bank.kinds import Kind
from grader.bank.problem_file import PartEntry, ProblemFile
from grader.formula import Quantity, Values
from grader.solver.registry import SolverFunction
from grader.units import NO_UNIT, Amount, Unit


@dataclass(frozen=True, eq=False)
class Part:
    name: str
    entry: PartEntry
    step: str | None = None  # the input or step that gives the key
    unit: Unit = NO_UNIT
    absolute: bool = False  # a temperature, not a difference
    origin: Step | None = None  # `measured_from`
    answer: str | bool | None = None  # a choice's or a claim's key, where no step gives it
    amounts: tuple[Amount, ...] = ()  # a choice's options, where they are amounts
    samples: tuple[tuple[Values, float], ...] = ()  # an expression's test points, and its value at each
    constants: tuple[str, ...] = ()  # sigma or g, where an expression's formula names them

    @cached_property
    def kind(self) -> Kind:
        return self.entry.kind

    @cached_property
    def needs(self) -> frozenset[str]:
        """The names whose values judge this part."""
        return frozenset([self.step] if self.step else []).union(self.origin.needs if self.origin else ())

    def si(self, amount: Amount) -> float:
        """An author's amount for this part. A bare number is in the part's unit."""
        return (amount.unit if amount.unit_text else self.unit).to_si(float(amount.number), self.absolute)

    def distances(self, value: float, either_sign: bool) -> list[float]:
        """How far each option lies from a value."""
        if either_sign and not self.absolute:
            return [abs(abs(self.si(amount)) - abs(value)) for amount in self.amounts]
        return [abs(self.si(amount) - value) for amount in self.amounts]

    def nearest_option(self, value: float, either_sign: bool = False) -> str:
        distances = list(zip(self.distances(value, either_sign), self.distances(value, False), strict=True))
        return self.entry.options[distances.index(min(distances))]


@dataclass(frozen=True, eq=False)
class Branch:
    """The chain with some steps swapped."""

    id: str
    chain: Chain
    replaced: frozenset[str]
    affects: frozenset[str]  # those, and all that follow from them

    @cached_property
    def changes(self) -> Chain:
        """The steps to run again, on top of the key's values."""
        return Chain(tuple(step for step in self.chain.steps if step.name in self.affects))


@dataclass(frozen=True, eq=False)
class Alternative(Branch):
    note: str
    when: Step | None
    knowingly_outside: bool


@dataclass(frozen=True, eq=False)
class Mistake(Branch):
    feedback: str
    credit: float


@dataclass(frozen=True, eq=False)
class Problem:
    document: Document
    file: ProblemFile
    functions: Mapping[str, SolverFunction]
    inputs: dict[str, Input]
    chain: Chain
    quantities: Mapping[str, Quantity]  # of every input and step, in order
    parts: dict[str, Part]
    alternatives: tuple[Alternative, ...]
    mistakes: tuple[Mistake, ...]

    @cached_property
    def id(self) -> str:
        return self.file.id

    @property
    def title(self) -> str:
        return self.file.title or self.file.id

    @cached_property
    def varying(self) -> tuple[Input, ...]:
        return tuple(each for each in self.inputs.values() if each.choices)

    @cached_property
    def default_values(self) -> Values:
        return {name: each.default.si for name, each in self.inputs.items()}

    def numbers_for(self, seed: str | None, student: str) -> dict[str, str]:
        """The inputs that vary, as this student gets them."""
        if seed is None:
            return {each.name: each.default.text for each in self.varying}
        return {each.name: each.draw(seed, student, self.id) for each in self.varying}
