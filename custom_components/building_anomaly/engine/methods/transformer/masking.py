"""Which values are hidden from the network, and what it is shown in their place."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Bools, Floats

SHARE = 0.2
MEAN_LENGTH = 3
FEATURES = 4  # for each signal
SMOOTHEST = 0.01  # the least roughness, in standard deviations


def markov_mask(random: np.random.Generator, shape: tuple[int, ...], share: float = SHARE) -> Bools:
    """Return which of (windows, steps, signals) are hidden, by a two-state chain (section 3.2).

    Hidden runs are geometric with the mean l_m, and shown ones with l_u = l_m (1 − r) / r.
    """
    # Such a chain keeps its state, except that with the probability 1/l_m + 1/l_u it draws a new
    # one from the stationary distribution. That form needs no loop over the steps.
    redrawn = random.random(shape) < 1 / (MEAN_LENGTH * (1 - share))
    last = np.maximum.accumulate(redrawn * np.arange(shape[1])[:, None], axis=1)
    return np.take_along_axis(random.random(shape) < share, last, axis=1)


def covering_masks(steps: int, signals: int) -> Bools:
    """Return masks (passes, steps, signals) like those of training that hide each value once."""
    passes = round(1 / SHARE)
    turn = (np.arange(steps)[:, None] // MEAN_LENGTH + 2 * np.arange(signals)) % passes
    return np.asarray(turn == np.arange(passes)[:, None, None])


class Bridged(NamedTuple):
    """Windows in which every hidden or missing value has been replaced."""

    lines: Floats  # (windows, steps, signals): straight across each gap, and level at the ends
    roughness: Floats  # (windows, 1, signals): the RMS of the second differences of `lines`
    features: Floats  # (windows, steps, 4 · signals)


def bridged(shown: Floats) -> Bridged:
    """Bridge the NaNs of (windows, steps, signals). A signal without any value is 0, its mean.

    The features are the lines, where the gaps are, and the slopes before and after each step.
    Within a gap, those are how far a cubic that kept the slope at that edge would leave the line.
    """
    steps, known = shown.shape[1], ~np.isnan(shown)
    at = np.arange(steps)[:, None]
    before = np.maximum.accumulate(np.where(known, at, -1), axis=1)
    after = np.minimum.accumulate(np.where(known, at, steps)[:, ::-1], axis=1)[:, ::-1]
    before, after = np.where(before < 0, after, before), np.where(after == steps, before, after)
    before, after = before % steps, after % steps
    length = (after - before).astype(shown.dtype)
    part = ((at - before).astype(shown.dtype) / np.maximum(length, 1)).clip(0, 1)
    filled = np.where(known, shown, 0)
    first, last = (np.take_along_axis(filled, edge, axis=1) for edge in (before, after))
    lines = first + (last - first) * part
    slopes = np.diff(lines, axis=1, prepend=lines[:, :1], append=lines[:, -1:])
    into, out = slopes[:, :-1], slopes[:, 1:]
    roughness = np.sqrt(((out - into) ** 2).mean(axis=1, keepdims=True)) + SMOOTHEST
    reach = 3 * np.sqrt(length) * part * (1 - part)
    left = (np.take_along_axis(into, before, axis=1) - out) * reach * (1 - part)
    right = (np.take_along_axis(out, after, axis=1) - out) * reach * part
    bends = (
        np.arcsinh(np.where(known, *pair) / roughness) for pair in ((into, left), (out, right))
    )
    return Bridged(lines, roughness, np.concatenate([lines, ~known, *bends], axis=2))
