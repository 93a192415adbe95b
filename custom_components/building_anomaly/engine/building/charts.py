"""Control charts and contributions of observations that a model had not seen."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..methods.multivariate.limits import three_sigma
from ..methods.multivariate.pca import Pca
from ..methods.multivariate.standardizing import Scaling
from .results import Contribution
from .table import PARTS, Table

CHART_RATE = 0.01
MOST_CONTRIBUTIONS = 8


@dataclass(frozen=True)
class Model:
    """A scaling and the principal components of what it gives."""

    scaling: Scaling
    pca: Pca

    @classmethod
    def fit(cls, matrix: Floats, signals: Ints, least: Floats) -> Model:
        """Fit with group scaling, so that a signal's quiet hours are not blown up."""
        scaling = Scaling.of(matrix, "group", signals, least[signals])
        return cls(scaling, Pca.fit(scaling.apply(matrix)))

    def residuals(self, matrix: Floats) -> Floats:
        """Return the residuals in the signals' own units."""
        return self.pca.residuals(self.scaling.apply(matrix)) * self.scaling.spread


def plot_scores(matrix: Floats, signals: Ints, least: Floats) -> Floats:
    """Return the rows along their own first two components: (rows, 2)."""
    x = Scaling.of(matrix, "group", signals, least[signals]).apply(matrix)
    scores = Pca.fit(x, min(2, len(x) - 1, x.shape[1])).scores(x)
    return np.pad(scores, ((0, 0), (0, 2 - scores.shape[1])))


class Bands:
    """The three-sigma bands of contributions, by column and by signal."""

    def __init__(self, t2: Floats, spe: Floats, signals: Ints) -> None:
        """Take the contributions (rows, columns) of normal rows, and each column's signal."""
        self._signals = signals
        self._by_column = three_sigma(t2), three_sigma(spe)
        self._by_signal = three_sigma(self._totals(t2)), three_sigma(self._totals(spe))

    def contributions(
        self, t2: Floats, spe: Floats, table: Table, channels: Sequence[int | None]
    ) -> tuple[Contribution, ...]:
        """Return the largest contributions of one row. `channels` says what each signal is."""
        totals = self._totals(np.array([t2, spe]))
        weight = (totals / np.maximum(np.abs(totals).sum(axis=1, keepdims=True), 1e-12)) * [
            [1],
            [2],
        ]
        found = []
        for signal in np.argsort(-weight.max(axis=0), kind="stable")[:MOST_CONTRIBUTIONS]:
            if (channel := channels[signal]) is None:
                continue
            columns = np.flatnonzero(self._signals == signal)
            by_time = [_by_time(values[columns]) for values in (t2, spe, *self._by_column)]
            found.append(
                Contribution(
                    room=table.room_name(channel),
                    signal=table.channels[channel].signal.name,
                    t2=float(totals[0, signal]),
                    t2_band=float(self._by_signal[0][signal]),
                    spe=float(totals[1, signal]),
                    spe_band=float(self._by_signal[1][signal]),
                    t2_by_time=by_time[0],
                    spe_by_time=by_time[1],
                    t2_band_by_time=by_time[2],
                    spe_band_by_time=by_time[3],
                )
            )
        return tuple(found)

    def _totals(self, parts: Floats) -> Floats:
        return np.array([np.bincount(self._signals, row) for row in np.nan_to_num(parts)])


def _by_time(values: Floats) -> tuple[float, ...]:
    """Add up one signal's columns by part of the day, which runs fastest among them."""
    if len(values) % PARTS:
        return ()
    return tuple(np.nan_to_num(values).reshape(-1, PARTS).sum(axis=0).tolist())
