"""A made-up class, and a small writer for each layout that its answers can come in."""

import csv
import io
import json
import zipfile
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

import openpyxl

from grader.intake import Expected, Student, read_submissions

Q, T, N = SLOTS = [("sheet", "q"), ("wire", "T_s"), ("plate", "n")]
TAGS = ["sheet.q", "wire.T_s", "plate.n"]
TEXTS = ["Heat lost by the sheet, with units", "Temperature of the wire", "How many chips?"]
BY_NUMBER = {"1": Q, "2": T, "3": N}


class Person(NamedTuple):
    first: str
    last: str
    id: str
    login: str
    canvas: str
    participant: str

    @property
    def name(self):
        return f"{self.first} {self.last}"

    @property
    def email(self):
        return f"{self.login}@example.org"


INES = Person("Inés", "Muñoz", "0731", "imunoz", "8801", "4401")
TOM = Person("Tom", "Reed, Jr.", "0958", "treed", "8802", "4402")
YUKI = Person("Yuki", "O'Hara", "20644", "yohara", "8803", "4403")
PEOPLE = [INES, TOM, YUKI]


class Try(NamedTuple):
    who: Person
    number: int
    time: datetime
    answers: list[str]


TRIES = [
    Try(INES, 1, datetime(2027, 3, 15, 9, 5), ["512 W", "14,2 °C", "6"]),
    Try(TOM, 1, datetime(2027, 3, 15, 11, 40), ["256", "287.0 K", "5"]),
    Try(YUKI, 1, datetime(2027, 3, 15, 12, 10), ["5.12e2 W", "-14.2 °C", ""]),
    Try(TOM, 2, datetime(2027, 3, 15, 13, 25), ["0.512 kW", "287.0 K", "6"]),
]
LAST = {attempt.who: attempt.answers for attempt in TRIES}
COUNTED = {person.id: answers for person, answers in LAST.items()}
ROSTER = [
    Student(p.id, p.name, {"id": p.id, "login": p.login, "email": p.email, "canvas": p.canvas})
    for p in PEOPLE
]
PLAIN_ROSTER = [Student(p.id, p.name, {"id": p.id}) for p in PEOPLE]


def read(*contents, columns=BY_NUMBER, attempts="last", slots=SLOTS, inputs=None, **options):
    """Read files from the current folder. Text and bytes are first saved as 1.csv, 2.csv, ..."""
    paths = [c if isinstance(c, Path) else save(f"{n}.csv", c) for n, c in enumerate(contents, 1)]
    return read_submissions(paths, Expected(slots, columns, inputs or {}, attempts), **options)


def save(name, content):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def shown(attempt, slots=SLOTS):
    """Each answer's text, with `?` after a doubted one and None for none."""
    return [a.text + "?" * bool(a.doubt) if (a := attempt.answers.get(slot)) else None for slot in slots]


def answers(intake, slots=SLOTS):
    return {s.student.id: shown(s.attempts[-1], slots) for s in intake.submissions}


def said(intake):
    return "\n".join(intake.warnings)


