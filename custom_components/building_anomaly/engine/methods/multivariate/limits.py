"""Control limits. `rate` is the share of healthy samples that may exceed one."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ...arrays import Floats
from ...data.gaps import known_mean, zeroed

TINY = 1e-12
BISECTIONS = 24  # in place of a root finder, since importing `scipy.optimize` takes memory


def t2_limit(components: int, rows: int, rate: float) -> float:
    """Return r (n − 1) / (n − r) · F(r, n − r) (Burgas 2019, chapter 3, equation 4).

    A new sample also carries the error of the estimated mean, which is a factor (n + 1) / n.
    """
    r, n = components, rows
    quantile = float(special.fdtri(r, n - r, 1 - rate))
    return r * (n - 1) / (n - r) * quantile * ((n + 1) / n)


def spe_limit(eigenvalues: Floats, rate: float) -> float:
    """Return the Jackson-Mudholkar limit for residuals with these variances (equations 5 to 7).

    θ₁ [c √(2 θ₂ h²) / θ₁ + 1 + θ₂ h (h − 1) / θ₁²]^(1/h), θ_i = Σ λ^i, h = 1 − 2 θ₁ θ₃ / (3 θ₂²).
    """
    total = float(eigenvalues.sum())
    if total <= TINY:
        return TINY
    second, third = (float(((eigenvalues / total) ** power).sum()) for power in (2, 3))
    # One large variance among many small ones makes h negative, where the formula turns over.
    h = max(1 - 2 * third / (3 * second**2), 1e-3)
    deviate = -float(special.ndtri(rate))
    return total * math.pow(deviate * math.sqrt(2 * second) * h + 1 + second * h * (h - 1), 1 / h)


def residual_spe_limit(residuals: Floats, rate: float) -> float:
    """Return `spe_limit` from residuals (rows, columns) of rows that the model had not seen.

    With fewer rows than columns, a model's own residuals are far smaller than those of new rows.
    """
    known = ~np.isnan(residuals)
    filled = zeroed(residuals) / np.sqrt(np.maximum(known.sum(axis=0), 1))
    small = filled @ filled.T if len(filled) < filled.shape[1] else filled.T @ filled
    return spe_limit(np.linalg.eigvalsh(small).clip(0), rate)


def kde_limit(statistics: Floats, rate: float) -> float:
    """Return b with ∫ p̂ = 1 − rate up to b (Giantomassi et al., equation 30).

    p̂ is a Gaussian kernel estimate with the bandwidth 1.06 σ n^(−1/5). It is taken of the
    logarithm, so that it puts no weight below zero and smooths the long tail as much as the bulk.
    """
    logs = np.log(np.maximum(statistics[~np.isnan(statistics)], TINY))
    if not len(logs):
        return math.inf
    width = max(1.06 * float(logs.std()) * len(logs) ** -0.2, 1e-6)
    low, high = float(logs.min()) - 8 * width, float(logs.max()) + 8 * width
    for _ in range(BISECTIONS):
        middle = (low + high) / 2
        beyond = special.ndtr((logs[logs > middle - 8 * width] - middle) / width).sum()
        if beyond > rate * len(logs):
            low = middle
        else:
            high = middle
    return math.exp(high)


def prediction_factor(count: ArrayLike, rate: ArrayLike) -> Any:
    """Return t(n − 1) √(1 + 1/n): how many σ, estimated from n samples, a new one may lie above."""
    n = np.maximum(np.asarray(count, float), 2)
    return -special.stdtrit(n - 1, np.asarray(rate, float)) * np.sqrt(1 + 1 / n)


def peak_limit(peaks: Floats, rate: float) -> float:
    """Return the limit for a new peak, from a few log-normal peaks.

    The median and the quartiles stand for μ and σ, so that some of the peaks may be faults.
    """
    logs = np.log(np.maximum(peaks, TINY))
    low, middle, high = np.quantile(logs, [0.25, 0.5, 0.75])
    spread = max((high - low) / 1.349, 0.2)
    return math.exp(middle + spread * prediction_factor(len(logs), rate))


def three_sigma(contributions: Floats) -> Floats:
    """Return mean + 3 σ of each column: the band of the model's own contributions."""
    mean, count = known_mean(contributions, empty=0.0), (~np.isnan(contributions)).sum(axis=0)
    variance = np.nansum((contributions - mean) ** 2, axis=0) / np.maximum(count - 1, 1)
    return np.asarray(mean + 3 * np.sqrt(variance))
