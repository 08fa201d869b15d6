"""A folder or a zip with a file a student."""

import os
import re
from collections import Counter
from collections.abc import Callable
from functools import partial
from itertools import takewhile
from pathlib import Path, PurePosixPath
from unicodedata import normalize

from grader.errors import GraderError, message, printable, quoted
from grader.files.archives import Archive
from grader.files.text import check_size, decode, read_bytes, unreadable
from grader.intake.contents import Reader
from grader.intake.directory import ANY_KIND, Directory, loose
from grader.intake.entries import Haul, Who
from grader.intake.markup import html_text
from grader.intake.ownership import check_any_read, doubt_the_gaps, read_upload, student_of, unreadable_upload
from grader.limits import ARCHIVE_MEMBERS

Members = dict[str, Callable[[], bytes]]  # by their path inside the bundle, which is only ever text
_LITTER = re.compile(r"(?:^|/)(?:\.(?!\.?/)|__MACOSX/|~\$|Thumbs\.db$|desktop\.ini$)", re.IGNORECASE)
_NOBODYS = re.compile(r"(?:readme|index|roster)\.\w+|.*\.ya?ml", re.IGNORECASE)
_MOODLE = re.compile(r"(?:^|/)(?:[^/]*?_\d+_)??([^/_]*)_(\d+)_assignsubmission_")
_CANVAS = re.compile(r"([^\W_]*(?:_[^\W\d_]+)*?)(?:_LATE|_late)?_([1-9]\d*)_(?:\d+_.+|text\.html|link\.html)")
_CANVAS_ANONYMOUS = re.compile(r"(?:LATE_)?(anon_[^\W_]+)_(?:\d+_.+|text\.html|link\.html)")
_CANVAS_HEADING = re.compile(r"<h1[^<>]*>([^<>]*)</h1>", re.IGNORECASE)
_YEAR = re.compile(r"20[2-9]\d(?:-\d\d-\d\d)?")
_FILE_WORD = re.compile(r"(?:^|[-_ ])(?:(?:hw|homework|assignment)[-_ ]?\d{1,2}|answers?)(?=$|[-_ ])", re.I)


def folder_members(folder: Path) -> Members:
    def refuse(error: OSError) -> None:
        raise unreadable(Path(error.filename), error)

    members: Members = {}
    for parent, _, names in os.walk(folder, onerror=refuse):
        for path in (Path(parent, name) for name in names):
            # A link that came out of a student's archive could point at any file of the instructor's.
            read = read_bytes if path.is_file() and not path.is_symlink() else _refuse_link
            members[path.relative_to(folder).as_posix()] = partial(read, path)
        if len(members) > ARCHIVE_MEMBERS:
            cause = f"It holds more than the limit of {ARCHIVE_MEMBERS:,} files."
            raise GraderError(cause, "Check that it is the right folder.", file=folder)
    return members


def _refuse_link(path: Path) -> bytes:
    raise GraderError("This is a link or a device, not a file.", "Put the file itself here.", file=path)


def zip_members(archive: Archive) -> Members:
    members: Members = {}
    for name, member in archive.members:
        if name in members:
            raise GraderError(f"It holds {quoted(name)} twice.", "Make the zip again.", file=archive.name)
        members[name] = partial(archive.read, member)
    return members


def read_bundle(members: Members, bundle: str, reader: Reader) -> Haul:
    paths = sorted(path for path in members if not _LITTER.search(path))
    if not paths:
        raise GraderError("It holds no files.", "Check that it is the right one.", file=bundle)
    owners, labels = _lms_owners(paths), _labels(paths)
    haul, failures = Haul(), list[GraderError]()
    for path in paths:
        name = f"{bundle}/{printable(normalize('NFC', path))}"
        read = partial(_read_member, members[path], name, reader)
        if path in owners:
            owner = (
                _with_page_name(owners[path], members[path]) if path.endswith("_text.html") else owners[path]
            )
            haul.extend(read_upload(read, name, owner, reader.roster, failures))
        elif _NOBODYS.fullmatch(PurePosixPath(path).name):
            haul.warnings.append(message("This is no student's file, and was not read.", file=name))
        else:
            haul.extend(
                _read_named(read, name, id_in_name(labels[path], reader.roster), reader.roster, failures)
            )
    check_any_read(haul, failures)
    if not haul.entries:
        raise GraderError("It holds no answers.", "Check that it is the right one.", file=bundle)
    return haul


def _read_member(load: Callable[[], bytes], name: str, reader: Reader) -> Haul:
    data = load()
    check_size(len(data), name)
    if name.endswith("_text.html"):  # Canvas puts the assignment's and the student's name above the answer
        return reader.read_text(html_text(_CANVAS_HEADING.sub("", decode(data, name), count=1)), name)
    return reader.read(data, name)


