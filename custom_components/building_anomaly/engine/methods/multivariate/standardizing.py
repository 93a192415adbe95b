"""Continuous, auto, group and block scaling (Burgas 2019, chapter 4, section 3.5)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np

from ...arrays import Floats, Ints
from ...data.gaps import known_mean

Method = Literal["continuous", "auto", "group", "block"]


@dataclass(frozen=True)
class Scaling:
    """x = (x° − μ) / σ for each column. A column that was never seen gives NaN."""

    mean: Floats
    spread: Floats

    @classmethod
    def of(
        cls,
        matrix: Floats,
        method: Method = "auto",
        groups: Ints | None = None,
        least: Floats | float = 0.0,
    ) -> Scaling:
        """Measure (rows, columns), in which NaN is a gap. σ is at least `least`.

        `groups` numbers the columns that belong together, such as one signal's hours.
        auto: μ and σ for each column (19 to 21). continuous: both for each group (16 to 18).
        group: μ for each column, σ pooled over the group. block: also, each group has variance 1.
        """
        if groups is None or method == "auto":
            groups = np.arange(matrix.shape[1])
        counts = (~np.isnan(matrix)).sum(axis=0)

        def pooled(by_column: Floats | Ints) -> Floats:
            return np.bincount(groups, by_column)[groups].astype(float)

        mean, freedom = known_mean(matrix), pooled(np.maximum(counts - 1, 0))
        if method == "continuous":
            total = pooled(counts)
            mean = pooled(np.nansum(matrix, axis=0)) / np.where(total > 0, total, np.nan)
            freedom = total - 1
        spread = np.sqrt(pooled(np.nansum((matrix - mean) ** 2, axis=0)) / np.maximum(freedom, 1))
        spread = np.maximum(spread, least)
        spread = np.where(spread > 1e-9 * np.abs(np.nan_to_num(mean)), spread, 1.0)
        return cls(mean, spread * np.sqrt(pooled(counts > 0).clip(1) if method == "block" else 1))

    def apply(self, matrix: Floats) -> Floats:
        """Return the scaled values."""
        return (matrix - self.mean) / self.spread

    def undo(self, scaled: Floats) -> Floats:
        """Return the values in their own units."""
        return scaled * self.spread + self.mean
