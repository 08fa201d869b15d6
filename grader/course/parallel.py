"""Sharing a large class among the processor's cores.

The workers are forks, so they start with the chains compiled and only results are sent between processes.
The standard library's pools are not used, because their workers outlive a parent that is killed.
"""

import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from typing import BinaryIO, NoReturn, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_BATCH = 25
_FEWEST_A_PROCESS = 100  # below this, forking costs more than it saves
_MOST_PROCESSES = 4  # each one adds to the memory used


def map_in_order(work: Callable[[Item], Result], items: Sequence[Item]) -> Generator[Result, None, None]:
    """Like `map`. What `work` changes in memory may be lost, and it may be done twice for an item."""
    count = _processes_for(len(items))
    shares = [items[len(items) * turn // count : len(items) * (turn + 1) // count] for turn in range(count)]
    with ExitStack() as stack:
        pipes: dict[int, BinaryIO] = {}
        with suppress(OSError):  # no room for another process
            for turn in range(1, count):
                pipes[turn] = stack.enter_context(_worker(work, shares[turn]))
        for turn, share in enumerate(shares):
            done = 0
            with suppress(EOFError, pickle.UnpicklingError):
                while turn in pipes:
                    batch = pickle.load(pipes[turn])
                    done += len(batch)
                    yield from batch
            # Whatever a worker failed at either succeeds here, or raises its error properly.
            yield from map(work, share[done:])


def _processes_for(items: int) -> int:
    if sys.platform != "linux" or threading.active_count() > 1:  # forking is not safe there
        return 1
    return max(1, min(len(os.sched_getaffinity(0)), items // _FEWEST_A_PROCESS, _MOST_PROCESSES))


@contextmanager
def _worker(work: Callable[[Item], Result], share: Sequence[Item]) -> Iterator[BinaryIO]:
    parent, (reading, writing) = os.getpid(), os.pipe()
    with os.fdopen(reading, "rb") as pipe:
        with os.fdopen(writing, "wb") as sending:
            if (child := os.fork()) == 0:
                pipe.close()
                _serve(work, share, sending, parent)
        try:
            yield pipe
        finally:
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)


def _serve(work: Callable[[Item], Result], share: Sequence[Item], pipe: BinaryIO, parent: int) -> NoReturn:
    """It sends only at the end: two processes that keep waking each other are put on one core."""
    try:
        batches = []
        for start in range(0, len(share), _BATCH):
            if os.getppid() == parent:
                batches.append(pickle.dumps(list(map(work, share[start : start + _BATCH]))))
        pipe.writelines(batches)
        pipe.flush()
    finally:
        os._exit(0)  # the parent's clean-up must not run here too
