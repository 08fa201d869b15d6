"""A student's page: their score, what to fix first, and each problem with its marks."""

from collections.abc import Mapping
from dataclasses import dataclass

from markupsafe import Markup

from grader.report.advice import Fix, first_fixes
from grader.report.answers import MarkView, mark_view, remarks_html
from grader.report.marks import PartIndex
from grader.report.problem_section import ProblemSection
from grader.report.stencil import as_html
from grader.report.student_problem import StudentProblem
from grader.report.templating import REPORT_TEMPLATES, report_style
from grader.results.record import AssignmentInfo, StudentResult


@dataclass(slots=True)
class FixView:
    """One entry under "What to fix first"."""

    link: Markup  # to the first part that the fault spoils
    mark: MarkView
    other_parts: int
    lost: float
    remarks: Markup


class StudentPages:
    """Draws the page of any student of one assignment."""

    def __init__(self, assignment: AssignmentInfo) -> None:
        self.style = report_style("student.css")  # exactly what stands in each page's <style> element
        self._assignment = assignment
        self._index = PartIndex(assignment)
        self._sections: list[ProblemSection] = []
        self._part_links: list[Markup] = []  # in the order of `PartIndex.parts`
        macros = REPORT_TEMPLATES.macros("problem_section.html")
        for position, problem in enumerate(assignment.problems, 1):
            self._sections.append(ProblemSection(problem, position, assignment.show))
            for part_position, part in enumerate(problem.parts, 1):
                self._part_links.append(macros.part_link(problem, position, part, part_position))

    def render(self, student: StudentResult, *, banner: Markup | None = None) -> str:
        """Return the whole page. A banner, such as the site's link to its self-check, goes at the top."""
        answers_by_part = self._index.group(student.answers)
        own_problems, sections = {}, []
        start = 0
        for section in self._sections:
            end = start + len(section.problem.parts)
            own = section.for_student(student)
            own_problems[section.problem.id] = own
            sections.append(section.render(own, answers_by_part[start:end]))
            start = end
        return REPORT_TEMPLATES.render(
            "student.html",
            style=self.style,
            assignment=self._assignment,
            student=student,
            name=as_html(student.name or student.id),
            id=as_html(student.id if student.name else ""),
            banner=banner,
            pending_points=sum(answer.max_points for answer in student.answers if answer.points is None),
            fixes=[self._fix_view(fix, own_problems) for fix in first_fixes(answers_by_part)],
            contents=Markup("".join(section.contents_line for section in sections)),
            problems=Markup("".join(section.body for section in sections)),
        )

    def _fix_view(self, fix: Fix, own_problems: Mapping[str, StudentProblem]) -> FixView:
        first, *others = fix.places
        return FixView(
            link=self._part_links[first],
            mark=mark_view(fix.answer),
            other_parts=len(others),
            lost=fix.lost,
            remarks=Markup(remarks_html(fix.answer, own_problems[fix.answer.problem])),
        )
