"""One watched sensor: its past, its fingerprint and its alarm."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from enum import StrEnum
from typing import Any, NamedTuple

import numpy as np

from ..arrays import DAY, Bools, Floats, Series, Span
from ..data.frame import PER_DAY, STEP, slot_start
from ..data.resampling import Resampler
from ..methods.fingerprints.fingerprint import AVERAGED, CHECK, STILL, STRONGEST, Fingerprint
from ..methods.fingerprints.network import STEPS
from ..methods.fingerprints.stretches import cut
from ..results import Change, Incident, Kind, Reason
from ..zone import Role, Signal
from .past import KEPT_DAYS, Past

INTERVAL = CHECK * STEP
WINDOW = STEPS * STEP
LEARNING_DAYS = 6.0  # of whole windows, which a week of readings gives
YOUNG_DAYS = 21  # until then a sensor learns anew every day
RELEARN = 3 * DAY  # and afterwards this often
CLEARED = 0.7  # the average at which an alarm ends
ADOPTED = 14 * DAY  # a change that lasts this long is the new normal, unless the sensor is stuck


class Condition(StrEnum):
    """How a sensor is doing."""

    LEARNING = "learning"
    NORMAL = "normal"
    ANOMALOUS = "anomalous"
    NO_DATA = "no_data"


@dataclass(frozen=True, slots=True)
class SensorStatus:
    """A sensor's present state, safe to hand to another thread."""

    condition: Condition
    progress: float  # of learning, from 0 to 1
    score: float | None  # the time-averaged detection; 0 is typical and 1 is the alarm limit
    incident: Incident | None  # while anomalous: since when, and why


class Checks(NamedTuple):
    """Windows that wait to be embedded."""

    times: Floats  # (n,): when each ends
    windows: Floats  # (n, 128) readings


