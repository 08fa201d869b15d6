"""A problem is found by its id: in an instructor's folders first, then in the built-in bank."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path

from grader.bank.loading import load_problem_file
from grader.bank.problem import Problem
from grader.documents.document import read_document
from grader.errors import GraderError, message, nearest, quoted

YAML_SUFFIXES = (".yaml", ".yml")


def shipped(folder: str) -> Path:
    """Find a folder that lies inside the package in a wheel, and beside it in a checkout."""
    package = Path(__file__).resolve().parent.parent
    return package / folder if (package / folder).is_dir() else package.parent / folder


def is_built_in(resolved: Path) -> bool:
    return shipped("problem_bank") in resolved.parents


def yaml_files(folder: Path) -> list[Path]:
    return sorted(
        path
        for path in folder.rglob("*")
        if path.suffix.lower() in YAML_SUFFIXES
        and not any(piece.startswith(".") for piece in path.relative_to(folder).parts)
    )


def problem_files(folder: Path) -> Iterator[tuple[str, Path]]:
    """Give the id and path of each problem. One too broken to tell its id goes by its file's name."""
    for path in yaml_files(folder):
        try:
            document = read_document(path)
        except GraderError:
            yield path.stem, path
        else:
            if not document.is_assignment:
                yield str(document.fields.get("id") or path.stem), path


class Finder:
    def __init__(self, folders: Sequence[Path] = ()) -> None:
        self.folders = folders

    @cached_property
    def paths(self) -> dict[str, list[Path]]:
        """This maps each id to its files in the first folder that has it."""
        found = {path.stem: [path] for path in yaml_files(shipped("problem_bank"))}
        for folder in reversed(self.folders):
            own: dict[str, list[Path]] = {}
            for problem_id, path in problem_files(folder):
                own.setdefault(problem_id, []).append(path)
            found |= own
        return found

    def find(self, problem_id: str) -> Path | None:
        """Give a problem's file, or None. Two files with one id are an error."""
        found = self.paths.get(problem_id, [])
        if len(found) > 1:
            cause = f"The id {quoted(problem_id)} is also that of {found[0]}."
            raise GraderError(cause, "Give each problem its own id.", file=found[1])
        return found[0] if found else None

    def cure_for(self, problem_id: str) -> str:
        close = nearest(problem_id, self.paths)
        return f"Did you mean {quoted(close)}?" if close else "`grader bank list` shows the built-in ids."


def load_problem(problem: str | Path) -> Problem:
    """Load a problem from its file, or by id: a built-in one, or else a file of that name nearby."""
    path = Path(problem)
    if path.is_file() or path.suffix.lower() in YAML_SUFFIXES:
        return load_problem_file(path)
    finder = Finder()
    if found := finder.find(str(problem)):
        return load_problem_file(found)
    nearby = [
        file for pattern in ("*.y*ml", "*/*.y*ml") for file in Path().glob(pattern) if file.stem == problem
    ]
    if len(nearby) == 1:
        return load_problem_file(nearby[0])
    cure = f"{finder.cure_for(str(problem))} For a problem of your own, give its file."
    raise GraderError(f"There is no problem {quoted(str(problem))}.", cure)


def copy_warnings(name: str, problem: Problem) -> list[str]:
    """Warn where an id gave the built-in problem, though an assignment here may use a mended copy of it."""
    loaded = problem.document.path.resolve()
    if name != problem.id or not is_built_in(loaded):
        return []
    cause = f"The built-in {name} is used here, and not this copy."
    cure = "To use the copy, give its path in place of the id."
    patterns = [f"{folder}{name}{suffix}" for folder in ("", "*/") for suffix in YAML_SUFFIXES]
    nearby = [path for pattern in patterns for path in Path().glob(pattern)]
    return [message(cause, cure, file=path) for path in nearby if path.resolve() != loaded]
