"""`grader grade`: a class's answers to marks and pages."""

from pathlib import Path

import click

_PATH = click.Path(path_type=Path)


@click.command()
@click.argument("assignment", type=_PATH)
@click.argument("files", metavar="FILE...", nargs=-1, required=True, type=_PATH)
@click.option("--out", metavar="DIR", type=_PATH, help="Default: reports/<assignment id>.")
@click.option("--roster", metavar="FILE", type=_PATH, help="The class list, or a gradebook export.")
@click.option("--encoding", metavar="NAME", help="Of files that are not Unicode or Windows-1252.")
@click.option("--student", metavar="ID", help="All the files are this one student's.")
def command(
    assignment: Path,
    files: tuple[Path, ...],
    out: Path | None = None,
    roster: Path | None = None,
    encoding: str | None = None,
    student: str | None = None,
) -> None:
    """Mark a class's answers, and write a page for each student.

    \b
    Example:
      grader grade hw3.yaml answers.csv --roster roster.csv
    """
    from grader.course.grading import grade
    from grader.course.reports import write_reports

    results = grade(assignment, files, roster=roster, encoding=encoding, student=student)
    page = write_reports(results, out or Path("reports", results.assignment.id))
    for warning in results.warnings:
        click.echo(f"Warning: {warning}", err=True)
    click.echo(f"Graded {len(results.students)}. Open {page}")
