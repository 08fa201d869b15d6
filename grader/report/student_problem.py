"""A problem as one student had it, which is what each piece of their page is drawn from."""

from dataclasses import dataclass

from grader.report.stencil import Stencil
from grader.report.typesetting import with_holes
from grader.results.record import ProblemInfo, StudentResult


@dataclass(slots=True)  # freezing this, `SectionHtml` and `FixView` would add 3% to the pages
class StudentProblem:
    problem: ProblemInfo
    student: StudentResult
    inputs_html: dict[str, str]  # every input, with the student's own value where they have one
    shows_keys: bool

    def typeset(self, text: str) -> str:
        """Set a line of the author's text as HTML, with this student's numbers in it."""
        return Stencil(with_holes(text, self.problem.inputs, inline=True)).fill(self.inputs_html)
