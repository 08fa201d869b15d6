"""Jinja's settings, and a loader that keeps each compiled template in the user's cache."""

import marshal
from collections.abc import Callable, MutableMapping
from importlib.metadata import version
from importlib.util import MAGIC_NUMBER
from typing import Any

from jinja2 import BaseLoader, Environment, StrictUndefined, Template
from markupsafe import Markup

from grader import __version__
from grader.files.cache import cached_on_disk
from grader.report.stencil import HOLE_MARK

_SYNTAX: dict[str, Any] = {"autoescape": True, "trim_blocks": True}


def make_environment(source_of: Callable[[str], str]) -> Environment:
    """Set up Jinja for the templates whose text `source_of` gives by name."""
    return Environment(
        loader=_CachingLoader(source_of),
        undefined=StrictUndefined,
        finalize=_without_hole_marks,
        auto_reload=False,
        **_SYNTAX,
    )


class _CachingLoader(BaseLoader):
    """Compiling the templates on every run would add about a tenth of a second to it.

    Jinja's own bytecode cache would stop the run if its folder could not be written, and would not notice
    a damaged file or a new release.
    """

    def __init__(self, source_of: Callable[[str], str]) -> None:
        self._source_of = source_of
        self._compiled_by = (__version__, version("jinja2"), MAGIC_NUMBER, _SYNTAX)

    def load(
        self, environment: Environment, name: str, globals: MutableMapping[str, Any] | None = None
    ) -> Template:
        source = self._source_of(name)
        key = repr((self._compiled_by, name, source))
        stored = cached_on_disk(
            "template", key, lambda: marshal.dumps(environment.compile(source, name)).hex()
        )
        code = marshal.loads(bytes.fromhex(stored))
        # Jinja passes a ChainMap, which every render would have to flatten.
        return Template.from_code(environment, code, dict(globals or {}))


def _without_hole_marks(value: object) -> object:
    """Keep plain text from forging a hole. `Markup` is our own HTML, and keeps the holes that it has."""
    if isinstance(value, str) and not isinstance(value, Markup):
        return value.replace(HOLE_MARK, "")
    return value
