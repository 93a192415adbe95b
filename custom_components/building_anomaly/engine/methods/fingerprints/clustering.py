"""The few embeddings that stand for many (Bode, Algorithm 1)."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints
from ..distances import k_means, squared_distances

MAX_CENTRES = 96
GROWTH = 3  # k grows by one, and by one more for every this many centres
ITERATIONS = 3  # for each k, which starts from the centres before it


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
        centres, _ = k_means(embeddings, np.vstack((centres, embeddings[seeds])), ITERATIONS)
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
