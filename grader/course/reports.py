"""The files that a grading run writes."""

from pathlib import Path

from grader.marking.results import Results
from grader.marking.results_json import dump_results
from grader.report import StudentPages, class_page, grades_csv


def write_reports(results: Results, out: str | Path) -> Path:
    """Write every page and table into a folder, and return the class page."""
    folder, pages = Path(out), StudentPages(results.assignment)
    (folder / "students").mkdir(parents=True, exist_ok=True)
    for student in results.students:
        (folder / student.page).write_bytes(pages.render(student).encode(errors="replace"))
    (folder / "results.json").write_bytes(b"".join(dump_results(results)))
    (folder / "grades.csv").write_bytes(grades_csv(results).encode(errors="replace"))
    (folder / "index.html").write_bytes(class_page(results).encode(errors="replace"))
    return folder / "index.html"
