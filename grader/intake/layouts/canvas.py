"""Canvas: a classic quiz's Student Analysis."""

import re
from itertools import pairwise

from grader.intake.entries import Collector
from grader.intake.questions import Question, Reply, collect, comma_pieces
from grader.intake.sheet import Sheet, answer, text

_QUESTION = re.compile(r"(\d+):\s*(.*)", re.DOTALL)
_POINTS = re.compile(r"\d+(?:[.,]\d+)*")
_DRAWN = re.compile(r"\s*(\w+)=>(-?[\d.]+(?:e[-+]?\d+)?)(?:,|$)")


def matches(sheet: Sheet) -> bool:
    return any(
        _QUESTION.fullmatch(one) and _POINTS.fullmatch(other) for one, other in pairwise(sheet.headings)
    )


def _questions(sheet: Sheet) -> dict[int, Question]:
    """Each question's column is followed by one headed with its points. Either sign will do."""
    questions: dict[int, Question] = {}
    for column, (heading, following) in enumerate(pairwise(sheet.headings)):
        if (found := _QUESTION.fullmatch(heading)) or _POINTS.fullmatch(following):
            names = (found[2] or heading, heading, found[1]) if found else (heading,)
            questions[column] = Question(str(len(questions) + 1), names)
    return questions


def read(sheet: Sheet, collector: Collector) -> None:
    questions = _questions(sheet)
    sheet.use([*questions, *(column + 1 for column in questions)])
    if (user := sheet.column("id")) is not None:
        sheet.aliases["canvas"] = user
    sheet.identify()
    attempt, submitted = sheet.role("attempt"), sheet.role("submitted")
    replies = []
    for row in sheet.rows:
        entry = collector.entry(sheet.who(row), row.line, text(row, attempt), text(row, submitted))
        for column, question in questions.items():
            whole = answer(row, column)
            if whole.text or text(row, column + 1):  # with neither, the student was not dealt it
                drawn, given = _split_drawn(whole.text)
                pieces = [] if drawn else comma_pieces(question, given)
                whole = whole._replace(text=given.replace("\\,", ","))
                replies.append(Reply(entry, row.line, question, whole, pieces, drawn))
    collect(replies, collector, sheet.table.heading_line)


def _split_drawn(cell: str) -> tuple[dict[str, str], str]:
    """A formula question's numbers, and the answer after them.

    >>> _split_drawn("V=>2.5,D=>3,11,8")
    ({'V': '2.5', 'D': '3'}, '11,8')
    """
    drawn, at = {}, 0
    while found := _DRAWN.match(cell, at):
        drawn[found[1]], at = found[2].strip(), found.end()
    return drawn, cell[at:].strip()
