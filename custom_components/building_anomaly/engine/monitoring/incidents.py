"""A zone's incidents, and what has happened to them since the last look."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from ..results import Change, Incident, Kind, Reason


class IncidentLog:
    """Incidents in the order raised."""

    def __init__(self, incidents: Iterable[Incident] = ()) -> None:
        self._by_id = {incident.id: incident for incident in incidents}
        self._changes: list[Change] = []

    @property
    def all(self) -> list[Incident]:
        """Every incident, oldest first."""
        return list(self._by_id.values())

    @property
    def open(self) -> list[Incident]:
        """The incidents that still last, oldest first."""
        return [incident for incident in self._by_id.values() if incident.end is None]

    def get(self, key: str | None) -> Incident | None:
        """Return the incident with an id."""
        return self._by_id.get(key or "")

    def add(self, incident: Incident) -> Incident:
        """Raise an incident, a second later if another was raised in the same second."""
        while incident.id in self._by_id:
            incident = replace(incident, start=incident.start + 1)
        self._by_id[incident.id] = incident
        self._changes.append(Change("raised", incident.start, incident))
        return incident

    def peak(self, key: str, score: float) -> None:
        """Note an open incident's score."""
        if score > self._by_id[key].score:
            self._by_id[key] = replace(self._by_id[key], score=round(score, 2))

    def correct(self, key: str, time: float, cause: Kind, why: Reason) -> None:
        """Revise an open incident's diagnosis."""
        self._by_id[key] = replace(self._by_id[key], cause=cause, correction=why)
        self._changes.append(Change("corrected", time, self._by_id[key]))

    def clear(self, key: str, time: float) -> None:
        """End an incident, if it is open."""
        if (incident := self._by_id[key]).end is None:
            self._by_id[key] = replace(incident, end=max(time, incident.start))
            self._changes.append(Change("cleared", time, self._by_id[key]))

    def forget(self, before: float) -> None:
        """Drop the incidents that ended before a time."""
        self._by_id = {k: i for k, i in self._by_id.items() if i.end is None or i.end >= before}

    def take_changes(self) -> list[Change]:
        """Return the changes since the last call."""
        changes, self._changes = self._changes, []
        return changes
