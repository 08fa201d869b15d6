"""Which file to make, given the LMS and the name that it is to have."""

from pathlib import Path

from grader.export import blackboard, brightspace, canvas, gradescope, moodle
from grader.export.feedback_zip import canvas_zip, moodle_zip
from grader.export.job import Job

_COMMA_SEPARATED = {
    "canvas": canvas.grade_file,
    "moodle": moodle.grade_file,
    "brightspace": brightspace.grade_file,
}


def make_file(
    job: Job, lms: str, suffix: str, *, student: str | None = None, submissions: Path | None = None
) -> bytes:
    """The file's bytes. `job` is told how many students it holds, and who was left out."""
    if suffix == ".zip":
        return canvas_zip(job, submissions) if submissions else moodle_zip(job)
    if lms == "gradescope":
        return gradescope.results_file(job, student)
    if lms == "blackboard":
        return blackboard.grade_file(job, tab_separated=suffix == ".xls")
    return _COMMA_SEPARATED[lms](job)
