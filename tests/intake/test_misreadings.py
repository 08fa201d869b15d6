"""Files that look like something else, and answers that are laid out in an unusual way."""

from pathlib import Path

import pytest

from grader.errors import GraderError
from grader.intake import Student, read_roster
from grader.intake.headings import role
from grader.intake.markup import html_text
from tests.intake import classroom as c
from tests.intake.classroom import COUNTED, INES, ROSTER, TAGS, answers, as_zip, read, said, save

LINES = "1: 512 W\n2: 14 °C\n3: 6"
GIVEN = ["512 W", "14 °C", "6"]


@pytest.mark.parametrize(
    "table", ["x,T,k\n1,2,3", "student,major,year\n1,ME,3", "student,row,Heat,Wire,Chips\n1,9,a,b,c"]
)
def test_columns_are_not_counted_off_in_just_any_table(table):
    with pytest.raises(GraderError, match="No question in it matches"):
        read(table, owner=Student("1"))


def test_columns_are_counted_off_in_a_list_of_students_of_the_right_width():
    intake = read("student,Heat,Wire,Chips\n1,a,b,c")
    assert answers(intake) == {"1": ["a", "b", "c"]}
    assert "taken as questions 1, 2" in said(intake)


def test_uploaded_data_and_links_are_no_answers():
    files = {
        "muñozinés_8801_501_hw.txt": LINES,
        "muñozinés_8801_502_data.csv": "x,T,k\n1,20,3",
        "reedtom_8802_link.html": '<html><h1>HW: Tom Reed</h1><a href="x">Click here</a></html>',
    }
    assert answers(read(as_zip(files), roster=ROSTER)) == {"0731": GIVEN, "0958": ["?", "?", "?"]}


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (f"student,name,points,max_points,pending,{','.join(TAGS)}\n1,A,3,3,0,1,1,1", "table of marks"),
        ("Identifier,ID number,Status,Grade,Grade can be changed\nParticipant 4,1,New,,Yes", "gradebook"),
    ],
)
def test_marks_are_no_answers(table, cause):
    with pytest.raises(GraderError, match=cause):
        read(table)


def test_our_own_files_in_a_folder_are_no_students():
    save("in/0731.txt", LINES)
    for name in ("hw101.overrides.csv", "hw101.issued.json", "hw101.links.csv", "hw101.site.sqlite3"):
        save(f"in/{name}", "x")
    assert answers(read(Path("in"))) == {"0731": GIVEN}


def test_a_date_in_a_name_is_no_canvas_id():
    files = {"imunoz_2027_03_15.txt": LINES, "treed_2026_12_1_final.txt": LINES}
    assert answers(read(as_zip(files), roster=ROSTER)) == {"0731": GIVEN, "0958": GIVEN}


@pytest.mark.parametrize(
    "table",
    [
        "student,Q1,Q1 unit,Q2,Units,Q3\n1,0.5,kW,287 K,K,6",
        "student,sheet.q,sheet.q_unit,wire.T_s,unit,plate.n,unit\n1,0.5,kW,287,K,6,",
        "student,sheet.q (kW),wire.T_s [°C],plate.n (a)\n1,0.5,287 K,6",
        "student,Heat (kW),Wire (K),Chips (2 points)\n1,0.5,287,6",
    ],
)
def test_a_unit_beside_or_above_a_number_is_joined_to_it(table):
    assert answers(read(table)) == {"1": ["0.5 kW", "287 K", "6"]}


def test_a_parts_name_in_wide_letters_or_with_a_full_stop():
    intake = read("student,problem,part,answer\n1,sheet,ｑ,a\n1,wire,T_s.,b\n1,plate,n:,c")
    assert answers(intake) == {"1": ["a", "b", "c"]}


@pytest.mark.parametrize(
    "page",
    [
        "<ol><li>512 W</li><li>14 °C</li><li>6</li></ol>",
        '<p>1. 512 W</p><ol start="2">\n<li>\n<p>14 °C</p></li><li><b>6</b></li></ol>',
        "<ol><li>plate.n = 6</li><li>sheet.q: 512 W</li><li>wire.T_s 14 °C</li></ol>",
    ],
)
def test_answers_that_an_editor_made_into_a_list(page):
    files = {
        "Inés Muñoz_4401_assignsubmission_onlinetext/onlinetext.html": f"<html><body>{page}</body></html>"
    }
    assert answers(read(as_zip(files))) == {"4401": GIVEN}


def test_an_empty_item_keeps_its_number_and_bullets_have_none():
    assert html_text("<ol><li></li><li>b</li></ol><ul><li>c</li></ul>") == "2. b\nc"


def test_a_list_within_a_written_answer_stays_in_it():
    intake = read("student: 1\nsheet.q: Two reasons\n1. thin\n2. flat\nplate.n: 6", columns={})
    assert answers(intake) == {"1": ["Two reasons\n1. thin\n2. flat", None, "6"]}


@pytest.mark.parametrize(
    ("question", "holds"),
    [
        ("Your 6-digit student ID number", "id"),
        ("Please provide your university e-mail address", "email"),
        ("Which lab section are you in?", "group"),
        ("Which group?", ""),
        ("Give your result", ""),
        ("Take V as the last digit of your student ID, and find q", ""),
    ],
)
def test_questions_that_ask_who_the_student_is(question, holds):
    assert role(question) == holds


def test_such_a_question_shifts_no_number():
    assert answers(read(c.google().replace("Student ID", "Your four-digit student number"))) == COUNTED


def test_the_address_that_a_form_collected_outranks_one_typed_into_it():
    form = f"Timestamp,Email Address,Your email,A,B,C\n2027-03-15,{INES.email},{c.TOM.email},a,b,c"
    assert answers(read(form, roster=ROSTER)) == {INES.id: ["a", "b", "c"]}


def test_a_typed_address_serves_where_the_form_collected_none():
    form = f"ID,Start time,Completion time,Email,Your email,A,B,C\n1,,,anonymous,{INES.email},a,b,c"
    assert answers(read(form, roster=ROSTER)) == {INES.id: ["a", "b", "c"]}


def test_a_canvas_assignments_title_is_no_identifier():
    headings = "Student,ID,Section,Name (71),Student ID (72),Email (73)"
    gradebook = f'{headings}\nPoints Possible,,,1,1,1\n"Muñoz, Inés",8801,A,1,1,1'
    assert read_roster(save("r.csv", gradebook)).students == [Student("8801", INES.name, {"canvas": "8801"})]


@pytest.mark.parametrize(
    "text",
    [
        "**1:** 512 W\n- **2**: 14 °C\n## Q3: 6",
        "Q1\n512 W\n\n### Question 2\n\n14 °C\n\n**plate.n**\n6",
    ],
)
def test_labels_in_markdown_or_on_a_line_of_their_own(text):
    assert answers(read(save("0731.md", text))) == {"0731": GIVEN}


@pytest.mark.parametrize("line", ["# 2: 14 °C", "wier.T_s = 14 °C", "and the wire is at 14 °C"])
def test_an_answer_that_may_have_been_missed_is_no_zero_in_or_out_of_a_folder(line):
    file = save("in/0731.txt", f"1: 512 W\n\n{line}\n\n3: 6")
    for path in (file, file.parent):
        assert answers(read(path)) == {"0731": ["512 W", "?", "6"]}
