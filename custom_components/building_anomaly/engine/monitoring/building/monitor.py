"""The monitor of a whole building, which both Home Assistant and a replay drive."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any
from zoneinfo import ZoneInfo

from numpy.typing import ArrayLike

from ...arrays import DAY, Span
from ...data.frame import slot_start
from ...data.local_time import window_at
from ...data.measurements import Measurements, check_span, checked_series
from ...errors import InputError
from ...results import Change, Incident
from ...zone import Building
from ..accounts import Account, Ruling
from ..incidents import IncidentLog
from ..monitor import RETENTION, Monitor
from ..saving import Saved, blocks_of, is_alike, renamed, weeks_of
from .policy import BuildingPolicy
from .scene import Scene

FORMAT = 1
LOOKBACK = 2 * DAY  # before the day being judged, so every slot of a day sees the same past


@dataclass(frozen=True)
class Judgement:
    """What happened to the building's own incidents, and what its zones have yet to hear."""

    changes: list[Change]
    rulings: dict[str, list[Ruling]]


class BuildingMonitor:
    """Watches what the zones share, and decides which of their notices become problems.

    The zones' monitors must be `supervised`. Results do not depend on how readings and time are
    split between calls. Calls block and are not thread-safe.
    """

    def __init__(self, building: Building, *, retention: float = RETENTION) -> None:
        self.building = building
        self._retention = retention
        self._now: float | None = None
        self._measurements = Measurements(building)
        self._log = IncidentLog()
        self._policy = BuildingPolicy(self._log)
        self._pending: list[tuple[str | None, Change]] = []

    @property
    def time(self) -> float | None:
        """How far the clock has advanced, or None before it has been set."""
        return self._now

    @property
    def incidents(self) -> list[Incident]:
        """The building's own incidents, oldest first."""
        return self._log.all

    def feed(self, name: str, times: ArrayLike, values: ArrayLike) -> None:
        """Queue readings of one of the building's own signals, as `Monitor.feed` does."""
        self._measurements.feed(name, checked_series(name, times, values))

    def advance(self, now: float, zones: Mapping[str, Monitor]) -> list[tuple[str | None, Change]]:
        """Advance the zones and then the building. Return the changes by zone, None for its own.

        If a zone raises an error, it is raised again after all the rest has been done, and the
        changes are returned by the next call.
        """
        accounts, errors = {}, []
        for key, monitor in zones.items():
            try:
                self._pending += [(key, change) for change in monitor.advance(now)]
                accounts[key] = monitor.account(self.recalls_from(now), now)
            except Exception as error:
                error.add_note(f"in the zone {key!r}")
                errors.append(error)
        judged = self.judge(now, accounts)
        self._pending += [(None, change) for change in judged.changes]
        for key, rulings in judged.rulings.items():
            self._pending += [(key, change) for change in zones[key].follow(rulings)]
        if errors:
            raise errors[0]
        changes, self._pending = self._pending, []
        return sorted(changes, key=lambda pair: pair[1].time)

    def recalls_from(self, now: float) -> float:
        """Return where the accounts for the next `judge` must begin."""
        return self._day(min(self._now or now, now))[0] - LOOKBACK

    def judge(self, now: float, accounts: Mapping[str, Account]) -> Judgement:
        """Work up to `now` from the accounts of zones that are driven elsewhere.

        The zones must have reached `now`. The first call only sets the clock.
        """
        time = self._now = self._now or now
        check_span(time, now)
        self._measurements.end = self._measurements.end or slot_start(time)
        while time < now:
            day = self._day(time)
            start, time = slot_start(time), min(now, day[1])
            self._measurements.extend(time)
            if (end := slot_start(time)) > start:
                frame = self._measurements.frame(day[0] - LOOKBACK, end)
                scene = Scene(self.building, frame, accounts, start)
                self._policy.step(scene, start)
                if time == day[1]:
                    self._policy.finish_day(scene, day)
                    self._measurements.history.forget(time - LOOKBACK)
                    self._log.forget(time - self._retention)
            self._now = time
        return Judgement(self._log.take_changes(), self._policy.news(accounts))

    def dismiss(self, incident_id: str) -> list[Change]:
        """End one of the building's incidents as a false alarm. Its cause is waited out."""
        if (incident := self._log.get(incident_id)) is None:
            raise InputError(f"the building has no incident {incident_id!r}")
        self._policy.dismiss(incident, self._now or 0.0)
        return self._log.take_changes()

    def dump(self) -> Saved:
        """Return all but the building, which the caller keeps."""
        data: dict[str, Any] = {
            "format": FORMAT,
            "signals": [asdict(signal) for signal in self.building.signals],
            "time": self._now,
            "incidents": [asdict(incident) for incident in self._log.all],
            "measurements": self._measurements.dump(),
            "policy": self._policy.dump(),
        }
        return Saved(data, blocks_of(history=self._measurements.history))

    @classmethod
    def load(cls, building: Building, saved: Saved) -> BuildingMonitor:
        """Undo `dump`. If signals differ in more than their names, their history begins anew.

        Raises `InputError` if the format is unknown.
        """
        data = saved.data
        if data.get("format") != FORMAT:
            raise InputError(f"the saved building has format {data.get('format')!r}, not {FORMAT}")
        monitor = cls(building)
        if is_alike(saved.signals, building.signals):
            data = renamed(data, saved.signals, building.signals)
            monitor._measurements = Measurements(building, weeks_of(saved.blocks, "history"))
            monitor._measurements.load(data["measurements"])
        monitor._now = data["time"]
        monitor._log = IncidentLog(map(Incident.load, data["incidents"]))
        monitor._policy = BuildingPolicy(monitor._log)
        monitor._policy.load(data["policy"])
        return monitor

    def _day(self, time: float) -> Span:
        return window_at(time, 24, ZoneInfo(self.building.timezone))
