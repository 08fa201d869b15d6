"""This module turns the files that an instructor names into one submission for each student."""

import os
from collections.abc import Sequence
from pathlib import Path

from grader.errors import GraderError, message, printable, quoted
from grader.files.archives import Archive, is_zip
from grader.files.spreadsheets import is_spreadsheet
from grader.files.text import STREAM, read_input
from grader.intake.attempts import AttemptChooser
from grader.intake.bundles import folder_members, read_bundle, zip_members
from grader.intake.contents import FileReader
from grader.intake.directory import ANY_KIND, Directory
from grader.intake.dragged_ids import require_one_student
from grader.intake.file_names import has_id, id_in_name
from grader.intake.matching import check_own_numbering
from grader.intake.model import Expected, Intake, Student, Submission
from grader.intake.ownership import check_any_read, keep_owners_rows
from grader.intake.parts import Parts
from grader.intake.raw import RawIntake
from grader.intake.site_database import is_site_database, read_site_records
from grader.intake.site_hand_ins import site_attempts, with_shared_extensions
from grader.intake.submissions import class_intake
from grader.intake.wording import listing


def read_submissions(
    paths: Sequence[Path],
    expected: Expected,
    *,
    roster: Sequence[Student] | None = None,
    encoding: str | None = None,
    owner: Student | None = None,
) -> Intake:
    """Read files, folders and zips of answers; `-` is standard input.

    With `owner`, the answers are that student's, whatever the files say.
    """
    sites = {path: read_site_records(path) for path in paths if path != STREAM and is_site_database(path)}
    if roster is None and (known := [site.roster for site in sites.values() if site.roster]):
        roster, expected = known[0], with_shared_extensions(expected, known[0])  # A site knows its class.
    reader = FileReader(Parts(expected), None if roster is None else Directory(roster), encoding, owner)
    raw_intake, chooser = RawIntake(), AttemptChooser(expected)
    for path in paths:
        found = site_attempts(sites[path], path, reader) if path in sites else _read_path(path, reader)
        if owner:
            keep_owners_rows(found, owner, str(path))
        else:
            _require_ids(found, path, reader.roster)
        raw_intake.extend(found)
    check_any_read(raw_intake)
    check_own_numbering(raw_intake.numbered, expected, listing(printable(str(path)) for path in paths))
    if owner:
        submission = Submission(owner, chooser.attempts(owner, raw_intake.attempts))
        intake = Intake([submission], [], raw_intake.warnings)
    else:
        intake = class_intake(raw_intake, reader.roster, chooser)
    intake.warnings += chooser.warnings()
    answered = {slot for raw in raw_intake.attempts for slot in raw.answers}
    intake.absent = [slot for slot in expected.slots if slot not in answered]
    return intake


def _read_path(path: Path, reader: FileReader) -> RawIntake:
    if path != STREAM and os.path.isdir(path):  # noqa: PTH112 - unlike Path.is_dir, it never raises
        return read_bundle(folder_members(path), printable(str(path)), reader)
    data, name = read_input(path)
    if is_zip(data) and not is_spreadsheet(data, name):
        members = zip_members(Archive(data, name))
        if members.keys() & {"moodle_backup.xml", "imsmanifest.xml"}:
            cause = "This is a quiz or a course for an LMS to import, and not a report of answers."
            raise GraderError(cause, "Download the students' responses from the LMS.", file=name)
        if not members.keys() & {"[Content_Types].xml", "mimetype"}:  # those are office documents
            return read_bundle(members, name, reader)
    raw_intake = reader.read(data, name)
    if not reader.owner and has_id(path.stem):
        require_one_student(raw_intake, id_in_name(path.stem, reader.roster), name)
    return raw_intake


def _require_ids(raw_intake: RawIntake, path: Path, roster: Directory | None) -> None:
    """Refuse answers that have no id. A file of one attempt may take its id from the file's name."""
    raw_intake.attempts = [raw for raw in raw_intake.attempts if raw.identity.aliases or raw.handed_in]
    nameless = [raw for raw in raw_intake.attempts if not raw.identity.aliases]
    if not nameless:
        return
    first, named = nameless[0], id_in_name(path.stem, roster)
    if len(raw_intake.attempts) == 1 and (roster.find_id(named) if roster else has_id(named)):
        first.identity = first.identity._replace(aliases=((ANY_KIND, named),))
        raw_intake.warnings.append(
            message(f"It has no id inside, and is graded for {quoted(named)}.", file=path)
        )
    elif len(nameless) == len(raw_intake.attempts):
        cure = "Give the ids in a column or key called `student`, or name a student's file by their id."
        raise GraderError("Nothing in it says whose the answers are.", cure, file=first.source.name)
    else:
        for raw in nameless:
            if raw.identity.name or any(answer.text for answer in raw.answers.values()):
                raise raw.source.error(raw.line, "The student's id is missing.", "Fill it in.")
            raw_intake.warnings.append(message("Not used: a row with no id and no answer.", file=raw.place))
        raw_intake.attempts = [raw for raw in raw_intake.attempts if raw.identity.aliases]
