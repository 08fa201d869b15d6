"""A judgement is the verdict on one answer, before it is turned into points."""

from dataclasses import dataclass

from grader.judging import wording
from grader.judging.bands import GivenNumber
from grader.judging.context import Carried, Goal
from grader.judging.explain import Explanation
from grader.judging.rules import Credit
from grader.results.notes import Note, method_note, mistake_note
from grader.results.record import Verdict, WorkingLine


@dataclass(slots=True)
class Judgement:
    verdict: Verdict
    credit: float | None  # the share of the points; None while a person has yet to decide
    read_as: str | None = None
    notes: tuple[Note, ...] = ()
    explanation: Explanation | None = None
    slip: str | None = None  # the tag of a general slip
    slip_made_in: str | None = None  # its input or step, if it has one
    value: float | None = None  # in SI
    carried: Carried | None = None  # what later parts may follow from
    cause: str | None = None  # for staff: why it is pending
    waits_for: tuple[str, ...] = ()  # the earlier parts, themselves pending, that make it so
    given: GivenNumber | None = None  # a number that working could lead to
    working: tuple[WorkingLine, ...] = ()
    slip_at: str | None = None  # the first step at which the working goes wrong
    slip_may_be_earlier: bool = False
    is_partly_right: bool = False  # it is wrong as a whole, but some of its pieces earn points

    def fail_stage(self, verdict: Verdict, credit: float, note: str) -> None:
        """Charge a fault of form. The first stage that fails names the verdict, and the credits multiply."""
        if self.verdict in ("correct", "follow_through"):
            self.verdict = verdict
        self.credit = (self.credit or 0) * credit
        self.notes += (Note(note),)


def pending(verdict: Verdict, cause: str, note: str = "", read_as: str | None = None) -> Judgement:
    """Leave an answer to a person. The cause is for staff, and the note for the student."""
    return Judgement(verdict, None, read_as, (Note(note),) if note else (), cause=cause)


def from_explanations(found: list[Explanation], credit: Credit, read_as: str, otherwise: str) -> Judgement:
    """Judge an answer's value. `otherwise` is the note for a wrong one that nothing explains."""
    if len(found) != 1:  # a mistake is named only if no other one also fits
        return Judgement("wrong_value", credit.wrong_value, read_as, (Note(otherwise),))
    (explanation,) = found
    mistake, method = explanation.mistake, explanation.method
    if mistake and not explanation.repeated:
        share = max(mistake.credit, credit.wrong_value)
        return Judgement("wrong_value", share, read_as, (mistake_note(mistake.feedback),), explanation)
    notes = (method_note(method.id, method.note),) if method else ()
    if not explanation.is_followed_through:
        return Judgement("correct", credit.correct, read_as, notes, explanation)
    reason = wording.SAME_MISTAKE if explanation.repeated else wording.followed_through(explanation.follows)
    return Judgement("follow_through", credit.follow_through, read_as, (Note(reason), *notes), explanation)


def carry(goal: Goal, judgement: Judgement, typed: float | str | bool, shift: float = 0) -> Carried:
    """Keep an answer for later parts. `shift` is what a temperature lacks if converted with 273 or 460."""
    found = judgement.explanation
    if found is None or not found.is_right:
        unrounded = float(typed) + shift if shift else typed
        return Carried(goal.part, typed, unrounded, off=True, method=None, departs=True)
    off, method = found.is_followed_through, found.method
    departs = off or found.runs_on or method is not None
    agrees_with = None if found.repeated else found.would_pass_by
    return Carried(goal.part, typed, found.values[goal.step or ""], off, method, departs, agrees_with)
