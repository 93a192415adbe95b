"""Kernel CVA of temperatures, with the features of Giantomassi et al., section VI."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Literal, NamedTuple

import numpy as np

from ...arrays import Floats
from .cva import Cva, past_and_future
from .folding import past_vectors
from .standardizing import Scaling

ROWS = 3  # of the five-minute grid in one sample
LAGS = 2
LANDMARKS = 64
VARIATES = 12
WIDTH = 64.0  # for each column; so wide that T² keeps growing far from the training data
RIDGE = 1e-5
MIN_SAMPLES = 3 * LANDMARKS
MAX_PAIRED = 6  # more signals than this are each set against the next only


class Feature(NamedTuple):
    """A column's level or derivative, or its difference from the `other` column."""

    form: Literal["level", "derivative", "difference"]
    column: int
    other: int


def features_for(
    states: Sequence[int], temperatures: Sequence[int], inputs: Sequence[int] = ()
) -> list[Feature]:
    """Return levels, the states' derivatives, and temperature differences that involve a state."""
    pairs = list(combinations(sorted(temperatures, key=lambda i: i not in states), 2))
    if len(temperatures) > MAX_PAIRED:
        pairs = list({first: (first, second) for first, second in reversed(pairs)}.values())
    return [
        *(Feature("level", i, i) for i in (*states, *inputs)),
        *(Feature("derivative", i, i) for i in states),
        *(Feature("difference", i, j) for i, j in pairs if i in states),
    ]


def feature_values(samples: Floats, features: Sequence[Feature], stride: int = 1) -> Floats:
    """Return (rows, features) from (rows, signals), whose samples are `stride` rows apart."""
    changes = np.full(samples.shape, np.nan)
    changes[stride:] = samples[stride:] - samples[:-stride]
    columns = [
        (changes if form == "derivative" else samples)[:, i] - (samples[:, j] if i != j else 0)
        for form, i, j in features
    ]
    return np.column_stack(columns)


def by_signal(parts: Floats, features: Sequence[Feature], signals: int) -> Floats:
    """Add up the features' parts by signal. A difference gives half to each of its two."""
    ends = np.array([(feature.column, feature.other) for feature in features])
    return np.bincount(ends.ravel(), np.repeat(parts, 2) / 2, signals).astype(float)


@dataclass(frozen=True)
class ThermalModel:
    """Steps T1 to T7 and D1 to D6 for feature values. A feature that was never seen is left out."""

    scaling: Scaling
    cva: Cva

    @classmethod
    def fit(cls, values: Floats, least: Floats | float) -> ThermalModel | None:
        """Fit (rows, features) in time order, or return None if too few rows are whole.

        `least` is the smallest σ of each feature, which keeps a sensor's steps from looking large.
        """
        known = (~np.isnan(values)).sum(axis=0)
        values = np.where(known >= known.max() / 2, values, np.nan)
        scaling = Scaling.of(values, least=least)
        past, future = past_and_future(_scaled(values, scaling), LAGS)
        if len(past) < MIN_SAMPLES or min(past.std(axis=0).max(), future.std(axis=0).max()) < 0.01:
            return None
        width = WIDTH * past.shape[1]
        return cls(
            scaling,
            Cva.fit(past, future, width=width, landmarks=LANDMARKS, ridge=RIDGE, variates=VARIATES),
        )

    def past(self, values: Floats, stride: int = 1) -> Floats:
        """Return the scaled past vector of each row."""
        return past_vectors(_scaled(values, self.scaling), LAGS, stride)

    def bridged(self, values: Floats) -> Floats:
        """Return the whole past vectors, estimating features that are mostly gaps from the others.

        The estimate is a ridge regression among the landmarks.
        """
        past, marks = self.past(values), self.cva.landmarks
        away = np.tile(np.isnan(past[:, -values.shape[1] :]).mean(axis=0) > 0.5, LAGS)
        past, known = past[~np.isnan(past[:, ~away]).any(axis=1)], marks[:, ~away]
        gram = known.T @ known + np.eye(known.shape[1])
        past[:, away] = past[:, ~away] @ np.linalg.solve(gram, known.T @ marks[:, away])
        return past

    def t2(self, values: Floats) -> Floats:
        """Return T² of each row, NaN near gaps."""
        return self.cva.t2(self.past(values))

    def contributions(self, past: Floats) -> Floats:
        """Return each feature's mean contribution to some whole past vectors, none negative."""
        return np.asarray(self.cva.contributions(past, LAGS).mean(axis=0).clip(0))


def _scaled(values: Floats, scaling: Scaling) -> Floats:
    return np.where(np.isnan(scaling.mean), 0.0, scaling.apply(values))
