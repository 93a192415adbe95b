"""Peaks-over-threshold limits for any score, from a generalized Pareto fit of its tail."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..errors import InputError

LEVEL = 0.85  # the quantile above which scores are the tail (Abdollah et al., 3.3)
SHAPES = (-0.5, 1.0)
LEAST_EXCESSES = 5
_GRID = 24
_ZOOMS = 4


@dataclass(frozen=True)
class Tail:
    """P(score > threshold + y) = share · (1 + shape · y / scale)^(−1 / shape), for y ≥ 0."""

    threshold: float
    share: float
    shape: float
    scale: float

    def limit(self, rate: float) -> float:
        """Return the score that is exceeded at `rate`: t + σ/γ ((rate / share)^(−γ) − 1).

        A rate above the tail's share gives the threshold.
        """
        if not 0 < rate < 1:
            raise InputError(f"the rate of a limit must lie between 0 and 1, not {rate}")
        rarity = math.log(max(self.share / rate, 1))
        growth = math.expm1(self.shape * rarity) / self.shape if self.shape else rarity
        return self.threshold + self.scale * growth


def peaks_over_threshold(scores: ArrayLike, *, shapes: tuple[float, float] = SHAPES) -> Tail:
    """Fit the scores above their 85th percentile, with a shape within `shapes`. NaNs are gaps.

    Fewer than five excesses say nothing of the shape, so theirs is the exponential tail.
    """
    values = np.asarray(scores, float).ravel()
    values = values[np.isfinite(values)]
    if not values.size:
        raise InputError("a limit needs at least one score")
    threshold = float(np.quantile(values, LEVEL))
    excesses = values[values > threshold] - threshold
    if len(excesses) < LEAST_EXCESSES:
        shape, scale = 0.0, float(excesses.sum()) / max(len(excesses), 1)
    else:
        shape, scale = fit_pareto(excesses, shapes)
    return Tail(threshold, len(excesses) / len(values), shape, scale)


def without_faults(scores: Floats, rate: float) -> Floats:
    """Return the scores that are no gaps and keep within a first, rough limit for `rate`.

    That limit is of an exponential tail with the excesses' median, which a few faults hardly move.
    """
    values: Floats = scores[np.isfinite(scores)]
    threshold = float(np.quantile(values, LEVEL)) if values.size else 0.0
    excesses = values[values > threshold] - threshold
    if len(excesses) < LEAST_EXCESSES:
        return values
    rough = Tail(threshold, 1 - LEVEL, 0.0, float(np.median(excesses)) / math.log(2))
    return values[values <= rough.limit(rate)]


def fit_pareto(excesses: Floats, shapes: tuple[float, float] = SHAPES) -> tuple[float, float]:
    """Return the most likely shape γ within `shapes`, and scale σ, of positive excesses y (n,).

    Grimshaw's reduction leaves one unknown, θ = γ / σ: the best γ for it is the mean m of
    ln(1 + θ y), and the log-likelihood of each excess is ln(θ / γ) − (1 + 1/γ) m. Unlike
    `scipy.stats.genpareto.fit`, this needs no start and none of that module's memory.
    """
    low, high = shapes
    if not -1 < low <= 0 <= high:
        raise InputError("the shapes of a tail must include 0 and lie above -1")
    largest = float(excesses.max())
    y = excesses / largest
    # θ = exp(u) − 1 covers all that is possible, which is θ > −1.
    u = np.linspace(-12, 8 - math.log(np.median(y)), 4 * _GRID)
    for _ in range(_ZOOMS + 1):
        theta = np.expm1(u)
        m = np.log1p(theta[:, None] * y).mean(axis=1)
        gamma = m.clip(low, high)
        with np.errstate(divide="ignore", invalid="ignore"):
            likelihood = np.where(gamma == 0, -np.inf, np.log(theta / gamma) - (1 + 1 / gamma) * m)
        best, step = int(likelihood.argmax()), u[1] - u[0]
        u = np.linspace(u[best] - step, u[best] + step, _GRID)
    if likelihood[best] <= -math.log(y.mean()) - 1:
        return 0.0, float(excesses.mean())
    return float(gamma[best]), float(gamma[best] / theta[best] * largest)
