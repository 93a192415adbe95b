"""The building's monitor and its files. Every call blocks, and goes through `Worker.run`."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Mapping
from dataclasses import asdict
from functools import partial
from pathlib import Path
from zoneinfo import ZoneInfo

from homeassistant.exceptions import HomeAssistantError

from ..background.files import UNREADABLE, NewerFormatError
from ..background.problems import News, needs_attention, problem_news
from ..background.store import MonitorStore, layout_of
from ..background.worker import Worker
from ..config import BuildingConfig
from ..engine import BuildingMonitor, building_case
from ..engine.arrays import HOUR
from ..engine.data.local_time import window_at
from ..engine.monitoring.accounts import Account
from ..engine.monitoring.building.monitor import FORMAT
from ..engine.monitoring.saving import Saved
from ..engine.results import Incident
from ..errors import failure
from ..home.readings import Batch
from ..zone.copies import Copy
from ..zone.runtime import ZoneRuntime
from ..zone.worker import ZoneWorker

# A zone that restarts or lags is taken to be as it last was, lest an outage end with it.
ACCOUNT_KEPT = HOUR
CONFIRMED, FALSE_ALARM = "confirmed", "false_alarm"


class BuildingWorker(Worker):
    """Drives the monitor from the zones' accounts, and keeps track of what people were told."""

    monitor: BuildingMonitor

    def __init__(self, config: BuildingConfig, title: str, folder: Path) -> None:
        super().__init__()
        self.store = MonitorStore(folder)
        self.incidents: tuple[Incident, ...] = ()  # as of the last report
        self.answers: Mapping[str, str] = {}  # by incident
        self.news: deque[News] = deque()
        self.ruled: set[ZoneRuntime] = set()  # those that have rulings to announce
        self.broken: dict[ZoneRuntime, Exception] = {}
        self._config = config
        self._title = title
        self._layout = layout_of(config.sources)
        self._announced: dict[str, Incident] = {}
        self._accounts: dict[str, tuple[float, Account]] = {}  # with their ends, by zone
        self._fed: float | None = None  # the time up to which readings have been queued
        self._changed = False  # since the last report

    def unavailable(self) -> HomeAssistantError:
        """Return the error for a job that cannot be taken now."""
        return failure("zone_unavailable", zone=self._title)

    def open(self) -> float | None:
        """Load the building, and return up to when it has readings, or None if it starts anew."""
        self.monitor = BuildingMonitor(self._config.build())
        layouts = self.store.layouts()
        for layout in [self._layout] if self._layout in layouts else layouts:
            try:
                self._load(layout)
                break
            except UNREADABLE as error:
                self.store.set_aside(self.store.monitor_path(layout), repr(error))
        self._sound, self._changed = self._fed is not None, True
        return self._fed

    def begin(self, start: float) -> None:
        """Set the clock of a new monitor."""
        with self._changing():
            self.monitor.judge(start, {})
            self._fed = start

    def feed(self, batch: Batch, until: float) -> None:
        """Queue the readings of the building's own signals up to a time."""
        with self._changing():
            for name, (times, values) in batch.items():
                self.monitor.feed(name, times, values)
            self._fed = until

    def judge(self, horizon: float, zones: Mapping[str, ZoneRuntime]) -> bool:
        """Go on by a day at most, and return whether that has reached `horizon`."""
        time = self.monitor.time or horizon
        now = min(window_at(time, 24, ZoneInfo(self._config.timezone))[1], horizon)
        present = self._hear(zones, time, now)
        accounts = {key: account for key, (_, account) in self._accounts.items()}
        with self._changing():
            judgement = self.monitor.judge(now, accounts)
        self._changed |= bool(judgement.changes)
        for key, rulings in judgement.rulings.items():
            if key in present and rulings:
                self._visit(zones[key], partial(ZoneWorker.follow, rulings=rulings))
                self.ruled.add(zones[key])
        if now == horizon:
            self._report()
        return now == horizon

    def answer(self, incident_id: str, *, real: bool) -> None:
        """Note what someone says of an incident. A false alarm ends."""
        if not real:
            self.monitor.dismiss(incident_id)
        self.answers = {**self.answers, incident_id: CONFIRMED if real else FALSE_ALARM}
        self._changed = True
        self._report()

    def case(self, incident_id: str, zones: Mapping[str, Copy]) -> str:
        """Return the file that reproduces an incident."""
        monitors = {key: copy.opened() for key, copy in zones.items()}
        return building_case(self.monitor, monitors, incident_id).decode()

    def _hear(self, zones: Mapping[str, ZoneRuntime], judged: float, now: float) -> set[str]:
        """Renew the accounts, and return the zones that gave one."""
        start, own = self.monitor.recalls_from(now), self.monitor.incidents
        job = partial(ZoneWorker.account, start=start, end=now, judged=judged, own=own)
        given = {k: self._visit(zone, job) for k, zone in zones.items() if zone.reached >= now}
        fresh = {key: (now, account) for key, account in given.items() if account}
        kept = {k: a for k, a in self._accounts.items() if k in zones and now - a[0] < ACCOUNT_KEPT}
        self._accounts = kept | fresh
        return set(fresh)

    def _visit[T](self, zone: ZoneRuntime, job: Callable[[ZoneWorker], T]) -> T | None:
        """Run a job in a zone. A zone's error is its own, and rulings that it misses come again."""
        if zone not in self.broken:
            try:
                return zone.visit(job)
            except HomeAssistantError:
                pass
            except Exception as error:
                self.broken[zone] = error
        return None

    def _report(self) -> None:
        self.incidents = incidents = tuple(self.monitor.incidents)
        self.news.extend(problem_news(self._announced, incidents, self.monitor.time))
        self._announced = {i.id: i for i in incidents if needs_attention(i)}
        if self._changed or self._is_save_due():
            self._changed = False
            self._save()

    def _reached(self) -> float | None:
        return self.monitor.time

    def _write(self) -> None:
        saved, kept = self.monitor.dump(), {incident.id for incident in self.monitor.incidents}
        document = {
            "sources": [source.as_dict() for source in self._config.sources],
            "fed": self._fed,
            "announced": [asdict(incident) for incident in self._announced.values()],
            "answers": {key: answer for key, answer in self.answers.items() if key in kept},
            "monitor": saved.data,
        }
        self.store.save_monitor(self._layout, document, saved.blocks)

    def _load(self, layout: str) -> None:
        document = self.store.load_monitor(layout)
        if document["monitor"]["format"] > FORMAT:
            raise NewerFormatError(self.store.monitor_path(layout))
        blocks = self.store.load_blocks(layout) if layout == self._layout else {}
        announced = {i.id: i for i in map(Incident.load, document["announced"])}
        answers, fed = dict(document["answers"]), float(document["fed"])
        self.monitor = BuildingMonitor.load(
            self._config.build(), Saved(document["monitor"], blocks)
        )
        self._announced, self.answers, self._fed = announced, answers, fed
