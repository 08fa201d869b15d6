"""What a student may learn about their answers before handing in. The terminal and the site share it."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import lru_cache
from threading import Lock
from typing import NamedTuple

from grader import limits
from grader.bank.assignment import Assigned, Assignment
from grader.bank.problem import Problem
from grader.bank.question import Question
from grader.intake import Slot, Typed
from grader.intake.parts import tag
from grader.judging.judgement import Judgement
from grader.judging.numbers import form_warnings
from grader.kinds.part import AnyPart
from grader.marking.marker import Marker, Numbers
from grader.marking.reading import is_blank, preview
from grader.marking.working_boxes import working_slots
from grader.results.labels import VERDICT_WORDS
from grader.results.notes import Note
from grader.results.record import Verdict, WorkingLine
from grader.selfcheck.basis import bases_of

_PROBLEMS_KEPT = 8192
_ANSWERS_KEPT = 32_768
_RESPELL = "Write this another way"
_PARTLY_RIGHT = "Partly right"
_WAITS = "Waits on an earlier answer"
_FREE_TEXT = "Free text cannot be checked here. Read it over against the question, then hand it in."
_OUR_FAILURE = "The fault is the grader's, not yours. Keep your answer, and tell your instructor."
_LEFT_OUT = "Your answer for {} is unchecked, so it was left out. Marking will use it for follow-through."


class Finding(NamedTuple):
    """A finding is what a check tells a student. It has no field that could hold a key."""

    read_as: str | None
    verdict: Verdict | None  # the one that `grade` gives; None where that is not told
    heading: str
    notes: tuple[Note, ...] = ()
    working: tuple[WorkingLine, ...] = ()  # the student's own lines, marked
    slip_at: str | None = None

    @property
    def is_unread(self) -> bool:
        """The answer has no one reading, so the student has to write it again."""
        return self.verdict == "unreadable" or self.heading == _RESPELL

    @property
    def is_partly_right(self) -> bool:
        return self.heading == _PARTLY_RIGHT


WITHDRAWN = Finding(None, None, "Withdrawn", (Note("Everyone who hands in gets this part's points."),))


class SelfCheck:
    """This checks answers to one assignment, on anyone's numbers, and shows no more than hints."""

    def __init__(self, assignment: Assignment) -> None:
        self.assignment = replace(assignment, show="hints")
        self._marker = Marker(self.assignment)
        self._marking = Lock()
        self._judged = lru_cache(_PROBLEMS_KEPT)(self._judge)  # a check changes one problem of a page
        self._bases = lru_cache(_PROBLEMS_KEPT)(self._work_out_bases)
        self._screened = lru_cache(_ANSWERS_KEPT)(_screen)  # each request reads all the texts ever checked
        self._assigned = {assigned.problem.id: assigned for assigned in assignment.problems}
        self.questions: dict[Slot, Question] = {}  # in the order of marking
        self.builds_on: dict[Slot, tuple[Slot, ...]] = {}  # the answers that can change each one's verdict
        self.working_slots, self.void = working_slots(assignment), assignment.void_slots
        for assigned in assignment.problems:
            self._add(assigned)

    def _add(self, assigned: Assigned) -> None:
        problem, earlier = assigned.problem, list[Slot]()
        for question in assigned.in_chain_order:
            part = question.part
            direct = {slot for slot in earlier if _bears_on(problem, self.questions[slot].part, part)}
            reached = direct.union(*(self.builds_on[slot] for slot in direct))
            slots = [(problem.id, name) for name in part.answer_names]
            self.questions |= dict.fromkeys(slots, question)
            self.builds_on |= dict.fromkeys(slots, tuple(slot for slot in earlier if slot in reached))
            earlier += slots

    def label(self, slot: Slot) -> str:
        """Name an answer for the student. With one problem, the part's name is enough."""
        return tag(slot) if len(self._assigned) > 1 else slot[1]

    def screen(self, slot: Slot, typed: Typed) -> Finding:
        """Say all that can be said without the key. There is no heading where only the key can say more."""
        is_short = len(typed.text) <= limits.ANSWER_CHARACTERS  # long texts would fill the memory
        screen = self._screened if is_short else _screen
        return screen(self.questions[slot], typed)

    def check(self, numbers: Numbers, typed: Mapping[Slot, Typed]) -> dict[Slot, Finding]:
        """Give a finding for each answer, with no limit on checks. Working is read if its slot is given."""
        screened = {slot: self.screen(slot, each) for slot, each in typed.items() if slot in self.questions}
        ready = {
            slot: each for slot, each in typed.items() if slot not in screened or not screened[slot].heading
        }
        withdrawn = dict.fromkeys(self.void.intersection(typed), WITHDRAWN)
        return screened | self.judge(numbers, ready, screened) | withdrawn

    def judge(
        self, numbers: Numbers, ready: Mapping[Slot, Typed], screened: Mapping[Slot, Finding]
    ) -> dict[Slot, Finding]:
        """Only the `ready` answers meet the key, so no finding tells anything of the other screened ones."""
        by_problem: dict[str, list[tuple[Slot, Typed]]] = {}
        for slot, typed in ready.items():
            by_problem.setdefault(slot[0], []).append((slot, typed))
        judged: dict[Slot, Judgement] = {}
        for problem, given in by_problem.items():
            judged |= self._judged(problem, tuple(numbers.get(problem, {}).items()), tuple(given))
        left_out = {
            slot for slot in screened.keys() - ready if screened[slot].verdict in (None, "unreadable")
        }
        return {
            slot: _finding(judgement, [each[1] for each in self.builds_on[slot] if each in left_out])
            for slot, judgement in judged.items()
        }

    def _judge(
        self, problem: str, numbers: tuple[tuple[str, str], ...], given: tuple[tuple[Slot, Typed], ...]
    ) -> dict[Slot, Judgement]:
        typed = dict(given)
        with self._marking:  # property libraries keep state between calls
            judged = self._marker.judge(problem, dict(numbers), typed)
        return {slot: judgement for slot, judgement in judged.items() if slot in typed}

    def borne_on(self, numbers: Numbers, slot: Slot, *, working: str, answer: str) -> set[Slot]:
        """Give the parts of which marking this working, for this wrong answer, could tell something."""
        from grader.selfcheck.bearing import parts_borne_on  # its patterns are slow to compile

        assigned, own = self._assigned[slot[0]], numbers.get(slot[0], {})
        with self._marking:
            return parts_borne_on(assigned, own, self.questions[slot], working=working, answer=answer)

    def bases(self, problem: str, numbers: Numbers) -> Mapping[Slot, str]:
        """Give what the verdict on each answer to this problem rests on, as digests that are secret."""
        return self._bases(problem, tuple(numbers.get(problem, {}).items()))

    def _work_out_bases(self, problem: str, numbers: tuple[tuple[str, str], ...]) -> dict[Slot, str]:
        with self._marking:
            return bases_of(self._assigned[problem], dict(numbers))


