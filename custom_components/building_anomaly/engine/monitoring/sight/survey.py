"""Tries each fault on several of a zone's recent days, and sums up what was found."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from statistics import median

import numpy as np

from ...arrays import DAY, HOUR, MINUTE, Series
from ...data.frame import PER_DAY, STEP
from ...data.local_time import windows
from ...data.measurements import Measurements
from ...data.packing import loaded
from ...results import Incident, Reason, Sight, Trial
from ...slices import checkpoint
from ...zone import Role, Zone
from ..incidents import IncidentLog
from ..knowledge import Knowledge
from ..live.observation import Observation
from ..live.profile import Profile
from ..live.terms import room_column
from ..live.watch import LOOKBACK, Watch
from .loop import Loop
from .mishaps import CONTACT, MISHAPS, Mishap

RECENT = 21 * DAY
HOURS = (8, 17, 12, 20, 14)  # of the day at which the tries begin; a fault of days gets three
BEFORE = 4 * HOUR  # that must be healthy too
SOUND = 0.7  # of a try's rows must be healthy and measured
FELT = 20 * MINUTE  # after a fault, in which an alarm is still about it
FIRST_LOOK = 2 * HOUR
IDLE = 0.03  # of its full output: a plant that was asked for less cannot be seen to fail
HARMFUL = 5.0  # kelvin to outdoors
SLOW = 0.3  # of a miss, for a fault that is misnamed


def survey(knowledge: Knowledge, measurements: Measurements, watch: Watch) -> Sight | None:
    """Return what a zone can see, changing nothing."""
    zone, end, learned = knowledge.zone, measurements.end, watch.dump()
    room = room_column(zone)
    column = zone.states[0] if room is None else room
    if end is None or not (profile := learned["profiles"][zone.states.index(column)]):
        return None
    frame = measurements.frame(end - RECENT - LOOKBACK - DAY, end)
    if np.isnan(frame.values[-int(RECENT // STEP) :, column]).all():
        return None
    stage = Stage(knowledge, Observation(zone, frame, column, loaded(Profile, profile)), learned)
    mishaps = [m for m in MISHAPS if room is not None or m.frozen]
    tried = [(m, trial) for m in mishaps if (trial := stage.trial(m))]
    if not tried:
        return None
    trials = tuple(trial for _, trial in tried)
    beyond_sensor = [trial.found for m, trial in tried if not m.of_sensor]
    blind = sum(beyond_sensor) <= 1 and room is not None
    counts = {
        "found": sum(trial.found for trial in trials),
        "tried": sum(trial.share is not None for trial in trials),
    }
    helps = _most_helpful(zone, tried) if room is not None else None
    return Sight(
        time=end,
        trials=trials,
        blind=blind,
        reason=Reason("sight_blind" if blind else "sight_summary", counts),
        helps=helps,
        advice=Reason(f"add_{helps}") if helps else None,
    )


class Stage:
    """A zone's recent days, and a copy of its live clock for each try."""

    def __init__(self, knowledge: Knowledge, seen: Observation, learned: dict[str, object]) -> None:
        self._knowledge, self._seen, self._loop = knowledge, seen, Loop(seen)
        blank = Watch(Knowledge(seen.zone), Measurements(seen.zone)).dump()
        self._learned = {**learned, "policy": blank["policy"]}
        self._sound = knowledge.usable(seen.frame) & seen.known
        end = seen.frame.end
        self._days = [
            start for start, _ in windows(end - RECENT + DAY, end, 24, seen.zone.timezone)
        ]

    def trial(self, mishap: Mishap) -> Trial | None:
        """Try a fault, unless there is no healthy stretch that is long enough."""
        if not (starts := self._starts(mishap)):
            return None
        if mishap.output < 1 and self._is_idle():
            return Trial(fault=mishap.name, share=None, reason=Reason("sight_idle"))
        alarms = [(start, alarm) for start in starts if (alarm := self._alarm(mishap, start))]
        if not alarms:
            return Trial(fault=mishap.name, share=0.0, reason=Reason("sight_missed"))
        delay = median(alarm.start - start for start, alarm in alarms)
        kind = Counter(alarm.cause for _, alarm in alarms).most_common(1)[0][0]
        trial = Trial(
            fault=mishap.name,
            share=len(alarms) / len(starts),
            delay=delay,
            reported_as=kind,
            reason=Reason(
                "sight_found" if kind is mishap.kind else "sight_misnamed", {"delay": delay}
            ),
        )
        return trial if trial.found else replace(trial, reason=Reason("sight_sometimes"))

    def _is_idle(self) -> bool:
        loop = self._loop
        return self._seen.knows_plant and loop.asked[-7 * PER_DAY :].mean() < IDLE

    def _matters(self, mishap: Mishap, start: float) -> bool:
        """Whether it would do any harm then. A window does none in mild weather."""
        drive = self._seen.drive[self._seen.frame.rows(start, start + mishap.lasts)]
        return not mishap.exchange or bool(np.abs(drive).mean() >= HARMFUL)

    def _starts(self, mishap: Mishap) -> list[float]:
        """Return the healthiest of the latest stretches, each at another hour and day."""
        frame, days, starts = self._seen.frame, list(self._days), []
        for hour in HOURS[: 3 if mishap.lasts > DAY else None]:
            shares = {}
            for day in days:
                start = day + hour * HOUR
                end = start + mishap.lasts + FELT
                opening = self._sound[frame.rows(start - STEP, start + STEP)].all()
                if end <= frame.end and opening and self._matters(mishap, start):
                    shares[day] = round(self._sound[frame.rows(start - BEFORE, end)].mean(), 1)
            best = max(shares, key=lambda day: (shares[day], day), default=None)
            if best is not None and shares[best] >= SOUND:
                starts.append(best + hour * HOUR)
                days.remove(best)
        return starts

    def _alarm(self, mishap: Mishap, start: float) -> Incident | None:
        """Return the first alarm that a fault would have raised, and that did not come anyway."""
        checkpoint()
        zone, end = self._seen.zone, start + mishap.lasts + FELT
        real = self._knowledge.log.all
        earlier = [i for i in real if i.end is not None and start - LOOKBACK < i.end <= start]
        knowledge = replace(self._knowledge, log=IncidentLog(earlier), pauses=[])
        measurements = Measurements(zone)
        watch = Watch(knowledge, measurements)
        watch.load(self._learned)
        laid = self._loop.laid_over(mishap, start, end)
        measurements.add_frame(laid.between(start - LOOKBACK - DAY, end))
        nothing = [Series(np.empty(0), np.empty(0))] * len(zone.states)
        time = start
        while time < end:
            reached = min(
                time + (FIRST_LOOK if time == start and mishap.lasts < DAY else 1.5 * DAY), end
            )
            measurements.end = reached
            watch.step(time, nothing)
            time = reached
            for alarm in knowledge.log.all[len(earlier) :]:
                if not any(i.onset <= alarm.start <= (i.end or end) for i in real):
                    return alarm
        return None


def _most_helpful(zone: Zone, tried: Sequence[tuple[Mishap, Trial]]) -> str | None:
    """Return the missing signal that bears on most of what is missed or misnamed."""
    has: set[str] = {signal.role for signal in zone.signals}
    has |= {Role.HEATING} if Role.COOLING in has else set()
    has |= {CONTACT} if zone.contacts else set()
    gains: dict[str, float] = {}
    for mishap, trial in tried:
        signal = next((name for name in mishap.helped_by if name not in has), None)
        if signal and trial.share is not None:
            seen = trial.share * (1 if trial.reported_as is mishap.kind else 1 - SLOW)
            gains[signal] = gains.get(signal, 0.0) + mishap.weight * (1 - seen)
    best = max(gains, key=gains.__getitem__, default=None)
    return str(best) if best and gains[best] > 0 else None
