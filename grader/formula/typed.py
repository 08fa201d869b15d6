"""A student's formula -> tree, with implied multiplication, Greek letters and LaTeX."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache

from grader import limits
from grader.errors import quoted
from grader.formula.builtins import BUILTINS
from grader.formula.parser import NUMBER, Token
from grader.formula.symbols import GREEK
from grader.formula.tree import FormulaError, Node
from grader.formula.typed_parser import JOINED_NAME, Doubt, TypedParser, unknown_name

_FUNCTION_SPELLINGS = {
    **{name: name for name in BUILTINS},
    **{f"arc{name[1:]}": name for name in ("asin", "acos", "atan", "asinh", "acosh", "atanh")},
    **{"log": "log", "log_e": "ln", "log_10": "log10"},
}
# A piece of a variable's name, and what else students write for it.
_SYNONYMS = {
    "inf": ("infty", "infinity", "oo"),
    "emissivity": ("epsilon", "eps"),
    "eps": ("epsilon",),
    "epsilon": ("eps",),
    "0": ("o",),
    "o": ("0",),
    "dT": ("DeltaT", "deltaT"),
    "DeltaT": ("dT", "deltaT", "Delta_T"),
    "delta": ("Delta",),
}
_CHARACTERS = str.maketrans(
    {
        **{letter: name for name, letter in GREEK.items()},
        **dict.fromkeys("−–—‐", "-"),
        **dict.fromkeys("×·⋅∙•∗", "*"),
        **dict.fromkeys("÷⁄∕", "/"),
        **dict.fromkeys("[{", "("),
        **dict.fromkeys("]}", ")"),
        **{"∞": "inf", "√": " sqrt ", "∆": "Delta", "$": " ", "\u200b": ""},
    }
)
_BRACED = r"\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}"
_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\\(?:left|right|[bB]igg?|displaystyle)|\\[,;:! ()\[\]]", " "),
        (r"\\(?:cdot|times)", "*"),
        (r"\\(?:mathrm|text|mathit|operatorname)\s*\{([^{}]*)\}", r"\1"),
        (r"\\dot(?:\s*\{(\w+)\}|\s+(\w))", r"\1\2_dot"),
        (r"_\s*(?:\{\s*\\?([\w∞, ]+)\}|\(([\w∞]+)\))", r"_\1\2 "),
        (r"_\\", "_"),
        (rf"\\[dt]?frac\s*{_BRACED}\s*{_BRACED}", r"((\1)/(\2))"),
        (r"\\sqrt\s*\[(\d)\]\s*" + _BRACED, r"((\2)^(1/\1))"),
        (r"(\\?Delta|[Δ∆]) +T", r"\1T"),
        (r"\|([^|]+)\|", r" abs(\1)"),
    )
]
_SUPERSCRIPT = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+(?:[ᐟ⁄/.·][⁰¹²³⁴⁵⁶⁷⁸⁹]+)?")
_SUBSCRIPTED = re.compile(r"([A-Za-z]+)([0-9]+)|([A-Za-z])([A-Za-z]+)")  # x1, Ts
_FRACTION = re.compile("[¼½¾⅓⅔]")
_DECIMAL_COMMA = re.compile(r"(?<![\w.])(0|[0-9]+(?!,[0-9]{3}\b)),(?=[0-9])")
_LABEL = re.compile(r"\s*(?:[^\W\d][\w']*\s*(?:\([\w\s,]*\))?|\(*\s*d\s*\w+\)?\s*/\s*\(?d\s*\w+\)*)?\s*")
_TOKEN = re.compile(rf"\s*(?:(?P<number>{NUMBER})|(?P<word>[^\W\d]\w*)|(?P<symbol>\*\*|[-+*/^(),])|(\S))")


@dataclass(frozen=True)
class TypedFormula:
    tree: Node
    tokens: list[Token]
    variables: tuple[str, ...]
    doubts: frozenset[Doubt]

    def other_readings(self) -> Iterator[Node]:
        """With each combination of its doubts settled the other way, the fewest first."""
        waiting: list[tuple[Doubt, ...]] = [(doubt,) for doubt in sorted(self.doubts)]
        seen = set(map(frozenset, waiting))
        for loose in waiting:  # it grows: settling one doubt can bring up another
            parser = TypedParser(self.tokens, self.variables, loose)
            with suppress(FormulaError):
                yield parser.whole()
            for doubt in sorted(parser.doubts):
                if (more := frozenset((*loose, doubt))) not in seen:
                    seen.add(more)
                    waiting.append((*loose, doubt))


def read_formula(text: str, variables: tuple[str, ...], constants: tuple[str, ...] = ()) -> TypedFormula:
    """`constants` are those, such as sigma, that may stand in it besides pi and e."""
    if len(text) > limits.ANSWER_CHARACTERS:
        raise FormulaError(
            f"The answer is over {limits.ANSWER_CHARACTERS} characters. Give the formula alone."
        )
    tokens = list(_tokens(_right_hand_side(_plain(text)), variables, constants))
    parser = TypedParser(tokens, variables)
    return TypedFormula(parser.whole(), tokens, variables, frozenset(parser.doubts))


def _plain(text: str) -> str:
    text = _SUPERSCRIPT.sub(lambda m: f"^({m[0].replace('ᐟ', '/').replace('·', '.')})", text)
    text = unicodedata.normalize("NFKD", _FRACTION.sub(r"(\g<0>)", text))
    text = unicodedata.normalize("NFC", text.replace("\N{COMBINING DOT ABOVE}", "_dot"))
    for pattern, replacement in _REWRITES:
        for _ in range(limits.NESTING):
            text, count = pattern.subn(replacement, text)
            if not count:
                break
    text = text.replace("\\", " ").translate(_CHARACTERS)
    return _DECIMAL_COMMA.sub(r"\1.", text).strip().removesuffix(".")


def _right_hand_side(text: str) -> str:
    *labels, formula = text.replace("≈", "=").split("=")
    if not all(_LABEL.fullmatch(label) for label in labels):
        raise FormulaError("This is an equation. Solve it for what is asked, and give that formula alone.")
    return formula


def _tokens(text: str, variables: tuple[str, ...], constants: tuple[str, ...]) -> Iterator[Token]:
    for match in _TOKEN.finditer(text.rstrip()):
        if match["number"]:
            yield Token("number", match["number"])
        elif match["symbol"]:
            yield Token("symbol", match["symbol"].replace("**", "^"))
        elif match["word"]:
            first, *others = _names(match["word"], variables, constants)
            yield Token("name" if match[0][0].isspace() else JOINED_NAME, first)
            yield from (Token(JOINED_NAME, name) for name in others)
        else:
            raise FormulaError(
                f"{quoted(match[0].strip())} has no meaning in a formula. Use + - * / ^ and ( )."
            )


def _forms(name: str) -> Iterator[str]:
    """The ways to write a variable, with or without an underscore before each subscript."""
    forms = [""]
    for piece in _plain(name).split("_")[:4]:
        words = (piece, *_SYNONYMS.get(piece, ()))
        forms = [form + joint + word for form in forms for word in words for joint in ("", "_" * bool(form))]
    yield from filter(None, forms)
    if subscripted := _SUBSCRIPTED.fullmatch(_plain(name)):
        yield "_".join(filter(None, subscripted.groups()))


@lru_cache(maxsize=256)
def _spellings(variables: tuple[str, ...], constants: tuple[str, ...]) -> dict[str, str]:
    """Each spelling that can mean one name only."""
    meanings: dict[str, set[str]] = {}
    for name in variables:
        for form in _forms(name):
            meanings.setdefault(form, set()).add(name)
    unique = {form: min(names) for form, names in meanings.items() if len(names) == 1}
    known = {name: name for name in ("pi", "e", *constants)}
    return {**_FUNCTION_SPELLINGS, **known, **unique, **{name: name for name in variables}}


def _names(word: str, variables: tuple[str, ...], constants: tuple[str, ...]) -> tuple[str, ...]:
    """The names that a word is made of: `hL` is h and L."""
    spellings = _spellings(variables, constants)
    if word in spellings:
        return (spellings[word],)
    # readings[i] holds up to two ways to read word[:i]; a second way is enough to know of the doubt.
    readings: list[list[tuple[str, ...]]] = [[()]]
    for end in range(1, len(word) + 1):
        found = {
            (*before, name)
            for form, name in spellings.items()
            if word.endswith(form, 0, end) and (name != "e" or name in variables or end == len(word))
            for before in readings[end - len(form)]
        }
        readings.append(sorted(found, key=lambda names: (len(names), names))[:2])
    match readings[-1]:
        case [only]:
            return only
        case [first, second]:
            if len(first) < len(second):
                return first
            raise FormulaError(f"{quoted(word)} can be read in two ways. Put * between the names.")
    in_any_case = {name for form, name in spellings.items() if form.lower() == word.lower()}
    if len(word) > 1 and len(in_any_case) == 1:
        return (in_any_case.pop(),)
    raise unknown_name(word, variables)
