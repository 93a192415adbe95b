"""The alarm policy: when evidence becomes an incident, and when that incident is over."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np

from ..arrays import DAY, HOUR, Bools
from ..data.frame import PER_DAY, PER_HOUR, STEP
from ..knowledge import Knowledge
from ..results import Incident, Kind, Reason
from . import sensors
from .diagnosis import CLEAR_LEAD, LEAST_EXCHANGE, diagnose, matches
from .evidence import LASTING, Evidence, Fault
from .explanation import explain
from .filters import rows_since
from .limits import HORIZONS, SLOW_HORIZONS
from .reference import P

GONE = 0.35  # of the residuals that a fault should cause: with less, it is over
JUMP_LASTS = 30 * HOUR  # then the new level is taken for the sensor's own
JUMP_MEMORY = 4 * DAY
Namer = Callable[[Fault], str | None]


class Signs:
    """The rows of one state's evidence at which anything could be raised."""

    def __init__(self, evidence: Evidence) -> None:
        self.evidence = evidence
        self.dead, self.echo = sensors.dead(evidence), sensors.echoing(evidence)
        self.stuck = sensors.frozen(evidence) | self.dead | self.echo
        self.steps = sensors.large_steps(evidence)
        self.since_step = np.where(self.steps.cumsum() > 0, rows_since(self.steps), PER_DAY)
        self.passed = evidence.ratios.max(axis=(1, 2)) >= 1
        self.slow = evidence.slow_ratios.max(axis=1) >= 1
        stepped = self.since_step == sensors.confirmation(evidence)
        self.any: Bools = self.stuck | stepped | self.passed | self.slow


