"""What a window's features should be, given its weather and mode."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...data.gaps import known_mean, zeroed

RIDGE = 0.02  # conditions must vary by about its root before they explain anything


@dataclass(frozen=True)
class Conditioned:
    """K models f = m + (c - c̄)B + e of D features, with e of covariance S + floor² I."""

    usual: Floats  # (K, 1, D) m
    centre: Floats  # (K, 1, C) c̄
    slopes: Floats  # (K, C, D) B
    precision: Floats  # (K, C, C) of the conditions
    whitener: Floats  # (K, D, D) inverse root of the covariance, or (K, 1, D) of its diagonal

    @classmethod
    def fit(
        cls, features: Floats, conditions: Floats, sets: Bools, floor: float, *, jointly: bool
    ) -> Conditioned:
        """Learn from (W, D) features and (W, C) conditions, once for each of (K, W) `sets`."""
        usual, f, known = _centred(features, sets)
        centre, c, _ = _centred(conditions, sets)
        precision = np.linalg.inv(c.swapaxes(1, 2) @ c + RIDGE * np.eye(c.shape[2]))
        slopes = precision @ c.swapaxes(1, 2) @ f
        count = known.sum(axis=1, keepdims=True)
        errors = known * (f - c @ slopes) / np.sqrt(np.maximum(count, 1))
        if jointly:
            variances, axes = np.linalg.eigh(errors.swapaxes(1, 2) @ errors)
            whitener = (axes / np.sqrt(variances + floor**2)[:, None]) @ axes.swapaxes(1, 2)
        else:
            whitener = 1 / np.sqrt((errors**2).sum(axis=1, keepdims=True) + floor**2)
        # A feature that no window of a set has can say nothing.
        whitener = whitener * (count > 0) * ((count > 0).swapaxes(1, 2) if jointly else 1)
        return cls(usual, centre, slopes, precision, whitener)

    def first(self) -> Conditioned:
        """Return the first model alone."""
        return Conditioned(*(part[:1].copy() for part in vars(self).values()))

    def expected(self, conditions: Floats) -> Floats:
        """Return each model's features (K, W, D) for the conditions."""
        expected: Floats = self.usual + zeroed(conditions - self.centre) @ self.slopes
        return expected

    def deviations(self, features: Floats, conditions: Floats, model: Ints) -> Floats:
        """Return (W, D) signed deviations in standard errors, each row from its `model`."""
        c = zeroed(conditions - self.centre)
        doubt = np.sqrt(1 + ((c @ self.precision) * c).sum(axis=2, keepdims=True))
        errors = zeroed(features - self.expected(conditions)) / doubt
        diagonal = self.whitener.shape[1] == 1
        whitened = errors * self.whitener if diagonal else errors @ self.whitener
        return np.where(np.isnan(features), np.nan, whitened[model, np.arange(len(model))])


def _centred(values: Floats, sets: Bools) -> tuple[Floats, Floats, Bools]:
    """Return each set's mean, its rows less that (0 where unknown), and which are known."""
    known = sets[..., None] & ~np.isnan(values)
    centre = known_mean(np.where(known, values, np.nan), 1, empty=0.0)[:, None]
    return centre, np.where(known, values - centre, 0.0), known
