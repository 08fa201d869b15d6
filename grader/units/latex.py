"""Turn the LaTeX of a number and unit into plain text."""

import re
from collections.abc import Iterator

from grader import limits
from grader.units.model import Unreadable

_STYLES = "text textrm textbf textit textnormal mathrm mathbf mathit mathsf operatorname mbox rm bf it"
_WRAPPERS = "boxed underline left right displaystyle SI si qty num unit pu ( ) [ ] !"
_COMMANDS = {
    **dict.fromkeys(f"{_STYLES} {_WRAPPERS}".split(), ""),
    **dict.fromkeys([",", ";", ":", " ", "\\", "quad", "qquad", "thinspace", "space"], " "),
    **dict.fromkeys(["circ", "degree", "textdegree"], "°"),
    **dict.fromkeys(["approx", "simeq", "cong", "sim"], "≈"),
    **dict.fromkeys(["cdot", "cdotp", "ast"], "*"),
    **dict.fromkeys(["mu", "upmu", "textmu"], "µ"),
    **{"times": "×", "Omega": "Ω", "Delta": "Δ", "%": "%", "pm": "±", "mp": "±", "therefore": "∴"},
    **{"lt": "<", "le": "≤", "leq": "≤", "gt": ">", "ge": "≥", "geq": "≥", "ne": "≠", "neq": "≠"},
}
_FRACTIONS = (r"\frac", r"\dfrac", r"\tfrac")
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)


def without_latex(text: str) -> str:
    r"""
    >>> without_latex(r"$4{,}5\times10^{2}\,\frac{\mathrm{W}}{m^2 K}$")
    '4,5×10^(2)  W/(m^2 K)'
    """
    return _group(iter(_TOKEN.findall(text)), depth=0)


def _group(tokens: Iterator[str], depth: int) -> str:
    """The plain text up to the closing brace."""
    pieces, previous = [], ""
    for token in tokens:
        if token == "}" and depth:
            break
        piece = _plain(token, tokens, depth)
        if token == "{" and previous == "^":
            piece = f"({piece})"
        elif token == "{" and previous == "{":  # the second argument, as in \SI{5000}{1/m}
            piece = f" {piece}"
        pieces.append(piece)
        previous = token if piece else previous
    return "".join(pieces)


def _plain(token: str, tokens: Iterator[str], depth: int) -> str:
    if depth > limits.NESTING:
        raise Unreadable("This has too many brackets. Give just the number and its unit.")
    if token == "{":
        return _group(tokens, depth + 1)
    if token in _FRACTIONS:
        return f" {_argument(tokens, depth)}/{_argument(tokens, depth)}"
    if token.startswith("\\") and len(token) > 1:
        return _COMMANDS.get(token[1:], f" {token[1:]} ")  # \kilo\watt, or \alpha in a label
    return "" if token == "$" else token


def _argument(tokens: Iterator[str], depth: int) -> str:
    token = next((token for token in tokens if token != " "), "")
    text = _plain(token, tokens, depth + 1).strip()
    return text if text.isalnum() else f"({text})"
