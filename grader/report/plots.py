"""Where things go in the inline SVG plots. The templates draw them."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import asinh, ceil, exp, floor, isfinite, log, log10, sinh
from typing import NamedTuple

from grader.report.marks import Outcome, outcome_of
from grader.results.record import Answer

# These are the positions of the low and the high end of each axis in a table's plot.
SWEEP_X = (62, 346)
SWEEP_Y = (184, 12)

# The ratio axis is finest near 1, where a few per cent matter, and still reaches a slip of 1,000 times.
RATIO_FINE = 0.15  # The axis is about even in log(ratio) up to this size, and is squeezed beyond it.
RATIO_REACH = 1000
RATIO_BINS_A_SIDE = 22
RATIO_CENTRE = 180
RATIO_BIN_WIDTH = 6
RATIO_NEGATIVE_X = 14  # Ratios of zero or less have a bin of their own, which stands here.
RATIO_HEIGHT = 48
RATIO_LABELS = (0.001, 0.1, 0.5, 0.8, 1, 1.25, 2, 10, 1000)
_BIN_STEP = asinh(log(RATIO_REACH) / RATIO_FINE) / RATIO_BINS_A_SIDE
_BINS = range(-RATIO_BINS_A_SIDE, RATIO_BINS_A_SIDE + 1)
_BIN_EDGES = [0, *(exp(RATIO_FINE * sinh((n + 0.5) * _BIN_STEP)) for n in _BINS[:-1])]
_BIN_PLACES = [RATIO_NEGATIVE_X, *(RATIO_CENTRE + RATIO_BIN_WIDTH * n for n in _BINS)]


class Tick(NamedTuple):
    position: float
    label: str


@dataclass(frozen=True, slots=True)
class Dot:
    """One row's answer in a table's plot."""

    x: float
    y: float
    outcome: Outcome


@dataclass(frozen=True, slots=True)
class SweepPlot:
    """A table's answers and its reference curve, at their positions in the picture."""

    x_ticks: list[Tick]
    y_ticks: list[Tick]
    dots: list[Dot]
    curve: str  # a polyline's points


@dataclass(frozen=True, slots=True)
class BarSegment:
    """The stretch of a bar that stands for the answers with one outcome."""

    outcome: Outcome
    top: float
    height: float


@dataclass(frozen=True, slots=True)
class RatioBar:
    """The answers in one bin of the ratio axis."""

    x: float
    count: int
    top: float  # its height
    segments: list[BarSegment]


class Axis:
    """A linear axis whose ends and ticks are round numbers.

    >>> [label for _, label in Axis([12, 47], (0, 100)).ticks()]
    ['10', '20', '30', '40', '50']
    """

    def __init__(self, values: Sequence[float], ends: tuple[float, float]) -> None:
        low, high = min(values), max(values)
        if high - low <= 1e-4 * abs(high):  # The values are all alike, so the axis needs some room.
            margin = abs(high) / 10 or 1
            low, high = low - margin, high + margin
        # The step is the smallest round number of which five cover the values.
        power = 10.0 ** floor(log10((high - low) / 5))
        self._step = next(n * power for n in (1, 2, 5, 10, 20) if n * power * 5 >= high - low)
        self._first, self._last = floor(low / self._step + 1e-9), ceil(high / self._step - 1e-9)
        self._ends = ends

    def place(self, value: float) -> float:
        start, end = self._ends
        steps_in = value / self._step - self._first
        return round(start + (end - start) * steps_in / (self._last - self._first), 1)

    def ticks(self) -> list[Tick]:
        values = (n * self._step for n in range(self._first, self._last + 1))
        return [Tick(self.place(value), f"{value:g}".replace("-", "−")) for value in values]


def sweep_plot(answers: Iterable[Dot], curve: Iterable[Sequence[float]]) -> SweepPlot | None:
    """Lay a table's answers over its curve. The axes fit only what is drawn, so they give nothing away."""
    dots = [dot for dot in answers if _drawable(dot.y)]
    line = [(x, y) for x, y in curve if _drawable(y)]
    drawn = [(dot.x, dot.y) for dot in dots] + line
    if not drawn:
        return None
    across = Axis([x for x, _ in drawn], SWEEP_X)
    up = Axis([y for _, y in drawn], SWEEP_Y)
    return SweepPlot(
        x_ticks=across.ticks(),
        y_ticks=up.ticks(),
        dots=[Dot(across.place(dot.x), up.place(dot.y), dot.outcome) for dot in dots],
        curve=" ".join(f"{across.place(x)},{up.place(y)}" for x, y in line),
    )


def _drawable(value: float) -> bool:
    return value == 0 or (isfinite(value) and 1e-200 < abs(value) < 1e200)


def ratio_bars(answers: Iterable[Answer]) -> list[RatioBar]:
    """Make a histogram of the answers' ratios to their keys."""
    bins: defaultdict[int, list[Outcome]] = defaultdict(list)
    for answer in answers:
        if answer.ratio is not None:
            bins[bisect_left(_BIN_EDGES, answer.ratio)].append(outcome_of(answer))
    tallest = max(map(len, bins.values()), default=1)
    return [_ratio_bar(_BIN_PLACES[index], Counter(bins[index]), tallest) for index in sorted(bins)]


def _ratio_bar(x: float, counts: Counter[Outcome], tallest: int) -> RatioBar:
    top, segments = 0.0, []
    for outcome, count in sorted(counts.items()):
        # The least height keeps a lone answer visible beside a thousand.
        height = round(max(2.5, RATIO_HEIGHT * count / tallest), 1)
        top = round(top + height, 1)
        segments.append(BarSegment(outcome, top, height))
    return RatioBar(x, counts.total(), top, segments)


def ratio_ticks() -> list[Tick]:
    def place(ratio: float) -> float:
        return round(RATIO_CENTRE + RATIO_BIN_WIDTH * asinh(log(ratio) / RATIO_FINE) / _BIN_STEP, 1)

    return [Tick(RATIO_NEGATIVE_X, "≤ 0"), *(Tick(place(ratio), f"{ratio:g}") for ratio in RATIO_LABELS)]
