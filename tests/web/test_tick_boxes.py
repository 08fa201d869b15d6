"""A `select` part on the site, in a browser that runs no script."""

import re

import pytest

from tests.making import write_problem
from tests.web.classroom import states, visiting, write_course


def ticked(page):
    return re.findall(r'type="checkbox" name="plate.modes" value="(\w)" checked', page)


@pytest.fixture
def ada(tmp_path):
    write_course(tmp_path)
    problem = "parts: {modes: {kind: select, options: [sun, wind, rain], answer: [sun, rain]}}"
    write_problem(tmp_path / "bank", problem, "plate")
    with visiting(tmp_path) as visitors:
        yield visitors["007"]


def test_ticks_are_checked_kept_and_cleared(ada):
    assert '<input type="hidden" name="plate.modes" value="">' in ada.get().text
    assert ada.check("modes", modes=["A", "B", "C", ""])["modes"][0] != "Correct"
    assert states(ada.post({"modes": ["A", "C", ""]}, check="plate.modes").text)["modes"][0] == "Correct"
    assert ticked(ada.get().text) == ["A", "C"]
    ada.post({"modes": [""]}, action="save")
    assert ticked(ada.get().text) == []
    assert ada.post({"modes": ["A"] * 50}).status_code == 400


@pytest.mark.parametrize(
    ("ticks", "heading", "outcome"),
    [
        (["A"], "Partly right", "partial"),  # 1/2 - 0
        (["A", "B"], "Incorrect", "none"),  # 1/2 - 1
        (["A", "B", "C"], "Incorrect", "none"),  # 1 - 1
    ],
)
def test_ticks_that_earn_a_share_are_not_called_incorrect(ada, ticks, heading, outcome):
    page = ada.post({"modes": [*ticks, ""]}, check="plate.modes").text
    assert states(page)["modes"][0] == heading
    assert f'<div class="answer field {outcome}' in page
