"""Working through a whole class at once."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def garbage_collection_paused() -> Iterator[None]:
    """A class is many small objects and no garbage. Searching them for cycles takes as long as the work."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.freeze()  # with unfreeze, this makes all of it old, or it would be searched at once
            gc.unfreeze()
            gc.enable()
