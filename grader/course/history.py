"""`<id>.history.json` remembers what earlier decisions rested on: hand marks, and first gradings."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic import TypeAdapter

from grader.bank.problem import Problem
from grader.course.stored import read_stored
from grader.files.writing import write_atomically


@dataclass(frozen=True, slots=True)
class Basis:
    """A basis is the state of an answer at the time when a person marked it."""

    worth: float
    key: str | None
    method: str | None  # the alternative that the answer matched
    automatic: float  # the share of the worth that the grader gave; 0 if the answer was pending


class Grading(NamedTuple):
    """A grading says when one student's answers to a problem were first graded, and on which numbers."""

    time: str
    numbers: str  # a digest; empty if the numbers were not known


@dataclass
class History:
    format: Literal[1] = 1
    marks: dict[str, dict[str, Basis]] = field(default_factory=dict)  # by overrides file, then by row
    gradings: dict[str, Grading] = field(default_factory=dict)  # by `answers_digest`


def now() -> str:
    """Give the time in a form whose order as text is its order in time."""
    return datetime.now(UTC).isoformat(timespec="microseconds")


def answers_digest(student: str, problem: str, typed: Iterable[str]) -> str:
    """Name one student's answers to a problem. Blanks are left out, so a part added later changes nothing."""
    return _digest(student, problem, *filter(None, typed))


def numbers_digest(numbers: Mapping[str, str], problem: Problem) -> str:
    return _digest(*[numbers.get(each.name, "") for each in problem.varying])


def _digest(*texts: str) -> str:
    return hashlib.blake2s("\0".join(texts).encode(errors="replace"), digest_size=8).hexdigest()


@cache
def _adapter() -> TypeAdapter[History]:
    return TypeAdapter(History)


def read_history(path: Path) -> History:
    cure = "Restore it from a backup. Without it, each hand mark is taken to be out of today's points."
    return read_stored(path, _adapter(), "history", cure) or History()


def write_history(path: Path, history: History) -> None:
    write_atomically(path, _adapter().dump_json(history) + b"\n")
