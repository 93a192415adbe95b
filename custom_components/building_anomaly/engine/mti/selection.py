"""Choose the inputs that are worth modelling by their correlation (Schnelle 2026, 6-2-1)."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Bools, Floats
from ..errors import InputError
from .names import signal_names

MIN_SHARED_SAMPLES = 3


class Dropped(NamedTuple):
    """An input that was left out. `message` is a sentence for the user."""

    signal: str
    reason: Literal["missing", "constant", "duplicate", "unrelated"]
    message: str


class Selection(NamedTuple):
    """`kept` has one flag for each input, and `dropped` explains every False."""

    kept: Bools
    dropped: tuple[Dropped, ...]


def varies(signals: Floats) -> Bools:
    """Tell which columns of (T, P) change by more than rounding error."""
    known = np.isfinite(signals)
    high = signals.max(axis=0, where=known, initial=-np.inf)
    low = signals.min(axis=0, where=known, initial=np.inf)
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
    known = np.isfinite(signals)
    mean = signals.sum(axis=0, where=known) / np.maximum(known.sum(axis=0), 1)
    return np.where(known & varies(signals), signals - mean, 0.0), known.astype(float)


def select_signals(
    states: ArrayLike,
    inputs: ArrayLike,
    names: Sequence[str] | None = None,
    *,
    related: float = 0.1,
    duplicate: float = 0.9999,
) -> Selection:
    """Drop the inputs that are missing, constant, duplicates or unrelated to every state.

    `states` is (T, n), `inputs` is (T, m), NaN is a gap, and `names` lists states, then inputs.
    An input is unrelated when |r| < `related` for every state, and a duplicate when
    |r| ≥ `duplicate` for a state or an earlier input that was kept. States are never dropped.
    """
    x, u = np.asarray(states, float), np.asarray(inputs, float)
    if x.ndim != 2 or u.ndim != 2 or len(x) != len(u):
        raise InputError(f"States and inputs must be (T, n) and (T, m), not {x.shape}, {u.shape}")
    n, m = x.shape[1], u.shape[1]
    labels = signal_names(names, n, n + m)
    strength = np.abs(correlation(u, np.hstack([x, u])))
    changes = varies(u)
    kept = np.arange(n + m) < n
    dropped = []
    for i, name in enumerate(labels[n:]):
        twins = np.flatnonzero(kept & (strength[i] >= duplicate))
        best = strength[i, :n].max(initial=0)
        if np.isfinite(u[:, i]).sum() < MIN_SHARED_SAMPLES:
            dropped.append(Dropped(name, "missing", f"{name} has too few readings"))
        elif not changes[i]:
            dropped.append(Dropped(name, "constant", f"{name} never changes"))
        elif twins.size:
            dropped.append(Dropped(name, "duplicate", f"{name} duplicates {labels[twins[0]]}"))
        elif best < related:
            message = f"{name} is unrelated to every state (correlation {best:.2f})"
            dropped.append(Dropped(name, "unrelated", message))
        else:
            kept[n + i] = True
    return Selection(kept[n:], tuple(dropped))
