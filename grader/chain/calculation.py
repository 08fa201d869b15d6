"""A calculation is a problem's inputs and chain, with the other methods and the mistakes that it declares."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from grader.chain.inputs import Input
from grader.chain.steps import Chain, Step
from grader.formula import Quantity, Values
from grader.solver.registry import SolverFunction


@dataclass(frozen=True, eq=False)
class Branch:
    """A branch is the chain with some of its steps replaced."""

    id: str
    chain: Chain
    replaced: frozenset[str]
    affects: frozenset[str]  # the replaced steps, and all that follow from them

    @cached_property
    def changes(self) -> Chain:
        """These are the steps to run again, on top of the key's values."""
        return Chain(tuple(step for step in self.chain.steps if step.name in self.affects))


@dataclass(frozen=True, eq=False)
class Alternative(Branch):
    """An alternative is another method that earns the mark."""

    note: str
    when: Step | None
    knowingly_outside: bool  # its author accepts that it leaves a function's range


@dataclass(frozen=True, eq=False)
class Mistake(Branch):
    """A mistake is a wrong method that the author foresaw."""

    feedback: str
    credit: float


@dataclass(frozen=True, eq=False)
class Calculation:
    functions: Mapping[str, SolverFunction]
    inputs: dict[str, Input]
    chain: Chain
    quantities: Mapping[str, Quantity]  # of every input and step, in order
    alternatives: tuple[Alternative, ...]
    mistakes: tuple[Mistake, ...]
    knowingly_outside: frozenset[str]  # the steps that the author allows to leave a function's range
    requirements: tuple[Step, ...]  # the conditions that a draw must meet
    examples: frozenset[str]  # what the student chooses; the author's values are as secret as keys

    @cached_property
    def varying(self) -> tuple[Input, ...]:
        return tuple(each for each in self.inputs.values() if each.choices)

    @cached_property
    def drawn(self) -> tuple[Input, ...]:
        """These are the inputs that vary on their own account, and not with a `one_of`."""
        return tuple(each for each in self.varying if not each.drawn_with)

    @cached_property
    def _has_a_one_of(self) -> bool:
        return any(each.entries for each in self.inputs.values())

    @cached_property
    def default_values(self) -> Values:
        return {name: each.value_of(each.default.text) for name, each in self.inputs.items()}

    @property
    def default_texts(self) -> dict[str, str]:
        return {name: each.default.text for name, each in self.inputs.items()}

    def with_entries(self, numbers: Mapping[str, str]) -> dict[str, str]:
        """Add the amounts of each `one_of` entry that is named. An amount that is given outranks them."""
        if not self._has_a_one_of:
            return dict(numbers)
        complete = {}
        for name, text in numbers.items():
            complete[name] = text
            complete.update(self.inputs[name].entries.get(text, ()))
        return {**complete, **numbers}

    def input_values(self, numbers: Mapping[str, str]) -> Values:
        """Give the chain's inputs, where `numbers` stand in for some of the defaults."""
        return self.default_values | {
            name: self.inputs[name].value_of(text) for name, text in numbers.items()
        }

    def unmet(self, numbers: Mapping[str, str]) -> Step | None:
        """Find the first requirement that these numbers fail, or on which they give no value."""
        for requirement in self.requirements:
            values = self.input_values(self.with_entries(numbers))
            if not requirement.holds(self.chain.leading_to(requirement.needs).run(values).values):
                return requirement
        return None
