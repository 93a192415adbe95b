"""How good a classification is, and which examples would be worth a label."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import Bools, Floats
from ...results import Confusion
from ..distances import k_means, squared_distances

CLUSTERS = 5
ITERATIONS = 10


def confusion(truth: ArrayLike, found: ArrayLike) -> Confusion:
    """Count the four outcomes of Schnelle 2026, 5-2. True means anomalous."""
    outcome = 2 * np.asarray(truth, int) + np.asarray(found, int)
    passed, false, missed, caught = np.bincount(outcome, minlength=4).tolist()
    return Confusion(caught, missed, passed, false)


def suggest(features: Floats, labelled: Bools) -> list[int]:
    """Return the central row of each k-means cluster that has no label, the most remote first."""
    if labelled.all():
        return []
    # Starting from rows that lie far apart needs no random numbers and keeps outliers apart.
    remote = squared_distances(features, np.median(features, axis=0)[None])[:, 0]
    seeds = [int(remote.argmin())]
    while len(seeds) < min(CLUSTERS + labelled.sum(), len(features) // 2):
        gaps = squared_distances(features, features[seeds]).min(axis=1)
        if gaps.max() < 1e-9:
            break
        seeds.append(int(gaps.argmax()))
    centres, cluster = k_means(features, features[seeds], ITERATIONS)
    off_centre = ((features - centres[cluster]) ** 2).sum(axis=1)
    chosen = [
        int(np.where(cluster == number, off_centre, np.inf).argmin())
        for number in np.setdiff1d(cluster, cluster[labelled])
    ]
    return sorted(chosen, key=lambda row: -remote[row])[:CLUSTERS]
