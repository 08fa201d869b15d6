"""Each grade file, held against a model of its importer."""

import pytest

from tests.export import course, importers
from tests.export.course import FANG, INES, MAX, PIA, TOMAS, export, results

# 6, 4 and 0 of 6, as they are and out of 20.
UNSCALED = {(INES, "Fins"): 6, (TOMAS, "Fins"): 4, (FANG, "Fins"): 0}
SCALED = {(INES, "Fins"): 20, (TOMAS, "Fins"): 13.33, (FANG, "Fins"): 0}
# LMS, its file, its importer, and what 4 of 6 becomes. Moodle's gradebook states no maximum.
ROUTES = {
    "canvas": ("canvas", course.canvas_gradebook, importers.canvas, SCALED),
    "moodle": ("moodle", course.moodle_gradebook, importers.moodle_gradebook, UNSCALED),
    "worksheet": ("moodle", course.moodle_worksheet, importers.moodle_worksheet, SCALED),
    "blackboard": ("blackboard", course.blackboard_gradebook, importers.blackboard, SCALED),
    "brightspace": ("brightspace", course.brightspace_gradebook, importers.brightspace, SCALED),
}
every_route = pytest.mark.parametrize("route", ROUTES)
with_comments = pytest.mark.parametrize("route", ["moodle", "worksheet", "blackboard"])


def upload(run, route, *options, graded=None, **contents):
    lms, gradebook, importer, _ = ROUTES[route]
    data, said = export(run, graded or results(), lms, *options, gradebook=gradebook(**contents))
    return importer(data), said


def grades(changes):
    return {key: value for key, value in changes.items() if key[1] != "feedback"}


def reason(said, person):
    (line,) = [line for line in said.splitlines() if line.startswith("Left out") and person.id in line]
    return line


@every_route
def test_only_finished_grades_change_and_the_rest_are_listed(run, route):
    changes, said = upload(run, route)
    assert grades(changes) == ROUTES[route][3]
    assert {person for person, _ in changes} == {INES, TOMAS, FANG}
    assert "1 answer is pending" in reason(said, PIA)
    assert "Nothing was handed in" in reason(said, MAX)
    assert "3 exported, 2 left out" in said


@every_route
def test_pending_and_missing_become_zero_only_as_asked(run, route):
    expected = ROUTES[route][3]
    pending, _ = upload(run, route, "--pending-as-zero")
    assert grades(pending) == expected | {(PIA, "Fins"): expected[TOMAS, "Fins"]}
    missing, _ = upload(run, route, "--missing-as-zero")
    assert grades(missing) == expected | {(MAX, "Fins"): 0}


@pytest.mark.parametrize(
    ("route", "kind"),
    [
        ("canvas", "login"),
        ("canvas", "canvas"),
        ("moodle", "email"),
        ("worksheet", "email"),
        ("worksheet", "moodle_participant"),
        ("blackboard", "login"),
        ("brightspace", "login"),
    ],
)
def test_rows_are_found_by_any_identifier(run, route, kind):
    assert grades(upload(run, route, graded=results(kind))[0]) == ROUTES[route][3]


@pytest.mark.parametrize(
    ("lms", "kinds", "headings"),
    [
        ("canvas", ["canvas"], "Student,ID,Section,Fins"),
        ("canvas", [], "Student,ID,SIS User ID,SIS Login ID,Section,Fins"),
        ("canvas", ["login"], "Student,ID,SIS User ID,SIS Login ID,Section,Fins"),
        ("moodle", [], "ID number,Fins"),
        ("moodle", ["email"], "Email address,Fins"),
        ("moodle", ["login"], "Username,Fins"),
        ("brightspace", [], "OrgDefinedId,Fins Points Grade,End-of-Line Indicator"),
        ("brightspace", ["login"], "Username,Fins Points Grade,End-of-Line Indicator"),
    ],
)
def test_without_a_gradebook_the_file_is_the_smallest(run, lms, kinds, headings):
    data, said = export(run, results(*kinds), lms)
    assert data.decode().splitlines()[0] == headings
    assert ROUTES[lms][2](data) == UNSCALED
    assert "out of 6" in said


