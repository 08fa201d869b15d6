"""`grader quiz` writes the assignment as a quiz that Moodle or Canvas imports."""

import textwrap
from pathlib import Path

import click

from grader.cli import terminal
from grader.errors import counted

_WIDTH = 100  # characters


@click.command()
@click.argument("assignment", type=terminal.PATH)
@click.option(
    "--to", required=True, type=click.Choice(["moodle", "canvas"], case_sensitive=False), help="The LMS."
)
@click.option(
    "--out", metavar="FILE", required=True, type=terminal.PATH, help="A .mbz for Moodle, a .zip for Canvas."
)
@click.option(
    "--variants",
    metavar="N",
    type=click.IntRange(1, 500),
    help="Sets of numbers for each problem. Default: 20, or 1 with no seed.",
)
@click.option(
    "--take-new",
    metavar="PROBLEM.INPUT",
    multiple=True,
    help="Show this fixed input's corrected value, or this part's new options. May be repeated.",
)
def command(assignment: Path, to: str, out: Path, variants: int | None, take_new: tuple[str, ...]) -> None:
    """Write the assignment as a quiz for Moodle or Canvas to import.

    Each student draws a set of numbers for each problem. The sets are recorded beside ASSIGNMENT, and
    making the quiz again changes none of them. The quiz holds no key: `grader grade` marks its download.

    \b
    Example:
      grader quiz hw3.yaml --to moodle --out hw3.mbz
    """
    from grader.bank.assignment import load_assignment
    from grader.course.enrolment import Enrolment
    from grader.quiz.making import LMSS, make_quiz

    loaded, lms = load_assignment(assignment), LMSS[to]
    quiz = make_quiz(loaded, lms, out, variants, take_new)
    enrolment = Enrolment(loaded)
    terminal.warn(enrolment.warnings)
    width = max(len(problem.info.id) for problem in quiz.problems)
    lines = [f"{loaded.title}: a {lms.title} quiz of {counted(len(quiz.problems), 'question')} in {out}"]
    lines += [
        f"  {each.info.id:{width}}  {counted(len(each.sets), 'set')} of numbers" for each in quiz.problems
    ]
    lines += ["", f"Keep {enrolment.files.issued_path}: it records the sets, and `grade` marks by it.", ""]
    lines.append(f"Next, in {lms.title}:")
    for number, step in enumerate(lms.steps(quiz), 1):
        lines += textwrap.wrap(step.text, _WIDTH, initial_indent=f"  {number}. ", subsequent_indent=" " * 5)
        lines += [f"       {terminal.command_line('grader', *words)}" for words in step.commands]
    terminal.say(lines)
