"""Mark the working for one wrong answer. Blaming a right line is worse than blaming none."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import takewhile

from grader.formula import Values
from grader.judging.bands import GivenNumber
from grader.judging.context import Context, Goal
from grader.judging.explain import rest_of
from grader.judging.measure import Measure
from grader.results.record import WorkingLine
from grader.working.claims import Claims
from grader.working.fishing import is_fishing
from grader.working.pieces import Piece
from grader.working.scales import scales_of
from grader.working.search import Search, Story
from grader.working.walk import Placed, Route

AskedSteps = Mapping[str, Measure | None]  # each step that is asked as a part, with its measure if it has one

_SAME_FACTOR = 0.02


@dataclass(frozen=True, slots=True)
class Diagnosis:
    lines: tuple[WorkingLine, ...]
    slip_at: str | None
    slip_may_be_earlier: bool  # steps before it are not shown
    slip_line: str | None  # as typed; None where the working has no line for that step
    was_miscopied: bool  # the working ends well, but the answer is something else
    share_done: float  # of the part's own steps


def diagnose(
    pieces: Sequence[Piece], given: GivenNumber, goal: Goal, context: Context, asked: AskedSteps
) -> Diagnosis | None:
    """Mark the working for a wrong value. Give None if it offers too many values for one step."""
    variant, last = context.variant, given.measure.step
    scales = scales_of(variant, context.rules, {**asked, last: given.measure})
    claims = Claims(pieces, scales, variant)
    claims.keep_answer_for(last, given.value)
    routes = list(_routes(goal, context, claims))
    on_the_way = {step.name for route in routes for step in route.chain.steps}
    aside = _right_elsewhere(claims, on_the_way, routes[0].right_runs)
    stories = [Search(route, given, scales[last], frozenset(aside)).story() for route in routes]
    story = max(stories, key=lambda each: each.weight)  # of equals, the key's own method comes first
    placed = aside | story.placed
    if is_fishing(claims, placed, on_the_way):
        return None
    slip_at = story.slip_at
    slip_line = next((piece for piece, place in placed.items() if place == (slip_at, "slip")), None)
    if slip_at == last and not story.ended_well:
        has_loose_ends = story.may_be_earlier and _ends_loosely(claims, placed, slip_line)
        if has_loose_ends or _is_wrong_elsewhere(claims, placed, given, variant.key.values):
            if slip_line:
                placed[slip_line] = (last, None)
            slip_at, slip_line = None, None
    return Diagnosis(
        lines=tuple(WorkingLine(piece.text, *placed.get(piece, (None, None))) for piece in pieces),
        slip_at=slip_at,
        slip_may_be_earlier=slip_at is not None and story.may_be_earlier,
        slip_line=slip_line.text if slip_line else None,
        was_miscopied=story.ended_well and slip_line is None,
        share_done=_share_done(story, last, asked),
    )


def _routes(goal: Goal, context: Context, claims: Claims) -> Iterator[Route]:
    """Give a route by the key's method and by each other one, from the student's earlier answers on."""
    variant, calculation = context.variant, context.variant.calculation
    methods = list(filter(variant.allows, calculation.alternatives)) if context.rules.alternatives else []
    right_runs = [variant.key.values, *(variant.run(method).values for method in methods)]
    for whole in (calculation.chain, *(method.chain for method in methods if goal.step in method.affects)):
        chain, used = rest_of(whole, goal, context.history.carried_to(goal))
        start = variant.inputs | {step: answer.unrounded for step, answer in used.items()}
        off = frozenset(step for step, answer in used.items() if answer.off)
        yield Route(chain, start, off, right_runs, claims.on)


def _right_elsewhere(claims: Claims, on_the_way: set[str], right_runs: Sequence[Values]) -> Placed:
    """Place the lines that are right for steps which are not on this part's way."""
    others = [claim for step in claims.on if step not in on_the_way for claim in claims.on[step]]
    return {
        claim.piece: (claim.step, "right")
        for claim in sorted(others, key=lambda claim: claim.fit)
        if any(map(claim.agreeing, right_runs))
    }


def _ends_loosely(claims: Claims, placed: Placed, last_line: Piece | None) -> bool:
    """Say whether the result before the last line has no place. The slip may then be in that one."""
    before = list(takewhile(lambda piece: piece is not last_line, claims.results))
    return bool(before) and before[-1] not in placed


def _is_wrong_elsewhere(claims: Claims, placed: Placed, given: GivenNumber, key: Values) -> bool:
    """Say whether an unplaced line is off by the same factor as the answer. The slip may then be there."""
    reference = given.measure.reference(key)
    if reference is None:
        return False
    value, origin = reference
    if value == origin:
        return False
    factor = (given.value - origin) / (value - origin)
    return any(
        math.isclose(stated.value, key[step] * factor, rel_tol=_SAME_FACTOR)
        for step in claims.on
        if step != given.measure.step and step in key
        for claim in claims.on[step]
        if claim.labelled != "not" and claim.piece not in placed
        for stated in claim.meanings
    )


def _share_done(story: Story, last: str, asked: AskedSteps) -> float:
    """Give the share of a part's steps that are done. Other parts' steps, and theirs, do not count."""
    sources = story.chain.sources
    own = sources[last].intersection(sources) | {last}
    for step in own.intersection(asked) - {last}:
        own -= {step, *sources[step]}
    return len(own & story.done) / len(own)
