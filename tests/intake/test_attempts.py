import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.intake.classroom import COUNTED, Q, answers, as_csv, long_rows, read, said, shown


def timed(*rows):
    return as_csv([["student", "submitted", "sheet.q"], *rows])


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        ("2027-03-15 09:00", "2027-03-15T10:00:00"),
        ("2027-03-15T12:00:00+05:30", "2027-03-15T07:00:00Z"),
        ("2027/03/15 11:59:00 AM GMT-4", "2027/03/15 12:01:00 pm GMT-4"),
        ("2027/11/07 1:50:00 AM EDT", "2027/11/07 1:10:00 AM EST"),
        ("3/15/2027 12:30 AM", "3/15/2027 1:00 AM"),
        ("9/30/27 9:00", "10/1/27 8:00"),
        ("30/9/2027", "1/10/2027"),
        ("02.01.2027 10:00", "01.02.2027 09:00"),
        ("01/02/2027 09:00", "01/03/2027 08:00"),
        ("9 September 2027  2:05 PM", "Friday, 1 October 2027, 9:00 AM"),
        ("Sep 30, 2027 10:35 PM", "Oct 1, 2027 9:05 AM"),
        ("mardi 2 février 2027, 10:00", "lundi 1 mars 2027, 09:00"),
        ("1805100000", "1805100001"),
        ("46400.25", "46400.5"),
    ],
)
def test_time_decides_whatever_the_order_of_rows(earlier, later):
    rows = [["1", earlier, "old"], ["1", later, "new"]]
    for content in (timed(*rows), timed(*rows[::-1])):
        assert answers(read(content))["1"][0] == "new"
        assert answers(read(content, attempts="first"))["1"][0] == "old"


@pytest.mark.parametrize(
    "times",
    [
        ("01/02/2027", "02/01/2027"),
        ("Monday", "Tuesday"),
        ("", "2027-03-15"),
        ("2027-03-15", "2027-03-15 09:00"),
    ],
)
def test_an_order_that_cannot_be_told_goes_to_review(times):
    intake = read(timed(["1", times[0], "a"], ["1", times[1], "b"]))
    doubt = intake.submissions[0].attempts[0].answers[Q].doubt
    assert "'a' in 1.csv, line 2 and 'b' in 1.csv, line 3" in doubt


def test_another_row_can_settle_what_a_date_means():
    content = timed(["1", "01/02/2027", "February"], ["1", "02/01/2027", "January"], ["2", "13/01/2027", ""])
    assert answers(read(content))["1"][0] == "February"


def test_attempt_numbers_are_numbers():
    assert answers(read("student,attempt,sheet.q\n1,10,new\n1,9,old"))["1"][0] == "new"


def test_with_neither_the_later_row_counts_with_a_warning():
    intake = read("student,problem,part,answer\n1,sheet,q,a\n1,wire,T_s,t\n1,sheet,q,b")
    assert answers(intake) == {"1": ["b", "t", None]}
    assert "lines 2 and 4" in said(intake)


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        (["student,sheet.q\n1,a", "student,sheet.q\n1,b"], ["a?", None, None]),
        (["student,attempt,sheet.q\n1,1,a\n1,1,b"], ["a?", None, None]),
        (["student,sheet.q,sheet.q\n1,a,b"], ["a?", None, None]),
        (["student,sheet.q\n1,a\n1,b", "student,sheet.q\n1,a\n1,b"], ["b", None, None]),
        (["student,sheet.q\n1,a", "student,sheet.q\n1,a"], ["a", None, None]),
        (["student,sheet.q,wire.T_s\n1,a,", "student,sheet.q,wire.T_s\n1,,b"], ["a", "b", None]),
        (["student,attempt,sheet.q,wire.T_s\n1,1,a,b\n1,2,c,"], ["c", "", None]),
        (["student,attempt,sheet.q,wire.T_s\n1,1,a,b", "student,attempt,sheet.q\n1,2,c"], ["c", "b", None]),
    ],
)
def test_what_merges_and_what_conflicts(files, expected):
    assert answers(read(*files)) == {"1": expected}


def test_each_of_the_best_attempts_is_filled_from_the_others():
    files = ["student,attempt,sheet.q\n1,2,new\n1,1,old", "student,wire.T_s\n1,t"]
    attempts = read(*files, attempts="best").submissions[0].attempts
    assert [shown(attempt) for attempt in attempts] == [["old", "t", None], ["new", "t", None]]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=40)
@given(st.permutations(long_rows()[1:]), st.integers(1, 11))
def test_neither_the_order_of_rows_nor_their_file_matters(rows, cut):
    headings = long_rows()[0]
    assert answers(read(as_csv([headings, *rows[:cut]]), as_csv([headings, *rows[cut:]]))) == COUNTED
