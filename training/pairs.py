"""How well a network tells pairs of one series from pairs of two. Needs no PyTorch."""

from __future__ import annotations

import numpy as np
from building_anomaly.arrays import Floats
from building_anomaly.methods.fingerprints.network import Network

from . import synthetic


def pair_distances(network: Network, rng: np.random.Generator, count: int) -> tuple[Floats, Floats]:
    """Return the squared distances within `count` positive and `count` negative pairs."""
    anchor, same, other = map(network.embed, synthetic.pairs(rng, count))
    return np.square(anchor - same).sum(1), np.square(anchor - other).sum(1)


def accuracy(positive: Floats, negative: Floats, threshold: float) -> float:
    """Return the share of pairs that are on the right side of `threshold`."""
    return float(np.mean(positive <= threshold) + np.mean(negative > threshold)) / 2


def best_threshold(positive: Floats, negative: Floats) -> float:
    """Return the threshold with the highest accuracy."""
    candidates = np.quantile(np.concatenate((positive, negative)), np.linspace(0.3, 0.7, 401))
    return float(max(candidates, key=lambda t: accuracy(positive, negative, t)))
