"""A `select` part asks for every option that applies."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field

from grader import limits
from grader.documents.fields import Scalar, one_or_more
from grader.formula import Values
from grader.judging import wording
from grader.judging.context import Context
from grader.judging.judgement import Judgement
from grader.judging.keys import Key
from grader.judging.rules import Rules
from grader.kinds.options import Options, OptionTexts, refuse_repeated_options, without_preamble
from grader.kinds.part import AnswerForm, Fault, Kind, Part, Preview
from grader.kinds.source import PartEntry, PartSource
from grader.results.notes import Note
from grader.results.record import PartInfo
from grader.units import DecimalMark, Unreadable

Ticked = frozenset[str]  # options, as the author wrote them

_RULE = "each right option earns a share, and each wrong one takes a share away"
_NOT_THE_SET = "These are not exactly the options that apply. Decide on each one by itself."
_PARTLY_RIGHT = "This is partly right. Decide on each option by itself, and give every one that applies."
_SEPARATOR = re.compile(r"((?:[,;/|&+\n]|\band\b)(?:[\s,;&]|\band\b)*)", re.IGNORECASE)
_BULLET = re.compile(r"^(?:both|only|[-•*])\s+|\s+only\.?$", re.IGNORECASE)
_LETTER_MARKS = re.compile(r"[\s()\[\].]")


class SelectEntry(PartEntry):
    kind: Literal["select"]
    options: OptionTexts
    answer: Annotated[list[Scalar], Field(min_length=1), one_or_more(Scalar)]


class SelectPart(Part[SelectEntry, Ticked]):
    def __init__(self, source: PartSource, entry: SelectEntry) -> None:
        super().__init__(source, entry)
        refuse_repeated_options(source, entry.options)
        self._options = Options(entry.options)
        self._right = frozenset(self._options.stated(source, answer) for answer in entry.answer)
        if len(self._right) < len(entry.answer):
            raise source.error("answer", "An option is named twice.", "Remove one.")

    def key(self, rules: Rules, values: Values) -> Key:
        return Key(self._shown(self._right))

    def read(self, text: str, rules: Rules) -> Ticked:
        longest = limits.ANSWER_CHARACTERS + sum(map(len, self.entry.options))  # an LMS writes out each text
        if len(text) > longest:
            raise Unreadable(wording.too_long(longest))
        reader = _ListReader(self._options, rules.decimal)
        readings = reader.readings(text.strip()) or reader.readings(_unwrapped(text))
        if len(readings) != 1:
            last = max(self._options.by_letter)
            raise Unreadable(f"This is no list of the options. Give letters from A to {last}, such as A, B.")
        return readings.pop()

    def preview(self, content: Ticked) -> Preview:
        return Preview(self._shown(content))

    def judge(self, content: Ticked, context: Context) -> Judgement:
        credit, shown = context.rules.credit, self._shown(content)
        if content == self._right:
            return Judgement("correct", credit.correct, shown)
        wrong_options = len(self.entry.options) - len(self._right)
        share = len(content & self._right) / len(self._right)
        if wrong_options:
            share -= len(content - self._right) / wrong_options
        earned = max(share * credit.correct, credit.wrong_value)
        note = Note(_PARTLY_RIGHT if share > 0 else _NOT_THE_SET)
        return Judgement("wrong_value", earned, shown, (note,), is_partly_right=share > 0)

    def describe(self, rules: Rules, points: float) -> PartInfo:
        return replace(super().describe(rules, points), options=self._options.shown, rules=_RULE)

    def picks(self, rules: Rules) -> tuple[str, ...]:
        return self._options.picks(rules.decimal)

    def faults(self, context: Context) -> Iterator[Fault]:
        yield from self._options.letter_faults()

    def _shown(self, ticked: Ticked) -> str:
        return "; ".join(self._options.lettered(option) for option in self.entry.options if option in ticked)


def _unwrapped(text: str) -> str:
    """Drop a lead-in, and the brackets of a list that a program wrote."""
    bare = without_preamble(text.strip())
    return bare[1:-1] if bare[:1] + bare[-1:] in ("[]", "()", "{}") else bare


class _ListReader:
    """Cuts a text into options. An option's own text may hold a comma or an "and"."""

    def __init__(self, options: Options, decimal: DecimalMark | None) -> None:
        self._options, self._decimal = options, decimal
        self._lengths = {text: len(_SEPARATOR.findall(text)) + 1 for text in options.texts}  # in pieces

    def readings(self, text: str) -> set[Ticked]:
        """Give what the text means when it is cut into the fewest items. Two readings are a doubt."""
        cuts = _SEPARATOR.split(text.rstrip(",; "))  # pieces and separators by turns
        count, longest = len(cuts) // 2 + 1, max(self._lengths.values())
        # For each number of pieces from the start: the fewest items that they make, and the readings.
        best: dict[int, tuple[int, set[Ticked]]] = {0: (0, {frozenset()})}
        for end in range(1, count + 1):
            ways = [
                (best[start][0] + 1, earlier | item)
                for start in range(max(0, end - longest), end)
                if start in best and (item := self._item("".join(cuts[2 * start : 2 * end - 1]), end - start))
                for earlier in best[start][1]
            ]
            if ways:
                fewest = min(items for items, _ in ways)
                readings = {ticked for items, ticked in ways if items == fewest}
                best[end] = fewest, set(list(readings)[:2])  # two are enough to show a doubt
        return best[count][1] if count in best else set()

    def _item(self, text: str, pieces: int) -> Ticked | None:
        """Read one option, or several letters or one-word options with only spaces between them."""
        text = text.strip()
        bare = _BULLET.sub("", text)
        if option := self._option(text) or self._option(bare) or self._option(bare.strip("\"'")):
            return frozenset([option]) if pieces <= self._lengths[option] else None
        if pieces > 1:
            return None
        letters = _LETTER_MARKS.sub("", bare).upper()
        if len(set(letters)) == len(letters) and set(letters) <= self._options.by_letter.keys():
            words = list(letters)
        else:
            words = bare.split()
            if any(len(_LETTER_MARKS.sub("", word)) < 2 for word in words):  # "A) convection" may be a slip
                return None
        found = [self._option(word) for word in words]
        return frozenset(filter(None, found)) if all(found) else None

    def _option(self, text: str) -> str | None:
        try:
            return self._options.read(text, self._decimal)
        except Unreadable:
            return None


KIND = Kind(SelectEntry, SelectPart, AnswerForm("all that apply", "Give all that apply", "ticks"))