def test_blackboard_without_a_gradebook_makes_a_column_unless_given_a_whole_heading(run):
    data, said = export(run, results("login"), "blackboard")
    assert importers.blackboard(data)[TOMAS, "new: Fins"] == 4
    assert "new column" in said
    options = ("--column", "Fins [Total Pts: 20 Score] |72")
    data, _ = export(run, results("login"), "blackboard", *options, out="upload.xls")
    assert importers.blackboard(data, ".xls") == SCALED


@pytest.mark.parametrize(
    ("lms", "kinds"),
    [
        ("blackboard", []),
        ("blackboard", ["id", "email"]),
        ("canvas", ["email"]),
        ("canvas", ["moodle_participant"]),
        ("moodle", ["moodle_participant"]),
        ("brightspace", ["canvas"]),
    ],
)
def test_one_kind_of_id_never_stands_in_for_another(run, lms, kinds):
    data, said = export(run, results(*kinds), lms, status=1)
    assert data is None
    assert "No usable" in said and "--gradebook" in said


def test_moodle_matches_on_the_identifier_that_everybody_has(run):
    changes, _ = upload(run, "moodle", graded=results("email"), without_id=[TOMAS])
    assert grades(changes) == UNSCALED


def test_canvas_cannot_give_an_unknown_student_s_grade_to_a_namesake(run):
    graded = results()
    graded.students[0].id, graded.students[0].name = "55555", MAX.name
    assert importers.canvas(export(run, graded, "canvas")[0]).keys() == {(TOMAS, "Fins"), (FANG, "Fins")}


@every_route
def test_a_mistyped_id_gives_nobody_a_grade_and_its_owner_no_zero(run, route):
    graded = results()
    graded.students.append(course.result(MAX._replace(id="3904"), 4, 2, ()))
    changes, said = upload(run, route, "--missing-as-zero", graded=graded)
    assert grades(changes) == ROUTES[route][3]
    assert "(3904): Not in the gradebook. If this is" in said
    assert "under another id" in said


def test_without_a_gradebook_a_student_who_is_not_on_the_roster_is_left_out(run):
    graded = results()
    graded.students.append(course.result(MAX._replace(id="3904"), 4, 2, ()))
    graded.students[-1].on_roster = False
    data, said = export(run, graded, "moodle", "--missing-as-zero")
    assert importers.moodle_gradebook(data) == UNSCALED
    assert "Not on the roster" in said


def test_two_results_for_one_row_are_refused(run):
    graded = results()
    graded.students.append(course.result(INES, 0, 0, ["login"]))
    data, said = export(run, graded, "canvas", gradebook=course.canvas_gradebook(), status=1)
    assert data is None
    assert "'00731' and 'ibrandt'" in said


def test_two_results_with_one_identifier_are_refused_without_a_gradebook_too(run):
    graded = results("id", "canvas")
    graded.students[1].aliases["canvas"] = INES.canvas
    assert "share an identifier" in export(run, graded, "canvas", status=1)[1]


def test_identifiers_that_point_at_two_rows_fill_neither(run):
    graded = results("id", "login")
    graded.students[0].aliases["login"] = MAX.login
    changes, _ = upload(run, "canvas", "--missing-as-zero", graded=graded)
    assert changes == {(TOMAS, "Fins"): 13.33, (FANG, "Fins"): 0}


def test_a_student_of_another_section_gets_no_zero(run):
    graded = results()
    graded.missing.clear()
    changes, said = upload(run, "canvas", "--missing-as-zero", graded=graded)
    assert changes == SCALED
    assert "--roster" in reason(said, MAX)


