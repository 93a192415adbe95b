"""The method of Schnelle 2026 as published: classify the CPN parameters of the first state."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Floats
from ..data.frame import Frame
from ..data.gaps import known_median
from ..labels import ANOMALOUS, NORMAL
from ..methods.classifiers.evaluation import confusion
from ..methods.classifiers.lssvm import LSSVM
from ..methods.classifiers.one_class import BUILT_IN, NEIGHBOURS, Novelty, check_classifier
from ..results import Assessment, Reason, Review, Verdict
from ..zone import Zone
from .balance.rates import Rates
from .balance.residuals import Residuals
from .base import Window
from .common import LEARNING, ONLY_HOURLY, BaseDetector, shares, windows_needed
from .parameters import Identified, influence
from .reviews import dropped_notes, label_note, learning_note, suggested
from .samples import Samples
from .signals import has_data

GATE = (0.7, 1.6)  # the band of 6-1-1, as multiples of the usual λ
MIN_LABELS = 4


class CpnDetector(BaseDetector):
    """Sequential or moving-horizon residuals (5-1-1), evaluated by an LS-SVM (5-2)."""

    def __init__(self, zone: Zone) -> None:
        check_classifier(zone.settings.classifier)
        super().__init__(zone)
        self._normal: Floats = np.empty((0, len(self._names)))
        self._usual: list[float] = []  # the parameters of a typical normal window
        self._gain = 1.0
        self._clean = 0  # windows to learn from, before the gate
        self._coarse = False  # whether all there was to learn from were hourly means
        self._svm: LSSVM | None = None
        self._novelty: Novelty | None = None
        self._rates, self._residuals = Rates(zone), Residuals(zone)

    @property
    def knows_faults(self) -> bool:
        """Whether the LS-SVM judges the windows."""
        return self._svm is not None

    def fit(self, windows: Sequence[Window]) -> None:
        """Learn from the labelled windows, or from the recent ones where labels are too few."""
        self._svm = self._novelty = None
        self._normal, self._clean = self._normal[:0], 0
        self._pool([w for w in windows if w.is_clean and not (w.is_faulty or w.is_coarse)])
        if not windows:
            return
        settings = self._zone.settings
        self._identifier.adapt(windows)
        models = self._identifier.identify(windows, remember=True)
        labels = np.array([window.label or "" for window in windows])
        clean = np.array([window.is_clean for window in windows])
        normal = (labels == NORMAL) | ((labels == "") & clean)

        fitted = np.array([has_data(self._zone, window) for window in windows])
        fitted &= ~np.isnan(models.gains[:, 0])
        coarse = np.array([window.is_coarse for window in windows])
        self._coarse = bool(
            (fitted & ~coarse).sum() < min(windows_needed(settings), (fitted & coarse).sum())
        )
        fitted &= coarse == self._coarse
        self._clean = int((normal & fitted).sum())
        if not self._clean:
            return
        self._gain = float(np.median(np.abs(models.gains[normal & fitted, 0])))
        fitted &= self._excitation(models) == 0
        if not (normal & fitted).any():
            return
        self._usual = known_median(models.parameters[normal & fitted, 0], empty=0.0).tolist()
        features = self._features(models)
        self._normal = features[normal & fitted]

        known = labels[fitted & (labels != "")]
        both = 0 < (known == NORMAL).sum() < len(known)
        if both and len(known) >= MIN_LABELS and settings.classifier == BUILT_IN:
            self._svm = LSSVM(settings.gamma, settings.sigma2)
            self._svm.fit(features[fitted & (labels != "")], known)
        else:
            self._learn_one_class()

    def scan(self, frame: Frame, first: int) -> Samples | None:
        """Score each row by what a model of the normal windows together failed to predict."""
        return self._residuals.scan(frame, first)

    def review(self, windows: Sequence[Window]) -> Review:
        """Return the leave-one-out result on the labels, and windows that are worth a label."""
        settings, dropped = self._zone.settings, dropped_notes(self._zone, self._identifier.dropped)
        if not windows or not (self._svm or self._novelty):
            note = learning_note(settings, self._clean)
            return Review(mode="learning", notes=(note,), dropped=dropped)
        decided = np.array([a.verdict is not Verdict.UNDECIDED for a in self.assess(windows)])
        worth = suggested(windows, self._features(self._identifier.identify(windows)), decided)
        if (svm := self._svm) is None:
            note = label_note(windows, settings.classifier)
            return Review(mode="one_class", notes=(note,), dropped=dropped, suggested=worth)
        return Review(
            mode="supervised",
            dropped=dropped,
            confusion=confusion(svm.labels_ != NORMAL, svm.held_out_ != NORMAL),
            gamma=svm.gamma_,
            sigma2=svm.sigma2_,
            suggested=worth,
        )

    def _assess(
        self, windows: Sequence[Window], blanks: list[Assessment], models: Identified
    ) -> list[Assessment]:
        """A window is judged by its parameters, if it was excited enough to determine them."""
        found = zip(windows, blanks, self._rates.find(windows), strict=True)
        return [
            self._judge(
                w, replace(blank, rates=f.rates), Identified(*(p[row, None] for p in models))
            )
            for row, (w, blank, f) in enumerate(found)
        ]

    def _dump(self) -> dict[str, Any]:
        return {
            "normal": self._normal.tolist(),
            "usual": self._usual,
            "gain": self._gain,
            "clean": self._clean,
            "coarse": self._coarse,
            "svm": self._svm and self._svm.dump(),
            "rates": self._rates.dump(),
            "residuals": self._residuals.dump(),
        }

    def _load(self, saved: Mapping[str, Any]) -> None:
        self._normal = np.array(saved["normal"], float).reshape(-1, len(self._names))
        self._usual, self._gain, self._coarse = saved["usual"], saved["gain"], saved["coarse"]
        self._clean = saved["clean"]
        self._rates.load(saved.get("rates"))
        self._residuals.load(saved.get("residuals"))
        self._svm, self._novelty = saved["svm"] and LSSVM.load(saved["svm"]), None
        if self._svm is None:
            self._learn_one_class()

    def _pool(self, normal: list[Window]) -> None:
        settings = self._zone.settings
        normal = normal if len(normal) >= windows_needed(settings) else []
        self._rates.fit(normal)
        self._residuals.fit([] if settings.is_live else normal)

    def _learn_one_class(self) -> None:
        if self._clean >= windows_needed(self._zone.settings) and len(self._normal) > NEIGHBOURS:
            self._novelty = Novelty(self._zone.settings, self._normal)

    def _excitation(self, models: Identified) -> Floats:
        """Return -1 for a window that is too still, 1 for one that is too wild, and else 0."""
        gains = np.abs(models.gains[:, 0])
        still = (gains <= GATE[0] * self._gain) | np.isinf(models.uncertainty[:, 0, 0])
        return np.where(still, -1.0, gains >= GATE[1] * self._gain)

    def _features(self, models: Identified) -> Floats:
        first = models.parameters[:, 0]
        return np.where(np.isnan(first), self._usual, first)

    def _withheld(self, window: Window, model: Identified) -> Reason | None:
        if np.isnan(model.gains[0, 0]):
            return Reason("signal_missing", {"signal": self._names[0]})
        if not (self._svm or self._novelty) or (self._coarse and not window.is_coarse):
            return LEARNING
        if window.is_coarse and not self._coarse:
            return ONLY_HOURLY
        if side := self._excitation(model)[0]:
            return Reason("too_wild" if side > 0 else "too_still", {"signal": self._names[0]})
        return None

    def _judge(self, window: Window, blank: Assessment, model: Identified) -> Assessment:
        if blank.reason != LEARNING:
            return blank
        if reason := self._withheld(window, model):
            return replace(blank, reason=reason)
        features = self._features(model)
        moves = (features[0] - self._usual) ** 2
        score, name = self._classify(features)
        found = replace(blank, score=score, contributions=shares(self._names, moves))
        if score <= 1:
            return replace(found, verdict=Verdict.NORMAL, reason=Reason("usual"))
        cause = int(moves.argmax())
        source = self._names[cause]
        return replace(
            found,
            verdict=Verdict.ANOMALOUS,
            reason=influence(self._names[0], source, features[0, cause], self._usual[cause]),
            signal=source,
            fault=None if name == ANOMALOUS else name,
            alarm=True,
        )

    def _classify(self, features: Floats) -> tuple[float, str]:
        """Return one window's score, and the fault that it is most like."""
        if self._novelty:
            return float(self._novelty.score(features)[0]), ANOMALOUS
        assert self._svm
        scores, faults = self._svm.class_scores(features)[0], self._svm.classes_ != NORMAL
        score = max(1 - float(scores[~faults][0]), 0.0)
        return score, str(self._svm.classes_[faults][scores[faults].argmax()])
