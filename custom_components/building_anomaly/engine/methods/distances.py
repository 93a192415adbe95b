"""Distances between vectors, and k-means.

scipy has both, but importing `scipy.spatial` for them takes memory, and `kmeans2` warns of an empty
cluster, which no thread can silence safely.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints


def squared_distances(first: Floats, second: Floats) -> Floats:
    """Return ‖a - b‖² (n, m) between the rows of (n, d) and (m, d)."""
    distances: Floats = first @ (-2 * second.T)
    distances += np.square(first).sum(axis=1)[:, None]
    distances += np.square(second).sum(axis=1)
    return np.maximum(distances, 0, out=distances)


def k_means(points: Floats, centres: Floats, iterations: int) -> tuple[Floats, Ints]:
    """Return the centres (k, d) after Lloyd's iterations, and the cluster of each of (n, d).

    A centre that is left without points is dropped.
    """
    for _ in range(iterations):
        nearest = squared_distances(points, centres).argmin(axis=1)
        members = (np.unique(nearest)[:, None] == nearest).astype(points.dtype)
        centres = members @ points / members.sum(axis=1, keepdims=True)
    return centres, members.argmax(axis=0)
