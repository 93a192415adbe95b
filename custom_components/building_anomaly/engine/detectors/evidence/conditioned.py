"""What a window's features should be, given its weather and mode."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from .blocks import mean
from .plain import Plain

RIDGE = 0.02  # conditions must vary by about its root before they explain anything


@dataclass(frozen=True)
class Conditioned(Plain):
    """Features f = m + (c - c̄)B + e, with e of covariance S + floor² I."""

    usual: Floats  # (D,) m
    centre: Floats  # (C,) c̄
    slopes: Floats  # (C, D) B
    precision: Floats  # (C, C) of the conditions
    whitener: Floats  # (D, D) inverse root of the covariance, or (D,) of its diagonal

    @classmethod
    def fit(
        cls, features: Floats, conditions: Floats, floor: Floats | float, *, jointly: bool
    ) -> Conditioned:
        """Learn from normal windows' (W, D) features and (W, C) conditions, NaN where unknown."""
        usual, centre = mean(features, 0, empty=0.0), mean(conditions, 0, empty=0.0)
        f, c = np.nan_to_num(features - usual), np.nan_to_num(conditions - centre)
        precision = np.linalg.inv(c.T @ c + RIDGE * np.eye(len(centre)))
        slopes = precision @ c.T @ f
        count = (~np.isnan(features)).sum(axis=0)
        errors = np.where(np.isnan(features), 0, f - c @ slopes) / np.sqrt(np.maximum(count, 1))
        if jointly:
            variances, axes = np.linalg.eigh(errors.T @ errors + np.eye(len(usual)) * floor**2)
            whitener = (axes / np.sqrt(variances)) @ axes.T
        else:
            whitener = 1 / np.sqrt((errors**2).sum(axis=0) + floor**2)
        # A feature that no normal window had can say nothing.
        return cls(usual, centre, slopes, precision, whitener * (count > 0))

    def expected(self, conditions: Floats) -> Floats:
        """Return the features (W, D) that go with the conditions."""
        expected: Floats = self.usual + np.nan_to_num(conditions - self.centre) @ self.slopes
        return expected

    def deviations(self, features: Floats, conditions: Floats) -> Floats:
        """Return each feature's signed deviation in standard errors, NaN where it is unknown."""
        c = np.nan_to_num(conditions - self.centre)
        doubt = np.sqrt(1 + ((c @ self.precision) * c).sum(axis=1, keepdims=True))
        errors = np.nan_to_num(features - self.expected(conditions)) / doubt
        whitened = errors @ self.whitener if self.whitener.ndim == 2 else errors * self.whitener
        return np.where(np.isnan(features), np.nan, whitened)
