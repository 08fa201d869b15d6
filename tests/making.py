"""Small problems and assignments for tests, written as users write them."""

import tempfile
from pathlib import Path
from textwrap import dedent

import yaml

from grader.bank.assignment import load_assignment
from grader.intake import Typed
from grader.marking.marker import Marker


def write_problem(folder, text, name="p"):
    path = Path(folder) / f"{name}.yaml"
    path.write_text(f"format: 1\nid: {name}\n{dedent(text).lstrip()}", encoding="utf-8")
    return path


def assignment_for(problem_text, entry=None, **settings):
    with tempfile.TemporaryDirectory() as folder:
        write_problem(folder, problem_text)
        fields = {
            "format": 1,
            "id": "hw",
            "bank": ["."],
            "problems": [{"id": "p", **(entry or {})}],
            **settings,
        }
        path = Path(folder) / "hw.yaml"
        path.write_text(yaml.safe_dump(fields))
        return load_assignment(path)


def one_part(key, **part):
    """An assignment with the one part `x`, whose key is an amount."""
    return assignment_for(yaml.safe_dump({"inputs": {"key": key}, "parts": {"x": {"of": "key", **part}}}))


def mark(assignment, typed, numbers=None):
    """The answers to an assignment of one problem, by part."""
    problem = assignment.problems[0].problem.id
    answers = {
        (problem, part): text if isinstance(text, Typed) else Typed(text) for part, text in typed.items()
    }
    return {answer.part: answer for answer in Marker(assignment).mark({problem: numbers or {}}, answers)}
