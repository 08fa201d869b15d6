"""What a browser sends, checked before anything else sees it, and the answer file that it gets back."""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache, partial
from urllib.parse import unquote_plus

from werkzeug.exceptions import BadRequest, RequestEntityTooLarge, UnsupportedMediaType
from werkzeug.wrappers import Request

from grader import limits
from grader.errors import quoted
from grader.intake import Slot, Student
from grader.intake.column_units import unit_slot, with_column_unit
from grader.intake.model import MADE_FOR
from grader.intake.parts import tag
from grader.marking.working_boxes import takes_working
from grader.selfcheck.checker import SelfCheck
from grader.web.merging import Choice

# Each field has a hidden twin under this prefix, with the text that its page last knew as saved.
_WAS = "was:"
_FORM = "application/x-www-form-urlencoded"
_NOT_TEXT = re.compile(r"[\x00\ud800-\udfff]")  # JSON can carry a NUL, or half of a surrogate pair.
_NOT_ANSWERS = ("action", "check", "use", "keep", "student", "receipts")
_BETWEEN_TICKS = "; "
_MOST_FIELDS = 10_000
_BYTES_A_CHARACTER = 12  # A character is up to four bytes of UTF-8, and each is sent as %XX.
_TOO_LONG = f"is over {limits.TEXT_ANSWER_CHARACTERS:,} characters long. Shorten it."
_GARBLED = "holds a character that is not text. Type it again."
_decode = partial(unquote_plus, errors="surrogateescape")
_decode_remembering = lru_cache(16_384)(_decode)  # Each press sends every name and answer again.


@dataclass(slots=True)
class Form:
    """The texts that a visitor posted, and the button that they pressed."""

    texts: dict[Slot, str] = field(default_factory=dict)
    was: dict[Slot, str] = field(default_factory=dict)
    action: str | None = None  # None where nothing was posted
    pressed: tuple[Slot, ...] = ()  # the answers whose Check was pressed; with none, all that are new
    working: Slot | None = None  # the working whose Check was pressed
    choice: Choice | None = None
    receipts_seen: int | None = None  # how many hand-ins the page listed, if it was a preview
    typed_id: str = ""  # The open site asks for an id, for the downloaded file alone.
    refusals: list[str] = field(default_factory=list)  # If there are any, nothing may be done with the form.
    status: int = 200
    strays: dict[str, str] = field(default_factory=dict)  # texts for which the page no longer has a field

    def refuse(self, reason: str, status: int = 400) -> None:
        self.refusals.append(reason)
        self.status = status


class FormReader:
    """Reads the requests for one assignment, and finds fault with any that its page could not have sent."""

    def __init__(self, checker: SelfCheck, actions: Iterable[str] = ()) -> None:
        questions = checker.questions
        self._actions = {"check", "save", "download", *actions}
        self._working = {tag(slot): slot for slot in checker.working_slots}
        units = [unit_slot(slot) for slot, question in questions.items() if question.part.rows]
        self._slots = {tag(slot): slot for slot in (*questions, *units)} | self._working
        self._twins = {_WAS + name: slot for name, slot in self._slots.items()}
        self._answers = {tag(slot): slot for slot in questions}
        self._checked_by = {  # the answers that each Check button is for
            tag((problem, question.part.name)): tuple((problem, name) for name in question.part.answer_names)
            for (problem, _), question in questions.items()
        }
        for name, (problem, _) in self._working.items():
            self._checked_by[name] = tuple(
                slot for slot, question in questions.items() if slot[0] == problem and takes_working(question)
            )
        self._tick_boxes = {
            tag(slot): len(question.part.picks(question.rules))
            for slot, question in questions.items()
            if question.form.field == "ticks"
        }
        long_texts = len(self._working) + sum(question.form.is_prose for question in questions.values())
        # There is room for each long text and its twin, and to show a text that is far too long once more.
        self.largest_body = (
            2 * limits.MEGABYTE + 2 * long_texts * limits.TEXT_ANSWER_CHARACTERS * _BYTES_A_CHARACTER
        )

    def form(self, request: Request) -> Form:
        form, fields = Form(), dict[str, str]()
        for name, texts in _fields(request).items():
            if len(texts) > 1 + self._tick_boxes.get(name, 0) and name in self._slots:
                form.refuse(f"{name} was sent twice.")
            fields[name] = _joined(texts)
        self._read_button(form, fields)
        for name, text in fields.items():
            if name in self._slots:
                form.texts[self._slots[name]] = self._checked_text(form, name, text)
            elif name in self._twins:
                form.was[self._twins[name]] = _as_text(text)
            elif name == "student":
                form.typed_id = self._checked_text(form, name, text)
            elif text and _is_typed(name):
                form.refuse(f"The assignment no longer has a part {quoted(_as_text(name))}.")
                form.strays[_as_text(name)] = _as_text(text)
        return form

    def _checked_text(self, form: Form, name: str, text: str) -> str:
        """Refuse the form if a text is too long or garbled. Return it in a state to be shown again."""
        if len(text) > limits.TEXT_ANSWER_CHARACTERS:
            form.refuse(f"{name} {_TOO_LONG}", 413)
        elif _NOT_TEXT.search(text):
            form.refuse(f"{name} {_GARBLED}")
        return _as_text(text)

    def _read_button(self, form: Form, fields: Mapping[str, str]) -> None:
        form.action = fields.get("action", "check")
        is_known = form.action in self._actions
        if (name := fields.get("check")) is not None:
            form.pressed, form.working = self._checked_by.get(name, ()), self._working.get(name)
            is_known = is_known and name in self._checked_by
        if (chosen := fields.get("use", fields.get("keep"))) is not None:
            name, _, version = chosen.rpartition(" ")
            form.action, is_known = "save", name in self._slots
            form.choice = Choice(self._slots[name], version, use="use" in fields) if is_known else None
        if re.fullmatch("[0-9]{1,9}", fields.get("receipts", "")):
            form.receipts_seen = int(fields["receipts"])
        if not is_known:
            form.refuse("The page no longer has the button that you pressed.")

    def reading(self, request: Request) -> tuple[Slot, str]:
        """Return the slot and the text of an answer that is being typed, which the page wants read back."""
        try:
            fields = json.loads(_body(request, "application/json"))
        except (ValueError, RecursionError):
            fields = None
        match fields:
            case {"part": str(name), "text": str(text)} if isinstance(unit := fields.get("unit", ""), str):
                if name not in self._answers:
                    raise BadRequest(f"The assignment has no part {quoted(name)}.")
                if len(text + unit) > limits.TEXT_ANSWER_CHARACTERS:
                    raise RequestEntityTooLarge(f"The answer {_TOO_LONG}")
                if _NOT_TEXT.search(text + unit):
                    raise BadRequest(f"The answer {_GARBLED}")
                return self._answers[name], with_column_unit(text, unit)
        raise BadRequest('Send JSON such as {"part": "problem.part", "text": "437 W"}.')


