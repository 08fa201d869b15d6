"""Plain lines such as `1: 437 W` or `plastic-sheet-cooling.q = 437 W`."""

import re
from dataclasses import dataclass

from grader.intake.cells import typed
from grader.intake.entries import Collector, Haul
from grader.intake.headings import role
from grader.intake.model import Slot
from grader.intake.parts import Parts, question_number

_LABELLED = re.compile(r"([^:=]{1,300})[:=](.*)")
_NUMBERED = re.compile(r"\(?((?:q|question)? ?\d{1,6}[a-z]?)(?:\)|\.(?= |$)|\t)[:=]?(.*)", re.IGNORECASE)
_TAGGED = re.compile(r"([\w-]+\.[^\W\d]\w*(?:\[\d+\])?)[,;\s]+(?![\s:=])(.*)")
_ALIAS_ROLES = ("student", "id", "login", "email")


@dataclass
class _Answer:
    line: int
    slot: Slot
    text: list[str]


def has_answer_lines(text: str, parts: Parts) -> bool:
    labels = (_split(line, parts)[0] for line in text.splitlines()[:1000])
    return any(label and (question_number(label) or parts.labelled(label)) for label in labels)


def read_lines(text: str, name: str, parts: Parts) -> Haul:
    """A line with no label carries on the answer above it, until an empty line."""
    collector = Collector(name, parts)
    identity: dict[str, str] = {}
    answers: list[_Answer] = []
    current = None
    for number, line in enumerate(text.splitlines(), 1):
        label, rest = _split(line, parts)
        if label and (slot := parts.labelled(label)):
            answers.append(current := _Answer(number, slot, [rest]))
        elif (kind := role(label)) in (*_ALIAS_ROLES, "name"):
            if identity.setdefault(kind, rest) != rest:
                cause = "It names a second student here."
                raise collector.source.error(number, cause, "Give each student a file of their own.")
            current = None
        elif label:
            collector.unknown(label, number)
            current = None
        elif rest and current:
            current.text.append(rest)
        elif rest:
            collector.skip(number, "text that belongs to no answer")
        elif current and any(current.text):
            current = None
    student_name = identity.pop("name", "")
    if "id" in identity and "student" in identity:
        student_name = student_name or identity["student"]
        del identity["student"]
    entry = collector.entry(collector.source.who(0, identity, student_name), 0)
    for answer in answers:
        collector.add(entry, answer.slot, typed("\n".join(answer.text)), answer.line)
    return collector.finish()


def _split(line: str, parts: Parts) -> tuple[str, str]:
    """A line's label, if it has one, and the rest."""
    line = line.strip()
    if line.startswith("# "):
        return "", ""
    bare = line.removeprefix("- ").removeprefix("* ")
    if found := _NUMBERED.match(bare) or _TAGGED.match(bare) or _LABELLED.match(bare):
        label = found[1].strip()
        # A sentence of a written answer may hold a colon too.
        if label.count(" ") < 2 or parts.labelled(label) or role(label):
            return label, found[2].strip()
    return "", line
