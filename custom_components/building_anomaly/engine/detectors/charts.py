"""What the control-chart detectors share: limits from held-out windows, verdicts and saving."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from ..arrays import Floats, Ints
from ..data.frame import STEP, Frame
from ..data.packing import listed
from ..data.sizes import NOISE, noticeable
from ..methods.multivariate.limits import TINY
from ..results import Assessment, Reason, Review, Verdict
from ..zone import Zone
from .base import ENOUGH, Window
from .common import LEARNING, NO_DATA, ONLY_HOURLY, BaseDetector, shares, windows_needed
from .parameters import Identified
from .reviews import learning_note, unsupervised
from .samples import RECOVERED, Blame, Samples, sample_limit, trailing_means
from .signals import GIVEN, has_data, having, learnable, readings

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
    memory: int  # the rows that one sample's statistic looks at
    horizons: tuple[int, ...]  # the rows over which that statistic's means are watched

    def __init__(self, zone: Zone) -> None:
        super().__init__(zone)
        self._model: Model | None = None
        self._limits: list[list[float] | None] = []  # each chart's typical peak and limit
        self._held_out: dict[float, float] = {}  # the fitted windows' scores, by start
        self._count = 0
        self._sample_limits: Floats = np.full(len(self.horizons), np.nan)

    @abstractmethod
    def _learn(self, frames: Sequence[Frame], least: Floats) -> Model | None:
        """Fit frames of the modelled signals, each of which has a σ of at least `least`."""

    @abstractmethod
    def _peaks(self, model: Model, frame: Frame, *, explained: bool) -> list[Peak]:
        """Return each chart's peak, with contributions if it is to be `explained`."""

    @abstractmethod
    def _statistic(self, model: Model, values: Floats) -> Floats:
        """Return what is watched sample by sample, for each row, from it and those before it."""

    @abstractmethod
    def _parts(self, model: Model, values: Floats, rows: Ints) -> Floats:
        """Return each signal's contribution (rows, signals) to the `_statistic` of some rows."""

    @abstractmethod
    def _dump_model(self, model: Model) -> Any:
        """Return a model as JSON data."""

    @abstractmethod
    def _load_model(self, saved: Any) -> Model:
        """Undo `_dump_model`."""

    @property
    def knows_faults(self) -> bool:
        """Labels only choose what a chart learns from."""
        return False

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
        watching = not self._zone.settings.is_live
        peaks = np.full((len(frames), len(self.horizons)), np.nan)
        # Stretches are held out whole: like a new day, they then have no neighbour in the model.
        fold = np.arange(len(frames)) * FOLDS // len(frames)
        for number in range(FOLDS):
            if model := self._learn([frames[i] for i in np.flatnonzero(fold != number)], least):
                for i in np.flatnonzero(fold == number):
                    heights[i] = [p.height for p in self._peaks(model, frames[i], explained=False)]
                    if watching:
                        peaks[i] = np.fmax.reduce(self._means(model, frames[i].values))
        self._sample_limits = np.array(
            [sample_limit(chart, self._zone.settings, len(self.horizons)) for chart in peaks.T]
        )
        self._limits = [self._limit(chart) for chart in heights.T]
        if any(self._limits):
            self._model = self._learn(frames, least)
            scores = np.fmax.reduce([self._scores(row) for row in heights], axis=1).tolist()
            self._held_out = {f.start: s for f, s in zip(frames, scores, strict=True) if s >= 0}

    def scan(self, frame: Frame, first: int) -> Samples | None:
        """Score the rows from `first` on. What the weather or the setpoint leads is no fault."""
        if (model := self._model) is None or np.isnan(self._sample_limits).all():
            return None
        values = readings(self._zone, frame.values)
        values[frame.coarse] = np.nan
        charts = self._means(model, values)[first:] / self._sample_limits
        scores = np.fmax.reduce(charts, axis=1)
        parts = np.zeros((len(scores), len(self._signals)))
        if (high := np.flatnonzero(scores >= RECOVERED)).size:
            parts[high] = self._parts(model, values, first + high)
            scores[high[having(self._zone, *GIVEN)[parts[high].argmax(axis=1)]]] = 0
            scores[np.isnan(parts).all(axis=1)] = np.nan

        def blame(row: int) -> Blame:
            found = shares(self._names, parts[row])
            signal = max(found, key=lambda name: found[name])
            reason = Reason("out_of_pattern", {"signal": signal, "share": round(found[signal], 3)})
            rows = self.memory + self.horizons[int(np.nanargmax(charts[row]))] - 1
            return Blame(signal, reason, rows * STEP)

        return Samples(scores, blame)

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
            "sample_limits": listed(self._sample_limits),
        }

    def _load(self, saved: Mapping[str, Any]) -> None:
        self._model = saved["model"] and self._load_model(saved["model"])
        self._limits, self._count = saved["limits"], saved["count"]
        self._held_out = dict(saved["held_out"])
        self._sample_limits = np.array(saved.get("sample_limits", self._sample_limits), float)

    def _means(self, model: Model, values: Floats) -> Floats:
        statistic = self._statistic(model, values)
        return np.column_stack([trailing_means(statistic, rows) for rows in self.horizons])

    def _limit(self, heights: Floats) -> list[float] | None:
        """Return a chart's typical peak and its limit, if enough windows have a peak."""
        if np.isnan(limit := sample_limit(heights, self._zone.settings, len(self.reasons))):
            return None
        typical = max(float(np.nanmedian(heights)), TINY)
        return [typical, max(limit, MIN_SPREAD * typical, 1.0)]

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