class Sensor:
    """Learns by itself from what it is fed. How that is split between calls changes nothing."""

    def __init__(self, signal: Signal, offset: float) -> None:
        self.signal = signal
        self.past = Past()
        self.fingerprint: Fingerprint | None = None
        self.resampler = self._new_resampler()
        self.time: float | None = None  # up to which the readings have been judged
        self._offset = offset  # of the times at which it learns
        self._scores: list[float] = []
        self._checked = 0.0
        self._incident: Incident | None = None
        self._faults: list[Span] = []  # not learned from
        self._vouched: list[Span] = []  # normal for sure

    @property
    def status(self) -> SensorStatus:
        """The present state."""
        if self.fingerprint is None:
            days = np.isfinite(self.past.joined()[1]).sum() / PER_DAY
            progress = min(float(days) / (LEARNING_DAYS + 1), 0.99)
            return SensorStatus(Condition.LEARNING, progress, None, None)
        if self._incident:
            return SensorStatus(Condition.ANOMALOUS, 1.0, self._average, self._incident)
        if self._checked < (self.time or 0) - INTERVAL:
            return SensorStatus(Condition.NO_DATA, 1.0, None, None)
        return SensorStatus(Condition.NORMAL, 1.0, self._average, None)

    def is_behind(self, now: float) -> bool:
        """Tell whether there is time to judge before `now`."""
        return (self.resampler.first_time if self.time is None else self.time) < now

    def remember(self, history: Series) -> None:
        """Add earlier readings to the past, without judging them."""
        times = history.times[np.isfinite(history.times)]
        if not len(times):
            return
        resampler = self._new_resampler()
        resampler.push(history)
        end = float(times.max()) // INTERVAL * INTERVAL
        if self.time is None and self.resampler.first_time == math.inf:
            self.resampler, self.time, self._checked = resampler, end, end
        elif self.time is not None:
            end = min(end, self.time)
        start = max(slot_start(float(times.min())), end - 2 * KEPT_DAYS * DAY)
        if start < end:
            resampler.admit(end)
            self.past.write(start, resampler.take(start, end))

    def learn(self, fault_share: float) -> None:
        """Take a new fingerprint of the past, if that is long enough."""
        oldest = min(self.past.days, default=0) * DAY
        self._faults = [span for span in self._faults if span[1] > oldest]
        self._vouched = [span for span in self._vouched if span[1] > oldest]
        times, values = self.past.joined()
        faults = [*self._faults, *([(self._incident.onset, math.inf)] if self._incident else [])]
        learned = Fingerprint.learn(
            np.where(_within(times, faults), np.nan, values),
            _within(times, self._vouched),
            is_temperature=self.signal.is_temperature,
            least_days=LEARNING_DAYS,
            fault_share=fault_share,
        )
        self.fingerprint = learned or self.fingerprint

    def take(self, now: float) -> Checks:
        """Put readings on the grid up to `now` or the next learning, and return their windows."""
        start = self.resampler.first_time // INTERVAL * INTERVAL if self.time is None else self.time
        self.time = end = min(now, start + DAY - (start - self._offset) % DAY)
        self.resampler.admit(end)
        self.past.write(start, self.resampler.take(start, end))
        if self.fingerprint is None:
            return Checks(np.empty(0), np.empty((0, STEPS), np.float32))
        values = self.past.between(start - WINDOW, end)
        ends = np.arange(STEPS + CHECK, len(values) + 1, CHECK)
        windows, found = cut(values, ends)
        return Checks(start - WINDOW + ends[found] * float(STEP), windows)

    def judge(self, checks: Checks, scores: Floats) -> list[Change]:
        """Average the scores of the windows from `take`, and return what happened to the alarm."""
        changes = []
        for time, window, score in zip(checks.times.tolist(), checks.windows, scores, strict=True):
            earlier = self._scores[1 - AVERAGED :] if time - self._checked <= WINDOW else []
            self._scores = [*earlier, round(min(max(float(score), 0.0), STRONGEST), 3)]
            self._checked = time
            if change := self._alert(time, window):
                changes.append(change)
        return changes

    def maintain(self, fault_share: float) -> list[Change]:
        """Learn anew if that is due and nothing is amiss."""
        now = self.time or 0.0
        if (now - self._offset) % DAY:
            return []
        if incident := self._incident:
            lasted = self._checked - incident.start >= ADOPTED
            return self.accept(fault_share) if lasted and incident.cause == Kind.UNUSUAL else []
        young = len(self.past.days) <= YOUNG_DAYS
        due = (young or not (now - self._offset) % RELEARN) and self._average < CLEARED
        if self.fingerprint is None or (due and self._checked > now - RELEARN):
            self.learn(fault_share)
        return []

    def accept(self, fault_share: float) -> list[Change]:
        """Take the open alarm's time, or else that of the last alarm, for normal."""
        now = self.time or 0.0
        changes = [self._clear(now, self._incident)] if self._incident else []
        if self._faults:
            self._vouched.append(self._faults.pop())
            self._scores = []
            self.learn(fault_share)
        return changes

    def dump(self) -> dict[str, Any]:
        """Return all but the past as JSON data."""
        return {
            "signal": asdict(self.signal),
            "offset": self._offset,
            "resampler": self.resampler.dump(),
            "fingerprint": self.fingerprint and self.fingerprint.dump(),
            "time": self.time,
            "checked": self._checked,
            "scores": self._scores,
            "incident": self._incident and asdict(self._incident),
            "faults": [*map(list, self._faults)],
            "vouched": [*map(list, self._vouched)],
        }

    @classmethod
    def load(cls, saved: Mapping[str, Any]) -> Sensor:
        """Undo `dump`."""
        sensor = cls(Signal(**saved["signal"]), saved["offset"])
        sensor.resampler.load(saved["resampler"])
        sensor.fingerprint = saved["fingerprint"] and Fingerprint.load(saved["fingerprint"])
        sensor.time, sensor._checked = saved["time"], saved["checked"]
        sensor._scores = list(saved["scores"])
        sensor._incident = saved["incident"] and Incident.load(saved["incident"])
        sensor._faults = [(start, end) for start, end in saved["faults"]]
        sensor._vouched = [(start, end) for start, end in saved["vouched"]]
        return sensor

    def rename(self, name: str) -> None:
        """Go on under another name."""

        def renamed(reason: Reason) -> Reason:
            return Reason(reason.key, {**reason.values, "signal": name})

        self.signal = replace(self.signal, name=name)
        if old := self._incident:
            correction = old.correction and renamed(old.correction)
            self._incident = replace(
                old, signal=name, reason=renamed(old.reason), correction=correction
            )

    @property
    def _average(self) -> float:
        # A short list counts as padded with typical windows, but cannot clear an alarm that way.
        return sum(self._scores) / (max(len(self._scores), 1) if self._incident else AVERAGED)

    def _new_resampler(self) -> Resampler:
        return Resampler(replace(self.signal, role=Role.INPUT))  # an input's rows are means

    def _alert(self, time: float, window: Floats) -> Change | None:
        score, incident = self._average, self._incident
        if self.fingerprint is None or (incident is None and score <= 1):
            return None
        if incident and score < CLEARED:
            return self._clear(time, incident)
        reason = self.fingerprint.explain(window, self.signal)
        kind = Kind.SENSOR_STUCK if reason.key == STILL else Kind.UNUSUAL
        if incident is None:
            detected = sum(earlier > 1 for earlier in self._scores) * INTERVAL
            self._incident = Incident(
                start=time,
                onset=time - detected - WINDOW / 2,
                kind=kind,
                cause=kind,
                signal=self.signal.name,
                reason=reason,
                score=score,
            )
            return Change("raised", time, self._incident)
        self._incident = incident = replace(incident, score=max(score, incident.score))
        if kind != Kind.SENSOR_STUCK or incident.cause == kind:
            return None
        self._incident = replace(incident, cause=kind, correction=reason)
        return Change("corrected", time, self._incident)

    def _clear(self, time: float, incident: Incident) -> Change:
        self._incident = None
        self._faults.append((incident.onset, time))
        return Change("cleared", time, replace(incident, end=time))


def _within(times: Floats, spans: list[Span]) -> Bools:
    inside = np.zeros(len(times), bool)
    for start, end in spans:
        inside |= (times >= start) & (times < end)
    return inside
