"""Statistics of arrays in which NaN is a gap.

numpy's `nanmean` and `nanmedian` warn where all is a gap, which no thread can silence safely.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats

MIN_SHARED_SAMPLES = 3


def zeroed(values: Floats) -> Floats:
    """Return `values` with 0 for NaN, several times faster than `np.nan_to_num`."""
    return np.where(np.isnan(values), 0.0, values)


def any_on(toggles: Floats) -> Bools:
    """Tell where any toggle along the last axis is not 0. One in a gap counts as off."""
    return np.asarray((np.abs(toggles) > 0).any(axis=-1))


def known_mean(
    values: Floats, axis: int | tuple[int, ...] = 0, share: float = 0.0, empty: float = np.nan
) -> Floats:
    """Return the mean of what is known, or `empty` where that is nothing or less than `share`."""
    missing = np.isnan(values)
    if values.size and not missing.any():
        total = np.asarray(values.sum(axis))
        return np.asarray(total / (values.size // total.size))
    count = (~missing).sum(axis)
    enough = count >= max(share * (values.size // max(count.size, 1)), 1)
    return np.where(enough, zeroed(values).sum(axis) / np.maximum(count, 1), empty)


def median(values: Floats) -> float:
    """Return the median of some values without gaps, several times faster than `np.median`."""
    middle = len(values) // 2
    parted = np.partition(values, middle)
    return float(
        parted[middle] if len(values) % 2 else (parted[:middle].max() + parted[middle]) / 2
    )


def known_median(values: Floats, empty: float = np.nan) -> Floats:
    """Return the median along the first axis of what is known, or `empty` where nothing is."""
    if not len(values):
        return np.full(values.shape[1:], empty)
    ordered, count = np.sort(values, axis=0), np.asarray((~np.isnan(values)).sum(axis=0))
    middle = np.take_along_axis(ordered, np.stack([(count - 1) // 2, count // 2]), axis=0)
    return np.where(count > 0, middle.mean(axis=0), empty)


def coarsened(values: Floats, rows: int) -> Floats:
    """Return the mean of each `rows` rows that are at least half known. A rest is left out."""
    whole = len(values) // rows
    return known_mean(values[: whole * rows].reshape(whole, rows, *values.shape[1:]), 1, 0.5)


def varies(signals: Floats) -> Bools:
    """Tell which columns of (T, P) change by more than rounding error."""
    columns = np.ascontiguousarray(np.where(np.isfinite(signals), signals, np.nan).T)
    high = np.fmax.reduce(columns, axis=-1, initial=-np.inf)
    low = np.fmin.reduce(columns, axis=-1, initial=np.inf)
    return np.asarray(high - low > 1e-10 * np.maximum(np.abs(high), np.abs(low)))


def correlation(left: Floats, right: Floats) -> Floats:
    """Return Pearson's r (A, B) of the columns of (T, A) and (T, B), over the rows a pair shares.

    It is 0 where either is constant on those rows, or they share fewer than three.
    """
    (a, has_a), (b, has_b) = _centred(left), _centred(right)
    count = has_a.T @ has_b
    shared = np.maximum(count, 1)
    sum_a, sum_b = a.T @ has_b, has_a.T @ b
    square_a, square_b = (a * a).T @ has_b, has_a.T @ (b * b)
    spread_a, spread_b = square_a - sum_a**2 / shared, square_b - sum_b**2 / shared
    defined = (spread_a > 1e-12 * square_a) & (spread_b > 1e-12 * square_b)
    defined &= count >= MIN_SHARED_SAMPLES
    scale = np.sqrt(np.where(defined, spread_a * spread_b, np.inf))
    return np.asarray(np.clip((a.T @ b - sum_a * sum_b / shared) / scale, -1, 1))


def _centred(signals: Floats) -> tuple[Floats, Floats]:
    signals = np.asfortranarray(signals)  # sums over time are much faster so
    known = np.isfinite(signals)
    mean = signals.sum(axis=0, where=known) / np.maximum(known.sum(axis=0), 1)
    return np.where(known & varies(signals), signals - mean, 0.0), known.astype(float)
