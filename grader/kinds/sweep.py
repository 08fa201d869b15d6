"""A `table` part asks for one amount at each of several values of an input, which it sweeps."""

from dataclasses import replace
from typing import Annotated, Literal

from pydantic import Field

from grader.chain.variant import Variant
from grader.documents.fields import AmountField, Identifier
from grader.errors import quoted, suggest
from grader.judging.context import Context, Goal
from grader.judging.judgement import Judgement
from grader.judging.rules import Rules
from grader.kinds.amount import AmountPart
from grader.kinds.part import AnswerForm, CurvePoints, Kind, SweepRow
from grader.kinds.source import AmountKeys, PartEntry, PartSource
from grader.results.record import PartInfo, RowInfo
from grader.units import Reading

_CURVE_STRETCHES = 40


class TableEntry(AmountKeys, PartEntry):
    kind: Literal["table"]
    sweep: Identifier
    at: Annotated[list[AmountField], Field(min_length=1, max_length=200)]


class TablePart(AmountPart[TableEntry]):
    marked_last = True

    def __init__(self, source: PartSource, entry: TableEntry) -> None:
        super().__init__(source, entry)
        measure = self.measure = source.measure(entry, source.unit(entry))
        if entry.sweep not in source.inputs:
            cause = f"{quoted(entry.sweep)} is not an input."
            raise source.error("sweep", cause, suggest(entry.sweep, source.inputs))
        for index, amount in enumerate(entry.at):
            with source.at("at", index):
                source.inputs[entry.sweep].accept(amount)
        self.rows = tuple(SweepRow(f"{self.name}[{n}]", entry.sweep, at) for n, at in enumerate(entry.at, 1))
        # The rows change an input, so an answer that rests on its usual value says nothing about them.
        stale = source.chain.following([entry.sweep])
        self.goal = Goal(self.name, measure.step, measure.needs, ignores=stale | {measure.step})

    def judge(self, content: Reading, context: Context) -> Judgement:
        judgement = super().judge(content, context)
        judgement.carried = None  # no later part is worked on one row's numbers
        return judgement

    def describe(self, rules: Rules, points: float) -> PartInfo:
        unit = self.entry.at[0].unit
        rows = tuple(
            RowInfo(row.name, row.at.shown, float(f"{unit.from_si(row.at.si, absolute=True):.10g}"))
            for row in self.rows
        )
        info = super().describe(rules, points)
        return replace(info, sweep=self.entry.sweep, sweep_unit=unit.shown, rows=rows)

    def curve(self, variant: Variant) -> CurvePoints:
        chain, unit = variant.calculation.chain.leading_to(self.goal.needs), self.entry.at[0].unit
        asked = [amount.si for amount in self.entry.at]
        low, high = min(asked), max(asked)
        between = (low + (high - low) * index / _CURVE_STRETCHES for index in range(1, _CURVE_STRETCHES))
        points = []
        for swept in sorted({*asked, *between}):
            values = chain.run(variant.inputs | {self.entry.sweep: swept}).values
            if (value := self.measure.value_in(values)) is not None:
                x, y = unit.from_si(swept, absolute=True), self.measure.from_si(value)
                points.append((float(f"{x:.6g}"), float(f"{y:.6g}")))
        return tuple(points)


KIND = Kind(TableEntry, TablePart, AnswerForm("table"))
