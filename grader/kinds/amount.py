"""The base of the kinds whose answers are numbers with a unit."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from grader.chain.variant import Variant
from grader.formula import Values
from grader.judging.bands import GivenNumber, describe_figures
from grader.judging.context import Context
from grader.judging.judgement import Judgement
from grader.judging.keys import Key, amount_key
from grader.judging.measure import Measure
from grader.judging.numbers import dimension_fault, judge_number, settle_comma, two_readings
from grader.judging.printed import Printed, amount_disagreement
from grader.judging.rules import Rules
from grader.kinds.part import Entry, Part, Preview
from grader.kinds.source import PartSource
from grader.results.record import PartInfo
from grader.units import AskedFor, Reading, Unit, read_number
from grader.units.remarks import naming_formula


class AmountPart(Part[Entry, Reading]):
    measure: Measure

    def __init__(self, source: PartSource, entry: Entry) -> None:
        super().__init__(source, entry)
        self._variables = frozenset(source.scope.quantities)

    @cached_property
    def _asked_for(self) -> AskedFor:
        measure = self.measure
        names, formula = (self.name, measure.step), naming_formula(self.entry.ask)
        return AskedFor(names, measure.unit, measure.absolute, self._variables, formula)

    def key(self, rules: Rules, values: Values) -> Key | None:
        reference = self.measure.reference(values)
        return amount_key(reference, self.measure, rules) if reference else None

    def read(self, text: str, rules: Rules) -> Reading:
        return read_number(text, self.measure.unit.dimension, rules.decimal, self._asked_for)

    def preview(self, content: Reading) -> Preview:
        return preview_number(content, self.measure.unit)

    def judge(self, content: Reading, context: Context) -> Judgement:
        return judge_number(content, self.measure, self.goal, context)

    def describe(self, rules: Rules, points: float) -> PartInfo:
        info = super().describe(rules, points)
        return replace(info, unit=self.measure.unit.shown, rules=_describe_rules(rules, self.measure))

    def passes_for(self, mistaken: Values, accepted: Values, rules: Rules) -> bool:
        value = self.measure.value_in(mistaken)
        if value is None:
            return False
        reading = Reading(self.measure.from_si(value), None, None, "")
        return GivenNumber(reading, self.measure.unit, self.measure, rules).matches(accepted)

    def disagreement(self, printed: Printed, variant: Variant) -> str | None:
        return amount_disagreement(printed, self.measure, variant)


def preview_number(reading: Reading, unit: Unit) -> Preview:
    if obstacle := dimension_fault(reading, unit):
        return Preview(reading.shown, obstacle)
    if doubt := two_readings(reading):
        return Preview(reading.shown, doubt, doubtful=True)
    return Preview(reading.shown)


def judge_either_reading(reading: Reading, judge: Callable[[Reading], Judgement], key: float) -> Judgement:
    """Judge a number. If it is wrong and has a second reading, as 4,178 has, try that one too."""
    first = judge(reading)
    if first.verdict != "wrong_value" or not reading.if_decimal_comma:
        return first
    return settle_comma(reading, first, judge(reading.if_decimal_comma), key)


def _describe_rules(rules: Rules, measure: Measure) -> str:
    percent, amount, widths = rules.tolerance.percent, rules.tolerance.amount, []
    if percent is not None:
        widths.append(f"{percent:g}% of the temperature difference" if measure.origin else f"{percent:g}%")
    if amount:
        widths.append(amount.shown if amount.unit_text else f"{amount.shown} {measure.unit.shown}".rstrip())
    pieces = (
        f"within {' or '.join(widths)}" if widths else f"right to {rules.sigfigs.min} figures",
        describe_figures(rules.sigfigs),
        "either sign" if rules.either_sign else "",
        "unit optional" if measure.unit.shown and not rules.unit_required else "",
    )
    return ", ".join(piece for piece in pieces if piece)
