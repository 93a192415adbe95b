"""The alarm policy: one incident for one cause, from its first evidence until it is over."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, replace
from typing import Any

import numpy as np

from ...arrays import DAY, HOUR, Floats
from ...data.frame import PER_HOUR, STEP
from ...results import Incident, Reason
from .. import situations
from ..knowledge import Knowledge
from . import slow_faults
from .contest import Contest
from .evidence import Evidence, Known
from .explanations import EXPLANATIONS, FAULTS
from .explanations.base import Explanation, Rank
from .faults import Fault
from .observation import Observation
from .recurrence import RECURS_WITHIN, is_habit, recurs
from .terms import Group

MEMORY = 4 * DAY  # for a sensor's steps, and for the tails of false alarms
BLIND = PER_HOUR  # rows without a reading that end an incident which needs them
MUTE = 12 * HOUR  # the longest that a dismissed incident's cause is waited out
SAME_ONSET = HOUR
PUSHING = (Rank.PUSH, Rank.REMAINDER)


class Policy:
    """Raises, corrects, escalates and clears, as the explanations tell it."""

    def __init__(self, knowledge: Knowledge, namer: Callable[[Fault], str | None]) -> None:
        self._knowledge = knowledge
        self._namer = namer
        self._followed: dict[str, Fault] = {}  # by incident
        self._settled: set[str] = set()  # of those, the ones that the watch goes on beside
        self._due: set[str] = set()
        self._dormant: dict[str, float] = {}  # standing incidents, and when their fault last went
        self._steps: list[Fault] = []  # in a sensor's reading, whether reported or not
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
                or (key not in self._settled and knowledge.is_dismissed(incident))
            )
        }
        return self._followed

    def known(self, seen: Observation) -> Known:
        """Return what has been explained of a state's residuals."""
        log, faults = self._knowledge.log, self.faults
        mine = {key: fault for key, fault in faults.items() if fault.column == seen.column}
        steps = [step for step in self._steps if step.column == seen.column]
        stepped = {FAULTS[s.by].kind for s in steps if s.by in FAULTS}
        ended = [i for i in log.all if i.live and (i.end or 0) > seen.frame.start]
        slow = [
            slow_faults.as_fault(i, seen) for i in slow_faults.reported(log.open) if seen.is_room
        ]
        lasting = [f for k, f in mine.items() if k in self._settled and f not in steps] + slow
        return Known(
            settled=steps,
            exact=sum((_residuals(step, seen) for step in steps), np.zeros(len(seen.frame))),
            rough=[_residuals(fault, seen) for fault in lasting],
            pushing=[
                f for f in (*mine.values(), *slow) if f.plant or EXPLANATIONS[f.by].rank in PUSHING
            ],
            past=[i for i in ended if i.cause not in stepped],
            muted=list(self.tails.values()),
            unsound=[
                (fault.onset, np.inf)
                for key, fault in faults.items()
                if key not in self._settled and not FAULTS[fault.by].provisional
            ],
        )

    def is_heard(self, explanation: Explanation, column: int, now: float) -> bool:
        """Whether an explanation of a state may compete beside the faults that are known."""
        if explanation.rank is Rank.BALANCE and slow_faults.reported(self._knowledge.log.open):
            return False
        return not self._knowledge.paused and not any(
            FAULTS[fault.by].hides(fault, explanation, column, now)
            for fault in self.faults.values()
        )

    def tick(self, contests: Sequence[Contest], row: int) -> bool:
        """Act on a finished row. Return whether the evidence must be worked out anew."""
        if self._dormant and contests:
            self._wake_or_clear(float(contests[0].evidence.seen.times[row]))
        if self._followed:
            by_column = {contest.evidence.seen.column: contest for contest in contests}
            for key, fault in list(self.faults.items()):
                if fault.column in by_column and self._follow(key, by_column[fault.column], row):
                    return True
        return any(c.worth_holding[row] and self.consider(c, row) for c in contests)

    def consider(self, contest: Contest, row: int, time: float | None = None) -> bool:
        """Act on whichever explanation wins a row, at its end or at an earlier `time`."""
        evidence = contest.evidence
        column, end = evidence.seen.column, float(evidence.seen.times[row])
        if (fault := contest.winner(row, lambda e: self.is_heard(e, column, end))) is None:
            return False
        if EXPLANATIONS[fault.by].rank is Rank.STEP:
            self._steps.append(fault)
        if fault.by not in FAULTS:
            return True
        if key := self._mistaken_for(fault):
            return self._correct(key, fault, evidence, row)
        return self._raise(fault, evidence, row, time or end)

    def forget(self, now: float) -> None:
        """Drop what can no longer affect the evidence."""
        self._steps = [step for step in self._steps if step.onset > now - MEMORY]
        self.tails = {key: span for key, span in self.tails.items() if span[1] > now - MEMORY}
        self._settled &= set(self.faults)
        self._due &= {incident.id for incident in self._knowledge.log.open}

    def dump(self) -> dict[str, Any]:
        """Return the state as JSON data."""
        return {
            "followed": {key: asdict(fault) for key, fault in self.faults.items()},
            "settled": sorted(self._settled),
            "due": sorted(self._due),
            "dormant": dict(self._dormant),
            "jumps": [asdict(fault) for fault in self._steps],
            "tails": dict(self.tails),
        }

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        self._followed = {key: Fault.load(fault) for key, fault in saved["followed"].items()}
        self._settled, self._due = set(saved.get("settled", ())), set(saved.get("due", ()))
        self._dormant = dict(saved.get("dormant", {}))
        self._steps = [Fault.load(fault) for fault in saved["jumps"]]
        self.tails = {key: (start, end) for key, (start, end) in saved["tails"].items()}

    def _mistaken_for(self, fault: Fault) -> str | None:
        """Return the open incident that had no name yet, or rested on a reading that is false."""
        for incident in self._knowledge.log.open:
            other = self._followed.get(incident.id)
            if other is None or other.column != fault.column:
                continue
            mine, theirs = EXPLANATIONS[fault.by], FAULTS[other.by]
            since = fault.onset <= other.onset + SAME_ONSET or incident.id not in self._settled
            if theirs.provisional or (mine.rank is Rank.READING is not theirs.rank and since):
                return incident.id
        return None

    def _follow(self, key: str, contest: Contest, row: int) -> bool:
        """Clear, correct or escalate an incident if the evidence says so."""
        fault, evidence, log = self._followed[key], contest.evidence, self._knowledge.log
        explanation, seen, incident = FAULTS[fault.by], evidence.seen, log.get(key)
        now, dismissed = float(seen.times[row]), incident.end if incident else None
        if dismissed is None:
            log.peak(key, abs(float(evidence.scores[row])))
        else:
            self.tails[key] = fault.onset, now
        if seen.activity.missing[row] or seen.outage[row]:
            blind = explanation.needs_readings and not seen.known[row - BLIND : row].any()
            return blind and self._end(key, now)
        if not seen.design.reports.fresh[row]:
            return False
        if incident is None or dismissed is not None:
            over = now - (dismissed or now) > MUTE or explanation.is_over(fault, evidence, row)
            return over and self._end(key, now)
        better = contest.second_opinion(fault, row) or explanation.revised(fault, evidence, row)
        if better:
            return self._correct(key, better, evidence, row)
        if explanation.is_over(fault, evidence, row):
            if explanation.is_withdrawn(fault, evidence, row):
                self._steps = [step for step in self._steps if step != fault]
            if key in self._due and explanation.stands and recurs(incident, log.all):
                self._dormant[key], self.tails[f"{key} {now:.0f}"] = now, (fault.onset, now)
                del self._followed[key]
                return True
            return self._end(key, now)
        self._note_waste(key, seen, float(seen.surprise[row]))
        self._escalate(key, evidence, row)
        if key not in self._settled and explanation.is_settled(fault, now):
            self._settled.add(key)
            return True
        return False

    def _escalate(self, key: str, evidence: Evidence, row: int) -> None:
        fault, log, now = self._followed[key], self._knowledge.log, float(evidence.seen.times[row])
        if key in self._due or not evidence.finished or (incident := log.get(key)) is None:
            return
        due = FAULTS[fault.by].is_due(fault, evidence, row, incident.start)
        if due and not is_habit(incident, log.all, now):
            self._due.add(key)
            self._note_situation(key, evidence.seen, row)
            log.claim(key, now)

    def _note_situation(self, key: str, seen: Observation, row: int) -> None:
        if incident := self._knowledge.log.get(key):
            self._knowledge.log.amend(key, situation=_situation(incident, seen, row))

    def _note_waste(self, key: str, seen: Observation, kelvin: float) -> None:
        """Add residuals to the heat that a fault has wasted, if the heating's strength is known."""
        fault, incident = self._followed[key], self._knowledge.log.get(key)
        heats = Group.HEATING in seen.plants and fault.group is Group.HEATING
        if incident and heats and FAULTS[fault.by].wastes_heat and (fault.plant or fault.sign < 0):
            hours = fault.sign * kelvin / seen.full_effect(Group.HEATING) / PER_HOUR
            total = max((incident.lost_heating_hours or 0.0) + hours, 0.0)
            kilowatts = seen.full_power()
            kwh = kilowatts and round(total * kilowatts, 4)
            self._knowledge.log.amend(key, lost_heating_hours=round(total, 4), lost_kwh=kwh)

    def _wake_or_clear(self, now: float) -> None:
        for key, since in list(self._dormant.items()):
            incident = self._knowledge.log.get(key)
            if incident is None or incident.end is not None or now - since >= RECURS_WITHIN:
                del self._dormant[key]
                if incident:
                    self._knowledge.log.clear(key, now)

    def _end(self, key: str, now: float) -> bool:
        self._knowledge.log.clear(key, now)
        del self._followed[key]
        return True

    def _raise(self, fault: Fault, evidence: Evidence, row: int, time: float) -> bool:
        explanation, seen, log = FAULTS[fault.by], evidence.seen, self._knowledge.log
        # What is looked at in haste began some time before the report that shows it.
        onset = fault.onset - explanation.hasty * seen.rhythm.pace * STEP
        signal, reason, advice = explanation.words(fault, evidence, row, time - onset)
        for standing in (i for i in log.open if i.id in self._dormant):
            if (standing.cause, standing.signal) == (explanation.kind, signal):
                del self._dormant[standing.id]
                return self._take_up(standing.id, fault, time)
        incident = Incident(
            start=time,
            onset=onset,
            kind=self._namer(fault) or explanation.kind,
            cause=explanation.kind,
            signal=signal,
            reason=reason,
            advice=advice,
            score=round(max(abs(float(evidence.scores[row])), 1.0), 2),
        )
        key = log.add(replace(incident, situation=_situation(incident, seen, row, time))).id
        self._take_up(key, fault, time)
        self._note_waste(key, seen, float(evidence.residual[seen.since(fault.onset, row)].sum()))
        self._escalate(key, evidence, row)
        return True

    def _correct(self, key: str, fault: Fault, evidence: Evidence, row: int) -> bool:
        explanation, now = FAULTS[fault.by], float(evidence.seen.times[row])
        words = explanation.words(fault, evidence, row, now - fault.onset)
        self._knowledge.log.amend(key, cause=explanation.kind)
        self._note_situation(key, evidence.seen, row)
        self._knowledge.log.correct(key, now, explanation.kind, words.reason, words.advice)
        if not explanation.wastes_heat:
            self._knowledge.log.amend(key, lost_heating_hours=None, lost_kwh=None)
        self._due.discard(key)
        self._take_up(key, fault, now)
        self._escalate(key, evidence, row)
        return True

    def _take_up(self, key: str, fault: Fault, now: float) -> bool:
        self._followed[key] = fault
        self._settled.discard(key)
        if FAULTS[fault.by].is_settled(fault, now):
            self._settled.add(key)
        return True


def _situation(
    incident: Incident, seen: Observation, row: int, time: float | None = None
) -> Reason:
    now = time or float(seen.times[row])
    return situations.of_zone(seen.zone, incident, now, seen.frame.values[row])


def _residuals(fault: Fault, seen: Observation) -> Floats:
    return EXPLANATIONS[fault.by].residuals(fault, seen)
