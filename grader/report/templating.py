"""The Jinja environment, and the style and script that pages carry inside them."""

import re
from base64 import b64encode
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from grader.report import marks
from grader.report.stencil import SLOT_MARK, slot
from grader.report.typesetting import typeset, typeset_name, typeset_sketch, typeset_step, with_slots

if TYPE_CHECKING:
    from jinja2 import Environment

TEMPLATES = Path(__file__).parent / "templates"


def stylesheet() -> str:
    """The base CSS that every page shares."""
    return str(_asset("base.css"))


def render(template: str, **values: object) -> str:
    return _environment().get_template(template).render(values)


@cache
def macros(template: str) -> Any:
    return _environment().get_template(template).module


def _source(name: str) -> str:
    """A file without its indentation, which would be repeated in every page."""
    return re.sub(r"(?m)^ +", "", (TEMPLATES / name).read_text(encoding="utf-8"))


@cache
def _asset(name: str) -> Markup:
    return Markup(re.sub(r"(?s)/\*.*?\*/\n?", "", _source(name)))


def _digest(script: str) -> Markup:
    return Markup(b64encode(sha256(script.encode()).digest()).decode())


def _without_slot_marks(value: object) -> object:
    return value.replace(SLOT_MARK, "") if type(value) is str else value


@cache
def _environment() -> "Environment":
    from jinja2 import Environment, FunctionLoader, StrictUndefined

    environment = Environment(
        loader=FunctionLoader(_source),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_without_slot_marks,
        trim_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(asset=_asset, slot=slot)
    environment.filters.update(
        counted=marks.counted,
        digest=_digest,
        letter=marks.letter,
        number=marks.number,
        typeset=typeset,
        typeset_name=typeset_name,
        typeset_sketch=typeset_sketch,
        typeset_step=typeset_step,
        with_slots=with_slots,
    )
    return environment
