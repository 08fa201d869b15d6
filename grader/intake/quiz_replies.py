"""A question that `grader quiz` wrote says which part each box is for, so nothing here is guessed."""

from collections import defaultdict
from collections.abc import Sequence

from grader.intake.collector import Collector
from grader.intake.parts import tag
from grader.intake.questions import collect
from grader.intake.quiz_tag import QuizTag, find_quiz_tag
from grader.intake.raw import RawAttempt
from grader.intake.replies import Reply


def collect_quiz(replies: Sequence[Reply], collector: Collector, heading_line: int) -> None:
    """Give each reply to the parts that its tag names. A quiz with no such tag is matched like any other."""
    tags = {question: find_quiz_tag(question.text) for question in {reply.question for reply in replies}}
    if not any(tags.values()):
        collect(replies, collector, heading_line)
        return
    by_problem: dict[tuple[RawAttempt, str], list[tuple[Reply, QuizTag]]] = defaultdict(list)
    added_by_hand = []
    for reply in replies:
        if quiz_tag := tags[reply.question]:
            collector.require_assignment(quiz_tag.assignment, "quiz", reply.line)
            by_problem[reply.raw, quiz_tag.problem].append((reply, quiz_tag))
        elif collector.parts.tagged_in(reply.question.text):
            added_by_hand.append(reply)
        elif reply.whole.text:
            label = reply.question.text or reply.question.heading
            collector.unknown(label, heading_line)
            collector.unplaced(reply.raw, label, reply.whole.text)
    for found in by_problem.values():
        # A report may list, without an answer, the sets that the student did not draw.
        answered = [(reply, quiz_tag) for reply, quiz_tag in found if reply.whole.text]
        for reply, quiz_tag in answered or found[:1]:
            _keep(reply, quiz_tag, collector, heading_line)
    if added_by_hand:
        collect(added_by_hand, collector, heading_line)


def _keep(reply: Reply, quiz_tag: QuizTag, collector: Collector, heading_line: int) -> None:
    """File each box's answer under its part, and note the set of numbers that it was given on."""
    for slot, answer in zip(quiz_tag.slots, reply.answers(len(quiz_tag.boxes)), strict=True):
        if slot in collector.parts.accepted:
            raw = collector.add(reply.raw, slot, answer, reply.line)
            raw.quiz_sets[quiz_tag.problem] = quiz_tag.set_name
        else:
            collector.unknown(tag(slot), heading_line)
            collector.unplaced(reply.raw, tag(slot), answer.text)
