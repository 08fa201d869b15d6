"""Moodle: a quiz's Responses report."""

import re
from collections.abc import Iterator

from grader.files.tables import Row
from grader.intake.cells import BLANK
from grader.intake.entries import Collector
from grader.intake.questions import Question, Reply, collect
from grader.intake.sheet import Sheet, answer, text

RESPONSE = re.compile(r"(?:response|antwort|re?ponse|respuesta|resposta|risposta|antwoord)(\d{1,6}[a-z]?)")
_QUESTION_WORDS = ("question", "frage", "pregunta", "questao", "domanda", "vraag")
_UNFINISHED = {"in progress", "overdue", "never submitted", "not started"}
_FIRST_BLANK = re.compile(r"([^\W\d]+) 1\s?:")
_NOTHING = ("", "-")


def matches(sheet: Sheet) -> bool:
    has_state = bool({"status", "state"} & set(sheet.keys))
    return (has_state or sheet.has("last")) and any(map(RESPONSE.fullmatch, sheet.keys))


def read(sheet: Sheet, collector: Collector) -> None:
    numbers = {
        column: found[1] for column, key in enumerate(sheet.keys) if (found := RESPONSE.fullmatch(key))
    }
    texts = {column: sheet.column(*(word + n for word in _QUESTION_WORDS)) for column, n in numbers.items()}
    sheet.use(numbers)
    sheet.identify()
    status, completed = sheet.column("status", "state"), sheet.role("submitted")
    started = sheet.column("started", "startedon", "begonnen")
    replies = []
    for row in _last_tries(sheet, status):
        who, end, start = sheet.who(row), text(row, completed), text(row, started)
        answered = any(text(row, column) not in _NOTHING for column in numbers)
        state = text(row, status).lower()
        if not answered and (state in ("-", "not started") or start == "-" or not who.aliases):
            collector.listed(who, row.line)
            continue
        finished = state not in _UNFINISHED and end != "-"
        entry = collector.entry(who, row.line, time=start if end in _NOTHING else end, finished=finished)
        for column, number in numbers.items():
            wording = text(row, texts[column])
            question = Question(number, () if wording in _NOTHING else (wording,), sheet.headings[column])
            whole = BLANK if text(row, column) in _NOTHING else answer(row, column)
            replies.append(Reply(entry, row.line, question, whole, _cloze_pieces(whole.text)))
    collect(replies, collector, sheet.table.heading_line)


def _last_tries(sheet: Sheet, status: int | None) -> Iterator[Row]:
    """Under "All tries" an attempt takes several rows, with its status on the last."""
    earlier, has_states = None, any(text(row, status) for row in sheet.rows)
    for row in sheet.rows:
        if earlier and all(row.cells[c] in ("", earlier.cells[c]) for c in sheet.identity_columns):
            cells = zip(earlier.cells, row.cells, strict=True)
            row = row._replace(cells=[old if old and new.strip() in _NOTHING else new for old, new in cells])
        elif earlier:
            yield earlier
        earlier = row if has_states and not text(row, status) else None
        if not earlier:
            yield row
    if earlier:
        yield earlier


def _cloze_pieces(cell: str) -> list[str]:
    """
    >>> _cloze_pieces("part 1: 437 W; or so; part 2: ; part 3:")
    ['437 W; or so', '', '']
    """
    if not (first := _FIRST_BLANK.match(cell)):
        return []
    split = re.split(rf";\s*{first[1]} (\d+)\s?:", cell[first.end() :])
    in_order = split[1::2] == [str(number) for number in range(2, len(split) // 2 + 2)]
    return [piece.strip() for piece in split[::2]] if in_order else []
