"""This layout reads the Responses report of a Moodle quiz."""

import re
from collections import Counter
from collections.abc import Iterator

from grader.files.tables import Row
from grader.intake.cells import BLANK
from grader.intake.collector import Collector, NothingMatched
from grader.intake.quiz_replies import collect_quiz
from grader.intake.quiz_tag import find_quiz_tag
from grader.intake.replies import LmsQuestion, Reply
from grader.intake.table_reader import TableReader, cell_answer, cell_text
from grader.intake.wording import listing

RESPONSE = re.compile(r"(?:response|antwort|re?ponse|respuesta|resposta|risposta|antwoord)(\d{1,6}[a-z]?)")
_QUESTION_WORDS = ("question", "frage", "pregunta", "questao", "domanda", "vraag")
_UNFINISHED = {"in progress", "overdue", "never submitted", "not started"}
_FIRST_BLANK = re.compile(r"([^\W\d]+)\s1\s?:")
_MARK = re.compile(r"\w{1,2}\. \d+[a-z]? /[\d.,]+")  # a heading of the Grades report
_OWN_COLUMN = re.compile(r"timetaken|duration|grade\d+|rightanswer\d+")
_NOTHING = ("", "-")
_TICK_IT = "In Moodle's Responses report, tick `question text`, click Show report, and download it again."
_CUT = (
    "Moodle has cut the answer at a `<`, or the download broke off. "
    "Download the report as an HTML table, which keeps it whole."
)


def matches(reader: TableReader) -> bool:
    has_state = bool({"status", "state"} & set(reader.keys))
    return (has_state or reader.has("last")) and (
        any(map(RESPONSE.fullmatch, reader.keys)) or any(map(_MARK.fullmatch, reader.headings))
    )


def read(reader: TableReader, collector: Collector) -> None:
    numbers = {
        column: found[1] for column, key in enumerate(reader.keys) if (found := RESPONSE.fullmatch(key))
    }
    if not numbers:
        cause = "This is a Moodle quiz's Grades report, which holds marks and no answers."
        raise NothingMatched(cause, "Download the Responses report instead.", file=reader.table.name)
    texts = {column: reader.column(*(word + n for word in _QUESTION_WORDS)) for column, n in numbers.items()}
    reader.use(numbers)
    reader.use(column for column, key in enumerate(reader.keys) if _OWN_COLUMN.fullmatch(key))
    reader.identify()
    status, completed = reader.column("status", "state"), reader.role("submitted")
    started = reader.column("started", "startedon", "begonnen")
    hides_questions = all(column is None for column in texts.values())
    replies = []
    for row in _last_tries(reader, status):
        identity, end, start = reader.identity_of(row), cell_text(row, completed), cell_text(row, started)
        answered = any(cell_text(row, column) not in _NOTHING for column in numbers)
        state = cell_text(row, status).lower()
        if not answered and (state in ("-", "not started") or start == "-" or not identity.aliases):
            collector.listed(identity, row.line)
            continue
        # An attempt is `Submitted` until Moodle has processed it, and only then are its responses summed up.
        finished = state not in _UNFINISHED and end != "-" and (answered or state != "submitted")
        raw = collector.raw_attempt(
            identity, row.line, time=start if end in _NOTHING else end, finished=finished
        )
        raw.hides_questions = hides_questions
        for column, number in numbers.items():
            wording = cell_text(row, texts[column])
            question = LmsQuestion(number, () if wording in _NOTHING else (wording,), reader.headings[column])
            whole = BLANK if cell_text(row, column) in _NOTHING else cell_answer(row, column)
            replies.append(Reply(raw, row.line, question, whole, _cloze_pieces(whole.text)))
    try:
        collect_quiz(_doubt_cut_replies(replies, collector), collector, reader.table.heading_line)
    except NothingMatched as error:
        if not hides_questions:
            raise
        cause = "This report has no question text, so nothing shows which part or numbers an answer is for."
        cure = (
            _TICK_IT
            if _has_spare_blanks(replies, collector)
            else f"{_TICK_IT} Or do without it. {error.cure}"
        )
        raise NothingMatched(cause, cure, file=reader.table.name) from None


