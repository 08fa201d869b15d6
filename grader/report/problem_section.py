"""One problem's section of a student's page, and its line in the page's contents."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from grader.report.answers import answer_html
from grader.report.marks import number, part_outcome
from grader.report.stencil import Stencil, as_content
from grader.report.student_problem import StudentProblem
from grader.report.table_answers import table_html
from grader.report.templating import REPORT_TEMPLATES
from grader.report.typesetting import inputs_as_html
from grader.results.record import Answer, ProblemInfo, Show, StudentResult


@dataclass(slots=True)
class SectionHtml:
    contents_line: str
    body: str


class ProblemSection:
    """Draws one problem for any student.

    The stencils pay: Jinja for every student's sections would double a run's time.
    Each input has a hole of its own name. The other holes start with `#`, which no input's name can.
    """

    def __init__(self, problem: ProblemInfo, position: int, show: Show) -> None:
        macros = REPORT_TEMPLATES.macros("problem_section.html")
        self.problem = problem
        self._shows_keys = show in ("keys", "solutions")
        self._default_inputs = inputs_as_html(problem.inputs)
        self._contents_line = Stencil(macros.contents_line(problem, position))
        self._body = Stencil(macros.body(problem, position, shows_keys=self._shows_keys))
        self._solution = Stencil(macros.solution(problem)) if show == "solutions" and problem.steps else None
        # Naming these holes once, and not for each student, takes 2% off the pages.
        self._step_holes = [f"#step{position}" for position in range(1, len(problem.steps) + 1)]
        self._part_holes = [(f"#answer{n}", f"#outcome{n}") for n in range(1, len(problem.parts) + 1)]
        self._marches = [
            step.group.name for step in problem.steps if step.group and step.group.kind == "march"
        ]

    def for_student(self, student: StudentResult) -> StudentProblem:
        inputs_html = self._default_inputs | inputs_as_html(student.inputs.get(self.problem.id, {}))
        return StudentProblem(self.problem, student, inputs_html, self._shows_keys)

    def render(self, own: StudentProblem, answers_by_part: Sequence[Sequence[Answer]]) -> SectionHtml:
        holes = dict(own.inputs_html)
        points, is_pending = 0.0, False
        parts = zip(self.problem.parts, self._part_holes, answers_by_part, strict=True)
        for part, (answer_hole, outcome_hole), answers in parts:
            if part.rows:
                holes[answer_hole] = table_html(answers, part, own)
            else:
                holes[answer_hole] = answer_html(answers[0], part, own)
            holes[outcome_hole] = part_outcome(answers)
            for answer in answers:
                if answer.points is None:
                    is_pending = True
                else:
                    points += answer.points
        holes["#points"] = number(points)
        holes["#so_far"] = " so far" if is_pending else ""
        holes["#solution"] = self._solution_html(own)
        return SectionHtml(self._contents_line.fill(holes), self._body.fill(holes))

    def _solution_html(self, own: StudentProblem) -> str:
        if self._solution is None:
            return ""
        student = own.student
        values = student.worked.get(self.problem.id, ())
        if len(values) != len(self.problem.steps):  # The chain failed on this student's numbers.
            return ""
        holes = own.inputs_html | dict(zip(self._step_holes, map(as_content, values), strict=True))
        for march in self._marches:
            holes[f"#march:{march}"] = _rows_html(student.marches.get(f"{self.problem.id}.{march}", ()))
        return self._solution.fill(holes)


def _rows_html(rows: Sequence[Sequence[str]]) -> str:
    return "".join(f"<tr>{''.join(f'<td>{escape(cell)}</td>' for cell in row)}</tr>" for row in rows)
