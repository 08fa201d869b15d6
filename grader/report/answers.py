"""One answer on a student's page: what was typed, how it was marked, and why."""

from collections.abc import Callable
from functools import lru_cache
from html import escape
from typing import NamedTuple

from grader.kinds.table import form_of
from grader.report.marks import Outcome, outcome_of, verdict_words
from grader.report.stencil import Stencil, as_content, as_html
from grader.report.student_problem import StudentProblem
from grader.report.templating import REPORT_TEMPLATES
from grader.report.working_lines import working_html
from grader.results.notes import Note, notes_of
from grader.results.record import Answer, PartInfo

# A person's mark replaces the grader's verdict and reasons, which might contradict it.
_HAND_MARK_WORDS: dict[Outcome, str] = {
    "full": "Full marks from your instructor",
    "partial": "Part marks from your instructor",
    "none": "No marks from your instructor",
}
WITHDRAWN = "Withdrawn"
_FAULTS = ("wrong_value", "wrong_dimension", "missing_unit", "wrong_sigfigs")


class MarkView(NamedTuple):
    """The verdict and the points of an answer or a whole table, as a page shows them."""

    outcome: Outcome
    words: str
    points: float | None  # None while pending
    max_points: float


def mark_view(answer: Answer, *, void: bool = False) -> MarkView:
    outcome = outcome_of(answer)
    words = WITHDRAWN if void and outcome == "full" else verdict_words(answer.verdict, outcome)
    if answer.overridden:
        words = _HAND_MARK_WORDS.get(outcome, words)
    return MarkView(outcome, words, answer.points, answer.max_points)


def answer_html(answer: Answer, part: PartInfo, own: StudentProblem) -> str:
    """Return the HTML for a part that has a single answer."""
    is_prose = form_of(part).is_prose
    as_fact = own.typeset if part.options else as_content  # a reading or a key may quote an option
    holes = {}
    if typed := answer.typed.strip():
        holes["typed"] = as_content(typed)
    if answer.read_as and not is_prose:
        holes["read_as"] = as_fact(answer.read_as)
    if own.shows_keys and answer.key:
        holes["key"] = as_fact(answer.key)
    if own.shows_keys and (band := shown_band(answer)):
        holes["band"] = as_fact(band)
    stencil = _answer_stencil(mark_view(answer, void=part.void), part.rules, is_prose, tuple(holes))
    holes["remarks"] = remarks_html(answer, own)
    if answer.working and not part.void and _notes_explain_mark(answer):
        holes["remarks"] += working_html(answer)
    return stencil.fill(holes)


@lru_cache(maxsize=4096)
def _answer_stencil(mark: MarkView, rules: str, is_prose: bool, facts: tuple[str, ...]) -> Stencil:
    """Render each layout once. A class has few, and Jinja for every answer adds 20% to a run."""
    macros = REPORT_TEMPLATES.macros("answer.html")
    return Stencil(macros.answer(mark=mark, rules=rules, is_prose=is_prose, facts=facts))


def shown_band(answer: Answer) -> str | None:
    """Return the key's band, unless something else decided the mark and the two would seem to disagree."""
    if answer.overridden or answer.method or answer.verdict == "follow_through":
        return None
    return answer.band


def remarks_html(answer: Answer, own: StudentProblem) -> str:
    """Return the grader's reasons for the mark, followed by a person's comment."""
    html = ""
    if answer.notes and _notes_explain_mark(answer):
        for note in notes_of(answer, own.problem):
            html += f'<div class="note">{note_html(note, own.typeset)}</div>'
    if answer.comment:
        html += str(REPORT_TEMPLATES.macros("answer.html").comment(as_html(answer.comment)))
    return html


def _notes_explain_mark(answer: Answer) -> bool:
    """Under a hand mark, the grader's notes stand only if the person took points off and gave no reason."""
    if not answer.overridden:
        return True
    return answer.verdict in _FAULTS and not answer.comment and outcome_of(answer) != "full"


def note_html(note: Note, typeset: Callable[[str], str]) -> str:
    """Word a note as HTML. Only the author's words in it are typeset."""
    if not note.quoted:
        return escape(note.plain)
    return f"{escape(note.plain)} {typeset(note.quoted)}".strip()
