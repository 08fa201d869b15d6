"""A problem is a calculation together with its wording and the parts that it can ask."""

from dataclasses import dataclass
from functools import cached_property
from statistics import mode

from grader import limits
from grader.bank.problem_file import ProblemFile
from grader.chain.calculation import Calculation
from grader.chain.group_entries import GroupEntry
from grader.chain.steps import Step
from grader.documents.document import Document
from grader.errors import quoted
from grader.kinds.part import AnyPart
from grader.results.record import Sketch


@dataclass(frozen=True, eq=False)
class Problem(Calculation):
    document: Document
    file: ProblemFile
    parts: dict[str, AnyPart]
    sketch: Sketch | None

    @cached_property
    def id(self) -> str:
        return self.file.id

    @property
    def title(self) -> str:
        return self.file.title or self.file.id

    @cached_property
    def groups(self) -> dict[str, GroupEntry]:
        """These are the systems and marches, by their own names."""
        return {name: entry for name, entry in self.file.solver.items() if isinstance(entry, GroupEntry)}

    @cached_property
    def group_of(self) -> dict[str, str]:
        """This maps each step that a system or a march gives to that group's name."""
        return {step: name for name, entry in self.groups.items() for step in entry.names}

    def part_measuring(self, step: str) -> AnyPart | None:
        """Find the first part that asks for this step as an amount."""
        return next((part for part in self.parts.values() if part.measure and part.step == step), None)

    def numbers_for(self, seed: str | None, student: str) -> dict[str, str]:
        """Give the inputs that vary, as this student gets them."""
        if seed is None:
            return {each.name: each.default.text for each in self.varying}
        failed: dict[tuple[str, ...], Step] = {}
        for attempt in range(limits.DRAWS):
            numbers = {each.name: each.draw(seed, student, self.id, attempt) for each in self.drawn}
            if (texts := tuple(numbers.values())) not in failed:
                unmet = self.unmet(numbers)
                if unmet is None:
                    return self.with_entries(numbers)
                failed[texts] = unmet
        commonest = mode(failed.values())
        raise self.document.error(
            ("require", self.requirements.index(commonest)),
            f"None of {limits.DRAWS:,} draws meets `require`. Most fail {quoted(commonest.text)}.",
            "Widen `vary`, or loosen the condition.",
        )
