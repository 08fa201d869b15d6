"""Our own long shape: a row an answer."""

from collections.abc import Callable
from operator import itemgetter

from grader.errors import quoted
from grader.files.tables import Row, too_many_cells
from grader.intake.cells import typed, with_unit
from grader.intake.entries import Collector, Entry
from grader.intake.model import Slot, Typed
from grader.intake.sheet import Sheet, answer, text
from grader.intake.wording import listing


def matches(sheet: Sheet) -> bool:
    names_parts = any(sheet.has(role) for role in ("problem", "part", "question"))
    return sheet.has("problem", "part") or (names_parts and sheet.has("answer"))


def read(sheet: Sheet, collector: Collector) -> None:
    sheet.identify()
    problem, part = _naming_columns(sheet)
    given, unit = sheet.role("answer"), sheet.role("unit")
    attempt, submitted = sheet.role("attempt"), sheet.role("submitted")
    if given is None:
        raise sheet.error("No column is headed `answer`.", "Give the column of answers that heading.")
    rows, doubted = _with_rejoined_rows(sheet, given, collector)

    # A class repeats each student and each part many times, so each is worked out once.
    entries: dict[object, Entry] = {}
    slots: dict[object, Slot | None] = {}
    entry_key, slot_key = _picker(*sheet.identity_columns, attempt, submitted), _picker(problem, part)
    for row in rows:
        line, cells, kinds = row
        if (key := slot_key(cells)) not in slots:
            slots[key] = collector.parts.of(text(row, problem), text(row, part))
        if not (slot := slots[key]):
            if line in doubted:  # the cell that was split may be any of them
                raise too_many_cells(sheet.table, row)
            label = ".".join(filter(None, (text(row, problem), text(row, part))))
            if not label and not text(row, given):
                collector.skip(line, "rows with no part and no answer")
                continue
            collector.unknown(label, line)
        if not (entry := entries.get(key := entry_key(cells))):
            entry = entries[key] = collector.entry(
                sheet.who(row), line, text(row, attempt), text(row, submitted)
            )
        if slot:
            found = doubted.get(line) or (answer(row, given) if kinds else typed(cells[given]))
            collector.add(entry, slot, found if unit is None else with_unit(found, cells[unit]), line)


def _naming_columns(sheet: Sheet) -> tuple[int | None, int | None]:
    """The problem's column and the part's. One that stands alone gives `problem.part` or a number."""
    problem, part, question = sheet.role("problem"), sheet.role("part"), sheet.role("question")
    if problem is None and not any("." in text(row, part) for row in sheet.rows):
        problem = question
    return (None, problem) if part is None else (problem, part)


def _picker(*columns: int | None) -> Callable[[list[str]], object]:
    present = [column for column in columns if column is not None]
    return itemgetter(*present) if present else lambda _: None


def _with_rejoined_rows(sheet: Sheet, given: int, collector: Collector) -> tuple[list[Row], dict[int, Typed]]:
    """Where the answer comes last, surplus cells can only be its own: it goes whole to a person."""
    table, rejoined, doubted = sheet.table, [], {}
    for row in table.long_rows:
        if given != len(table.headings) - 1 or not table.separator:
            raise too_many_cells(table, row)
        whole = table.separator.join(row.cells[given:]).rstrip(table.separator)
        rejoined.append(Row(row.line, [*row.cells[:given], whole]))
        doubt = f"{sheet.source.at(row.line)}: The answer {quoted(whole)} ran over several cells."
        doubted[row.line] = typed(whole)._replace(doubt=doubt)
    if not rejoined:
        return sheet.rows, doubted
    cause = f"Answers that ran over several cells go to review: line {listing(doubted)}."
    collector.warn(cause, 'Put quotes round a cell that holds the separator, as in "11,8".')
    return sorted(sheet.rows + rejoined, key=itemgetter(0)), doubted
