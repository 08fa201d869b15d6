"""One part of a student's page: what was typed, how it was marked, and why."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from html import escape

from markupsafe import Markup

from grader.marking.results import Answer, PartInfo, ProblemInfo, StudentResult
from grader.marking.wording import VERDICT_WORDS
from grader.report import plots
from grader.report.marks import Outcome, outcome, part_outcome
from grader.report.stencil import Stencil, escaped
from grader.report.templating import macros
from grader.report.typesetting import with_slots

# A person's mark replaces the grader's verdict and reasons, which might contradict it.
PERSONS_WORDS: dict[Outcome, str] = {
    "full": "Full marks from your instructor",
    "partial": "Part marks from your instructor",
    "none": "No marks from your instructor",
}


def verdict_words(answer: Answer) -> str:
    persons = PERSONS_WORDS.get(outcome(answer)) if answer.overridden else None
    return persons or VERDICT_WORDS[answer.verdict]


def remarks(answer: Answer, problem: ProblemInfo, inputs: Mapping[str, str]) -> str:
    """The reasons for the mark, and a person's comment. `inputs` are as `shown_inputs` gives them."""
    html = ""
    if not answer.overridden:
        authors = problem.mistakes.get(answer.mistake or ""), problem.methods.get(answer.method or "")
        if answer.notes or any(authors):
            html = _notes(tuple(answer.notes), authors, tuple(problem.inputs)).fill(inputs)
    if answer.comment:
        html += _piece("comment").fill({"comment": escape(answer.comment)})
    return html


def answer_html(answer: Answer, part: PartInfo, remarks: str, keys: bool) -> str:
    key = answer.key if keys else None
    band = answer.band if keys and not answer.overridden else None
    is_prose = part.kind == "text"
    facts = answer.typed.strip(), None if is_prose else answer.read_as, key, band
    stencil = _piece(
        "answer",
        *(outcome(answer), verdict_words(answer), answer.points, answer.max_points),
        *(part.rules, is_prose, *map(bool, facts)),
    )
    return stencil.fill_in_order([*escaped([fact for fact in facts if fact]), remarks])


def table_html(
    answers: Sequence[Answer],
    problem: ProblemInfo,
    part: PartInfo,
    student: StudentResult,
    inputs: Mapping[str, str],
    keys: bool,
) -> str:
    rows = [
        (row, answer, outcome(answer), verdict_words(answer), Markup(remarks(answer, problem, inputs)))
        for row, answer in zip(part.rows, answers, strict=True)
    ]
    points = [(row.x, answer.value, mark) for row, answer, mark, *_ in rows if answer.value is not None]
    curve = student.curves.get(f"{problem.id}.{part.name}", ()) if keys else ()
    points_earned = sum(answer.points or 0 for answer in answers)
    return str(
        macros("feedback.html").table(
            part, rows, part_outcome(answers), points_earned, plots.sweep(points, curve), keys
        )
    )


@lru_cache(maxsize=4096)
def _piece(macro: str, *arguments: object) -> Stencil:
    """Answers come in few shapes, so Jinja renders each shape once."""
    return Stencil(getattr(macros("feedback.html"), macro)(*arguments))


@lru_cache(maxsize=4096)
def _notes(notes: tuple[str, ...], authors: tuple[str | None, ...], inputs: tuple[str, ...]) -> Stencil:
    """Notes are plain text, but the author's words are typeset: where a note quotes them, else after."""
    paragraphs = [escape(note.replace("\0", "")) for note in notes]
    for words in filter(None, authors):
        quoted, html = escape(words.strip()), str(with_slots(words, inputs, inline=True))
        if any(quoted in paragraph for paragraph in paragraphs):
            paragraphs = [paragraph.replace(quoted, html) for paragraph in paragraphs]
        else:
            paragraphs.append(html)
    return Stencil("".join(f'<div class="note">{paragraph}</div>' for paragraph in paragraphs))
