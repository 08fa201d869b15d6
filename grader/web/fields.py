"""One problem on the self-check page: its fields, what was typed into them, and what the check found."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from html import escape

from markupsafe import Markup

from grader.course.enrolment import StudentNumbers
from grader.errors import counted, printable
from grader.intake import Slot, Typed
from grader.intake.column_units import unit_slot
from grader.intake.model import WORKING
from grader.intake.parts import tag
from grader.report import typeset
from grader.report.answers import note_html
from grader.report.marks import Outcome
from grader.report.stencil import Stencil
from grader.report.typesetting import inputs_as_html
from grader.results.notes import Note
from grader.results.record import PartInfo, ProblemInfo, Verdict
from grader.selfcheck.checker import WITHDRAWN, Finding, SelfCheck
from grader.web.forms import is_among
from grader.web.merging import version_name
from grader.web.templating import SITE_TEMPLATES

_OUTCOMES: dict[Verdict | None, Outcome] = {
    "correct": "full",
    "follow_through": "partial",
    "wrong_sigfigs": "partial",
    "missing_unit": "partial",
    "wrong_value": "none",
    "wrong_dimension": "none",
    "blank": "blank",
}
_UNANSWERED = Finding(None, "blank", "")


@dataclass(slots=True)
class CheckState:
    """What one visitor has typed so far, and what the checks have told them."""

    numbers: StudentNumbers
    texts: Mapping[Slot, str]
    was: Mapping[Slot, str]  # what is known to be saved of each field
    others: Mapping[Slot, Sequence[str]] = field(default_factory=dict)  # versions from other pages
    findings: Mapping[Slot, Finding] = field(default_factory=dict)
    checks_left: Mapping[Slot, int | None] = field(default_factory=dict)  # None where there is no limit
    given_back: Collection[Slot] = ()
    focus: Slot | None = None  # the field to scroll to and announce
    working_note: str | None = None  # why the working that has the focus was not marked


@dataclass(frozen=True, slots=True)
class AnswerField:
    """The place on the page where one text is given: an answer, a column's unit, or working."""

    slot: Slot
    anchor: str  # its id in the page
    picks: tuple[str, ...] = ()  # what each radio button or tick box sends; none where the text is typed
    at: str | None = None  # for a table's row, the amount that is swept

    @property
    def name(self) -> str:
        """The name under which the form sends this text."""
        return tag(self.slot)

    def hole_name(self, content: str) -> str:
        """Name one of this field's holes. It starts with `#`, which no input's name can."""
        _, answer_name = self.slot
        return f"#{answer_name}:{content}"


class ProblemFields:
    """Draws one problem and its fields for any visitor.

    The stencil pays: with Jinja for every request, a page takes 15 times as long to draw.
    """

    def __init__(self, problem: ProblemInfo, position: int, checker: SelfCheck) -> None:
        by_part, units = {}, {}
        for number, part in enumerate(problem.parts, 1):
            by_part[part.name] = _fields_of(part, problem, checker, f"p{position}-{number}")
            if part.rows and part.unit:
                units[part.name] = AnswerField(
                    unit_slot((problem.id, part.name)), f"p{position}-{number}-unit"
                )
        working = AnswerField((problem.id, WORKING), f"p{position}-working")
        boxes = [working] if working.slot in checker.working_slots else []
        answers = [each for fields in by_part.values() for each in fields]
        self._problem, self._checker = problem, checker
        self.fields = [*answers, *units.values(), *boxes]
        self._counted = {each.slot for each in answers} - checker.void
        self._checks_left_holes = {each.slot: each.hole_name("left") for each in answers}
        # Most fields are untouched at any one time, so their holes are filled once.
        self._untouched = inputs_as_html(problem.inputs)
        for each in self.fields:
            self._untouched |= self._holes(each, CheckState({}, {}, {}), {})
        macros = SITE_TEMPLATES.macros("fields.html")
        self._stencil = Stencil(macros.problem(problem, position, by_part, units, boxes))
        self._contents_row = Stencil(macros.contents_row(problem, position, len(self._counted)))

    def render(self, state: CheckState) -> str:
        numbers = state.numbers.get(self._problem.id, {})
        holes = self._untouched | inputs_as_html(numbers)
        for each in self.fields:
            slot = each.slot
            if state.texts.get(slot) or state.was.get(slot) or slot in state.others or slot == state.focus:
                holes |= self._holes(each, state, self._problem.inputs | numbers)
        for slot, name in self._checks_left_holes.items():
            holes[name] = _checks_left_words(state.checks_left.get(slot))
        return self._stencil.fill(holes)

    def _holes(self, field: AnswerField, state: CheckState, inputs: Mapping[str, str]) -> dict[str, str]:
        """Return the HTML for each of a field's holes, but for its checks left."""
        text, has_focus = state.texts.get(field.slot, ""), field.slot == state.focus
        finding = state.findings.get(field.slot, _UNANSWERED)
        if finding is WITHDRAWN:  # the part itself says so
            finding = _UNANSWERED
        contents = {
            "text": escape(text),
            "was": escape(state.was.get(field.slot, "")),
            "versions": versions_html(self._checker, field.slot, state.others.get(field.slot, ())),
            "outcome": _outcome(finding),
            "finding": _finding_html(finding, inputs),
            "reading": escape(reading_line(finding)),
            "focus": " autofocus" if has_focus else "",
            "note": escape(state.working_note or "") if has_focus else "",
        }
        for value in field.picks:
            contents[f"checked={value}"] = " checked" if is_among(value, text) else ""
        prefix = field.hole_name("")
        return {prefix + content: html for content, html in contents.items()}

    def contents_row(self, blank: Iterable[Slot]) -> str:
        """Draw this problem's line in the list at the top of the page."""
        return self._contents_row.fill({"answered": str(len(self._counted.difference(blank)))})


