"""A zone's monitor and its files. Every call blocks, and goes through `Worker.run`."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict, replace
from pathlib import Path

import numpy as np
from homeassistant.exceptions import HomeAssistantError

from ..background.files import UNREADABLE, NewerFormatError
from ..background.problems import News, problem_news
from ..background.store import column_of, digest, layout_of
from ..background.worker import Worker
from ..config import ZoneConfig
from ..const import MAX_LABELS
from ..engine import Label, Monitor, Role, Zone, slices
from ..engine.arrays import Series
from ..engine.data.frame import Frame, slot_start
from ..engine.data.measurements import Measurements
from ..engine.labels import checked
from ..engine.monitoring.accounts import Account, Ruling
from ..engine.monitoring.saving import FORMAT, Saved
from ..engine.results import Change, Incident, Snapshot, Status
from ..engine.zone import WITNESS_ROLES
from ..errors import failure, refusal
from ..home.readings import Batch
from ..home.sources import Source
from .rulings import alone, as_told, with_hindsight
from .store import ZoneStore


class ZoneWorker(Worker):
    """Drives the monitor, and keeps track of what people have been told."""

    monitor: Monitor

    def __init__(self, config: ZoneConfig, folder: Path) -> None:
        super().__init__()
        self.store = ZoneStore(folder)
        self.snapshot: Snapshot | None = None  # None until the past has been worked through
        self.sharp: Mapping[str, float] = {}
        self.changes: deque[Change] = deque()
        self.news: deque[News] = deque()
        self._config = config
        self._layout = layout_of(config.sources)
        self._announced: dict[str, Incident] = {}  # the open incidents that people were told of
        self._paused = False
        self._inherited: list[Frame] = []
        self._unheard: float | None = None  # from when the building may have missed the zone
        self._ruled = False  # whether rulings have come since the last save

    def unavailable(self) -> HomeAssistantError:
        """Return the error for a job that cannot be taken now."""
        return failure("zone_unavailable", zone=self._config.title)

    def open(self, *, relearn: bool = False) -> float | None:
        """Load the zone, and return the time that it has reached, or None if it starts anew."""
        zone, labels = self._config.build(), self.store.load_labels()
        self.monitor = Monitor(zone, labels, supervised=True)
        layouts = self.store.layouts()
        for layout in [self._layout] if self._layout in layouts else layouts:
            try:
                self._load(layout, zone, labels, relearn=relearn)
                break
            except UNREADABLE as error:
                self.store.set_aside(self.store.monitor_path(layout), repr(error))
        if self.monitor.time is None and not self._inherited:
            self._inherit(self._config.sources, self.store.load_blocks(self._layout))
        self._sound, self._unheard = self.monitor.time is not None, self.monitor.time
        return self.monitor.time

    def seed(self, start: float, hourly: Mapping[str, Series]) -> float | None:
        """Learn from our own history and the statistics before `start`; return the time reached."""
        # A frame that reaches furthest comes first, because the first one sets the clock.
        for frame in reversed(self._inherited):
            if frame.start < slot_start(start):
                self.monitor.add_history(frame.between(frame.start, slot_start(start)))
        self._inherited = []
        self.monitor.add_hourly(hourly)
        if self.monitor.time is not None:
            self.monitor.refit()
        self._sound, self._unheard = True, start
        return self.monitor.time

    def catch_up(self, batch: Batch, until: float) -> None:
        """Work through readings of the past, without announcing what was found."""
        self._advance(batch, until)

    def settle(self, batch: Batch, now: float, *, unsupervised: bool = False) -> None:
        """Arrive in the present, and announce how it differs from what people were last told."""
        self.catch_up(batch, now)
        self.monitor.set_paused(self._paused)
        self.follow(as_told(self._announced.values()))
        account = self.monitor.account(now, now)  # without one, the zone has not started
        if unsupervised:
            self.follow(alone(account, now))
        incidents = {incident.id: incident for incident in self.monitor.incidents}
        changes = []
        for key, told in self._announced.items():
            incident = incidents.get(key) or replace(told, end=now)
            if incident.end is not None:
                changes.append(Change("cleared", incident.end, incident))
            elif incident.cause != told.cause:
                changes.append(Change("corrected", now, incident))
        for key, incident in incidents.items():
            if incident.end is None and key not in self._announced:
                changes.append(Change("raised", incident.start, incident))
        self._report(changes)
        self._save()

    def advance(self, batch: Batch, now: float, *, unsupervised: bool = False) -> None:
        """Work through live readings, and announce the rulings that have come."""
        changes = self._advance(batch, now)
        if unsupervised:
            self.follow(alone(self.monitor.account(now, now), now))
        self._report(changes)
        if changes or self._ruled or self._is_save_due():
            self._save()

    def account(self, start: float, end: float, judged: float, own: Iterable[Incident]) -> Account:
        """Return what the building needs to know. It has `judged` so far, with its `own` incidents.

        What ended before then without the building having heard of it is settled here.
        """
        if (unheard := self._unheard) is not None and unheard < judged:
            self.follow(with_hindsight(self.monitor.account(unheard, unheard).cases, judged, own))
        self._unheard = None
        return self.monitor.account(start, end)

    def follow(self, rulings: Iterable[Ruling]) -> None:
        """Take over rulings. The next `advance` announces and saves them."""
        if rulings := list(rulings):
            self.monitor.follow(rulings)
            self._ruled = True

    def change(self, job: Callable[[Monitor], Iterable[Change] | None]) -> None:
        """Change the monitor and save it."""
        self._report(list(job(self.monitor) or ()))
        self._save()

    def relabel(self, edit: Callable[[Monitor], Iterable[Label]]) -> None:
        """Store the labels that `edit` returns, and only then learn from them."""
        labels = checked(edit(self.monitor))
        if len(labels) > MAX_LABELS:
            raise refusal("too_many_labels", limit=MAX_LABELS)
        try:
            self.store.save_labels(labels)
        except OSError as error:
            raise failure("labels_not_saved", error=error.strerror or error) from error
        try:
            self.change(lambda monitor: monitor.set_labels(labels))
        except slices.CancelledError:
            # The labels are stored, so the request has succeeded; the next start learns them.
            self.distrust()

    def _reached(self) -> float | None:
        return self.monitor.time

    def _advance(self, batch: Batch, now: float) -> list[Change]:
        with self._changing():
            for name, (times, values) in batch.items():
                self.monitor.feed(name, times, values)
            return self.monitor.advance(now)

    def _report(self, changes: list[Change]) -> None:
        self.news.extend(problem_news(self._announced, self.monitor.incidents, self.monitor.time))
        self.snapshot = snapshot = self.monitor.snapshot()
        self.sharp = self.monitor.sharp_changes()
        self._announced = {incident.id: incident for incident in snapshot.incidents}
        self._paused = snapshot.status is Status.PAUSED
        self.changes.extend(changes)

    def _write(self) -> None:
        saved, self._ruled = self.monitor.dump(), False
        document = {
            "sources": [source.as_dict() for source in self._config.sources],
            "labels": _labels_digest(self.monitor.labels),
            "announced": [asdict(incident) for incident in self._announced.values()],
            "paused": self._paused,
            "monitor": saved.data,
        }
        self.store.save_monitor(self._layout, document, saved.blocks)

    def _load(self, layout: str, zone: Zone, labels: tuple[Label, ...], *, relearn: bool) -> None:
        document = self.store.load_monitor(layout)
        if document["monitor"]["format"] > FORMAT:
            raise NewerFormatError(self.store.monitor_path(layout))
        self._announced = {i.id: i for i in map(Incident.load, document["announced"])}
        self._paused = document["paused"]
        blocks = self.store.load_blocks(layout)
        sources = [Source.from_dict(source) for source in document["sources"]]
        if relearn or _modelled(sources) != _modelled(self._config.sources):
            self._inherit(sources, blocks)
            return
        if layout != self._layout:  # its folder goes with the next save
            blocks = {name: bytes(block) for name, block in blocks.items()}
        monitor = Monitor.load(zone, labels, Saved(document["monitor"], blocks), supervised=True)
        if document["labels"] != _labels_digest(labels):
            monitor.refit()
        self.monitor = monitor

    def _inherit(self, sources: Iterable[Source], blocks: Mapping[str, bytes]) -> None:
        """Keep the history of the signals that this zone shares with the one that was saved."""
        sources = list(sources)
        before = [column_of(source) for source in sources]
        weeks = {int(k.split("-")[1]): b for k, b in blocks.items() if k.startswith("history-")}
        measurements = Measurements(Zone(tuple(source.signal for source in sources)), weeks)
        states = [source.role is Role.STATE for source in self._config.sources]
        for span in measurements.history.spans():
            old = measurements.frame(*span)
            values = np.full((len(old), len(states)), np.nan, np.float32)
            for index, column in enumerate(map(column_of, self._config.sources)):
                if column in before:
                    values[:, index] = old.values[:, before.index(column)]
            if len(rows := np.flatnonzero(~np.isnan(values[:, states]).all(axis=1))):
                used = slice(rows[-1] + 1)
                self._inherited.append(Frame(old.start, values[used], old.coarse[used]))


def _modelled(sources: Iterable[Source]) -> str:
    """Return the layout without the witnesses, which come and go without anything being lost."""
    return layout_of(source for source in sources if source.role not in WITNESS_ROLES)


def _labels_digest(labels: Iterable[Label]) -> str:
    return digest([(float(k.start), float(k.end), k.name) for k in labels])
