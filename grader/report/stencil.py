"""HTML that is rendered once, with slots, and then filled for each student by a single join."""

from collections.abc import Iterable, Mapping
from html import escape

from markupsafe import Markup

# No text can forge a slot: Markdown, MathML and the templates each drop this character.
SLOT_MARK = "\0"


def slot(name: str) -> Markup:
    return Markup(f"{SLOT_MARK}{name}{SLOT_MARK}")


def escaped(texts: list[str]) -> list[str]:
    """Texts for the inside of elements. One look at them all is quicker, and most need no change."""
    joined = "".join(texts)
    return [escape(text) for text in texts] if "<" in joined or ">" in joined or "&" in joined else texts


class Stencil:
    """What fills a slot is HTML: the caller escapes text.

    >>> Stencil(f"<b>{slot('who')}</b>").fill({"who": "Ada"})
    '<b>Ada</b>'
    """

    def __init__(self, html: str) -> None:
        self._pieces = str(html).split(SLOT_MARK)
        self._slots = self._pieces[1::2]

    def fill(self, values: Mapping[str, str]) -> str:
        return self.fill_in_order(map(values.__getitem__, self._slots))

    def fill_in_order(self, values: Iterable[str]) -> str:
        pieces = self._pieces.copy()
        pieces[1::2] = values
        return "".join(pieces)
