"""This module reads JSON and JSON Lines: our own records, and rows of a table written as objects."""

import json
import re
from collections.abc import Iterator

from grader.errors import GraderError, quoted
from grader.files.grid import check_cell_count
from grader.files.tables import Row, Table
from grader.intake.cells import BLANK, tidy, typed, with_unit
from grader.intake.collector import Collector
from grader.intake.headings import IDENTITY_ROLES, heading_key, role
from grader.intake.layouts import read_answer_table
from grader.intake.layouts.moodle import RESPONSE
from grader.intake.model import MADE_FOR, Typed
from grader.intake.parts import Parts, question_number
from grader.intake.raw import RawAttempt, RawIntake
from grader.intake.table_reader import TableReader, cell_text
from grader.limits import NESTING

_START = re.compile(r"\s*(?:\{|\[\s*[\[\]{])")
_NOT_SPACE = re.compile(r"\S")
_ABOUT = (*IDENTITY_ROLES, "attempt", "submitted")
_SHAPE = 'Write [{"student": "000417", "answers": {"problem": {"part": "437 W"}}}].'


class _JsonObject(tuple[tuple[str, object], ...]):
    """A JSON object is kept as its pairs in order, so that a repeated key is not lost."""


def is_json(text: str, name: str) -> bool:
    return bool(_START.match(text)) or name.lower().endswith((".json", ".jsonl", ".ndjson"))


def read_json(text: str, name: str, parts: Parts) -> RawIntake:
    try:
        records = [record for value in _values(text, name) for record in _records(value, name)]
        if records and all(map(_is_table_row, records)):
            return read_answer_table(_as_table(records, name), parts, "record")
        collector = Collector(name, parts, "record")
        for number, record in enumerate(records, 1):
            _read_record(record, number, collector)
        return collector.finish()
    except RecursionError:
        cause = f"It is nested more than {NESTING} levels deep."
        raise GraderError(cause, _SHAPE, file=name) from None


def _values(text: str, name: str) -> Iterator[object]:
    """Yield each top-level value. Numbers stay as they were written."""
    decoder = json.JSONDecoder(
        object_pairs_hook=_JsonObject, parse_float=str, parse_int=str, parse_constant=str, strict=False
    )
    at = 0
    while start := _NOT_SPACE.search(text, at):
        try:
            value, at = decoder.raw_decode(text, start.start())
        except json.JSONDecodeError as error:
            cause = (
                f"This is not valid JSON: {error.msg.removesuffix(' at').lower()} at column {error.colno}."
            )
            cure = "Look there for a missing quote or bracket. JSON allows no comment and no last comma."
            raise GraderError(cause, cure, file=name, line=error.lineno) from None
        yield value


def _records(value: object, name: str) -> Iterator[_JsonObject]:
    if isinstance(value, list):
        for item in value:
            yield from _records(item, name)
    elif not isinstance(value, _JsonObject):
        cause = f"It has {quoted(_text(value))} where a student's record should be."
        raise GraderError(cause, f"{_SHAPE} From Moodle, download the responses as CSV.", file=name)
    elif len(value) == 1 and heading_key(value[0][0]) in ("students", "submissions", "responses", "data"):
        yield from _records(value[0][1], name)
    else:
        yield value


def _is_table_row(record: _JsonObject) -> bool:
    if any(isinstance(value, list | _JsonObject) for _, value in record):
        return False
    roles = {role(name) for name, _ in record}
    is_long = "answer" in roles and bool(roles & {"problem", "part", "question"})
    return is_long or any(RESPONSE.fullmatch(heading_key(name)) for name, _ in record)


def _as_table(records: list[_JsonObject], name: str) -> Table:
    rows = [dict(record) for record in records]
    for number, (row, record) in enumerate(zip(rows, records, strict=True), 1):
        if len(row) < len(record):
            raise GraderError("A key is given twice.", "Remove one.", file=name, place=f"record {number}")
    headings = list(dict.fromkeys(heading for row in rows for heading in row))
    check_cell_count(len(headings) * len(rows), name)
    cells = [Row(number, [_text(row.get(h)) for h in headings]) for number, row in enumerate(rows, 1)]
    return Table(name, list(map(_text, headings)), cells, heading_line=1)


