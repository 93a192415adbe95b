"""The default detector: CPN parameters, rates, residuals, levels and live evidence together."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...data.packing import dumped, loaded
from ...labels import NORMAL
from ...methods.classifiers.one_class import BUILT_IN, Novelty, check_classifier
from ...results import Assessment, Reason, Review
from ...zone import Zone
from ..balance.rates import Rates
from ..base import Window
from ..common import LEARNING, BaseDetector
from ..parameters import Identified
from ..reviews import cross_validated, dropped_notes, label_note, learning_note, suggested
from ..signals import has_data
from .blocks import to_blocks
from .learned import Learned
from .normality import Search
from .residuals import Regressors
from .sample import Sample
from .verdicts import Judge, with_incident

FOLDS = 6


class AutoDetector(BaseDetector):
    """Measures how far a window lies from the normal ones, and lets labels move the limit."""

    def __init__(self, zone: Zone) -> None:
        check_classifier(zone.settings.classifier)
        super().__init__(zone)
        self._learned: Learned | None = None
        self._novelty: Novelty | None = None
        self._clean = 0  # windows to learn from
        self._rates = Rates(zone)

    def fit(self, windows: Sequence[Window]) -> None:
        """Find the normal windows, pool them, and learn the labelled ones."""
        self._adopt(None)
        self._clean = 0
        if not windows:
            self._rates.fit([])
            return
        self._identifier.adapt(windows)
        sample = self._sample(windows)
        search = Search(sample, windows)
        self._clean = int((search.candidates | search.labelled_normal).sum())
        if (found := search.run()) is None:
            self._identifier.forget()
            self._rates.fit([])
            return
        normal = [windows[i] for i in np.flatnonzero(found.normal)]
        self._identifier.pool(normal)
        self._rates.fit(normal)
        sample.add(self._identifier.identify(windows, remember=True))
        found = search.seen_from(found.normal)
        self._adopt(Learned.of(self._zone.settings, search, found, windows))

    def review(self, windows: Sequence[Window]) -> Review:
        """Judge the labelled windows without their labels, and suggest windows to label."""
        settings, dropped = self._zone.settings, dropped_notes(self._zone, self._identifier.dropped)
        if self._learned is None or not windows:
            note = learning_note(settings, self._clean)
            return Review(mode="learning", notes=(note,), dropped=dropped)
        svm, labels = self._learned.recogniser.svm, {w.label for w in windows if w.label}
        notes: tuple[Reason, ...] = ()
        if svm is None and labels - {NORMAL}:
            notes = (Reason("faults_look_normal"),)
        elif svm is None or settings.classifier != BUILT_IN:
            notes = (label_note(windows, settings.classifier),)
        elif NORMAL not in labels:
            notes = (Reason("unlabelled_as_normal"),)
        judge = self._judge(self._learned, windows, self._identifier.identify(windows))
        measured = np.array([has_data(self._zone, window) for window in windows])
        return Review(
            mode="supervised" if svm else "one_class",
            notes=notes,
            dropped=dropped,
            confusion=cross_validated(windows, FOLDS, lambda w: not w.is_faulty, self._trial),
            gamma=svm.gamma_ if svm else None,
            sigma2=svm.sigma2_ if svm else None,
            suggested=suggested(windows, judge.signatures, measured),
        )

    def _assess(
        self, windows: Sequence[Window], blanks: list[Assessment], models: Identified
    ) -> list[Assessment]:
        """A window with a live incident is anomalous, unless labels show otherwise."""
        judge = self._learned and self._judge(self._learned, windows, models)
        judged, findings = [], self._rates.find(windows)
        for row, (window, blank) in enumerate(zip(windows, blanks, strict=True)):
            if judge and blank.reason == LEARNING:
                judged.append(judge.judge(row, blank, window.incident, findings[row]))
            else:
                judged.append(with_incident(blank, window.incident) if window.incident else blank)
        return judged

    def _dump(self) -> dict[str, Any]:
        return {
            "clean": self._clean,
            "learned": self._learned and dumped(self._learned),
            "rates": self._rates.dump(),
        }

    def _load(self, saved: Mapping[str, Any]) -> None:
        self._clean = saved["clean"]
        self._rates.load(saved.get("rates"))
        self._adopt(saved["learned"] and loaded(Learned, saved["learned"]))

    def _adopt(self, learned: Learned | None) -> None:
        settings = self._zone.settings
        self._learned, self._novelty = learned, None
        if learned and settings.classifier != BUILT_IN:
            self._novelty = Novelty(settings, learned.recogniser.normal)

    def _sample(self, windows: Sequence[Window], terms: Regressors | None = None) -> Sample:
        blocks = to_blocks(self._zone, self._identifier.ranges, windows)
        terms = terms or Regressors.choose(blocks, len(self._zone.states))
        return Sample(self._zone, terms, blocks, windows)

    def _judge(self, learned: Learned, windows: Sequence[Window], models: Identified) -> Judge:
        sample = self._sample(windows, learned.reference.terms)
        sample.add(models)
        return Judge(self._identifier.ranges, learned, self._novelty, sample)

    def _trial(self, windows: Sequence[Window]) -> AutoDetector:
        trial = AutoDetector(self._zone)
        trial._identifier = self._identifier.copy()
        trial.fit(windows)
        return trial
