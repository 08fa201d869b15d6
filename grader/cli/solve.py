"""`grader solve`: a problem's worked solution."""

import json

import click

from grader.cli import terminal
from grader.errors import quoted


@click.command()
@click.argument("problem")
@click.option(
    "--set",
    "settings",
    multiple=True,
    metavar='"NAME=AMOUNT"',
    help="Change an input, or pick an entry of a one_of by its name. May be repeated.",
)
@click.option("--json", "as_json", is_flag=True, help="Print every input and step as JSON, in SI.")
def command(problem: str, settings: tuple[str, ...], as_json: bool) -> None:
    """Print a problem's worked solution. PROBLEM is an id or a file.

    \b
    Example:
      grader solve plastic-sheet-cooling --set "V=4 m/s"
    """
    from grader.bank.finder import copy_warnings, load_problem
    from grader.bank.solving import solve_variant
    from grader.marking.worked import worked_solution

    loaded = load_problem(problem)
    terminal.warn(copy_warnings(problem, loaded))
    variant = solve_variant(loaded, _inputs(settings))
    document = loaded.document
    for step, complaints in variant.ranges_left().items():
        terminal.warn([document.warning(("solver", step), " ".join(complaints))])
    if unmet := loaded.unmet(variant.numbers):
        cause = f"These numbers fail {quoted(unmet.text)}, so no student would draw them."
        terminal.warn([document.warning(("require",), cause)])
    if as_json:
        click.echo(json.dumps({"format": 1, "problem": loaded.id, "values": variant.key.values}))
    elif loaded.file.notes:
        from grader.report import plain_text  # slow to import, and only notes need it

        terminal.say(worked_solution(loaded, variant, plain_text))
    else:
        terminal.say(worked_solution(loaded, variant))


def _inputs(settings: tuple[str, ...]) -> dict[str, str]:
    inputs = {}
    for setting in settings:
        name, equals, amount = setting.partition("=")
        if not equals:
            raise click.BadParameter(
                f'{quoted(setting)} has no "=". Write it like "V=4 m/s".', param_hint="--set"
            )
        inputs[name.strip()] = amount.strip()
    return inputs
