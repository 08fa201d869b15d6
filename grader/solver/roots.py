"""The root-finder of the core's implicit relations."""

from collections.abc import Callable


def rising_root(residual: Callable[[float], float], low: float, high: float) -> float:
    """Where a residual crosses from negative to positive, by bisection. The ends are never evaluated."""
    while low < (middle := (low + high) / 2) < high:
        if residual(middle) < 0:
            low = middle
        else:
            high = middle
    return middle
