"""The multi-scale convolutional network that embeds a stretch of one signal."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from ...arrays import Floats
from ...errors import InputError

FORMAT = 1
WEIGHTS = Path(__file__).with_name("weights.npz")
STEPS = 128
DIMENSIONS = 32
STRIDES = (2, 4, 8, 16)
SMOOTHING = (8, 16, 32, 64)
POOLING = 4
FINE = 0.05  # differences are seen on a logarithmic scale from this size on
_BATCH = 64  # windows at a time, whose activations stay within the processor's cache


@dataclass(frozen=True)
class Network:
    """Each layer is a matrix of inputs by outputs, with a last row of biases."""

    local: Floats  # one layer for each branch
    full: Floats
    hidden: Floats
    output: Floats
    threshold: float  # the squared distance up to which two windows are alike

    def embed(self, windows: Floats) -> Floats:
        """Map (n, 128) windows, scaled to a usual range of -1 to 1, to (n, 32) unit vectors.

        The window itself, four down-sampled and four smoothed copies each pass a convolution of
        width 2, and are pooled to four positions. A second convolution of width 2 joins them;
        a maximum, two dense layers and an L2 normalization follow (Bode, figure 1).
        """
        embeddings = np.empty((len(windows), DIMENSIONS), np.float32)
        for first in range(0, len(windows), _BATCH):
            rows = slice(first, first + _BATCH)
            embeddings[rows] = self._forward(np.ascontiguousarray(windows[rows].T, np.float32))
        return embeddings

    def _forward(self, windows: Floats) -> Floats:
        """Embed (128, n) windows. With time first, pooling runs over whole blocks of memory."""
        count, pooled = windows.shape[1], []
        for x, layer in zip(_branches(windows), self.local, strict=True):
            taps = np.ones((len(x) - 1, count, 3), np.float32)
            taps[..., 0], taps[..., 1] = np.arcsinh(x[1:]), np.arcsinh((x[1:] - x[:-1]) / FINE) / 2
            parts = (taps.reshape(-1, 3) @ layer).reshape(POOLING, -1, count, layer.shape[1])
            np.maximum(parts, 0, out=parts)
            pooled += [parts.max(axis=1), parts.mean(axis=1)]
        joined = np.concatenate(pooled, axis=-1)
        neighbours = np.concatenate((joined[:-1], joined[1:]), axis=-1)
        features = np.maximum(_dense(neighbours, self.full).max(axis=0), 0)
        raw = _dense(np.maximum(_dense(features, self.hidden), 0), self.output)
        unit: Floats = raw / np.maximum(np.linalg.norm(raw, axis=1, keepdims=True), 1e-12)
        return unit


@cache
def shipped() -> Network:
    """Return the trained network, reading it on first use."""
    with np.load(WEIGHTS, allow_pickle=False) as saved:
        if saved["format"] != FORMAT:
            raise InputError(f"{WEIGHTS} has format {saved['format']}, not {FORMAT}")
        layers = {name: saved[name] for name in ("local", "full", "hidden", "output")}
        return Network(**layers, threshold=float(saved["threshold"]))


def _branches(windows: Floats) -> list[Floats]:
    """Return each branch's samples, one more than its convolution puts out."""
    sampled = [windows[stride - 1 :: stride] for stride in (1, *STRIDES)]
    sums = np.zeros((STEPS + 1, windows.shape[1]))
    np.cumsum(windows, axis=0, dtype=float, out=sums[1:])
    smoothed = [(sums[w :: w // 4] - sums[: -w : w // 4]) / w for w in SMOOTHING]
    return [np.concatenate((x[:1], x)) for x in sampled] + [x.astype(np.float32) for x in smoothed]


def _dense(values: Floats, layer: Floats) -> Floats:
    return np.asarray(values @ layer[:-1] + layer[-1])
