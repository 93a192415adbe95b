"""Choose the signals that are worth modelling by their correlation (Schnelle 2026, 6-2-1)."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import Bools, Floats, Ints
from ...data.gaps import MIN_SHARED_SAMPLES, correlation, varies
from ..checks import links, measurements, signal_names
from .matrix import Structure, check_max_links, sparse_rows

RELATED = 0.1
DUPLICATE = 0.9999


class Dropped(NamedTuple):
    """An input that was left out. `message` is a sentence for the user."""

    signal: str
    reason: Literal["missing", "constant", "duplicate", "unrelated"]
    message: str


class Selection(NamedTuple):
    """`kept` has one flag for each input, and `dropped` explains every False."""

    kept: Bools
    dropped: tuple[Dropped, ...]


def relation(states: Floats, signals: Floats) -> Floats:
    """Return |r| (n, P) of each signal with each state, now or one step later if that is more."""
    later = np.vstack([states[1:], np.full((1, states.shape[1]), np.nan)])[: len(states)]
    both = np.abs(correlation(np.hstack([states, later]), signals))
    return np.asarray(both.reshape(2, states.shape[1], -1).max(axis=0))


def select_signals(
    states: ArrayLike,
    inputs: ArrayLike,
    names: Sequence[str] | None = None,
    *,
    related: float = RELATED,
    duplicate: float = DUPLICATE,
) -> Selection:
    """Drop the inputs that are missing, constant, duplicates or unrelated to every state.

    `states` is (T, n), `inputs` is (T, m), NaN is a gap, and `names` lists states, then inputs.
    An input is unrelated when |r| < `related` for every state, now and one step later. It is a
    duplicate when |r| ≥ `duplicate` for a state or an earlier input that was kept.
    """
    z, n = measurements(states, inputs)
    u = z[:, n:]
    labels = signal_names(names, n, z.shape[1])
    strength, related_by = np.abs(correlation(u, z)), relation(z[:, :n], u).max(axis=0)
    changes = varies(u)
    kept = np.arange(len(labels)) < n
    dropped = []
    for i, name in enumerate(labels[n:]):
        twins = np.flatnonzero(kept & (strength[i] >= duplicate))
        if np.isfinite(u[:, i]).sum() < MIN_SHARED_SAMPLES:
            dropped.append(Dropped(name, "missing", f"{name} has too few readings"))
        elif not changes[i]:
            dropped.append(Dropped(name, "constant", f"{name} never changes"))
        elif twins.size:
            dropped.append(Dropped(name, "duplicate", f"{name} duplicates {labels[twins[0]]}"))
        elif related_by[i] < related:
            message = f"{name} is unrelated to every state (correlation {related_by[i]:.2f})"
            dropped.append(Dropped(name, "unrelated", message))
        else:
            kept[n + i] = True
    return Selection(kept[n:], tuple(dropped))


def structure_from_correlation(
    states: ArrayLike,
    inputs: ArrayLike,
    *,
    within: Any = None,
    related: float = RELATED,
    duplicate: float = DUPLICATE,
    max_links: int = 50,
) -> Structure:
    """Link each state to itself and to the signals that `select_signals` would keep for it.

    The strongest come first, up to `max_links`. `within` is a structure to thin out, such as one
    from names. With it the work is linear in the number of states, and otherwise quadratic.
    """
    check_max_links(max_links)
    z, n = measurements(states, inputs)
    size = z.shape[1]
    candidates = None if within is None else links(within, (n, size))
    block = max(1, 500_000 // size) if within is None else 1
    rows = []
    for low in range(0, n, block):
        columns = np.arange(size) if candidates is None else candidates[low]
        strengths = relation(z[:, low : min(low + block, n)], z[:, columns])
        for state, strength in enumerate(strengths, low):
            strong = np.flatnonzero((strength >= related) & (strength > 0) & (columns != state))
            # Rounding lets the earlier of two copies win.
            ranked = columns[strong[np.argsort(-strength[strong].round(9), kind="stable")]]
            rows.append(_distinct(z, state, ranked, duplicate, max_links))
    return sparse_rows(rows, size)


def _distinct(z: Floats, state: int, ranked: Ints, duplicate: float, limit: int) -> Ints:
    """Return the state and the first signals that duplicate nothing before them."""
    chosen = np.array([state])
    while len(chosen) < limit and ranked.size:
        trial, ranked = np.append(chosen, ranked[:limit]), ranked[limit:]
        twins = np.tril(np.abs(correlation(z[:, trial], z[:, trial])) >= duplicate, -1)
        kept = np.ones(len(trial), bool)
        for i in np.flatnonzero(twins.any(axis=1)):
            kept[i] = not twins[i, kept].any()
        chosen = trial[kept]
    return chosen[:limit]
