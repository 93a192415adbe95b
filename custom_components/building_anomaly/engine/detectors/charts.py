"""What the control-chart detectors share: limits from held-out windows, verdicts and saving."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from ..arrays import Floats
from ..data.frame import PER_HOUR, Frame
from ..labels import NORMAL
from ..methods.classifiers.evaluation import confusion
from ..methods.multivariate.limits import TINY, peak_limit
from ..methods.multivariate.sizes import NOISE, noticeable
from ..results import Assessment, Reason, Review, Verdict
from ..zone import Role, Zone
from .base import Window
from .common import (
    CLEAN,
    FORMAT,
    blank,
    check_format,
    has_data,
    learning_note,
    shares,
    suggested,
    windows_needed,
)
from .evidence.blocks import ENOUGH, modelled, readings
from .evidence.parameters import Identifier

FOLDS = 3
MIN_SPREAD = 1.5  # the least ratio of a limit to the typical peak
GIVEN = (Role.OUTDOOR, Role.SETPOINT)  # what is new in these is no fault
GUESSED = 0.1  # the share of an anomaly that may rest on signals that were only estimated
Model = TypeVar("Model")


class Peak(NamedTuple):
    """The highest point of one chart in one window."""

    height: float  # as a multiple of the chart's own limit; NaN if there were too many gaps
    parts: Floats  # (signals,): the contributions there


class ChartDetector(ABC, Generic[Model]):
    """Judges a window by its charts' peaks, against those of windows that a model had not seen.

    A chart's own limit holds for one sample, and a window has many that are far from independent.
    """

    reasons: tuple[str, ...]  # the sentence for each chart

    def __init__(self, zone: Zone) -> None:
        self._zone = zone
        self._signals = [zone.signals[i] for i in modelled(zone)]  # the states come first
        self._identifier = Identifier(zone)
        self._model: Model | None = None
        self._limits: list[list[float] | None] = []  # each chart's typical peak and limit
        self._held_out: dict[float, float] = {}  # the fitted windows' scores, by start
        self._count = 0

    @abstractmethod
    def _learn(self, frames: Sequence[Frame], least: Floats) -> Model | None:
        """Fit frames of the modelled signals, each of which has a σ of at least `least`."""

    @abstractmethod
    def _peaks(self, model: Model, frame: Frame, *, explained: bool) -> list[Peak]:
        """Return each chart's peak, with contributions if it is to be `explained`."""

    @abstractmethod
    def _dump_model(self, model: Model) -> Any:
        """Return a model as JSON data."""

    @abstractmethod
    def _load_model(self, saved: Any) -> Model:
        """Undo `_dump_model`."""

    def fit(self, windows: Sequence[Window]) -> None:
        """Learn from the parts of `windows` that nothing speaks against."""
        self._model, self._limits, self._held_out, self._count = None, [], {}, 0
        if not windows:
            return
        self._identifier.adapt(windows)
        normal = [w for w in windows if w.label in (None, NORMAL) and w.usable.mean() >= CLEAN]
        normal = [window for window in normal if has_data(self._zone, window)]
        fine = [window for window in normal if not _is_coarse(window)]
        self._count = len(fine)
        if len(fine) < windows_needed(self._zone.settings):
            return
        frames = [self._frame(window, masked=True) for window in fine]
        columns = zip(np.vstack([f.values for f in frames]).T, self._signals, strict=True)
        least = NOISE * np.array([noticeable(values, s.is_temperature) for values, s in columns])
        heights = np.full((len(frames), len(self.reasons)), np.nan)
        # Stretches are held out whole: like a new day, they then have no neighbour in the model.
        fold = np.arange(len(frames)) * FOLDS // len(frames)
        for number in range(FOLDS):
            if model := self._learn([frames[i] for i in np.flatnonzero(fold != number)], least):
                for i in np.flatnonzero(fold == number):
                    heights[i] = [p.height for p in self._peaks(model, frames[i], explained=False)]
        self._limits = [self._limit(chart) for chart in heights.T]
        if any(self._limits):
            self._model = self._learn(frames, least)
            scores = np.fmax.reduce([self._scores(row) for row in heights], axis=1).tolist()
            self._held_out = {f.start: s for f, s in zip(frames, scores, strict=True) if s >= 0}

    def assess(self, windows: Sequence[Window]) -> list[Assessment]:
        """Judge each window. One that was fitted keeps the score that it had when held out."""
        if not windows:
            return []
        models = self._identifier.identify(windows)
        return [self._judge(w, blank(self._zone, w, models, row)) for row, w in enumerate(windows)]

    def review(self, windows: Sequence[Window]) -> Review:
        """Return the result on the labelled windows, and windows that are worth a label."""
        if self._model is None or not windows:
            return Review(mode="learning", notes=(learning_note(self._zone.settings, self._count),))
        judged = self.assess(windows)
        decided = np.array([a.score is not None for a in judged])
        features = np.array(
            [
                [(a.score or 0) * a.contributions.get(s.name, 0) for s in self._signals]
                for a in judged
            ]
        )
        known = [
            (w, a) for w, a in zip(windows, judged, strict=True) if w.label and a.score is not None
        ]
        truth, found = [w.label != NORMAL for w, _ in known], [a.alarm for _, a in known]
        return Review(
            mode="one_class",
            notes=(Reason("labels_only_select"),),
            confusion=confusion(truth, found) if known else None,
            suggested=suggested(windows, features, decided),
        )

    def dump(self) -> dict[str, Any]:
        """Return what was learned as JSON data."""
        return {
            "format": FORMAT,
            "identifier": self._identifier.dump(),
            "model": self._model and self._dump_model(self._model),
            "limits": self._limits,
            "held_out": [*map(list, self._held_out.items())],
            "count": self._count,
        }

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        check_format(saved)
        self._identifier.load(saved["identifier"])
        self._model = saved["model"] and self._load_model(saved["model"])
        self._limits, self._count = saved["limits"], saved["count"]
        self._held_out = dict(saved["held_out"])

    def _frame(self, window: Window, *, masked: bool = False) -> Frame:
        values = readings(self._zone, window.frame.values)
        if masked:
            values[~window.usable | window.frame.coarse] = np.nan
        return replace(window.frame, values=values)

    def _limit(self, heights: Floats) -> list[float] | None:
        """Set the limit by each day's highest window, since some hours are always livelier."""
        settings, heights = self._zone.settings, heights[~np.isnan(heights)]
        if len(heights) < windows_needed(settings):
            return None
        daily = np.maximum.reduceat(
            heights, np.arange(0, len(heights), 24 // settings.window_hours)
        )
        rate = min(1 / settings.false_alarm_days / len(self.reasons), 0.25)
        typical = max(float(np.median(heights)), TINY)
        return [typical, max(peak_limit(daily, rate), MIN_SPREAD * typical, 1.0)]

    def _scores(self, heights: Floats) -> Floats:
        """Return each chart's peak on a logarithmic scale from typical, 0, to its limit, 1."""
        typical, limit = np.log([pair or (np.nan, np.nan) for pair in self._limits]).T
        scores: Floats = (np.log(np.maximum(heights, TINY)) - typical) / (limit - typical)
        return scores.clip(0)

    def _judge(self, window: Window, undecided: Assessment) -> Assessment:
        if self._model is None or not has_data(self._zone, window):
            return undecided
        if _is_coarse(window):
            return replace(undecided, reason=Reason("only_hourly"))
        peaks = self._peaks(self._model, self._frame(window), explained=True)
        scores = self._scores(np.array([peak.height for peak in peaks]))
        if np.isnan(scores).all():
            return replace(undecided, reason=Reason("too_little_data"))
        chart = int(np.nanargmax(scores))
        score = float(scores[chart])
        if window.usable.all():
            score = self._held_out.get(window.frame.start, score)
        parts = shares([signal.name for signal in self._signals], peaks[chart].parts)
        judged = replace(undecided, score=score, contributions=parts)
        if score <= 1:
            return replace(judged, verdict=Verdict.NORMAL, reason=Reason("within_limits"))
        absent = np.isnan(self._frame(window).values).mean(axis=0) > ENOUGH
        if np.dot(list(parts.values()), absent) > GUESSED:
            return replace(undecided, reason=Reason("too_little_data"))
        signal = max(parts, key=lambda name: parts[name])
        if self._zone.signals[self._zone.names.index(signal)].role in GIVEN:
            reason = Reason("unfamiliar_input", {"signal": signal})
            return replace(undecided, reason=reason, contributions=parts)
        reason = Reason(self.reasons[chart], {"signal": signal, "share": parts[signal]})
        return replace(judged, verdict=Verdict.ANOMALOUS, reason=reason, signal=signal, alarm=True)


def joined(frames: Sequence[Frame]) -> Floats:
    """Return the rows of frames in time order, with an hour's gap where they do not touch."""
    parts = [frames[0].values]
    for before, frame in pairwise(frames):
        gap = np.full((PER_HOUR * (before.end != frame.start), frame.values.shape[1]), np.nan)
        parts += [gap, frame.values]
    return np.vstack(parts)


def _is_coarse(window: Window) -> bool:
    return bool(window.frame.coarse.mean() > ENOUGH)
