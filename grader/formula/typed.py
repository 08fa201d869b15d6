"""A student's formula -> tree, with implied multiplication, Greek letters and LaTeX."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import lru_cache

from grader import limits
from grader.errors import quoted
from grader.formula.builtins import BUILTINS, check_builtin_call, constant
from grader.formula.parser import NUMBER, Parser, Token
from grader.formula.symbols import GREEK
from grader.formula.tree import Binary, Call, FormulaError, Name, Node, Unary

_FUNCTION_SPELLINGS = {
    **{name: name for name in BUILTINS},
    **{f"arc{name[1:]}": name for name in ("asin", "acos", "atan", "asinh", "acosh", "atanh")},
    "log": "ln",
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
        (r"\\dot\s*\{(\w+)\}", r"\1_dot"),
        (r"_\s*(?:\{\s*\\?([\w∞, ]+)\}|\(([\w∞]+)\))", r"_\1\2 "),
        (r"_\\", "_"),
        (rf"\\[dt]?frac\s*{_BRACED}\s*{_BRACED}", r"((\1)/(\2))"),
        (r"\\sqrt\s*\[(\d)\]\s*" + _BRACED, r"((\2)^(1/\1))"),
        (r"(\\?Delta|[Δ∆]) +T", r"\1T"),
        (r"\|([^|]+)\|", r" abs(\1)"),
    )
]
_SUPERSCRIPT = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+(?:[ᐟ⁄/.·][⁰¹²³⁴⁵⁶⁷⁸⁹]+)?")
_FRACTION = re.compile("[¼½¾⅓⅔]")
_DECIMAL_COMMA = re.compile(r"(?<![\w.])(0|[0-9]+(?!,[0-9]{3}\b)),(?=[0-9])")
_LABEL = re.compile(r"\s*(?:[^\W\d][\w']*\s*(?:\([\w\s,]*\))?|\(*\s*d\s*\w+\)?\s*/\s*\(?d\s*\w+\)*)?\s*")
_TOKEN = re.compile(rf"\s*(?:(?P<number>{NUMBER})|(?P<word>[^\W\d]\w*)|(?P<symbol>\*\*|[-+*/^(),])|(\S))")


@dataclass(frozen=True)
class TypedFormula:
    tree: Node
    # `a/b c` read as a/(b c), and `x^1/3` as x^(1/3). None where that changes nothing.
    loosely: Node | None


def read_formula(text: str, variables: tuple[str, ...]) -> TypedFormula:
    if len(text) > limits.ANSWER_CHARACTERS:
        raise FormulaError(
            f"The answer is over {limits.ANSWER_CHARACTERS} characters. Give the formula alone."
        )
    tokens = list(_tokens(_right_hand_side(_plain(text)), variables))
    tree = _TypedParser(tokens, variables, loose=False).whole()
    loosely = _TypedParser(tokens, variables, loose=True).whole()
    return TypedFormula(tree, None if loosely == tree else loosely)


def _plain(text: str) -> str:
    text = _SUPERSCRIPT.sub(lambda m: f"^({m[0].replace('ᐟ', '/').replace('·', '.')})", text)
    text = unicodedata.normalize("NFKC", _FRACTION.sub(r"(\g<0>)", text))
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


def _tokens(text: str, variables: tuple[str, ...]) -> Iterator[Token]:
    for match in _TOKEN.finditer(text.rstrip()):
        if match["number"]:
            yield Token("number", match["number"])
        elif match["symbol"]:
            yield Token("symbol", match["symbol"].replace("**", "^"))
        elif match["word"]:
            yield from (Token("name", name) for name in _names(match["word"], variables))
        else:
            raise FormulaError(
                f"{quoted(match[0].strip())} has no meaning in a formula. Use + - * / ^ and ( )."
            )


@lru_cache(maxsize=256)
def _spellings(variables: tuple[str, ...]) -> dict[str, str]:
    """Each spelling that can mean one name only."""
    meanings: dict[str, set[str]] = {}
    for name in variables:
        forms = [""]
        for piece in name.split("_")[:4]:
            words = (piece, *_SYNONYMS.get(piece, ()))
            forms = [
                form + joint + word for form in forms for word in words for joint in ("", "_" * bool(form))
            ]
        for form in forms:
            meanings.setdefault(form, set()).add(name)
    unique = {form: min(names) for form, names in meanings.items() if len(names) == 1}
    return {**_FUNCTION_SPELLINGS, "pi": "pi", "e": "e", **unique, **{name: name for name in variables}}


def _names(word: str, variables: tuple[str, ...]) -> tuple[str, ...]:
    """The names that a word is made of: `hL` is h and L."""
    spellings = _spellings(variables)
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
    raise _unknown(word, variables)


def _unknown(word: str, variables: Collection[str]) -> FormulaError:
    return FormulaError(f"{quoted(word)} is not one of this part's names. Use: {', '.join(variables)}.")


class _TypedParser(Parser):
    def __init__(self, tokens: list[Token], names: Collection[str], *, loose: bool) -> None:
        super().__init__(tokens, names)
        self.loose = loose

    def conditional(self) -> Node:
        with self.deeper():
            return self.sum()

    def product(self) -> Node:
        tree = self.signed()
        while True:
            if self.take("/"):
                tree = Binary("/", tree, self._side_by_side() if self.loose else self.signed())
            elif self.take("*") or self._factor_follows():
                tree = Binary("*", tree, self.signed())
            else:
                return tree

    def _factor_follows(self) -> bool:
        if self.peek().kind == "number":  # `x 2` may be a lost power, and `2 3` one number
            return self.peek(-1).text == ")"
        return self.peek().kind == "name" or self.peek().text == "("

    def _side_by_side(self) -> Node:
        tree = self.signed()
        while self._factor_follows():
            tree = Binary("*", tree, self.signed())
        return tree

    def exponent(self) -> Node:
        tree = self.signed()
        top, slash, bottom, after = (self.peek(ahead) for ahead in range(-1, 3))
        is_fraction = top.kind == bottom.kind == "number" and slash.text == "/" and after.text != "^"
        if self.loose and is_fraction and float(top.text) < float(bottom.text):
            self.advance()
            return Binary("/", tree, self.atom())
        return tree

    def power(self) -> Node:
        tree = super().power()
        if tree == Name("e") and "e" not in self.names:
            raise _unknown("e", self.names)
        return tree

    def unit_after(self, digits: str) -> str:
        return ""

    def named(self, name: str) -> Node:
        if name in self.names:
            return Name(name)
        if name not in BUILTINS:
            return constant(name) or Name(name)
        with self.deeper():
            exponent = self._signed_atom() if self.take("^") else None  # sin^2(x)
            if isinstance(exponent, Unary):
                raise FormulaError(
                    f"{name}^-1 could be an inverse or a power. Write 1/{name}(x) or a{name}(x)."
                )
            call = self.call(name) if self.take("(") else Call(name, (self.power(),))
        check_builtin_call(call)
        return Binary("^", call, exponent) if exponent else call

    def _signed_atom(self) -> Node:
        return Unary("-", self.atom()) if self.take("-") else self.atom()
