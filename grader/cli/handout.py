"""`grader handout`: each student's problem sheet and blank answer file."""

from pathlib import Path

import click

from grader.cli import terminal
from grader.errors import counted


@click.command()
@click.argument("assignment", type=terminal.PATH)
@click.option(
    "--roster",
    metavar="FILE",
    required=True,
    type=terminal.PATH,
    help="The class list, or a gradebook export.",
)
@click.option("--out", metavar="DIR", type=terminal.PATH, help="Default: reports/<assignment id>-handouts.")
@click.option(
    "--take-new",
    metavar="PROBLEM.INPUT",
    multiple=True,
    help="Give everyone this fixed input's corrected value, or this part's new options. May be repeated.",
)
@terminal.encoding_option
def command(
    assignment: Path, roster: Path, out: Path | None, take_new: tuple[str, ...], encoding: str | None
) -> None:
    """Write each student's problem sheet and blank answer file.

    The numbers issued are recorded beside ASSIGNMENT, and `grader grade` marks by that record.
    Run it again for students who join late: nobody else's numbers change.

    \b
    Example:
      grader handout hw3.yaml --roster roster.csv
    """
    from grader.bank.assignment import load_assignment
    from grader.course.enrolment import Enrolment
    from grader.grading.reports import MAIL_MERGE
    from grader.handout.sheets import ALL_SHEETS, BLANKS, SHEETS, hand_out

    loaded = load_assignment(assignment)
    out = out or Path("reports", f"{loaded.id}-handouts")
    listed = hand_out(loaded, roster, out, encoding, terminal.track, take_new)
    enrolment = Enrolment(loaded)
    terminal.warn(listed.warnings + enrolment.warnings)
    files = {
        ALL_SHEETS: "every sheet, to print",
        f"{SHEETS}/": "a sheet for each student, to type into in a browser",
        f"{BLANKS}/": "a blank answer file for each student",
        MAIL_MERGE: "who gets which sheet",
    }
    lines = [f"{loaded.title}: handouts for {counted(len(listed.students), 'student')} in {out}"]
    lines += terminal.two_columns(files)
    lines.append("")
    if loaded.seed is None:
        lines.append("The assignment has no `seed`, so no numbers were drawn.")
    lines.append(f"Keep {enrolment.files.issued_path}: it records the numbers that each student was given.")
    grading = terminal.command_line("grader", "grade", assignment, "FOLDER")
    lines.append(f"Put the files that students hand in into a folder, and mark them with: {grading}")
    terminal.say(lines)
