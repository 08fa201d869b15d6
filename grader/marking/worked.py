"""A worked solution as lines of plain text."""

from collections.abc import Iterator

from grader.bank.question import pose
from grader.bank.variant import Variant
from grader.marking.answers import why_no_key
from grader.marking.describe import methods
from grader.marking.keys import key_of, shown_value, step_units
from grader.units import parse_amount


def worked_solution(variant: Variant) -> list[str]:
    problem = variant.problem
    given = {name: each.default.text for name, each in problem.inputs.items()} | dict(variant.numbers)
    sections = {
        "Given": [f"{name} = {parse_amount(text).shown}" for name, text in given.items()],
        "Steps": list(_steps(variant)),
        "Answers": list(_answers(variant)),
    }
    lines = [problem.title]
    for heading, section in sections.items():
        lines += ["", heading, *(f"  {line}" for line in section)] if section else []
    return lines


def _steps(variant: Variant) -> Iterator[str]:
    problem, units = variant.problem, step_units(variant.problem)
    for step in problem.chain.steps:
        value, method = shown_value(variant.key.values[step.name], *units[step.name]), methods(problem, step)
        sides = dict.fromkeys([step.name, " ".join(step.text.split()), value])
        yield " = ".join(sides) + (f"   [{method}]" if method else "")


def _answers(variant: Variant) -> Iterator[str]:
    for part in variant.problem.parts.values():
        question, entry = pose(variant.problem, part), part.entry
        rows = [(f" at {entry.sweep} = {at.shown}", variant.at(str(entry.sweep), at.text)) for at in entry.at]
        for slot, (where, row) in zip(question.slots, rows or [("", variant)], strict=True):
            key = key_of(question, row.key.values)
            shown = (
                (key.shown or " / ".join(entry.rubric) or "free text") if key else why_no_key(question, row)
            )
            yield f"{slot}{where}: {shown}" + ("   (extra)" if entry.extra else "")
