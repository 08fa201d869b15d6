"""What a student's earlier answers settle: their method, what is pending, and what carries."""

import csv
import json
from pathlib import Path

import pytest

from grader.bank.assignment import assignment_of
from grader.bank.loading import load_problem_file
from grader.chain.variant import Variant
from grader.errors import GraderError
from grader.intake import Typed
from tests.making import assignment_for, mark
from tests.marking.test_follow_through import PLATE, verdicts

BUILT_IN = sorted((Path(__file__).parents[2] / "problem_bank").rglob("*.yaml"))


def built_in(problem, entry=None, **settings):
    return assignment_for("", {"id": problem, **(entry or {})}, **settings, bank=[])


@pytest.fixture(scope="module")
def plate():
    return assignment_for(PLATE)


@pytest.mark.parametrize("h", ["100 or 120 W/m2K", Typed("100 W/m2K", doubt="Two cells ran together.")])
def test_a_wrong_value_that_builds_on_a_pending_answer_is_pending(h):
    later = mark(built_in("windy-power-line"), {"h": h, "T_s": "12.65 degC"})["T_s"]  # 10 + 5/(100 π 0.006)
    assert (later.verdict, later.points, later.read_as) == ("needs_review", None, "12.65 °C")
    assert "builds on h (" in later.cause
    assert "100 " in later.cause


def test_every_kind_of_part_waits_but_only_if_it_builds_on_the_pending_answer(plate):
    found = verdicts(plate, h="13 or so", q="3900 W", n="2", size="large", perimeter="11 m")
    assert found == ["unreadable", "needs_review", "needs_review", "correct", "wrong_value"]


def test_what_follows_from_a_waiting_answer_is_still_followed_through(plate):
    assert verdicts(plate, h="13 or 14", q="3900 W", n="5")[1:] == ["needs_review", "follow_through"]


def test_an_accepted_answer_in_between_ends_the_wait(plate):
    assert verdicts(plate, h="13 or 14", q="6000 W", n="2")[1:] == ["correct", "wrong_value"]


def test_a_waiting_answer_stays_for_a_person_after_the_earlier_one_is_marked(run):
    Path("hw.yaml").write_text("format: 1\nid: hw\nproblems: [windy-power-line]\n")
    Path("a.csv").write_text("student,windy-power-line.h,windy-power-line.T_s\ns1,100 or 120,12.65 degC\n")

    def grade_after_marking(part, points):
        with Path("out/review.csv").open(encoding="utf-8-sig", newline="") as file:
            rows = list(csv.DictReader(file))
        with Path("out/review.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(row | {"points": points} if row["part"] == part else row for row in rows)
        run("grade", "hw.yaml", "a.csv", "--out", "out")
        return json.loads(Path("out/results.json").read_bytes())["students"][0]["answers"]

    run("grade", "hw.yaml", "a.csv", "--out", "out")
    h, T_s = grade_after_marking("h", "0")
    assert (h["points"], T_s["points"]) == (0, None)
    assert "does not settle this one" in T_s["cause"]
    assert [answer["points"] for answer in grade_after_marking("T_s", "1")] == [0, 1]


@pytest.mark.parametrize("text", ["the question is unclear", Typed("", doubt="A picture was handed in.")])
def test_a_part_worth_nothing_is_never_pending(text):
    assignment = built_in("windy-power-line", {"parts": {"T_s": {"points": 0}}})
    answer = mark(assignment, {"h": "146 W/m2K", "T_s": text})["T_s"]
    assert (answer.points, answer.cause) == (0, None)
    assert "instructor" not in " ".join(answer.notes)


def test_an_unreadable_answer_worth_nothing_still_holds_back_what_builds_on_it():
    assignment = built_in("windy-power-line", {"parts": {"h": {"points": 0}}})
    answers = mark(assignment, {"h": "100 or 120", "T_s": "12.65 degC"})
    assert [answer.points for answer in answers.values()] == [0, None]


@pytest.mark.parametrize(
    ("changes", "h", "verdict"),
    [
        ({"points": 0}, "question is faulty", "wrong_value"),
        ({"void": True}, "question is faulty", "wrong_value"),
        ({"void": True}, "100 or 120", "needs_review"),
        ({"void": True}, Typed("see below", doubt="It holds a picture."), "needs_review"),
        ({"points": 1}, "question is faulty", "needs_review"),
    ],
)
def test_nothing_waits_for_mere_words_in_a_part_that_does_not_count(changes, h, verdict):
    assignment = built_in("windy-power-line", {"parts": {"h": changes}})
    assert mark(assignment, {"h": h, "T_s": "12.65 degC"})["T_s"].verdict == verdict


def test_an_earlier_answer_rules_out_the_methods_that_do_not_give_it():
    pipe = built_in("bare-steam-pipe-in-wind")
    assert verdicts(pipe, h="16.4 W/m2K", q_per_length="3700 W/m") == ["correct", "wrong_value"]
    assert verdicts(pipe, q_per_length="3700 W/m") == ["correct"]
    assert verdicts(pipe, h="14.7 W/m2K", q_per_length="3700 W/m") == ["correct", "correct"]  # 3700/(80 π)


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        ({"h": "20 W/m2K", "q": "7200 W"}, "wrong_value"),  # the key's h, with the rough plate's q
        ({"h": "20 W/m2K", "n": "10"}, "wrong_value"),
        ({"A": "9 m2", "q": "7200 W"}, "wrong_value"),  # 24*6*50, though this student's area is 9
        ({"h": "20 W/m2K", "q": "9000 W"}, "correct"),  # h says nothing of the area
        ({"A": "9 m2", "q": "10800 W"}, "correct"),
        ({"h": "42 W/m2K", "q": "7200 W"}, "correct"),  # a miscopied 24 settles no method
        ({"h": "24 W/m2K", "q": "6000 W"}, "correct"),  # the key is never ruled out
    ],
)
def test_which_methods_an_earlier_answer_leaves_open(plate, typed, verdict):
    assert verdicts(plate, **typed)[-1] == verdict


