"""`grader check`: a student's self-check in the terminal."""

import json
import sys
from contextlib import suppress
from functools import partial

import click

from grader.cli import garbage, terminal
from grader.errors import printable


@click.command()
@click.argument("target")
@click.argument("answers", metavar="[FILE | PART=ANSWER...]", nargs=-1)
@click.option("--student", metavar="ID", help="Use this student's numbers.")
@click.option("--practice", is_flag=True, help="Draw fresh numbers, and ask for each part in turn.")
@click.option("--reveal", is_flag=True, help="Also show the keys and the worked solution.")
@click.option("--json", "as_json", is_flag=True, help="Print the verdicts as JSON.")
@garbage.collection_paused()
def command(
    target: str, answers: tuple[str, ...], student: str | None, practice: bool, reveal: bool, as_json: bool
) -> None:
    """Check your own answers, and get a hint.

    TARGET is a problem's id or file, or an assignment. With no answers, it shows each problem and asks
    for each part. Add "working=LINE; LINE" to see where a wrong answer went wrong. The exit status is 1
    unless every answer given is correct.

    \b
    Example:
      grader check plastic-sheet-cooling "q=0.437 kW"
    """
    if practice and (answers or student is not None):
        raise click.UsageError("--practice draws new numbers and then asks. Give no answers or --student.")
    from grader.bank.finder import copy_warnings
    from grader.course.enrolment import Enrolment
    from grader.selfcheck.arguments import load_target, read_given
    from grader.selfcheck.dialogue import Dialogue
    from grader.selfcheck.numbers import for_practice, own_numbers, quiz_warnings
    from grader.selfcheck.terminal import TerminalCheck

    assignment = load_target(target, extras=bool(answers))
    terminal.warn(copy_warnings(target, assignment.problems[0].problem))
    enrolment = Enrolment(assignment)
    given = read_given(
        enrolment, answers, enrolment.student(student) if student and student.strip() else None
    )
    terminal.warn(given.warnings)
    if practice:
        assignment, numbers, warnings = for_practice(assignment)
        terminal.warn(warnings)
    else:
        numbers = own_numbers(enrolment, given.student)
        terminal.warn(quiz_warnings(enrolment))
    check = TerminalCheck(assignment, numbers, given.answers, reveal=reveal)
    if not answers:
        Dialogue(check, partial(_ask, err=as_json), partial(click.echo, err=as_json)).run()
    if as_json:
        click.echo(json.dumps(check.as_json()))
    elif answers:
        click.echo("\n".join(check.report()))
        if given.from_file:
            click.echo("\n".join(check.summary()))
    sys.exit(0 if check.all_correct() else 1)


def _ask(prompt: str, *, err: bool) -> str:
    """Read one answer. Ctrl-C raises EOFError, as the end of the input does."""
    try:
        if sys.stdin and sys.stdin.isatty() and sys.stdout.isatty():
            return _ask_with_editing(prompt)
        return _ask_plainly(prompt, err=err)
    except KeyboardInterrupt:
        raise EOFError from None


def _ask_with_editing(prompt: str) -> str:
    with suppress(ImportError):  # Windows has none, and its console edits lines itself.
        import readline  # noqa: F401 - importing it gives `input` the arrow keys and a history
    try:
        return input(prompt).encode(errors="replace").decode()
    except UnicodeDecodeError as error:
        return error.object.decode(error.encoding, errors="replace")


def _ask_plainly(prompt: str, *, err: bool) -> str:
    click.echo(prompt, nl=False, err=err)
    line = sys.stdin.buffer.readline() if sys.stdin else b""
    if not line:
        raise EOFError
    text = line.decode(sys.stdin.encoding, errors="replace")
    if not sys.stdin.isatty():  # a terminal has shown it already
        click.echo(printable(text.strip()), err=err)
    return text
