"""The layouts of tables of answers, and telling them apart."""

from grader.errors import quoted
from grader.files.tables import Table, too_many_cells
from grader.intake.entries import Collector, Haul
from grader.intake.layouts import blackboard, brightspace, canvas, forms, long, moodle, wide
from grader.intake.parts import Parts
from grader.intake.sheet import Sheet
from grader.intake.wording import listing, quoted_listing

_LMS_LAYOUTS = (canvas, moodle, blackboard, brightspace, forms)


def read_answer_table(table: Table, parts: Parts, unit: str = "line") -> Haul:
    sheet, collector = Sheet(table, parts.is_question), Collector(table.name, parts, unit)
    sheet.source = collector.source
    lms = next((layout for layout in _LMS_LAYOUTS if layout.matches(sheet)), None)
    layout = lms or (long if long.matches(sheet) else wide)
    if table.long_rows and layout is not long:
        raise too_many_cells(table, table.long_rows[0])
    layout.read(sheet, collector)
    for row in table.titles:
        collector.skip(row.line, "what stands above the headings")
    for line in sheet.aside_lines:
        collector.skip(line, "totals, notes and repeated headings")
    if unused := [sheet.headings[column] or f"column {column + 1}" for column in sheet.unused()]:
        if lms:
            collector.warn(
                f"The LMS's own columns were not used: {listing((quoted(h, 24) for h in unused), shown=3)}."
            )
        else:
            collector.warn(f"These columns were not used: {quoted_listing(unused)}.")
    if table.short_lines:
        lines = listing(table.short_lines)
        collector.warn(f"Rows that end early were read as blank from there on: line {lines}.")
    return collector.finish()
