"""A run of the chain explains an answer: the key, an alternative, the student's own, or a mistake."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Protocol

from grader.chain.calculation import Alternative, Mistake
from grader.chain.steps import Chain
from grader.chain.variant import Variant
from grader.formula import Values
from grader.judging.context import Carried, Context, Goal

_FIGURES_TO_NAME_A_MISTAKE = 3

CarriedSteps = dict[str, Carried]


class Given(Protocol):
    """What a student gave can be held against any run of the chain."""

    def matches(self, values: Values) -> bool:
        """Say whether the answer agrees with this run."""

    def rounded_from(self, values: Values) -> int:
        """Count the figures to which the answer rounds this run's value. Give 0 if it does not."""


@dataclass(frozen=True, slots=True)
class GivenExactly:
    """This answer agrees with a run or does not. No rounding can excuse it."""

    matches: Callable[[Values], bool]

    def rounded_from(self, values: Values) -> int:
        return 0


@dataclass(slots=True)
class Explanation:
    """An explanation is a run of the chain that gives the student's answer."""

    values: Values
    method: Alternative | None = None
    follows: tuple[str, ...] = ()  # the earlier parts, wrong or followed through, that it follows from
    runs_on: bool = False  # it starts from the student's earlier answers
    given: Given | None = None  # the answer that it explains
    mistake: Mistake | None = None
    repeated: bool = False  # the mistake has been named, and has cost its points, in an earlier part
    rounded_to: int = 0  # the figures, where only the rounding rule lets it agree

    @property
    def is_right(self) -> bool:
        return self.mistake is None or self.repeated

    @property
    def is_followed_through(self) -> bool:
        return self.repeated or bool(self.follows)

    def would_pass_by(self, values: Values) -> bool:
        """Say whether the answer would have been accepted by this other run too."""
        return self.given is not None and (self.given.matches(values) or self.given.rounded_from(values) > 0)


def explain(given: Given, goal: Goal, context: Context) -> list[Explanation]:
    """Give one explanation that earns credit, or else each mistake that fits."""
    by_the_key = Explanation(context.variant.key.values, given=given)
    is_right_by_the_key = given.matches(by_the_key.values)
    if is_right_by_the_key and not context.variant.calculation.examples:
        return [by_the_key]
    carried = context.history.carried_to(goal)
    if _rests_on_a_choice(goal, context, carried):
        tried, candidates = [], _from_a_choice(goal, context, carried)
    elif is_right_by_the_key:
        return [by_the_key]
    else:
        tried, candidates = [by_the_key], _other_ways(goal, context, carried)
    for candidate in candidates:
        candidate.given = given
        if given.matches(candidate.values):
            return [candidate]
        tried.append(candidate)
    for candidate in tried:
        if figures := given.rounded_from(candidate.values):
            candidate.rounded_to = figures
            return [candidate]
    fitting = _mistakes(given, goal, context.variant, carried)
    for candidate in fitting:
        # It is forgiven only in another part: within a table, a slip costs each of its rows.
        if candidate.mistake and context.history.named.get(candidate.mistake, goal.part) != goal.part:
            candidate.repeated = True
            return [candidate]
    return fitting


def _other_ways(goal: Goal, context: Context, carried: CarriedSteps) -> Iterator[Explanation]:
    """Run each allowed alternative, then run on from the student's earlier answers by each method."""
    variant = context.variant
    methods: list[Alternative | None] = [None]
    for alternative in variant.calculation.alternatives if context.rules.alternatives else ():
        if goal.step not in alternative.affects or not variant.allows(alternative):
            continue
        values = variant.run(alternative).values
        against = _answers_against(alternative, values, goal, carried)
        if not any(step in alternative.affects or not each.off for step, each in against.items()):
            yield Explanation(values, alternative)
        if not any(_took_another_way(alternative, step, each) for step, each in against.items()):
            methods.append(alternative)
    if _any_departs(carried):
        yield from _from_earlier_answers(goal, variant, carried, methods, as_typed=False)
    if carried:
        yield from _from_earlier_answers(goal, variant, carried, methods, as_typed=True)


