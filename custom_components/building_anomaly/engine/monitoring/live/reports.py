"""Which rows a slow sensor reported in. A value that was only held says nothing of its row."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats
from .filters import happened_within, previous, rows_since


class Reports:
    """The reports of a sensor that speaks once in `period` rows, and is silent if it agrees."""

    def __init__(self, reading: Floats, period: int) -> None:
        self._slow = period > 1
        self.fresh: Bools = np.ones(len(reading), bool)
        if self._slow:
            waited = rows_since(reading != previous(reading))
            self.fresh = (waited == 0) | ((waited > period) & (waited % period == 1))
            # A report out of turn shows a sensor that also speaks when something happens.
            early = (waited == 0) & (np.r_[period, waited[:-1]] < 0.75 * period - 1)
            self.fresh |= happened_within(early, 2 * period)
            self._latest = np.arange(len(reading)) - rows_since(self.fresh)

    def spread(self, values: Floats, rows: slice = slice(None)) -> Floats:
        """Return the mean of the rows up to each report. Only a report's own row is causal."""
        if not self._slow:
            return values
        firsts = np.flatnonzero(np.r_[True, self.fresh[rows][:-1]])
        counts = np.diff(firsts, append=len(values))
        means = (np.add.reduceat(values, firsts).T / counts).T
        return np.repeat(means, counts, axis=0)

    def lumped(self, values: Floats) -> Floats:
        """Return the sum of the rows up to each report in its row, and 0 in between."""
        return np.diff(self.latest(np.cumsum(values)), prepend=0) if self._slow else values

    def latest(self, values: Floats) -> Floats:
        """Return, for every row, the values at the last report."""
        return values[self._latest] if self._slow else values
