"""The parts of a review: notes, the result on the labels, and windows worth a label."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Span
from ..labels import NORMAL
from ..methods.classifiers.evaluation import confusion, suggest
from ..methods.classifiers.one_class import BUILT_IN
from ..results import Assessment, Confusion, Reason, Review, Verdict
from ..zone import Settings, Zone
from .base import Detector, Window
from .common import windows_needed
from .signals import modelled_names


def learning_note(settings: Settings, count: int) -> Reason:
    """Say how many windows are still missing."""
    return Reason("too_few_windows", {"count": count, "needed": windows_needed(settings)})


def label_note(windows: Sequence[Window], classifier: str = BUILT_IN) -> Reason:
    """Say why detection is one-class."""
    kinds = {window.label == NORMAL for window in windows if window.label}
    if classifier != BUILT_IN:
        return Reason("one_class_chosen")
    if len(kinds) == 1:
        return Reason("only_normal_labels" if True in kinds else "only_fault_labels")
    return Reason("too_few_labels" if kinds else "no_labels")


def dropped_notes(zone: Zone, dropped: Mapping[int, str]) -> dict[str, Reason]:
    """Say why inputs were left out, from a word for each position among the modelled signals."""
    names = modelled_names(zone)
    return {names[i]: Reason(f"dropped_{why}", {"signal": names[i]}) for i, why in dropped.items()}


def suggested(windows: Sequence[Window], features: Floats, judged: Bools) -> tuple[Span, ...]:
    """Return the spans that are worth a label, among the `judged` windows."""
    rows = np.flatnonzero(judged)
    labelled = np.array([windows[row].label is not None for row in rows], bool)
    frames = [windows[rows[i]].frame for i in suggest(features[rows], labelled)]
    return tuple((frame.start, frame.end) for frame in frames)


def suggested_by_scores(
    zone: Zone, windows: Sequence[Window], judged: Sequence[Assessment]
) -> tuple[Span, ...]:
    """Return the spans that are worth a label, going by each signal's part of their scores."""
    names = modelled_names(zone)
    parts = [[(a.score or 0) * a.contributions.get(name, 0) for name in names] for a in judged]
    return suggested(windows, np.array(parts), np.array([a.score is not None for a in judged]))


def unsupervised(zone: Zone, windows: Sequence[Window], judged: Sequence[Assessment]) -> Review:
    """Return the review of a method that learns nothing from the faults that are labelled."""
    pairs = zip(windows, judged, strict=True)
    known = [(w.is_faulty, a.alarm) for w, a in pairs if w.label and a.score is not None]
    return Review(
        mode="one_class",
        notes=(Reason("labels_only_select"),),
        confusion=confusion(*np.transpose(known)) if known else None,
        suggested=suggested_by_scores(zone, windows, judged),
    )


def cross_validated(
    windows: Sequence[Window],
    folds: int,
    stratum: Callable[[Window], Any],
    trial: Callable[[list[Window]], Detector],
) -> Confusion | None:
    """Judge each labelled window by a `trial` of the other windows. Undecided counts as normal.

    Windows of one `stratum` are dealt out to the folds in turn.
    """
    labelled = [i for i, window in enumerate(windows) if window.label]
    labelled.sort(key=lambda i: stratum(windows[i]))
    truth, found = [], []
    for fold in range(min(folds, len(labelled))):
        hidden = labelled[fold::folds]
        detector = trial([window for i, window in enumerate(windows) if i not in hidden])
        judged = detector.assess([replace(windows[i], label=None) for i in hidden])
        truth += [windows[i].is_faulty for i in hidden]
        found += [assessment.verdict is Verdict.ANOMALOUS for assessment in judged]
    return confusion(truth, found) if labelled else None
