"""Our own long shape: a row an answer."""

from collections.abc import Callable
from operator import itemgetter

from grader.errors import quoted
from grader.files.tables import Row, too_many_cells
from grader.intake.cells import tidy, with_unit
from grader.intake.entries import Collector, Entry
from grader.intake.model import Slot, Typed
from grader.intake.sheet import Sheet, answer, is_footnote, text
from grader.intake.wording import listing


def matches(sheet: Sheet) -> bool:
    return sheet.has("problem", "part") or any(
        sheet.has("answer", r) for r in ("problem", "part", "question")
    )


def read(sheet: Sheet, collector: Collector) -> None:
    sheet.identify()
    problem, part, question = sheet.role("problem"), sheet.role("part"), sheet.role("question")
    if problem is None and not any("." in text(row, part) for row in sheet.rows):
        problem = question
    if part is None:
        problem, part = None, problem
    given, unit = sheet.role("answer"), sheet.role("unit")
    attempt, submitted = sheet.role("attempt"), sheet.role("submitted")
    if given is None:
        raise sheet.error("No column is headed `answer`.", "Give the column of answers that heading.")

    # A class repeats each student and each part many times, so each is worked out once.
    entries: dict[object, Entry] = {}
    slots: dict[object, Slot | None] = {}
    entry_key = _picker(*sheet.identity_columns, attempt, submitted)
    slot_key = _picker(problem, part)
    rows, doubts = _with_rejoined_rows(sheet, given)
    if doubts:
        cause = f"Answers that ran over several cells go to review: line {listing(doubts)}."
        collector.warn(cause, 'Put quotes round a cell that holds the separator, as in "11,8".')
    for row in rows:
        if (key := slot_key(row.cells)) not in slots:
            slots[key] = collector.parts.of(text(row, problem), text(row, part))
        if not (slot := slots[key]):
            if row.line in doubts:  # the cell that was split may be any of them
                raise too_many_cells(
                    sheet.table, next(r for r in sheet.table.long_rows if r.line == row.line)
                )
            label = ".".join(filter(None, (text(row, problem), text(row, part))))
            if not label and (is_footnote(row) or not text(row, given)):
                collector.skip(row.line, "totals, and rows with no part and no answer")
                continue
            collector.unknown(label, row.line)
        if not (entry := entries.get(key := entry_key(row.cells))):
            entry = collector.entry(sheet.who(row), row.line, text(row, attempt), text(row, submitted))
            entries[key] = entry
        if slot:
            typed = (
                answer(row, given)
                if row.kinds
                else Typed(tidy(row.cells[given]), False, doubts.get(row.line))
            )
            collector.add(entry, slot, typed if unit is None else with_unit(typed, row.cells[unit]), row.line)


def _picker(*columns: int | None) -> Callable[[list[str]], object]:
    present = [column for column in columns if column is not None]
    return itemgetter(*present) if present else lambda _: None


def _with_rejoined_rows(sheet: Sheet, given: int) -> tuple[list[Row], dict[int, str]]:
    """Where the answer comes last, surplus cells can only be its own: it goes whole to a person."""
    table, rejoined, doubts = sheet.table, [], {}
    for row in table.long_rows:
        if given != len(table.headings) - 1 or not table.separator:
            raise too_many_cells(table, row)
        whole = table.separator.join(row.cells[given:]).rstrip(table.separator)
        rejoined.append(Row(row.line, [*row.cells[:given], whole]))
        doubts[row.line] = f"{sheet.source.at(row.line)}: The answer {quoted(whole)} ran over several cells."
    return sorted(sheet.rows + rejoined, key=itemgetter(0)) if rejoined else sheet.rows, doubts
