"""The daily clock: builds windows, has the detector judge them, and raises its alarms."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import asdict, replace
from typing import Any

import numpy as np

from .. import detectors
from ..arrays import DAY, HOUR, Floats, Span
from ..data.frame import STEP
from ..data.local_time import window_at, windows
from ..data.measurements import Measurements
from ..detectors.balance.rates import LESS_OUTPUT, MORE_LOSS, still_short
from ..detectors.base import LEAD, Window
from ..detectors.samples import Sampler
from ..labels import ANOMALOUS, NORMAL
from ..results import Assessment, Incident, Kind, Reason, Review, Verdict
from .assessments import AssessmentLog
from .knowledge import Knowledge
from .samples import SampleAlarm

RECENT = 42 * DAY
MAX_LABELLED = 200  # older labelled windows that are fitted as well
# What a window's rates show, by the key of its reason.
SLOW_FAULTS = {MORE_LOSS: Kind.CHANGED_DYNAMICS, LESS_OUTPUT: Kind.WEAK_OUTPUT}
SLOW_HOURS = 48  # for which the rates must be off: one day may be guests, wind or a dull sky
BRIEF = 0.25  # the share of those hours that other incidents may take without being their cause


class DailyClock:
    """Keeps a detector fitted, and every window's assessment."""

    def __init__(
        self,
        knowledge: Knowledge,
        measurements: Measurements,
        live_scores: Callable[[float, float], Floats],
    ) -> None:
        self._zone = knowledge.zone
        self._knowledge = knowledge
        self._measurements = measurements
        self._live_scores = live_scores
        self._detector = detectors.create(self._zone)
        self._alarm: str | None = None
        self._streak = 0  # windows or moving horizons in a row that would alarm
        self._samples = SampleAlarm(knowledge)
        self.assessments = AssessmentLog()
        self.latest: Assessment | None = None  # of a window or of the moving horizon

    def step(self, start: float, end: float) -> None:
        """Score the slots between two grid times of one window, unless the live clock does."""
        settings = self._zone.settings
        if settings.is_live or end <= start or not isinstance(self._detector, Sampler):
            return
        first = window_at(start, settings.window_hours, self._zone.timezone)[0] - LEAD
        frame, rows = self._measurements.frame(first, end), int(end - start) // STEP
        empty = np.isnan(frame.values).all()
        samples = None if empty else self._detector.scan(frame, len(frame) - rows)
        self._samples.follow(start, end, samples)

    def finish(self, span: Span) -> bool:
        """Judge a window that has just ended, then learn from it. Return whether it has data."""
        if not (found := self._windows([span])):
            return False
        (self.latest,) = self._assess(found)
        self.assessments.add(self.latest)
        if self._zone.settings.stride_minutes is None:
            self._alert(replace(self.latest, alarm=self.latest.alarm and self._adds_to_samples), 1)
        self._fit(self._training(span[1]))
        return True

    def slide(self, span: Span) -> None:
        """Judge the moving horizon. Two in a row must agree before it alarms."""
        for assessment in self._assess(self._windows([span])):
            self.latest = assessment
            self._alert(assessment, needed=2)

    def refit(self, now: float, *, everything: bool = False) -> None:
        """Fit again and judge the fitted windows anew, and any that have no verdict yet."""
        spans = self._spans(now)
        training = self._windows(spans) if everything else self._training(now)
        self._fit(training)
        fitted = {window.frame.start for window in training}
        unfitted = (span for span in spans if span[0] not in fitted)
        stale = [s for s in unfitted if not self.assessments.is_current(s[0], self._label(s)[0])]
        judged = sorted([*training, *self._windows(stale)], key=lambda window: window.frame.start)
        for assessment in self._assess(judged):
            self.assessments.add(assessment)
            if self.latest is None or assessment.end >= self.latest.end:
                self.latest = assessment

    def review(self, now: float, *, everything: bool = False) -> Review:
        """Return how the detector is doing."""
        fitted = self._windows(self._spans(now)) if everything else self._training(now)
        return self._detector.review(self._with_acceptance(fitted))

    def dump(self) -> dict[str, Any]:
        """Return the state as JSON data."""
        return {
            "detector": self._detector.dump(),
            "alarm": self._alarm,
            "streak": self._streak,
            "samples": self._samples.dump(),
            "assessments": self.assessments.dump(),
            "latest": self.latest and asdict(self.latest),
        }

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        self._detector.load(saved["detector"])
        self._alarm, self._streak = saved["alarm"], saved["streak"]
        if "samples" in saved:
            self._samples.load(saved["samples"])
        self.assessments = AssessmentLog(saved["assessments"])
        self.latest = saved["latest"] and Assessment.load(saved["latest"])

    @property
    def _adds_to_samples(self) -> bool:
        """Whether a window's verdict may tell more than its samples did, and not only later."""
        detector = self._detector
        return not isinstance(detector, Sampler) or detector.knows_faults or self._samples.is_blind

    def _fit(self, found: list[Window]) -> None:
        self._detector.fit(self._with_acceptance(found))

    def _with_acceptance(self, found: list[Window]) -> list[Window]:
        """Let the windows of an accepted change teach the detector as if labelled normal."""
        began, accepted = self._knowledge.accepted or (0.0, 0.0)
        return [
            replace(window, label=NORMAL, label_share=1.0)
            if window.label is None and window.frame.start <= accepted and window.frame.end > began
            else window
            for window in found
        ]

    def _spans(self, now: float) -> list[Span]:
        hours, zone = self._zone.settings.window_hours, self._zone.timezone
        weeks = self._measurements.history.spans()
        return sorted({s for a, b in weeks for s in windows(a, min(b + DAY, now), hours, zone)})

    def _training(self, now: float) -> list[Window]:
        settings = self._zone.settings
        recent = list(windows(now - RECENT, now, settings.window_hours, self._zone.timezone))
        labels, cutoff = self._knowledge.labels, recent[0][0]
        spans = self._spans(cutoff) if labels and labels[0].start < cutoff else []
        older = [span for span in spans if self._label(span)[0]]
        return self._windows([*older[-MAX_LABELLED:], *recent])

    def _windows(self, spans: Iterable[Span]) -> list[Window]:
        """Return the windows that have a reading of any state."""
        return [window for run in _runs(spans) for window in self._cut(run)]

    def _cut(self, run: list[Span]) -> Iterator[Window]:
        """Read successive windows in one piece."""
        knowledge, first, last = self._knowledge, run[0][0] - LEAD, run[-1][1]
        whole = self._measurements.frame(first, last)
        measured = ~np.isnan(whole.values[:, self._zone.states])
        usable, scores = knowledge.usable(whole), self._live_scores(first, last)
        incidents = [i for i in knowledge.log.all if i.live and (i.end or last) > first]
        incidents = [i for i in incidents if not knowledge.is_dismissed(i)]
        for start, end in run:
            if not measured[rows := whole.rows(start, end)].any():
                continue
            shared = [(_overlap(i, start, end), i) for i in incidents]
            seconds, incident = max(shared, key=lambda pair: pair[0], default=(0, None))
            yield Window(
                whole.between(start, end),
                usable[rows],
                *self._label((start, end)),
                incident if seconds > 0 else None,
                scores[rows],
                whole.between(start - LEAD, end),
            )

    def _label(self, span: Span) -> tuple[str | None, float]:
        """Return the fault that covers most of a window, or else normal if that covers half."""
        shares: dict[str, float] = {}
        for label in self._knowledge.labels:
            if seconds := label.overlap(*span):
                shares[label.name] = shares.get(label.name, 0) + seconds / (span[1] - span[0])
        normal = shares.pop(NORMAL, 0.0)
        if shares:
            return max(shares.items(), key=lambda pair: pair[1])
        return (NORMAL, normal) if normal >= 0.5 else (None, 0.0)

    def _assess(self, found: list[Window]) -> list[Assessment]:
        judged = self._detector.assess(found) if found else []
        return [_labelled(a, window.label) for a, window in zip(judged, found, strict=True)]

    def _alert(self, assessment: Assessment, needed: int) -> None:
        """Keep one incident open for as long as the detector is sure of an anomaly."""
        log, now = self._knowledge.log, assessment.end
        mine = log.get(self._alarm)
        self._streak = self._streak + 1 if assessment.alarm else 0
        if mine and mine.end is None:
            lasts = assessment.verdict is Verdict.ANOMALOUS
            if mine.reason.key in SLOW_FAULTS and assessment.rates and not assessment.label:
                lasts = still_short(assessment.rates)
            if not lasts:
                log.clear(mine.id, now)
            return
        if assessment.reason is None or self._knowledge.paused:
            return
        slow = None if assessment.fault else SLOW_FAULTS.get(assessment.reason.key)
        onset = assessment.start
        # What has already been reported is the same cause, not a second incident.
        others = [i for i in log.all if i.id != self._alarm]
        if slow:
            onset, settings = now - SLOW_HOURS * HOUR, self._zone.settings
            stride = (settings.stride_minutes or settings.window_hours * 60) / 60
            needed = 1 + math.ceil((SLOW_HOURS - settings.window_hours) / stride)
            taken = sum(max(_overlap(i, onset, now), 0) for i in others)
            reported = bool(log.open) or taken > BRIEF * SLOW_HOURS * HOUR
            # The rates take what is asked for what is delivered, which a timer makes untrue.
            reported |= self._knowledge.source_rests
        else:
            reported = any(i.end is None or i.end > onset for i in others)
        if self._streak >= needed and not reported:
            incident = Incident(
                start=now,
                onset=onset,
                kind=assessment.fault or slow or Kind.UNUSUAL,
                cause=slow or Kind.UNUSUAL,
                signal=assessment.signal or self._zone.names[self._zone.states[0]],
                reason=assessment.reason,
                score=assessment.score or 1.0,
                live=False,
                advice=Reason(f"{assessment.reason.key}_advice") if slow else None,
            )
            self._alarm = log.add(incident).id
            log.claim(self._alarm, now)


def _runs(spans: Iterable[Span]) -> Iterator[list[Span]]:
    """Group spans that touch."""
    run: list[Span] = []
    for span in spans:
        if run and run[-1][1] != span[0]:
            yield run
            run = []
        run.append(span)
    if run:
        yield run


def _overlap(incident: Incident, start: float, end: float) -> float:
    return min(incident.end or end, end) - max(incident.onset, start)


def _labelled(assessment: Assessment, label: str | None) -> Assessment:
    """Let a window's label decide its verdict."""
    if label is None:
        return assessment
    if label == NORMAL:
        verdict, reason, fault = Verdict.NORMAL, Reason("labelled_normal"), None
    elif label == ANOMALOUS:
        verdict, reason, fault = Verdict.ANOMALOUS, Reason("labelled_anomalous"), None
    else:
        verdict, reason, fault = Verdict.ANOMALOUS, Reason("labelled_fault", {"name": label}), label
    alarm = assessment.alarm and label != NORMAL
    return replace(
        assessment, verdict=verdict, reason=reason, fault=fault, alarm=alarm, label=label
    )
