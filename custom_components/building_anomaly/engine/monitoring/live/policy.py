"""The alarm policy: one incident for one cause, from its first evidence until it is over."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict
from typing import Any

import numpy as np

from ...arrays import DAY, HOUR
from ...data.frame import PER_HOUR, STEP
from ...results import Incident, Kind
from ..knowledge import Knowledge
from . import sensors
from .clearing import drifted_back, is_over
from .diagnosis import diagnose, second_opinion
from .evidence import LASTING, Evidence, Fault
from .explanation import explain
from .signs import Signs

MEMORY = 4 * DAY  # for a sensor's steps, and for the tails of false alarms
BLIND = PER_HOUR  # rows without a reading that end an acute incident
UNSEEN = (*LASTING, Kind.SENSOR_STUCK)  # these go on without readings
MUTE = 12 * HOUR  # the longest that a dismissed incident's cause is waited out


class Policy:
    """Raises, corrects and clears. An acute incident silences all but other sensors' faults."""

    def __init__(self, knowledge: Knowledge, namer: Callable[[Fault], str | None]) -> None:
        self._knowledge = knowledge
        self._namer = namer
        self._followed: dict[str, Fault] = {}  # by incident
        self._jumps: list[Fault] = []  # steps in a sensor's reading, whether reported or not
        self.tails: dict[str, tuple[float, float]] = {}  # stretches that are no evidence

    @property
    def faults(self) -> dict[str, Fault]:
        """The faults of open incidents, and of dismissed ones whose cause has not yet passed."""
        knowledge = self._knowledge
        self._followed = {
            key: fault
            for key, fault in self._followed.items()
            if (incident := knowledge.log.get(key))
            and (
                incident.end is None
                or (fault.cause not in LASTING and knowledge.is_dismissed(incident))
            )
        }
        return self._followed

    @property
    def explained(self) -> list[Fault]:
        """The lasting faults, whose residuals are no longer evidence of anything else."""
        losses = (f for f in self.faults.values() if f.cause is Kind.CHANGED_DYNAMICS)
        return [*losses, *self._jumps]

    def is_busy(self, column: int) -> bool:
        """Whether a new deviation of a state would go unreported."""
        return self._knowledge.paused or any(
            f.cause not in LASTING and (f.cause is not Kind.SENSOR_STUCK or f.column == column)
            for f in self.faults.values()
        )

    def tick(self, signs: Sequence[Signs], row: int) -> bool:
        """Act on a finished row. Return whether the evidence must be worked out anew."""
        by_column = {s.evidence.column: s.evidence for s in signs}
        for key, fault in list(self.faults.items()):
            if fault.column in by_column and self._follow(key, by_column[fault.column], row):
                return True
        ranked = sorted(signs, key=lambda s: not s.evidence.is_room)
        return any(s.any[row] and self._consider(s, row) for s in ranked)

    def glance(self, evidence: Evidence, time: float) -> bool:
        """Act on a sharp change, which stands in for the unfinished last row of the evidence."""
        row = len(evidence.frame) - 1
        if evidence.ratios[row].max() < 1 or Signs(evidence).awaits_report(row, finished=False):
            return False
        fault = diagnose(evidence, row)
        if fault is None or fault.cause is not Kind.OPEN_WINDOW:
            return False
        return self._raise(fault, evidence, row, time)

    def forget(self, now: float) -> None:
        """Drop what can no longer affect the evidence."""
        self._jumps = [jump for jump in self._jumps if jump.onset > now - MEMORY]
        self.tails = {key: span for key, span in self.tails.items() if span[1] > now - MEMORY}

    def dump(self) -> dict[str, Any]:
        """Return the state as JSON data."""
        return {
            "followed": {key: asdict(fault) for key, fault in self.faults.items()},
            "jumps": [asdict(fault) for fault in self._jumps],
            "tails": dict(self.tails),
        }

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        self._followed = {key: Fault.load(fault) for key, fault in saved["followed"].items()}
        self._jumps = [Fault.load(fault) for fault in saved["jumps"]]
        self.tails = {key: (start, end) for key, (start, end) in saved["tails"].items()}

    def _find(self, column: int, *causes: Kind) -> str | None:
        found = (k for k, f in self.faults.items() if f.column == column and f.cause in causes)
        return next(found, None)

    def _consider(self, signs: Signs, row: int) -> bool:
        evidence = signs.evidence
        now, column = float(evidence.times[row]), evidence.column
        if self._knowledge.paused:
            return False
        if signs.stuck[row] and not self._find(column, Kind.SENSOR_STUCK):
            return self._stuck(signs.stuck_fault(row), evidence, row)
        if self.is_busy(column):
            return False
        if signs.since_step[row] == signs.wait and self._jumped(evidence, row - signs.wait, row):
            return True
        if signs.passed[row]:
            if signs.awaits_report(row):
                return False
            if fault := diagnose(evidence, row):
                return self._raise(fault, evidence, row, now)
        if signs.losing[row] and not self.faults:
            return self._raise(signs.heat_loss(row), evidence, row, now)
        return False

    def _stuck(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Report a stuck sensor, as a correction if it has been taken for something else."""
        now = float(evidence.times[row])
        if self._knowledge.vouches(fault.onset, now):
            return False
        key = self._find(fault.column, *(set(Kind) - {Kind.CHANGED_DYNAMICS}))
        if key and key in (incident.id for incident in self._knowledge.log.open):
            other = self._followed[key]
            later = fault.onset > other.onset + HOUR
            if later and other.cause is Kind.SENSOR_JUMP:  # a second fault, which ends the first
                self._end(key, now)
                return self._raise(fault, evidence, row, now)
            # A reading that kept moving well into a known fault has only come to rest.
            resting = later and not fault.sign and evidence.known[row]
            if resting and now - fault.onset < DAY / 2:
                return False
            return self._correct(key, fault, evidence, row)
        return self._raise(fault, evidence, row, now)

    def _jumped(self, evidence: Evidence, step: int, row: int) -> bool:
        """Settle what a large step was, now that the readings after it are in."""
        column, onset = evidence.column, float(evidence.times[step]) - STEP
        revived = (i.end for i in self._knowledge.log.all if i.cause is Kind.SENSOR_STUCK)
        settled = [*revived, *(jump.onset for jump in self._jumps)]
        if any(time and abs(time - onset) <= 3 * STEP for time in settled):
            return False
        size, offset = float(evidence.activity.steps[step]), self._offset(column)
        if abs(offset + size) < 0.5 * abs(offset):
            return self._undo_jumps(evidence, step, row)
        if not sensors.may_be_jump(evidence, step, row):
            return False
        if all(jump.column != column for jump in self._jumps) and sensors.is_return(evidence, step):
            self.tails[f"{onset:.0f}"] = onset, float(evidence.times[row])
            return True
        fault = Fault(column, Kind.SENSOR_JUMP, onset, int(np.sign(size)), size)
        self._jumps.append(fault)
        known = self._find(column, Kind.SENSOR_JUMP)
        return bool(known) or self._raise(fault, evidence, row, float(evidence.times[row]))

    def _offset(self, column: int) -> float:
        return sum(jump.size for jump in self._jumps if jump.column == column)

    def _undo_jumps(self, evidence: Evidence, step: int, row: int) -> bool:
        """Note that a sensor is back at its old level."""
        column, onset = evidence.column, float(evidence.times[step]) - STEP
        self._jumps.append(Fault(column, Kind.SENSOR_JUMP, onset, 0, -self._offset(column)))
        if key := self._find(column, Kind.SENSOR_JUMP):
            self._knowledge.log.clear(key, float(evidence.times[row]))
        return True

    def _follow(self, key: str, evidence: Evidence, row: int) -> bool:
        """Clear or correct an incident if the evidence says so."""
        fault, log, now = self._followed[key], self._knowledge.log, float(evidence.times[row])
        incident = log.get(key)
        dismissed = incident.end if incident else None
        if dismissed is None:
            log.peak(key, abs(float(evidence.scores[row])))
            log.claim(key, now, due=now - fault.onset >= HOUR / 2 + HOUR * bool(fault.plant))
        else:
            self.tails[key] = fault.onset, now
        if evidence.activity.missing[row] or evidence.outage[row]:
            # An automation may be holding the heating off, so no incident outlasts its data.
            if fault.cause in UNSEEN or evidence.known[row - BLIND : row].any():
                return False
            return self._end(key, now)
        over = is_over(fault, evidence, row) or now - (dismissed or now) > MUTE
        if fault in self._jumps:
            if abs(fault.size + evidence.activity.steps[row]) < 0.35 * abs(fault.size):
                return self._undo_jumps(evidence, row, row)
            if drifted_back(fault, evidence, row):
                self._jumps.remove(fault)
                over = True
        elif dismissed is None and (better := second_opinion(fault, evidence, row)):
            return self._correct(key, better, evidence, row)
        return over and self._end(key, now)

    def _end(self, key: str, now: float) -> bool:
        self._knowledge.log.clear(key, now)
        del self._followed[key]
        return True

    def _raise(self, fault: Fault, evidence: Evidence, row: int, time: float) -> bool:
        onset = fault.onset
        if fault.cause is Kind.OPEN_WINDOW:  # it opened some time before the report that shows it
            onset -= evidence.profile.rhythm.pace * STEP
        signal, reason = explain(fault, evidence, row, time - onset)
        incident = Incident(
            start=time,
            onset=onset,
            kind=self._namer(fault) or fault.cause,
            cause=fault.cause,
            signal=signal,
            reason=reason,
            score=round(max(abs(float(evidence.scores[row])), 1.0), 2),
        )
        self._followed[self._knowledge.log.add(incident).id] = fault
        return True

    def _correct(self, key: str, fault: Fault, evidence: Evidence, row: int) -> bool:
        now = float(evidence.times[row])
        reason = explain(fault, evidence, row, now - fault.onset)[1]
        self._knowledge.log.correct(key, now, fault.cause, reason)
        self._followed[key] = fault
        return True
