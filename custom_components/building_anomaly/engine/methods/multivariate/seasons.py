"""Seasons, found from the data: ranges of outdoor temperature that need a model each."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats

MIN_DAYS = 14
MIN_SPAN = 4.0  # kelvin that a season must cover
GAIN = 0.6  # two lines must leave at most this share of one line's squared error
CANDIDATES = 24


def season_edges(outdoor: Floats, levels: Floats, depth: int = 2) -> list[float]:
    """Return the outdoor temperatures, rising, at which the building changes its ways.

    `outdoor` is (days,) and `levels` is (days, signals), such as the mean heating of all rooms.
    The days are split where a line on either side fits some signal far better than one line, as at
    the end of the heating season, and each side may be split once more.
    """
    known = ~np.isnan(outdoor)
    outdoor, levels = outdoor[known], levels[known]
    levels = levels[:, np.isnan(levels).sum(axis=0) <= 0.2 * len(levels)]
    whole = ~np.isnan(levels).any(axis=1)
    outdoor, levels = outdoor[whole], levels[whole]
    if not depth or len(outdoor) < 2 * MIN_DAYS or not levels.shape[1]:
        return []
    ordered = np.sort(outdoor)
    low = max(ordered[MIN_DAYS], ordered[0] + MIN_SPAN)
    high = min(ordered[-MIN_DAYS], ordered[-1] - MIN_SPAN)
    one = _misfit(outdoor, levels)
    bent = one > 1e-6 * (levels**2).sum(axis=0)
    if low > high or not bent.any():
        return []
    edges = np.linspace(low, high, CANDIDATES)
    shares = [
        (sum(_misfit(outdoor[s], levels[s])[bent] for s in (cold, ~cold)) / one[bent]).min()
        for cold in outdoor < edges[:, None]
    ]
    if min(shares) > GAIN:
        return []
    edge = float(edges[np.argmin(shares)])
    below, above = (
        season_edges(outdoor[side], levels[side], depth - 1)
        for side in (outdoor < edge, outdoor >= edge)
    )
    return [*below, edge, *above]


def _misfit(x: Floats, y: Floats) -> Floats:
    """Return the squared error that a straight line leaves in each column of `y`."""
    x, y = x - x.sum() / max(len(x), 1), y - y.sum(axis=0) / max(len(x), 1)
    return np.asarray((y**2).sum(axis=0) - (x @ y) ** 2 / max(float(x @ x), 1e-12))
