"""What the daily clock has reported of a room's rates, as faults that the live clock allows for."""

from __future__ import annotations

from collections.abc import Iterable

from ...data.frame import PER_HOUR
from ...results import Incident, Kind
from ...zone import Role
from .faults import Fault
from .observation import Observation
from .terms import Group


def reported(incidents: Iterable[Incident]) -> list[Incident]:
    """Return those of some incidents that the daily clock raised for a room's rates."""
    slow = (Kind.WEAK_OUTPUT, Kind.CHANGED_DYNAMICS)
    return [i for i in incidents if not i.live and i.cause in slow]


def as_fault(incident: Incident, seen: Observation) -> Fault:
    """Return such an incident with the size that its reason gives."""
    share, by = float(incident.reason.values.get("share", 0.0)), incident.cause
    if by is Kind.CHANGED_DYNAMICS:
        loss = seen.model.gain(seen.design.terms, Group.OUTDOOR) * PER_HOUR
        return Fault(seen.column, by, incident.onset, -1, share * loss)
    role = seen.zone.signals[seen.zone.names.index(incident.signal)].role
    plant, sign = (Group.COOLING, 1) if role is Role.COOLING else (Group.HEATING, -1)
    return Fault(seen.column, by, incident.onset, sign, 1 - share, plant.name)
