"""Blackboard: a test's results, by user or by question and user."""

import re
from functools import cache

from grader.intake.entries import Collector
from grader.intake.markup import html_text
from grader.intake.questions import Question, Reply, collect, comma_pieces
from grader.intake.sheet import Sheet, answer, text

_QUESTION_ID = re.compile(r"questionid(\d{0,6})")
_UNANSWERED = "<Unanswered>"


def matches(sheet: Sheet) -> bool:
    return sheet.has("login") and bool(_suffixes(sheet))


def _suffixes(sheet: Sheet) -> list[str]:
    """What ends each question's headings: its number, or nothing in the long form."""
    keys = set(sheet.keys)
    found = [match[1] for key in sheet.keys if (match := _QUESTION_ID.fullmatch(key))]
    return [suffix for suffix in found if {f"question{suffix}", f"answer{suffix}"} <= keys]


def read(sheet: Sheet, collector: Collector) -> None:
    sheet.identify()
    attempt, submitted = sheet.role("attempt"), sheet.role("submitted")
    groups = [
        [sheet.first[stem + suffix] for stem in ("questionid", "question", "answer")]
        for suffix in _suffixes(sheet)
    ]
    sheet.use(column for group in groups for column in group)
    question_text = cache(html_text)
    replies = []
    for row in sheet.rows:
        entry = collector.entry(sheet.who(row), row.line, text(row, attempt), text(row, submitted))
        for label, wording, given in groups:
            if not (text(row, label) or text(row, wording) or text(row, given)):
                continue
            position = "".join(re.findall(r"\d{1,6}$", text(row, label)))
            heading = sheet.headings[given] if len(groups) > 1 else text(row, label)
            question = Question(position, (question_text(text(row, wording)),), heading)
            whole = answer(row, given)
            cell = html_text(whole.text.replace(_UNANSWERED, ""))
            whole = whole._replace(text=cell if cell.strip(",") else "")
            replies.append(Reply(entry, row.line, question, whole, comma_pieces(question, cell)))
    collect(replies, collector, sheet.table.heading_line)
