"""The examples in the guide for authors pass the check, and their worked solutions can be read."""

import re
from pathlib import Path

import pytest

from grader.marking.step_values import shown_value
from grader.results.json_file import dump_results, parse_results
from grader.units import NO_UNIT
from tests.test_docs import ROOT, blocks

EXAMPLES = {
    found[1]: text
    for text in blocks(ROOT / "docs/writing-problems.md", "yaml")
    if (found := re.match(r"format: 1\nid: (.*)", text))
}


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_example_passes_the_check(run, name):
    Path("p.yaml").write_text(EXAMPLES[name], encoding="utf-8")
    assert "0 errors, 0 warnings" in run("bank", "check", "p.yaml").stdout


def page_text(run, name, show):
    """Grade a made-up student who left the problem's first part at 1, and give the words of their page."""
    Path("p.yaml").write_text(EXAMPLES[name], encoding="utf-8")
    Path("hw.yaml").write_text(f"format: 1\nid: hw\nbank: [.]\nshow: {show}\nproblems: [{name}]")
    part = re.search(r"parts:\n  (\w+)", EXAMPLES[name])[1]
    Path("answers.csv").write_text(f"student,{name}.{part}\n007,1")
    run("grade", "hw.yaml", "answers.csv", "--out", show)
    stored = Path(show, "results.json").read_bytes()
    assert b"".join(dump_results(parse_results(stored, "results.json"))) == stored
    page = Path(show, "students/007.html").read_text(encoding="utf-8").partition("<body>")[2]
    return "".join(re.sub("<[^>]+>", "", page).split())


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("metal-rod", "fallslinearlyalongthecopper"),
        ("three-node-fin", "Tb+T2−2⋅T1=B⋅(T1−T∞)"),
        ("three-node-fin", "Thetip&#x27;scellishalfaslong"),
        ("explicit-wall", "140.00°C20.00°C250.00°C30.00°C"),  # 20 + 80/4 = 40, and 40 + (120 - 80)/4 = 50
        ("oven-insulation", "100.0mm"),
    ],
)
def test_the_solution_shows_its_working_and_hints_do_not(run, name, shown):
    assert shown in page_text(run, name, "solutions")
    assert shown not in page_text(run, name, "hints")


@pytest.mark.parametrize("zero", [0.0, -0.0])
def test_a_zero_is_shown_without_a_sign(zero):
    assert shown_value(zero, NO_UNIT, absolute=False) == "0"