def _with_page_name(owner: Who, load: Callable[[], bytes]) -> Who:
    try:
        heading = _CANVAS_HEADING.search(load().decode(errors="replace"))
    except GraderError:  # it is reported when the answers are read
        return owner
    return owner._replace(name=html_text(heading[1]).rpartition(": ")[2].strip()) if heading else owner


def _lms_owners(paths: list[str]) -> dict[str, Who]:
    """Whose each file is, by the names that Canvas and Moodle give them."""
    moodle, canvas = {}, {}
    for path in paths:
        text = normalize("NFC", path)[:1000]
        file_name = PurePosixPath(text).name
        if found := _CANVAS_ANONYMOUS.fullmatch(file_name):
            canvas[path] = Who(((ANY_KIND, found[1]),))
        elif found := _CANVAS.fullmatch(file_name):
            canvas[path] = Who((("canvas", found[2]),), found[1])
        if found := _MOODLE.search(text):
            moodle[path] = Who((("moodle_participant", found[2]),), printable(found[1]))
    # A student's own file name may look like the other LMS's, and `hw_2026_104417_final.txt` like Canvas's.
    if len(canvas) > 2 and len(set(canvas.values())) == 1:
        return moodle
    return moodle if len(moodle) >= len(canvas) else canvas


def _labels(paths: list[str]) -> dict[str, str]:
    """The part of each path that names a student: their folder where they have one, else the file's name."""
    pieces = {
        path: [piece for piece in normalize("NFC", path).split("/") if piece.strip(".")] for path in paths
    }
    stems = {path: PurePosixPath(found[-1]).stem if found else "" for path, found in pieces.items()}
    levels = zip(*(found[:-1] for found in pieces.values()), strict=False)
    shared = list(takewhile(lambda folders: len(set(folders)) == 1, levels))
    uses = Counter(stems.values())
    labels = {}
    for path, found in pieces.items():
        stem, own_folder = stems[path], len(found) > len(shared) + 1
        names_nobody = not _FILE_WORD.sub("", stem) or (own_folder and (uses[stem] > 1 or not has_id(stem)))
        labels[path] = found[-2] if names_nobody and len(found) > 1 else stem
    return labels


def has_id(label: str) -> bool:
    return bool(re.search(r"\d{3}", label))


def id_in_name(label: str, roster: Directory | None) -> str:
    """
    >>> id_in_name("hw3-000417", None), id_in_name("Alvarez_000417 (1)", None), id_in_name("jalvarez", None)
    ('000417', '000417', 'jalvarez')
    """
    bare = _FILE_WORD.sub("", re.sub(r" ?\(\d\)$", "", label)).strip("-_ ") or label
    if roster:
        for pieces in ([label], [bare], re.split(r"[_ ]+", bare), re.split(r"[-_ .]+", bare)):
            if len(found := {student.id for piece in pieces if (student := roster.find_id(piece))}) == 1:
                return found.pop()
    numbers = [piece for piece in re.split(r"[_ ]+", bare) if has_id(piece) and not _YEAR.fullmatch(piece)]
    return printable(numbers[0] if len(numbers) == 1 else bare)


def _read_named(
    read: Callable[[], Haul], name: str, named: str, roster: Directory | None, failures: list[GraderError]
) -> Haul:
    """A file that no LMS vouches for. It is whose it says, else whose its name says."""
    owner = Who(((ANY_KIND, named),))
    try:
        haul = read()
    except GraderError as failure:
        failures.append(failure)
        return unreadable_upload(owner, name, failure)
    inside = {entry.who for entry in haul.entries if entry.who.aliases}
    if len(inside) > 1:
        return haul
    for who in inside:
        _check_name_agrees(who, named, name, roster, haul)
    for entry in haul.entries:
        if not entry.who.aliases:
            entry.who = next(iter(inside), owner._replace(name=entry.who.name))
    doubt_the_gaps(haul, name)
    return haul


def _check_name_agrees(who: Who, named: str, name: str, roster: Directory | None, haul: Haul) -> None:
    student = student_of(who)
    cause = f"Its name says {quoted(named)}, and inside it says {quoted(student.id)}."
    if roster and (by_name := roster.find_id(named)):
        if by_name is not roster.find(student):
            raise GraderError(cause, "Find out whose it is, and correct the other.", file=name)
    elif has_id(named) and not any(loose(value) in loose(named) for _, value in who.aliases):
        haul.warnings.append(message(cause, "The id inside was used.", file=name))
