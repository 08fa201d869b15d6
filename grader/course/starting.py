"""Two ways to start: the example class, and a new course folder that grades as it stands."""

import os
from pathlib import Path

from grader.bank.assignment import load_assignment
from grader.bank.finder import shipped
from grader.course.authoring import new_problem
from grader.course.grading import Job
from grader.course.overrides_file import contents_of, overrides_path
from grader.course.reports import ReportsFolder
from grader.errors import GraderError
from grader.files.writing import write_atomically

_STARTER = Path(__file__).with_name("starter")
_OWN_PROBLEM = "my-problems/hot-pipe.yaml"
_GIT_IGNORE = """\
# Students' private links and their checks, and reports, which hold keys and marks.
*.links.csv
*.site.sqlite3*
reports/
"""
FILES = {
    "assignment.yaml": "which problems are set, and by which rules",
    "roster.csv": "the class: four made-up students",
    "answers.csv": "what three of them handed in",
    _OWN_PROBLEM: "a problem to change into your own",
}


def example_job(out: Path) -> Job:
    """The example's own folder may be read-only, so its overrides file is copied to `out`."""
    example = shipped("submissions")
    assignment = load_assignment(example / "assignment.yaml")
    overrides = out / overrides_path(assignment).name
    if not os.path.lexists(overrides):
        ReportsFolder(out).survey()  # leave nothing in a folder that will be refused
        write_atomically(overrides, contents_of(overrides_path(assignment)))
    return Job(assignment, [example / "answers.csv"], example / "roster.csv", overrides)


def start_course(folder: Path) -> None:
    for path in (folder, (folder / _OWN_PROBLEM).parent):
        if os.path.lexists(path) and not path.is_dir():
            raise GraderError("This is a file, not a folder.", "Name a new folder.", file=path)
    for name in FILES:
        if os.path.lexists(folder / name):
            cause = "This file exists already, so nothing was written."
            raise GraderError(cause, "Name a new folder.", file=folder / name)
    new_problem(folder / _OWN_PROBLEM)
    for name in FILES.keys() - {_OWN_PROBLEM}:
        write_atomically(folder / name, (_STARTER / name).read_bytes())
    if not os.path.lexists(folder / ".gitignore"):
        write_atomically(folder / ".gitignore", _GIT_IGNORE)
