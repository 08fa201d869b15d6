"""Our own wide shape, and any other table with a row a student and a column a question."""

from collections.abc import Callable

from grader.files.tables import Row
from grader.intake.entries import Collector, NothingMatched
from grader.intake.headings import ABOUT_THE_STUDENT
from grader.intake.layouts.column_units import ColumnUnits
from grader.intake.model import Typed
from grader.intake.parts import question_number
from grader.intake.questions import Question, Reply, collect
from grader.intake.sheet import Sheet, answer, text
from grader.intake.wording import quoted_listing

_GRADEBOOK_KEYS = {"sisloginid", "lastdownloadedfromthiscourse", "lastaccess", "endoflineindicator"}
_GRADEBOOK_KEYS |= {"gradecanbechanged"}
_OUR_GRADES_KEYS = {"points", "maxpoints", "pending"}
_NOT_QUESTIONS = (*ABOUT_THE_STUDENT, "attempt", "submitted", "remark")


def read(sheet: Sheet, collector: Collector) -> None:
    if sheet.first.keys() >= _OUR_GRADES_KEYS:
        cause = "This is a table of marks, not a file of answers."
        raise NothingMatched(cause, "Give the file that was graded.", file=sheet.table.name)
    sheet.identify()
    columns = [c for c in sheet.unused() if sheet.headings[c] and sheet.roles[c][0] not in _NOT_QUESTIONS]
    units = ColumnUnits(sheet, columns, collector.parts)
    columns = units.answer_columns
    positions = _positions(sheet, [sheet.headings[column] for column in columns], collector)
    read_columns(
        sheet, collector, dict(zip(columns, positions, strict=True)), units.answer if units.any else answer
    )


def _positions(sheet: Sheet, headings: list[str], collector: Collector) -> list[str]:
    """Each column's question number; empty where the numbers in `columns` are meant for some other file."""
    parts = collector.parts
    if any(map(question_number, headings)):
        return list(map(question_number, headings))
    if any(map(parts.tagged_in, headings)):
        return [""] * len(headings)
    if sheet.first.keys() & _GRADEBOOK_KEYS and not any(map(parts.named, headings)):
        cause = "This is a gradebook, not a file of answers."
        raise NothingMatched(cause, "Give it with `--roster`.", file=sheet.table.name)
    # Any table has a first column. It is question 1 only in a list of students with just the right width.
    last = max((int(key) for key in map(str, parts.expected.columns) if key.isdecimal()), default=0)
    if not sheet.aliases or last != len(headings):
        return [""] * len(headings)
    if headings and not any(map(parts.named, headings)):
        collector.warn(f"Its columns were taken as questions 1, 2, ...: {quoted_listing(headings)}.")
    return [str(number) for number in range(1, last + 1)]


def read_columns(
    sheet: Sheet, collector: Collector, positions: dict[int, str], given: Callable[[Row, int], Typed] = answer
) -> None:
    """Read these columns as questions, each with its number."""
    if not positions:
        raise NothingMatched(
            "It has no column of answers.", "Head each as `problem.part`.", file=sheet.table.name
        )
    sheet.use(positions)
    attempt, submitted = sheet.role("attempt"), sheet.role("submitted")
    questions = {column: Question(number, (sheet.headings[column],)) for column, number in positions.items()}
    replies = []
    for row in sheet.rows:
        entry = collector.entry(sheet.who(row), row.line, text(row, attempt), text(row, submitted))
        replies += [Reply(entry, row.line, question, given(row, c)) for c, question in questions.items()]
    collect(replies, collector, sheet.table.heading_line)
