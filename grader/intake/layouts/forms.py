"""Google Forms and Microsoft Forms."""

import re

from grader.intake.cells import identifier
from grader.intake.entries import Collector
from grader.intake.headings import ABOUT_THE_STUDENT
from grader.intake.layouts import long, wide
from grader.intake.sheet import Sheet, text

_TIMESTAMPS = ("timestamp", "zeitstempel", "horodateur")
_MICROSOFT = {"starttime", "completiontime"}
_OWN_COLUMNS = {*_MICROSOFT, "totalscore", "score", "totalpoints", "quizfeedback", "lastmodifiedtime"}
_OWN_COLUMNS |= {"gradepostedtime"}
_MARKING = re.compile(r"(?:points|feedback)(.+)|(.+)(?:score|feedback)")


def matches(sheet: Sheet) -> bool:
    is_google = not sheet.first.keys().isdisjoint(_TIMESTAMPS) and not sheet.has("student")
    return (is_google or set(sheet.keys) >= _MICROSOFT) and not long.matches(sheet)


def read(sheet: Sheet, collector: Collector) -> None:
    if set(sheet.keys) >= _MICROSOFT:
        sheet.column("id")  # it numbers the response, not the student
    sheet.identify(twice_is_error=False)
    _choose_address(sheet)
    login = sheet.aliases.get("login")
    if login is not None and any("@" in text(row, login) for row in sheet.rows):
        sheet.aliases["email"] = sheet.aliases.pop("login")
    if "email" in sheet.aliases:  # the form vouches for the address; the id is only what was typed
        claims = [sheet.aliases.pop(kind) for kind in ("id", "student", "login") if kind in sheet.aliases]
        sheet.claim = claims[0] if claims else None
    columns = [column for column in sheet.unused() if _is_question(sheet, column)]
    wide.read_columns(sheet, collector, {column: str(number) for number, column in enumerate(columns, 1)})


def _choose_address(sheet: Sheet) -> None:
    """The form's own column comes before any question. Where it is empty, a typed address serves."""
    columns = [column for column, (role, _) in enumerate(sheet.roles) if role == "email"]
    if not sheet.aliases.keys() & {"id", "student", "login"}:
        columns = [c for c in columns if any(identifier(row.cells[c]) for row in sheet.rows)]
    if columns:
        sheet.aliases["email"] = columns[0]
        sheet.use(columns[:1])


def _is_question(sheet: Sheet, column: int) -> bool:
    marking = _MARKING.fullmatch(sheet.keys[column])  # `Points - <title>`, `<title> [Score]`
    marks_a_question = marking and (marking[1] or marking[2]) in sheet.first
    if not sheet.headings[column] or sheet.keys[column] in _OWN_COLUMNS or marks_a_question:
        return False
    is_repeat = re.fullmatch(r"(?:name|email)\d", sheet.keys[column])  # Microsoft Forms writes `Name2`
    return not is_repeat and sheet.roles[column][0] not in (*ABOUT_THE_STUDENT, "attempt", "submitted")
