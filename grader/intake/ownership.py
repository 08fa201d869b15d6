"""Files whose owner is known from outside: from an LMS, or because the caller says so."""

from collections.abc import Callable

from grader.errors import GraderError, message, quoted
from grader.intake.directory import Directory, best_id
from grader.intake.entries import Entry, Haul, NothingMatched, Source, Who
from grader.intake.model import Student
from grader.intake.names import different_people
from grader.intake.wording import quoted_listing


def student_of(who: Who) -> Student:
    aliases = dict(who.aliases)
    return Student(best_id(aliases), who.name, aliases)


def keep_owners_rows(haul: Haul, owner: Student, name: str) -> None:
    """Where a file is of several students, keep the owner's entries alone."""
    named = {entry.who: student_of(entry.who) for entry in haul.entries if entry.who.aliases}
    ids = list(dict.fromkeys(student.id for student in named.values()))
    if len(ids) < 2:
        return
    directory = Directory([owner])
    own = {who for who, student in named.items() if directory.find(student) or directory.find_id(who.claim)}
    if not own:
        cause = (
            f"It holds the answers of several students ({quoted_listing(ids)}), and not {quoted(owner.id)}."
        )
        raise GraderError(cause, "Give a file with one student's answers.", file=name)
    haul.entries = [entry for entry in haul.entries if entry.who in own]
    haul.warnings.append(message("The rows of other students in it were not used.", file=name))


def read_upload(
    read: Callable[[], Haul], name: str, owner: Who, roster: Directory | None, failures: list[GraderError]
) -> Haul:
    """A student's own file. What is wrong with it affects them alone, and what it says of them is a claim."""
    student = student_of(owner)
    try:
        haul = read()
        keep_owners_rows(haul, (roster.find(student) if roster else None) or student, name)
    except GraderError as failure:
        failures.append(failure)
        return unreadable_upload(owner, name, failure)
    for written in dict.fromkeys(entry.who.name for entry in haul.entries):
        if " " in owner.name and different_people(written, owner.name):
            cause = f"It has the name {quoted(written)}, and is graded for {quoted(owner.name)}, who sent it."
            haul.warnings.append(message(cause, file=name))
    for entry in haul.entries:
        entry.who = owner._replace(claim=student_of(entry.who).id)
    doubt_the_gaps(haul, name)
    return haul


def unreadable_upload(owner: Who, name: str, failure: GraderError) -> Haul:
    reason = message(failure.cause, file=name, line=failure.line, place=failure.place)
    entry = Entry(owner, Source(name), 0, unread=reason)
    return Haul([entry], [f"{reason} This student's unanswered parts go to review."])


def doubt_the_gaps(haul: Haul, name: str) -> None:
    """A part that a student's own file seems to lack may be there under a name that they mistyped."""
    if haul.unknown:
        cause = f"It has no answer under this part's name, but has {quoted_listing(haul.unknown)}."
        haul.entries[0].unread = message(cause, file=name)


def check_any_read(haul: Haul, failures: list[GraderError]) -> None:
    """If no student's file could be read, the fault is not the students'."""
    if failures and not any(entry.answers for entry in haul.entries):
        raise next((failure for failure in failures if isinstance(failure, NothingMatched)), failures[0])
