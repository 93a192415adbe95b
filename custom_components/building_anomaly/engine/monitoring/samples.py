"""Alarms from a detector's score of every sample, which end when the score has come down."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from ..data.frame import PER_HOUR, STEP
from ..detectors.samples import RECOVERED, Samples
from ..results import Incident, Kind
from .knowledge import Knowledge

CALM_ROWS = PER_HOUR // 2  # that end an alarm
BLANK_ROWS = 2 * PER_HOUR  # without a score, which end it too


class SampleAlarm:
    """Keeps one incident open for each excursion beyond the limit."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        self._incident: str | None = None  # of the excursion that lasts, even if it was dismissed
        self._calm, self._blank = 0, BLANK_ROWS

    @property
    def is_blind(self) -> bool:
        """Whether the latest samples had no scores."""
        return self._blank >= BLANK_ROWS

    def follow(self, start: float, end: float, samples: Samples | None) -> None:
        """Go through the scores of the slots between two grid times, if there are any."""
        log = self._knowledge.log
        if self._knowledge.paused or log.get(self._incident) is None:
            self._incident = None
        blanks = [math.nan] * (int(end - start) // STEP)
        for row, score in enumerate(samples.scores.round(2).tolist() if samples else blanks):
            now = start + (row + 1) * STEP
            self._blank = min(self._blank + 1, BLANK_ROWS) if math.isnan(score) else 0
            if self._incident:
                self._go_on(self._incident, now, score)
            elif samples and score > 1 and not (self._knowledge.paused or log.open):
                signal, reason, seconds = samples.blame(row)
                incident = Incident(
                    start=now,
                    onset=now - seconds,
                    kind=Kind.UNUSUAL,
                    cause=Kind.UNUSUAL,
                    signal=signal,
                    reason=reason,
                    score=score,
                    live=False,
                )
                self._incident, self._calm = log.add(incident).id, 0
                log.claim(self._incident, now)

    def dump(self) -> dict[str, Any]:
        """Return the state as JSON data."""
        return {"incident": self._incident, "calm": self._calm, "blank": self._blank}

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        self._incident, self._calm, self._blank = saved["incident"], saved["calm"], saved["blank"]

    def _go_on(self, key: str, now: float, score: float) -> None:
        log = self._knowledge.log
        if not math.isnan(score):
            self._calm = self._calm + 1 if score < RECOVERED else 0
        if self._calm >= CALM_ROWS or self.is_blind:
            log.clear(key, now)
            self._incident = None
        elif any(incident.id == key for incident in log.open):
            log.peak(key, score)
