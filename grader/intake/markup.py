"""The text of the HTML that an LMS's editor writes."""

import html
import re

_KNOWN_TAG = re.compile(r"</?(?:p|div|br|span|su[bp]|[biu]|em|strong|li|td|html|body)(?:\s[^<>]*)?/?>", re.I)
_TAG = re.compile(r"<(/?)([a-zA-Z!][\w:-]*)(?:\s[^<>]*)?/?>")
_HIDDEN = frozenset(["title", "style", "script"])
_BLOCKS = frozenset(["p", "div", "br", "li", "tr", "pre", "h1", "h2", "h3", "h4", "h5", "h6"])
_OPENINGS = {"sup": "^", "sub": "_", "td": "\t"}


def html_text(text: str) -> str:
    r"""Text with a line for each block. A raised 2 stays an exponent, and a lone `<` stays.

    >>> html_text("<p>4.37&times;10<sup>2</sup> W</p><p>Bi < 0.1</p>")
    '4.37×10^2 W\nBi < 0.1'
    """
    if not _KNOWN_TAG.search(text):
        return _unescape(text)
    pieces = _TAG.split(text)
    shown, hidden = [pieces[0]], False
    for closing, tag, following in zip(pieces[1::3], map(str.lower, pieces[2::3]), pieces[3::3], strict=True):
        if tag in _HIDDEN:
            hidden = not closing
        if not hidden:
            shown += ["\n" if tag in _BLOCKS else "" if closing else _OPENINGS.get(tag, ""), following]
    lines = _unescape("".join(shown)).replace("\xa0", " ").splitlines()
    return "\n".join(line.strip() for line in lines if line.strip())


def _unescape(text: str) -> str:
    return re.sub(r"&#?\w{1,30};", lambda entity: html.unescape(entity[0]), text)
