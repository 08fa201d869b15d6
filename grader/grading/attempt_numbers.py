"""Which numbers an attempt was worked on, or why that is not known."""

from grader.bank.problem import Problem
from grader.course.enrolment import Enrolment, StudentNumbers
from grader.intake import Attempt, Submission
from grader.units import Unreadable

GROUP_DIFFERS = "This group's members were issued different numbers, and it is not known whose were used."
_UNSEEN = (
    "The quiz showed its own numbers, but the assignment has a `seed`, and no numbers were ever issued. "
    "If everyone saw the problem's default numbers, remove the seed."
)
_NO_SET = (
    "The numbers were given out by `grader quiz`, but this answer's file does not show which set was drawn. "
    "Grade the quiz's own report. In Moodle, tick `question text` before you download it."
)


class AttemptNumbers:
    """The numbers come from the quiz or the LMS where it showed its own, and else from the enrolment."""

    def __init__(self, enrolment: Enrolment) -> None:
        self._enrolment, self._assignment = enrolment, enrolment.assignment
        self._problems = {each.problem.id: each.problem for each in self._assignment.problems}
        is_seeded = self._assignment.seed is not None
        # These are the problems whose numbers differ between students.
        self.personal = [problem.id for problem in self._problems.values() if is_seeded and problem.varying]

    def of(self, submission: Submission, attempt: Attempt) -> tuple[StudentNumbers, dict[str, str]]:
        """Return the student's numbers, and the reason for each problem where they are not known."""
        numbers: StudentNumbers = {}
        doubts: dict[str, str] = {}
        if attempt.quiz_sets.keys() != self._problems.keys():
            numbers, doubts = self._numbers_without_quiz(submission, attempt)
        for problem, name in attempt.quiz_sets.items():
            drawn = self._enrolment.numbers_of_set(self._problems[problem], name)
            if drawn is None:
                doubts[problem] = self._unknown_set(name)
            else:
                numbers[problem] = drawn
                doubts.pop(problem, None)
        return numbers, doubts

    def _numbers_without_quiz(
        self, submission: Submission, attempt: Attempt
    ) -> tuple[StudentNumbers, dict[str, str]]:
        author = attempt.author if self._assignment.groups else None
        numbers = self._enrolment.numbers_for(author or submission.student)
        doubts = {}
        if numbers is None:
            cause = f"No numbers were issued to this student in {self._enrolment.files.issued_path.name}."
            numbers, doubts = {}, dict.fromkeys(self._problems, cause)
        elif author is None and self._enrolment.numbers_differ_in_group(submission.student):
            doubts = dict.fromkeys(self.personal, GROUP_DIFFERS)
        elif not self._enrolment.issued:
            doubts = {problem: _UNSEEN for problem in self.personal if problem in attempt.stated_by_lms}
            if submission.likely_owner:
                cause = f"Not on the roster, so the numbers are unknown. Is this {submission.likely_owner}?"
                doubts = dict.fromkeys(self.personal, cause)
        if attempt.hides_questions or not self._enrolment.issued:
            doubts |= {problem: _NO_SET for problem in self.personal if problem in self._enrolment.quiz_sets}
        for problem_id, drawn in attempt.drawn.items():
            problem = self._problems[problem_id]
            try:
                numbers[problem_id] = self._shown_by_lms(problem, drawn, numbers.get(problem_id))
                doubts.pop(problem_id, None)
            except Unreadable as error:
                doubts[problem_id] = f"A number that the LMS drew cannot be used. {error}"
        return numbers, doubts

    def _shown_by_lms(
        self, problem: Problem, drawn: dict[str, str], own: dict[str, str] | None
    ) -> dict[str, str]:
        """The LMS showed its own statement, so what it did not draw was as issued, or at its usual value."""
        amounts = {name: problem.inputs[name].in_own_unit(bare) for name, bare in drawn.items()}
        issued = own if self._enrolment.issued else None
        return (issued or problem.numbers_for(None, "")) | amounts

    def _unknown_set(self, name: str) -> str:
        return (
            f"The quiz showed the set of numbers {name}, which is not in "
            f"{self._enrolment.files.issued_path.name}. Restore the file that `grader quiz` wrote, or run "
            "that command again on the assignment as it was then."
        )
