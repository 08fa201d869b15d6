"""How a long step lets a command show its progress."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from typing import Protocol

from grader.course.parallel import Item, Result, map_in_order


class Track(Protocol):
    def __call__(self, items: Sequence[Item], label: str) -> Iterable[Item]: ...


def untracked(items: Sequence[Item], label: str) -> Iterable[Item]:
    return items


def each_done(
    work: Callable[[Item], Result], items: Sequence[Item], track: Track, label: str
) -> list[Result]:
    """`work` on every item, on several cores where that pays."""
    # The work comes first: it must fork before a progress bar starts its thread.
    with closing(map_in_order(work, items)) as results:
        return [result for result, _ in zip(results, track(items, label), strict=True)]