def test_an_answer_that_fits_two_methods_leaves_both_open():
    assignment = assignment_for("""
        inputs: {k: 100}
        solver: {a: k, b: a - 90}
        parts: {a: {}, b: {}}
        alternatives: {near: {replace: {a: 1.01*k}}}
    """)
    assert verdicts(assignment, a="100", b="11") == ["correct", "correct"]


@pytest.mark.parametrize("path", BUILT_IN, ids=lambda path: path.stem)
def test_no_built_in_problem_accepts_a_method_that_an_earlier_answer_rules_out(path):
    problem = load_problem_file(path, {})
    parts = [p for p in problem.parts.values() if p.kind == "number"]
    variant, assignment = Variant(problem), assignment_of(problem, [p.name for p in parts])

    def typed(part, values):
        return f"{part.measure.from_si(values[part.step]):.7g} {part.measure.unit.shown}"

    for method in filter(variant.allows, problem.alternatives):
        values = variant.run(method).values
        own = mark(assignment, {part.name: typed(part, values) for part in parts})
        assert {answer.verdict for answer in own.values()} == {"correct"}, method.id
        for first in parts:
            by_key = {first.name: typed(first, variant.key.values)}
            key, other = first.measure.value_in(variant.key.values), values[first.step]
            if abs(other - key) < 0.1 * abs(key):
                continue
            for later in parts:
                if first.step in method.chain.sources.get(later.step, ()):
                    answer = mark(assignment, by_key | {later.name: typed(later, values)})[later.name]
                    assert answer.method != method.id, (first.name, later.name)


COOLER = """
    inputs: {q: 90 kW, U: 200 W/(m^2*K), dT: 50 K}
    solver: {F: '0.9', A: q/(U*F*dT), spare: A - 9.6 m^2}
    parts: {F: {tolerance: 0.04}, A: {unit: m^2}, spare: {unit: m^2}}
"""


@pytest.mark.parametrize("spare", ["0.080 m2", "0.0774 m2"])  # from 9.68 as typed, and from 9/0.93
def test_what_follows_from_an_accepted_answer_is_correct(spare):
    cooler = assignment_for(COOLER, rules={"credit": {"follow_through": 0.5}})
    answers = mark(cooler, {"F": "0.93", "A": "9.68 m2", "spare": spare})
    assert [(a.verdict, a.points, a.notes) for a in answers.values()] == [("correct", 1, ())] * 3


@pytest.mark.parametrize(
    ("rules", "h", "T_s", "verdict"),  # T_s is 10 + 265.3/h
    [
        ({}, "1", "275.3", "follow_through"),
        ({"carry_within": 10}, "1", "275.3", "wrong_value"),
        ({"carry_within": 10}, "2000", "10.1326", "wrong_value"),
        ({"carry_within": 10}, "30", "18.84", "follow_through"),
        ({"carry_within": 10}, "1.46", "191.7", "follow_through"),  # a power of ten explains it
        ({"carry_within": 1}, "30", "18.84", "wrong_value"),
    ],
)
def test_carry_within_stops_an_invented_start(rules, h, T_s, verdict):
    assignment = built_in("windy-power-line", rules=rules)
    assert verdicts(assignment, h=f"{h} W/m2K", T_s=f"{T_s} degC") == ["wrong_value", verdict]


def test_a_named_mistake_and_what_follows_from_it_carry_beyond_carry_within():
    assignment = assignment_for(PLATE, rules={"carry_within": 2})
    assert verdicts(assignment, h="60 W/m2K", q="18000 W", n="25")[1:] == ["follow_through"] * 2


@pytest.mark.parametrize("factor", ["0.5", "0", "-10", "ten", "inf", "nan"])
def test_carry_within_must_be_a_factor(factor):
    with pytest.raises(GraderError, match="carry_within"):
        assignment_for(PLATE, rules={"carry_within": factor})


def test_what_rests_on_a_chosen_value_is_judged_from_that_value_alone():
    wall = assignment_for("""
        inputs: {t: 50 mm, k: 0.04 W/(m*K), dT: 25 K, limit: 20 W/m^2}
        solver: {flux: k*dT/t, spare: 2*k}
        parts:
          t: {kind: design, unit: mm, meets: flux <= limit}
          flux: {unit: W/m^2}
          spare: {unit: W/(m*K)}
    """)
    assert verdicts(wall, t="100 mm", flux="10 W/m2", spare="0.08 W/mK") == ["correct"] * 3
    assert verdicts(wall, t="100 mm", flux="20 W/m2") == ["correct", "wrong_value"]
    assert verdicts(wall, t="50 mm", flux="20 W/m2") == ["correct", "correct"]
    assert verdicts(wall, t="25 mm", flux="40 W/m2") == ["wrong_value", "follow_through"]
