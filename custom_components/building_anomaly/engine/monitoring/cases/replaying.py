"""A saved case through the same monitors, which take their rows from the file."""

from __future__ import annotations

import math
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import DAY, MINUTE, Progress, Series
from ...data.frame import STEP, slot_start
from ...data.history import History
from ...data.measurements import BITS, Measurements, check_span
from ...errors import InputError
from ...labels import Label
from ...results import Incident
from ...zone import Building, Role, Settings, Signal, Signals, Zone
from ..building.monitor import BuildingMonitor
from ..monitor import Monitor
from ..saving import Saved
from .file import Json, decoded, table_blocks
from .writing import Kept, whole_case

SAME_START = 15 * MINUTE
_DAMAGE = (ArithmeticError, AttributeError, LookupError, TypeError, ValueError, zlib.error)


@dataclass(frozen=True)
class ReplayedCase:
    """The monitors after a case, and the incident that was saved."""

    building: BuildingMonitor | None  # None for a zone's case
    zones: Mapping[str, Monitor]
    kind: str
    start: float

    @property
    def incident(self) -> Incident | None:
        """The incident that is the saved one again, if there is one."""
        owner = self.building or next(iter(self.zones.values()))
        alike = (i for i in owner.incidents if i.kind == self.kind)
        return next((i for i in alike if abs(i.start - self.start) <= SAME_START), None)


def building_case(
    building: BuildingMonitor, zones: Mapping[str, Monitor], incident_id: str
) -> bytes:
    """Like `Monitor.case`, for an incident of the building."""
    if (incident := next((i for i in building.incidents if i.id == incident_id), None)) is None:
        raise InputError(f"the building has no incident {incident_id!r}")
    kept = {key: Kept(m.zone, m.labels, m.dump()) for key, m in zones.items() if m.time}
    if not kept:
        raise InputError("a building's case needs at least one zone with readings")
    return whole_case(building.building, building.dump(), kept, incident)


def replay_case(data: bytes, progress: Progress | None = None) -> ReplayedCase:
    """Live through a saved case again."""
    case = decoded(data)
    try:
        start, end, shared = float(case["start"]), float(case["end"]), case["building"]
        check_span(start, end)
        zones = {k: _Zone.at(start, z, supervised=bool(shared)) for k, z in case["zones"].items()}
        building = _Building.at(start, shared) if shared else None
        replayed = ReplayedCase(building, zones, str(case["kind"]), float(case["raised"]))
        driven = next(iter(zones.values()))
    except InputError:
        raise
    except (*_DAMAGE, StopIteration) as error:
        raise InputError(f"the case is damaged: {error!r:.80}") from error
    for time in [*np.arange(start + DAY, end, DAY).tolist(), end]:
        if building:
            building.advance(time, zones)
        else:
            driven.advance(time)
        if progress:
            progress((time - start) / (end - start))
    return replayed


class _Rows(Measurements):
    """Hands out finished rows, and a sharp reading where one raised an alarm."""

    def play(self, owner: Signals, start: float, future: Json, glances: Sequence[float]) -> None:
        width = len(owner.signals) + 1
        self._future = History(width, BITS, table_blocks(future, width))
        self._columns, self._glances = owner.columns(Role.STATE), np.array(glances, float)
        self.end = start

    def extend(self, now: float) -> list[Series]:
        start, self.end = self.end or 0.0, slot_start(now)
        self.history.write(start, self._future.read(start, self.end))
        times = self._glances[(self._glances >= start) & (self._glances < self.end)]
        rows = [self._future.read(slot_start(t) - STEP, slot_start(t) + STEP) for t in times]
        return [Series(times.repeat(2), np.ravel([r[:, c] for r in rows])) for c in self._columns]


class _Zone(Monitor):
    """A zone's monitor, wound back. Incidents from before then are only its memory."""

    _measurer = _Rows
    _since = -math.inf

    @property
    def incidents(self) -> list[Incident]:
        return [incident for incident in super().incidents if incident.start > self._since]

    @classmethod
    def at(cls, start: float, part: Json, *, supervised: bool) -> _Zone:
        zone = Zone(tuple(Signal(**s) for s in part["signals"]), Settings(**part["settings"]))
        blank = Monitor(zone).dump().data
        data = {
            **blank,
            **{key: part[key] for key in ("accepted", "pauses", "incidents")},
            "time": start,
            "live": {**blank["live"], "profiles": part["profiles"], "lessons": part["lessons"]},
        }
        tables = {
            "history": table_blocks(part["past"], len(zone.signals) + 1),
            "trace": table_blocks(part["trace"], 3 * len(zone.states)),
        }
        blocks = {f"{k}-{week}": b for k, table in tables.items() for week, b in table.items()}
        labels = [Label(**label) for label in part["labels"]]
        monitor = cls.load(zone, labels, Saved(data, blocks), supervised=supervised)
        assert isinstance(monitor, _Zone)
        assert isinstance(monitor._measurements, _Rows)
        monitor._measurements.play(zone, start, part["future"], part["glances"])
        monitor._since = start
        monitor.refit()
        return monitor


class _Building(BuildingMonitor):
    """The building's monitor, wound back."""

    @classmethod
    def at(cls, start: float, part: Json) -> BuildingMonitor:
        building = Building(tuple(Signal(**signal) for signal in part["signals"]))
        blank = BuildingMonitor(building).dump().data
        policy = {**blank["policy"], "customs": part["customs"]}
        monitor = cls.load(building, Saved({**blank, "time": start, "policy": policy}, {}))
        monitor._measurements = rows = _Rows(building)
        rows.play(building, start, part["future"], ())
        return monitor
