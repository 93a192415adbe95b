"""Canonical variate analysis with a Gaussian or a linear kernel (Giantomassi et al.)."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ..distances import squared_distances
from .folding import past_vectors

CHUNK = 2048  # rows whose kernel values are held at once
PATH_POINTS = 8
NEGLIGIBLE = 1e-10  # of the largest eigenvalue


def past_and_future(features: Floats, lags: int) -> tuple[Floats, Floats]:
    """Return each past vector and the future vector after it (equation 1), if neither has a gap."""
    vectors = past_vectors(features, lags)
    whole = np.isnan(vectors).sum(axis=1) == 0
    paired = whole[:-lags] & whole[lags:]
    return vectors[:-lags][paired], vectors[lags:][paired]


@dataclass(frozen=True)
class Cva:
    """The variates z = (k(p) − centre) · weights of a past vector p, uncorrelated with variance 1.

    k(p) holds exp(−|p − l|² / width) for each landmark l. With no landmarks it is p: linear CVA.
    """

    landmarks: Floats  # (landmarks, columns)
    width: float
    centre: Floats
    weights: Floats  # (landmarks or columns, variates)
    correlations: Floats  # (variates,), falling

    @classmethod
    def fit(
        cls,
        past: Floats,
        future: Floats,
        *,
        width: float | None,
        landmarks: int | None = None,
        ridge: float = 0.0,
        variates: int | None = None,
    ) -> Cva:
        """Solve equation 26 for scaled (M, columns) vectors, with δ = M · `ridge`.

        With the centred Gram matrices K = U Λ Uᵀ (31), the correlations are the singular values of
        R_p U_pᵀ U_f R_f, R = Λ / (Λ + δ). K is the Nyström approximation from evenly spread
        `landmarks`, so memory does not grow with M². None makes every sample one, which is exact.
        """
        if len(past) < 3 or len(past) != len(future):
            raise InputError("canonical variates need at least three pairs of past and future")
        count = 0 if width is None else min(landmarks or len(past), len(past))
        picks = np.linspace(0, len(past) - 1, count).round().astype(int)
        marks, size = (past[picks], future[picks]), count or past.shape[1]
        mean, covariance = _moments(past, future, marks, width or 0.0)
        (basis_p, shrink_p), (basis_f, shrink_f) = (
            _directions(covariance[part, part], points, width or 0.0, ridge)
            for part, points in zip((slice(size), slice(size, None)), marks, strict=True)
        )
        if not (len(shrink_p) and len(shrink_f)):
            raise InputError("canonical variates need signals that vary")
        cross = (basis_p * shrink_p).T @ covariance[:size, size:] @ (basis_f * shrink_f)
        g, correlations, _ = np.linalg.svd(cross, full_matrices=False)
        # Regularized variates are slightly correlated; step T6 asks that they are not.
        turn, triangle = np.linalg.qr(shrink_p[:, None] * g[:, :variates])
        weights = basis_p @ (turn * np.where(np.diag(triangle) < 0, -1, 1))
        return cls(marks[0], width or 0.0, mean[:size], weights, correlations[:variates])

    def variates(self, past: Floats) -> Floats:
        """Return z, (rows, variates), centred as in equation 33. A row with a gap gives NaN."""
        parts = [
            (_kernel(past[rows], self.landmarks, self.width) - self.centre) @ self.weights
            for rows in _chunks(len(past))
        ]
        return np.vstack(parts)

    def t2(self, past: Floats) -> Floats:
        """Return T² = zᵀ z of each row (equation 27)."""
        return np.asarray((self.variates(past) ** 2).sum(axis=1))

    def contributions(self, past: Floats, lags: int) -> Floats:
        """Return each feature's part of T²(p) − T²(0), (rows, features), summed over its lags.

        It is p_j ∫ ∂T²/∂p_j along the line from the mean to p. This stands for equation 28, which
        puts one factor of the kernel into weights that only balance for the whole product.
        """
        slope = np.zeros_like(past)
        for share in (np.arange(PATH_POINTS) + 0.5) / PATH_POINTS:
            point = share * past
            k = _kernel(point, self.landmarks, self.width)
            pull = 2 * ((k - self.centre) @ self.weights) @ self.weights.T
            if len(self.landmarks):
                pull *= 2 * k / self.width
                pull = pull @ self.landmarks - pull.sum(axis=1, keepdims=True) * point
            slope += pull / PATH_POINTS
        return np.asarray((slope * past).reshape(len(past), lags, -1).sum(axis=1))


def _kernel(x: Floats, landmarks: Floats, width: float) -> Floats:
    if not len(landmarks):
        return x
    exponent = squared_distances(x, landmarks)
    exponent /= -width
    return np.asarray(np.exp(exponent, out=exponent))


def _chunks(rows: int) -> Iterator[slice]:
    return (slice(first, first + CHUNK) for first in range(0, max(rows, 1), CHUNK))


def _moments(
    past: Floats, future: Floats, marks: tuple[Floats, Floats], width: float
) -> tuple[Floats, Floats]:
    """Return the mean and covariance of the kernel values, past then future."""

    def values(rows: slice) -> Floats:
        sides = zip((past, future), marks, strict=True)
        return np.hstack([_kernel(x[rows], points, width) for x, points in sides])

    shift, n = values(slice(0, None, len(past) // 64 + 1)).mean(axis=0), len(past)
    total, products = np.zeros_like(shift), np.zeros((len(shift), len(shift)))
    for rows in _chunks(n):
        k = values(rows) - shift
        total += k.sum(axis=0)
        products += k.T @ k
    return shift + total / n, (products - np.outer(total, total) / n) / (n - 1)


def _directions(
    covariance: Floats, landmarks: Floats, width: float, ridge: float
) -> tuple[Floats, Floats]:
    """Return the map from kernel values to K's eigenvectors at variance 1, and Λ / (Λ + δ)."""
    to_features = np.eye(len(covariance))
    if len(landmarks):
        values, vectors = np.linalg.eigh(_kernel(landmarks, landmarks, width))
        kept = values > NEGLIGIBLE * values[-1]
        to_features = vectors[:, kept] / np.sqrt(values[kept])
    values, vectors = np.linalg.eigh(to_features.T @ covariance @ to_features)
    kept = values > max(NEGLIGIBLE * values[-1], 1e-3 * ridge, 1e-14)
    values = values[kept]
    return to_features @ vectors[:, kept] / np.sqrt(values), values / (values + ridge)
