"""CSV and its kin, as rows of cells."""

import csv
import io
import re
from collections.abc import Iterable
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING

from grader.errors import GraderError
from grader.files.grid import Row, check_cell_count
from grader.limits import FILE_BYTES

if TYPE_CHECKING:
    from _csv import Reader

SEPARATORS = ",;\t|"
_DECLARATION = re.compile(r'"?sep=([^\w\r\n"])"?[,;\t ]*(?=[\r\n]|$)', re.IGNORECASE)
_SAMPLE_CHARACTERS = 500_000
_new_row = partial(tuple.__new__, Row)  # half the time of `Row(...)`


def declared_separator(text: str) -> tuple[str | None, str]:
    """The separator that a `sep=` line names, and the text with that line emptied."""
    declaration = _DECLARATION.match(text)
    return (declaration[1], text[declaration.end() :]) if declaration else (None, text)


def first_rows(text: str, separator: str, count: int) -> list[Row]:
    """A look at the top of the text, which forgives bad quoting: the separator may be the wrong one."""
    reader = _reader(io.StringIO(text[:_SAMPLE_CHARACTERS], newline=""), separator)
    return list(islice((Row(0, cells) for cells in reader if "".join(cells).strip()), count))


def all_rows(text: str, separator: str, name: str) -> list[Row]:
    """Every row that holds something."""
    check_cell_count(text.count(separator) + max(text.count("\n"), text.count("\r")), name)
    lines = io.StringIO(text, newline="").readlines()
    reader, rows, done = _reader(lines, separator), [], 0
    for cells in reader:
        first, done = done + 1, reader.line_num
        if cells and (cells[0].strip() or "".join(cells).strip()):
            rows.append(_new_row((first, cells, None)))
            if done > first or done == len(lines):
                _check_quotes(lines[first - 1 : done], rows[-1], separator, name)
    return rows


def _reader(lines: Iterable[str], separator: str, *, strict: bool = False) -> "Reader":
    csv.field_size_limit(FILE_BYTES)
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def _check_quotes(lines: list[str], row: Row, separator: str, name: str) -> None:
    """Refuse a quote that was left open, and so took in the lines after it."""
    mark = re.escape(separator)
    padding = re.compile(f'" +(?={mark}|[\r\n]|$)')
    try:
        tidy = (padding.sub('"', line) for line in lines)
        list(_reader(tidy, separator, strict=True))
    except csv.Error as error:
        closed = len(lines) == 1 and "end of data" not in str(error)
    else:
        # A later stray quote can close it. Then each line is a whole row by itself.
        gaps = {len(re.findall(f"{mark}(?! )", line)) for line in lines if line.strip()}
        closed = len(lines) == 1 or len(row.cells) < 3 or gaps != {len(row.cells) - 1}
    if not closed:
        cure = 'Close it, and write a quote inside a quoted cell twice: "a 2"" pipe".'
        raise GraderError("A quote is opened in this row and not closed.", cure, file=name, line=row.line)
