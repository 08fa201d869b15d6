"""A worked solution shows each step's value in the unit that a reader expects."""

from collections.abc import Callable, Collection, Iterator
from functools import lru_cache, partial

from grader.bank.problem import Problem
from grader.chain.variant import Variant
from grader.formula import Values, compile_formula
from grader.formula.groups import compile_march
from grader.formula.systems import Point
from grader.formula.tree import March, Member, Name
from grader.judging.keys import USUAL_FIGURES
from grader.units import NO_UNIT, Dimension, Unit, format_amount, si_unit

MarchTable = tuple[tuple[str, ...], ...]  # each row is the count of repeats, then each value

_MOST_ROWS, _FIRST_ROWS, _LAST_ROWS = 21, 6, 3
_VALUES_KEPT = 512  # of each step


def step_units(problem: Problem) -> dict[str, tuple[Unit, bool]]:
    """Give each name its part's unit, or its input's, or else SI, and say whether it is absolute."""
    units = {}
    for name, quantity in problem.quantities.items():
        part = problem.part_measuring(name)
        if part and part.measure:
            units[name] = part.measure.unit, part.measure.absolute
        elif name in problem.inputs:
            units[name] = problem.inputs[name].default.unit, True
        else:
            units[name] = si_unit(quantity) if isinstance(quantity, Dimension) else NO_UNIT, False
    for name, start in _marched_from(problem).items():
        if not problem.part_measuring(name):
            units[name] = units.get(start, units[name])
    # The temperatures of one grid are easier to compare in one unit.
    for group in problem.groups.values():
        asked = {problem.quantities[n]: units[n] for n in group.names if problem.part_measuring(n)}
        for name in group.names:
            if not problem.part_measuring(name):
                units[name] = asked.get(problem.quantities[name], units[name])
    return units


def _marched_from(problem: Problem) -> dict[str, str]:
    """Map each marched step that starts as an input or another step to that name."""
    marches = [step.tree.group for step in problem.chain.steps if isinstance(step.tree, Member)]
    return {
        name: start.name
        for march in marches
        if isinstance(march, March)
        for name, start in zip(march.names, march.starts, strict=True)
        if isinstance(start, Name)
    }


def march_tables(
    problem: Problem, variant: Variant, units: dict[str, tuple[Unit, bool]], names: Collection[str]
) -> dict[str, MarchTable]:
    """Tabulate each march that gives some of these steps. A long one keeps only its first and last rows."""
    tables = {}
    for step in problem.chain.steps if problem.groups else ():
        march = step.tree.group if isinstance(step.tree, Member) else None
        is_wanted = step.name in names and step.name in variant.key.values
        if isinstance(march, March) and step.name == march.names[0] and is_wanted:
            rows = list(enumerate(_compiled(march, problem)(variant.key.values)))
            kept = rows if len(rows) <= _MOST_ROWS else rows[:_FIRST_ROWS] + rows[-_LAST_ROWS:]
            table = [
                (
                    str(count),
                    *(shown_value(value, *units[n]) for n, value in zip(march.names, row, strict=True)),
                )
                for count, row in kept
            ]
            if len(kept) < len(rows):
                table.insert(_FIRST_ROWS, ("⋮",) * len(table[0]))
            tables[problem.group_of[step.name]] = tuple(table)
    return tables


@lru_cache(maxsize=256)
def _compiled(march: March, problem: Problem) -> Callable[[Values], Iterator[Point]]:
    return compile_march(march, partial(compile_formula, functions=problem.functions))


def value_writer(unit: Unit, absolute: bool) -> Callable[[float | str | bool | None], str]:
    """Give `shown_value` for one step. Many students share a value, and keeping it takes 2% off marking."""
    return lru_cache(_VALUES_KEPT, typed=True)(partial(shown_value, unit=unit, absolute=absolute))


def shown_value(value: float | str | bool | None, unit: Unit, absolute: bool) -> str:
    if value is None:
        return "no value"
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, float):
        return str(value)
    if not unit.shown and value.is_integer() and abs(value) < 1000:
        return f"{value:zg}"
    in_kelvin = unit.scale == "K" and abs(value) > 100  # without a fifth figure, small differences vanish
    return format_amount(value, unit, absolute, USUAL_FIGURES + 1 if in_kelvin else USUAL_FIGURES)
