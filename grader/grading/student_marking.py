"""Each of a student's attempts is marked here, on the numbers that the student was shown."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from grader.bank.problem import Problem
from grader.course.enrolment import Enrolment, StudentNumbers
from grader.course.history import answers_digest, numbers_digest
from grader.course.issued_options import LETTERS_MOVED
from grader.grading.attempt_numbers import GROUP_DIFFERS, AttemptNumbers
from grader.intake import Attempt, Slot, Student, Submission, Typed
from grader.marking.marker import Marker, Solution, add_up
from grader.marking.reading import is_blank
from grader.results.record import Answer, StudentResult

_WITHDRAWN = "This part was withdrawn, so everyone who handed in has its points."


@dataclass(slots=True)
class MarkedStudent:
    attempts: list[StudentResult] = field(default_factory=list)  # oldest first
    warnings: dict[tuple[str, ...], str] = field(default_factory=dict)  # by subject: many raise the same one
    graded_on: dict[str, str] = field(default_factory=dict)  # a digest of the numbers, by one of the answers


@dataclass(slots=True)
class _Paper:
    """A paper is one attempt while it is being marked. Each problem adds to it."""

    student: Student
    attempt: Attempt
    numbers: StudentNumbers
    doubts: dict[str, str]  # by problem: why its numbers are not known
    group_differs: bool  # the student's group was issued more than one set of numbers
    result: StudentResult
    owner: MarkedStudent
    answers: dict[Slot, Answer] = field(default_factory=dict)


class StudentMarker:
    def __init__(self, enrolment: Enrolment, stems: dict[str, str]) -> None:
        """`stems` gives the name of each student's page."""
        self._enrolment, self._assignment, self._stems = enrolment, enrolment.assignment, stems
        self._marker, self._numbers = Marker(self._assignment), AttemptNumbers(enrolment)
        self._void = self._assignment.void_slots
        self._personal_slots = {
            problem: [slot for slot in self._assignment.slots if slot[0] == problem]
            for problem in self._numbers.personal
        }

    def mark(self, submissions: Sequence[Submission]) -> list[MarkedStudent]:
        """Mark a batch of students. No student's marks depend on who else is in it."""
        marked = [MarkedStudent() for _ in submissions]
        papers = [
            self._paper(submission, attempt, owner)
            for submission, owner in zip(submissions, marked, strict=True)
            for attempt in submission.attempts
        ]
        for assigned in self._assignment.problems:
            self._mark_problem(assigned.problem, papers)
        for paper in papers:
            paper.owner.attempts.append(self._finished(paper))
        return marked

    def _paper(self, submission: Submission, attempt: Attempt, owner: MarkedStudent) -> _Paper:
        student = submission.student
        page = f"students/{self._stems[student.id]}.html"
        result = StudentResult(student.id, student.name, 0, self._assignment.max_points, 0, page, {}, [])
        result.aliases, result.on_roster = student.aliases, submission.on_roster
        result.section, result.group = student.section, student.group if self._assignment.groups else ""
        result.attempt, result.late = attempt.position, attempt.late_in_lms
        numbers, doubts = self._numbers.of(submission, attempt)
        group_differs = self._enrolment.numbers_differ_in_group(student)
        if moved := attempt.answers.keys() & self._enrolment.moved_options:
            doubted = {slot: _doubted(attempt.answers[slot], LETTERS_MOVED) for slot in moved}
            attempt = replace(attempt, answers=attempt.answers | doubted)
        return _Paper(student, attempt, numbers, doubts, group_differs, result, owner)

    def _mark_problem(self, problem: Problem, papers: Sequence[_Paper]) -> None:
        """Take each stage through the whole batch. Finishing one paper at a time is about a third slower."""
        if problem.id in self._personal_slots:
            for paper in papers:
                self._check_against_first_grading(problem, paper)
        solutions = [self._marker.solution(problem.id, paper.numbers.get(problem.id, {})) for paper in papers]
        for paper, solution in zip(papers, solutions, strict=True):
            self._add_answers(solution, problem, paper)
        for paper, solution in zip(papers, solutions, strict=True):
            if problem.id in paper.numbers and problem.id not in paper.doubts:
                _add_solution(solution, problem, paper)

    def _add_answers(self, solution: Solution, problem: Problem, paper: _Paper) -> None:
        answers = _marked_answers(solution, paper.attempt, paper.doubts.get(problem.id))
        may_have_used_others = paper.group_differs and problem.id in self._personal_slots
        if may_have_used_others and any(answer.verdict == "wrong_value" for answer in answers.values()):
            paper.doubts[problem.id] = GROUP_DIFFERS
            answers = _marked_answers(solution, paper.attempt, GROUP_DIFFERS)
        paper.answers |= answers

    def _check_against_first_grading(self, problem: Problem, paper: _Paper) -> None:
        """Doubt numbers that were issued after these answers were first graded, and note today's."""
        student, attempt = paper.student, paper.attempt
        typed = [
            attempt.answers[slot].text for slot in self._personal_slots[problem.id] if slot in attempt.answers
        ]
        if problem.id in attempt.drawn or problem.id in attempt.quiz_sets or not any(typed):
            return
        if self._enrolment.issued_too_late(attempt.author or student, student.id, problem, typed):
            paper.doubts[problem.id] = self._too_late()
        digest = "" if problem.id in paper.doubts else numbers_digest(paper.numbers[problem.id], problem)
        paper.owner.graded_on[answers_digest(student.id, problem.id, typed)] = digest

    def _finished(self, paper: _Paper) -> StudentResult:
        result = paper.result
        result.inputs = {
            problem: own for problem, own in paper.numbers.items() if problem not in paper.doubts
        }
        result.answers = [paper.answers[slot] for slot in self._assignment.slots]
        if paper.attempt.answers:
            for slot in self._void:
                _withdraw(paper.answers[slot])
        add_up(result)
        return result

    def _too_late(self) -> str:
        return (
            f"The numbers in {self._enrolment.files.issued_path.name} were issued after this answer was "
            "first graded, so the student cannot have worked from them. If they had theirs under another id, "
            "remove their newer entry from that file, and give the older one this id."
        )


def _marked_answers(solution: Solution, attempt: Attempt, doubt: str | None) -> dict[Slot, Answer]:
    """Mark one problem. A doubt about its numbers sends each answer that is not blank to review."""
    if doubt is None:
        return solution.key.mark(attempt.answers)
    answers = solution.key.mark({slot: _doubted(typed, doubt) for slot, typed in attempt.answers.items()})
    for answer in answers.values():
        answer.key = answer.band = None  # a key for numbers that they may never have seen would mislead
    return answers


def _doubted(typed: Typed, doubt: str) -> Typed:
    return typed if is_blank(typed.text) else typed._replace(doubt=doubt)


def _add_solution(solution: Solution, problem: Problem, paper: _Paper) -> None:
    """Add what the assignment shows of the solution, and warn if it leaves a range unknown to its author."""
    paper.result.curves |= solution.curves
    paper.result.marches |= solution.marches
    if solution.worked:
        paper.result.worked[problem.id] = solution.worked
    for step, complaints in solution.variant.ranges_left().items():
        warning = problem.document.warning(("solver", step), complaints[0], "Check that the key is sound.")
        paper.owner.warnings["range", problem.id, step] = warning


def _withdraw(answer: Answer) -> None:
    answer.points, answer.notes, answer.cause = answer.max_points, (_WITHDRAWN,), None
    answer.key = answer.band = answer.ratio = answer.mistake = None  # the key may be the fault
