"""`bank check`: trying a problem on its variants, by the marking that students will meet."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import combinations
from string import ascii_uppercase

from grader.bank.assignment import assignment_of
from grader.bank.document import Place
from grader.bank.loading import PLACEHOLDER
from grader.bank.problem import Mistake, Part, Problem
from grader.bank.published import check_published
from grader.bank.question import Question, pose
from grader.bank.sampling import variants_to_try
from grader.bank.variant import Variant
from grader.errors import GraderError
from grader.formula import Values
from grader.intake.model import Typed
from grader.marking.answers import why_no_key
from grader.marking.bands import GivenNumber, reference
from grader.marking.discrete import key_in
from grader.marking.explain import Work
from grader.marking.keys import key_of
from grader.marking.marker import Marker
from grader.marking.numbers import judge_number
from grader.units import Reading, read_number

_COMBINATIONS = 2000
_VARIANTS_IN_DEPTH = 150  # with their keys as shown, their alternatives and their mistakes
_TABLES_IN_DEPTH = 12
_NUDGE = 1e-11  # of each input: far above rounding noise, and far below any real change


@dataclass
class Findings:
    """The first fault of each kind at each place."""

    errors: dict[Place, str] = field(default_factory=dict)
    warnings: dict[Place, str] = field(default_factory=dict)


def audit(problem: Problem) -> Findings:
    return _Audit(problem).run()


class _Audit:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.findings = problem, Findings()
        self.questions: list[Question] = []
        self.signs: dict[str, tuple[bool, Variant]] = {}  # of each answer's key, where first met
        self.usable: set[str] = set()  # the alternatives that some variant allows

    def error(self, place: Place, cause: str, cure: str, kind: str = "") -> None:
        self.findings.errors.setdefault((*place, kind), str(self.problem.document.error(place, cause, cure)))

    def warn(self, place: Place, cause: str, cure: str) -> None:
        self.findings.warnings.setdefault(place, self.problem.document.warning(place, cause, cure))

    def run(self) -> Findings:
        problem = self.problem
        for name, part in problem.parts.items():
            try:
                self.questions.append(pose(problem, part))
            except GraderError as error:
                self.findings.errors["parts", name] = str(error)
        for fault in check_published(problem):
            self.findings.errors["published", str(fault.place)] = str(fault)
        for index, numbers in enumerate(variants_to_try(problem, _COMBINATIONS)):
            self.try_variant(Variant(problem, numbers), index)
        for alternative in problem.alternatives:
            if alternative.id not in self.usable:
                why = " ".join(Variant(problem).ranges_left_by(alternative)) or "Its `when` never holds."
                cure = "If it should count all the same, give the reason as its `outside_range`."
                self.warn(("alternatives", alternative.id), f"No variant allows this method. {why}", cure)
        for question in self.questions:
            self.check_letters(question)
            if question.part.kind == "expression":
                self.check_formula(question)
        self.check_swaps()
        self.check_statement()
        return self.findings

    def try_variant(self, variant: Variant, index: int) -> None:
        self.check_chain(variant)
        for question in self.questions:
            entry = question.part.entry
            if not entry.at:
                self.check_key(question, question.part.name, variant, index < _VARIANTS_IN_DEPTH)
            elif index < _VARIANTS_IN_DEPTH:
                for slot, at in zip(question.slots, entry.at, strict=True):
                    self.check_chain(row := variant.at(str(entry.sweep), at.text))
                    self.check_key(question, slot, row, index < _TABLES_IN_DEPTH)
        if index < _VARIANTS_IN_DEPTH and not variant.key.failures:
            self.check_alternatives(variant)
            for mistake in self.problem.mistakes:
                self.check_mistake(mistake, variant)

    def check_chain(self, variant: Variant) -> None:
        if variant.key.failures and (failure := variant.failure()):
            self.error(("solver", failure[0]), failure[1], "Mend the step, or narrow `vary`.")
        for step, complaints in variant.ranges_left().items():
            cure = f"Narrow `vary`, or say why this is sound under `outside_range: {{{step}: ...}}`."
            self.error(("solver", step), f"With {variant.describe()}: {complaints[0]}", cure, "range")

    def check_key(self, question: Question, slot: str, variant: Variant, in_depth: bool) -> None:
        part, place = question.part, ("parts", question.part.name)
        key = key_of(question, variant.key.values)
        if key is None:
            if not variant.failure(part.needs):
                self.error(place, why_no_key(question, variant), "Mend the step or the part.")
            return
        if part.amounts:
            self.check_nearest(question, variant)
        if key.value is None or part.kind == "integer":
            return
        if question.rules.tolerance.percent is not None and not question.leeway:
            distance = key.value - key.origin
            is_noise = in_depth and _is_rounding_noise(part, variant, distance)
            self.check_zero(place, slot, variant, 0.0 if is_noise else distance, key.origin)
        if in_depth:
            reading = read_number(str(key.shown), part.unit.dimension, "point")
            verdict = judge_number(question, variant, Work(), reading, zeros_lost=False).verdict
            if verdict != "correct":
                cause = (
                    f"With {variant.describe()}, the key is shown as {key.shown}, which would be {verdict}."
                )
                self.error(place, cause, "Widen the tolerance, or allow more figures.", "shown")

    def check_zero(self, place: Place, slot: str, variant: Variant, distance: float, origin: float) -> None:
        was_positive, first = self.signs.setdefault(slot, (distance > 0, variant))
        if abs(distance) <= 1e-12 * abs(origin):
            where = f"it is zero with {variant.describe()}"
        elif was_positive != (distance > 0):
            where = f"it changes sign between {first.describe()} and {variant.describe()}"
        else:
            return
        what = "the key's distance from `measured_from`" if origin else "the key"
        cause = f"The tolerance is a percentage of {what}, which can reach zero: {where}."
        self.error(place, cause, "Add an amount, as in `tolerance: [2%, 0.5 K]`, or narrow `vary`.", "zero")

    def check_formula(self, question: Question) -> None:
        part = question.part
        (answer,) = Marker(assignment_of(self.problem, [part.name])).mark(
            {}, {(self.problem.id, part.name): Typed(part.entry.formula)}
        )
        if answer.verdict != "correct":
            cause = (
                f"Typed by a student, this formula would be {answer.verdict}. {answer.cause or ''}".strip()
            )
            cure = "Write it with variables, plain numbers and the usual functions only."
            self.error(("parts", part.name, "formula"), cause, cure)

    def check_nearest(self, question: Question, variant: Variant) -> None:
        part = question.part
        first, second, *_ = sorted(part.distances(variant.key.values[part.step or ""], either_sign=False))
        # These options are never asked with a seed, so only the default numbers count.
        if variant.inputs == self.problem.default_values and math.isclose(first, second, abs_tol=1e-300):
            cause = "Two options are equally near to the key."
            self.error(("parts", part.name, "options"), cause, "Change or remove one.")

    def check_letters(self, question: Question) -> None:
        options = question.part.entry.options
        letters = list(ascii_uppercase[: len(options)])
        for letter, option in zip(letters, options, strict=True):
            if option.upper() in letters and option.upper() != letter:
                cause = f"The option {option} has the letter {letter}, so a typed {option} has two meanings."
                cure = "It is read as the option's text. Reorder the options, or reword them."
                self.warn(("parts", question.part.name, "options"), cause, cure)

    def check_swaps(self) -> None:
        problem = self.problem
        for section, branches in (("alternatives", problem.alternatives), ("mistakes", problem.mistakes)):
            for branch in branches:
                steps = [step for step in branch.chain.steps if step.name in problem.inputs]
                for first, second in combinations(steps, 2):
                    if first.name in second.needs and second.name in first.needs:
                        cause = (
                            f"This is no swap: {second.name} reads the {first.name} that was just replaced."
                        )
                        self.warn((section, branch.id, "replace"), cause, "Replace the steps that use them.")

    def check_alternatives(self, variant: Variant) -> None:
        for alternative in self.problem.alternatives:
            failures = variant.run(alternative).failures
            if variant.allows(alternative):
                self.usable.add(alternative.id)
                for step, reason in failures.items():
                    cause = f"Under this method, step {step} fails with {variant.describe()}: {reason}."
                    self.error(("alternatives", alternative.id), cause, "Mend it, or limit it with `when`.")

    def check_mistake(self, mistake: Mistake, variant: Variant) -> None:
        place = ("mistakes", mistake.id)
        affected = [q for q in self.questions if q.part.step in mistake.affects and not q.part.amounts]
        affected = [q for q in affected if not q.part.entry.extra] or affected
        run = variant.run(mistake)
        if not affected:
            self.warn(place, "This mistake changes no part.", "Remove it, or add a part that shows it.")
        elif all(question.part.step not in run.values for question in affected):
            cause = (
                f"This mistake gives no value with {variant.describe()}: {', '.join(run.failures.values())}."
            )
            self.warn(place, cause, "Mend it, or narrow `vary`.")
        elif all(twins := [_twin(question, run.values, variant) for question in affected]):
            parts = ", ".join(question.part.name for question in affected)
            cause = (
                f"With {variant.describe()}, this mistake is indistinguishable from {twins[-1]} in {parts}."
            )
            self.warn(place, cause, "It will earn the mark. To catch it, narrow `vary` or the tolerance.")

    def check_statement(self) -> None:
        problem = self.problem
        wording = " ".join([problem.file.statement, *(part.entry.ask for part in problem.parts.values())])
        for name in sorted(set(_needed_inputs(problem)).difference(PLACEHOLDER.findall(wording))):
            cause = f"The input {name} is needed, but the statement never shows it."
            self.warn(("inputs", name), cause, f"Put {{{{ {name} }}}} into the statement.")


def _is_rounding_noise(part: Part, variant: Variant, distance: float) -> bool:
    """Whether a key is zero but for float error, as 0.1 + 0.2 - 0.3 is. A nudge to the inputs swamps it."""
    nudged = {
        name: si * (1 + _NUDGE * math.sqrt(index))
        for index, (name, si) in enumerate(variant.inputs.items(), 1)
    }
    found = reference(part, variant.problem.chain.leading_to(part.needs).run(nudged).values)
    return found is not None and abs(found[0] - found[1]) > 1000 * abs(distance)


def _needed_inputs(problem: Problem) -> Iterator[str]:
    for part in problem.parts.values():
        needs = problem.chain.leading_to(part.needs).needs | part.needs
        yield from (name for name in problem.inputs if name in needs and name != part.entry.sweep)


def _twin(question: Question, mistaken: Values, variant: Variant) -> str | None:
    """The key or the alternative that a mistaken value would pass for."""
    part = question.part
    accepted = {"the key": variant.key.values}
    for alternative in variant.problem.alternatives:
        if question.rules.alternatives and variant.allows(alternative):
            accepted[f"the alternative {alternative.id}"] = variant.run(alternative).values
    if part.kind not in ("number", "table"):
        return next(
            (name for name, run in accepted.items() if key_in(question, run) == key_in(question, mistaken)),
            None,
        )
    if not (found := reference(part, mistaken)):
        return None
    given = GivenNumber(
        question, Reading(part.unit.from_si(found[0], part.absolute), None, None, ""), part.unit
    )
    return next((name for name, run in accepted.items() if given.matches(run)), None)
