"""The shape of an assignment file."""

from typing import Annotated

from pydantic import BeforeValidator, Field

from grader.bank.fields import Format, Model, Name, Points, Scalar, matching, shorthand
from grader.bank.kinds import Show
from grader.bank.rules import AssignmentRules, PartRules

OneOrMore = Annotated[
    list[Scalar],
    BeforeValidator(
        lambda data: [data] if isinstance(data, str) else data, json_schema_input_type=Scalar | list[Scalar]
    ),
]


class PartChanges(PartRules):
    points: Points | None = None


class ProblemEntry(Model):
    id: Scalar
    ask: OneOrMore | None = None
    parts: dict[Name, PartChanges] = {}


class AssignmentFile(Model):
    """Which problems a class is set, and by which rules they are marked."""

    format: Format
    # It names files and folders.
    id: Annotated[Scalar, matching(r"\w([\w .-]{0,98}\w)?", "Use letters, digits, - and _.")]
    title: Scalar = ""
    bank: OneOrMore = []
    seed: Scalar | None = None
    rules: AssignmentRules = Field(default_factory=AssignmentRules)
    show: Show = "hints"
    tables: dict[Name, str] = {}
    problems: Annotated[
        list[Annotated[ProblemEntry, shorthand("id", ProblemEntry, Scalar)]], Field(min_length=1)
    ]
    columns: dict[str, Scalar] = {}
