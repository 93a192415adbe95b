"""What is customary in a building, by its recent healthy days."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...arrays import Floats

DAYS = 21
LEAST_DAYS = 3
FADING = 1 - 1 / DAYS


class Customs:
    """Daily figures, and fading sums of them, by name."""

    def __init__(self, peaks: Mapping[str, list[float]] | None = None) -> None:
        self.peaks = {name: list(values) for name, values in (peaks or {}).items()}

    def note(self, name: str, day: Floats) -> None:
        """Remember a day's peak, if the measure was known for half of it."""
        if np.isfinite(day).sum() >= len(day) / 2:
            self.keep(name, float(np.nanmax(day)))

    def keep(self, name: str, value: float) -> None:
        """Remember a day's figure."""
        self.peaks[name] = [*self.peaks.get(name, []), round(value, 4)][-DAYS:]

    def blend(self, name: str, day: Floats) -> None:
        """Add a day's figures to sums in which the earlier days fade."""
        before = self.figures(name)
        sums = day + FADING * before if before.size else day
        self.peaks[name] = [float(f"{value:.9g}") for value in sums]

    def figures(self, name: str) -> Floats:
        """Return what is kept under a name."""
        return np.array(self.peaks.get(name, []))

    def total(self, name: str) -> float:
        """Return the sum over the days that are remembered."""
        return sum(self.peaks.get(name, []))

    def usual(self, name: str, days: int = DAYS) -> float:
        """Return the median of the last days' peaks, or NaN while there are too few."""
        peaks = self.peaks.get(name, [])[-days:]
        return float(np.median(peaks)) if len(peaks) >= LEAST_DAYS else np.nan

    def nearly_most(self, name: str) -> float:
        """Return the second largest peak, which one unnoticed fault does not move."""
        peaks = self.peaks.get(name, [])
        return sorted(peaks)[-2] if len(peaks) >= LEAST_DAYS else np.nan
