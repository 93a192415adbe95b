"""A pool of normal windows, and how far other windows lie from it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Ints
from ..base import ENOUGH
from .conditioned import Conditioned
from .residuals import Pooled, Regressors
from .sample import Sample

FOLDS = 5
# Differences that mean nothing, as shares of a signal's or a parameter's range.
ERROR_FLOOR = 0.015
LEVEL_FLOOR = 0.04
PARAMETER_FLOOR = 0.05


class Differences(NamedTuple):
    """How W windows differ from a pool. NaN is unknown."""

    bias: Floats  # (W, P): the mean residual
    error: Floats  # (W, P): its root mean square
    levels: Floats  # (W, 2P): deviations of the means, then of the spreads
    parameters: Floats  # (W, n P): deviations
    live: Floats  # (W, 3, n)
    phase: Floats  # (W,): the place among a day's windows


@dataclass(frozen=True)
class Pool:
    """The residual model, the levels and the CPN parameters of each of K sets of windows."""

    terms: Regressors
    gram: Floats  # (K, F, F)
    levels: Conditioned
    parameters: Conditioned

    @classmethod
    def fit(cls, sample: Sample, sets: Bools, grams: Floats) -> Pool:
        """Pool each of (K, W) sets; `grams` are those of `window_grams`."""
        return cls(
            sample.terms,
            np.tensordot(sets.astype(float), grams, 1),
            Conditioned.fit(sample.levels, sample.conditions, sets, LEVEL_FLOOR, jointly=True),
            Conditioned.fit(sample.parameters, sample.modes, sets, PARAMETER_FLOOR, jointly=False),
        )

    def first(self) -> Pool:
        """Return the pool of the first set alone."""
        parts = self.gram[:1].copy(), self.levels.first(), self.parameters.first()
        return Pool(self.terms, *parts)

    @cached_property
    def _full(self) -> Pooled:
        return Pooled(self.terms, self.gram, np.zeros(len(self.terms.centre), bool))

    def _without(self, absent: Bools) -> Pooled:
        return Pooled(self.terms, self.gram, absent) if absent.any() else self._full

    def errors(self, sample: Sample, row: int) -> Floats:
        """Return one window's residuals (T - 1, P), NaN where a signal cannot be judged."""
        pooled = self._without(sample.absent[row])
        errors = pooled.errors(sample.regressors[row, None], np.zeros(1, int))
        return np.where(sample.judged[row], errors[0], np.nan)

    def compare(self, sample: Sample, model: Ints | None = None) -> Differences:
        """Return each window's differences against the set that `model` names, or else the first.

        A window that lacks signals is judged by a model without them, and by that model's accuracy.
        """
        model = np.zeros(len(sample.judged), int) if model is None else model
        errors, count = np.zeros(sample.judged.shape), sample.judged.sum(axis=1)
        for absent, rows in sample.patterns:
            pooled, x, k = self._without(absent), sample.regressors[rows], model[rows]
            worse = (pooled.variances + ERROR_FLOOR**2) / (self._full.variances + ERROR_FLOOR**2)
            errors[rows] = pooled.errors(x, k) / pooled.doubt(x, k) / np.sqrt(worse[k, None])
        errors *= sample.judged
        count = np.where(count >= ENOUGH / 2 * sample.judged.shape[1], count, np.nan)
        return Differences(
            errors.sum(axis=1) / count,
            np.sqrt((errors**2).sum(axis=1) / count),
            self.levels.deviations(sample.levels, sample.conditions, model),
            self.parameters.deviations(sample.parameters, sample.modes, model),
            sample.live,
            sample.phase,
        )


def window_grams(sample: Sample, trusted: Bools) -> Floats:
    """Return XᵀX (W, F, F) over each window's usable blocks, or all blocks if it is `trusted`."""
    usable = sample.blocks.usable | trusted[:, None]
    rows = sample.judged.any(axis=2) & usable[:, 1:] & usable[:, :-1]
    regressors = sample.regressors * rows[..., None]
    grams: Floats = regressors.transpose(0, 2, 1) @ regressors
    return grams


def held_out(sample: Sample, normal: Bools, grams: Floats) -> tuple[Pool, Differences]:
    """Return the pool of the `normal` windows, and each one's differences from the others."""
    days = np.unique(sample.blocks.days[normal], return_inverse=True)[1]
    model = np.zeros(len(normal), int)
    if len(days) > 1:
        model[normal] = 1 + (days if days.any() else np.arange(len(days))) % FOLDS
    sets = normal & (model != np.arange(model.max() + 1)[:, None])
    sets[0] = normal
    pools = Pool.fit(sample, sets, grams)
    return pools.first(), pools.compare(sample, model)
