"""Alternatives, follow-through and named mistakes."""

import pytest

from tests.making import assignment_for, mark

# Keys: A = 2*3 = 6 m², h = 10*2 = 20 W/(m²·K), q = 20*6*50 = 6000 W, n = floor(6000/700) = 8.
PLATE = """
    inputs: {L: 2 m, w: 3 m, h_0: 10 W/(m^2*K), dT: 50 K, each: 700 W}
    solver:
      A: L*w
      h: 2*h_0
      q: h*A*dT
      n: floor(q/each)
      size: "'large' if q > 5000 W else 'small'"
      perimeter: 2*(L + w)
    parts:
      n: {kind: integer}
      A: {unit: m^2}
      h: {unit: W/(m^2*K)}
      q: {unit: W}
      size: {kind: choice, options: [small, large]}
      perimeter: {unit: m}
    alternatives:
      rough: {replace: {h: 2.4*h_0}, note: A rough plate.}
      wide: {replace: {A: 1.5*L*w}, when: w > 2.5 m}
    mistakes:
      half-width: {replace: {w: w/2}, feedback: Use the whole width., credit: 0.25}
      tripled: {replace: {q: 3*q}}
      also-tripled: {replace: {h: 6*h_0}}
"""


@pytest.fixture(scope="module")
def plate():
    return assignment_for(PLATE)


def verdicts(assignment, numbers=None, **typed):
    return [mark(assignment, typed, numbers)[part].verdict for part in typed]


def test_one_slip_costs_once_in_every_kind_of_part(plate):
    answers = mark(plate, {"h": "13 W/m2K", "q": "3900 W", "n": "5", "size": "small"})
    assert [answers[part].points for part in ("h", "q", "n", "size")] == [0, 1, 1, 1]
    assert {answers[part].verdict for part in ("q", "n", "size")} == {"follow_through"}
    assert "your own answer for h" in answers["q"].notes[0]


def test_the_key_still_counts_after_a_slip(plate):
    assert verdicts(plate, h="13 W/m2K", q="6000 W") == ["wrong_value", "correct"]


def test_a_second_slip_costs_too(plate):
    assert verdicts(plate, h="13 W/m2K", q="4500 W") == ["wrong_value", "wrong_value"]


def test_a_failed_stage_outranks_follow_through(plate):
    answer = mark(plate, {"h": "13", "q": "3900"})["q"]
    assert (answer.verdict, answer.points) == ("missing_unit", 0.75)


@pytest.mark.parametrize(("h", "q"), [("", "3900 W"), ("0 W/m2K", "0 W"), ("2.1e5 W/m2K", "6.3e7 W")])
def test_blank_zero_and_absurd_values_carry_nothing(plate, h, q):
    assert verdicts(plate, h=h, q=q)[1] == "wrong_value"


def test_a_chain_that_fails_on_carried_values_gives_no_follow_through():
    assignment = assignment_for("inputs: {k: 4}\nsolver: {a: k, b: sqrt(a)}\nparts: {a: {}, b: {}}")
    assert verdicts(assignment, a="-9", b="3") == ["wrong_value", "wrong_value"]


def test_an_alternative_is_correct_all_the_way_down(plate):
    answers = mark(plate, {"h": "24 W/m2K", "q": "7200 W", "n": "10"})
    assert {(answers[part].verdict, answers[part].method) for part in ("h", "q", "n")} == {
        ("correct", "rough")
    }


def test_the_gap_between_two_methods_is_wrong(plate):
    assert verdicts(plate, h="22 W/m2K") == ["wrong_value"]


def test_two_alternatives_combine(plate):
    assert verdicts(plate, A="9 m2", h="24 W/m2K", q="10800 W") == ["correct"] * 3


def test_follow_through_runs_under_an_alternative(plate):
    answer = mark(plate, {"A": "7 m2", "q": "8400 W"})["q"]  # 24*7*50
    assert (answer.verdict, answer.method) == ("follow_through", "rough")


def test_an_alternative_counts_only_when_its_condition_holds(plate):
    assert verdicts(plate, {"w": "3 m"}, A="9 m2") == ["correct"]
    assert verdicts(plate, {"w": "2 m"}, A="6 m2") == ["wrong_value"]


def test_alternatives_can_be_turned_off():
    assert verdicts(assignment_for(PLATE, rules={"alternatives": False}), h="24 W/m2K") == ["wrong_value"]


def test_an_alternative_counts_only_within_its_functions_range():
    assignment = assignment_for("""
        inputs: {Re: 1e5, Pr: 32}
        solver: {Nu: Re/1000}
        parts: {Nu: {}}
        alternatives: {tube: {replace: {Nu: "nusselt_dittus_boelter(Re, Pr, heating=true)"}}}
    """)
    assert verdicts(assignment, Nu="920") == ["correct"]  # 0.023*10^4*4
    assert verdicts(assignment, {"Re": "1024"}, Nu="23.55") == ["wrong_value"]  # 0.023*256*4, but laminar


def test_a_named_mistake_earns_its_credit_and_costs_once(plate):
    answers = mark(plate, {"A": "3 m2", "perimeter": "7 m"})
    assert (answers["A"].mistake, answers["A"].points) == ("half-width", 0.25)
    assert answers["A"].notes == ("Use the whole width.",)
    assert (answers["perimeter"].verdict, answers["perimeter"].points) == ("follow_through", 1)


def test_a_mistake_is_named_only_if_no_other_fits(plate):
    assert mark(plate, {"q": "18000 W"})["q"].mistake is None
    assert mark(plate, {"h": "60 W/m2K"})["h"].mistake == "also-tripled"


def test_a_mistake_is_recognised_on_top_of_another_method(plate):
    assert mark(plate, {"h": "24 W/m2K", "q": "3600 W"})["q"].mistake == "half-width"


def test_working_on_with_unrounded_values_is_followed_through():
    assignment = assignment_for("""
        inputs: {k: 2}
        solver: {a: k, b: a/3, c: 1/(b - 0.33)}
        parts: {a: {}, b: {}, c: {}}
    """)
    # c is 300 from b = 1/3, but 333 from the 0.333 that was typed.
    assert verdicts(assignment, a="1", b="0.333", c="300") == ["wrong_value", *["follow_through"] * 2]
    assert verdicts(assignment, a="1", b="0.333", c="333")[2] == "follow_through"


def test_a_failing_step_leaves_only_its_own_parts_pending():
    assignment = assignment_for("inputs: {k: 1}\nsolver: {a: k, b: 1/(k - 2), c: 2*b}\nparts: {a: {}, c: {}}")
    answers = mark(assignment, {"a": "2", "c": "5"}, {"k": "2"})
    assert [(a.verdict, a.points) for a in answers.values()] == [("correct", 1), ("error", None)]
    assert answers["c"].cause == "Step b fails with k = 2: it divides by zero."


RISE = """
    inputs: {T_0: 20 degC, gain: 5 K}
    solver: {T: T_0 + gain, rise: T - T_0}
    parts: {T: {unit: degC, measured_from: T_0}, rise: {unit: K, difference: true}}
"""


def test_a_wrong_temperature_converted_with_273_is_followed_through():
    # 22 °C is 295 K to this student, whose rise is then 2.00 K. From a true 295 K it is 1.85 K.
    assert verdicts(assignment_for(RISE), T="295 K", rise="2.00 K")[1] == "follow_through"
    assert verdicts(assignment_for(RISE), T="295 K", rise="1.85 K")[1] == "follow_through"


def test_zero_degrees_carries_nothing():
    assert verdicts(assignment_for(RISE), T="0 °C", rise="-20 K")[1] == "wrong_value"
