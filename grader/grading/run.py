"""A grading run: the marks, a person's overrides, the comparison with the last run, and the reports."""

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path

from grader.bank.assignment import Assignment, load_assignment
from grader.course.files import CourseFiles
from grader.course.history import Basis, Grading, now
from grader.course.mark_rows import HandMark
from grader.course.overrides_file import OverridesFile
from grader.errors import GraderError, message, quoted
from grader.files.progress import Track, untracked
from grader.grading.class_marking import mark_class
from grader.grading.regrading import StudentChange, changes_since
from grader.grading.reports import ReportsFolder
from grader.grading.settling import settle
from grader.intake import read_roster
from grader.report.student import StudentPages
from grader.results.record import Results
from grader.review.overrides import HandMarks, bases_in
from grader.review.table import ReviewFile


@dataclass(frozen=True)
class GradingRequest:
    """What is to be graded, and with which roster and hand marks."""

    assignment: Assignment
    files: Sequence[Path]
    roster: Path | None = None
    overrides: Path | None = None  # None for the file beside the assignment
    encoding: str | None = None
    student: str | None = None  # given if all the files are one student's
    keeps_history: bool = True  # False where the assignment's folder is not ours to write in

    @property
    def course_files(self) -> CourseFiles:
        return CourseFiles(self.assignment, self.overrides, self.encoding)


@dataclass(frozen=True)
class FinishedRun:
    """What a grading run found and did, for its summary."""

    results: Results
    out: Path
    overrides: Path
    dry_run: bool
    moved: int  # rows of review.csv that went to the overrides file
    changes: list[StudentChange] | None  # None where there was nothing to compare with
    warnings: list[str]


@dataclass(frozen=True)
class _Marked:
    """These are final results, with what the history should keep of them."""

    results: Results
    bases: dict[str, Basis]
    graded_on: dict[str, str]


def grade(
    assignment: Assignment | str | Path,
    files: Sequence[str | Path] | str | Path,
    *,
    roster: str | Path | None = None,
    overrides: str | Path | None = None,
    encoding: str | None = None,
) -> Results:
    """Mark a class's answers, with these overrides or else those beside the assignment. Writes nothing."""
    request = GradingRequest(
        assignment if isinstance(assignment, Assignment) else load_assignment(assignment),
        [Path(files)] if isinstance(files, str | Path) else [Path(file) for file in files],
        None if roster is None else Path(roster),
        None if overrides is None else Path(overrides),
        encoding,
    )
    course_files = request.course_files
    return _mark(request, course_files.read_overrides(), course_files.bases() or {}).results


def grade_into(
    out: Path, request: GradingRequest, *, dry_run: bool = False, track: Track = untracked, cores: int = 1
) -> FinishedRun:
    """Grade into a folder of reports, first moving any marks in its review.csv to the overrides file."""
    assignment, course_files = request.assignment, request.course_files
    inputs = [assignment.path, *request.files, request.roster, request.overrides]
    folder = ReportsFolder(out, [path for path in inputs if path is not None])
    with nullcontext() if dry_run else folder.held():
        earlier = folder.survey()
        review, overrides = ReviewFile(out, request.encoding), course_files.read_overrides()
        moved = review.marks(assignment.id, earlier)
        overrides.add(moved)
        if earlier and earlier.assignment.id != assignment.id:
            cause = f"The reports here were those of {quoted(earlier.assignment.id)}."
            folder.warnings.append(message(cause, "Give each assignment its own --out.", file=out))
            earlier = None
        marked = _mark(request, overrides, _bases(course_files, overrides, moved, earlier), track, cores)
        results = marked.results
        changes = changes_since(earlier, results) if earlier else None
        if not dry_run:
            folder.stage_reports(results, track, cores)
            review.check_unchanged()
            if moved:
                course_files.add_marks(moved)  # before the review.csv that holds them is replaced
            if request.keeps_history:
                folder.warnings += _remember(course_files, marked)
            folder.publish()
    warnings = folder.warnings + results.warnings
    return FinishedRun(results, out, overrides.path, dry_run, len(moved), changes, warnings)


def _bases(
    course_files: CourseFiles, overrides: OverridesFile, moved: list[HandMark], earlier: Results | None
) -> dict[str, Basis]:
    """Find what each hand mark rested on. A row that has no basis is new, and rests on today's."""
    recorded = course_files.bases()
    if earlier is None:
        return recorded or {}
    if recorded is None:  # version 1.0 kept no history, but its results show the marks that it applied
        recorded = bases_in(earlier, overrides.marks, applied=True)
    return bases_in(earlier, moved, applied=False) | recorded


def _remember(course_files: CourseFiles, marked: _Marked) -> list[str]:
    """Write the history. A folder that cannot be written to costs a warning, not the run."""
    time = now()
    try:
        course_files.remember(
            marked.bases, {answers: Grading(time, numbers) for answers, numbers in marked.graded_on.items()}
        )
    except GraderError as error:
        cure = "Without it, a later run cannot tell which worth, key and numbers these marks rested on."
        return [message(error.cause, cure, file=error.file)]
    return []


def _mark(
    request: GradingRequest,
    overrides: OverridesFile,
    bases: dict[str, Basis],
    track: Track = untracked,
    cores: int = 1,
) -> _Marked:
    if request.overrides and not overrides.marks and not overrides.path.exists():
        raise GraderError(
            "There is no such overrides file.", "Check its name and folder.", file=overrides.path
        )
    roster = read_roster(request.roster, request.encoding) if request.roster else None
    marked = mark_class(
        request.assignment,
        request.files,
        roster=roster.students if roster else None,
        encoding=request.encoding,
        student=request.student,
        hand_marks=overrides.marks,
        track=track,
        cores=cores,
        # This typesets the statements, which are cached, while the workers start. It takes 2% off a run.
        meanwhile=StudentPages,
    )
    results = marked.results
    if roster:
        results.warnings += roster.warnings
    results.warnings += overrides.warnings
    hand_marks = HandMarks(results, overrides.marks, bases, request.assignment.unasked_slots)
    if request.student is None:  # else the rows of other students are no surprise
        results.warnings += hand_marks.rows.no_student
    results.warnings += hand_marks.rows.no_part
    return _Marked(settle(marked, hand_marks, request.assignment), hand_marks.bases, marked.graded_on)