def test_canvas_keeps_excuses_and_grades_that_were_entered_by_hand(run):
    cells = {INES: "EX", TOMAS: "2.00", FANG: "N/A", MAX: "17.00"}
    changes, said = upload(run, "canvas", "--missing-as-zero", cells=cells)
    assert changes == {(TOMAS, "Fins"): 13.33}
    assert "Excused" in reason(said, INES)
    assert "'17.00', which is kept" in reason(said, MAX)
    assert "already has a grade for 1 of these" in said


@pytest.mark.parametrize(
    ("points", "separator", "full", "two_thirds"),
    [
        ("1,500.00", ",", 1500, 1000),
        ("1.500,00", ";", 1500, 1000),
        ("7,50", ";", 7.5, 5),
        ("0.999", ",", 0.999, 0.67),
    ],
)
def test_points_are_read_in_the_user_s_locale(run, points, separator, full, two_thirds):
    changes, _ = upload(run, "canvas", points=points, delimiter=separator)
    assert (changes[INES, "Fins"], changes[TOMAS, "Fins"]) == (full, two_thirds)


def test_a_locked_grade_in_the_worksheet_is_left_alone(run):
    changes, said = upload(run, "worksheet", locked=[INES], maximum=("Maximum Grade", "20,00"))
    assert grades(changes) == {(TOMAS, "Fins"): 13.33, (FANG, "Fins"): 0}
    assert "locked" in reason(said, INES)


@with_comments
def test_comments_say_where_points_went_and_replace_only_their_own_kind(run, route):
    changes, _ = upload(run, route, "--pending-as-zero")
    assert changes[INES, "feedback"] == "Marked 6 of 6."
    assert changes[TOMAS, "feedback"] == "Marked 4 of 6. fin.eta: Incorrect (0 of 2)."
    assert changes[PIA, "feedback"] == "Marked 4 of 6. fin.eta: Not marked, counted as zero (0 of 2)."
    again, _ = upload(run, route, feedback={INES: changes[FANG, "feedback"], MAX: "See me."})
    assert again[INES, "feedback"] == "Marked 6 of 6."


@with_comments
@pytest.mark.parametrize("words", ["See me.", "Marked 4 of 6. See me."])
def test_a_person_s_feedback_is_never_touched(run, route, words):
    changes, said = upload(run, route, feedback={TOMAS: words})
    assert changes == ROUTES[route][3]
    assert "No comments are written" in said


def test_blackboard_s_grading_notes_are_never_blanked(run):
    assert upload(run, "blackboard", notes={TOMAS: "Late."})[0] == SCALED


def test_a_comment_names_part_marks_as_the_page_does_and_is_replaced_later(run):
    graded = results()
    graded.students[1].answers = [course.answer("q", 0.5, 2)]
    comment = upload(run, "worksheet", graded=graded)[0][TOMAS, "feedback"]
    assert comment.endswith("fin.q: Part marks (0.5 of 2).")
    assert upload(run, "worksheet", feedback={INES: comment})[0][INES, "feedback"] == "Marked 6 of 6."


def test_a_long_comment_is_cut_short(run):
    graded = results()
    graded.students[1].answers = [course.answer(f"q[{row}]", 0, 1) for row in range(1, 9)]
    comment = upload(run, "worksheet", graded=graded)[0][TOMAS, "feedback"]
    assert comment.endswith("fin.q[5]: Incorrect (0 of 1). And 3 more.")


@pytest.mark.parametrize("lms", ["canvas", "moodle", "brightspace"])
def test_what_students_wrote_is_never_a_formula_or_a_control_code(run, lms):
    graded = results()
    graded.students[0].id, graded.students[0].name = "=1+1", "\x1b[2J"
    graded.students[1].name = "@SUM(A1)"
    data, said = export(run, graded, lms)
    assert b"=1+1" not in data and b"\n@" not in data and "\x1b" not in said
    assert ROUTES[lms][2](data) == {(TOMAS, "Fins"): 4, (FANG, "Fins"): 0}
