"""What passes between a zone and the building: the zone's account, and the rulings on it.

All of it carries its time, so the building can follow behind the zones at any distance.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..arrays import Floats
from ..results import Kind


class Phase(NamedTuple):
    """What a zone made of an incident from a time on."""

    since: float
    cause: Kind
    kind: str
    due: bool  # judged by itself, it would be a problem

    @classmethod
    def load(cls, saved: Sequence[Any]) -> Phase:
        """Undo `list`."""
        return cls(saved[0], Kind(saved[1]), *saved[2:])


@dataclass(frozen=True)
class Ruling:
    """Whether a zone's incident is a problem, and whether it is a share of the building's."""

    incident: str
    problem_since: float | None = None
    problem_kind: str | None = None
    part_of: str | None = None


@dataclass(frozen=True)
class Course:
    """A zone's incident through time."""

    incident: str
    of_room: bool  # it concerns the room's temperature or its plant, of which the ledger tells
    onset: float
    end: float | None
    phases: tuple[Phase, ...]
    ruled: Ruling  # as far as the zone has heard

    def at(self, time: float) -> Phase | None:
        """Return the phase at a time, or None if the incident was not open then."""
        if self.end is not None and self.end <= time:
            return None
        return next((phase for phase in reversed(self.phases) if phase.since <= time), None)


@dataclass(frozen=True)
class Ledger:
    """A room's heat balance, with one entry for each slot, and NaN where it is unknown."""

    reading: Floats
    setpoint: Floats
    residual: Floats  # kelvin by which the reading changed more than expected
    effect: Floats  # kelvin that the heating should have added, or the cooling, as a negative
    asked: Floats  # of either, from 0 to 1


@dataclass(frozen=True)
class Account:
    """What a zone tells the building of the slots from `start` on."""

    start: float
    ledger: Ledger
    cases: tuple[Course, ...]

    def alone(self, now: float) -> list[Ruling]:
        """Return the rulings for a zone whose building cannot judge: what is due is a problem."""
        return [
            Ruling(case.incident, now, phase.kind)
            for case in self.cases
            if (phase := case.at(now)) and phase.due and case.ruled == Ruling(case.incident)
        ]
