"""CSV and its kin, as rows of cells."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from grader.errors import GraderError
from grader.files.grid import Row, check_cell_count
from grader.limits import FILE_BYTES

SEPARATORS = ",;\t|"
_DECLARATION = re.compile(r'"?sep=([^\w\r\n"])"?[,;\t ]*(?=[\r\n]|$)', re.IGNORECASE)
_SAMPLE_CHARACTERS = 500_000


def declared_separator(text: str) -> tuple[str | None, str]:
    """The separator that a `sep=` line names, and the text with that line emptied."""
    declaration = _DECLARATION.match(text)
    return (declaration[1], text[declaration.end() :]) if declaration else (None, text)


def first_rows(text: str, separator: str, count: int) -> list[Row]:
    """A look at the top of the text, which forgives bad quoting: the separator may be the wrong one."""
    lines = io.StringIO(text[:_SAMPLE_CHARACTERS], newline="").readlines()
    return [row for row, _ in islice(_records(lines, separator), count)]


def all_rows(text: str, separator: str, name: str) -> list[Row]:
    """Every row that holds something."""
    check_cell_count(text.count(separator) + max(text.count("\n"), text.count("\r")), name)
    lines = io.StringIO(text, newline="").readlines()
    rows = []
    for row, last_line in _records(lines, separator):
        if last_line > row.line or last_line == len(lines):
            _check_quotes(lines[row.line - 1 : last_line], row, separator, name)
        rows.append(row)
    return rows


def _records(lines: list[str], separator: str) -> Iterator[tuple[Row, int]]:
    csv.field_size_limit(FILE_BYTES)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    last_line = 0
    for cells in reader:
        first_line, last_line = last_line + 1, reader.line_num
        if cells and (cells[0].strip() or "".join(cells).strip()):
            yield Row(first_line, cells), last_line


def _check_quotes(lines: list[str], row: Row, separator: str, name: str) -> None:
    """Refuse a quote that was left open, and so took in the lines after it."""
    mark = re.escape(separator)
    padding = re.compile(f'" +(?={mark}|[\r\n]|$)')
    try:
        tidy = (padding.sub('"', line) for line in lines)
        list(csv.reader(tidy, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error as error:
        closed = len(lines) == 1 and "end of data" not in str(error)
    else:
        # A later stray quote can close it. Then each line is a whole row by itself.
        gaps = {len(re.findall(f"{mark}(?! )", line)) for line in lines if line.strip()}
        closed = len(lines) == 1 or len(row.cells) < 3 or gaps != {len(row.cells) - 1}
    if not closed:
        cure = 'Close it, and write a quote inside a quoted cell twice: "a 2"" pipe".'
        raise GraderError("A quote is opened in this row and not closed.", cure, file=name, line=row.line)
