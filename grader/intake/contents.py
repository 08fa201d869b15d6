"""This module tells from a file's contents which shape it has, and reads its answers."""

import re
from dataclasses import dataclass

from grader.errors import GraderError, message
from grader.files.delimited import SEPARATORS
from grader.files.spreadsheets import is_spreadsheet
from grader.files.tables import Table, parse_tables
from grader.files.text import decode, unfenced
from grader.intake.collector import NothingMatched
from grader.intake.directory import Directory
from grader.intake.headings import IDENTITY_ROLES, role
from grader.intake.json_answers import is_json, read_json
from grader.intake.layouts import read_answer_table
from grader.intake.lines import has_answer_lines, read_lines
from grader.intake.markup import html_text
from grader.intake.model import Student
from grader.intake.moodle_page import download_as_json
from grader.intake.parts import Parts, question_number
from grader.intake.raw import RawIntake
from grader.intake.roster import identify_participants
from grader.intake.table_reader import TableReader
from grader.intake.worksheet import read_worksheet

_HTML = re.compile(r"\s*<(?:!doctype|html|body|p|div)\b", re.IGNORECASE)
_OUR_SHEET = "<main data-assignment="
_HTML_HEADING = re.compile(r"<th\b[^<>]*>([^<>]*)", re.IGNORECASE)


@dataclass(frozen=True)
class FileReader:
    """A file reader holds what every file of a run is read against."""

    parts: Parts
    roster: Directory | None
    encoding: str | None
    owner: Student | None

    def read(self, data: bytes, name: str) -> RawIntake:
        if is_spreadsheet(data, name):
            return self._read_tables(data, name)
        return self.read_text(decode(data, name, self.encoding, keep_nul=True), name)

    def read_text(self, content: str, name: str) -> RawIntake:
        if _HTML.match(content):
            if records := download_as_json(content):
                return read_json(records, name, self.parts)
            _refuse_other_pages(content, name)
            content = html_text(content)
        content = unfenced(content)
        if content.strip() and is_json(content, name):
            return read_json(content, name, self.parts)
        if not self._has_headings(content) and has_answer_lines(content, self.parts):
            return read_lines(content, name, self.parts)
        return self._read_tables(content.encode(), name)

    def _has_headings(self, content: str) -> bool:
        """Tell whether one of the first lines is a table's headings, so that the text is a table."""
        for line in content[:20_000].splitlines()[:30]:
            cells = [cell.strip('" ') for cell in re.split(f"[{SEPARATORS}]", line)]
            known = [
                cell for cell in cells[:200] if ":" not in cell and (role(cell) or cell in self.parts.tags)
            ]
            if len(known) > 1 or (len(cells) > 2 and role(cells[0]) and ":" not in cells[0]):
                return True
        return False

    def _is_heading(self, cell: str) -> bool:
        if cell[:1].isdigit():  # a bare number is more likely an answer than a question's number
            return False
        return bool(role(cell) or question_number(cell) or self.parts.is_question(cell))

    def _read_tables(self, data: bytes, name: str) -> RawIntake:
        """Read every sheet that holds answers, and report the others."""
        raw_intake, failures, unread = RawIntake(), [], []
        tables = parse_tables(data, name, is_heading=self._is_heading)
        for table in tables:
            try:
                raw_intake.extend(self._read_table(table))
            except NothingMatched as failure:
                failures.append(failure)
                unread.append(table)
                raw_intake.warnings.append(
                    message(f"This sheet was not read. {failure.cause}", file=table.name)
                )
        if len(failures) == len(tables):  # the longest cure is from the sheet with the most questions
            raise max(failures, key=lambda failure: len(failure.cure))
        for table in unread:
            _doubt_those_on(table, raw_intake)
        return raw_intake

    def _read_table(self, table: Table) -> RawIntake:
        reader = TableReader(table)
        if "onlinetext" in reader.keys and identify_participants(reader):
            return read_worksheet(reader, self.read_text, self.parts, self.roster)
        return read_answer_table(table, self.parts)


def _refuse_other_pages(page: str, name: str) -> None:
    """Refuse a web page whose text would pass for one student's answers, and is not."""
    if _OUR_SHEET in page:
        cause = "This is the problem sheet, which holds no answers: its Save button writes those."
        raise GraderError(cause, "Ask for the saved file.", file=name)
    if sum(role(heading) in IDENTITY_ROLES for heading in _HTML_HEADING.findall(page)) > 1:
        cause = "This is a class's table in a web page, which is read only if it is Moodle's whole download."
        cure = "Download it again and use it as it comes: from Moodle as an HTML table, or else as CSV."
        raise GraderError(cause, cure, file=name)


def _doubt_those_on(unread: Table, raw_intake: RawIntake) -> None:
    """A sheet that was not read may hold the missing answers of those it names, or of a file's owner."""
    cells = {cell.strip() for row in unread.rows for cell in row.cells}
    is_one_students = len({raw.identity for raw in raw_intake.attempts}) == 1
    for raw in raw_intake.attempts:
        if is_one_students or any(value in cells for _, value in raw.identity.aliases):
            raw.unread = message("This sheet was not read, and may hold the answer.", file=unread.name)
