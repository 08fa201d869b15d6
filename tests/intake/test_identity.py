import pytest

from grader.errors import GraderError
from grader.intake import Directory, Student, read_roster
from tests.intake import classroom as c
from tests.intake.classroom import COUNTED, INES, PLAIN_ROSTER, ROSTER, TOM, TRIES, answers, read, said, save

GRADEBOOKS = {
    "plain": ("Student,Name,E-mail\n0731,Inés Muñoz,im@x.org\n", {"email": "im@x.org"}),
    "numbered": ("id,student,first name,surname\n1,0731,Inés,Muñoz\n", {}),
    "canvas": (
        "Student,ID,SIS User ID,SIS Login ID,Section,HW (71)\n"
        ",,,,,Manual Posting\n    Points Possible,,,,,10\n"
        '"Muñoz, Inés",8801,0731,imunoz,A,\n"Student, Test",8999,,77ab01,A,\n',
        {"canvas": "8801", "login": "imunoz"},
    ),
    "moodle": (
        "First name,Last name,ID number,Institution,Email address,Total\nInés,Muñoz,0731,,im@x.org,-",
        {"email": "im@x.org"},
    ),
    "worksheet": (
        "Identifier,Full name,ID number,Grade\nParticipant 4401,Inés Muñoz,0731,",
        {"moodle_participant": "4401"},
    ),
    "blackboard": (
        "Last Name\tFirst Name\tUsername\tStudent ID\tLast Access\nMuñoz\tInés\timunoz\t0731\t".encode(
            "utf-16"
        ),
        {"login": "imunoz"},
    ),
    "brightspace": (
        "OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n#0731,#imunoz,Muñoz,Inés,#",
        {"login": "imunoz"},
    ),
}


@pytest.mark.parametrize("kind", GRADEBOOKS)
def test_rosters(kind):
    content, aliases = GRADEBOOKS[kind]
    assert read_roster(save("r.csv", content)).students == [
        Student("0731", "Inés Muñoz", {"id": "0731", **aliases})
    ]


def test_the_id_is_the_best_that_a_student_has():
    content = "Student,ID,SIS User ID,SIS Login ID,Section\nA,1,07,a,S\nB,2,,b,S\nC,3,,,S\n"
    assert [student.id for student in read_roster(save("r.csv", content)).students] == ["07", "b", "3"]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("student,name\n1,A\n2,B\n1,C", "line 4: '1' also identifies the student on line 2"),
        ("student,email\n1,a@x.org\n2,A@X.org", "line 3: .* line 2"),
        ("student,login\n1,a\n2,1", "line 3: .* line 2"),
        ("student,name\n,A", "line 2: The row has no id"),
        ("name,room\nA,1", "No column holds the students' ids"),
        ("student,name\n", "no students"),
    ],
)
def test_broken_rosters(content, expected):
    with pytest.raises(GraderError, match=expected):
        read_roster(save("r.csv", content))


def test_directory_finds_by_any_personal_identifier():
    directory = Directory(ROSTER)
    for text in ("0731", " IMunoz", "IMUNOZ@example.org"):
        assert directory.find_id(text) is ROSTER[0]
    assert directory.find(Student("8801", aliases={"canvas": "8801"})) is ROSTER[0]
    assert directory.find(Student("imunoz", aliases={"id": "imunoz"})) is ROSTER[0]
    assert Directory([Student("AB1", "", {"id": "AB1"})]).find(Student("ab1", "", {"login": "ab1"}))


@pytest.mark.parametrize(
    "aliases",
    [
        {"id": "731"},
        {"id": "8801"},
        {"canvas": "0731"},
        {"id": "0731", "login": "treed"},
        {"id": "5", "login": "treed"},
    ],
)
def test_directory_never_guesses(aliases):
    assert Directory(ROSTER).find(Student(next(iter(aliases.values())), aliases=aliases)) is None


@pytest.mark.parametrize(
    ("text", "owner"),
    [
        ("731", "0731"),
        ("731.0", "0731"),
        ("20464", "20644"),
        ("treed@mail.com", "0958"),
        ("Munoz, Ines", "0731"),
        ("8801", "0731"),
        ("12345", None),
        ("", None),
    ],
)
def test_likely_owner(text, owner):
    assert Directory(ROSTER).likely_owner(text) == owner


def test_no_likely_owner_between_two():
    assert Directory([Student("1231"), Student("1232")]).likely_owner("1233") is None


def test_an_unmatched_id_is_reported_and_not_merged():
    intake = read("student,sheet.q\n731,1\n0958,2", roster=ROSTER)
    found = [(s.student.id, s.on_roster, s.likely_owner) for s in intake.submissions]
    assert found == [("0958", True, None), ("731", False, "0731")]
    assert [student.id for student in intake.missing] == ["0731", "20644"]
    assert "'731' (probably '0731')" in said(intake)
    assert "'0731' and '731'" in said(read("student,sheet.q\n731,1\n0731,2"))


def test_files_are_joined_through_shared_identifiers():
    files = [
        "student,sheet.q\nIMunoz,1",
        "id,login,email,wire.T_s\n0731,imunoz,i@x.org,2",
        "email,plate.n\nI@x.org,3",
    ]
    intake = read(*files)
    assert answers(intake) == {"0731": ["1", "2", "3"]}
    assert intake.submissions[0].student.aliases == {"id": "0731", "login": "imunoz", "email": "i@x.org"}


def test_spellings_of_one_id_are_one_student():
    content = "student,problem,part,answer\nJosé,sheet,q,1\n Jose\u0301\u200b,wire,T_s,2"
    assert answers(read(content)) == {"José": ["1", "2", None]}


def test_a_canvas_number_is_never_somebodys_id():
    no_sis = [TRIES[0]._replace(who=INES._replace(id=""))]
    assert list(answers(read(c.canvas(no_sis), "student,sheet.q\n8801,1"))) == ["8801", "canvas-8801"]
    roster = [Student("8801", "Ann Lee", {"id": "8801"})]
    assert list(answers(read(c.canvas(no_sis), roster=roster))) == ["canvas-8801"]


@pytest.mark.parametrize(
    ("content", "roster", "expected"),
    [
        ("id,email,sheet.q\n1,a@x.org,1\n2,a@x.org,2", None, "line 3: '2' shares .* '1' .*line 2"),
        ("id,login,sheet.q\n0731,treed,1", ROSTER, "line 2: .* different students"),
        ("student,name,sheet.q\n1,Ann Lee,1\n1,Tom Lee,2", None, "line 3: .*'Ann Lee' .line 2"),
    ],
)
def test_clashing_identifiers_stop_the_run(content, roster, expected):
    with pytest.raises(GraderError, match=expected):
        read(content, roster=roster)


def test_a_name_that_is_not_the_rosters_is_reported():
    assert "'0731' is 'Tom Reed' here" in said(read("student,name,sheet.q\n0731,Tom Reed,1", roster=ROSTER))


def test_a_forms_address_outranks_the_id_typed_into_it():
    form = c.google(claims={TOM: INES.id})
    intake = read(form, roster=ROSTER)
    assert answers(intake) == COUNTED
    assert "gives the id '0731'" in said(intake)
    assert list(answers(read(form))) == ["20644", INES.email, TOM.email]


def test_a_typed_id_links_a_form_to_a_plain_roster():
    assert answers(read(c.google(), roster=PLAIN_ROSTER)) == COUNTED
