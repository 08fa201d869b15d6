"""The templates that the reports and the site draw with, and the style and script inside their pages."""

import re
from base64 import b64encode
from functools import cache, cached_property
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from grader.kinds.table import form_of
from grader.report import marks
from grader.report.dates import spoken_date
from grader.report.stencil import HOLE_MARK, hole
from grader.report.typesetting import (
    typeset,
    typeset_formula,
    typeset_name,
    typeset_sketch,
    typeset_step,
    with_holes,
)

if TYPE_CHECKING:
    from jinja2 import Environment

_REPORT_FOLDER = Path(__file__).parent / "templates"
_INDENTATION = re.compile(r"^ +", re.MULTILINE)
_IN_BACKTICKS = re.compile(r"`([^`]+)`")
_BLOCK_COMMENT = re.compile(r"/\*.*?\*/\n?", re.DOTALL)


class Templates:
    """The templates, styles and scripts in one folder. A file that it lacks is taken from the reports'."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def render(self, template: str, **values: object) -> str:
        return self._environment.get_template(template).render(values)

    def macros(self, template: str) -> Any:
        """Return an object whose methods are the template's macros."""
        return self._environment.get_template(template).module

    def asset(self, name: str) -> Markup:
        """Return a style sheet or a script without its block comments, to go inside a page."""
        return Markup(_BLOCK_COMMENT.sub("", self._source(name)))

    def _source(self, name: str) -> str:
        """Read a file without its indentation, which would be repeated in every page."""
        path = self._folder / name
        if not path.exists():
            path = _REPORT_FOLDER / name
        return _INDENTATION.sub("", path.read_text(encoding="utf-8"))

    @cached_property
    def _environment(self) -> "Environment":
        # A command that writes no page need not wait for Jinja to load.
        from grader.report.jinja_setup import make_environment

        environment = make_environment(self._source)
        environment.globals.update(hole=hole, form_of=form_of)
        environment.filters.update(
            hash_source=hash_source,
            letter=marks.letter,
            number=marks.number,
            part_label=marks.part_label,
            spoken_date=spoken_date,
            typeset=typeset,
            typeset_formula=typeset_formula,
            typeset_name=typeset_name,
            typeset_sketch=typeset_sketch,
            typeset_step=typeset_step,
            with_code=with_code,
            with_holes=with_holes,
            with_noun=marks.with_noun,
        )
        return environment


REPORT_TEMPLATES = Templates(_REPORT_FOLDER)


@cache
def report_style(*names: str) -> Markup:
    """Return all that stands in a report's <style> element: the base style sheet, then those named."""
    return Markup("\n").join(["", *map(REPORT_TEMPLATES.asset, ("base.css", *names))])


def hash_source(text: str) -> Markup:
    """Return the words by which a content security policy allows exactly this style or script."""
    digest = b64encode(sha256(text.encode()).digest()).decode()
    return Markup(f"'sha256-{digest}'")


def with_code(message: str) -> Markup:
    """Escape one of our messages, and set what it has between backticks as code.

    >>> with_code("Is `due` < 3?")
    Markup('Is <code>due</code> &lt; 3?')
    """
    return Markup(_IN_BACKTICKS.sub(r"<code>\1</code>", str(Markup.escape(message.replace(HOLE_MARK, "")))))
