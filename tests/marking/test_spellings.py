"""Formulas and options that can be written, or read, in more than one way."""

import pytest
import yaml

from tests.making import assignment_for, mark, one_part


def assert_verdicts(assignment, cases):
    expected = {text: verdict for verdict, texts in cases.items() for text in texts}
    assert {text: mark(assignment, {"x": text})["x"].verdict for text in expected} == expected


FORMULAS = [
    ("eps*sigma*T^4", "eps T", {"correct": ["eps*sigma*T^4", "εσT⁴"], "unreadable": ["eps g T^4"]}),
    ("rho*g*l", "rho l", {"correct": ["ρgl", "rho lg", "9.807 rho l"]}),
    ("ρ*ΔT*θ_b", "ρ ΔT θ_b", {"correct": ["ρ*ΔT*θ_b", "ρΔTθb", "rho dT theta_b"]}),
    ("m_dot*c_p*delta_T", "m_dot c_p delta_T", {"correct": ["ṁcpΔT", r"\dot m c_p \Delta T"]}),
    ("x1*Ts", "x1 Ts", {"correct": ["x_1 T_s", "x₁Ts"]}),
    (
        "tanh(m*L)/(m*L)",
        "m L",
        {"correct": ["tanh mL/(mL)", r"\frac{\tanh mL}{mL}"], "needs_review": ["tanh m L/mL"]},
    ),
    ("cos(a)*G", "a G", {"correct": ["cos a G", "Gcosa"], "needs_review": ["cos aG"]}),
    ("sin(2*a)*cos(a)", "a", {"correct": ["sin 2a cos a"]}),
    ("cosh(m*(L - x))/cosh(m*L)", "m L x", {"needs_review": ["cosh m(L-x)/cosh mL"]}),
    ("sqrt(h*P)", "h P", {"needs_review": ["√hP"], "wrong_value": ["√(h)P"]}),
    ("sqrt(2)*h", "h", {"correct": ["√2h"]}),
    ("exp(-m*x)", "m x", {"needs_review": ["e^-mx"], "wrong_value": ["e^mx", "e^(-m)x"]}),
    ("exp(-h*t/(m*c))", "h t m c", {"needs_review": ["e^-ht/mc", "e^-ht/(mc)"]}),
    ("log10(x)", "x", {"correct": [r"\log_{10} x"], "needs_review": ["log(x)"], "wrong_value": ["ln x"]}),
    ("ln(x)", "x", {"correct": ["log x", "log_e(x)"]}),
    ("2*e + 1", "e", {"correct": ["2e + 1"], "needs_review": ["2e+1"]}),
    ("5.67e-8*e", "e", {"correct": ["5.67e-8 e"]}),
]


@pytest.mark.parametrize(("formula", "names", "cases"), FORMULAS, ids=[each[0] for each in FORMULAS])
def test_formulas(formula, names, cases):
    part = {"kind": "expression", "formula": formula, "variables": {name: [0.5, 2] for name in names.split()}}
    assert_verdicts(assignment_for(yaml.safe_dump({"parts": {"x": part}})), cases)


@pytest.mark.parametrize(
    ("options", "cases"),
    [
        (["Nu", "nu"], {"correct": ["Nu"], "wrong_value": ["nu"], "unreadable": ["NU"]}),
        (["q''", "q'", "q"], {"correct": ["q''", "q″"], "wrong_value": ["q", "q’"]}),
        (["-", "+"], {"correct": ["−", "A"], "needs_review": ["-"], "blank": [""]}),
        (["0.5", "5"], {"correct": [".5", "0.50"], "wrong_value": ["5.0"]}),
        (["437 W", "226 W"], {"correct": ["437W", "0.437 kW", "437"], "unreadable": ["437 J"]}),
        (["1 MW", "2 MW"], {"correct": ["1000 kW"], "unreadable": ["1 mW"]}),
        (["20 degC", "30 degC"], {"correct": ["68 °F"], "unreadable": ["20 K"]}),
    ],
)
def test_options_with_a_stated_answer(options, cases):
    part = {"kind": "choice", "options": options, "answer": options[0]}
    assert_verdicts(assignment_for(yaml.safe_dump({"parts": {"x": part}})), cases)


def test_options_may_differ_in_a_prefix_alone():
    choice = one_part("1.1 MW", kind="choice", options=["1 mW", "1 MW"])
    assert_verdicts(choice, {"correct": ["1 MW"], "wrong_value": ["1 mW"]})


def test_either_sign_holds_for_options():
    choice = one_part("-440 W", kind="choice", sign="either", options=["226 W", "437 W", "-437 W"])
    assert_verdicts(choice, {"correct": ["B", "C"], "wrong_value": ["A"]})


def test_a_failed_step_on_a_branch_not_taken_holds_up_no_answer():
    problem = "inputs: {a: 2}\nsolver: {y: ln(-a), x: y if a < 0 else 3*a}\nparts: {x: }"
    assert_verdicts(assignment_for(problem), {"correct": ["6"], "wrong_value": ["6.31"]})
