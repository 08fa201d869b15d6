"""Which run of the chain an answer comes from: the key, an alternative, the student's own, or a mistake."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Protocol

from grader.bank.chain import Chain
from grader.bank.problem import Alternative, Mistake
from grader.bank.question import Question
from grader.bank.variant import Variant
from grader.formula import Values

_FIGURES_TO_NAME_A_MISTAKE = 3


class Given(Protocol):
    def matches(self, values: Values) -> bool: ...
    def rounded_from(self, values: Values) -> int: ...


@dataclass(slots=True)
class Carried:
    """An earlier answer, for follow-through."""

    part: str
    typed: Any
    unrounded: Any  # what an accepted answer agreed with: students work on with more figures than they type
    off: bool  # wrong, or following from a wrong one
    method: Alternative | None


@dataclass(slots=True)
class Work:
    """What a student has answered so far in one problem."""

    carried: dict[str, Carried] = field(default_factory=dict)  # by step
    named: dict[Mistake, str] = field(default_factory=dict)  # and the part in which each was first named


@dataclass(slots=True)
class Explanation:
    values: Values
    method: Alternative | None = None
    follows: tuple[str, ...] = ()  # the earlier parts that it follows from
    mistake: Mistake | None = None
    repeated: bool = False  # the mistake has been named, and has cost its points, in an earlier part
    rounded_to: int = 0  # the figures, where only the rounding rule lets it agree

    @property
    def is_right(self) -> bool:
        return self.mistake is None or self.repeated

    @property
    def is_followed_through(self) -> bool:
        return self.repeated or bool(self.follows)


def explain(given: Given, question: Question, variant: Variant, work: Work) -> list[Explanation]:
    """One explanation that earns credit, else each mistake that fits."""
    if given.matches(variant.key.values):
        return [Explanation(variant.key.values)]
    carried = _carried_into(question, variant, work)
    tried = [Explanation(variant.key.values)]
    for candidate in _other_ways(question, variant, carried):
        if given.matches(candidate.values):
            return [candidate]
        tried.append(candidate)
    for candidate in tried:
        if figures := given.rounded_from(candidate.values):
            candidate.rounded_to = figures
            return [candidate]
    fitting = _mistakes(given, question, variant, carried)
    for candidate in fitting:
        # Only in another part: within a table, a slip costs each of its rows.
        if candidate.mistake and work.named.get(candidate.mistake, question.part.name) != question.part.name:
            candidate.repeated = True
            return [candidate]
    return fitting


def _carried_into(question: Question, variant: Variant, work: Work) -> dict[str, Carried]:
    part = question.part
    if part.kind == "number" and part.step not in work.carried:
        return work.carried
    # A table's rows change an input, so an answer that rests on its usual value says nothing about them.
    stale = variant.problem.chain.following([part.entry.sweep]) if part.entry.sweep else ()
    own_step = part.step if part.kind != "choice" or not part.amounts else None
    return {step: answer for step, answer in work.carried.items() if step != own_step and step not in stale}


def _other_ways(question: Question, variant: Variant, carried: dict[str, Carried]) -> Iterator[Explanation]:
    methods: list[Alternative | None] = [None]
    for alternative in variant.problem.alternatives if question.rules.alternatives else ():
        if question.part.step in alternative.affects and variant.allows(alternative):
            methods.append(alternative)
            yield Explanation(variant.run(alternative).values, alternative)
    if not carried:
        return
    for as_typed in (False, True) if _depart(carried) else (True,):
        for method in methods:
            chain, used = _rest_of(method.chain if method else variant.problem.chain, question, carried)
            off = tuple(answer.part for answer in used.values() if answer.off)
            inherited = next((answer.method for answer in used.values() if answer.method), None)
            is_tried = as_typed and off and all(answer.typed == answer.unrounded for answer in used.values())
            if used and (as_typed or off or inherited) and not is_tried:
                follows = off or tuple(answer.part for answer in used.values() if as_typed)
                yield Explanation(_run_on(chain, variant, used, as_typed), method or inherited, follows)


def _depart(carried: dict[str, Carried]) -> bool:
    """Whether any of these answers is off the key's own path."""
    return any([answer.off or answer.method for answer in carried.values()])  # noqa: C419 - a list is quicker


def _rest_of(
    chain: Chain, question: Question, carried: dict[str, Carried]
) -> tuple[Chain, dict[str, Carried]]:
    """The steps from the student's answers to this part, and the answers that they start from."""
    needs = question.part.needs
    rest = chain.leading_to(needs, frozenset(carried))
    return rest, {step: answer for step, answer in carried.items() if step in rest.needs or step in needs}


def _run_on(chain: Chain, variant: Variant, used: dict[str, Carried], as_typed: bool) -> Values:
    held = {step: answer.typed if as_typed else answer.unrounded for step, answer in used.items()}
    return chain.run(variant.inputs | held).values


def _mistakes(
    given: Given, question: Question, variant: Variant, carried: dict[str, Carried]
) -> list[Explanation]:
    def fitting(runs: list[tuple[Mistake, Values]]) -> list[Explanation]:
        return [
            Explanation(values, mistake=mistake)
            for mistake, values in runs
            if given.matches(values) or given.rounded_from(values) >= _FIGURES_TO_NAME_A_MISTAKE
        ]

    possible = [mistake for mistake in variant.problem.mistakes if question.part.step in mistake.affects]
    if found := fitting([(mistake, variant.run(mistake).values) for mistake in possible]):
        return found
    # The slip may come on top of another method, or of an earlier wrong answer.
    if not _depart(carried):
        return []
    runs = []
    for mistake in possible:
        chain, used = _rest_of(mistake.chain, question, carried)
        if _depart(used):
            runs.append((mistake, _run_on(chain, variant, used, as_typed=False)))
    return fitting(runs)
