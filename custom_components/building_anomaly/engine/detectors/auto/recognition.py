"""Recognising what has been labelled before (Schnelle 2026, 7-2)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Floats
from ...labels import NORMAL
from ...methods.classifiers.lssvm import LSSVM
from ...zone import Settings

ALIKE = 0.7
MAX_NORMAL = 40
MAX_EXAMPLES = 60  # of faults, and of normal windows that looked like faults


class Resemblance(NamedTuple):
    """The label of the examples that a window is like, and how like the nearest it is."""

    label: str
    likeness: float


def likeness(signature: Floats, examples: Floats) -> Floats:
    """Return 2 a·b / (‖a‖² + ‖b‖²): 1 for equal vectors, less as direction or length differ."""
    lengths = (examples**2).sum(axis=1) + signature @ signature
    alike: Floats = 2 * examples @ signature / np.maximum(lengths, 1e-12)
    return alike


@dataclass(frozen=True)
class Recogniser:
    """A multi-class LS-SVM over signatures, which answers only near a labelled example."""

    normal: Floats  # (N, D): ordinary windows
    examples: Floats  # (E, D): labelled windows that stand out
    labels: tuple[str, ...]
    svm: LSSVM | None

    @classmethod
    def fit(
        cls, settings: Settings, normal: Floats, examples: Floats, labels: Sequence[str]
    ) -> Recogniser:
        """Learn from signatures in time order. Of too many, each label keeps its latest."""
        age = [labels[i + 1 :].count(label) for i, label in enumerate(labels)]
        kept = np.sort(np.argsort(age, kind="stable")[:MAX_EXAMPLES])
        examples, names = examples[kept], tuple(labels[i] for i in kept)
        normal = normal[np.linspace(0, len(normal) - 1, min(len(normal), MAX_NORMAL), dtype=int)]
        svm = None
        if set(names) - {NORMAL}:
            svm = LSSVM(settings.gamma, settings.sigma2, balanced=True)
            svm.fit(np.vstack([normal, examples]), [NORMAL] * len(normal) + [*names])
        return cls(normal, examples, names, svm)

    def match(self, signature: Floats) -> Resemblance | None:
        """Return what a window is like, if anything."""
        if not self.labels:
            return None
        alike, labels = likeness(signature, self.examples), np.array(self.labels)
        label = str(labels[alike.argmax()])
        if label != NORMAL and self.svm:
            label = str(self.svm.predict(signature[None])[0])
        best = float(alike[labels == label].max(initial=0))
        return Resemblance(label, best) if best >= ALIKE else None

    def dump(self) -> dict[str, Any]:
        """Return the recogniser as JSON data."""
        return {
            "normal": self.normal.tolist(),
            "examples": self.examples.tolist(),
            "labels": list(self.labels),
            "tuning": self.svm and {"gamma": self.svm.gamma_, "sigma2": self.svm.sigma2_},
        }

    @classmethod
    def load(cls, saved: Mapping[str, Any]) -> Recogniser:
        """Undo `dump`."""
        normal = np.array(saved["normal"], float)
        examples = np.array(saved["examples"], float).reshape(-1, normal.shape[1])
        return cls.fit(Settings(**saved["tuning"] or {}), normal, examples, saved["labels"])
