"""Unfold-PCA of one zone (Burgas 2019): each hour as a row, and each window as a row."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats
from ..data.frame import STEP, Frame
from ..data.windows import local_hours
from ..methods.multivariate.cva import past_vectors
from ..methods.multivariate.folding import coarsened, known_mean
from ..methods.multivariate.pca import Pca
from ..methods.multivariate.plain import dumped, loaded
from ..methods.multivariate.standardizing import Scaling
from .charts import ChartDetector, Peak, joined

ROWS = 2  # of the five-minute grid in one sample of an hour
SAMPLES = 6
PARTS = 4  # of a window
EXPLAINED = (0.99, 0.8)  # of the hours' and of the windows' variance
RATE = 0.01


@dataclass(frozen=True)
class View:
    """The model of one unfolding, whose columns run through the signals and then through time."""

    scaling: Scaling
    pca: Pca

    @classmethod
    def fit(cls, rows: Floats, least: Floats, explained: float) -> View:
        """Fit (rows, times · signals). A signal's times share one σ."""
        signals = np.arange(rows.shape[1]) % len(least)
        scaling = Scaling.of(rows, "group", signals, least[signals])
        return cls(scaling, Pca.fit(scaling.apply(rows), explained=explained))

    def peaks(self, rows: Floats, signals: int, *, explained: bool) -> list[Peak]:
        """Return the peaks of T² and of SPE."""
        if not len(rows):
            return [Peak(np.nan, np.zeros(signals))] * 2
        x = self.scaling.apply(rows)
        t2, spe = self.pca.statistics(x)
        heights = t2.max() / self.pca.t2_limit(RATE), spe.max() / self.pca.spe_limit(RATE)
        parts = np.zeros((2, x.shape[1]))
        if explained:
            parts[0] = self.pca.t2_contributions(x[[t2.argmax()]])
            parts[1] = self.pca.residuals(x[[spe.argmax()]]) ** 2
        totals = np.nansum(parts.reshape(2, -1, signals), axis=1).clip(0)
        return [Peak(float(height), row) for height, row in zip(heights, totals, strict=True)]


class PcaDetector(ChartDetector[list[View]]):
    """Hours show what is sudden, such as a window; windows show what is slow, such as heat loss."""

    reasons = ("out_of_range", "out_of_pattern") * 2

    def _learn(self, frames: Sequence[Frame], least: Floats) -> list[View] | None:
        tables = self._hours(joined(frames)), np.vstack([self._whole(frame) for frame in frames])
        if min(map(len, tables)) < 3:
            return None
        return [View.fit(rows, least, share) for rows, share in zip(tables, EXPLAINED, strict=True)]

    def _peaks(self, model: list[View], frame: Frame, *, explained: bool) -> list[Peak]:
        tables = zip(model, (self._hours(frame.values), self._whole(frame)), strict=True)
        signals = len(self._signals)
        return [p for view, rows in tables for p in view.peaks(rows, signals, explained=explained)]

    def _dump_model(self, model: list[View]) -> Any:
        return [dumped(view) for view in model]

    def _load_model(self, saved: Any) -> list[View]:
        return [loaded(View, view) for view in saved]

    def _hours(self, values: Floats) -> Floats:
        """Return every hour, one starting each ten minutes, in which some state has no gap."""
        rows = past_vectors(coarsened(values, ROWS), SAMPLES)
        states = rows.reshape(len(rows), SAMPLES, values.shape[1])[..., : len(self._zone.states)]
        return np.asarray(rows[np.isnan(states).sum(axis=1).min(axis=1) == 0])

    def _whole(self, frame: Frame) -> Floats:
        """Return a window as one row, by the clock, so that a moving horizon fits it too."""
        hours = self._zone.settings.window_hours
        part = local_hours(frame.times - STEP / 2, self._zone.timezone) % hours * PARTS // hours
        return np.hstack([known_mean(frame.values[part == i], 0, 0.5) for i in range(PARTS)])[None]
