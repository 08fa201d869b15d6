"""Our own wide shape, and any other table with a row a student and a column a question."""

from grader.intake.entries import Collector, NothingMatched
from grader.intake.headings import ABOUT_THE_STUDENT
from grader.intake.parts import question_number
from grader.intake.questions import Question, Reply, collect
from grader.intake.sheet import Sheet, answer, text
from grader.intake.wording import quoted_listing

_GRADEBOOK_KEYS = {"sisloginid", "lastdownloadedfromthiscourse", "lastaccess", "endoflineindicator"}
_NOT_QUESTIONS = (*ABOUT_THE_STUDENT, "attempt", "submitted", "remark")


def read(sheet: Sheet, collector: Collector) -> None:
    sheet.identify()
    parts = collector.parts
    columns = [c for c in sheet.unused() if sheet.headings[c] and sheet.roles[c][0] not in _NOT_QUESTIONS]
    headings = [sheet.headings[column] for column in columns]
    if any(map(question_number, headings)):
        positions = list(map(question_number, headings))
    elif any(map(parts.tagged_in, headings)):
        positions = [""] * len(columns)  # the numbers in `columns` are meant for some other file
    elif sheet.first.keys() & _GRADEBOOK_KEYS and not any(map(parts.named, headings)):
        cause = "This is a gradebook, not a file of answers."
        raise NothingMatched(cause, "Give it with `--roster`.", file=sheet.table.name)
    else:
        positions = [str(number) for number in range(1, len(columns) + 1)]
        if headings and not any(map(parts.named, headings)):
            collector.warn(f"Its columns were taken as questions 1, 2, ...: {quoted_listing(headings)}.")
    read_columns(sheet, collector, dict(zip(columns, positions, strict=True)))


def read_columns(sheet: Sheet, collector: Collector, positions: dict[int, str]) -> None:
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
        replies += [Reply(entry, row.line, question, answer(row, c)) for c, question in questions.items()]
    collect(replies, collector, sheet.table.heading_line)
