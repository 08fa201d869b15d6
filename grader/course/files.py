"""The one owner of the files that are kept beside an assignment."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

from grader.bank.assignment import Assignment
from grader.course.arrangements import Arrangements
from grader.course.exceptions import ExceptionsFile, read_exceptions
from grader.course.fixed_inputs import take_new_quiz_values, take_new_values
from grader.course.history import Basis, Grading, History, read_history, write_history
from grader.course.issued import IssuedNumbers, IssuedTo, issue, new_record, read_issued, write_issued
from grader.course.issued_options import record_options
from grader.course.kept_tables import contents_of
from grader.course.mark_rows import HandMark
from grader.course.overrides_file import OverridesFile
from grader.course.quiz_sets import QuizSet, fill_up, in_use
from grader.files.locking import locked
from grader.files.writing import write_atomically
from grader.intake import Student


class CourseFiles:
    """Every command finds, reads and writes an assignment's files through this class.

    Reading takes no lock, because a file is always replaced in one step. A change holds the lock from
    reading the file to writing it, so that commands which run at once keep each other's rows. A command
    that also locks an output folder must take that lock first.
    """

    def __init__(
        self, assignment: Assignment, overrides: Path | None = None, encoding: str | None = None
    ) -> None:
        """`overrides` replaces the usual overrides file, and `encoding` is that of the CSV files."""
        self._assignment, self._encoding = assignment, encoding
        self.issued_path = self._beside_assignment("issued.json")
        self.overrides_path = overrides or self._beside_assignment("overrides.csv")
        self.exceptions_path = self._beside_assignment("exceptions.csv")
        self.history_path = self._beside_assignment("history.json")
        self.site_database_path = self._beside_assignment("site.sqlite3")
        self.links_path = self._beside_assignment("links.csv")

    def read_issued(self) -> IssuedNumbers | None:
        """Return the record of issued numbers, or None if none have been issued."""
        return read_issued(self.issued_path, self._assignment)

    @contextmanager
    def issuing(self, students: Sequence[Student], take_new: Sequence[str] = ()) -> Iterator[list[IssuedTo]]:
        """Yield these students' numbers, drawing any they lack, and record them if the body succeeds.

        `take_new` names fixed inputs and parts with options, whose entries in the record give way to today's.
        """
        with self._lock_for(self.issued_path):
            issued, entries = issue(self._assignment, students, self.read_issued(), self.issued_path)
            take_new_values(self._assignment, issued, take_new)
            record_options(self._assignment, issued.options, take_new, self.issued_path)
            yield entries
            write_issued(self.issued_path, issued)

    @contextmanager
    def issuing_quiz(self, count: int, take_new: Sequence[str] = ()) -> Iterator[dict[str, list[QuizSet]]]:
        """Yield up to `count` sets for each problem, and record any new ones if the body succeeds."""
        with self._lock_for(self.issued_path):
            record = self.read_issued() or new_record(self._assignment)
            chosen = {}
            take_new_quiz_values(self._assignment, record, take_new)
            record_options(self._assignment, record.options, take_new, self.issued_path)
            for problem in (each.problem for each in self._assignment.problems):
                sets = record.quiz_sets.setdefault(problem.id, [])
                fill_up(sets, problem, self._assignment.seed, count)
                chosen[problem.id] = in_use(sets)[:count]
            yield chosen
            write_issued(self.issued_path, record)

    def read_overrides(self) -> OverridesFile:
        """Return the overrides file as it is now. One that does not exist has no marks."""
        return OverridesFile(self.overrides_path, self._encoding)

    def add_marks(self, marks: Iterable[HandMark]) -> None:
        """Save these marks in the overrides file, with whatever it holds by now."""
        with self._lock_for(self.overrides_path):
            overrides = self.read_overrides()
            overrides.add(marks)
            overrides.save()

    def read_exceptions(self) -> ExceptionsFile:
        deadline = self._assignment.deadline
        return read_exceptions(self.exceptions_path, deadline.zone if deadline else None, self._encoding)

    def arrangements(self, students: Sequence[Student]) -> Arrangements:
        """Say what the exceptions file decides for each of these students."""
        return Arrangements(self.read_exceptions(), self._assignment, students)

    def read_history(self) -> History:
        return read_history(self.history_path)

    def bases(self) -> dict[str, Basis] | None:
        """Give what each row of the overrides file rested on, or None if that has never been recorded."""
        return self.read_history().marks.get(self.overrides_path.name)

    def remember(self, bases: Mapping[str, Basis], gradings: Mapping[str, Grading] | None = None) -> None:
        """Add to the history, and forget the rows that are gone. A first grading is never replaced."""
        history = self.read_history()
        if self._added_to(history, bases, gradings or {}) == history:
            return
        with self._lock_for(self.history_path):
            write_history(self.history_path, self._added_to(self.read_history(), bases, gradings or {}))

    def _added_to(
        self, history: History, bases: Mapping[str, Basis], gradings: Mapping[str, Grading]
    ) -> History:
        """Give the history with these entries added. Where it has an entry already, that one stays."""
        name, marks = self.overrides_path.name, dict(history.marks)
        if bases or name in marks:
            rows = {mark.identity for mark in self.read_overrides().marks}
            marks[name] = {
                row: basis for row, basis in {**bases, **marks.get(name, {})}.items() if row in rows
            }
        return History(marks=marks, gradings={**gradings, **history.gradings})

    def copy_overrides_to(self, path: Path) -> None:
        """Start another overrides file as a copy of this one, unless it exists already."""
        with self._lock_for(path):
            if not os.path.lexists(path):
                write_atomically(path, contents_of(self.overrides_path))

    def _beside_assignment(self, ending: str) -> Path:
        return self._assignment.path.with_name(f"{self._assignment.id}.{ending}")

    def _lock_for(self, path: Path) -> AbstractContextManager[None]:
        """The lock lies beside the file itself, so runs that reach it through a link share the lock."""
        return locked(Path(os.path.realpath(path)).with_name(f".{self._assignment.id}.lock"))
