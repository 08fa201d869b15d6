"""HTML that Jinja renders once, with named holes, which are then filled for each student.

A stencil is harder to follow than a plain template. Use one only to put inputs into an author's text, or
for HTML that is repeated so often that the benchmark shows a gain.
"""

from collections.abc import Mapping
from html import escape

from markupsafe import Markup

# No text can forge a hole: Markdown, MathML and the templates each drop this character.
HOLE_MARK = "\0"


def hole(name: str) -> Markup:
    """Leave a named hole in the HTML from which a stencil will be made."""
    return Markup(f"{HOLE_MARK}{name}{HOLE_MARK}")


def as_html(text: str) -> Markup:
    """Escape a person's text, so that it can fill a hole or go into a template."""
    return Markup(escape(text))


def as_content(text: str) -> str:
    """Escape text for a hole that stands between tags, where quotes need no escaping."""
    if "&" in text or "<" in text or ">" in text:  # few texts do, and asking first takes 5% off the pages
        return escape(text, quote=False)
    return text


class Stencil:
    """A piece of HTML with holes in it.

    >>> Stencil(f"<b>{hole('who')}</b>").fill({"who": "Ada"})
    '<b>Ada</b>'
    """

    def __init__(self, html: str) -> None:
        # Fixed HTML and the names of holes alternate, with fixed HTML at both ends.
        self._pieces = str(html).split(HOLE_MARK)
        self._names = self._pieces[1::2]

    def fill(self, values: Mapping[str, str]) -> str:
        """Put each value into the holes of its name. The values are HTML, so the caller escapes any text."""
        pieces = self._pieces.copy()
        pieces[1::2] = map(values.__getitem__, self._names)
        return "".join(pieces)
