"""Causal filters along the first axis of an array."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...data.frame import PER_DAY, PER_HOUR, held

_DECAYS = 400  # time constants in a block of `lag`, whose weights then stay within a float's range
_LONGEST_BLOCK = 2**12


def lag(values: Floats, hours: float) -> Floats:
    """Return a first-order lag that starts at rest: y[k] = a y[k-1] + (1 - a) u[k].

    Block by block, this is y[k] = a^k (y[0] + (1 - a) Σ u[j] / a^j), a cumulative sum.
    `scipy.signal` would do the same at several times the memory.
    """
    if hours == 0 or not values.size:
        return values
    grow, shrink = (w.reshape(-1, *[1] * (values.ndim - 1)) for w in _powers(hours))
    lagged = np.empty_like(values, float)
    for first in range(0, len(values), len(grow)):
        part = lagged[first : first + len(grow)]
        np.multiply(values[first : first + len(grow)], grow[: len(part)], out=part)
        if first:
            part[0] += lagged[first - 1]
        np.cumsum(part, axis=0, out=part)
        part *= shrink[: len(part)]
    return lagged


@lru_cache(maxsize=64)
def _powers(hours: float) -> tuple[Floats, Floats]:
    rows = hours * PER_HOUR
    shrink = np.exp(-np.arange(1, min(math.ceil(_DECAYS * rows), _LONGEST_BLOCK) + 1) / rows)
    return (1 - shrink[0]) / shrink, shrink


def settled_lag(values: Floats, hours: float) -> Floats:
    """Return a signal's lag that starts at its first value, runs through gaps, and keeps them."""
    missing = np.isnan(values)
    first = values[missing.argmin()]
    if not missing.any():
        lagged: Floats = lag(values - first, hours) + first
        return lagged
    lagged = lag(np.nan_to_num(held(values) - first), hours) + first
    return np.where(missing, np.nan, lagged)


def previous(values: Floats) -> Floats:
    """Return each row's predecessor."""
    return np.concatenate((values[:1] * np.nan, values[:-1]))


def trailing_sums(values: Floats, horizons: Ints) -> Floats:
    """Return the sums over the last `horizons` rows, with shape (rows, horizons)."""
    total = np.cumsum(values, dtype=float)
    sums = np.tile(total, (len(horizons), 1))
    for row, horizon in zip(sums, horizons.tolist(), strict=True):
        row[horizon:] -= total[:-horizon]
    return sums.T


def rows_since(events: Bools) -> Ints:
    """Return how many rows ago the last event was, counting from the first row if none was."""
    rows = np.arange(len(events))
    since: Ints = rows - np.maximum.accumulate(np.where(events, rows, 0))
    return since


def widened(rows: Bools, before: int, after: int) -> Bools:
    """Return `rows` with their neighbours. This one looks ahead, so it is for fitting only."""
    near = np.convolve(rows, np.ones(before + after + 1))[before : before + len(rows)]
    return near > 0


def daily_peaks(values: Floats, rows: Bools) -> Floats:
    """Return the maximum of each day's worth of `rows`, counting back from the last."""
    chosen = values[rows]
    days = max(len(chosen) // PER_DAY, 1)
    peaks: Floats = chosen[-days * PER_DAY :].reshape(days, -1, *values.shape[1:]).max(axis=1)
    return peaks


def delayed(values: Floats, rows: int) -> Floats:
    """Return the values from some rows earlier."""
    return np.concatenate((np.full(min(rows, len(values)), np.nan), values[:-rows]))


def at_horizons(values: Floats, horizons: Ints) -> Floats:
    """Return the values from just before the last `horizons` rows, with shape (rows, horizons)."""
    return np.array([delayed(values, horizon) for horizon in horizons.tolist()]).T


def trailing_least(values: Floats, rows: int) -> Floats:
    """Return the least of the last rows, passing over gaps."""
    least, covered = values.copy(), 1
    while covered < rows:
        shift = min(covered, rows - covered)
        least[shift:] = np.fmin(least[shift:], least[:-shift])
        covered += shift
    return least


def happened_within(events: Bools, rows: int) -> Bools:
    """Return whether any of the last rows had an event."""
    return (np.cumsum(events) > 0) & (rows_since(events) < rows)


def in_any(table: Bools) -> Bools:
    """Return the rows in which any column holds."""
    return np.asarray(table.any(axis=1))
