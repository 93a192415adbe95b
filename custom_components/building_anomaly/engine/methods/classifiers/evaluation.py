"""How good a classification is, and which examples would be worth a label."""

from __future__ import annotations

import warnings

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import Bools, Floats
from ...results import Confusion
from .distances import squared_distances

CLUSTERS = 5


def confusion(truth: ArrayLike, found: ArrayLike) -> Confusion:
    """Count the four outcomes of Schnelle 2026, 5-2. True means anomalous."""
    outcome = 2 * np.asarray(truth, int) + np.asarray(found, int)
    passed, false, missed, caught = np.bincount(outcome, minlength=4).tolist()
    return Confusion(caught, missed, passed, false)


def suggest(features: Floats, labelled: Bools) -> list[int]:
    """Return the central row of each k-means cluster that has no label, the most remote first."""
    from scipy.cluster.vq import kmeans2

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
    with warnings.catch_warnings(action="ignore"):  # of a cluster that ends up empty
        centres, cluster = kmeans2(features, features[seeds], minit="matrix")
    off_centre = ((features - centres[cluster]) ** 2).sum(axis=1)
    chosen = [
        int(np.where(cluster == number, off_centre, np.inf).argmin())
        for number in np.setdiff1d(cluster, cluster[labelled])
    ]
    return sorted(chosen, key=lambda row: -remote[row])[:CLUSTERS]
