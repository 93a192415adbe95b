"""Classifiers that learn from normal examples alone."""

from __future__ import annotations

import math
from importlib import import_module
from importlib.util import find_spec
from statistics import NormalDist
from typing import Any, Protocol, Self

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import Floats, Ints
from ...errors import InputError
from ...zone import Settings
from ..distances import squared_distances

BUILT_IN = "lssvm"
SCIKIT_LEARN: dict[str, tuple[str, str, dict[str, Any]]] = {
    "one_class_svm": ("sklearn.svm", "OneClassSVM", {"nu": 0.1}),
    "isolation_forest": ("sklearn.ensemble", "IsolationForest", {"random_state": 0}),
}
CLASSIFIERS = (BUILT_IN, *SCIKIT_LEARN)
NEIGHBOURS = 2
FLOOR = 0.02  # a distance too small to mean anything
LEAST_MARGIN = math.log(2.5)
USUAL_SPREAD = 0.25  # of a log distance, which stands in for what few examples cannot show


class OneClass(Protocol):
    """What the built-in classifier shares with scikit-learn's."""

    def fit(self, features: Floats, /) -> Self:
        """Learn from (N, D) normal features."""

    def decision_function(self, features: Floats, /) -> Floats:
        """Return a value for each row that is negative for outliers."""


def spread_of(scores: Floats) -> float:
    """Return the robust standard deviation of log distances, drawn toward the usual one."""
    measured = 1.4826 * float(np.median(np.abs(scores - np.median(scores))))
    return math.sqrt((len(scores) * measured**2 + 4 * USUAL_SPREAD**2) / (len(scores) + 4))


def margin(spread: float, count: int, rate: float) -> float:
    """Return how far above their median a share `rate` of new log distances lies.

    It is Student's prediction limit t(count - 1) √(1 + 1/count) σ, to first order in 1/count,
    which spares the default detector the memory of `scipy.special`.
    """
    z = NormalDist().inv_cdf(1 - min(rate, 0.1))
    t = z + (z**3 + z) / (4 * max(count - 1, 1))
    return max(t * math.sqrt(1 + 1 / count) * spread, LEAST_MARGIN)


def false_rate(settings: Settings) -> float:
    """Return the share of healthy windows that may be called anomalous."""
    minutes = settings.stride_minutes or settings.window_hours * 60
    return minutes / (settings.false_alarm_days * 1440)


class NearestNormal:
    """An outlier is farther from its nearest examples than those are from each other.

    `rate` is the share of false outliers that is acceptable.
    """

    def __init__(self, rate: float = 0.01) -> None:
        self.rate = rate

    def fit(self, features: ArrayLike) -> Self:
        """Learn from (N, D) normal features."""
        self._features = np.array(features, float)
        if len(self._features) <= NEIGHBOURS:
            raise InputError(f"one-class detection needs at least {NEIGHBOURS + 1} examples")
        held_out = self._log_distances(self._features, skip=1)
        self.typical_ = float(np.median(held_out))
        # Examples come in tight and loose groups, and the loose ones are normal too.
        loose = float(np.quantile(held_out, 0.9)) - self.typical_ + math.log(2)
        self.margin_ = max(margin(spread_of(held_out), len(held_out), self.rate), loose)
        return self

    def decision_function(self, features: ArrayLike) -> Floats:
        """Return 1 for a typical row, falling through 0 at the limit."""
        distances = self._log_distances(np.asarray(features, float), skip=0)
        return 1 - (distances - self.typical_) / self.margin_

    def predict(self, features: ArrayLike) -> Ints:
        """Return 1 for each inlier and -1 for each outlier."""
        return np.where(self.decision_function(features) < 0, -1, 1)

    def _log_distances(self, features: Floats, skip: int) -> Floats:
        nearest = np.sort(squared_distances(features, self._features))[:, skip : skip + NEIGHBOURS]
        distances: Floats = np.log(np.sqrt(nearest).mean(axis=1) + FLOOR)
        return distances


def check_classifier(name: str) -> None:
    """Refuse a classifier that is unknown or cannot run here. Nothing is imported."""
    if name not in CLASSIFIERS:
        raise InputError(f"unknown classifier {name!r}: choose from {', '.join(CLASSIFIERS)}")
    if name in SCIKIT_LEARN and find_spec("sklearn") is None:
        raise InputError(f"the classifier {name!r} needs scikit-learn, which is not installed")


class Novelty:
    """The one-class classifier that the settings name, with 0 as typical and 1 as the limit."""

    def __init__(self, settings: Settings, normal: ArrayLike) -> None:
        self.normal = np.array(normal, float)
        self._classifier: OneClass
        if settings.classifier == BUILT_IN:
            self._classifier = NearestNormal(false_rate(settings)).fit(self.normal)
            self._typical, self._limit = 1.0, 0.0
            return
        module, name, options = SCIKIT_LEARN[settings.classifier]
        self._classifier = getattr(import_module(module), name)(**options).fit(self.normal)
        known = self._classifier.decision_function(self.normal)
        # Their own limits cut off a share of the examples, all of which are normal here.
        self._typical = float(np.median(known))
        self._limit = min(float(known.min()), 0.0, self._typical - 0.02)

    def score(self, features: Floats) -> Floats:
        """Return each row's score."""
        below = self._typical - self._classifier.decision_function(features)
        return np.maximum(below / (self._typical - self._limit), 0.0)
