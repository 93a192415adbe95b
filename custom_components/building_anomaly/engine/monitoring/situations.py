"""How things stand with an open incident: how long it has lasted, and where the reading is."""

from __future__ import annotations

import math

from ..arrays import Floats
from ..results import Incident, Kind, Reason
from ..zone import Role, Zone
from .live.terms import room_column

SENSOR_KINDS = (Kind.SENSOR_STUCK, Kind.SENSOR_JUMP, Kind.SENSOR_ERRATIC)
ON_TARGET = 0.25  # kelvin
_SPANS = {
    Kind.OPEN_WINDOW: "open",
    Kind.NO_OUTPUT: "without",
    Kind.PLANT_OUTAGE: "without",
    Kind.STUCK_ON: "unasked",
}


def worded(incident: Incident, now: float, reading: str, **values: float | str) -> Reason:
    """Return how long an incident has lasted, followed by one of the sentences on a reading."""
    key = f"{_SPANS.get(incident.cause, 'lasting')}_{reading}"
    numbers = {k: v if isinstance(v, str) else round(float(v), 2) for k, v in values.items()}
    return Reason(key, {"span": float(round(now - incident.onset)), **numbers})


def against_target(
    incident: Incident, now: float, level: float, target: float, unit: str
) -> Reason:
    """Return the situation of a state. Its level and its target are NaN if they are unknown."""
    if math.isnan(level):
        return worded(incident, now, "unknown")
    if incident.cause in SENSOR_KINDS:
        return worded(incident, now, "reads", level=level, unit=unit)
    if math.isnan(target):
        return worded(incident, now, "at", level=level, unit=unit)
    gap = abs(level - target)
    side = "on_target" if gap < ON_TARGET else "below" if level < target else "above"
    return worded(incident, now, side, level=level, gap=gap, unit=unit)


def of_zone(zone: Zone, incident: Incident, now: float, latest: Floats) -> Reason:
    """Return the situation of a zone's incident, given the latest value of each signal."""
    room, setpoint = room_column(zone), zone.column(Role.SETPOINT)
    column = next((c for c in zone.states if zone.names[c] == incident.signal), room)
    if column is None:
        return worded(incident, now, "unknown")
    target = latest[setpoint] if column == room and setpoint is not None else math.nan
    return against_target(incident, now, latest[column], target, zone.signals[column].held_unit)
