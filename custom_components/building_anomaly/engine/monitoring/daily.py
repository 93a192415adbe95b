"""The daily clock: builds windows, has the detector judge them, and raises its alarms."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict, replace
from typing import Any

import numpy as np

from .. import detectors
from ..arrays import DAY, Floats, Span
from ..data.measurements import Measurements
from ..data.windows import windows
from ..detectors.base import Window
from ..labels import ANOMALOUS, NORMAL
from ..results import Assessment, Incident, Kind, Reason, Review, Verdict
from .assessments import AssessmentLog
from .knowledge import Knowledge

RECENT = 42 * DAY
MAX_LABELLED = 200  # older labelled windows that are fitted as well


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
        self._streak = 0  # moving-horizon alarms in a row
        self.assessments = AssessmentLog()
        self.latest: Assessment | None = None  # of a window or of the moving horizon

    def finish(self, span: Span) -> bool:
        """Judge a window that has just ended, then learn from it. Return whether it has data."""
        if not (found := self._windows([span])):
            return False
        (self.latest,) = self._assess(found)
        self.assessments.add(self.latest)
        if self._zone.settings.stride_minutes is None:
            self._alert(self.latest, needed=1)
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
            "assessments": self.assessments.dump(),
            "latest": self.latest and asdict(self.latest),
        }

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        self._detector.load(saved["detector"])
        self._alarm, self._streak = saved["alarm"], saved["streak"]
        self.assessments = AssessmentLog(saved["assessments"])
        self.latest = saved["latest"] and Assessment.load(saved["latest"])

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
        knowledge, found = self._knowledge, []
        incidents = [i for i in knowledge.log.all if i.live and not knowledge.is_dismissed(i)]
        for start, end in spans:
            frame = self._measurements.frame(start, end)
            if np.isnan(frame.values[:, self._zone.states]).all():
                continue
            label, share = self._label((start, end))
            shared = [(min(i.end or end, end) - max(i.onset, start), i) for i in incidents]
            seconds, incident = max(shared, key=lambda pair: pair[0], default=(0, None))
            found.append(
                Window(
                    frame,
                    knowledge.usable(frame),
                    label,
                    share,
                    incident if seconds > 0 else None,
                    self._live_scores(start, end),
                )
            )
        return found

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
            if assessment.verdict is not Verdict.ANOMALOUS:
                log.clear(mine.id, now)
            return
        # What the live clock has already reported is the same cause, not a second incident.
        reported = any(i.live and (i.end is None or i.end > assessment.start) for i in log.all)
        if (
            self._streak >= needed
            and assessment.reason
            and not (reported or self._knowledge.paused)
        ):
            incident = Incident(
                start=now,
                onset=assessment.start,
                kind=assessment.fault or Kind.UNUSUAL,
                cause=Kind.UNUSUAL,
                signal=assessment.signal or self._zone.names[self._zone.states[0]],
                reason=assessment.reason,
                score=assessment.score or 1.0,
                live=False,
            )
            self._alarm = log.add(incident).id
            log.claim(self._alarm, now)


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
