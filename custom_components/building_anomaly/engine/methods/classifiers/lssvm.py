"""The least-squares support vector machine with an RBF kernel (Schnelle 2026, 2-30 to 2-32)."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ...arrays import Floats
from ...errors import InputError
from ..distances import squared_distances

GAMMAS = (0.5, 2.0, 8.0, 32.0)
WIDTHS = (0.25, 0.5, 1.0, 2.0, 4.0)  # σ², in medians of the squared distances


class LSSVM:
    """Solves [[0, 1ᵀ], [1, K + I/γ]] [b, α] = [0, y] with K = exp(-‖x - x'‖² / σ²) and y = ±1.

    More than two classes are each set against the rest. A `gamma` or `sigma2` of None is chosen by
    leave-one-out cross-validation. With `balanced`, a rare class weighs as much as a common one.
    """

    def __init__(
        self, gamma: float | None = None, sigma2: float | None = None, *, balanced: bool = False
    ) -> None:
        self.gamma, self.sigma2, self.balanced = gamma, sigma2, balanced

    def fit(self, features: ArrayLike, labels: ArrayLike) -> Self:
        """Learn from (N, D) features. `held_out_` is each one's class by all the others."""
        self._features, self.labels_ = np.array(features, float), np.asarray(labels)
        self.classes_, index, counts = np.unique(
            self.labels_, return_inverse=True, return_counts=True
        )
        if len(counts) < 2:
            raise InputError("the LS-SVM needs labels of at least two classes")
        targets = np.where(index[:, None] == np.arange(len(counts)), 1.0, -1.0)
        fair = len(index) / (len(counts) * counts[index])
        weights = fair if self.balanced else np.ones(len(index))
        distances = squared_distances(self._features, self._features)
        apart = distances[distances > 1e-12]
        typical = float(np.median(apart)) if apart.size else 1.0

        best = None
        for sigma2 in [self.sigma2] if self.sigma2 else [typical * width for width in WIDTHS]:
            kernel = np.exp(-distances / sigma2)
            for gamma in [self.gamma] if self.gamma else GAMMAS:
                solution, held_out = _solve(kernel, targets, gamma * weights)
                errors = round(float(fair @ (held_out.argmax(axis=1) != index)), 6)
                loss = errors, float(fair @ ((held_out - targets) ** 2).sum(axis=1))
                if best is None or loss < best:
                    best, self._solution = loss, solution
                    self.gamma_, self.sigma2_ = gamma, sigma2
                    self.held_out_ = self.classes_[held_out.argmax(axis=1)]
        return self

    def class_scores(self, features: ArrayLike) -> Floats:
        """Return (N, classes): near 1 for a class's own features and near -1 for the others'."""
        distances = squared_distances(np.asarray(features, float), self._features)
        scores: Floats = np.exp(-distances / self.sigma2_) @ self._solution[1:] + self._solution[0]
        return scores

    def decision_function(self, features: ArrayLike) -> Floats:
        """Return `class_scores`, or with two classes only those of `classes_[1]`."""
        scores = self.class_scores(features)
        return scores[:, 1] if len(self.classes_) == 2 else scores

    def predict(self, features: ArrayLike) -> NDArray[Any]:
        """Return the class of each row."""
        classes: NDArray[Any] = self.classes_[self.class_scores(features).argmax(axis=1)]
        return classes

    def dump(self) -> dict[str, Any]:
        """Return the fitted classifier as JSON data."""
        return {
            "features": self._features.tolist(),
            "labels": self.labels_.tolist(),
            "gamma": self.gamma_,
            "sigma2": self.sigma2_,
            "balanced": self.balanced,
        }

    @classmethod
    def load(cls, saved: Mapping[str, Any]) -> Self:
        """Undo `dump`."""
        classifier = cls(saved["gamma"], saved["sigma2"], balanced=saved["balanced"])
        return classifier.fit(saved["features"], saved["labels"])


def _solve(kernel: Floats, targets: Floats, gammas: Floats) -> tuple[Floats, Floats]:
    """Return [b, α] (N + 1, C) and the leave-one-out outputs yᵢ - αᵢ / (A⁻¹)ᵢᵢ (N, C)."""
    system = np.ones((len(kernel) + 1,) * 2)
    system[0, 0] = 0
    # The least ridge keeps equal rows solvable under any γ that is set by hand.
    system[1:, 1:] = kernel + np.diag(np.clip(1 / gammas, 1e-10, 1e10))
    inverse = np.linalg.inv(system)
    solution = inverse[:, 1:] @ targets
    return solution, targets - solution[1:] / np.diag(inverse)[1:, None]
