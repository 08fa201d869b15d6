"""The site's templates, the style and script inside its pages, and the policy that allows only those."""

import re
from base64 import b64encode
from functools import cache, lru_cache
from hashlib import sha256
from pathlib import Path
from typing import Any

from jinja2 import Environment, FunctionLoader, StrictUndefined
from markupsafe import Markup

from grader.report import stylesheet, typeset_name
from grader.report.stencil import SLOT_MARK, slot
from grader.report.templating import macros
from grader.report.typesetting import with_slots

_TEMPLATES = Path(__file__).parent / "templates"
_COLUMN_STYLES = tuple(f"text-align:{side}" for side in ("left", "center", "right"))  # of a Markdown table


def _source(name: str) -> str:
    return re.sub(r"(?m)^ +", "", (_TEMPLATES / name).read_text(encoding="utf-8"))


STYLE = Markup(stylesheet() + _source("site.css"))
SCRIPT = Markup(_source("site.js"))


@cache
def pieces() -> Any:
    """The macros of site.html."""
    environment = Environment(
        loader=FunctionLoader(_source),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        finalize=lambda value: value.replace(SLOT_MARK, "") if type(value) is str else value,
    )
    environment.globals.update(slot=slot, style=STYLE, script=SCRIPT, question=macros("question.html"))
    environment.filters.update(typeset_name=typeset_name, with_slots=with_slots)
    return environment.get_template("site.html").module


@lru_cache(maxsize=8)
def security_policy(style: str) -> str:
    """For a page with this text in its <style>."""
    styles = " ".join(map(_hash_source, (style, *_COLUMN_STYLES)))
    return (
        f"default-src 'none'; style-src 'unsafe-hashes' {styles}; script-src {_hash_source(SCRIPT)}; "
        "img-src data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    )


def _hash_source(text: str) -> str:
    return f"'sha256-{b64encode(sha256(text.encode()).digest()).decode()}'"
