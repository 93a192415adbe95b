"""Kernel canonical variate analysis of one zone (Giantomassi et al.)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..data.frame import PER_HOUR, Frame, joined
from ..data.gaps import coarsened
from ..data.packing import dumped, loaded
from ..methods.multivariate.limits import kde_limit
from ..methods.multivariate.thermal import (
    LAGS,
    ROWS,
    ThermalModel,
    by_signal,
    feature_values,
    features_for,
)
from ..zone import Zone
from .charts import ChartDetector, Peak
from .samples import trailing_means
from .signals import temperatures

RATE = 0.05


@dataclass(frozen=True)
class LimitedModel:
    """A model, and the limit of T² for one sample."""

    model: ThermalModel
    limit: float


class KcvaDetector(ChartDetector[LimitedModel]):
    """Judges a window by its highest T² and by its mean T², and each sample by its own."""

    reasons = ("out_of_pattern",) * 2
    memory = (LAGS + 1) * ROWS
    horizons = (1,)

    def __init__(self, zone: Zone) -> None:
        super().__init__(zone)
        columns, states = range(len(self._signals)), len(zone.states)
        thermometers = np.flatnonzero(temperatures(zone)).tolist()
        self._features = features_for(columns[:states], thermometers, columns[states:])

    def _learn(self, frames: Sequence[Frame], least: Floats) -> LimitedModel | None:
        values = feature_values(coarsened(joined(frames, PER_HOUR), ROWS), self._features)
        model = ThermalModel.fit(values, least[[feature.column for feature in self._features]])
        return LimitedModel(model, kde_limit(model.t2(values), RATE)) if model else None

    def _peaks(self, model: LimitedModel, frame: Frame, *, explained: bool) -> list[Peak]:
        values = feature_values(coarsened(frame.values, ROWS), self._features)
        past = model.model.bridged(values)
        if not len(past):
            return [Peak(np.nan, np.zeros(len(self._signals)))] * 2
        t2 = model.model.cva.t2(past) / model.limit
        peaks = []
        for height, rows in ((t2.max(), past[[t2.argmax()]]), (t2.mean(), past)):
            parts = model.model.contributions(rows) if explained else np.zeros(values.shape[1])
            peaks.append(Peak(float(height), by_signal(parts, self._features, len(self._signals))))
        return peaks

    def _statistic(self, model: LimitedModel, values: Floats) -> Floats:
        return model.model.cva.t2(self._past(model, values))

    def _parts(self, model: LimitedModel, values: Floats, rows: Ints) -> Floats:
        parts = model.model.cva.contributions(self._past(model, values)[rows], LAGS).clip(0)
        return np.array([by_signal(row, self._features, len(self._signals)) for row in parts])

    def _past(self, model: LimitedModel, values: Floats) -> Floats:
        """Return a past vector for every row, and not only for every third."""
        samples = feature_values(trailing_means(values, ROWS), self._features, ROWS)
        return model.model.past(samples, ROWS)

    def _dump_model(self, model: LimitedModel) -> Any:
        return dumped(model)

    def _load_model(self, saved: Any) -> LimitedModel:
        return loaded(LimitedModel, saved)
