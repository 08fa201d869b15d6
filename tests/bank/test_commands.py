"""`grader solve` and `grader bank`."""

import json

import pytest

from tests.making import write_problem

SHOWN = "statement: '{{ P }}'\n"
VARIED = SHOWN + "inputs: {P: {value: 4, vary: {from: 1, to: 9, step: 1}}}\n"


def test_solve_prints_si_values_for_the_inputs_set(run):
    solved = json.loads(
        run("solve", "windy-power-line", "--set", "I=100 A", "--set", "V = 10 m/s", "--json").stdout
    )
    assert (solved["format"], solved["problem"]) == (1, "windy-power-line")
    assert solved["values"]["T_inf"] == 283.15
    assert solved["values"]["q_per_length"] == pytest.approx(100**2 * 0.002)
    assert solved["values"]["Re"] == pytest.approx(10 * 0.006 / 1.43e-5)


def test_solve_shows_steps_with_units_and_methods(run):
    output = run("solve", "windy-power-line").stdout
    assert "h = Nu*k/D = 146.2 W/(m²·K)" in output
    assert "Churchill-Bernstein" in output


@pytest.mark.parametrize(
    ("setting", "status", "words"),
    [
        ("v=4 m/s", 1, "'V'"),
        ("V=4 kg", 1, "40 km/h"),
        ("V=4", 1, "40 km/h"),
        ("V", 2, "V=4"),
        ("D=0 m", 1, "fails"),
    ],
)
def test_solve_refuses_a_bad_setting(run, setting, status, words):
    assert words in run("solve", "windy-power-line", "--set", setting, status=status).stderr


def test_solve_reports_leaving_a_range(run):
    assert "Re*Pr ≥ 0.2" in run("solve", "windy-power-line", "--set", "V=0.1 mm/s").stderr


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (VARIED + "solver:\n  q: P + 1 m\nparts: {q: {}}", 6, "Dimension error"),
        (VARIED + "solver:\n  q: 1/(P - 7)^2\nparts: {q: {}}", 6, "P = 7: it divides by zero"),
        (VARIED + "solver:\n  q: nusselt_hilpert(P*50000, 0.7)\nparts: {q: {}}", 6, "outside_range"),
        (VARIED + "solver: {q: P - 2.5}\nparts:\n  q: {}", 7, "can reach zero"),
        (
            VARIED + "solver: {q: P/7}\nparts:\n  q: {tolerance: 0.0001, sigfigs: 2}",
            7,
            "would be wrong_value",
        ),
        (VARIED + "solver: {q: P/2}\nparts:\n  q: {kind: integer}", 7, "not a whole number"),
        (
            VARIED + "solver: {q: \"'c'\"}\nparts:\n  q: {kind: choice, options: [a, b]}",
            7,
            "one of the options",
        ),
        (VARIED + "solver: {q: P}\nparts: {q: {}}\npublished:\n  q: 4.05", 8, "The source prints 4.05"),
        (VARIED + "solver: {q: P}\nparts: {q: {}}\npublished:\n  q: 4 m", 8, "Check its unit"),
        (
            VARIED + "solver: {q: P}\nparts: {q: {}}\nalternatives:\n  a: {replace: {q: ln(P - 3)}}",
            8,
            "fails",
        ),
        ("solver: {T: 20 degC}\nparts:\n  T: {unit: degC}", 5, "measured_from"),
        (
            "solver: {T: 21 degC}\nparts: {T: {unit: K, measured_from: 20 degC}}\npublished: {T: 21.1 degC}",
            5,
            "21.1",
        ),
    ],
)
def test_check_fails_with_file_line_and_cause(run, tmp_path, text, line, words):
    path = write_problem(tmp_path, text)
    errors = run("bank", "check", path, status=1).stderr
    assert f"Error: {path}, line {line}" in errors
    assert words in errors


@pytest.mark.parametrize(
    "text",
    [
        VARIED + "solver: {q: P - 2.5}\nparts: {q: {tolerance: [2%, 0.1]}}",
        VARIED
        + "solver: {q: 'nusselt_hilpert(P*50000, 0.7)'}\noutside_range: {q: By the book.}\nparts: {q: {}}",
        VARIED
        + "solver: {q: P/3.45}\nparts: {q: {}}\npublished: {q: 1.2}",  # 1.159, as printed to two figures
        VARIED + "solver: {q: P}\nparts: {q: {}}\npublished: {q: {value: 8, erratum: Counted twice.}}",
    ],
)
def test_check_passes_what_the_file_accounts_for(run, tmp_path, text):
    assert "0 errors, 0 warnings" in run("bank", "check", write_problem(tmp_path, text)).stdout


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            VARIED + "solver: {q: P}\nparts: {q: {}}\nmistakes: {m: {replace: {q: P^2}}}",
            "P = 1, this mistake is",
        ),
        ("inputs: {P: 4}\nparts: {P: {}}", "never shows"),
        (VARIED + "parts: {P: {}}\nalternatives: {a: {replace: {P: 2}, when: P > 99}}", "No variant allows"),
    ],
)
def test_check_warns(run, tmp_path, text, words):
    assert words in run("bank", "check", write_problem(tmp_path, text)).stderr


def test_check_goes_on_after_a_broken_file_and_finds_a_shared_id(run, tmp_path):
    (tmp_path / "a.yaml").write_text("{")
    (tmp_path / "q.yaml").write_text(write_problem(tmp_path, VARIED + "parts: {P: {}}").read_text())
    result = run("bank", "check", tmp_path, status=1)
    assert "Checked 3 problems: 2 errors" in result.stdout
    assert "also that of" in result.stderr


def test_a_new_problem_passes_the_check_and_overwrites_nothing(run):
    run("bank", "new", "mine/cooling-mug")
    assert "1 problem: 0 errors, 0 warnings" in run("bank", "check", "mine").stdout
    assert "cooling-mug" in run("bank", "list", "mine").stdout
    assert "Answers" in run("solve", "cooling-mug").stdout
    assert "exists" in run("bank", "new", "mine/cooling-mug.yaml", status=1).stderr


def test_show_gives_the_statement_and_no_key(run):
    output = run("bank", "show", "windy-power-line").stdout
    assert "6 mm" in output
    assert "146" not in output
