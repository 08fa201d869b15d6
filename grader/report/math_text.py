"""MathML -> one readable line, for a terminal."""

import re
from xml.etree.ElementTree import Element

from grader.report.mathml import RELATIONS

SPACED = RELATIONS | frozenset("+−×")
SUPERSCRIPTS = str.maketrans("0123456789−-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")
ACCENTS = {"˙": "\u0307", "¯": "\u0304", "―": "\u0304", "^": "\u0302", "~": "\u0303", "→": "\u20d7"}


def to_text(element: Element) -> str:
    """Such as `q/(π D²)`."""
    inner = [to_text(child) for child in element]
    match element.tag, inner:
        case "mspace", _:
            return " "
        case "mfrac", [above, below]:
            return f"{_grouped(above)}/{_grouped(below)}"
        case "msqrt", _:
            return f"√({_row(element, inner)})"
        case "mroot", [base, index]:
            return f"{_grouped(base)}^(1/{_grouped(index)})"
        case (("msub" | "munder"), [base, below]):
            return f"{base}_{below}"
        case "mover", [base, accent] if accent in ACCENTS:
            return base + ACCENTS[accent]
        case (("msup" | "mover"), [base, above]):
            return (f"({base})" if element[0].tag == "mfrac" else base) + _raised(above)
        case (("msubsup" | "munderover"), [base, below, above]):
            return f"{base}_{below}{_raised(above)}"
        case (("mtable" | "mtr"), _):
            return ("; " if element.tag == "mtable" else " ").join(inner)
    return (element.text or "").replace("\xa0", " ") + _row(element, inner)


def _row(row: Element, terms: list[str]) -> str:
    """Terms side by side, with the spaces and brackets that a single line needs to keep them apart."""
    text = ""
    for child, before, term, after in zip(row, ["", *terms], terms, [*terms[1:], ""], strict=False):
        if child.tag == "mfrac" and not {before, after} <= {"", *"()[]", *SPACED}:
            text += f"({term})"
        elif term in SPACED and before not in {"", *"([", *SPACED}:
            text += f" {term} "
        elif term[:1].isalnum() and ("_" in before or "^" in before):
            text += f" {term}"
        else:
            text += term
    return text


def _grouped(text: str) -> str:
    return text if re.fullmatch(r"[\d.]+|[^\W\d](_\w+)?|[A-Z][a-z]|.", text) else f"({text})"


def _raised(text: str) -> str:
    if re.fullmatch(r"[−-]?\d+|[′″‴]+", text):
        return text.translate(SUPERSCRIPTS)
    return "°" if text == "∘" else f"^{_grouped(text)}"
