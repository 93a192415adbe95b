"""A masked transformer's reconstruction errors against peaks-over-threshold limits (Abdollah)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import replace
from functools import partial
from hashlib import blake2b
from typing import Any

import numpy as np

from ..arrays import DAY, HOUR, Bools, Floats
from ..data.frame import Frame
from ..data.gaps import known_mean
from ..data.local_time import local_hours
from ..data.packing import listed, packed, unpacked
from ..labels import ANOMALOUS, NORMAL
from ..methods.transformer.learning import Learner
from ..methods.transformer.networks import Networks
from ..methods.transformer.preprocessing import Scale, Timeline
from ..methods.transformer.scores import (
    CHARTS,
    COURSE,
    STRAIGHT,
    hourly_peaks,
    latest_courses,
    limits,
    newest_errors,
)
from ..methods.transformer.tuning import Classifier
from ..results import Assessment, Reason, Review, Verdict
from ..zone import Zone
from .base import ENOUGH, Window
from .common import LEARNING, NO_DATA, ONLY_HOURLY, BaseDetector, shares, windows_needed
from .parameters import Identified
from .reviews import cross_validated, dropped_notes, label_note, learning_note, suggested_by_scores
from .samples import RECOVERED, Blame, Samples, sample_limit
from .signals import fine_readings, readings, temperatures, weather

FOLDS = 3
SURE = 1.25  # the score that raises an alarm; a day just over the limit is still learned
RETUNE_DAYS = 14
LEAST_NEWEST = 0.15  # the least limit of the newest rows' error, in notable changes
STRANGE = 0.25  # the share of a day for which conditions may lie outside those that were learned


class TransformerDetector(BaseDetector):
    """Goes on training with every fit. A fit that is cancelled leaves it as it was."""

    def __init__(self, zone: Zone) -> None:
        super().__init__(zone)
        self._weather = weather(zone)
        self._judged = np.tile(~self._weather, (len(CHARTS), 1))  # (charts, signals)
        self._judged[STRAIGHT:, len(zone.states) :] = False
        self._rate = 1 / (24 * zone.settings.false_alarm_days * int(self._judged.sum()))
        self._learner = Learner(len(zone.states), tuple(temperatures(zone).tolist()))
        self._limits = np.full((2, *self._judged.shape), np.nan)
        self._classifier: Classifier | None = None
        self._tuned_on = ""
        self._newest: dict[float, Floats] = {}  # each state's highest error, by the window's start
        # The last day that was fitted, which fills the encoder's window if the zone's is shorter.
        self._recent = Timeline(np.empty(0), np.empty(0), np.empty((0, len(self._signals))))

    @property
    def knows_faults(self) -> bool:
        """Whether an encoder is fine-tuned on labelled faults."""
        return self._classifier is not None

    def fit(self, windows: Sequence[Window]) -> None:
        """Train on the rows that are new and that nothing speaks against, and learn the labels."""
        if not windows:
            return
        timeline, normal = self._timeline(windows), _normal(windows)
        spans = [(window.frame.start, window.frame.end) for window in windows]
        learner = self._learner.updated(timeline.only(normal), spans)
        classifier, tuned_on = self._classifier, ""
        if learner.networks:
            tuned_on = f"{learner.days // RETUNE_DAYS:.0f} {_digest(windows)}"
            if tuned_on != self._tuned_on or classifier is None:
                classifier = self._tune(learner.networks, windows)
            found = limits(learner.peaks, learner.networks.scale.notable, self._rate)
            if learner.networks is self._learner.networks:
                # A fault may last so long that no normal window is left.
                found = np.where(np.isnan(found), self._limits, found)
            self._limits = found
        if learner.networks and not self._zone.settings.is_live:
            networks = self._learner.networks or learner.networks
            self._newest = self._newest_peaks(networks, timeline.only(normal), windows)
        self._learner, self._classifier, self._tuned_on = learner, classifier, tuned_on
        self._recent = timeline.between(spans[-1][1] - DAY, spans[-1][1])
        self._identifier.adapt(windows)

    def scan(self, frame: Frame, first: int) -> Samples | None:
        """Score the rows from `first` on by the encoders' latest reconstructions."""
        if (networks := self._networks) is None:
            return None
        values = readings(self._zone, frame.values)
        values[frame.coarse] = np.nan
        timeline, times = self._clocked(frame.times, values), frame.times[first:]
        peaks = latest_courses(networks, timeline, times, self._judged[COURSE])
        scores, states = self._scores(peaks) / SURE, len(self._zone.states)
        errors = newest_errors(networks, timeline, times, states)
        scores[:, 0, :states] = errors / self._newest_limits(networks.scale.notable[:states])
        for row in np.flatnonzero((scores[:, COURSE:] >= RECOVERED).any(axis=(1, 2))):
            day = timeline.between(times[row] - DAY, times[row])
            if self._strange(networks.scale, day, frame.between(times[row] - HOUR, times[row])):
                scores[row, COURSE:] = 0

        def blame(row: int) -> Blame:
            chart, column = divmod(int(np.nanargmax(scores[row])), len(self._signals))
            reason = self._reason(chart, column, peaks[row].round(2))
            return Blame(self._names[column], reason, CHARTS[chart].seconds)

        return Samples(np.fmax.reduce(scores, axis=(1, 2)), blame)

    def review(self, windows: Sequence[Window]) -> Review:
        """Judge the labelled windows without their labels, and suggest windows to label."""
        settings, dropped = self._zone.settings, dropped_notes(self._zone, self._learner.dropped)
        if self._networks is None or not windows:
            count = sum(seen.rows > 0 for seen in self._learner.seen.values()) or len(windows)
            note = learning_note(settings, min(count, windows_needed(settings) - 1))
            return Review(mode="learning", notes=(note,), dropped=dropped)
        trial = partial(self._trial, self._networks)
        return Review(
            mode="supervised" if self._classifier else "one_class",
            notes=() if self._classifier else (label_note(windows),),
            dropped=dropped,
            confusion=cross_validated(windows, FOLDS, lambda window: window.label, trial),
            suggested=suggested_by_scores(self._zone, windows, self.assess(windows)),
        )

    def _assess(
        self, windows: Sequence[Window], blanks: list[Assessment], models: Identified
    ) -> list[Assessment]:
        """A window is judged by its highest score of any signal."""
        timeline = self._with_recent(windows)
        return [self._judge(w, timeline, blank) for w, blank in zip(windows, blanks, strict=True)]

    def _dump(self) -> dict[str, Any]:
        return {
            "learner": self._learner.dump(),
            "limits": packed(self._limits),
            "classifier": self._classifier and self._classifier.dump(),
            "tuned_on": self._tuned_on,
            "newest": [[start, listed(peaks)] for start, peaks in self._newest.items()],
            "recent": [packed(self._recent.times), packed(self._recent.values.astype(np.float32))],
        }

    def _load(self, saved: Mapping[str, Any]) -> None:
        self._learner = self._learner.loaded(saved["learner"])
        self._limits = unpacked(saved["limits"], "f8", *self._limits.shape)
        self._classifier = saved["classifier"] and Classifier.load(saved["classifier"])
        self._tuned_on = saved["tuned_on"]
        self._newest = {start: np.array(p, float) for start, p in saved.get("newest", ())}
        times = unpacked(saved["recent"][0], "f8", -1)
        values = unpacked(saved["recent"][1], "f4", len(times), len(self._signals))
        self._recent = self._clocked(times, values)

    @property
    def _networks(self) -> Networks | None:
        """The networks, once they have limits."""
        return None if np.isnan(self._limits).all() else self._learner.networks

    def _clocked(self, times: Floats, values: Floats) -> Timeline:
        clock = local_hours(times, self._zone.timezone) / 24
        return Timeline(times, clock, values.astype(np.float32))

    def _timeline(self, windows: Sequence[Window]) -> Timeline:
        return self._clocked(*fine_readings(self._zone, windows))

    def _with_recent(self, windows: Sequence[Window]) -> Timeline:
        given, recent = self._timeline(windows), self._recent
        times, rows = np.unique(np.r_[given.times, recent.times], return_index=True)
        return self._clocked(times, np.vstack([given.values, recent.values])[rows])

    def _newest_peaks(
        self, networks: Networks, normal: Timeline, windows: Sequence[Window]
    ) -> dict[float, Floats]:
        """Return each window's peaks, from the networks that first saw it."""
        peaks, states = {}, len(self._zone.states)
        for frame in (window.frame for window in windows if window.is_clean):
            known = self._newest.get(frame.start)
            if known is None:
                known = np.fmax.reduce(newest_errors(networks, normal, frame.times, states))
            peaks[frame.start] = known
        return peaks

    def _newest_limits(self, notable: Floats) -> Floats:
        peaks = np.reshape(list(self._newest.values()), (-1, len(notable)))
        found = [sample_limit(state, self._zone.settings, 2 * len(notable)) for state in peaks.T]
        return np.asarray(np.maximum(found, LEAST_NEWEST * notable))

    def _tune(self, networks: Networks, windows: Sequence[Window]) -> Classifier | None:
        names = sorted({w.label for w in windows if w.label and w.label != NORMAL})
        if not names:
            return None
        timeline = self._timeline(windows)
        measured = timeline.measured(len(self._zone.states))
        rows = {n: np.concatenate([~w.usable & (w.label == n) for w in windows]) for n in names}
        faults = {name: found & measured for name, found in rows.items() if measured[found].any()}
        if not faults:
            return None
        normal = _normal(windows) & measured
        return Classifier.tuned(networks, timeline, normal, faults, self._weather, self._rate)

    def _judge(self, window: Window, timeline: Timeline, blank: Assessment) -> Assessment:
        if blank.reason != LEARNING or (networks := self._networks) is None:
            return blank
        if window.is_coarse:
            return replace(blank, reason=ONLY_HOURLY)
        frame = window.frame
        peaks = np.fmax.reduce(hourly_peaks(networks, timeline, frame.start, frame.end))
        scores = self._scores(peaks)
        if np.isnan(scores).all():
            return replace(blank, reason=NO_DATA)
        scores = np.nan_to_num(scores)
        strange = self._strange(networks.scale, timeline.between(frame.end - DAY, frame.end), frame)
        if strange and scores.max() > 1:
            scores[COURSE:] = 0
            if scores.max() <= 1:
                return replace(blank, reason=strange)
        found = self._explained(blank, scores, peaks)
        if self._classifier is None or strange:
            return found
        return _recognised(found, *self._classifier.recognise(timeline, frame.start, frame.end))

    def _scores(self, peaks: Floats) -> Floats:
        """Return (..., charts, signals) on a scale from usual, 0, to the limit, 1."""
        usual, limit = self._limits
        return np.where(self._judged, np.maximum((peaks - usual) / (limit - usual), 0), np.nan)

    def _explained(self, blank: Assessment, scores: Floats, peaks: Floats) -> Assessment:
        """Give the verdict of the highest of the scores (charts, signals)."""
        parts = shares(self._names, scores.max(axis=0))
        judged = replace(blank, score=float(scores.max()), contributions=parts)
        if scores.max() <= 1:
            return replace(judged, verdict=Verdict.NORMAL, reason=Reason("reconstructed"))
        chart, column = divmod(int(scores.argmax()), len(self._signals))
        reason, signal = self._reason(chart, column, peaks), self._names[column]
        found = replace(judged, verdict=Verdict.ANOMALOUS, reason=reason, signal=signal)
        return replace(found, alarm=bool(scores.max() > SURE))

    def _reason(self, chart: int, column: int, peaks: Floats) -> Reason:
        signal = self._signals[column]
        values: dict[str, float | str] = {"signal": signal.name, "span": CHARTS[chart].seconds}
        if chart == COURSE:
            values |= {"amount": float(peaks[chart, column]), "unit": signal.held_unit}
        return Reason(f"reconstruction_{CHARTS[chart].name}", values)

    def _strange(self, scale: Scale, day: Timeline, frame: Frame) -> Reason | None:
        """Say why a signal's course cannot be told from the others, if that is so."""
        now = day.between(frame.start, frame.end).values
        missing = (np.isnan(now).mean(axis=0) > ENOUGH) & ~np.isnan(scale.mean)
        if missing.any():
            return Reason("signal_missing", {"signal": self._names[missing.argmax()]})
        margin = scale.notable / 2
        outside = (day.values < scale.low - margin) | (day.values > scale.high + margin)
        strange = outside.mean(axis=0) * self._weather
        if strange.max() <= STRANGE:
            return None
        signal, level = self._signals[strange.argmax()], known_mean(now)[strange.argmax()]
        values = {"signal": signal.name, "unit": signal.held_unit}
        return Reason("new_conditions", {**values, "value": float(level)})

    def _trial(self, networks: Networks, windows: Sequence[Window]) -> TransformerDetector:
        """Return a copy that is fine-tuned on these windows alone."""
        trial = copy(self)
        trial._classifier = self._tune(networks, windows)
        trial._identifier = self._identifier.copy()
        return trial


def _recognised(found: Assessment, name: str, likeness: float) -> Assessment:
    """Add the fine-tuned encoder's finding, which can raise a score but never lowers one."""
    found = replace(found, score=max(found.score or 0.0, likeness))
    if likeness <= 1:
        return found
    fault = None if name == ANOMALOUS else name
    found = replace(found, fault=fault, alarm=found.alarm or likeness > SURE)
    if found.verdict is Verdict.ANOMALOUS:
        return found
    reason = Reason("like_labelled", {"name": name}) if fault else Reason("like_labelled_anomalies")
    return replace(found, verdict=Verdict.ANOMALOUS, reason=reason)


def _normal(windows: Sequence[Window]) -> Bools:
    return np.concatenate([window.usable for window in windows])


def _digest(windows: Sequence[Window]) -> str:
    """Return a short text that changes whenever the labels do."""
    labels = (f"{w.frame.start:.0f} {w.label} {w.label_share:.4f}" for w in windows if w.label)
    return blake2b(" ".join(labels).encode(), digest_size=8).hexdigest()
