"""Control charts and contributions of observations that a model had not seen."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats, Ints
from ..methods.multivariate.limits import three_sigma
from ..methods.multivariate.pca import ScaledPca
from .results import Contribution
from .table import PARTS, DayTable

CHART_RATE = 0.01
MOST_CONTRIBUTIONS = 8
SPE_WEIGHT = 2  # of a share of SPE against one of T², in choosing them


def plot_scores(matrix: Floats, signals: Ints, least: Floats) -> Floats:
    """Return the rows along their own first two components: (rows, 2)."""
    count = min(2, len(matrix) - 1, matrix.shape[1])
    model = ScaledPca.fit(matrix, signals, least, components=count)
    return np.pad(model.pca.scores(model.scaling.apply(matrix)), ((0, 0), (0, 2 - count)))


class Bands:
    """The three-sigma bands of contributions, by column and by signal."""

    def __init__(self, t2: Floats, spe: Floats, signals: Ints) -> None:
        """Take the contributions (rows, columns) of normal rows, and each column's signal."""
        self._signals = signals
        self._by_column = three_sigma(t2), three_sigma(spe)
        self._by_signal = three_sigma(self._totals(t2)), three_sigma(self._totals(spe))

    def contributions(
        self, t2: Floats, spe: Floats, table: DayTable, channels: Sequence[int | None]
    ) -> tuple[Contribution, ...]:
        """Return the largest contributions of one row. `channels` says what each signal is."""
        totals = self._totals(np.array([t2, spe]))
        shares = totals / np.maximum(np.abs(totals).sum(axis=1, keepdims=True), 1e-12)
        weights = np.maximum(shares[0], SPE_WEIGHT * shares[1])
        found = []
        for signal in np.argsort(-weights, kind="stable")[:MOST_CONTRIBUTIONS]:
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