def _read_record(record: _JsonObject, number: int, collector: Collector) -> None:
    about = [(name, value) for name, value in record if role(name) in _ABOUT]
    for name, value in about:
        if isinstance(value, list | _JsonObject):
            raise collector.source.error(number, f"{quoted(name)} is not text.", _SHAPE)
    row = Row(number, [_text(value) for _, value in about] or [""])
    headings = [_text(name) for name, _ in about] or [""]
    reader = TableReader(Table(collector.source.name, headings, [row], heading_line=number))
    reader.source = collector.source
    reader.identify()
    attempt, submitted = (cell_text(row, reader.role(name)) for name in ("attempt", "submitted"))
    raw = collector.raw_attempt(reader.identity_of(row), number, attempt, submitted)
    for name, value in record:
        if name == MADE_FOR:
            collector.require_assignment(tidy(_text(value)), "file", number)
        elif role(name) == "answer" or heading_key(name) == "responses":
            _read_answers(value, raw, number, collector)
        elif role(name) in ("group", "remark"):
            collector.skip(number, quoted(name))
        elif role(name) not in _ABOUT:
            _read_answers(_JsonObject([(name, value)]), raw, number, collector)


def _read_answers(answers: object, raw: RawAttempt, number: int, collector: Collector) -> None:
    for problem, part, value in _leaves(answers, number, collector):
        problem, part = tidy(_text(problem)), tidy(_text(part))
        if isinstance(value, list) and collector.parts.of(problem, part) in collector.parts.optional:
            value = "\n".join(map(_text, value))  # the lines of working
        if value and isinstance(value, list) and not collector.parts.of(problem, part):
            items = [(f"{part}[{n}]", row) for n, row in enumerate(value, 1)]  # the rows of a table
        else:
            items = [(part, value)]
        for name, item in items:
            _read_answer(problem, name, item, raw, number, collector)


def _read_answer(
    problem: str, part: str, value: object, raw: RawAttempt, number: int, collector: Collector
) -> None:
    label = f"{problem}.{part}".strip(".")
    if slot := collector.parts.of(problem, part):
        answer = _answer(value)
        collector.add(raw, slot, answer, number)
        if not problem and question_number(part):
            collector.numbered(raw, question_number(part), slot, answer.text)
    elif value is not None or not collector.parts.has_under(label):  # null may stand for a whole problem
        collector.unknown(label, number)
        collector.unplaced(raw, label, _text(value))


def _leaves(answers: object, number: int, collector: Collector) -> Iterator[tuple[object, object, object]]:
    """Yield each problem, part and value, whether they are nested, joined as `problem.part`, or listed."""
    if isinstance(answers, _JsonObject):
        for name, value in answers:
            if isinstance(value, _JsonObject) and not _is_amount(value):
                yield from ((name, part, item) for part, item in value)
            else:
                yield "", name, value
    elif isinstance(answers, list) and all(isinstance(item, _JsonObject) for item in answers):
        for item in answers:
            places = {role(name): value for name, value in item}
            amount = _JsonObject(
                pair for pair in item if role(pair[0]) not in ("problem", "part", "question")
            )
            yield places.get("problem"), places.get("part", places.get("question")), amount
    elif answers is not None:
        raise collector.source.error(number, "The answers are not named by problem and part.", _SHAPE)


def _is_amount(value: _JsonObject) -> bool:
    return sorted(role(name) for name, _ in value) in (["answer"], ["answer", "unit"])


def _answer(value: object) -> Typed:
    if isinstance(value, _JsonObject) and _is_amount(value):
        fields = {role(name): item for name, item in value}
        return with_unit(_answer(fields["answer"]), _text(fields.get("unit")))
    if isinstance(value, list | _JsonObject):
        doubt = "The JSON has several values here, not one answer."
        return Typed(_text(value), doubt=doubt) if value else BLANK
    return typed(_text(value))


def _text(value: object, depth: int = 0) -> str:
    if depth > NESTING:
        raise RecursionError
    if isinstance(value, _JsonObject):
        return "{" + ", ".join(f"{_text(name)}: {_text(item, depth + 1)}" for name, item in value) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(_text(item, depth + 1) for item in value) + "]"
    if isinstance(value, str):
        # An escape can spell half a surrogate pair, which no file could hold.
        return value if value.isascii() else value.encode(errors="replace").decode()
    return "" if value is None else str(value).lower()
