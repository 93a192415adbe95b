"""The per-zone monitor, which both Home Assistant and a replay drive."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import DAY, HOUR, MINUTE, Floats, Series
from ..data.frame import STEP, Frame, slot_start
from ..data.local_time import window_at
from ..data.measurements import Measurements, check_span, checked_series
from ..errors import InputError
from ..labels import Label, checked
from ..mti import CPNModel
from ..results import Assessment, Change, ContactRecord, Incident, Review, Sight, Snapshot, Status
from ..zone import Settings, Zone
from .accounts import Account, Ruling
from .assessments import AssessmentLog
from .cases.writing import Kept, zone_case
from .contacts import SCORED, score_contacts
from .daily import DailyClock
from .incidents import IncidentLog
from .knowledge import Knowledge
from .live.profile import LEARNING_DAYS
from .live.terms import room_column
from .live.watch import Watch
from .saving import FORMAT, Saved, adapted, blocks_of, weeks_of
from .sight.survey import survey

RETENTION = 400 * DAY
NO_DATA_AFTER = HOUR


class Trace(NamedTuple):
    """Measurements beside what the live clock made of them at the time."""

    frame: Frame
    expected: Floats  # (rows, states)
    band: Floats  # (rows, states): how far from `expected` is still usual
    score: Floats  # (rows, states): signed, ±1 at the alarm limit


class Monitor:
    """Watches one zone. Feed it readings, advance its clock, and read what it found.

    Results do not depend on how readings and time are split between calls. Times are Unix
    seconds. Calls block and are not thread-safe, so an event loop hands them to one worker.
    A `supervised` monitor leaves it to a `BuildingMonitor` which notices become problems.
    """

    _measurer = Measurements  # a saved case brings its own

    def __init__(
        self,
        zone: Zone,
        labels: Iterable[Label] = (),
        *,
        retention: float = RETENTION,
        supervised: bool = False,
    ) -> None:
        self.zone = zone
        self._retention = retention
        self._now: float | None = None
        self._knowledge = Knowledge(zone, checked(labels), IncidentLog(supervised=supervised))
        self._assemble({})

    @property
    def time(self) -> float | None:
        """How far the clock has advanced, or None before the first reading."""
        return self._now

    @property
    def labels(self) -> tuple[Label, ...]:
        """The labels in time order."""
        return self._knowledge.labels

    @property
    def incidents(self) -> list[Incident]:
        """Every incident, oldest first."""
        return self._knowledge.log.all

    @property
    def windows(self) -> list[Assessment]:
        """Every finished window that has data, oldest first."""
        return self._daily.assessments.all

    def feed(self, name: str, times: ArrayLike, values: ArrayLike) -> None:
        """Queue readings of a signal, in its own unit. NaN means unavailable from then on."""
        self._measurements.feed(name, checked_series(name, times, values))

    def add_hourly(self, means: Mapping[str, Series]) -> None:
        """Fill empty parts of the past from hourly means; a counter gives its rise per hour.

        Before the first `advance` this moves the clock to their end. Call `refit` afterwards.
        """
        self._measurements.add_hourly(means)
        self._now = self._now or self._measurements.end

    def add_history(self, frame: Frame) -> None:
        """Like `add_hourly`, for rows that are already on the grid, such as those of a `trace`."""
        self._measurements.add_frame(frame)
        self._now = self._now or self._measurements.end

    def advance(self, now: float, progress: Callable[[float], None] | None = None) -> list[Change]:
        """Work through the readings from before `now`. `progress` hears each time reached."""
        settings = self.zone.settings
        if (begun := self._measurements.begin(now)) is None:
            return []
        time = self._now or begun
        check_span(time, now)
        stride = (settings.stride_minutes or 0) * MINUTE
        while time < now:
            window = window_at(time, settings.window_hours, self.zone.timezone)
            slide = (time // stride + 1) * stride if stride else math.inf
            judged = slot_start(time)
            self._now = time = min(now, window[1], slide)
            self._watch.step(judged, self._measurements.extend(time))
            self._daily.step(judged, slot_start(time))
            if time == slide:
                self._daily.slide((time - settings.window_hours * HOUR, time))
            if time == window[1]:
                self._finish(window)
            if progress:
                progress(time)
        return self._changes()

    def account(self, start: float, end: float) -> Account:
        """Return what the building needs to know of a span."""
        start, end = slot_start(start), slot_start(end)
        room = room_column(self.zone)
        others = [self.zone.names[column] for column in self.zone.states if column != room]
        return Account(
            start, self._watch.ledger(start, end), self._knowledge.log.cases(start, others)
        )

    def follow(self, rulings: Iterable[Ruling]) -> list[Change]:
        """Take over the building's rulings, and return the escalations that are new."""
        for ruling in rulings:
            self._knowledge.log.follow(ruling)
        return self._knowledge.log.take_changes()

    def set_labels(self, labels: Iterable[Label]) -> list[Change]:
        """Replace the labels and learn from them."""
        self._knowledge.labels = checked(labels)
        return self.refit()

    def label_for(self, incident_id: str, name: str) -> Label:
        """Return the label that gives an incident's span, so far, a name."""
        incident = self._incident(incident_id)
        end = max(incident.end or self._now or 0.0, incident.start + 1)
        return Label(slot_start(incident.onset), math.ceil(end / STEP) * STEP, name)

    def refit(self, *, everything: bool = False) -> list[Change]:
        """Fit again, and judge the recent and the labelled windows anew, or else all of them."""
        if self._now is not None:
            self._learn(self._now)
            self._daily.refit(self._now, everything=everything)
        return self._changes()

    def accept_as_normal(self) -> list[Change]:
        """End the open incidents, and learn the zone as it has been since they began."""
        if self._now is not None:
            onsets = [incident.onset for incident in self._knowledge.log.open]
            self._knowledge.accepted = min(onsets, default=self._now), self._now
        return self.refit()

    def set_paused(self, paused: bool) -> list[Change]:
        """Stop or resume alarms and learning. Measurements are still kept."""
        knowledge, now = self._knowledge, self._now or 0.0
        if paused and not knowledge.paused:
            knowledge.pauses.append((now, None))
            for incident in knowledge.log.open:
                knowledge.log.clear(incident.id, now)
        elif knowledge.paused and not paused:
            knowledge.pauses[-1] = knowledge.pauses[-1][0], now
        return self._changes()

    def snapshot(self) -> Snapshot:
        """Return the present state."""
        live, latest = self._watch.outlook, self._daily.latest
        progress = live.progress if self._watch.enabled else self._daily_progress()
        if self._knowledge.paused:
            status = Status.PAUSED
        elif not self._has_recent_data():
            status = Status.NO_DATA
        elif progress < 1:
            status = Status.LEARNING
        else:
            status = Status.UNFAMILIAR if live.unfamiliar else Status.MONITORING
        return Snapshot(
            time=self._now,
            status=status,
            progress=progress,
            incidents=tuple(reversed(self._knowledge.log.open)),
            score=live.score if self._watch.enabled or latest is None else latest.score,
            expected=live.expected,
            window=latest,
            time_constant=live.time_constant,
            heat_up_rate=live.heat_up_rate,
        )

    def sharp_changes(self) -> dict[str, float]:
        """Return, by state, the change between readings that merits an `advance` at once."""
        return self._watch.sharp_changes()

    def review(self, *, everything: bool = False) -> Review:
        """Return the cross-validated result, the dropped signals and windows worth labelling."""
        if self._now is None:
            return Review(mode="learning")
        return self._daily.review(self._now, everything=everything)

    def trace(self, start: float, end: float) -> Trace:
        """Return a span's measurements and expectations, as far as any are kept."""
        weeks = self._measurements.history.spans() or [(0.0, 0.0)]
        start = slot_start(min(max(start, weeks[0][0]), weeks[-1][1]))
        end = max(slot_start(min(end, self._measurements.end or 0.0, weeks[-1][1])), start)
        frame = self._measurements.frame(start, end)
        deviation, band, score = self._watch.recorded(start, end)
        return Trace(frame, frame.values[:, self.zone.states] - deviation, band, score)

    def preview(self, false_alarm_days: float, days: float = 30) -> list[Incident]:
        """Return the live incidents that another sensitivity would have raised lately."""
        settings = replace(self.zone.settings, false_alarm_days=false_alarm_days)
        knowledge = replace(
            self._knowledge, zone=Zone(self.zone.signals, settings), log=IncidentLog()
        )
        if (end := self._measurements.end) is not None:
            Watch(knowledge, self._measurements).rehearse(slot_start(end - days * DAY), end)
        return knowledge.log.all

    def sight(self) -> Sight | None:
        """Return which faults the live clock would find, or None until it has days to try."""
        return survey(self._knowledge, self._measurements, self._watch)

    def contact_record(self) -> ContactRecord | None:
        """Return how the last weeks' alarms agree with the window contacts, if there are any."""
        end, room = self._measurements.end, room_column(self.zone)
        if end is None or room is None or not self.zone.contacts:
            return None
        trace = self.trace(end - SCORED, end)
        judged = ~np.isnan(trace.score[:, self.zone.states.index(room)])
        return score_contacts(self._knowledge, trace.frame, judged) if judged.any() else None

    def case(self, incident_id: str) -> bytes:
        """Return a file without names or dates, in which `replay_case` finds an incident again."""
        return zone_case(Kept(self.zone, self.labels, self.dump()), self._incident(incident_id))

    def reference_models(self) -> dict[str, CPNModel]:
        """Return, by state, the live clock's models, to simulate or to print as equations."""
        return self._watch.reference_models()

    def export_model(self) -> dict[str, Any] | None:
        """Return the reference model as JSON data, or None while there is none."""
        return self._watch.export_model()

    def import_model(self, model: Mapping[str, Any]) -> None:
        """Start warm from a similar zone's exported model, until this zone has its own."""
        self._watch.import_model(model)

    def dump(self) -> Saved:
        """Return all but the zone and the labels, which the caller keeps."""
        knowledge = self._knowledge
        data = {
            "format": FORMAT,
            "signals": [asdict(signal) for signal in self.zone.signals],
            "settings": asdict(self.zone.settings),
            "time": self._now,
            "pauses": list(knowledge.pauses),
            "accepted": knowledge.accepted,
            "trusts_contacts": knowledge.trusts_contacts,
            "incidents": [asdict(incident) for incident in knowledge.log.all],
            "phases": knowledge.log.dump_phases(),
            "measurements": self._measurements.dump(),
            "live": self._watch.dump(),
            "daily": self._daily.dump(),
        }
        return Saved(data, blocks_of(history=self._measurements.history, **self._watch.tables))

    @classmethod
    def load(
        cls, zone: Zone, labels: Iterable[Label], saved: Saved, *, supervised: bool = False
    ) -> Monitor:
        """Undo `dump`. Signals may have new names and settings may differ; blocks may be missing.

        Witnesses at the end of the signals may come and go. Raises `InputError` if the format is
        unknown, or other signals' roles or units differ.
        """
        saved = adapted(saved, zone)
        data = saved.data
        monitor = cls(zone, labels)
        monitor._now = data["time"]
        monitor._knowledge.pauses = [(start, end) for start, end in data["pauses"]]
        monitor._knowledge.accepted = data["accepted"] and tuple(data["accepted"])
        monitor._knowledge.trusts_contacts = data.get("trusts_contacts", False)
        monitor._knowledge.log = IncidentLog(
            map(Incident.load, data["incidents"]), data["phases"], supervised=supervised
        )
        monitor._assemble(saved.blocks)
        monitor._measurements.load(data["measurements"])
        monitor._watch.load(data["live"])
        monitor._adopt(Settings(**data["settings"]), data["daily"])
        return monitor

    def _adopt(self, before: Settings, daily: Mapping[str, Any]) -> None:
        """Take over the saved daily clock, and learn again what other settings have outdated."""
        settings, log = self.zone.settings, self._knowledge.log
        if replace(before, false_alarm_days=settings.false_alarm_days) == settings:
            self._daily.load(daily)
        elif self._now is not None:
            for incident in log.open:
                if not (incident.live and self._watch.enabled):
                    log.clear(incident.id, self._now)
            if (before.window_hours, before.timezone) == (settings.window_hours, settings.timezone):
                self._daily.assessments = AssessmentLog(daily["assessments"])
            self._daily.refit(self._now)
        if before != settings and self._now is not None:
            self._learn(self._now)

    def _assemble(self, blocks: Mapping[str, bytes]) -> None:
        self._measurements = self._measurer(self.zone, weeks_of(blocks, "history"))
        self._watch = Watch(self._knowledge, self._measurements, blocks)
        self._daily = DailyClock(
            self._knowledge, self._measurements, lambda a, b: self._watch.recorded(a, b)[2]
        )

    def _incident(self, incident_id: str) -> Incident:
        if (incident := self._knowledge.log.get(incident_id)) is None:
            raise InputError(f"the zone has no incident {incident_id!r}")
        return incident

    def _changes(self) -> list[Change]:
        """Return what has happened to incidents. Their severity is read from the incidents."""
        return [c for c in self._knowledge.log.take_changes() if c.type != "escalated"]

    def _finish(self, window: tuple[float, float]) -> None:
        now = window[1]
        has_data = self._daily.finish(window)
        if window_at(now, 24, self.zone.timezone)[0] != now:
            return
        if has_data or self.zone.settings.window_hours < 24:
            self._learn(now)
        before = now - self._retention
        self._measurements.history.forget(before, [(k.start, k.end) for k in self.labels])
        self._watch.forget(before, now)
        self._daily.assessments.forget(before)
        self._knowledge.log.forget(before)
        self._knowledge.pauses = [p for p in self._knowledge.pauses if (p[1] or now) > before]

    def _learn(self, now: float) -> None:
        for incident in self._knowledge.log.open:
            if self._knowledge.is_dismissed(incident):
                self._knowledge.log.clear(incident.id, now)
        self._watch.fit()
        record = self.contact_record()
        self._knowledge.trusts_contacts = record is not None and record.trusted

    def _daily_progress(self) -> float:
        days = len(self._daily.assessments) * self.zone.settings.window_hours / 24
        return min(days / LEARNING_DAYS, 1.0)

    def _has_recent_data(self) -> bool:
        end = self._measurements.end or 0.0
        recent = self._measurements.frame(end - NO_DATA_AFTER, end)
        return not np.isnan(recent.values[:, self.zone.states]).all()
