"""Causal filters along the first axis of an array."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...data.frame import PER_DAY, PER_HOUR, held


def lag(values: Floats, hours: float) -> Floats:
    """Return a first-order lag that starts at rest: y[k] = a y[k-1] + (1 - a) u[k].

    This is a bidiagonal solve. `scipy.signal` would do the same at several times the memory.
    """
    from scipy.linalg.lapack import dtbtrs

    if hours == 0 or not values.size:
        return values
    keep = math.exp(-1 / (hours * PER_HOUR))
    bands = np.tile([1.0, -keep], (len(values), 1)).T
    solved, _ = dtbtrs(
        bands, np.asarray(values, float).reshape(len(values), -1), uplo="L", diag="U"
    )
    lagged: Floats = (1 - keep) * solved.reshape(values.shape)
    return lagged


def settled_lag(values: Floats, hours: float) -> Floats:
    """Return a signal's lag that starts at its first value, runs through gaps, and keeps them."""
    missing = np.isnan(values)
    first = values[missing.argmin()]
    lagged: Floats = lag(np.nan_to_num(held(values) - first), hours) + first
    return np.where(missing, np.nan, lagged)


def previous(values: Floats) -> Floats:
    """Return each row's predecessor."""
    return np.concatenate((values[:1] * np.nan, values[:-1]))


def trailing_sums(values: Floats, horizons: Ints) -> Floats:
    """Return the sums over the last `horizons` rows, with shape (rows, horizons)."""
    total = np.concatenate(([0.0], np.cumsum(values)))
    ends = np.arange(1, len(total))[:, None]
    sums: Floats = total[ends] - total[np.maximum(ends - horizons, 0)]
    return sums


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
