"""A case with workers runs as a script of its own, because a process with threads never forks."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import grader
from grader.grading import workers
from tests.course.classroom import WALL, snapshot, write

linux = pytest.mark.skipif(sys.platform != "linux", reason="Workers are forked on Linux only.")
posix = pytest.mark.skipif(os.name == "nt", reason="sends a signal")
either_way = pytest.mark.parametrize("method", [pytest.param("fork", marks=linux), "spawn"])

SCRIPT = '''
import json, multiprocessing, os, signal, time
from grader.grading import workers

def in_worker():
    return multiprocessing.parent_process() is not None

def leave_every_batch_to_the_workers():
    """The parent could otherwise finish before a worker has started, and so hide one that fails."""
    workers._Claims.take = lambda claims, number: in_worker()

def make_work():
    return {work}

def mapped(count):
    with workers.shared_map(make_work(), range(count), cores=3, rebuild_work=make_work) as results:
        return list(results)

if __name__ == "__main__":
    workers.start_method = lambda: {method!r}
    workers._FEWEST_ITEMS_EACH["spawn"] = 100
    {main}
'''
ONLY_WORKERS = "leave_every_batch_to_the_workers(); print(json.dumps(mapped(333)))"


@pytest.fixture
def python(tmp_path):
    def run(method, work="None", main="print(json.dumps(mapped(333)))"):
        (tmp_path / "script.py").write_text(SCRIPT.format(method=method, work=work, main=main))
        return subprocess.run(
            [sys.executable, "script.py"],
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": str(Path(grader.__file__).parent.parent)},
            capture_output=True,
            text=True,
            timeout=120,
        )

    return run


@pytest.fixture
def large_class(tmp_path):
    (tmp_path / "a.yaml").write_text(
        "format: 1\nid: a\nseed: s\nshow: solutions\nproblems: [windy-power-line]"
    )
    rows = [f"s{n},{120 + n / 4} W/m2K,{11 + n / 100} C" for n in range(300)]
    (tmp_path / "a.csv").write_text("\n".join(["student,windy-power-line.h,windy-power-line.T_s", *rows]))


@pytest.mark.parametrize("count", [0, 1, 7, 333, 1000])
@pytest.mark.parametrize("item_cost", [1, 50, 500])
@pytest.mark.parametrize("processes", [1, 2, 4])
def test_batches_hold_each_item_once_and_never_grow(count, item_cost, processes):
    batches = list(workers._batches(range(count), item_cost, processes))
    assert [item for batch in batches for item in batch] == list(range(count))
    sizes = [len(batch) for batch in batches]
    assert sizes == sorted(sizes, reverse=True)


@either_way
def test_results_keep_their_order(python, method):
    done = json.loads(python(method, "lambda n: (n, time.sleep(0.003) or in_worker())", ONLY_WORKERS).stdout)
    assert done == [[number, True] for number in range(333)]


@either_way
def test_the_parent_takes_a_share_and_nothing_is_done_twice(python, method):
    # Making an item's file a second time would raise an error.
    work = "lambda n: (n, time.sleep(0.03) or open(f'{n}.done', 'x').close() or in_worker())"
    numbers, by_worker = zip(*json.loads(python(method, work).stdout), strict=True)
    assert list(numbers) == list(range(333))
    assert set(by_worker) == {True, False}


@linux
def test_each_core_gets_a_share(python):
    assert len(set(json.loads(python("fork", "lambda n: time.sleep(0.005) or os.getpid()").stdout))) == 3


@linux
def test_the_interpreter_is_left_as_it_was(python):
    main = "import sys; sys.setswitchinterval(0.25); mapped(333); print(sys.getswitchinterval())"
    assert float(python("fork", "abs", main).stdout) == pytest.approx(0.25)


@either_way
def test_a_dead_workers_share_is_still_done(python, method):
    finished = python(method, "lambda n: os._exit(1) if in_worker() and n == 100 else n", ONLY_WORKERS)
    assert (json.loads(finished.stdout), finished.stderr) == (list(range(333)), "")


@linux
def test_a_worker_may_die_while_the_parent_is_at_its_own_share(python):
    finished = python(
        "fork", "lambda n: time.sleep(0.003) or (os._exit(1) if in_worker() and n > 100 else n)"
    )
    assert (json.loads(finished.stdout), finished.stderr) == (list(range(333)), "")


def test_a_worker_that_cannot_load_its_work_is_silent(python):
    finished = python("spawn", "1/0 if in_worker() else abs", ONLY_WORKERS)
    assert (json.loads(finished.stdout), finished.stderr) == (list(range(333)), "")


@linux
@pytest.mark.parametrize("room", [0, 1])
def test_with_no_room_for_the_workers_the_parent_does_it_all(python, room):
    forks = f"iter([os.fork] * {room} + [lambda: open('absent')])"  # which raises an OSError
    finished = python("fork", "abs", f"forks = {forks}; os.fork = lambda: next(forks)(); print(mapped(333))")
    assert (json.loads(finished.stdout), finished.stderr) == (list(range(333)), "")


@either_way
def test_an_error_in_a_worker_is_raised_once_in_the_parent(python, method):
    assert python(method, "lambda n: 1/(n - 4)", ONLY_WORKERS).stderr.count("ZeroDivisionError") == 1


@posix
@either_way
def test_workers_end_with_a_killed_parent(python, method):
    work = "lambda n: os.kill(os.getppid(), signal.SIGKILL) if in_worker() and n == 0 else time.sleep(600)"
    # A worker that lived on would hold the output pipes open, and this would time out.
    assert python(method, work, ONLY_WORKERS).returncode == -signal.SIGKILL


@either_way
@pytest.mark.usefixtures("large_class")
def test_reports_are_the_same_bytes_on_one_core_and_on_several(python, method, tmp_path):
    for cores in (1, 3):
        main = [
            f"workers.usable_cores = lambda: {cores}",
            "leave_every_batch_to_the_workers()",
            # The parent may not redo a batch, which would hide a worker that fails.
            "workers._results_of = lambda future, work, batch: print('shared') or future.result()",
            "from grader.cli import main",
            f"main(['grade', 'a.yaml', 'a.csv', '--out', '{cores}'])",
        ]
        finished = python(method, main="; ".join(main))
        assert (finished.returncode, "shared" in finished.stdout) == (0, cores > 1), finished.stderr
    assert len(snapshot(tmp_path / "1")) > 300
    assert snapshot(tmp_path / "1") == snapshot(tmp_path / "3")


@pytest.mark.usefixtures("large_class")
def test_a_library_call_starts_no_process_and_leaves_garbage_collection_alone(python):
    main = [
        "import gc, grader",
        "multiprocessing.get_context = os.fork = gc.disable = gc.freeze = lambda *_: os._exit(7)",
        "grader.write_reports(grader.grade('a.yaml', 'a.csv'), 'out')",
    ]
    assert python("fork", main="; ".join(main)).returncode == 0


@either_way
def test_a_bank_gets_the_same_report_on_one_core_and_on_several(python, method, tmp_path):
    for name, text in {
        "a": WALL,
        "b": WALL,
        "c": "format: 1",
        "d": WALL.replace("id: wall", "id: d"),
    }.items():
        write(tmp_path / "bank" / f"{name}.yaml", text)
    main = (
        "from pathlib import Path; from grader.authoring.bank_check import check_bank; "
        "leave_every_batch_to_the_workers(); "
        "workers._results_of = lambda future, work, batch: future.result(); "
        "print(json.dumps([check_bank([Path('bank')], cores=n).errors for n in (1, 2)]))"
    )
    alone, shared = json.loads(python(method, main=main).stdout)
    assert shared == alone
    assert [("b.yaml" in each, "c.yaml" in each) for each in shared] == [(True, False), (False, True)]
