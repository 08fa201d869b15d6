"""Brightspace: a quiz's Attempt Details, with a row for each blank or option."""

from collections import defaultdict
from functools import cache

from grader.errors import quoted
from grader.files.tables import Row
from grader.intake.entries import Collector, Entry
from grader.intake.headings import key
from grader.intake.markup import html_text
from grader.intake.model import Typed
from grader.intake.questions import Question, Reply, collect
from grader.intake.sheet import Sheet, answer, text

_TYPED_IN_MATCH = ("FIB", "SA", "MSA")
_TYPED_IN_ANSWER = ("WR", "LA")
_OPTIONS = ("MC", "T/F", "M-S")
_NEEDED = {key(heading): heading for heading in ("Q #", "Q Type", "Q Text", "Answer", "Answer Match")}


def matches(sheet: Sheet) -> bool:
    return len(sheet.first.keys() & _NEEDED.keys()) > 3


def read(sheet: Sheet, collector: Collector) -> None:
    if missing := [heading for needed, heading in _NEEDED.items() if needed not in sheet.first]:
        raise sheet.error(f"The column {quoted(missing[0])} is missing.", "Download the file again.")
    sheet.identify()
    number, kind, wording, given, match = columns = [sheet.first[needed] for needed in _NEEDED]
    sheet.use(columns)
    title, attempt, end = sheet.column("qtitle"), sheet.role("attempt"), sheet.role("submitted")
    question_text = cache(html_text)
    rows_of: dict[tuple[Entry, Question], list[Row]] = defaultdict(list)
    for row in sheet.rows:
        finished = end is None or bool(text(row, end))
        entry = collector.entry(sheet.who(row), row.line, text(row, attempt), text(row, end), finished)
        names = tuple(filter(None, (question_text(text(row, wording)), text(row, title))))
        rows_of[entry, Question(text(row, number).removesuffix(".0")[:6], names)].append(row)
    replies = []
    for (entry, question), rows in rows_of.items():
        blanks = _blanks(text(rows[0], kind).upper(), rows, given, match)
        if len(blanks) == 1:
            replies.append(Reply(entry, rows[0].line, question, blanks[0]))
        else:
            pieces = [blank.text for blank in blanks]
            doubt = next((blank.doubt for blank in blanks if blank.doubt), None)
            whole = Typed("; ".join(filter(None, pieces)), doubt=doubt)
            replies.append(Reply(entry, rows[0].line, question, whole, pieces))
    collect(replies, collector, sheet.table.heading_line)


def _blanks(kind: str, rows: list[Row], given: int, match: int) -> list[Typed]:
    if kind in _TYPED_IN_MATCH:
        return [answer(row, match) for row in rows]
    if kind in _TYPED_IN_ANSWER:
        return [answer(row, given)._replace(text=html_text(text(row, given))) for row in rows]
    if kind in _OPTIONS:
        chosen = [html_text(text(row, given)) for row in rows if text(row, match).lower() == "checked"]
        return [Typed("; ".join(chosen))]
    cells = [cell for row in rows for column in (given, match) if (cell := text(row, column))]
    doubt = f"It is not known where Brightspace puts the answer to a question of type {quoted(kind)}."
    return [Typed("; ".join(cells), doubt=doubt if cells else None)]
