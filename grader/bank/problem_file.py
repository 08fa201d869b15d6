"""The shape of a problem file."""

from typing import Annotated, Any, Self

from pydantic import Discriminator, Field, Tag, model_validator

from grader.bank.fields import AmountField, Format, Model, Name, Points, Scalar, Share, Slug, shorthand
from grader.bank.kinds import Kind
from grader.bank.rules import PartRules


class Steps(Model):
    start: AmountField = Field(alias="from")
    to: AmountField
    step: AmountField


class InputEntry(Model):
    value: AmountField
    vary: (
        Annotated[
            Annotated[Steps, Tag("steps")] | Annotated[list[AmountField], Field(min_length=1), Tag("list")],
            Discriminator(lambda data: "steps" if isinstance(data, dict) else "list"),
        ]
        | None
    ) = None


class RootEntry(Model):
    find: Name
    where: Scalar
    between: tuple[Scalar, Scalar]
    helpers: dict[Name, Scalar] = Field({}, alias="with")


class IntegralEntry(Model):
    integrate: Scalar
    over: Name
    between: tuple[Scalar, Scalar]


def _form_of_step(data: Any) -> str:
    if not isinstance(data, dict):
        return "formula"
    return "integral" if "integrate" in data or "over" in data else "root"


StepEntry = Annotated[
    Annotated[Scalar, Tag("formula")]
    | Annotated[RootEntry, Tag("root")]
    | Annotated[IntegralEntry, Tag("integral")],
    Discriminator(_form_of_step),
]

_AMOUNT_KEYS = {"of", "unit", "difference", "measured_from"}
# For each kind: the keys that it needs, and those that it may have besides.
_KEYS_BY_KIND: dict[Kind, tuple[set[str], set[str]]] = {
    "number": (set(), _AMOUNT_KEYS),
    "integer": (set(), {"of"}),
    "choice": ({"options"}, {"answer", *_AMOUNT_KEYS}),
    "true_false": (set(), {"of", "answer"}),
    "expression": ({"formula", "variables"}, set()),
    "table": ({"sweep", "at"}, _AMOUNT_KEYS),
    "text": (set(), {"rubric"}),
}


class PartEntry(PartRules):
    kind: Kind = "number"
    ask: Scalar = ""
    points: Points = 1
    extra: bool = False
    of: Name | None = None
    unit: Scalar = ""
    difference: bool = False
    measured_from: Scalar | None = None
    options: Annotated[list[Scalar], Field(min_length=2, max_length=26)] = []
    answer: Scalar | None = None
    formula: Scalar = ""
    variables: dict[Name, tuple[AmountField, AmountField]] = {}
    sweep: Name | None = None
    at: Annotated[list[AmountField], Field(min_length=1, max_length=200)] = []
    rubric: list[Scalar] = []

    @model_validator(mode="after")
    def _keys_suit_the_kind(self) -> Self:
        needed, allowed = _KEYS_BY_KIND[self.kind]
        if missing := needed - self.model_fields_set:
            raise ValueError(f"A part of kind {self.kind} needs `{min(missing)}`. Add it.")
        for kind, keys in _KEYS_BY_KIND.items():
            if stray := self.model_fields_set & (keys[0] | keys[1]) - needed - allowed:
                raise ValueError(
                    f"`{min(stray)}` has no use in a {self.kind} part. Remove it, or set `kind: {kind}`."
                )
        if self.answer is not None and self.of:
            raise ValueError("Both `answer` and `of` give the key. Keep one.")
        return self


class AlternativeEntry(Model):
    replace: Annotated[dict[Name, StepEntry], Field(min_length=1)]
    note: Scalar = ""
    when: Scalar | None = None
    outside_range: Scalar = ""


class MistakeEntry(Model):
    replace: Annotated[dict[Name, StepEntry], Field(min_length=1)]
    feedback: Scalar = ""
    credit: Share = 0


class PublishedEntry(Model):
    value: Scalar | list[Scalar]
    erratum: Scalar = ""


class SketchEntry(Model):
    svg: str
    alt: Scalar


class ProblemFile(Model):
    """A heat-transfer problem."""

    format: Format
    id: Slug
    title: Scalar = ""
    topic: Scalar = ""
    source: Scalar = ""
    statement: Scalar = ""
    sketch: SketchEntry | None = None
    tables: dict[Name, str] = {}
    inputs: dict[Name, Annotated[InputEntry, shorthand("value", InputEntry, Scalar)]] = {}
    solver: Annotated[dict[Name, StepEntry], Field(max_length=500)] = {}
    outside_range: dict[Name, Scalar] = {}
    parts: Annotated[dict[Name, PartEntry], Field(min_length=1)]
    alternatives: dict[Slug, AlternativeEntry] = {}
    mistakes: dict[Slug, MistakeEntry] = {}
    published: dict[
        Name, Annotated[PublishedEntry, shorthand("value", PublishedEntry, Scalar | list[Scalar])]
    ] = {}
    errata: list[Scalar] = []
