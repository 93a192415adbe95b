"""All rooms and the building's own signals side by side, over one stretch of slots."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import fields
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import DAY, Bools, Floats
from ...data.frame import STEP, Frame
from ...results import Kind
from ...zone import Building, Role
from ..accounts import Account, Course, Ledger, Phase, Ruling
from ..situations import SENSOR_KINDS

COMPARED = DAY  # the most of a room's incident that is held against the other rooms


class Complaint(NamedTuple):
    """A zone's incident as it stood at the end of a row."""

    zone: str
    room: int  # the zone's column
    case: Course
    phase: Phase
    row: int
    rows: slice  # those that it has lasted for

    @property
    def is_thermal(self) -> bool:
        """Whether it is about the room's heat, and not about a sensor or another state."""
        return self.case.of_room and self.phase.cause not in SENSOR_KINDS


class Scene:
    """Tables of the rooms have the shape (rows, zones). A row is judged from earlier rows only."""

    def __init__(
        self, building: Building, frame: Frame, accounts: Mapping[str, Account], start: float
    ) -> None:
        self._start = start  # of the rows that are to be judged
        self.building, self.frame, self.times = building, frame, frame.times
        self.zones = sorted(accounts)
        self._cases = [
            (room, case)
            for room, key in enumerate(self.zones)
            for case in accounts[key].cases
            if case.phases[0].since <= frame.end and (case.end or frame.end) > frame.start
        ]
        tables = np.full((len(fields(Ledger)), len(frame), len(accounts)), np.nan)
        for n, key in enumerate(self.zones):
            late = int(accounts[key].start - frame.start) // STEP
            wanted = slice(max(-late, 0), max(len(frame) - late, 0))
            parts = np.array([part[wanted] for part in vars(accounts[key].ledger).values()])
            tables[:, max(late, 0) : max(late, 0) + parts.shape[1], n] = parts
        self.rooms = Ledger(*tables)

    def signal(self, role: Role) -> Floats | None:
        """Return one of the building's own signals."""
        column = self.building.column(role)
        return None if column is None else self.frame.values[:, column]

    def name(self, role: Role) -> str:
        """Return the name of one of the building's own signals, or nothing."""
        column = self.building.column(role)
        return "" if column is None else self.building.names[column]

    def keys(self, chosen: Bools) -> tuple[str, ...]:
        """Return the zones of some columns."""
        return tuple(key for key, is_chosen in zip(self.zones, chosen, strict=True) if is_chosen)

    def complaints(self, row: int) -> list[Complaint]:
        """Return the zones' incidents that were open at the end of a row."""
        time, found = float(self.times[row]), []
        for room, case in self._by_row.get(row, ()):
            if phase := case.at(time):
                rows = self.frame.rows(max(case.onset, time - COMPARED), time)
                found.append(Complaint(self.zones[room], room, case, phase, row, rows))
        return found

    def as_complaint(self, zone: str, kind: Kind, onset: float, row: int) -> Complaint:
        """Return the incident that a zone would have, had it found a fault itself."""
        now = float(self.times[row])
        phase, rows = Phase(now, kind, kind, True), self.frame.rows(onset, now)
        case = Course("", True, onset, None, (phase,), Ruling(""))
        return Complaint(zone, self.zones.index(zone), case, phase, row, rows)

    def having(self, *causes: Kind) -> Bools:
        """Return where the rooms had an incident of some kinds."""
        table = np.zeros((len(self.frame), len(self.zones)), bool)
        for room, case in self._cases:
            ends = [*(phase.since for phase in case.phases[1:]), case.end or np.inf]
            for phase, end in zip(case.phases, ends, strict=True):
                if phase.cause in causes:
                    table[slice(*np.searchsorted(self.times, [phase.since, end])), room] = True
        return table

    def was_due(self, room: int, start: float, end: float) -> bool:
        """Whether a room has had an incident in a span that needed someone to act."""
        return any(
            phase.due and phase.since <= end
            for column, case in self._cases
            if column == room and (case.end or end) > start
            for phase in case.phases
        )

    def surplus(self, complaint: Complaint) -> Floats:
        """Return the kelvin that each room has gained unexpectedly during a room's incident."""
        sums: Floats = np.nansum(self.rooms.residual[complaint.rows], axis=0)
        return sums

    @cached_property
    def _by_row(self) -> dict[int, list[tuple[int, Course]]]:
        found: dict[int, list[tuple[int, Course]]] = {}
        for room, case in self._cases:
            span = max(case.phases[0].since, self._start), case.end or np.inf
            for row in range(*np.searchsorted(self.times, span)):
                found.setdefault(row, []).append((room, case))
        return found