def _screen(question: Question, typed: Typed) -> Finding:
    if typed.doubt:
        return Finding(None, None, _RESPELL, (Note(typed.doubt),))
    if is_blank(typed.text):
        return Finding(None, "blank", VERDICT_WORDS["blank"])
    if question.form.is_prose:
        return Finding(None, "needs_review", "Marked by a person", (Note(_FREE_TEXT),))
    read_as, obstacle, doubtful = preview(question, typed.text)
    if obstacle is None:
        return Finding(read_as, None, "", _warnings(question, typed))
    if doubtful:
        return Finding(None, None, _RESPELL, (Note(obstacle),))
    verdict: Verdict = "wrong_dimension" if read_as else "unreadable"
    return Finding(read_as, verdict, VERDICT_WORDS[verdict], (Note(obstacle),))


def _warnings(question: Question, typed: Typed) -> tuple[Note, ...]:
    """Warn of a missing unit or the wrong figures, so that no check is spent to learn of them."""
    part, rules = question.part, question.rules
    if part.measure is None:
        return ()
    return tuple(map(Note, form_warnings(part.read(typed.text, rules), part.measure.unit, rules)))


def _bears_on(problem: Problem, earlier: AnyPart, later: AnyPart) -> bool:
    """Say whether one answer can change another's verdict: by follow-through, or by a repeated mistake."""
    if earlier.step is None:
        return False
    if any({earlier.step, later.step} <= mistake.affects for mistake in problem.mistakes):
        return True
    chains = (problem.chain, *(branch.chain for branch in (*problem.alternatives, *problem.mistakes)))
    return any(later.goal.needs & chain.following([earlier.step]) for chain in chains)


def _finding(judgement: Judgement, left_out: Collection[str]) -> Finding:
    verdict, read_as = judgement.verdict, judgement.read_as
    if verdict == "error":
        return Finding(read_as, verdict, "Could not be checked", (Note(_OUR_FAILURE),))
    if judgement.waits_for:
        return Finding(read_as, verdict, _WAITS, judgement.notes)
    heading = _RESPELL if verdict == "needs_review" else VERDICT_WORDS[verdict]
    if judgement.is_partly_right:
        heading = _PARTLY_RIGHT
    # An answer that was left out may rule another method out, but never the problem's own.
    by_other_method = judgement.explanation and judgement.explanation.method
    finding = Finding(read_as, verdict, heading, judgement.notes, judgement.working, judgement.slip_at)
    if left_out and (verdict != "correct" or by_other_method):
        notes = (*judgement.notes, Note(_LEFT_OUT.format(" and ".join(left_out))))
        return finding._replace(verdict=None, heading=f"Provisional: {heading.lower()}", notes=notes)
    return finding
