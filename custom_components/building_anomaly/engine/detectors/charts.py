"""What the control-chart detectors share: limits from held-out windows, verdicts and saving."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from ..arrays import Floats
from ..data.frame import Frame
from ..data.sizes import NOISE, noticeable
from ..methods.multivariate.limits import TINY, peak_limit
from ..results import Assessment, Reason, Review, Verdict
from ..zone import Zone
from .base import ENOUGH, Window
from .common import LEARNING, NO_DATA, ONLY_HOURLY, BaseDetector, shares, windows_needed
from .parameters import Identified
from .reviews import learning_note, unsupervised
from .signals import GIVEN, has_data, learnable, readings

FOLDS = 3
MIN_SPREAD = 1.5  # the least ratio of a limit to the typical peak
GUESSED = 0.1  # the share of an anomaly that may rest on signals that were only estimated
Model = TypeVar("Model")


class Peak(NamedTuple):
    """The highest point of one chart in one window."""

    height: float  # as a multiple of the chart's own limit; NaN if there were too many gaps
    parts: Floats  # (signals,): the contributions there


class ChartDetector(BaseDetector, Generic[Model]):
    """Judges a window by its charts' peaks, against those of windows that a model had not seen.

    A chart's own limit holds for one sample, and a window has many that are far from independent.
    """

    reasons: tuple[str, ...]  # the sentence for each chart

    def __init__(self, zone: Zone) -> None:
        super().__init__(zone)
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
        normal = [w for w in windows if w.is_clean and not w.is_faulty]
        fine = [w for w in normal if has_data(self._zone, w) and not w.is_coarse]
        self._count = len(fine)
        if len(fine) < windows_needed(self._zone.settings):
            return
        frames = [learnable(self._zone, window) for window in fine]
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

    def review(self, windows: Sequence[Window]) -> Review:
        """Return the result on the labelled windows, and windows that are worth a label."""
        if self._model is None or not windows:
            return Review(mode="learning", notes=(learning_note(self._zone.settings, self._count),))
        return unsupervised(self._zone, windows, self.assess(windows))

    def _assess(
        self, windows: Sequence[Window], blanks: list[Assessment], models: Identified
    ) -> list[Assessment]:
        """A window that was fitted keeps the score that it had when held out."""
        return [self._judge(window, blank) for window, blank in zip(windows, blanks, strict=True)]

    def _dump(self) -> dict[str, Any]:
        return {
            "model": self._model and self._dump_model(self._model),
            "limits": self._limits,
            "held_out": [*map(list, self._held_out.items())],
            "count": self._count,
        }

    def _load(self, saved: Mapping[str, Any]) -> None:
        self._model = saved["model"] and self._load_model(saved["model"])
        self._limits, self._count = saved["limits"], saved["count"]
        self._held_out = dict(saved["held_out"])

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

    def _judge(self, window: Window, blank: Assessment) -> Assessment:
        if self._model is None or blank.reason != LEARNING:
            return blank
        if window.is_coarse:
            return replace(blank, reason=ONLY_HOURLY)
        frame = replace(window.frame, values=readings(self._zone, window.frame.values))
        peaks = self._peaks(self._model, frame, explained=True)
        scores = self._scores(np.array([peak.height for peak in peaks]))
        if np.isnan(scores).all():
            return replace(blank, reason=NO_DATA)
        chart = int(np.nanargmax(scores))
        score = float(scores[chart])
        if window.usable.all():
            score = self._held_out.get(window.frame.start, score)
        parts = shares(self._names, peaks[chart].parts)
        judged = replace(blank, score=score, contributions=parts)
        if score <= 1:
            return replace(judged, verdict=Verdict.NORMAL, reason=Reason("within_limits"))
        absent = np.isnan(frame.values).mean(axis=0) > ENOUGH
        if np.dot(list(parts.values()), absent) > GUESSED:
            return replace(blank, reason=NO_DATA)
        signal = max(parts, key=lambda name: parts[name])
        if self._signals[self._names.index(signal)].role in GIVEN:
            reason = Reason("unfamiliar_input", {"signal": signal})
            return replace(blank, reason=reason, contributions=parts)
        reason = Reason(self.reasons[chart], {"signal": signal, "share": parts[signal]})
        return replace(judged, verdict=Verdict.ANOMALOUS, reason=reason, signal=signal, alarm=True)
