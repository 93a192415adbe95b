"""Self-supervised training: hide values, reconstruct them, and descend on their error."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...arrays import Bools, Floats
from ...data.gaps import known_mean
from ...slices import checkpoint
from .encoder import Encoder, Pass, Shape
from .layers import HEADS
from .masking import FEATURES, SMOOTHEST, bridged, markov_mask
from .preprocessing import LONG, Extent, Timeline

RATE = 3e-3
WARM_UP = 5  # steps
BATCH = {True: 4, False: 8}  # windows, by whether they are long
NEW_SHARE = 0.25  # of a batch, which ends in rows that have not been learned yet
COURSE_WEIGHT = 0.3
OUTLYING = 10.0  # errors of more roughnesses than this count linearly
FEW_SIGNALS = 14


class Reconstruction(NamedTuple):
    """What a network makes of windows. The arrays are (windows, steps, signals)."""

    detail: Floats  # for values that were hidden for a few steps
    course: Floats  # for signals that were hidden throughout
    roughness: Floats  # by which `detail` scales the network's output
    run: Pass


def shape_for(extent: Extent, signals: int) -> Shape:
    """Return the sizes of the network that reconstructs so many signals."""
    width = HEADS * (4 if signals <= FEW_SIGNALS else 8)
    return Shape(extent.steps, FEATURES * signals, 2 * signals, width)


def reconstruct(encoder: Encoder, shown: Floats, clock: Floats) -> Reconstruction:
    """Fill the NaNs of (windows, steps, signals). Details are corrections to straight lines."""
    lines, roughness, features = bridged(shown)
    run = encoder.forward(features, clock)
    corrections, course = np.split(run.outputs, 2, axis=2)
    return Reconstruction(lines + roughness * corrections, course, roughness, run)


def masked_loss(
    encoder: Encoder, values: Floats, clock: Floats, hidden: Bools, whole: Bools, units: Floats
) -> tuple[float, Floats]:
    """Return half the mean squared error of the hidden values alone (equation 8), and its gradient.

    `values`, `hidden` and `whole` are (windows, steps, signals); `whole` marks signals that are
    hidden throughout. Details are measured in `units` (signals,), so that smooth signals count too.
    """
    known = ~np.isnan(values)
    found = reconstruct(encoder, np.where(hidden | whole, np.nan, values), clock)
    hidden, whole = hidden & known & ~whole, whole & known
    detail = np.where(hidden, found.detail - values, 0) / units
    course = np.where(whole, found.course - values, 0)
    pull = detail.clip(-OUTLYING, OUTLYING)
    first, second = 1 / max(int(hidden.sum()), 1), COURSE_WEIGHT / max(int(whole.sum()), 1)
    loss = first * (pull * (detail - pull / 2)).sum() + second * (course**2).sum() / 2
    slopes = [first * pull * found.roughness / units, second * course]
    return float(loss), found.run.backward(np.concatenate(slopes, axis=2))


def pretrain(
    encoder: Encoder,
    extent: Extent,
    timeline: Timeline,
    new: Bools,
    steps: int,
    random: np.random.Generator,
) -> None:
    """Train on windows that end anywhere in a standardized timeline, often in its `new` rows."""
    timeline = timeline.averaged(extent)
    known = ~np.isnan(timeline.values)
    ends, signals = timeline.times[known.any(axis=1)], np.flatnonzero(known.any(axis=0))
    fresh = timeline.times[new]
    bends = np.diff(timeline.values[:: extent.rows], 2, axis=0) ** 2
    units = (np.sqrt(known_mean(bends, empty=0.0)) + SMOOTHEST).astype(np.float32)
    size = BATCH[extent == LONG]

    def gradient() -> Floats:
        times = random.choice(ends, size)
        times = np.where(random.random(size) < NEW_SHARE, random.choice(fresh, size), times)
        values, clock = timeline.cut(extent, times)
        whole = np.zeros(values.shape, bool)
        if extent == LONG:
            whole[np.arange(size // 2), :, random.choice(signals, size // 2)] = True
        hidden = markov_mask(random, values.shape)
        return masked_loss(encoder, values, clock, hidden, whole, units)[1]

    descend(encoder.weights, gradient, steps)


def descend(weights: Floats, gradient: Callable[[], Floats], steps: int) -> None:
    """Change `weights` by Adam, with gradients no longer than 1 and a rate that falls to 0.

    Every run starts Adam afresh, so that the weights are all that has to be saved.
    """
    mean, square = np.zeros_like(weights), np.zeros_like(weights)
    for step in range(1, steps + 1):
        checkpoint()
        slope = gradient()
        slope = slope / max(float(np.linalg.norm(slope)), 1)
        mean += 0.1 * (slope - mean)
        square += 0.01 * (slope * slope - square)
        rate = RATE * min(step / WARM_UP, 1) * (1 - (step - 1) / steps)
        rate *= (1 - 0.99**step) ** 0.5 / (1 - 0.9**step)
        weights -= rate * mean / (np.sqrt(square) + 1e-8)
