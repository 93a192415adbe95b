"""A stretch of the regular grid."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ..arrays import DAY, HOUR, Bools, Floats

STEP = 300
PER_HOUR = HOUR // STEP
PER_DAY = DAY // STEP


@dataclass(frozen=True)
class Frame:
    """Rows of five minutes from `start`, one column a signal, NaN in gaps.

    A row holds each state's reading at the slot's end and each input's mean over the slot, so the
    states of row k follow from the states of row k - 1 and the inputs of row k.
    """

    start: float
    values: Floats  # (rows, signals)
    coarse: Bools  # (rows,): interpolated from hourly means

    def __len__(self) -> int:
        return len(self.values)

    @property
    def end(self) -> float:
        """When the last slot ends."""
        return self.start + len(self) * STEP

    @property
    def times(self) -> Floats:
        """When each slot ends."""
        return self.start + STEP * np.arange(1.0, len(self) + 1)

    def rows(self, start: float, end: float) -> slice:
        """Return the rows whose slots overlap a span."""
        first = math.floor((max(start, self.start) - self.start) / STEP)
        return slice(first, max(math.ceil((min(end, self.end) - self.start) / STEP), first))

    def between(self, start: float, end: float) -> Frame:
        """Return the part that overlaps a span."""
        rows = self.rows(start, end)
        return Frame(self.start + rows.start * STEP, self.values[rows], self.coarse[rows])


def slot_start(time: float) -> float:
    """Return the last grid time that is not after `time`."""
    return float(math.floor(time / STEP) * STEP)


def joined(frames: Sequence[Frame], gap: int) -> Floats:
    """Return the rows of frames in time order, with `gap` blank rows where they do not touch."""
    parts = [frames[0].values]
    for before, frame in pairwise(frames):
        blank = np.full((gap * (before.end != frame.start), frame.values.shape[1]), np.nan)
        parts += [blank, frame.values]
    return np.vstack(parts)


def held(values: Floats, limit: float = math.inf) -> Floats:
    """Return `values` with each gap's first `limit` rows filled from the row before it."""
    if not (missing := np.isnan(values)).any():
        return values.copy()
    if values.ndim > 1:
        return np.array([held(column, limit) for column in values.swapaxes(0, 1)]).swapaxes(0, 1)
    (gaps,) = missing.nonzero()
    begins = np.ones(len(gaps), bool)
    begins[1:] = gaps[1:] > gaps[:-1] + 1
    last = np.maximum.accumulate(np.where(begins, gaps - 1, -1))
    filled = values.copy()
    filled[gaps] = np.where((gaps - last <= limit) & (last >= 0), values[last], np.nan)
    return filled
