"""The incidents of a zone or of the building, and what has happened to them since the last look."""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..results import Change, Incident, Kind, Reason
from .accounts import Course, Phase, Ruling


class IncidentLog:
    """Incidents in the order raised. In a `supervised` log, only a ruling makes a problem."""

    def __init__(
        self,
        incidents: Iterable[Incident] = (),
        phases: Mapping[str, Sequence[Sequence[Any]]] | None = None,
        *,
        supervised: bool = False,
    ) -> None:
        self._by_id = {incident.id: incident for incident in incidents}
        self._phases = {key: [*map(Phase.load, saved)] for key, saved in (phases or {}).items()}
        self._supervised = supervised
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
        self._note_phase(incident.id, incident.start, due=False)
        self._changes.append(Change("raised", incident.start, incident))
        return incident

    def peak(self, key: str, score: float) -> None:
        """Note an open incident's score."""
        if score > self._by_id[key].score:
            self._by_id[key] = replace(self._by_id[key], score=round(score, 2))

    def amend(self, key: str, **fields: Any) -> None:
        """Bring fields of an incident up to date, which is no news."""
        if any(getattr(self._by_id[key], name) != value for name, value in fields.items()):
            self._by_id[key] = replace(self._by_id[key], **fields)

    def correct(
        self, key: str, time: float, cause: Kind, why: Reason, advice: Reason | None = None
    ) -> None:
        """Revise an open incident's diagnosis."""
        self.amend(key, cause=cause, correction=why, advice=advice)
        self._note_phase(key, time, due=False)
        self._changes.append(Change("corrected", time, self._by_id[key]))

    def claim(self, key: str, time: float, *, due: bool = True) -> None:
        """Say whether an open incident, judged by itself, needs someone to act."""
        incident = self._by_id[key]
        if self._supervised:
            self._note_phase(key, time, due=due)
        elif due:
            self.follow(Ruling(key, max(time, incident.start), incident.current_kind))

    def follow(self, ruling: Ruling) -> None:
        """Take over what has been decided of an incident. A problem stays as it was told."""
        if (incident := self.get(ruling.incident)) is None:
            return
        self.amend(incident.id, part_of=ruling.part_of)
        if (since := ruling.problem_since) is not None and incident.problem_since is None:
            self.amend(incident.id, problem_since=since, problem_kind=ruling.problem_kind)
            self._changes.append(Change("escalated", since, self._by_id[incident.id]))

    def cases(self, start: float, other_states: Container[str]) -> tuple[Course, ...]:
        """Return the incidents that lasted beyond a time, as the building needs them."""
        return tuple(
            Course(
                i.id,
                i.signal not in other_states,
                i.onset,
                i.end,
                tuple(self._phases.get(i.id) or [Phase(i.start, i.cause, i.current_kind, True)]),
                Ruling(i.id, i.problem_since, i.problem_kind, i.part_of),
            )
            for i in self._by_id.values()
            if i.end is None or i.end > start
        )

    def dump_phases(self) -> dict[str, list[list[Any]]]:
        """Return the phases as JSON data."""
        return {key: [list(phase) for phase in phases] for key, phases in self._phases.items()}

    def clear(self, key: str, time: float) -> None:
        """End an incident, if it is open."""
        if (incident := self._by_id[key]).end is None:
            self._by_id[key] = replace(incident, end=max(time, incident.start), situation=None)
            self._changes.append(Change("cleared", time, self._by_id[key]))

    def forget(self, before: float) -> None:
        """Drop the incidents that ended before a time."""
        self._by_id = {k: i for k, i in self._by_id.items() if i.end is None or i.end >= before}
        self._phases = {key: phases for key, phases in self._phases.items() if key in self._by_id}

    def take_changes(self) -> list[Change]:
        """Return the changes since the last call."""
        changes, self._changes = self._changes, []
        return changes

    def _note_phase(self, key: str, time: float, *, due: bool) -> None:
        if self._supervised:
            incident, phases = self._by_id[key], self._phases.setdefault(key, [])
            phase = Phase(max(time, incident.start), incident.cause, incident.current_kind, due)
            if not phases or phases[-1][1:] != phase[1:]:
                phases.append(phase)
