"""Causal filters along the first axis of an array."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...data.frame import PER_DAY, PER_HOUR, held
from ...data.gaps import zeroed

_DECAYS = 400  # time constants in a block of `lag`, whose weights then stay within a float's range
_LONGEST_BLOCK = 2**12
_STRETCH = 16  # results of `mixed_lags` from one product


def lag(values: Floats, hours: float) -> Floats:
    """Return a first-order lag that starts at rest: y[k] = a y[k-1] + (1 - a) u[k].

    Block by block, this is y[k] = a^k (y[0] + (1 - a) Σ u[j] / a^j), a cumulative sum.
    `scipy.signal` would do the same at several times the memory.
    """
    if hours == 0 or not values.size:
        return values
    grow, shrink = _powers(hours, values.ndim)
    if (rows := len(values)) <= len(grow):
        single: Floats = np.add.accumulate(values * grow[:rows])
        single *= shrink[:rows]
        return single
    lagged = np.empty_like(values, float)
    for first in range(0, rows, len(grow)):
        part = lagged[first : first + len(grow)]
        np.multiply(values[first : first + len(grow)], grow[: len(part)], out=part)
        if first:
            part[0] += lagged[first - 1]
        np.add.accumulate(part, out=part)
        part *= shrink[: len(part)]
    return lagged


@lru_cache(maxsize=64)
def _powers(hours: float, ndim: int) -> tuple[Floats, Floats]:
    rows = hours * PER_HOUR
    shrink = np.exp(-np.arange(1, min(math.ceil(_DECAYS * rows), _LONGEST_BLOCK) + 1) / rows)
    shrink = shrink.reshape(-1, *[1] * (ndim - 1))
    return (1 - shrink[0]) / shrink, shrink


def mixed_lags(signals: Floats, shares: Mapping[float, float], stride: int) -> Floats:
    """Return Σ share · lag(signal, hours), in every `stride`th slot, of (signals, slots).

    Matrix products over short stretches make it several times faster than `lag`. A slot's rounding
    may depend on how many follow it, so it is for fitting only.
    """
    size, (count, slots) = _STRETCH * stride, signals.shape
    if rest := -slots % size:
        signals = np.hstack((signals, np.zeros((count, rest))))
    stretches = signals.reshape(-1, size)
    within = np.zeros((size, _STRETCH))
    starts = np.zeros((count, len(stretches) // count, len(shares)))  # each lag's state
    fading = np.empty((len(shares), _STRETCH))
    for n, (hours, share) in enumerate(shares.items()):
        responses = lag(np.eye(size), hours)
        keep = np.exp(-np.arange(1, size + 1) / (hours * PER_HOUR))
        added = (stretches @ responses[-1]).reshape(count, -1) / (1 - keep[-1])
        starts[:, 1:, n] = lag(added.T[:-1], hours / size).T
        within += share * responses[::stride].T
        fading[n] = share * keep[::stride]
    mixed: Floats = stretches @ within
    mixed += starts.reshape(-1, len(shares)) @ fading
    return mixed.reshape(count, -1)[:, : math.ceil(slots / stride)]


def settled_lag(values: Floats, hours: float) -> Floats:
    """Return a signal's lag that starts at its first value, runs through gaps, and keeps them."""
    return settled_lags(values, (hours,))[0]


def settled_lags(values: Floats, hours: Sequence[float]) -> list[Floats]:
    """Return a `settled_lag` for each of `hours`."""
    missing = np.isnan(values)
    first = values[missing.argmin()]
    if not missing.any():
        moved = values - first
        return [lag(moved, h) + first for h in hours]
    moved, base = zeroed(held(values) - first), np.where(missing, np.nan, first)
    return [lag(moved, h) + base for h in hours]


def previous(values: Floats) -> Floats:
    """Return each row's predecessor."""
    return np.concatenate((values[:1] * np.nan, values[:-1]))


def trailing_sums(values: Floats, horizons: Ints) -> Floats:
    """Return the sums over the last `horizons` rows, with shape (rows, horizons)."""
    longest, rows = int(horizons.max()), len(values)
    total = np.zeros(longest + rows)
    np.add.accumulate(values, dtype=float, out=total[longest:])
    sums = total[longest:]
    table = np.empty((len(horizons), rows))
    for row, first in zip(table, (longest - horizons).tolist(), strict=True):
        np.subtract(sums, total[first : first + rows], out=row)
    return table.T


def rows_since(events: Bools) -> Ints:
    """Return how many rows ago the last event was, counting from the first row if none was."""
    rows = np.arange(len(events))
    since: Ints = rows - np.maximum.accumulate(rows * events)
    return since


def widened(rows: Bools, before: int, after: int) -> Bools:
    """Return `rows` with their neighbours. This one looks ahead, so it is for fitting only."""
    near = np.convolve(rows, np.ones(before + after + 1))[before : before + len(rows)]
    return near > 0


def daily_peaks(values: Floats, rows: Bools) -> Floats:
    """Return the maximum of each day's worth of `rows`, counting back from the last."""
    chosen = values.T.compress(rows, axis=-1)
    days = max(chosen.shape[-1] // PER_DAY, 1)
    peaks: Floats = chosen[..., -days * PER_DAY :].reshape(*chosen.shape[:-1], days, -1).max(-1).T
    return peaks


def delayed(values: Floats, rows: int) -> Floats:
    """Return the values from some rows earlier."""
    return np.concatenate((np.full(min(rows, len(values)), np.nan), values[:-rows]))


def at_horizons(values: Floats, horizons: Ints) -> Floats:
    """Return the values from just before the last `horizons` rows, with shape (rows, horizons)."""
    longest = int(horizons.max())
    padded = np.concatenate((np.full(longest, np.nan), values))
    return np.array([padded[first:][: len(values)] for first in (longest - horizons).tolist()]).T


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
    recent = rows_since(events) < rows
    recent[: events.argmax() if events.any() else None] = False
    return recent


def in_any(table: Bools) -> Bools:
    """Return the rows in which any column holds."""
    return np.asarray(table.any(axis=1))
