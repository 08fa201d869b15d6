"""`grader demo`: the example class, graded."""

from pathlib import Path

import click

from grader.cli import terminal


@click.command()
@terminal.reports_option
def command(out: Path | None) -> None:
    """Grade an example class of made-up students.

    \b
    Example:
      grader demo
    """
    from grader.bank.assignment import load_assignment
    from grader.bank.library import shipped
    from grader.course.grading import Job, default_out, grade_into
    from grader.course.overrides_file import overrides_path
    from grader.course.summary import summary_lines

    example = shipped("submissions")
    assignment = load_assignment(example / "assignment.yaml")
    folder = out or default_out(assignment)
    overrides = folder / overrides_path(assignment).name  # the example's own folder may be read-only
    job = Job(
        assignment, [example / "answers.csv"], example / "roster.csv", overrides, overrides_optional=True
    )
    outcome = grade_into(folder, job)
    terminal.warn(outcome.warnings)
    review = terminal.command_line("grader", "review", assignment.path, out=out, overrides=overrides)
    terminal.say(
        [*summary_lines(outcome, review), "", "To start a course of your own: grader init my-course"]
    )
