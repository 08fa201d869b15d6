"""The one error that a user is meant to read, and help in wording it."""

from collections.abc import Iterable
from difflib import get_close_matches
from os import PathLike


class GraderError(Exception):
    """Bad input. The message names the file, the place, the cause and the cure."""

    def __init__(
        self,
        cause: str,
        cure: str = "",
        *,
        file: str | PathLike[str] | None = None,
        line: int | None = None,
        place: str | None = None,
    ) -> None:
        self.cause, self.cure, self.file, self.line, self.place = cause, cure, file, line, place
        super().__init__(message(cause, cure, file=file, line=line, place=place))


def message(
    cause: str,
    cure: str = "",
    *,
    file: str | PathLike[str] | None = None,
    line: int | None = None,
    place: str | None = None,
) -> str:
    """Word an error or a warning. Cause and cure are whole sentences.

    >>> message("The id is empty.", "Fill it in.", file="a.csv", line=3)
    'a.csv, line 3: The id is empty. Fill it in.'
    """
    where = ", ".join(str(piece) for piece in (file, line and f"line {line}", place) if piece)
    what = f"{cause} {cure}".strip()
    return f"{where}: {what}" if where else what


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` is most likely a slip for."""
    by_lower_case = {candidate.lower(): candidate for candidate in known}
    close = get_close_matches(name.lower()[:200], by_lower_case, n=1)
    return by_lower_case[close[0]] if close else None


def suggest(name: str, known: Iterable[str]) -> str:
    """A cure for an unknown name: the nearest known one, else the first few of them."""
    names = list(known)
    if close := nearest(name, names):
        return f"Did you mean {quoted(close)}?"
    if not names:
        return "Remove it."
    return f"Use one of: {', '.join(names[:20])}{', ...' if len(names) > 20 else '.'}"


def quoted(text: str, limit: int = 60) -> str:
    """Users' text made fit for a one-line message."""
    short = text if len(text) <= limit else text[: limit - 1] + "…"
    return f"'{printable(short)}'"


def printable(text: str) -> str:
    """Text without the control characters that could steer a terminal."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"
