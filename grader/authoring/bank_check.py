"""Checking every problem in some files and folders."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from grader.authoring.assignment_audit import audit_assignment
from grader.authoring.audit import audit
from grader.authoring.catalogue import files_at
from grader.authoring.findings import Finding, Findings
from grader.bank.assignment import is_assignment, load_assignment
from grader.bank.finder import is_built_in
from grader.bank.loading import load_problem_file
from grader.bank.problem import Problem
from grader.documents.document import Place
from grader.errors import GraderError, counted, message, quoted
from grader.files.progress import Track, untracked
from grader.grading.workers import shared_map

_COST_OF_A_FILE = 50  # checking one takes about as long as marking this many students

_Fault = tuple[Path, Place, str]  # where it is, and of what kind


class _CheckedProblem(NamedTuple):
    path: Path
    id: str
    line: int | None  # of its id


@dataclass
class _FileReport:
    """What was found in one file. It holds only plain data, so that a worker process can send it back."""

    problems: list[_CheckedProblem] = field(default_factory=list)
    findings: dict[_Fault, Finding] = field(default_factory=dict)
    broken: tuple[Path, str] | None = None  # a file that cannot be loaded, and the error

    def add(self, findings: Findings) -> None:
        path = findings.document.path.resolve()
        for (place, kind), finding in findings.found.items():
            self.findings.setdefault((path, place, kind), finding)


@dataclass
class BankReport:
    """What `bank check` found, in all the files that it was given."""

    checked: dict[Path, str] = field(default_factory=dict)  # file -> its problem's id; empty if it is broken
    errors: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    _reported: set[_Fault] = field(default_factory=set)

    def add(self, file: _FileReport) -> None:
        """Add a file's faults. A problem is checked again for each assignment, but no fault is told twice."""
        for problem in file.problems:
            self._register(problem)
        for fault, finding in file.findings.items():
            if fault not in self._reported:
                self._reported.add(fault)
                messages = self.errors if finding.is_error else self.warnings
                messages.append(finding.message)
        if file.broken:
            path, error = file.broken
            self.checked.setdefault(path, "")
            if error not in self.errors:
                self.errors.append(error)

    def _register(self, problem: _CheckedProblem) -> None:
        """Count a problem as checked, and refuse an id that another has. A built-in one may be replaced."""
        if problem.path.resolve() in self.checked:
            return
        for other, other_id in self.checked.items():
            if other_id == problem.id and not is_built_in(other):
                cause = f"The id {quoted(problem.id)} is also that of {other}."
                cure = "Give each problem its own id."
                self.errors.append(message(cause, cure, file=problem.path, line=problem.line))
        self.checked[problem.path.resolve()] = problem.id

    def summary(self) -> str:
        found = f"{counted(len(self.errors), 'error')}, {counted(len(self.warnings), 'warning')}"
        return f"Checked {counted(len(self.checked), 'problem')}: {found}."


def check_bank(paths: Sequence[Path], track: Track = untracked, cores: int = 1) -> BankReport:
    """Check the problems and assignments at these paths, or the built-in bank."""
    report, files = BankReport(), files_at(paths)
    with shared_map(_check_file, files, cores=cores, item_cost=_COST_OF_A_FILE) as checked:
        for _ in track(files, "Checking"):
            report.add(next(checked))
    return report


def _check_file(path: Path) -> _FileReport:
    report = _FileReport()
    try:
        if is_assignment(path):
            assignment = load_assignment(path)
            for assigned in assignment.problems:
                _check_problem(assigned.problem, report)
            report.add(audit_assignment(assignment))
        else:
            _check_problem(load_problem_file(path), report)
    except GraderError as error:
        report.broken = Path(error.file or path).resolve(), str(error)
    return report


def _check_problem(problem: Problem, report: _FileReport) -> None:
    document = problem.document
    report.problems.append(_CheckedProblem(document.path, problem.id, document.line(("id",))))
    report.add(audit(problem))
