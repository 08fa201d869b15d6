"""A grid is rows of cells, before any of them is known to be the headings."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from grader.errors import GraderError
from grader.limits import TABLE_CELLS

# What a spreadsheet made of a cell. A number has lost its leading and trailing zeros, a date may have
# been typed as `1/2`, and an error is a formula without a value.
CellKind = Literal["number", "date", "error"]


class Row(NamedTuple):
    line: int  # where the row starts; in a spreadsheet, its number
    cells: list[str]
    kinds: Mapping[int, CellKind] | None = None  # by column, for a spreadsheet's cells that are not text
    rounded: Mapping[int, str] | None = None  # by column, the number shown where a format hides digits


def check_cell_count(count: int, name: str) -> None:
    if count > TABLE_CELLS:
        cause = f"The table spans more than the limit of {TABLE_CELLS:,} cells."
        raise GraderError(cause, "Delete any stray cells far from the data, or split it.", file=name)