def as_csv(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


def as_xlsx(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


def as_zip(files):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def as_lines(given):
    return "\n".join(f"{number}: {text}" for number, text in enumerate(given, 1))


def long_rows():
    rows = [
        [t.who.id, t.who.name, *s, a, t.number] for t in TRIES for s, a in zip(SLOTS, t.answers, strict=True)
    ]
    return [["student", "name", "problem", "part", "answer", "attempt"], *rows]


def wide_rows():
    rows = [[t.who.id, t.who.name, str(t.time), *t.answers] for t in TRIES]
    return [["student", "name", "submitted", *TAGS], *rows]


def own_json():
    def nested(given):
        return {problem: {part: text} for (problem, part), text in zip(SLOTS, given, strict=True)}

    return json.dumps([{"student": p.id, "name": p.name, "answers": nested(a)} for p, a in LAST.items()])


def canvas(tries=TRIES, texts=TEXTS):
    questions = [cell for number, text in enumerate(texts, 7001) for cell in (f"{number}: {text}", "1.0")]
    rows = [["name", "id", "sis_id", "section", "submitted", "attempt", *questions, "n correct", "score"]]
    for who, number, time, given in reversed(tries):
        cells = [cell for text in given for cell in (("", "") if text is None else (text, "0.0"))]
        rows.append([who.name, who.canvas, who.id, "A", f"{time} UTC", number, *cells, 0, 0])
    return as_csv(rows)


def moodle_rows(tries=TRIES, cloze=False):
    headings = ["Last name", "First name", "ID number", "Email address", "Status", "Started", "Completed"]
    rows = [[*headings, "Grade/3.00", *(f"Response {n}" for n in range(1, 2 if cloze else 4))]]
    for who, _, time, given in reversed(tries):
        when = f"{time:%d %B %Y}  {time.hour % 12 or 12}:{time:%M %p}"
        joined = "; ".join(f"part {n}: {text}" for n, text in enumerate(given, 1)).strip()
        cells = [joined] if cloze else ["'" * text.startswith("-") + text or "-" for text in given]
        rows.append([who.last, who.first, who.id, who.email, "Finished", when, when, "0.00", *cells])
    return rows


def moodle_json():
    headings, *rows = moodle_rows()
    keys = ["".join(filter(str.isalnum, heading.lower())) for heading in headings]
    return json.dumps(
        [[{k: cell.removeprefix("'") for k, cell in zip(keys, row, strict=True)} for row in rows]]
    )


def moodle_worksheet(texts=None):
    rows = [["Identifier", "Full name", "ID number", "Email address", "Status", "Grade", "Online text"]]
    for p, given in LAST.items():
        text = as_lines(given) if texts is None else texts.get(p, "")
        rows.append([f"Participant {p.participant}", p.name, p.id, p.email, "Submitted", "", text])
    return as_csv(rows)


def blackboard(long=False, texts=TEXTS, order=lambda who: (0, 1, 2)):
    stems = ["Question ID", "Question", "Answer", "Possible Points", "Auto Score"]
    headings = stems if long else [f"{stem} {n}" for n in (1, 2, 3) for stem in stems]
    rows = [["Username", "Last Name", "First Name", *headings]]
    for who, _, _, given in TRIES:
        groups = [
            [f"Question ID {n}", f"<p>{texts[i]}</p>", given[i] or "<Unanswered>", 1, 0]
            for n, i in enumerate(order(who), 1)
        ]
        cells = groups if long else [[cell for group in groups for cell in group]]
        rows += [[who.login, who.last, who.first, *row] for row in cells]
    return as_csv(rows, delimiter="\t", quoting=csv.QUOTE_ALL).encode("utf-16")


BRIGHTSPACE = ["Org Defined ID", "Username", "FirstName", "LastName", "Attempt #", "Attempt End", "Q #"]
BRIGHTSPACE += ["Q Type", "Q Title", "Q Text", "Answer", "Answer Match", "Score"]


def brightspace():
    rows = [BRIGHTSPACE]
    for who, number, time, given in TRIES:
        start = [who.id, who.login, who.first, who.last, number, f"{time:%m/%d/%Y %I:%M %p}"]
        rows.append([*start, 1, "WR", "", TEXTS[0], given[0], "", 0])
        rows += [
            [*start, i + 1, "FIB", "", f"{TEXTS[i]} ____", "Answer for blank # 1", given[i], 0]
            for i in (1, 2)
        ]
    return as_csv(rows)


def google(tries=TRIES, claims=None):
    titles = [
        title + ending for title in ("Student ID", *TEXTS) for ending in ("", " [Score]", " [Feedback]")
    ]
    rows = [["Timestamp", "Username", "Total score", *titles]]
    for who, _, time, given in tries:
        cells = [cell for text in ((claims or {}).get(who, who.id), *given) for cell in (text, "-- / 0", "")]
        rows.append([f"{time:%Y/%m/%d %I:%M:%S %p} GMT+1", who.email, "0 / 3", *cells])
    return as_csv(rows, quoting=csv.QUOTE_ALL)


def microsoft():
    titles = [start + t for t in ("What is your student number?", *TEXTS) for start in ("", "Points - ")]
    rows = [["ID", "Start time", "Completion time", "Email", "Name", "Total points", *titles]]
    for number, (who, _, time, given) in enumerate(TRIES, 1):
        cells = [cell for text in (who.id, *given) for cell in (text or None, 0)]
        rows.append([number, time, time, who.email, who.name, 0, *cells])
    return as_xlsx(rows)
