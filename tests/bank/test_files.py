"""Problem and assignment files: what they may hold, and what a fault in one is told."""

import hashlib
import json

import jsonschema
import pytest
import yaml

import grader
from grader.bank.assignment import load_assignment
from grader.bank.finder import load_problem, shipped, yaml_files
from grader.errors import GraderError
from tests.making import assignment_for, write_problem

PARTS = "parts: {q: {unit: W}}\n"
GOOD = "inputs: {P: 5 W}\nsolver: {q: 2*P}\n" + PARTS
ALIAS_BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]\n" for n in range(1, 9)
)


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (GOOD + "statment: x", 6, "Did you mean 'statement'"),
        ("inputs: {P: 5 W}\nsolver: {q: P}\nparts:\n  q:\n    unit: W\n    tolerence: 2%", 8, "'tolerance'"),
        ("inputs: {q: 5 W}\nparts: {q: {ask: Heat, both faces, unit: W}}", 4, "needs quotes"),
        ("inputs:\n  P: 5 W\n  P: 6 W\n" + PARTS, 5, "first on line 4"),
        ("inputs: {P: 5 W\nsolver: {q: P}\n" + PARTS, 3, "not valid YAML"),
        ("inputs:\n\tP: 5 W\n", 4, "with a tab"),
        ("title: !!python/object/apply:os.getcwd []\n" + GOOD, 3, "tag"),
        (ALIAS_BOMB, 7, "aliases"),
        ("title: " + "[" * 100, 3, "nested"),
        ("title: a\x01b\n" + GOOD, 3, "control character"),
        ("inputs: {P: 5 blorps}\n" + PARTS, 3, "blorps"),
        ("inputs: {P: {value: 5 W, vary: [1 m]}}\n" + PARTS, 3, "a length"),
        ("inputs: {P: {value: 5 W, vary: {from: 9 W, to: 1 W, step: 1 W}}}\n" + PARTS, 3, "upward"),
        ("inputs: {P: {value: 5 W, vary: {from: 1 W, to: 9 W}}}\n" + PARTS, 3, "`step` is missing"),
        ("inputs: {P: {value: 5 W, vary: {from: 1 W, to: 9 W, step: 1e-9 W}}}\n" + PARTS, 3, "larger step"),
        ("inputs: {P: 5 W}\nsolver:\n  q: 2*r\n  r: P\n" + PARTS, 5, "no value yet"),
        ("inputs: {power: 5 W}\nsolver:\n  q: 2*pwoer\n" + PARTS, 5, "'power'"),
        ("inputs: {P: 5 W}\nsolver:\n  q: P + 1 m\n" + PARTS, 5, "solver.q: Dimension error"),
        ("inputs: {P: 5 W}\nsolver:\n  q: P*P\n" + PARTS, 6, "Dimension error"),
        ("inputs: {P: 5 W}\nsolver: {P: 1}\n" + PARTS, 4, "input already"),
        ("inputs: {P: 5 W}\n" + PARTS, 4, "no step 'q'"),
        (GOOD + "statement: '{{ q }}'", 6, "Only an input"),
        (GOOD + "statement: '{{ 7*7 }}'", 6, "Only an input"),
        (GOOD + "mistakes:\n  m: {replace: {z: 1}}", 7, "no step z"),
        (GOOD + "mistakes:\n  m: {replace: {q: P}, credit: 2}", 7, "less than or equal to 1"),
        (GOOD + "alternatives:\n  a: {replace: {q: 1 m}}", 7, "Dimension error"),
        (GOOD + "tables: {air: ../secret.csv}", 6, "outside this folder"),
        (GOOD + "sketch: {svg: '<p>', alt: x}", 6, "SVG"),
        ("parts: {c: {kind: choice, options: [a, b], answer: z}}", 3, "no option"),
        ("parts: {c: {options: [a, b]}}", 3, "kind: choice"),
        ("parts: {c: {kind: essay}}", 3, "'text'"),
        ("parts: {c: {kind: expression, formula: ln(x), variables: {x: [-1, 1]}}}", 3, "no value at"),
        ("inputs: {q: 5 W}\nparts: {q: {unit: W, points: nan}}", 4, "points"),
        ("inputs: {q: 5 W}\nparts: {q: {unit: W, sigfigs: many}}", 4, "{min: 3}"),
    ],
)
def test_a_broken_problem_names_file_line_and_cause(tmp_path, text, line, words):
    path = write_problem(tmp_path, text)
    with pytest.raises(GraderError) as refusal:
        load_problem(path)
    assert f"{path}, line {line}" in str(refusal.value)
    assert words in str(refusal.value)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("problems: [windy-powerline]", "Did you mean 'windy-power-line'"),
        ("problems: [{id: windy-power-line, ask: [Ts]}]", "'T_s'"),
        ("problems: [windy-power-line, windy-power-line]", "twice"),
        ("problems: [{id: windy-power-line, ask: [h], parts: {T_s: {points: 2}}}]", "not asked"),
        ("problems: [{id: windy-power-line, ask: [T_s_choice]}]\nseed: a", "default numbers only"),
        ("rules: {tolerance: 0.5 K}\nproblems: [windy-power-line]", "does not fit windy-power-line.h"),
        ("rules: {tolerance: figures}\nproblems: [windy-power-line]", "sigfigs"),
        ("columns: {1: windy-power-line.Re}\nproblems: [windy-power-line]", "not a part that"),
        ("bank: [nowhere]\nproblems: [windy-power-line]", "no folder"),
        ("show: everything\nproblems: [windy-power-line]", "'solutions'"),
    ],
)
def test_a_broken_assignment_names_file_line_and_cause(tmp_path, text, words):
    path = tmp_path / "hw.yaml"
    path.write_text(f"format: 1\nid: hw\n{text}")
    with pytest.raises(GraderError) as refusal:
        load_assignment(path)
    assert f"{path}, line 3" in str(refusal.value)
    assert words in str(refusal.value)


