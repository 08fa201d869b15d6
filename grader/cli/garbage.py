"""Pausing Python's search for cycles, in commands that make many objects and little garbage."""

import atexit
import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collection_paused() -> Iterator[None]:
    """The search would add a quarter to grading a class, and a seventh to a self-check."""
    gc.disable()
    try:
        yield
    finally:
        # Freezing and unfreezing moves every object to the oldest generation, so none is searched at once.
        gc.freeze()
        gc.unfreeze()
        gc.enable()
        atexit.register(_skip_the_last_collection)


def _skip_the_last_collection() -> None:
    """Keep Python from freeing everything piece by piece as it exits."""
    if "CoolProp" not in sys.modules:  # CoolProp reports leaks unless its objects are freed
        gc.freeze()
