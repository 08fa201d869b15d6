"""Sharing a large class or bank among processes. Only the command line asks for more than one core."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import AbstractContextManager, ExitStack, contextmanager
from functools import cache, partial
from itertools import chain
from multiprocessing.context import BaseContext
from typing import Any, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
BatchWork = Callable[[Sequence[Item]], list[Result]]  # gives one result for each item

_SMALLEST_BATCH, _LARGEST_BATCH = 5, 100  # in students
_MOST_PROCESSES = 4  # each one adds to the memory used
# With fewer items for each process, starting a worker costs more than it saves.
_FEWEST_ITEMS_EACH = {"fork": 100, "spawn": 500}
_SWITCH_INTERVAL = 0.0002  # seconds

# These are set only in a worker, as it starts.
_get_work: Callable[[], BatchWork[Any, Any]]
_inherited_batches: Sequence[Sequence[Any]]
_claims: "_Claims"


class _Claims:
    """Every batch is offered to the workers, and is done by whichever process claims it first."""

    def __init__(self, context: BaseContext, batches: int) -> None:
        self._is_taken = context.Array("b", batches)

    def take(self, number: int) -> bool:
        with self._is_taken.get_lock():
            was_taken, self._is_taken[number] = self._is_taken[number], True
        return not was_taken


def usable_cores() -> int:
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def start_method() -> str:
    """Forking is the quicker, but it is safe only on Linux, and only in a process with one thread."""
    return "fork" if sys.platform == "linux" and threading.active_count() == 1 else "spawn"


def shared_map(
    work: Callable[[Item], Result],
    items: Sequence[Item],
    *,
    cores: int,
    rebuild_work: Callable[[], Callable[[Item], Result]] | None = None,
    item_cost: int = 1,
) -> AbstractContextManager[Iterator[Result]]:
    """Give `map(work, items)`. It is `shared_in_batches` for work that takes one item at a time."""
    rebuild = None if rebuild_work is None else partial(_rebuilt_for_batches, rebuild_work)
    return shared_in_batches(
        partial(_one_by_one, work), items, cores=cores, rebuild_work=rebuild, item_cost=item_cost
    )


def _one_by_one(work: Callable[[Item], Result], batch: Sequence[Item]) -> list[Result]:
    return list(map(work, batch))


def _rebuilt_for_batches(rebuild_work: Callable[[], Callable[[Item], Result]]) -> BatchWork[Item, Result]:
    return partial(_one_by_one, rebuild_work())


@contextmanager
def shared_in_batches(
    work: BatchWork[Item, Result],
    items: Sequence[Item],
    *,
    cores: int,
    rebuild_work: Callable[[], BatchWork[Item, Result]] | None = None,
    item_cost: int = 1,
    meanwhile: Callable[[], object] = lambda: None,
) -> Iterator[Iterator[Result]]:
    """Give each item's result in order. Workers start at once if there are enough cores and items.

    This process joins them when it asks for a result that is not ready.
    A forked worker inherits `work`. A spawned one is sent it, or calls `rebuild_work` for its own if it
    cannot be pickled. What `work` changes in memory may be lost, and it may be done twice.
    `item_cost` says how many students could be marked in the time that one item takes.
    `meanwhile` is called only if there are workers, just after they have started.
    """
    method = start_method()
    processes = max(1, min(cores, _MOST_PROCESSES, len(items) * item_cost // _FEWEST_ITEMS_EACH[method]))
    batches = list(_batches(items, item_cost, processes))
    results: Iterator[Result] = chain.from_iterable(map(work, batches))
    if processes == 1:
        yield results
        return
    workers, as_it_is = processes - 1, partial(_unchanged, work)
    context = multiprocessing.get_context(method)
    with ExitStack() as stack:
        try:
            claims = _Claims(context, len(batches))
            if method == "fork":
                # A fork has the items already. Sending them too would add about 8% to a run.
                pool = stack.enter_context(_pool(workers, context, as_it_is, batches, claims))
                futures = [pool.submit(_do_inherited_batch, number) for number in range(len(batches))]
            else:
                pool = stack.enter_context(_pool(workers, context, rebuild_work or as_it_is, (), claims))
                futures = [pool.submit(_do_batch, number, batch) for number, batch in enumerate(batches)]
        except (OSError, RuntimeError):  # the system has no room for the workers
            stack.close()
        else:
            meanwhile()
            results = _in_order(work, batches, futures, claims)
        yield results


def _unchanged(work: BatchWork[Item, Result]) -> BatchWork[Item, Result]:
    return work


def _batches(items: Sequence[Item], item_cost: int, processes: int) -> Iterator[Sequence[Item]]:
    """Cut large batches first, which are quicker, and small ones last, so that the processes end together."""
    start = 0
    while start < len(items):
        fair_share = (len(items) - start) * item_cost // (2 * processes - 1)
        size = max(1, min(max(fair_share, _SMALLEST_BATCH), _LARGEST_BATCH) // item_cost)
        yield items[start : start + size]
        start += size


def _in_order(
    work: BatchWork[Item, Result],
    batches: Sequence[Sequence[Item]],
    futures: Sequence[Future[list[Result]]],
    claims: _Claims,
) -> Iterator[Result]:
    """Yield each batch's results. While a worker has the batch that is due, take on a later one."""
    unclaimed = filter(claims.take, range(len(batches)))
    done_here: dict[int, list[Result]] = {}
    for number, future in enumerate(futures):
        while number not in done_here and not future.done() and (own := next(unclaimed, None)) is not None:
            done_here[own] = work(batches[own])
        if number in done_here:
            yield from done_here.pop(number)
        else:
            yield from _results_of(future, work, batches[number])


def _results_of(
    future: Future[list[Result]], work: BatchWork[Item, Result], batch: Sequence[Item]
) -> list[Result]:
    """What a worker failed at is done again here, where it succeeds or raises its error in the usual way."""
    if future.exception() is None:
        return future.result()
    return work(batch)


@contextmanager
def _pool(workers: int, context: BaseContext, *for_each_worker: Any) -> Iterator[ProcessPoolExecutor]:
    pool = ProcessPoolExecutor(workers, context, _start_worker, for_each_worker)
    # A thread of the pool takes in the results. Python would let it run only every 5 ms while this process
    # is busy, and the workers' wait for it would add 5% to a run.
    usual_interval = sys.getswitchinterval()
    sys.setswitchinterval(_SWITCH_INTERVAL)
    try:
        yield pool
    finally:
        sys.setswitchinterval(usual_interval)
        pool.shutdown(cancel_futures=True)
        # A pool that could start only some of its workers leaves those waiting, and Python would wait too.
        for worker in multiprocessing.active_children():
            worker.kill()


def _start_worker(
    make_work: Callable[[], BatchWork[Any, Any]], batches: Sequence[Sequence[Any]], claims: _Claims
) -> None:
    global _get_work, _inherited_batches, _claims
    # The first batch calls `make_work`. If it failed here, the pool would print a traceback.
    _get_work, _inherited_batches, _claims = cache(make_work), batches, claims
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C, and stops the pool
    gc.disable()  # as the command line does in the parent
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    """A pool's workers would otherwise wait for ever after their parent is killed."""
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)


def _do_batch(number: int, batch: Sequence[Any]) -> list[Any]:
    """Do a batch, unless the parent has claimed it. The parent then does not look at what is returned."""
    return _get_work()(batch) if _claims.take(number) else []


def _do_inherited_batch(number: int) -> list[Any]:
    return _do_batch(number, _inherited_batches[number])