@pytest.mark.parametrize(
    ("head", "words"), [("format: 2\nid: hw", "upgrade"), ("format: 1\nid: ../hw", "letters")]
)
def test_format_and_id_are_checked(tmp_path, head, words):
    (tmp_path / "hw.yaml").write_text(f"{head}\nproblems: [windy-power-line]")
    with pytest.raises(GraderError, match=words):
        load_assignment(tmp_path / "hw.yaml")


def test_a_percentage_on_an_absolute_temperature_needs_a_starting_point():
    problem = "inputs: {T: 20 degC}\nparts: {T: {unit: degC}}"
    with pytest.raises(GraderError, match="measured_from"):
        assignment_for(problem)
    assert (
        assignment_for(problem, {"parts": {"T": {"tolerance": "1 K"}}}).problems[0].questions[0].leeway == 1
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_problem_reads_the_same_however_it_was_saved(tmp_path, encoding):
    text = "format: 1\nid: p\ninputs:\n  T: 20 °C\nparts: {T: {unit: °C, tolerance: 1 K}}\n"
    (tmp_path / "p.yaml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert grader.solve(tmp_path / "p.yaml") == {"T": 293.15}


def test_own_problems_outrank_built_in_ones_whatever_their_file_is_called(tmp_path):
    (tmp_path / "mine.yml").write_text(f"format: 1\nid: windy-power-line\n{GOOD}")
    (tmp_path / "broken.yaml").write_text("{")
    (tmp_path / "hw.yaml").write_text("format: 1\nid: hw\nbank: .\nproblems: [windy-power-line]")
    assert load_assignment(tmp_path / "hw.yaml").slots == (("windy-power-line", "q"),)


def test_roots_and_integrals(tmp_path):
    text = """
        inputs: {A: 9 m^2}
        solver:
          side: {find: x, where: square = A, with: {square: x^2}, between: [0, 100 m]}
          volume: {integrate: x^2, over: x, between: [0, side]}
        parts: {volume: {unit: m^3}}
    """
    assert grader.solve(write_problem(tmp_path, text), {"A": "36 m^2"})["volume"] == pytest.approx(6**3 / 3)


def test_a_table_of_properties_stands_in_for_coolprop(tmp_path):
    (tmp_path / "air.csv").write_text("T (degC),k (W/(m*K))\n0,0.020\n100,0.030\n")
    write_problem(tmp_path, "solver: {k: \"air('k', 25 degC)\"}\nparts: {k: {unit: W/(m*K)}}")
    (tmp_path / "hw.yaml").write_text("format: 1\nid: hw\nbank: .\ntables: {air: air.csv}\nproblems: [p]")
    assert grader.solve(load_assignment(tmp_path / "hw.yaml").problems[0].problem)["k"] == pytest.approx(
        0.0225
    )


@pytest.mark.parametrize(
    ("vary", "choices"),
    [
        ("{from: 0.1 K, to: 0.3 K, step: 0.1 K}", ["0.1 K", "0.2 K", "0.3 K"]),
        ("{from: -5 degC, to: 280 K, step: 9 delta_degF}", ["-5 degC", "0 degC", "5 degC"]),
        ("{from: 10 degC, to: 20 degC, step: 10 degC}", ["10 degC", "20 degC"]),
    ],
)
def test_steps_are_counted_in_decimals(tmp_path, vary, choices):
    text = f"inputs: {{T: {{value: 300 K, vary: {vary}}}}}\nparts: {{T: {{unit: K}}}}"
    assert load_problem(write_problem(tmp_path, text)).inputs["T"].choices == choices


def test_a_draw_is_a_stable_hash_of_seed_student_problem_and_input():
    digest = hashlib.sha256(b"autumn\x00000417\x00windy-power-line\x00I").digest()
    current = 40 + 5 * (int.from_bytes(digest[:8], "big") % 11)  # 40 A to 90 A in steps of 5 A
    assert load_problem("windy-power-line").numbers_for("autumn", "000417")["I"] == f"{current} A"


def test_the_schemas_accept_the_shipped_files_and_refuse_an_unknown_key(run):
    problem_schema = jsonschema.Draft202012Validator(json.loads(run("bank", "schema").stdout))
    for path in yaml_files(shipped("problem_bank")):
        problem_schema.validate(data := yaml.load(path.read_bytes(), yaml.CSafeLoader))
    assert not problem_schema.is_valid(data | {"statment": "x"})
    assignment = yaml.safe_load((shipped("submissions") / "assignment.yaml").read_bytes())
    jsonschema.validate(assignment, json.loads(run("bank", "schema", "assignment").stdout))


def test_a_problem_pasted_from_a_chat_or_a_word_processor(tmp_path):
    text = "```yaml\nformat:\u00a01\nid: p\nparts: {x: }\nsolver:\n\u00a0\u00a0x: 5–2 if ‘a’==“a” else 0\n```"
    (tmp_path / "p.yaml").write_text(text, encoding="utf-8")
    assert grader.solve(tmp_path / "p.yaml") == {"x": 3}


@pytest.mark.parametrize(
    ("content", "words"), [(b"# later", "empty"), ("title: 表コズウグ".encode("cp932"), "UTF-8")]
)
def test_an_empty_or_foreign_file_is_refused_with_its_cause(tmp_path, content, words):
    (tmp_path / "p.yaml").write_bytes(content)
    with pytest.raises(GraderError, match=words):
        load_problem(tmp_path / "p.yaml")
