"""Model-written models of each LMS's importer, for the made-up class.

Each gives what an upload would change, as {(person, item or "feedback"): value}, and fails where the
LMS would refuse the file. An empty cell is a change to None. `Fins` has 20 points.
"""

import csv
import io
import re
import zipfile

from tests.export.course import EVERYONE, GRADED_AT, TOMAS

ITEMS = {"71": "Walls", "72": "Fins"}


def _rows(text, **dialect):
    headings, *rows = csv.reader(io.StringIO(text, newline=""), strict=True, **dialect)
    assert all(len(row) == len(headings) for row in rows)
    return headings, rows


def _who(kind, text):
    return next((person for person in EVERYONE if getattr(person, kind) == text), None)


def _change(changes, person, item, value):
    assert person, "an unknown student"
    assert (person, item) not in changes, "two rows for one student"
    changes[person, item] = value


def canvas(data):
    assert not data.startswith(b"\xef\xbb\xbf"), "Canvas strips no byte-order mark"
    headings, rows = _rows(data.decode())
    assert len(headings) >= 4 and "Student" in headings[0] and headings[1] == "ID"
    section = headings.index("Section")
    assert headings[2:section] in ([], ["SIS Login ID"], ["SIS User ID", "SIS Login ID"])
    changes = {}
    for row in rows:
        assert "Points Possible" not in row[0], "this row would set the assignment's points"
        cells = dict(zip(headings, row, strict=True))
        person = (
            (cells["ID"] and _who("canvas", str(int(cells["ID"]))))
            or _who("id", cells.get("SIS User ID"))
            or _who("login", cells.get("SIS Login ID"))
            or _who("name", row[0])
        )
        for heading in headings[section + 1 :]:
            if person and not re.search("(Current|Final) (Score|Points|Grade)", heading):
                id = re.search(r" \((\d+)\)$", heading)
                cell = re.sub(r"[.,](?=.*[.,])", "", cells[heading]).replace(",", ".")
                _change(changes, person, ITEMS[id[1]] if id else heading, float(cell) if cell else None)
    return changes


def moodle_gradebook(data):
    """With each column mapped to the field or item that its heading names."""
    headings, rows = _rows(data.decode("utf-8-sig"))
    kind = {"ID number": "id", "Username": "login", "Email address": "email"}[headings[0]]
    changes = {}
    for identifier, *cells in rows:
        for heading, cell in zip(headings[1:], cells, strict=True):
            item = heading.removeprefix("Quiz: ").removesuffix(" (Real)")
            if item == "Fins (Feedback)":
                _change(changes, _who(kind, identifier), "feedback", _moodle_text(cell))
            else:
                assert cell in ("", "-") or 0 <= float(cell) <= 20
                _change(changes, _who(kind, identifier), item, None if cell in ("", "-") else float(cell))
    return changes


def moodle_worksheet(data):
    headings, rows = _rows(data.decode("utf-8-sig"))
    assert {"Identifier", "Grade", "Last modified (grade)"} <= set(headings)
    changes = {}
    for row in rows:
        cells = dict(zip(headings, row, strict=True))
        person = _who("moodle_participant", re.fullmatch(r"Participant (\d+)", cells["Identifier"])[1])
        if not person or (person == TOMAS and cells["Last modified (grade)"] != GRADED_AT):
            continue
        if cells["Grade"] and 0 <= float(cells["Grade"]) <= 20:
            _change(changes, person, "Fins", float(cells["Grade"]))
        if "Feedback comments" in headings[1:]:
            _change(changes, person, "feedback", _moodle_text(cells["Feedback comments"]))
    return changes


def _moodle_text(cell):
    assert '\\"' not in cell and not cell.startswith(("=", "+", "-", "@"))
    return cell or None


def blackboard(data, suffix=".csv"):
    text, separator = (data.decode("utf-16"), "\t") if suffix == ".xls" else (data.decode(), ",")
    cell = '"([^"]|"")*"'
    assert all(re.fullmatch(f"{cell}({separator}{cell})*", line) for line in text.splitlines())
    headings, rows = _rows(text, delimiter=separator)
    changes = {}
    for row in rows:
        cells = dict(zip(headings, row, strict=True))
        person = _who("login", cells.pop("Username"))
        if "Feedback to Learner" in cells:
            assert cells.pop("Feedback Format") == "SMART_TEXT"
            assert cells.pop("Grading Notes") == cells.pop("Notes Format") == ""
            _change(changes, person, "feedback", cells.pop("Feedback to Learner") or None)
        for heading, value in cells.items():
            item = ITEMS[heading.rpartition("|")[2]] if "|" in heading else f"new: {heading}"
            _change(changes, person, item, float(value) if value else None)
    return changes


def brightspace(data):
    headings, rows = _rows(data.decode())
    kind = {"OrgDefinedId": "id", "Username": "login"}[headings[0]]
    assert headings[-1] == "End-of-Line Indicator"
    changes = {}
    for identifier, *cells, end in rows:
        assert end == "#"
        for heading, cell in zip(headings[1:-1], cells, strict=True):
            item = re.fullmatch(r"(.+) Points Grade( <.*>)?", heading)[1]
            person = _who(kind, identifier.removeprefix("#"))
            _change(changes, person, item, min(float(cell), 20) if cell else None)
    return changes


def _members(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def moodle_pages(data):
    pages = {}
    for name, page in _members(data).items():
        found = re.fullmatch(r"[^_/]*_(\d+)_assignsubmission_file[/_]([^.~/][^/]*)", name)
        if found and (person := _who("moodle_participant", found[1])):
            pages[person] = page
    return pages


def canvas_pages(data, attachments):
    pages = {}
    for name, page in _members(data).items():
        pieces = name.rpartition("/")[2].split("_")
        user, attachment = [piece for piece in pieces if piece.isdigit()][:2]
        person = _who("canvas", user)
        if attachment in attachments.get(person, ()) and not pieces[-1].startswith("link"):
            pages[person] = page
    return pages
