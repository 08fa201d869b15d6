"""What every site has in common, and the open site, which knows nobody and keeps nothing."""

import logging
from collections.abc import Iterable, Mapping
from io import BytesIO

from flask import Response, abort, request, send_file

from grader.course.enrolment import Enrolment
from grader.files.page_names import file_stems
from grader.intake import Slot, Student, Typed
from grader.intake.cells import identifier, typed
from grader.intake.column_units import with_column_units
from grader.selfcheck.checker import SelfCheck
from grader.selfcheck.numbers import PracticeNumbers
from grader.web.fields import CheckState, reading_line
from grader.web.forms import Form, FormReader, answer_file
from grader.web.page import CheckPage, Surroundings
from grader.web.templating import notices
from grader.web.watching import EditWatch

NOTHING_TO_MARK = (
    "No line was marked. Working is read beside an incorrect answer, and only its results can be placed."
)
OUR_FAILURE = "The fault is the site's, not yours. Try again in a moment, or tell your instructor."


def log_failure(error: Exception) -> None:
    """Log a failure without the address. Flask's own report would hold it, and so a student's token."""
    logging.getLogger(__name__).error("A request failed.", exc_info=error)


def as_typed(answers: Mapping[Slot, str]) -> dict[Slot, Typed]:
    return {slot: typed(text) for slot, text in answers.items() if text}


class Site:
    """Both kinds of site read forms, check answers and draw pages through this."""

    def __init__(self, enrolment: Enrolment, edits: EditWatch, actions: Iterable[str] = ()) -> None:
        self.assignment, self.edits = enrolment.assignment, edits
        self._checker = SelfCheck(self.assignment)
        self._page = CheckPage(self._checker)
        self.reader = FormReader(self._checker, actions)

    def _form(self) -> Form:
        return self.reader.form(request) if request.method == "POST" else Form()

    def _reading(self) -> dict[str, str]:
        """Say how an answer would be read, without judging it."""
        slot, text = self.reader.reading(request)
        finding = self._checker.screen(slot, typed(text))
        notes = " ".join(note.sentence for note in finding.notes)
        return {"reading": ". ".join(filter(None, (reading_line(finding), notes)))}

    def _answers(self, texts: Mapping[Slot, str]) -> dict[Slot, str]:
        """Give what the fields amount to: an answer for every part, and each problem's working."""
        whole = with_column_units(texts)
        return {slot: whole.get(slot, "") for slot in (*self.assignment.slots, *self._checker.working_slots)}

    def _download(self, student: Student, texts: Mapping[Slot, str]) -> Response:
        name = f"{self.assignment.id}_{file_stems([student.id])[student.id]}.json"
        working = self._checker.working_slots
        answers = {slot: text for slot, text in self._answers(texts).items() if text or slot not in working}
        content = BytesIO(answer_file(self.assignment.id, student, answers))
        return send_file(content, "application/json", as_attachment=True, download_name=name)

    def _focus(self, form: Form, state: CheckState, changed: Iterable[Slot]) -> Slot | None:
        """Choose the field to scroll to: the one whose button was pressed, or else the first with news."""
        if form.choice:
            return form.choice.slot
        if form.action != "check":
            return None
        if form.working:
            marked = (
                slot for slot in form.pressed if slot in state.findings and state.findings[slot].working
            )
            return next(marked, form.working)
        if form.pressed:
            return form.pressed[0]
        news = set(changed)
        for slot in self.assignment.slots:
            if slot in news and not self._checker.questions[slot].form.is_prose:
                return slot
        return None

    def _refusal(self, form: Form, state: CheckState, surroundings: Surroundings) -> Response:
        """Show a form again just as it was sent, with the reasons why nothing was done with it."""
        state.texts, state.was = form.texts, form.was
        surroundings.notices.insert(0, notices().refused(reasons=form.refusals, strays=form.strays))
        return Response(self._page.render(state, surroundings), form.status)


class OpenSite(Site):
    """A site that anyone may use. It keeps nothing, and sets no limit on checks."""

    def __init__(self, enrolment: Enrolment, edits: EditWatch) -> None:
        super().__init__(enrolment, edits)
        self.practice = PracticeNumbers(enrolment)
        self._sets = {str(number): numbers for number, numbers in enumerate(self.practice.sets, 1)}

    def page(self) -> Response:
        chosen = request.args.get("set", "1")
        if chosen not in self._sets:
            abort(404)
        form = self._form()
        state = CheckState(self._sets[chosen], form.texts, was=form.texts)
        surroundings = Surroundings(self.assignment.deadline, typed_id=form.typed_id)
        if not self.practice.are_everyones:
            surroundings.notices.append(notices().practice(next_set=int(chosen) % len(self._sets) + 1))
        if form.refusals:
            return self._refusal(form, state, surroundings)
        student_id = identifier(form.typed_id)
        if form.action == "download" and student_id:
            return self._download(Student(student_id), form.texts)
        state.findings = self._checker.check(state.numbers, as_typed(self._answers(form.texts)))
        wrong = [
            slot for slot, finding in state.findings.items() if finding.verdict not in ("correct", "blank")
        ]
        state.focus = self._focus(form, state, wrong)
        if form.working and state.focus == form.working:
            state.working_note = NOTHING_TO_MARK
        lacks_id = form.action == "download"
        if lacks_id:
            surroundings.failure = "Give your student id, then download again."
        return Response(self._page.render(state, surroundings), 400 if lacks_id else 200)

    def reading(self) -> dict[str, str]:
        return self._reading()
