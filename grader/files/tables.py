"""This module reads a table with headings from CSV or a spreadsheet, however it was saved."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from statistics import mode
from typing import NamedTuple

from grader.errors import GraderError, message, quoted
from grader.files.delimited import SEPARATORS, all_rows, declared_separator, first_rows
from grader.files.grid import Row, check_cell_count
from grader.files.spreadsheets import is_spreadsheet, read_sheets
from grader.files.text import decode, read_bytes, unfenced

__all__ = ["Row", "Table", "parse_table", "parse_tables", "read_table", "too_many_cells"]

IsHeading = Callable[[str], bool]
_ROWS_SEARCHED = 30  # for the headings
_COLUMNS_SEARCHED = 200
_WHOLE_NUMBER = re.compile(r"[-+−]?(?:0|[1-9]\d*)")


@dataclass
class Table:
    name: str
    headings: list[str]  # trimmed; empty for a column that has cells and no heading
    rows: list[Row]  # each as wide as the headings, with cells as they were written; none is empty
    heading_line: int
    separator: str | None = None  # None for a spreadsheet
    titles: list[Row] = field(default_factory=list)  # what stands above the headings
    short_lines: list[int] = field(default_factory=list)  # rows that were padded with empty cells
    long_rows: list[Row] = field(default_factory=list)  # rows with too many cells; `read_table` allows none
    warnings: list[str] = field(default_factory=list)  # sheets that were not read


def read_table(path: Path, encoding: str | None = None, *, is_heading: IsHeading) -> Table:
    """Read a file's table. Its headings are the row near the top where `is_heading` knows most cells."""
    return parse_table(read_bytes(path), str(path), encoding, is_heading=is_heading)


def parse_table(data: bytes, name: str, encoding: str | None = None, *, is_heading: IsHeading) -> Table:
    """Read the one table of a file. Of a workbook, that is the sheet with the most known headings."""
    tables = parse_tables(data, name, encoding, is_heading=is_heading)
    known = [_count_known(table.headings, is_heading) for table in tables]
    if max(known) and known.count(max(known)) > 1:
        cause = "Several of its sheets could be the table."
        raise GraderError(cause, "Put all the rows on one sheet, or save that one as CSV.", file=name)
    table = tables.pop(known.index(max(known)))
    if table.long_rows:
        raise too_many_cells(table, table.long_rows[0])
    table.warnings = [message("This sheet was not read.", file=other.name) for other in tables]
    return table


def parse_tables(
    data: bytes, name: str, encoding: str | None = None, *, is_heading: IsHeading
) -> list[Table]:
    """Give a table for each sheet, and at least one. The caller must deal with `long_rows`."""
    if is_spreadsheet(data, name):
        sheets, separator = read_sheets(data, name), None
    else:
        separator, text = declared_separator(unfenced(decode(data, name, encoding)))
        separator = separator or _guess_separator(text, is_heading)
        sheets = {"": all_rows(text, separator, name)}
    if not any(sheets.values()):
        raise GraderError("The file is empty.", "Check that it is the right one, and was saved.", file=name)
    return [
        _table(f"{name}, sheet {quoted(title)}" if len(sheets) > 1 else name, rows, separator, is_heading)
        for title, rows in sheets.items()
    ]


def too_many_cells(table: Table, row: Row) -> GraderError:
    cells = quoted((table.separator or " | ").join(row.cells), 100)
    cause = f"The row has more cells than there are headings: {cells}."
    cure = f'Put quotes round a cell that holds the separator, as in "11{table.separator or ","}8".'
    return GraderError(cause, cure, file=table.name, line=row.line)


def _count_known(cells: list[str], is_heading: IsHeading) -> int:
    return sum(1 for cell in _filled(cells)[:_COLUMNS_SEARCHED] if is_heading(cell))


def _filled(cells: list[str]) -> list[str]:
    return [cell.strip() for cell in cells if cell.strip()]


class _Fitness(NamedTuple):
    """This says how much a row looks like the headings. Of two rows, the greater is likelier."""

    known: int = 0  # cells that are headings we know
    filled: int = 0


