"""The live clock: learns each state's profile once a day, and judges every new slot by it."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...arrays import DAY, HOUR, Floats, Series
from ...data.frame import STEP, Frame
from ...data.history import History
from ...data.local_time import window_at, windows
from ...data.measurements import Measurements
from ...data.packing import dumped, loaded
from ...mti import CPNModel
from ...zone import Role
from .. import situations
from ..accounts import Ledger
from ..knowledge import Knowledge
from ..saving import weeks_of
from . import unharmed
from .contest import Contest
from .equations import as_cpn
from .evidence import Evidence, Setting
from .explanations import EXPLANATIONS
from .lessons import Lessons
from .observation import Observation
from .policy import Policy
from .profile import Profile, learn_profile, progress
from .sharing import export_profiles, import_profiles
from .terms import room_column

TRAINING = 42 * DAY
LOOKBACK = 4 * DAY  # before the day being judged: the longest horizon, and the lags settling
RECORD_BITS = 5
LEDGER_BITS = 6
LEDGER_KEPT = 70 * DAY  # the building may have a whole backfill to catch up with
Glance = tuple[float, float]  # the time and value of a reading that changed sharply


@dataclass(frozen=True)
class Outlook:
    """What the live clock made of the latest slot."""

    progress: float = 0.0
    unfamiliar: bool = False
    score: float | None = None
    expected: Mapping[str, float] = field(default_factory=dict)
    time_constant: float | None = None
    heat_up_rate: float | None = None


class Watch:
    """Drives evidence and policy over the grid, and records what they saw."""

    def __init__(
        self,
        knowledge: Knowledge,
        measurements: Measurements,
        blocks: Mapping[str, bytes] | None = None,
    ) -> None:
        zone = self._zone = knowledge.zone
        self.enabled = zone.settings.is_live
        self.outlook = Outlook()
        self._record = History(3 * len(zone.states), RECORD_BITS, weeks_of(blocks or {}, "trace"))
        self._ledger = History(3, LEDGER_BITS, weeks_of(blocks or {}, "ledger"))
        self.tables = {"trace": self._record, "ledger": self._ledger}
        self._knowledge = knowledge
        self._measurements = measurements
        self._room = room_column(zone)
        self._lessons = Lessons(knowledge)
        self._policy = Policy(knowledge, self._lessons.name)
        self._profiles: dict[int, Profile] = {}
        self._reading: float | None = None  # the room's latest

    def step(self, start: float, readings: Sequence[Series]) -> None:
        """Judge the slots finished since `start`, and the sharp changes among `readings`."""
        end = self._measurements.end
        if end is None:
            return
        glances = self._glances(readings) if self.enabled else []
        if self._profiles and not glances and self._is_empty(start - 2 * HOUR, end):
            self.outlook = replace(self.outlook, score=None, expected={}, unfamiliar=False)
        elif self._profiles:
            self._judge(start, end, glances)
        elif self.enabled and end // HOUR > start // HOUR:
            self._note_progress(self._training_frame(end))
        for incident in self._knowledge.log.open:
            if incident.start < end:
                latest = self._measurements.frame(end - STEP, end).values[-1]
                situation = situations.of_zone(self._zone, incident, end, latest)
                self._knowledge.log.amend(incident.id, situation=situation)

    def fit(self, end: float | None = None) -> None:
        """Learn from the weeks up to now. A state with too little data keeps its profile."""
        end = end or self._measurements.end
        if not self.enabled or end is None:
            return
        frame = self._training_frame(end)
        for column in self._zone.states:
            if profile := learn_profile(self._knowledge, frame, column, self._profiles.get(column)):
                self._profiles[column] = profile
        self._lessons.learn(frame, self._profiles, self._policy.tails.values())
        self._policy.forget(end)
        self._note_rests()
        self._note_progress(frame)

    def rehearse(self, start: float, end: float) -> None:
        """Go through a span of the past again, learning at each midnight."""
        days = list(windows(start, end, 24, self._zone.timezone))
        for first, last in [*days, (days[-1][1] if days else start, end)]:
            self.fit(first)
            if self._profiles:
                self._judge(first, last, [])

    def sharp_changes(self) -> dict[str, float]:
        """Return the change between two of the room's readings that is looked at at once."""
        if self._room is None or (profile := self._profiles.get(self._room)) is None:
            return {}
        least = max(0.9 * profile.rhythm.resolution, 0.2 * float(profile.limits.alarm[:, 1].min()))
        return {self._zone.names[self._room]: least}

    def recorded(self, start: float, end: float) -> list[Floats]:
        """Return each state's deviation from its expected value, the usual band, and its score."""
        return np.hsplit(self._record.read(start, end), 3)

    def ledger(self, start: float, end: float) -> Ledger:
        """Return the room's heat balance."""
        values = self._measurements.frame(start, end).values
        room = self._zone.states[0] if self._room is None else self._room
        columns = room, self._zone.column(Role.SETPOINT)
        measured = (np.full(len(values), np.nan) if c is None else values[:, c] for c in columns)
        return Ledger(*measured, *self._ledger.read(start, end).T)

    def forget(self, before: float, now: float) -> None:
        """Drop the records from before a time."""
        self._record.forget(before)
        self._ledger.forget(max(before, now - LEDGER_KEPT))

    def reference_models(self) -> dict[str, CPNModel]:
        """Return each learned state's reference model in the toolbox's form."""
        zone = self._zone
        return {zone.names[c]: as_cpn(zone, c, p.model) for c, p in self._profiles.items()}

    def export_model(self) -> dict[str, Any] | None:
        """Return the profiles as JSON data, if there are any."""
        return export_profiles(self._zone, self._profiles) if self._profiles else None

    def import_model(self, model: Mapping[str, Any]) -> None:
        """Use another zone's profiles for the states that have none yet."""
        imported = import_profiles(self._zone, model)
        if self.enabled:
            self._profiles = imported | self._profiles
            self.outlook = replace(self.outlook, progress=1.0 if self._profiles else 0.0)

    def dump(self) -> dict[str, Any]:
        """Return the state as JSON data."""
        return {
            "reading": self._reading,
            "profiles": [
                dumped(p) if (p := self._profiles.get(c)) else None for c in self._zone.states
            ],
            "policy": self._policy.dump(),
            "lessons": self._lessons.dump(),
        }

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        if not self.enabled:
            return
        end = self._measurements.end
        self._reading = saved["reading"]
        profiles = zip(self._zone.states, saved["profiles"], strict=True)
        self._profiles = {column: loaded(Profile, p) for column, p in profiles if p}
        self._note_rests()
        self._policy.load(saved["policy"])
        self._lessons.load(saved["lessons"])
        if end is not None and self._profiles:
            self._note_outlook([*map(self._evidence, self._settings(self._frame(end - STEP, end)))])
        elif end is not None:
            self._note_progress(self._training_frame(end))

    def _is_empty(self, start: float, end: float) -> bool:
        return bool(np.isnan(self._measurements.frame(start, end).values).all())

    def _training_frame(self, end: float) -> Frame:
        weeks = self._measurements.history.spans()
        first = max(end - TRAINING, min(weeks[0][0] if weeks else end, end - DAY))
        return self._measurements.frame(first, end)

    def _frame(self, start: float, end: float) -> Frame:
        """Return the rows to judge after a lookback that is the same for every slot of a day."""
        midnight = window_at(start, 24, self._zone.timezone)[0]
        return self._measurements.frame(midnight - LOOKBACK, end)

    def _settings(self, frame: Frame, columns: Sequence[int] | None = None) -> list[Setting]:
        """Observe the states that have a profile, the room first."""
        return [
            Setting(Observation(self._zone, frame, c, self._lessons.applied(c, self._profiles[c])))
            for c in columns or sorted(self._profiles, key=lambda c: (c != self._room, c))
        ]

    def _evidence(self, setting: Setting, *, finished: bool = True) -> Evidence:
        known = self._policy.known(setting.seen)
        return Evidence(self._knowledge, setting, known, finished=finished)

    def _glances(self, readings: Sequence[Series]) -> list[Glance]:
        if self._room is None:
            return []
        times, values = readings[self._zone.states.index(self._room)]
        times, values = times[~np.isnan(values)], values[~np.isnan(values)]
        if not len(values):
            return []
        changes = np.abs(
            np.diff(values, prepend=values[0] if self._reading is None else self._reading)
        )
        self._reading = float(values[-1])
        sharp = changes >= self.sharp_changes().get(self._zone.names[self._room], math.inf)
        return list(zip(times[sharp].tolist(), values[sharp].tolist(), strict=True))

    def _judge(self, start: float, end: float, glances: list[Glance]) -> None:
        frame = self._frame(start, end)
        first = len(frame.between(frame.start, start))
        by_row: dict[int, list[Glance]] = {}
        for time, value in glances:
            by_row.setdefault(max(int((time - frame.start) // STEP), first), []).append(
                (time, value)
            )
        if first == len(frame) and not by_row:
            return
        rows = np.full((len(frame), 3, len(self._zone.states)), np.nan)
        settings = self._settings(frame)
        contests = self._survey(settings, rows, first)
        for row in range(first, len(frame) + 1):
            if any(self._glance(contests[0].evidence, row, *g) for g in by_row.get(row, ())):
                contests = self._survey(settings, rows, row)
            if row < len(frame) and self._policy.tick(contests, row):
                contests = self._survey(settings, rows, row + 1)
        if first < len(frame):
            self._record.write(start, rows[first:].reshape(len(frame) - first, -1))
            if settings[0].seen.is_room:
                self._ledger.write(start, settings[0].seen.balance[first:])
            self._note_outlook([contest.evidence for contest in contests])

    def _glance(self, room: Evidence, row: int, time: float, value: float) -> bool:
        """Judge the slot in progress as if it ended on a sharp reading."""
        frame, column = room.seen.frame, room.seen.column
        hasty = (e for e in EXPLANATIONS.values() if e.hasty)
        heard = room.seen.is_room and any(self._policy.is_heard(e, column, time) for e in hasty)
        if not (heard and room.could_pass(row, value)):
            return False
        values = np.vstack((frame.values[:row], frame.values[row - 1]))
        values[-1, column] = value
        ahead = Frame(frame.start, values, np.append(frame.coarse[:row], False))
        evidence = self._evidence(self._settings(ahead, [column])[0], finished=False)
        return bool(evidence.passed[row]) and self._policy.consider(
            Contest(evidence), row, max(time, ahead.end - STEP)
        )

    def _survey(self, settings: list[Setting], rows: Floats, first: int) -> list[Contest]:
        """Work out the evidence, and enter it in the `rows` to be recorded from `first` on."""
        contests = [Contest(self._evidence(setting)) for setting in settings]
        for contest in contests:
            seen = contest.evidence.seen
            deviation = unharmed.deviation(contest.evidence, first)
            columns = [deviation, seen.limits.band(seen.design.hours), contest.evidence.scores]
            table = np.where(seen.known, columns, np.nan)
            rows[first:, :, self._zone.states.index(seen.column)] = table.T[first:]
        return contests

    def _note_rests(self) -> None:
        self._knowledge.source_rests = any(p.habits.supply.size for p in self._profiles.values())

    def _note_progress(self, frame: Frame) -> None:
        usable = self._knowledge.usable(frame)
        shares = (progress(usable, frame, column) for column in self._zone.states)
        # Learning ends with the first profile, at the midnight after there are enough data.
        self.outlook = replace(
            self.outlook, progress=1.0 if self._profiles else min(max(shares), 0.99)
        )

    def _note_outlook(self, evidence: list[Evidence]) -> None:
        observed = [state.seen for state in evidence]
        scores = (round(abs(float(s.scores[-1])), 2) for s in evidence if s.seen.known[-1])
        deviations = [unharmed.deviation(s, len(s.seen.frame) - 1)[-1] for s in evidence]
        room = next((seen for seen in observed if seen.is_room), None)
        self.outlook = Outlook(
            progress=1.0,
            unfamiliar=any(s.strange_regime[-1] or s.pushes[-1].any() for s in observed),
            score=max(scores, default=None),
            expected={
                self._zone.names[s.column]: float(s.measured[-1] - deviation)
                for s, deviation in zip(observed, deviations, strict=True)
                if s.known[-1]
            },
        )
        if room:
            model, terms = room.profile.model, room.design.terms
            outdoors = self._zone.column(Role.OUTDOOR) is not None
            self.outlook = replace(
                self.outlook,
                time_constant=model.time_constant(terms) if outdoors else None,
                heat_up_rate=model.heat_up_rate(terms),
            )
