"""What is known about a zone's past besides its measurements, and so what may be learned from."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Bools
from ..data.frame import Frame
from ..data.gaps import any_on
from ..labels import Label
from ..results import Incident
from ..zone import Role, Zone
from .incidents import IncidentLog

OpenSpan = tuple[float, float | None]  # no end while it lasts


@dataclass
class Knowledge:
    """Labels, incidents, pauses, and the last change that was accepted as the new normal."""

    zone: Zone
    labels: tuple[Label, ...] = ()
    log: IncidentLog = field(default_factory=IncidentLog)
    pauses: list[OpenSpan] = field(default_factory=list)
    accepted: tuple[float, float] | None = None  # when the change began, and when it was accepted
    source_rests: bool = False  # at some hours, as the live clock has learned
    trusts_contacts: bool = False  # their record shows that no window goes unwatched

    @property
    def paused(self) -> bool:
        """Whether alarms and learning are paused."""
        return bool(self.pauses) and self.pauses[-1][1] is None

    def is_dismissed(self, incident: Incident) -> bool:
        """Whether someone has said that an incident was no fault."""
        if self.accepted and self.accepted[0] <= incident.start <= self.accepted[1]:
            return True
        return any(k.is_normal and k.start <= incident.start < k.end for k in self.labels)

    def vouches(self, start: float, end: float) -> bool:
        """Whether someone has called any part of a span normal."""
        if self.accepted and start < self.accepted[1] <= end:
            return True
        return any(k.is_normal and k.overlap(start, end) for k in self.labels)

    def normal(self, frame: Frame) -> Bools:
        """Return the rows that are labelled normal."""
        return mask(frame, ((k.start, k.end) for k in self.labels if k.is_normal))

    def excluded(self, frame: Frame) -> Bools:
        """Return the rows of pauses, and those in which an excluding signal is on."""
        return mask(frame, self.pauses) | any_on(frame.values[:, self.zone.columns(Role.EXCLUDE)])

    def usable(self, frame: Frame, despite: Callable[[Incident], bool] | None = None) -> Bools:
        """Return the rows that may be learned from, if need be `despite` some incidents."""
        faults = mask(frame, ((k.start, k.end) for k in self.labels if not k.is_normal))
        incidents = (
            i for i in self.log.all if not (self.is_dismissed(i) or (despite and despite(i)))
        )
        alarms = mask(frame, ((i.onset, i.end) for i in incidents))
        return self.normal(frame) | ~(faults | alarms | self.excluded(frame))


def mask(frame: Frame, spans: Iterable[OpenSpan]) -> Bools:
    """Return the rows that touch any of `spans`."""
    rows = np.zeros(len(frame), bool)
    for start, end in spans:
        rows[frame.rows(start, math.inf if end is None else end)] = True
    return rows
