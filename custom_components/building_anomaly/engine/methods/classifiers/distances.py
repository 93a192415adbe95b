"""Distances between feature vectors, without the memory that importing scipy.spatial takes."""

import numpy as np

from ...arrays import Floats


def squared_distances(left: Floats, right: Floats) -> Floats:
    """Return ‖a - b‖² (A, B) for the rows of (A, D) and (B, D)."""
    squares = (left**2).sum(axis=1)[:, None] + (right**2).sum(axis=1)
    distances: Floats = np.maximum(squares - 2 * left @ right.T, 0.0)
    return distances