def _has_spare_blanks(replies: list[Reply], collector: Collector) -> bool:
    """Tell whether there are more blanks than parts, as the boxes for working make in `grader quiz`.

    A `columns` block would be no cure for such a quiz, since it cannot say who drew which set.
    """
    blanks: Counter[int] = Counter()
    for reply in replies:
        blanks[reply.line] += len(reply.pieces)
    return max(blanks.values(), default=0) > len(collector.parts.expected.slots)


def _doubt_cut_replies(replies: list[Reply], collector: Collector) -> list[Reply]:
    """Find the replies that show fewer boxes than their tag names, and say how to get them whole."""
    tags = {question: find_quiz_tag(question.text) for question in {reply.question for reply in replies}}
    checked, cut_lines = [], set()
    for reply in replies:
        tag, text = tags[reply.question], reply.whole.text
        if tag and _FIRST_BLANK.match(text) and len(_later_blanks(text)) + 1 < len(tag.boxes):
            reply = reply._replace(whole=reply.whole._replace(doubt=_CUT), pieces=[text] * len(tag.boxes))
            cut_lines.add(reply.line)
        checked.append(reply)
    if cut_lines:
        collector.warn(f"In {collector.source.counted_in} {listing(sorted(cut_lines))}, {_CUT}")
    return checked


def _last_tries(reader: TableReader, status: int | None) -> Iterator[Row]:
    """Yield one row for each attempt. Under "All tries" it takes several, with its status on the last."""
    if not any(cell_text(row, status) for row in reader.rows):
        yield from reader.rows
        return
    earlier = None  # the tries so far of an attempt whose last row is still to come
    for row in reader.rows:
        if earlier and all(row.cells[c] in ("", earlier.cells[c]) for c in reader.identity_columns):
            row = _filled_in(row, earlier)
        elif earlier:
            yield earlier
        if cell_text(row, status):
            earlier = None
            yield row
        else:
            earlier = row
    if earlier:
        yield earlier


def _filled_in(row: Row, earlier: Row) -> Row:
    """Fill a try's empty cells from the try before it."""
    cells = zip(earlier.cells, row.cells, strict=True)
    return row._replace(cells=[old if old and new.strip() in _NOTHING else new for old, new in cells])


def _cloze_pieces(cell: str) -> list[str]:
    """Split the answer to a Cloze question into its blanks. Any other answer gives none.

    Students may type `; part 2:` themselves. That does no harm while there is only one way to split.

    >>> _cloze_pieces("part 1: 437 W; or so; part 2: ; part 3: Steady; part 2: unknown")
    ['437 W; or so', '', 'Steady; part 2: unknown']
    >>> _cloze_pieces("part 1: 437 W; part 2: 5 K; part 2: 6 K")
    []
    """
    if not (first := _FIRST_BLANK.match(cell)):
        return []
    labels = _later_blanks(cell)
    numbers = range(2, max((int(label[1]) for label in labels), default=1) + 1)
    earliest, latest = _in_order(labels, numbers), _in_order(labels[::-1], numbers[::-1])
    if len(earliest) < len(numbers) or earliest != latest[::-1]:
        return []
    starts = [first.end(), *(label.end() for label in earliest)]
    ends = [*(label.start() for label in earliest), len(cell)]
    return [cell[start:end].strip() for start, end in zip(starts, ends, strict=True)]


def _later_blanks(cell: str) -> list[re.Match[str]]:
    """Find each label such as `; part 2:`, in the language of the `part 1:` that opens the cell."""
    first = _FIRST_BLANK.match(cell)
    return list(re.finditer(rf";\s*{first[1]}\s(\d{{1,4}})\s?:", cell)) if first else []


def _in_order(labels: list[re.Match[str]], numbers: range) -> list[re.Match[str]]:
    """Pick the first label with each of these numbers in turn, as far as there is one."""
    picked: list[re.Match[str]] = []
    for label in labels:
        if len(picked) < len(numbers) and int(label[1]) == numbers[len(picked)]:
            picked.append(label)
    return picked
