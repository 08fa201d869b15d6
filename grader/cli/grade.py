"""`grader grade`: a class's answers to marks and pages."""

import json
from pathlib import Path

import click

from grader.cli import garbage, terminal


@click.command()
@click.argument("assignment", type=terminal.PATH)
@click.argument("files", metavar="FILE...", nargs=-1, required=True, type=terminal.PATH)
@terminal.reports_option
@click.option("--roster", metavar="FILE", type=terminal.PATH, help="The class list, or a gradebook export.")
@terminal.overrides_option
@terminal.encoding_option
@click.option("--student", metavar="ID", help="All the files are this one student's, whatever they say.")
@click.option("--dry-run", is_flag=True, help="Say what would change, and write nothing.")
@click.option("--json", "as_json", is_flag=True, help="Print the summary as JSON.")
@garbage.collection_paused()
def command(
    assignment: Path,
    files: tuple[Path, ...],
    out: Path | None,
    roster: Path | None,
    overrides: Path | None,
    encoding: str | None,
    student: str | None,
    dry_run: bool,
    as_json: bool,
) -> None:
    """Mark a class's answers, and write a page for each student.

    FILE is a CSV or JSON file, a spreadsheet, an LMS's download, a folder or a zip; - is standard input.
    Grading again lists whose marks changed, and keeps the marks that you gave.

    \b
    Example:
      grader grade hw3.yaml answers.csv --roster roster.csv
    """
    from grader.bank.assignment import load_assignment
    from grader.grading.run import GradingRequest, grade_into
    from grader.grading.summary import summary_json, summary_lines
    from grader.grading.workers import usable_cores
    from grader.review.earlier import default_out

    request = GradingRequest(load_assignment(assignment), files, roster, overrides, encoding, student)
    folder = out or default_out(request.assignment)
    run = grade_into(folder, request, dry_run=dry_run, track=terminal.track, cores=usable_cores())
    terminal.warn(run.warnings)
    if as_json:
        click.echo(json.dumps(summary_json(run), indent=2))
    else:
        review = terminal.command_line("grader", "review", assignment, out=out, overrides=overrides)
        terminal.say(summary_lines(run, review))
