"""The course's own export: its headings, and each student's row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.errors import GraderError
from grader.files.tables import read_table
from grader.intake import Student, read_roster
from grader.intake.cells import identifier
from grader.intake.headings import IDENTITY_ROLES, role

Cells = Sequence[str]


@dataclass
class Gradebook:
    name: str
    headings: list[str]
    students: list[Student]
    cells: dict[str, Cells]  # by the student's id
    points_possible: Cells | None  # Canvas's row of that name

    def index(self, heading: str) -> int | None:
        wanted = heading.casefold()
        return next((index for index, text in enumerate(self.headings) if text.casefold() == wanted), None)

    def not_from(self, lms: str, source: str) -> GraderError:
        cause = f"This is not a file from {lms} with columns for grades."
        return GraderError(cause, f"Get it from {source}, in English; or change --to.", file=self.name)


def read_gradebook(path: Path, encoding: str | None = None) -> Gradebook:
    """Who the students are is read exactly as a roster is."""
    students = read_roster(path, encoding)
    table = read_table(path, encoding, is_heading=lambda heading: role(heading) in IDENTITY_ROLES)
    possible = next((row.cells for row in table.rows if row.cells[0].strip() == "Points Possible"), None)
    rows = (row.cells for row in table.rows if row.cells is not possible)
    cells = {student.id: _next_row_of(student, rows, table.name) for student in students}
    if len(cells) < len(students):
        raise GraderError("Two rows have the same id.", "Export it again with every id column.", file=path)
    return Gradebook(table.name, table.headings, students, cells, possible)


def _next_row_of(student: Student, rows: Iterator[Cells], name: str) -> Cells:
    """A roster keeps the file's order, and skips only rows that are nobody's."""
    wanted = set(map(_bare, student.aliases.values()))
    for cells in rows:
        if wanted <= set(map(_bare, cells)):
            return cells
    raise GraderError("Its rows cannot be matched with its students.", "Export it again.", file=name)


def _bare(cell: str) -> str:
    """Without Brightspace's `#` or Moodle's `Participant`."""
    return identifier(cell.strip().removeprefix("#")).rpartition(" ")[2]
