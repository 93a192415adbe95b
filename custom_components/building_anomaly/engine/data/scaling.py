"""Signals onto [0, 1], by ranges that stay fixed between windows (Schnelle 2026, 3-2-2)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats

TAIL = 0.01  # the share of readings at either end that cannot stretch a range
SLACK = 0.25  # how far readings may outgrow a range, in spans, before it is replaced
WILD = 2.0  # a reading this many spans outside its range is a gap


@dataclass(frozen=True)
class Ranges:
    """Each column's `low` and `high`. Both are NaN for a signal that was never seen."""

    low: Floats
    high: Floats

    @classmethod
    def of(cls, values: Floats) -> Ranges:
        """Return the ranges of (rows, signals), leaving out the rarest readings at both ends."""
        edges = np.full((2, values.shape[1]), np.nan)
        for i, column in enumerate(values.T):
            known = np.sort(column[np.isfinite(column)])
            if known.size:
                cut = int(TAIL * known.size)
                low, high = known[cut], known[-1 - cut]
                edges[:, i] = (low, high) if high > low else (known[0], known[-1])
        return cls(*edges)

    def completed(self, values: Floats) -> Ranges:
        """Return these ranges, with that of `values` for each signal that has none."""
        unseen = np.isnan(self.low)
        new = Ranges.of(values) if unseen.any() else self
        return Ranges(np.where(unseen, new.low, self.low), np.where(unseen, new.high, self.high))

    def updated(self, values: Floats) -> Ranges:
        """Return these ranges, with only those replaced that no longer suit `values`."""
        new = Ranges.of(values)
        span = self.high - self.low
        inside = (new.low >= self.low - SLACK * span) & (new.high <= self.high + SLACK * span)
        shrunk = (new.high > new.low) & (new.high - new.low < SLACK**2 * span)
        keep = (inside & ~shrunk) | np.isnan(new.low)
        return Ranges(np.where(keep, self.low, new.low), np.where(keep, self.high, new.high))

    @property
    def span(self) -> Floats:
        """The width of each range, or 1 where it has none."""
        return np.where(self.high > self.low, self.high - self.low, 1.0)

    def scale(self, values: Floats) -> Floats:
        """Return (value - low) / span along the last axis, with NaN for wild readings."""
        scaled = (values - self.low) / self.span
        return np.where(np.abs(scaled - 0.5) <= 0.5 + WILD, scaled, np.nan)

    def dump(self) -> list[list[float] | None]:
        """Return the ranges as strict JSON data."""
        pairs = zip(self.low.tolist(), self.high.tolist(), strict=True)
        return [[low, high] if low <= high else None for low, high in pairs]

    @classmethod
    def load(cls, saved: Sequence[Sequence[float] | None]) -> Ranges:
        """Undo `dump`."""
        return cls(*np.array([pair or (np.nan, np.nan) for pair in saved], float).T)