def _fields_of(part: PartInfo, problem: ProblemInfo, checker: SelfCheck, anchor: str) -> list[AnswerField]:
    amounts = {row.name: row.at for row in part.rows}
    fields = []
    for number, name in enumerate(part.answer_names, 1):
        slot = (problem.id, name)
        question = checker.questions[slot]
        picks = question.part.picks(question.rules)
        fields.append(AnswerField(slot, f"{anchor}-{number}", picks, amounts.get(name)))
    return fields


def versions_html(checker: SelfCheck, slot: Slot, others: Sequence[str]) -> str:
    """Draw the choice between a field's text and each other version of it."""
    if not others:
        return ""
    versions = {f"{tag(slot)} {version_name(text)}": in_words(checker, slot, text) for text in others}
    return str(SITE_TEMPLATES.macros("fields.html").versions(versions))


def in_words(checker: SelfCheck, slot: Slot, text: str) -> str:
    """Show a field's text to its writer. An option is kept as its letter, which the page never shows."""
    question = checker.questions.get(slot)
    if text and question and question.form.field in ("pick", "ticks"):
        return checker.screen(slot, Typed(text)).read_as or text
    return text


def reading_line(finding: Finding) -> str:
    return printable(f"Read as {finding.read_as}") if finding.read_as else ""


@lru_cache(maxsize=64)
def _checks_left_words(left: int | None) -> str:
    if left is None:
        return ""
    if left == 0:
        return "No checks left"
    return f"{counted(left, 'check')} left"


def _outcome(finding: Finding) -> Outcome:
    return "partial" if finding.is_partly_right else _OUTCOMES.get(finding.verdict, "pending")


def _finding_html(finding: Finding, inputs: Mapping[str, str]) -> str:
    if finding.verdict == "blank":
        return ""
    # Only an author's words depend on the numbers, so the other findings are shared by all visitors.
    own = tuple(inputs.items()) if any(note.quoted for note in finding.notes) else ()
    html = _worded_finding(finding.heading, finding.notes, own)
    if finding.working:
        html += str(SITE_TEMPLATES.macros("fields.html").marked_working(finding.working))
    return html


@lru_cache(maxsize=8192)
def _worded_finding(heading: str, notes: tuple[Note, ...], inputs: tuple[tuple[str, str], ...]) -> str:
    """Render each wording once, since every request shows all of a visitor's findings again."""
    typeset_inline = partial(typeset, inputs=dict(inputs), inline=True)
    shown = [Markup(note_html(replace(note, plain=printable(note.plain)), typeset_inline)) for note in notes]
    return str(SITE_TEMPLATES.macros("fields.html").finding(heading, shown))