class Policy:
    """Keeps one incident for one cause. An acute one silences all but other sensors' faults."""

    def __init__(self, knowledge: Knowledge, namer: Namer) -> None:
        self._knowledge = knowledge
        self._namer = namer
        self._open: dict[str, Fault] = {}  # by incident
        self._jumps: list[Fault] = []  # steps in a sensor's reading, whether reported or not

    @property
    def faults(self) -> dict[str, Fault]:
        """The faults of the open incidents."""
        log = self._knowledge.log
        self._open = {k: f for k, f in self._open.items() if (i := log.get(k)) and i.end is None}
        return self._open

    @property
    def explained(self) -> list[Fault]:
        """The lasting faults, whose residuals are no longer evidence of anything else."""
        losses = (f for f in self.faults.values() if f.cause is Kind.CHANGED_DYNAMICS)
        return [*losses, *self._jumps]

    def tick(self, signs: Sequence[Signs], row: int) -> bool:
        """Act on a finished row. Return whether the evidence must be worked out anew."""
        by_column = {s.evidence.column: s for s in signs}
        for key, fault in list(self.faults.items()):
            if fault.column in by_column and self._follow(key, fault, by_column[fault.column], row):
                return True
        ranked = sorted(signs, key=lambda s: not s.evidence.is_room)
        return any(s.any[row] and self._consider(s, row) for s in ranked)

    def glance(self, evidence: Evidence, time: float) -> bool:
        """Act on a sharp change, which stands in for the unfinished last row of the evidence."""
        row = len(evidence.frame) - 1
        if self.is_busy(evidence.column) or self._awaits_next_report(Signs(evidence), row):
            return False
        fault = diagnose(evidence, row) if evidence.ratios[row].max() >= 1 else None
        if fault is None or fault.cause is not Kind.OPEN_WINDOW:
            return False
        self._raise(fault, evidence, row, time)
        return True

    def dump(self) -> dict[str, Any]:
        """Return the state as JSON data."""
        faults = {key: asdict(fault) for key, fault in self.faults.items()}
        return {"open": faults, "jumps": [asdict(fault) for fault in self._jumps]}

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        self._open = {key: Fault.load(fault) for key, fault in saved["open"].items()}
        self._jumps = [Fault.load(fault) for fault in saved["jumps"]]

    def is_busy(self, column: int) -> bool:
        return self._knowledge.paused or any(
            f.cause not in LASTING and (f.cause is not Kind.SENSOR_STUCK or f.column == column)
            for f in self.faults.values()
        )

    def _has(self, column: int, cause: Kind) -> str | None:
        found = (k for k, f in self.faults.items() if (f.column, f.cause) == (column, cause))
        return next(found, None)

    def _consider(self, signs: Signs, row: int) -> bool:
        evidence = signs.evidence
        now, column = float(evidence.times[row]), evidence.column
        if self._knowledge.paused:
            return False
        if signs.stuck[row] and not self._has(column, Kind.SENSOR_STUCK):
            return self._stuck(signs, row)
        if self.is_busy(column):
            return False
        if signs.since_step[row] == sensors.confirmation(evidence) and self._jumped(signs, row):
            return True
        if signs.passed[row]:
            if self._awaits_next_report(signs, row):
                return False
            if fault := diagnose(evidence, row):
                return self._raise(fault, evidence, row, now)
        if signs.slow[row] and not self.faults and evidence.activity.flat[row] < evidence.profile.rhythm.usual_flat:
            return self._raise(_heat_loss(evidence, row), evidence, row, now)
        return False

    def _awaits_next_report(self, signs: Signs, row: int) -> bool:
        """Whether the deviation may yet turn out to be the sensor's: one step, or no movement."""
        evidence = signs.evidence
        seen, wait = evidence.activity, sensors.confirmation(evidence)
        if signs.since_step[row] < wait:
            return True
        side, horizon = np.unravel_index(evidence.ratios[row].argmax(), evidence.ratios[row].shape)
        rows = max(int(HORIZONS[horizon]), wait)
        moves = seen.steps[row + 1 - rows : row + 1] * (2 * side - 1)
        if seen.flat[row] >= max(rows // 2, wait):
            return True
        return bool((moves > 0).sum() == 1 and moves.max() > abs(evidence.sums[row, horizon]) / 2 and HORIZONS[horizon] <= 2 * wait)

    def _stuck(self, signs: Signs, row: int) -> bool:
        evidence = signs.evidence
        fault, now = sensors.stuck_fault(evidence, row), float(evidence.times[row])
        if any(k.is_normal and k.overlap(fault.onset, now) for k in self._knowledge.labels):
            return False
        fault = replace(fault, sign=int(signs.echo[row]))
        for key, other in self.faults.items():
            if other.column == fault.column and other.cause is not Kind.CHANGED_DYNAMICS:
                return self._correct(key, fault, evidence, row)
        return self._raise(fault, evidence, row, now)

    def _jumped(self, signs: Signs, row: int) -> bool:
        evidence, log = signs.evidence, self._knowledge.log
        step, now = row - int(signs.since_step[row]), float(evidence.times[row])
        ended = [i.end for i in log.all if i.live and i.end and i.cause is Kind.SENSOR_STUCK]
        if any(abs(end - evidence.times[step]) <= 2 * STEP for end in ended):
            return False
        size = evidence.activity.steps[step]
        self._jumps = [jump for jump in self._jumps if jump.onset > now - JUMP_MEMORY]
        offset = sum(jump.size for jump in self._jumps if jump.column == evidence.column)
        key = self._has(evidence.column, Kind.SENSOR_JUMP)
        if abs(offset + size) < 0.5 * abs(offset):  # the sensor is back
            onset = float(evidence.times[step]) - STEP
            self._jumps.append(Fault(evidence.column, Kind.SENSOR_JUMP, onset, 0, -offset))
            if key:
                log.clear(key, now)
            return True
        if (fault := sensors.jump_at(evidence, step, row)) is None:
            return False
        self._jumps.append(fault)
        return bool(key) or self._raise(fault, evidence, row, now)

    def _follow(self, key: str, fault: Fault, signs: Signs, row: int) -> bool:
        """Clear or correct an open incident if the evidence says so."""
        evidence, log = signs.evidence, self._knowledge.log
        now = float(evidence.times[row])
        log.peak(key, abs(float(evidence.scores[row])))
        if evidence.activity.missing[row] or evidence.outage[row]:
            return False
        if fault.cause is Kind.SENSOR_STUCK:
            moved = evidence.activity.steps[row] != 0 or evidence.activity.missing[row - 1] >= sensors.DEAD
            over = abs(evidence.shortfall[row - 2 : row + 1]).min() > 0.02 if fault.sign else moved
        elif fault.cause is Kind.SENSOR_JUMP:
            over = now - fault.onset >= JUMP_LASTS or self._drifted_back(fault, evidence, row)
        elif fault.cause is Kind.CHANGED_DYNAMICS:
            over = _loss_is_gone(fault, evidence, row)
        else:
            if (better := self._second_opinion(fault, evidence, row)) is not None:
                return self._correct(key, better, evidence, row)
            over = _is_gone(fault, evidence, row)
        if over:
            log.clear(key, now)
        return bool(over)

    def _drifted_back(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether a step was real after all, because the zone has recovered from it by itself."""
        since = evidence.frame.rows(fault.onset + STEP, float(evidence.times[row]))
        if since.stop - since.start > 2 * PER_HOUR or fault not in self._jumps:
            return False
        back = -np.array([evidence.residual[since].sum(), evidence.activity.steps[since].sum()])
        if (back / fault.size).min() < 0.7:
            return False
        self._jumps.remove(fault)
        return True

    def _second_opinion(self, fault: Fault, evidence: Evidence, row: int) -> Fault | None:
        """Return another named fault if, twice an hour early on, it fits far better."""
        now = float(evidence.times[row])
        if not evidence.is_room or now % (HOUR / 2) or now - fault.onset > 4 * HOUR:
            return None
        ranked = matches(evidence, row, int(fault.sign > 0))
        mine = next((m for m in ranked if m.fault.cause is fault.cause), None)
        if mine and ranked[0].misfit < min(0.5 * mine.misfit, 0.3) and ranked[0].age >= PER_HOUR:
            return ranked[0].fault
        return None

    def _raise(self, fault: Fault, evidence: Evidence, row: int, time: float) -> bool:
        signal, reason = explain(fault, evidence, row, time)
        incident = Incident(
            start=time,
            onset=fault.onset,
            kind=self._namer(fault) or fault.cause,
            cause=fault.cause,
            signal=signal,
            reason=reason,
            score=round(max(abs(float(evidence.scores[row])), 1.0), 2),
        )
        self._open[self._knowledge.log.add(incident).id] = fault
        return True

    def _correct(self, key: str, fault: Fault, evidence: Evidence, row: int) -> bool:
        now = float(evidence.times[row])
        self._knowledge.log.correct(key, now, fault.cause, explain(fault, evidence, row, now)[1])
        self._open[key] = fault
        return True


def _is_gone(fault: Fault, evidence: Evidence, row: int) -> bool:
    """Whether the residuals lack an acute fault, over the shortest horizon that would show it."""
    side = int(fault.sign > 0)
    signature = (evidence.signature(fault) * evidence.known)[: row + 1] * fault.sign
    expected = np.array([signature[-h:].sum() for h in HORIZONS])
    age = (evidence.times[row] - fault.onset) / STEP
    shown = (expected >= 0.8 * evidence.profile.limits.alarm[side]) & (HORIZONS > evidence.profile.rhythm.pace)
    if shown.any():
        horizon = int(shown.argmax())
        return bool(fault.sign * evidence.sums[row, horizon] < GONE * expected[horizon])
    return bool(evidence.ratios[row, side].max() < 0.5 or age > HORIZONS[-1] and evidence.ratios[row, side, HORIZONS <= 2 * PER_HOUR].max() < 0.25)


def _heat_loss(evidence: Evidence, row: int) -> Fault:
    """Fit a lasting extra exchange with outdoors, from the onset that explains most."""
    horizon = int(SLOW_HORIZONS[evidence.slow_ratios[row].argmax()])
    rows = slice(row + 1 - horizon, row + 1)
    drive = (evidence.drive * evidence.slow_rows)[rows][::-1] / PER_HOUR
    overlap, energy = np.cumsum(drive * evidence.residual[rows][::-1]), np.cumsum(drive**2)
    fit = overlap / np.sqrt(np.maximum(energy, 1e-30))
    age = horizon // 2 + int(fit[horizon // 2 :].argmax())
    onset, sign = float(evidence.times[row]) - (age + 1) * STEP, int(np.sign(drive.sum()))
    size = float(overlap[age] / max(energy[age], 1e-30))
    return Fault(evidence.column, Kind.CHANGED_DYNAMICS, onset, sign, size)


def _loss_is_gone(fault: Fault, evidence: Evidence, row: int) -> bool:
    """Whether the last day lacks the extra loss."""
    rows = slice(row + 1 - PER_DAY, row + 1)
    limits = evidence.profile.limits
    weights = limits.hourly_weights[evidence.design.hours[rows].astype(int)] * evidence.slow_rows[rows]
    expected = evidence.signature(fault)[rows]
    if (weights * expected != 0).sum() < PER_DAY // 2:
        return False
    seen = evidence.residual[rows] + expected
    return bool((weights * seen * expected).sum() < GONE * (weights * expected**2).sum())