def posted_texts(request: Request) -> dict[str, str]:
    """Give back whatever was typed into a form that no page can be drawn for."""
    try:
        fields = _fields(request)
    except (BadRequest, RequestEntityTooLarge, UnsupportedMediaType):
        return {}
    typed = {name: _joined(texts) for name, texts in fields.items() if _is_typed(name)}
    return {_as_text(name): _as_text(text) for name, text in typed.items() if text}


def _is_typed(name: str) -> bool:
    """Say whether a field holds the student's work, and is not a button or the page's own record."""
    return name not in _NOT_ANSWERS and not name.startswith(_WAS)


def _joined(texts: list[str]) -> str:
    """Make one text of all that was sent under a name, as it is by tick boxes."""
    return texts[0] if len(texts) == 1 else _BETWEEN_TICKS.join(filter(None, texts))


def is_among(pick: str, text: str) -> bool:
    """Say whether a radio button or a tick box was among those from which an answer's text was made."""
    return f"{_BETWEEN_TICKS}{pick}{_BETWEEN_TICKS}" in f"{_BETWEEN_TICKS}{text}{_BETWEEN_TICKS}"


def _fields(request: Request) -> dict[str, list[str]]:
    """Give the texts that were sent under each name."""
    pairs = _body(request, _FORM).split("&", _MOST_FIELDS)
    if len(pairs) > _MOST_FIELDS:
        raise BadRequest("The form has too many fields. Go back, and open your link in another tab.")
    fields: dict[str, list[str]] = {}
    for pair in filter(None, pairs):
        name, _, text = pair.partition("=")
        fields.setdefault(_decoded(name), []).append(_decoded(text).replace("\r\n", "\n"))
    return fields


def _decoded(text: str) -> str:
    is_short = len(text) <= limits.ANSWER_CHARACTERS  # long texts would fill the memory
    return _decode_remembering(text) if is_short else _decode(text)


def _body(request: Request, media_type: str) -> str:
    if request.mimetype != media_type:
        raise UnsupportedMediaType(f"Send it as {media_type}.")
    try:
        return request.get_data().decode(errors="surrogateescape")
    except RequestEntityTooLarge:
        raise RequestEntityTooLarge("The request is too large. Go back and shorten your answers.") from None


def _as_text(text: str) -> str:
    return _NOT_TEXT.sub("\N{REPLACEMENT CHARACTER}", text)


def answer_file(assignment: str, student: Student, answers: Mapping[Slot, str]) -> bytes:
    """Write the JSON file that a student downloads and hands in."""
    by_problem: dict[str, dict[str, str]] = {}
    for (problem, part), text in answers.items():
        by_problem.setdefault(problem, {})[part] = text
    record: dict[str, object] = {MADE_FOR: assignment, "student": student.id}
    if student.name:
        record["name"] = student.name
    record["answers"] = by_problem
    return json.dumps(record, ensure_ascii=False, indent=2).encode(errors="replace") + b"\n"
