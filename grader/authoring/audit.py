"""`bank check` tries a problem on its variants, by the marking that students will meet."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from grader.authoring.copying import check_copying, made_up_class, taken_for
from grader.authoring.findings import Findings
from grader.authoring.table_check import check_tables
from grader.bank.problem import Problem
from grader.bank.published import check_published
from grader.bank.question import Question, pose
from grader.bank.requirements import check_requirements
from grader.bank.wording_check import picture_faults
from grader.chain.calculation import Mistake
from grader.chain.sampling import variants_to_try
from grader.chain.variant import Variant
from grader.documents.document import Place
from grader.errors import GraderError
from grader.judging.context import Context
from grader.judging.measure import Measure
from grader.marking.answers import why_no_key
from grader.results.placeholders import PLACEHOLDER

_COMBINATIONS = 2000
_VARIANTS_IN_DEPTH = 150  # with their keys as shown, their alternatives and their mistakes
_TABLES_IN_DEPTH = 12
_NUDGE = 1e-11  # of each input: far above rounding noise, and far below any real change
_NOISE_GAIN = 1000  # a key that the nudge multiplies by more than this was only rounding noise
_THREE_FIGURES = 0.005  # the most that rounding to three figures moves a value, as a share of it


def audit(problem: Problem) -> Findings:
    """Check a whole problem, under its own rules."""
    return _Audit(problem).run()


def audit_questions(problem: Problem, questions: Sequence[Question], *, varied: bool) -> Findings:
    """Check only what marking rules bear on. Unless `varied`, everyone has the default numbers."""
    checker = _Audit(problem, questions)
    tried = variants_to_try(problem, _COMBINATIONS)[: _VARIANTS_IN_DEPTH if varied else 1]
    for index, numbers in enumerate(tried):
        checker.try_variant(Variant(problem, numbers), index)
    checker.check_parts(made_up_class(problem) if varied else [Variant(problem)])
    return checker.findings


def check_bare_tolerance(problem: Problem, question: Question, place: Place, findings: Findings) -> None:
    """Warn of a tolerance such as 0.02, which is an amount but may have been meant as a percentage."""
    measure, tolerance = question.part.measure, question.rules.tolerance
    amount = tolerance.amount
    if not measure or question.part.key_is_example:
        return  # no tolerance applies to it
    if tolerance.percent is not None or not amount or amount.unit_text or not amount.number:
        return  # the tolerance is not just a bare number
    key = measure.value_in(Variant(problem).key.values)
    unit, number = measure.unit.shown, float(amount.number)
    if not unit and (key is None or number >= _THREE_FIGURES * abs(key)):
        return  # a pure number has no unit to write, and this width is a likely one
    as_amount = f"{amount.text} {unit}".rstrip()
    percent = number * 100 if number < 0.5 else number  # 0.02 and 2 may both mean 2%
    cause = f"A bare number is an amount, so {problem.id}.{question.part.name} must be within {as_amount}."
    if_meant = "give its unit" if unit else f"write [0%, {amount.text}]"
    findings.warn(place, cause, f"For a percentage, write {percent:g}%. For an amount, {if_meant}.")


class _Audit:
    """One problem's checks, and what they have found so far."""

    def __init__(self, problem: Problem, questions: Sequence[Question] = ()) -> None:
        self.problem, self.questions, self.findings = problem, list(questions), Findings(problem.document)
        self.error, self.warn = self.findings.error, self.findings.warn
        # For each answer: whether its key was positive on the first variant tried, and that variant.
        self.first_signs: dict[str, tuple[bool, Variant]] = {}
        self.usable: set[str] = set()  # the alternatives that some variant allows

    def run(self) -> Findings:
        problem = self.problem
        for name, part in problem.parts.items():
            try:
                self.questions.append(pose(problem, part))
            except GraderError as error:
                self.findings.add_raised(("parts", name), error)
        for fault in check_requirements(problem):
            self.findings.add_raised(("require",), fault)
        for fault in picture_faults(problem):
            self.findings.add_raised(("picture", str(fault.place)), fault)
        for fault in check_published(problem):
            self.findings.add_raised(("published", str(fault.place)), fault)
        for index, numbers in enumerate(variants_to_try(problem, _COMBINATIONS)):
            self.try_variant(Variant(problem, numbers), index)
        self.check_unused_alternatives()
        for question in self.questions:
            check_bare_tolerance(problem, question, ("parts", question.part.name, "tolerance"), self.findings)
        self.check_parts(made_up_class(problem))
        self.check_swaps()
        self.check_statement()
        check_tables(self.findings)
        return self.findings

    def try_variant(self, variant: Variant, index: int) -> None:
        """Try one set of numbers. The slow checks are made only while `index`, its place in turn, is low."""
        in_depth = index < _VARIANTS_IN_DEPTH
        self.check_chain(variant)
        for question in self.questions:
            part = question.part
            if not part.rows:
                self.check_key(question, part.name, variant, in_depth)
            elif in_depth:
                for name, row in part.variants(variant).items():
                    self.check_chain(row)
                    self.check_key(question, name, row, index < _TABLES_IN_DEPTH)
        if in_depth and not variant.key.failures:
            self.check_alternatives(variant)
            for mistake in self.problem.mistakes:
                self.check_mistake(mistake, variant)

    def check_chain(self, variant: Variant) -> None:
        if variant.key.failures and (failure := variant.failure()):
            step, cause = failure
            self.error(("solver", step), cause, "Mend the step, or narrow `vary`.")
        for step, complaints in variant.ranges_left().items():
            cure = f"Narrow `vary`, or say why this is sound under `outside_range: {{{step}: ...}}`."
            self.error(("solver", step), f"With {variant.describe()}: {complaints[0]}", cure, "range")

    def check_key(self, question: Question, slot: str, variant: Variant, in_depth: bool) -> None:
        part, place = question.part, ("parts", question.part.name)
        rules, key = question.rules, part.key(question.rules, variant.key.values)
        if key is None:
            if not variant.failure(part.goal.needs):
                self.error(place, why_no_key(part, variant), "Mend the step or the part.")
            return
        if key.value is None or part.measure is None:
            return
        if rules.tolerance.percent is not None and not question.leeway:
            distance = key.value - key.origin
            is_noise = in_depth and _is_rounding_noise(part.measure, variant, distance)
            self.check_zero(place, slot, variant, 0.0 if is_noise else distance, key.origin)
        if in_depth:
            reading = part.read(str(key.shown), replace(rules, decimal="point"))
            verdict = part.judge(reading, Context(rules, variant)).verdict
            if verdict != "correct":
                cause = (
                    f"With {variant.describe()}, the key is shown as {key.shown}, which would be {verdict}."
                )
                self.error(place, cause, "Widen the tolerance, or allow more figures.", "shown")

    def check_zero(self, place: Place, slot: str, variant: Variant, distance: float, origin: float) -> None:
        """Refuse a percentage on a key that can be zero, where its band would have no width."""
        was_positive, first = self.first_signs.setdefault(slot, (distance > 0, variant))
        if abs(distance) <= 1e-12 * abs(origin):
            where = f"it is zero with {variant.describe()}"
        elif was_positive != (distance > 0):
            where = f"it changes sign between {first.describe()} and {variant.describe()}"
        else:
            return
        what = "the key's distance from `measured_from`" if origin else "the key"
        cause = f"The tolerance is a percentage of {what}, which can reach zero: {where}."
        self.error(place, cause, "Add an amount, as in `tolerance: [2%, 0.5 K]`, or narrow `vary`.", "zero")

    def check_parts(self, students: Sequence[Variant]) -> None:
        default = Variant(self.problem)
        for question in self.questions:
            for fault in question.part.faults(Context(question.rules, default)):
                report = self.error if fault.is_error else self.warn
                report(("parts", question.part.name, fault.key), fault.cause, fault.cure)
            check_copying(self.problem, question, students, self.findings)

    def check_swaps(self) -> None:
        """Warn of `{a: b, b: a}`. Replacements run in order, so both would end as b."""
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

    def check_unused_alternatives(self) -> None:
        """Warn of each alternative that none of the variants tried so far has allowed."""
        for alternative in self.problem.alternatives:
            if alternative.id not in self.usable:
                why = " ".join(Variant(self.problem).ranges_left_by(alternative)) or "Its `when` never holds."
                cure = "If it should count all the same, give the reason as its `outside_range`."
                self.warn(("alternatives", alternative.id), f"No variant allows this method. {why}", cure)

    def check_mistake(self, mistake: Mistake, variant: Variant) -> None:
        place = ("mistakes", mistake.id)
        asked = [question for question in self.questions if not question.part.fits_default_numbers_only]
        affected = [question for question in asked if question.part.is_changed_by(mistake)]
        if asked_by_default := [question for question in affected if not question.part.entry.extra]:
            affected = asked_by_default
        run = variant.run(mistake)
        if not affected:
            self.warn(place, "This mistake changes no part.", "Remove it, or add a part that shows it.")
        elif all(question.part.step not in run.values for question in affected):
            cause = (
                f"This mistake gives no value with {variant.describe()}: {', '.join(run.failures.values())}."
            )
            self.warn(place, cause, "Mend it, or narrow `vary`.")
        elif all(passes_for := [taken_for(question, run.values, variant) for question in affected]):
            parts = ", ".join(question.part.name for question in affected)
            lookalike = f"{passes_for[-1]} in {parts}"
            cause = f"With {variant.describe()}, this mistake is indistinguishable from {lookalike}."
            self.warn(place, cause, "It will earn the mark. To catch it, narrow `vary` or the tolerance.")

    def check_statement(self) -> None:
        problem = self.problem
        wording = " ".join([problem.file.statement, *(part.entry.ask for part in problem.parts.values())])
        shown = set(PLACEHOLDER.findall(wording))
        for name in sorted(set(_needed_inputs(problem)) - shown - set(problem.examples)):
            if problem.inputs[name].drawn_with in shown:
                continue  # students can look a named material's values up
            cause = f"The input {name} is needed, but the statement never shows it."
            self.warn(("inputs", name), cause, f"Put {{{{ {name} }}}} into the statement.")


def _is_rounding_noise(measure: Measure, variant: Variant, distance: float) -> bool:
    """Say whether a key is zero but for float error, as 0.1 + 0.2 - 0.3 is.

    A tiny change of the inputs hardly moves a real key, but multiplies such a one many times over.
    Each input is changed by a different share, or the changes might cancel as the inputs do.
    """
    nudged = {
        name: si * (1 + _NUDGE * math.sqrt(index)) if isinstance(si, float) else si
        for index, (name, si) in enumerate(variant.inputs.items(), 1)
    }
    found = measure.reference(variant.calculation.chain.leading_to(measure.needs).run(nudged).values)
    if found is None:
        return False
    value, origin = found
    return abs(value - origin) > _NOISE_GAIN * abs(distance)


def _needed_inputs(problem: Problem) -> Iterator[str]:
    for part in problem.parts.values():
        needs = problem.chain.leading_to(part.goal.needs).needs | part.goal.needs
        swept = {row.sweep for row in part.rows}
        yield from (name for name in problem.inputs if name in needs and name not in swept)
