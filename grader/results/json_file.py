"""`Results` to and from the bytes of `results.json`, and that file's JSON Schema."""

import json
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from sys import intern
from typing import Any

from pydantic import TypeAdapter, ValidationError
from pydantic_core import PydanticSerializationError

from grader.errors import GraderError, printable, quoted
from grader.results.record import Results, StudentResult

_FORMAT = 1
_CURE = "Give the results.json that `grader grade` wrote, or grade again to write a new one."
# A quote inside a string is escaped, so this can match only a field, never what somebody typed.
_WHOLE_POINTS = re.compile(rb'(points":\d+)\.0(?=[,}])')


def dump_results(results: Results) -> Iterator[bytes]:
    """The file in pieces, one student a line. A field that is at its default is left out."""
    yield b'{"format":%d,\n"assignment":%b,\n"students":' % (results.format, _dump(results.assignment))
    yield from _dump_lines(results.students)
    for name, items in ((b"missing", results.missing), (b"warnings", results.warnings)):
        if items:
            yield b',\n"%b":' % name
            yield from _dump_lines(items)
    yield b"}\n"


def parse_results(data: bytes, name: str) -> Results:
    """Read a results file, however its JSON is laid out. `name` is for messages."""
    document = _parse_json(data, name)
    version = document.get("format") if isinstance(document, dict) else None
    if type(version) is int and version > _FORMAT:
        cause = f"These results are in format {version}, and this version of grader reads format {_FORMAT}."
        raise GraderError(cause, "Upgrade grader.", file=name)
    if version is None:
        raise GraderError("This is not a results file: it names no `format`.", _CURE, file=name)
    try:
        results: Results = _adapter(Results).validate_python(document)
    except ValidationError as error:
        fault = error.errors()[0]
        place = printable(".".join(str(step) for step in fault["loc"]))
        raise GraderError(f"{fault['msg']}.", _CURE, file=name, place=place) from error
    _refuse_repeated_ids(results, name)
    return results


def results_schema() -> dict[str, Any]:
    """The JSON Schema that is published as docs/results.schema.json."""
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "description": "The results.json that `grader grade` writes. Later versions may add fields.",
        **_adapter(Results).json_schema(),
    }


@cache
def _adapter(record: type) -> TypeAdapter[Any]:
    return TypeAdapter(record)


def _dump_lines(items: Iterable[object]) -> Iterator[bytes]:
    yield b"["
    for index, item in enumerate(items):
        yield (b",\n" if index else b"\n") + _dump(item)
    yield b"\n]"


def _dump(item: Any) -> bytes:
    adapter = _adapter(item.__class__)
    try:
        data = adapter.dump_json(item, exclude_defaults=True)
    except PydanticSerializationError:  # half of a surrogate pair, which UTF-8 cannot hold
        plain = adapter.dump_python(item, exclude_defaults=True)
        text = json.dumps(plain, ensure_ascii=False).encode(errors="replace")
        data = adapter.dump_json(adapter.validate_json(text), exclude_defaults=True)
    return b"".join(_WHOLE_POINTS.split(data))


def _parse_json(data: bytes, name: str) -> Any:
    try:
        return json.loads(data, object_hook=_pack_student, parse_constant=_refuse_constant)
    except json.JSONDecodeError as error:
        raise GraderError(f"This is not JSON: {error.msg}.", _CURE, file=name, line=error.lineno) from error
    except (ValueError, RecursionError) as error:
        raise GraderError(f"This cannot be read as JSON: {error}.", _CURE, file=name) from error


def _refuse_constant(constant: str) -> float:
    raise ValueError(f"{constant} is not a number")


def _pack_student(fields: dict[str, Any]) -> object:
    """Turn each student into a record as soon as they are read: a whole class of dicts is far larger."""
    if "answers" in fields:
        with suppress(ValidationError):  # reported later, with its place in the file
            return _with_texts_shared(_adapter(StudentResult).validate_python(fields))
    return fields


def _with_texts_shared(student: StudentResult) -> StudentResult:
    """Keep one copy of each name and key, which a class repeats. That is a third of the record's size."""
    for answer in student.answers:
        answer.problem, answer.part = intern(answer.problem), intern(answer.part)
        answer.key, answer.band = answer.key and intern(answer.key), answer.band and intern(answer.band)
    student.worked = {problem: tuple(map(intern, values)) for problem, values in student.worked.items()}
    return student


def _refuse_repeated_ids(results: Results, name: str) -> None:
    seen: set[str] = set()
    for student in results.students:
        if student.id in seen:
            raise GraderError(f"Student {quoted(student.id)} has two results.", _CURE, file=name)
        seen.add(student.id)