def _rests_on_a_choice(goal: Goal, context: Context, carried: CarriedSteps) -> bool:
    """Say whether the goal is worked from a value that the student chose, in a `design` part."""
    calculation = context.variant.calculation
    if not calculation.examples:
        return False
    rests_on = calculation.chain.leading_to(goal.needs).needs | goal.needs
    return bool(calculation.examples.intersection(carried, rests_on))


def _from_a_choice(goal: Goal, context: Context, carried: CarriedSteps) -> Iterator[Explanation]:
    """Run on from a value that the student chose. Runs from the author's example no longer count."""
    yield from (each for each in _other_ways(goal, context, carried) if each.runs_on)
    chosen = {step: each for step, each in carried.items() if step in context.variant.calculation.examples}
    if len(chosen) < len(carried):  # as with the key, a slip in between may have been put right
        yield from (each for each in _other_ways(goal, context, chosen) if each.runs_on)


def _answers_against(method: Alternative, values: Values, goal: Goal, carried: CarriedSteps) -> CarriedSteps:
    """Find the earlier answers behind the goal that earned credit, but that this method does not give."""
    rests_on = method.chain.leading_to(goal.needs).needs | goal.needs
    return {
        step: answer
        for step, answer in carried.items()
        if step in rests_on and answer.agrees_with and not answer.agrees_with(values)
    }


def _took_another_way(method: Alternative, step: str, answer: Carried) -> bool:
    """Say whether an answer differs from a method's by choice, and not because of what went before it."""
    return step in method.affects and not answer.off and answer.method is not method


def _from_earlier_answers(
    goal: Goal, variant: Variant, carried: CarriedSteps, methods: list[Alternative | None], *, as_typed: bool
) -> Iterator[Explanation]:
    """Start from the earlier answers as they were typed, or else from the values that they agreed with."""
    for method in methods:
        chain, used = rest_of(method.chain if method else variant.calculation.chain, goal, carried)
        wrong = tuple(answer.part for answer in used.values() if answer.off)
        inherited = next((answer.method for answer in used.values() if answer.method), None)
        if as_typed:
            was_tried = wrong and all(answer.typed == answer.unrounded for answer in used.values())
            is_new = bool(used) and not was_tried
        else:
            is_new = _any_departs(used)
        if is_new:
            values = _run_on(chain, variant, used, as_typed=as_typed)
            yield Explanation(values, method or inherited, wrong, runs_on=True)


def _any_departs(carried: CarriedSteps) -> bool:
    """Say whether any of these answers is wrong, or comes by another way than the key's."""
    return any(answer.departs for answer in carried.values())


def rest_of(chain: Chain, goal: Goal, carried: CarriedSteps) -> tuple[Chain, CarriedSteps]:
    """Give the steps from the student's answers to the goal, and the answers that those steps start from."""
    rest = chain.leading_to(goal.needs, frozenset(carried))
    used = {step: answer for step, answer in carried.items() if step in rest.needs or step in goal.needs}
    return rest, used


def _run_on(chain: Chain, variant: Variant, used: CarriedSteps, *, as_typed: bool) -> Values:
    held = {step: answer.typed if as_typed else answer.unrounded for step, answer in used.items()}
    return chain.run(variant.inputs | held).values


def _mistakes(given: Given, goal: Goal, variant: Variant, carried: CarriedSteps) -> list[Explanation]:
    def fitting(runs: list[tuple[Mistake, Values]]) -> list[Explanation]:
        return [
            Explanation(values, mistake=mistake)
            for mistake, values in runs
            if given.matches(values) or given.rounded_from(values) >= _FIGURES_TO_NAME_A_MISTAKE
        ]

    possible = [mistake for mistake in variant.calculation.mistakes if goal.step in mistake.affects]
    if found := fitting([(mistake, variant.run(mistake).values) for mistake in possible]):
        return found
    # The slip may come on top of another method, or of an earlier wrong answer.
    if not _any_departs(carried):
        return []
    runs = []
    for mistake in possible:
        chain, used = rest_of(mistake.chain, goal, carried)
        if _any_departs(used):
            runs.append((mistake, _run_on(chain, variant, used, as_typed=False)))
    return fitting(runs)
