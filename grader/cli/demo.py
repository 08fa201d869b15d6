"""`grader demo`: the example class, graded."""

from pathlib import Path

import click

from grader.cli import grade


@click.command()
@click.option("--out", metavar="DIR", type=click.Path(path_type=Path))
@click.pass_context
def command(context: click.Context, out: Path | None) -> None:
    """Grade an example class of made-up students.

    \b
    Example:
      grader demo
    """
    from grader.bank.library import shipped

    example = shipped("submissions")
    context.invoke(
        grade.command,
        assignment=example / "assignment.yaml",
        files=(example / "answers.csv",),
        roster=example / "roster.csv",
        out=out,
    )
