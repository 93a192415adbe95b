"""What detectors share in learning, explaining and reviewing."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError
from ..labels import NORMAL
from ..methods.classifiers.evaluation import suggest
from ..methods.classifiers.one_class import BUILT_IN
from ..results import Assessment, Reason, Verdict
from ..zone import Settings, Zone
from .base import Window
from .evidence.blocks import ENOUGH, modelled, readings
from .evidence.parameters import Identified

FORMAT = 1
LEARNING_HOURS = 120
CLEAN = 0.75  # the usable share from which a window may be taken as normal
LEARNING = Reason("still_learning")
NO_DATA = Reason("too_little_data")


def check_format(saved: Mapping[str, Any]) -> None:
    """Refuse a saved detector that this release cannot read."""
    if saved.get("format") != FORMAT:
        raise InputError(f"the saved detector has format {saved.get('format')!r}, not {FORMAT}")


def windows_needed(settings: Settings) -> int:
    """Return how many normal windows it takes to judge without labels."""
    return LEARNING_HOURS // settings.window_hours


def learning_note(settings: Settings, count: int) -> Reason:
    """Say how many windows are still missing."""
    return Reason("too_few_windows", {"count": count, "needed": windows_needed(settings)})


def label_note(settings: Settings, windows: Sequence[Window]) -> Reason:
    """Say why detection is one-class."""
    kinds = {window.label == NORMAL for window in windows if window.label}
    if settings.classifier != BUILT_IN:
        return Reason("one_class_chosen")
    if len(kinds) == 1:
        return Reason("only_normal_labels" if True in kinds else "only_fault_labels")
    return Reason("too_few_labels" if kinds else "no_labels")


def shares(names: Sequence[str], amounts: Floats) -> dict[str, float]:
    """Return each signal's share of the amounts; equal shares where all are 0."""
    amounts = np.nan_to_num(amounts) + 1e-12
    return dict(zip(names, (amounts / amounts.sum()).tolist(), strict=True))


def has_data(zone: Zone, window: Window) -> bool:
    """Tell whether any state has enough readings outside excluded times."""
    known = ~np.isnan(readings(zone, window.frame.values)[:, : len(zone.states)])
    return bool(known.mean(axis=0).max() >= ENOUGH)


def blank(zone: Zone, window: Window, models: Identified, row: int) -> Assessment:
    """Return a window's CPN model without a verdict. Contributions are the parameters' sizes."""
    names = [zone.names[i] for i in modelled(zone)]
    frame, gains = window.frame, models.gains[row]

    def by_name(values: Floats) -> dict[str, float]:
        return {names[i]: float(values[i]) for i in np.flatnonzero(np.isfinite(values))}

    states = np.flatnonzero(np.isfinite(gains))
    reason = LEARNING
    if not has_data(zone, window):
        measured = (~np.isnan(frame.values[:, zone.states])).mean(axis=0).max() >= ENOUGH
        reason = Reason("mostly_excluded") if measured else NO_DATA
    sizes = np.nansum(np.abs(models.parameters[row]), axis=0)
    return Assessment(
        start=frame.start,
        end=frame.end,
        verdict=Verdict.UNDECIDED,
        reason=reason,
        parameters={names[i]: by_name(models.parameters[row, i]) for i in states},
        weights=by_name(gains),
        contributions=shares(names, sizes) if states.size else {},
    )


def suggested(
    windows: Sequence[Window], features: Floats, judged: Bools
) -> tuple[tuple[float, float], ...]:
    """Return the spans that are worth a label, among the `judged` windows."""
    rows = np.flatnonzero(judged)
    labelled = np.array([windows[row].label is not None for row in rows], bool)
    frames = [windows[rows[i]].frame for i in suggest(features[rows], labelled)]
    return tuple((frame.start, frame.end) for frame in frames)
