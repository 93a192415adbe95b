"""The few embeddings that stand for many (Bode, Algorithm 1)."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints

MAX_CENTRES = 96
GROWTH = 3  # k grows by one, and by one more for every this many centres
ITERATIONS = 3  # for each k, which starts from the centres before it


def squared_distances(first: Floats, second: Floats) -> Floats:
    """Return ‖a - b‖² (n, m) between the rows of (n, d) and (m, d)."""
    distances: Floats = first @ (-2 * second.T)
    distances += np.square(first).sum(axis=1)[:, None]
    distances += np.square(second).sum(axis=1)
    return np.maximum(distances, 0, out=distances)


def cover(embeddings: Floats, threshold: float, max_error: float, required: Bools) -> Floats:
    """Return k-means centres (k, d) of (n, d), for the first k that leaves out at most `max_error`.

    An embedding e is left out if min ‖e - f‖² > threshold over the centres f. None that is
    `required` may be.
    """
    alike = squared_distances(embeddings, embeddings) <= threshold
    allowed = max_error * len(embeddings)
    centres: Floats = embeddings.mean(axis=0, keepdims=True)
    while len(centres) < MAX_CENTRES:
        outside = squared_distances(embeddings, centres).min(axis=1) > threshold
        count = min(1 + len(centres) // GROWTH, MAX_CENTRES - len(centres))
        if not len(seeds := _seeds(alike, outside, required, allowed, count)):
            break
        centres = _k_means(embeddings, np.vstack((centres, embeddings[seeds])))
    return centres


def _seeds(alike: Bools, outside: Bools, required: Bools, allowed: float, count: int) -> Ints:
    """Choose where centres take in the most that is left out, so that rare behaviour comes last."""
    rows = np.flatnonzero(outside)
    near, left, seeds = alike[rows][:, rows], np.ones(len(rows), bool), []
    gains = near.sum(axis=1)
    for _ in range(count):
        wanted = left & required[rows]
        if not wanted.any():
            if left.sum() <= allowed:
                break
            wanted = left
        seed = np.where(wanted, gains, -1).argmax()
        seeds.append(rows[seed])
        gains -= near[left & near[seed]].sum(axis=0)
        left &= ~near[seed]
    return np.array(seeds, int)


def _k_means(embeddings: Floats, centres: Floats) -> Floats:
    """Move each centre to the mean of its embeddings, and drop those that have none.

    scipy's `kmeans2` warns of an empty cluster, which cannot be silenced safely in a thread.
    """
    for _ in range(ITERATIONS):
        nearest = squared_distances(embeddings, centres).argmin(axis=1)
        members = (np.unique(nearest)[:, None] == nearest).astype(embeddings.dtype)
        centres = members @ embeddings / members.sum(axis=1, keepdims=True)
    return centres
