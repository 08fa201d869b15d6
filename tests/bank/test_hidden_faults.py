"""Problem files that look sound and are not, and ones that look odd and are sound."""

import json

import pytest

from tests.making import write_problem

FOUR_INPUTS = ", ".join(f"{name}: {{value: 1, vary: [1, 2]}}" for name in "abcd")
ERRORS = {
    "can reach zero": "inputs: {a: 0.1, b: 0.2, c: 0.3}\nsolver: {x: a + b - c}\nparts: {x: }",
    "equally near": "inputs: {x: 2 W}\nparts: {x: {kind: choice, options: [1 W, 3 W]}}",
    "Two options are equally": "inputs: {x: 1 kW}\nparts: {x: {kind: choice, options: [1 kW, 1000 W]}}",
    "would be unreadable": "parts: {x: {kind: expression, formula: T - 5 K, variables: {T: [6, 9]}}}",
    "a = 2, b = 2, c = 2, d = 2, s = 0: it divides by zero": (
        f"inputs: {{{FOUR_INPUTS}, s: 9}}\nsolver: {{y: 1/(s + 8 - a - b - c - d)}}\n"
        "parts: {x: {kind: table, of: y, sweep: s, at: [0, 1]}}"
    ),
    "line 3: A comma cuts the text before '3)'": "solver: {x: max(2, 3)}\nparts: {x: }",
    "before 'mean)'": "parts: {x: {kind: choice, options: [h (local, mean), k], answer: k}}",
    "T is an absolute temperature": "inputs: {T: {value: 9 degC, vary: [5 delta_degC]}}\nparts: {T: }",
    "below absolute zero": "inputs: {T: {value: 9 degC, vary: [-4 K]}}\nparts: {T: }",
    "the chain gives false": "solver: {x: 1 > 2}\nparts: {x: {kind: true_false}}\npublished: {x: yes}",
}
WARNINGS = {
    "has two meanings": "parts: {x: {kind: choice, options: [B, A], answer: A}}",
    "This is no swap": (
        "inputs: {a: 2, b: 5}\nsolver: {x: a/b}\nparts: {x: }\nmistakes: {swap: {replace: {a: b, b: a}}}"
    ),
}


@pytest.mark.parametrize("words", ERRORS | WARNINGS)
def test_bank_check_finds(run, tmp_path, words):
    path = write_problem(tmp_path, (ERRORS | WARNINGS)[words])
    assert words in run("bank", "check", path, status=int(words in ERRORS)).stderr


@pytest.mark.parametrize(
    "text",
    [
        "solver: {x: 1 > 2}\nparts: {x: {kind: true_false}}\npublished: {x: no}",
        "solver: {x: 9 W}\nparts: {x: {kind: choice, options: [1 W, 8 W]}}\npublished: {x: B}",
        "solver: {x: 9 W}\nparts: {x: {unit: W, tolerance: +/-2%}}",
        "parts: {x: {kind: choice, options: ['(0, 1]', '[1, 2)'], answer: A}}",
        "inputs: {a: 300.001, b: 300}\nsolver: {x: a - b}\nparts: {x: }",
    ],
)
def test_bank_check_passes(run, tmp_path, text):
    assert "0 errors" in run("bank", "check", write_problem(tmp_path, text)).stdout


@pytest.mark.parametrize(
    ("formula", "value"),
    [("2 s^(-1)", 2), ("9 m^(1/2)", 9), ("3 W/(m^2*K^(5/4))", 3), ("3 W/(m*K^-1)", 3), ("(9 m)^(1/2)", 3)],
)
def test_a_power_on_a_unit_leaves_its_number_alone(run, tmp_path, formula, value):
    path = write_problem(tmp_path, f"solver: {{x: {formula}}}\nparts: {{why: {{kind: text}}}}")
    assert json.loads(run("solve", path, "--json").stdout)["values"]["x"] == pytest.approx(value)
