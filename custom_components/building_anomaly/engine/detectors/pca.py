"""Unfold-PCA of one zone (Burgas 2019): each hour as a row, and each window as a row."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..data.frame import PER_HOUR, STEP, Frame, joined
from ..data.gaps import coarsened, known_mean
from ..data.local_time import local_hours
from ..data.packing import dumped, loaded
from ..methods.multivariate.folding import past_vectors
from ..methods.multivariate.pca import ScaledPca
from .charts import ChartDetector, Peak
from .samples import trailing_means

ROWS = 2  # of the five-minute grid in one sample of an hour
SAMPLES = 6
PARTS = 4  # of a window
EXPLAINED = (0.99, 0.8)  # of the hours' and of the windows' variance
RATE = 0.01


class PcaDetector(ChartDetector[list[ScaledPca]]):
    """Hours show what is sudden, such as a window; windows show what is slow, such as heat loss."""

    reasons = ("out_of_range", "out_of_pattern") * 2
    memory = ROWS * SAMPLES
    horizons = (1, PER_HOUR, 4 * PER_HOUR)

    def _learn(self, frames: Sequence[Frame], least: Floats) -> list[ScaledPca] | None:
        hours = self._hours(joined(frames, PER_HOUR))
        tables = hours, np.vstack([self._whole(frame) for frame in frames])
        if min(map(len, tables)) < 3:
            return None
        # The columns run through the signals, and then through time.
        return [
            ScaledPca.fit(rows, np.arange(rows.shape[1]) % len(least), least, explained=share)
            for rows, share in zip(tables, EXPLAINED, strict=True)
        ]

    def _peaks(self, model: list[ScaledPca], frame: Frame, *, explained: bool) -> list[Peak]:
        tables = zip(model, (self._hours(frame.values), self._whole(frame)), strict=True)
        return [
            peak
            for view, rows in tables
            for peak in _view_peaks(view, rows, len(self._signals), explained=explained)
        ]

    def _statistic(self, model: list[ScaledPca], values: Floats) -> Floats:
        return np.asarray(self._squares(model[0], values).sum(axis=1))

    def _parts(self, model: list[ScaledPca], values: Floats, rows: Ints) -> Floats:
        return self._squares(model[0], values)[rows]

    def _squares(self, view: ScaledPca, values: Floats) -> Floats:
        """Return each signal's part of the SPE of the hour that ends with each row."""
        hours = past_vectors(trailing_means(values, ROWS), SAMPLES, ROWS)
        whole = self._has_state(hours)
        squares = np.full(values.shape, np.nan)
        residuals = view.pca.residuals(view.scaling.apply(hours[whole]))
        squares[whole] = np.nansum(residuals.reshape(-1, SAMPLES, values.shape[1]) ** 2, axis=1)
        return squares

    def _dump_model(self, model: list[ScaledPca]) -> Any:
        return [dumped(view) for view in model]

    def _load_model(self, saved: Any) -> list[ScaledPca]:
        return [loaded(ScaledPca, view) for view in saved]

    def _hours(self, values: Floats) -> Floats:
        """Return every hour, one starting each ten minutes, in which some state has no gap."""
        rows = past_vectors(coarsened(values, ROWS), SAMPLES)
        return np.asarray(rows[self._has_state(rows)])

    def _has_state(self, hours: Floats) -> Bools:
        states = hours.reshape(-1, SAMPLES, len(self._signals))[..., : len(self._zone.states)]
        return np.asarray(np.isnan(states).sum(axis=1).min(axis=1) == 0)

    def _whole(self, frame: Frame) -> Floats:
        """Return a window as one row, by the clock, so that a moving horizon fits it too."""
        hours = self._zone.settings.window_hours
        part = local_hours(frame.times - STEP / 2, self._zone.timezone) % hours * PARTS // hours
        return np.hstack([known_mean(frame.values[part == i], 0, 0.5) for i in range(PARTS)])[None]


def _view_peaks(view: ScaledPca, rows: Floats, signals: int, *, explained: bool) -> list[Peak]:
    """Return the peaks of T² and of SPE in one unfolding."""
    if not len(rows):
        return [Peak(np.nan, np.zeros(signals))] * 2
    x, pca = view.scaling.apply(rows), view.pca
    t2, spe = pca.statistics(x)
    heights = t2.max() / pca.t2_limit(RATE), spe.max() / pca.spe_limit(RATE)
    parts = np.zeros((2, x.shape[1]))
    if explained:
        parts[0] = pca.t2_contributions(x[[t2.argmax()]])
        parts[1] = pca.residuals(x[[spe.argmax()]]) ** 2
    totals = np.nansum(parts.reshape(2, -1, signals), axis=1).clip(0)
    return [Peak(float(height), row) for height, row in zip(heights, totals, strict=True)]