def _fitness(row: Row, is_heading: IsHeading) -> _Fitness:
    return _Fitness(_count_known(row.cells, is_heading), len(_filled(row.cells)))


def _guess_separator(text: str, is_heading: IsHeading) -> str:
    """Choose the separator that gives the likeliest row of headings."""

    def fitness_with(separator: str) -> _Fitness:
        rows = first_rows(text, separator, _ROWS_SEARCHED)
        return _fitness(rows[_find_headings(rows, is_heading)], is_heading) if rows else _Fitness()

    candidates = [separator for separator in SEPARATORS if separator in text]
    return max(candidates, key=fitness_with, default=",")


def _find_headings(rows: list[Row], is_heading: IsHeading) -> int:
    """Give the index of the likeliest row. If no heading is known, it is the first with several cells."""
    fitness = [_fitness(row, is_heading) for row in rows[:_ROWS_SEARCHED]]
    best = max(fitness)
    if best.known:
        return fitness.index(best)
    return next((index for index, each in enumerate(fitness) if each.filled > 1), 0)


def _table(name: str, rows: list[Row], separator: str | None, is_heading: IsHeading) -> Table:
    at = _find_headings(rows, is_heading)
    headings, body = [cell.strip() for cell in rows[at].cells], rows[at + 1 :]
    check_cell_count(len(headings) * len(body), name)
    table = Table(name, headings, [], rows[at].line, separator, titles=rows[:at])
    widths = {len(row.cells) for row in body}
    if headings[-1] and widths == {len(headings)}:
        table.rows = body
    else:
        _add_ragged_rows(table, body)
    _drop_empty_columns(table)
    return table


def _add_ragged_rows(table: Table, body: list[Row]) -> None:
    """Make each row as wide as the headings, and set apart those that have too many cells."""
    width = len(table.headings)
    named_width = max(column for column, heading in enumerate(table.headings, 1) if heading)
    usual_width = mode(len(row.cells) for row in body) if len(body) > 1 else width
    for row in body:
        if _spills(row.cells, width, named_width, usual_width):
            table.long_rows.append(row)
            continue
        if len(row.cells) < named_width:
            table.short_lines.append(row.line)
        table.rows.append(row._replace(cells=(row.cells + [""] * width)[:width]))


def _spills(cells: list[str], width: int, named_width: int, usual_width: int) -> bool:
    """Tell whether a cell was split in two. The cell that this pushes off the end may be an empty one."""
    if "".join(cells[width:]).strip():
        return True
    if len(cells) > max(width, usual_width):
        return any(_is_split_number(left, right) for left, right in pairwise(cells[1:]))  # the first is an id
    return len(cells) > named_width and _is_split_number(cells[named_width - 1], cells[named_width])


def _is_split_number(left: str, right: str) -> bool:
    return right[:1].isdigit() and bool(_WHOLE_NUMBER.fullmatch(left.strip()))


def _drop_empty_columns(table: Table) -> None:
    kept = [
        column
        for column, heading in enumerate(table.headings)
        if heading or any(row.cells[column].strip() for row in table.rows)
    ]
    if len(kept) == len(table.headings):
        return
    dropped = set(range(kept[-1])).difference(kept)
    table.headings = [table.headings[column] for column in kept]
    table.long_rows = [
        Row(row.line, [cell for c, cell in enumerate(row.cells) if cell.strip() or c not in dropped])
        for row in table.long_rows
    ]
    table.rows = [_with_columns(row, kept) for row in table.rows]


def _with_columns(row: Row, columns: list[int]) -> Row:
    cells = [row.cells[column] for column in columns]
    if not row.kinds:
        return row._replace(cells=cells)
    kinds = {new: row.kinds[old] for new, old in enumerate(columns) if old in row.kinds}
    rounded = {new: row.rounded[old] for new, old in enumerate(columns) if row.rounded and old in row.rounded}
    return Row(row.line, cells, kinds, rounded)
