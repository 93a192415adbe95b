"""The default detector: CPN parameters, residuals, levels and live evidence in one verdict."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..labels import NORMAL
from ..methods.classifiers.evaluation import confusion
from ..methods.classifiers.one_class import BUILT_IN, Novelty, check_classifier
from ..results import Assessment, Confusion, Reason, Review, Verdict
from ..zone import Zone
from .base import Window
from .common import (
    FORMAT,
    LEARNING,
    NO_DATA,
    blank,
    check_format,
    label_note,
    learning_note,
    suggested,
)
from .evidence.blocks import to_blocks
from .evidence.learned import Learned
from .evidence.normality import Search
from .evidence.parameters import Identifier
from .evidence.residuals import Terms
from .evidence.sample import Sample
from .evidence.verdicts import Judge, with_incident

FOLDS = 6


class AutoDetector:
    """Measures how far a window lies from the normal ones, and lets labels move the limit."""

    def __init__(self, zone: Zone) -> None:
        check_classifier(zone.settings.classifier)
        self._zone = zone
        self._identifier = Identifier(zone)
        self._learned: Learned | None = None
        self._novelty: Novelty | None = None
        self._clean = 0  # windows to learn from

    def fit(self, windows: Sequence[Window]) -> None:
        """Find the normal windows, pool them, and learn the labelled ones."""
        self._adopt(None)
        self._clean = 0
        if not windows:
            return
        self._identifier.adapt(windows)
        sample = self._sample(windows)
        search = Search(self._zone, sample, windows)
        self._clean = int((search.candidates | search.labelled_normal).sum())
        if (found := search.run()) is None:
            self._identifier.forget()
            return
        self._identifier.pool([windows[i] for i in np.flatnonzero(found.normal)])
        sample.add(self._identifier.identify(windows, remember=True))
        found = search.seen_from(found.normal)
        self._adopt(Learned.of(self._zone.settings, search, found, windows))

    def assess(self, windows: Sequence[Window]) -> list[Assessment]:
        """Judge each window. One with a live incident is anomalous unless labels show otherwise."""
        return self._assess(windows)[0] if windows else []

    def review(self, windows: Sequence[Window]) -> Review:
        """Judge the labelled windows without their labels, and suggest windows to label."""
        settings, dropped = self._zone.settings, self._identifier.dropped
        judged, judge = self._assess(windows) if windows else ([], None)
        if self._learned is None or judge is None:
            note = learning_note(settings, self._clean)
            return Review(mode="learning", notes=(note,), dropped=dropped)
        svm, labels = self._learned.recogniser.svm, {w.label for w in windows if w.label}
        notes: tuple[Reason, ...] = ()
        if svm is None and labels - {NORMAL}:
            notes = (Reason("faults_look_normal"),)
        elif svm is None or settings.classifier != BUILT_IN:
            notes = (label_note(settings, windows),)
        elif NORMAL not in labels:
            notes = (Reason("unlabelled_as_normal"),)
        has_data = np.array([a.reason != NO_DATA for a in judged])
        return Review(
            mode="supervised" if svm else "one_class",
            notes=notes,
            dropped=dropped,
            confusion=self._cross_validate(windows),
            gamma=svm.gamma_ if svm else None,
            sigma2=svm.sigma2_ if svm else None,
            suggested=suggested(windows, judge.signatures, has_data),
        )

    def dump(self) -> dict[str, Any]:
        """Return what was learned as JSON data."""
        return {
            "format": FORMAT,
            "identifier": self._identifier.dump(),
            "clean": self._clean,
            "learned": self._learned and self._learned.dump(),
        }

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        check_format(saved)
        self._identifier.load(saved["identifier"])
        self._clean = saved["clean"]
        self._adopt(saved["learned"] and Learned.load(saved["learned"]))

    def _adopt(self, learned: Learned | None) -> None:
        settings = self._zone.settings
        self._learned, self._novelty = learned, None
        if learned and settings.classifier != BUILT_IN:
            self._novelty = Novelty(settings, learned.recogniser.normal)

    def _sample(self, windows: Sequence[Window], terms: Terms | None = None) -> Sample:
        blocks = to_blocks(self._zone, self._identifier.ranges, windows)
        terms = terms or Terms.choose(blocks, len(self._zone.states))
        return Sample(self._zone, terms, blocks, windows)

    def _assess(self, windows: Sequence[Window]) -> tuple[list[Assessment], Judge | None]:
        zone, learned, judge = self._zone, self._learned, None
        models = self._identifier.identify(windows)
        if learned:
            sample = self._sample(windows, learned.reference.terms)
            sample.add(models)
            judge = Judge(zone, self._identifier.ranges, learned, self._novelty, sample)
        assessments = []
        for row, window in enumerate(windows):
            found = blank(zone, window, models, row)
            if judge and found.reason == LEARNING:
                found = judge.judge(row, found, window.incident)
            elif window.incident:
                found = with_incident(found, window.incident)
            assessments.append(found)
        return assessments, judge

    def _cross_validate(self, windows: Sequence[Window]) -> Confusion | None:
        """Judge each labelled window by a fit without it. Undecided counts as normal."""
        labelled = [i for i, window in enumerate(windows) if window.label]
        labelled.sort(key=lambda i: windows[i].label == NORMAL)
        truth, found = [], []
        for fold in range(min(FOLDS, len(labelled))):
            hidden = labelled[fold::FOLDS]
            trial = AutoDetector(self._zone)
            trial._identifier = self._identifier.copy()
            trial.fit([window for i, window in enumerate(windows) if i not in hidden])
            judged = trial.assess([replace(windows[i], label=None) for i in hidden])
            truth += [windows[i].label != NORMAL for i in hidden]
            found += [assessment.verdict is Verdict.ANOMALOUS for assessment in judged]
        return confusion(truth, found) if labelled else None
