import json

import pytest

from tests.export.course import INES, KEY, PIA, TOMAS, export, results


def exported(run, graded, *options):
    data, said = export(run, graded, "gradescope", *options, out="out.json")
    return json.loads(data), said


def test_each_answer_is_a_test_and_all_of_it_is_plain_text(run):
    document, _ = exported(run, results("id", "email"), "--student", TOMAS.email)
    assert document["score"] == 4
    assert [(t["number"], t["name"], t["score"], t["max_score"]) for t in document["tests"]] == [
        ("1", "fin.q", 4, 4),
        ("2", "fin.eta", 0, 2),
    ]
    assert document["tests"][1]["output"] == "Your answer: <b>5</b> W\nRead as: 5 W\nIncorrect."
    assert (
        document["output_format"] == document["test_output_format"] == document["test_name_format"] == "text"
    )


@pytest.mark.parametrize(("show", "shown"), [("hints", False), ("keys", True), ("solutions", True)])
def test_keys_appear_only_as_show_allows(run, show, shown):
    graded = results()
    graded.assignment.show = show
    text = json.dumps(exported(run, graded, "--student", PIA.id)[0])
    assert (KEY in text) == shown
    assert "Nowhere near" not in text


def test_a_pending_answer_has_no_score_and_says_so(run):
    document, said = exported(run, results(), "--student", PIA.id)
    assert document["score"] == 4
    assert "score" not in document["tests"][1]
    assert "provisional" in document["output"] and "provisional" in said


def test_a_pending_answer_that_counts_as_zero_says_so(run):
    test = exported(run, results(), "--student", PIA.id, "--pending-as-zero")[0]["tests"][1]
    assert test["score"] == 0
    assert "counted as zero" in test["output"]


def test_a_person_s_mark_replaces_the_verdict_and_its_reasons(run):
    graded = results()
    del graded.students[2:], graded.students[0]
    answer = graded.students[0].answers[1]
    answer.points, answer.overridden, answer.comment, answer.notes = 2, True, "Fair.", ("Too low.",)
    assert exported(run, graded)[0]["tests"][1]["output"].endswith("W\nMarked by your instructor.\nFair.")


@pytest.mark.parametrize(("options", "words"), [([], "--student"), (["--student", "731"], INES.id)])
def test_the_student_is_never_guessed(run, options, words):
    data, said = export(run, results(), "gradescope", *options, status=1)
    assert data is None
    assert words in said


@pytest.mark.parametrize("notes", [(), ("The fin is {{ L }} long.",)])
def test_an_author_s_feedback_appears_once_with_the_student_s_own_numbers(run, notes):
    graded = results()
    graded.assignment.problems[0].mistakes = {"short": "The fin is {{ L }} long."}
    student = graded.students[1]
    student.inputs, student.answers[1].mistake, student.answers[1].notes = (
        {"fin": {"L": "2 m"}},
        "short",
        notes,
    )
    output = exported(run, graded, "--student", TOMAS.id)[0]["tests"][1]["output"]
    assert output.endswith("Incorrect.\nThe fin is 2 m long.")
