"""From rows of five minutes to the standardized windows that an encoder reads (section 4.2)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...arrays import DAY, Bools, Floats
from ...data.frame import STEP
from ...data.gaps import correlation, known_mean
from ...data.sizes import NOISE, noticeable

MOST_MISSING = 0.15
MOST_CORRELATED = 0.95
FARTHEST = 12.0  # standard deviations, so that no reading can overflow the network


class Extent(NamedTuple):
    """An encoder's window: so many steps, each the mean of so many rows."""

    steps: int
    rows: int

    @property
    def seconds(self) -> int:
        """The length of one step."""
        return self.rows * STEP


LONG = Extent(96, 3)
SHORT = Extent(24, 1)


@dataclass(frozen=True)
class Timeline:
    """Rows in time order, which need not touch."""

    times: Floats  # (rows,): when each ends
    clock: Floats  # (rows,): that time as a share of the local day
    values: Floats  # (rows, signals), NaN in gaps

    def at(self, times: Floats) -> Floats:
        """Return the values (..., signals) at any `times`, NaN where there is no such row."""
        rows = np.searchsorted(self.times, times).clip(max=len(self.times) - 1)
        return np.where((self.times[rows] == times)[..., None], self.values[rows], np.nan)

    def averaged(self, extent: Extent) -> Timeline:
        """Return the mean of the step that ends with each row."""
        rows = np.stack([self.at(self.times - back * STEP) for back in range(extent.rows)])
        return replace(self, values=known_mean(rows).astype(rows.dtype))

    def cut(self, extent: Extent, ends: Floats) -> tuple[Floats, Floats]:
        """Return the values and the clock of windows that end at `ends`, from `averaged` rows."""
        times = ends[:, None] - extent.seconds * np.arange(extent.steps)[::-1]
        near = np.searchsorted(self.times, ends).clip(max=len(self.times) - 1)[:, None]
        return self.at(times), (self.clock[near] + (times - self.times[near]) / DAY) % 1

    def between(self, start: float, end: float) -> Timeline:
        """Return the rows that end after `start` and by `end`."""
        rows = slice(*np.searchsorted(self.times, [start, end], side="right"))
        return Timeline(self.times[rows], self.clock[rows], self.values[rows])

    def measured(self, signals: int) -> Bools:
        """Return the rows that have a value of any of the first so many signals."""
        return np.asarray(~np.isnan(self.values[:, :signals]).all(axis=1))

    def only(self, rows: Bools) -> Timeline:
        """Return the timeline with gaps in all but these rows."""
        return replace(self, values=np.where(rows[:, None], self.values, np.nan))


@dataclass(frozen=True)
class Scale:
    """Each signal's statistics over the rows that were learned, all (signals,)."""

    mean: Floats
    spread: Floats  # σ; NaN for a signal that is left out
    notable: Floats  # the least change that means anything
    low: Floats
    high: Floats

    @classmethod
    def of(cls, values: Floats, temperatures: Sequence[bool], dropped: Sequence[int]) -> Scale:
        """Measure (rows, signals), without the `dropped` columns."""
        table = np.full((5, values.shape[1]), np.nan)
        for i, column in enumerate(values.T):
            known = column[~np.isnan(column)].astype(float)
            if known.size and i not in dropped:
                notable = noticeable(known, temperatures[i])
                spread = max(known.std(), NOISE * notable)
                table[:, i] = known.mean(), spread, notable, *np.quantile(known, [0.01, 0.99])
        return cls(*table)

    def apply(self, timeline: Timeline) -> Timeline:
        """Return the signals with zero mean and unit variance."""
        scaled = ((timeline.values - self.mean) / self.spread).clip(-FARTHEST, FARTHEST)
        return replace(timeline, values=scaled.astype(np.float32))


def dropped_inputs(values: Floats, states: int) -> dict[int, str]:
    """Return why inputs of (rows, signals) are left out. The first columns are states, and stay.

    One that follows a state stays too, because their parting is what shows a fault.
    """
    values = values[~np.isnan(values[:, :states]).all(axis=1)].astype(float)
    known, alike = ~np.isnan(values), np.abs(correlation(values, values)) > MOST_CORRELATED
    dropped: dict[int, str] = {}
    for i in range(states, values.shape[1]):
        if known[:, i].mean() < 1 - MOST_MISSING:
            dropped[i] = "missing"
        elif np.ptp(values[known[:, i], i]) == 0:
            dropped[i] = "constant"
        elif any(alike[i, j] for j in range(states, i) if j not in dropped):
            dropped[i] = "duplicate"
    return dropped
