"""A part as it is asked: with its points and its settled rules."""

from dataclasses import dataclass

from grader.bank.assignment_file import PartChanges
from grader.bank.document import Document, Place
from grader.bank.problem import Part, Problem
from grader.bank.rules import PartRules, Rules, settle
from grader.errors import GraderError
from grader.formula import describe_quantity


@dataclass(frozen=True, eq=False, slots=True)
class Question:
    part: Part
    points: float
    rules: Rules
    leeway: float  # the tolerance's amount, in SI; 0 without one
    slots: tuple[str, ...]  # the names of its answers: its own, or one for each row of a table
    points_each: float


@dataclass(frozen=True)
class Layer:
    """Rules, and where they were written."""

    rules: PartRules
    document: Document
    place: Place


def pose(
    problem: Problem, part: Part, changes: Layer | None = None, general: Layer | None = None
) -> Question:
    """`changes` is an assignment's entry for the part, and `general` its `rules`."""
    own = Layer(part.entry, problem.document, ("parts", part.name))
    layers = [layer for layer in (changes, own, general) if layer]
    rules = settle([layer.rules for layer in layers])
    points = changes.rules.points if changes and isinstance(changes.rules, PartChanges) else None
    leeway = 0.0
    if part.kind in ("number", "table"):
        source = next((layer for layer in layers if layer.rules.tolerance), own)
        leeway = _leeway(f"{problem.id}.{part.name}", part, rules, source)
        if part.absolute and not part.origin and rules.tolerance.percent is not None:
            raise problem.document.error(
                own.place,
                "A percentage of an absolute temperature needs a starting point: 2% of 285 K is almost 6 K.",
                "Add `measured_from: T_inf`, or a tolerance such as 0.5 K, or `difference: true`.",
            )
    slots = tuple(f"{part.name}[{row}]" for row in range(1, len(part.entry.at) + 1)) or (part.name,)
    points = part.entry.points if points is None else points
    return Question(part, points, rules, leeway, slots, round(points / len(slots), 10))


def _leeway(label: str, part: Part, rules: Rules, source: Layer) -> float:
    def fault(cause: str, cure: str) -> GraderError:
        return source.document.error((*source.place, "tolerance"), cause, cure)

    if rules.tolerance.figures and not rules.sigfigs.min:
        raise fault(f"`tolerance: figures` needs a number of figures for {label}.", "Add `sigfigs: 3`, say.")
    amount = rules.tolerance.amount
    if amount is None:
        return 0.0
    unit = amount.unit if amount.unit_text else part.unit
    if unit.dimension != part.unit.dimension:
        raise fault(
            f"The tolerance {amount.text} does not fit {label}, {describe_quantity(part.unit.dimension)}.",
            "Give a percentage, or set the amount on the parts that it fits.",
        )
    return float(amount.number) * unit.factor
