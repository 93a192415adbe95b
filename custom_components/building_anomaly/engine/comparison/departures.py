"""Whether a day's distance from what was expected is rare, lasting and large enough to report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..data.gaps import known_mean, known_median
from ..data.sizes import NOISE
from ..methods.multivariate.limits import prediction_factor
from .table import Channel

RUNS = (1, 3, 7)  # days in a row
MIN_HISTORY = 7
ONE_DAY = 1.5  # times the size that matters, if it is to count after a single day
# Ratios to the expected use. Less on one or two days is a weekend away, and more is a guest.
MORE, MUCH_MORE, LESS = 2.0, 4.0, 0.4


class Departures:
    """The measured and expected daily means of some channels: (days, channels) each."""

    def __init__(self, channels: Sequence[Channel], sizes: Floats, days: int, rate: float) -> None:
        """`rate` is the share of healthy days on which any of the channels may be reported."""
        self.measured = np.full((days, len(channels)), np.nan)
        self.expected = self.measured.copy()
        self.normal: Bools = np.ones(self.measured.shape, bool)
        self._sizes = sizes
        self._use = np.array([channel.is_use for channel in channels], bool)
        self._lasting = np.array([channel.controls for channel in channels], bool)
        self._rate = rate / (2 * len(RUNS) * max(sum(c.judged for c in channels), 1))

    def limits(self, day: int, pool: Ints) -> Floats:
        """Return how large an error must be on each day of a run: (runs, channels).

        Errors with the lag-one correlation ρ stay above c σ for k days about as rarely as
        1 + (k − 1)(1 − ρ)/(1 + ρ) independent ones. σ and ρ come from the days of `pool`.
        """
        limits = np.full((len(RUNS), len(self._sizes)), np.nan)
        errors = np.where(self.normal[pool], self._errors(pool), np.nan)
        for row, run in enumerate(RUNS):
            earlier = errors[pool <= day - run]
            if len(earlier) < MIN_HISTORY:
                continue
            cap = 6 * known_median(np.abs(earlier))
            earlier = np.clip(earlier, -cap, cap)
            least = NOISE * np.where(self._use, np.sqrt(self._sizes), self._sizes)
            variance = np.maximum(known_mean(earlier**2), least**2)
            rho = np.fmax(known_mean(earlier[1:] * earlier[:-1]) / variance, 0.3).clip(max=0.9)
            count = (~np.isnan(earlier)).sum(axis=0)
            rate = self._rate ** (1 / (1 + (run - 1) * (1 - rho) / (1 + rho)))
            limit = np.sqrt(variance) * np.maximum(prediction_factor(count, rate), 1)
            limits[row] = np.where(count >= MIN_HISTORY, limit, np.nan)
        return limits

    def scores(self, day: int, limits: Floats) -> tuple[Floats, Ints]:
        """Return each channel's signed score, ±1 at the limit, and the run that gives it."""
        scores = np.zeros((len(RUNS), len(self._sizes)))
        for row, run in enumerate(RUNS):
            days = np.arange(max(day + 1 - run, 0), day + 1)
            errors = self._errors(days)
            sign = np.sign(errors[-1])
            evidence = np.minimum(sign * errors / limits[row], self._effects(days, run))
            scores[row] = np.nan_to_num(sign * evidence.min(axis=0).clip(0))
        best = np.abs(scores).argmax(axis=0)
        # The longest run that holds tells best how long it has lasted.
        runs = np.where(np.abs(scores) > 1, np.array(RUNS)[:, None], 1).max(axis=0)
        return np.take_along_axis(scores, best[None], axis=0)[0], runs

    def _errors(self, days: Ints) -> Floats:
        """Compare use by its square root, whose scatter depends much less on the level."""
        measured, expected = self.measured[days], self.expected[days]
        roots = np.sqrt(np.abs(measured)) * np.sign(measured) - np.sqrt(expected.clip(0))
        return np.where(self._use, roots, measured - expected)

    def _effects(self, days: Ints, run: int) -> Floats:
        """Return the differences as multiples of the smallest that matters."""
        difference, expected = self.measured[days] - self.expected[days], self.expected[days]
        if run == 1:
            more = np.where(self._lasting, np.inf, (MUCH_MORE - 1) * np.maximum(expected, 1e-12))
            of_use, size = np.where(difference > 0, more, np.inf), ONE_DAY * self._sizes
        else:
            of_use, size = np.where(difference > 0, MORE - 1, 1 - LESS) * expected, self._sizes
        return np.asarray(np.abs(difference) / np.where(self._use, np.maximum(of_use, size), size))
