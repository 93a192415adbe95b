"""What a cause that rooms share must say of itself."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from typing import ClassVar, NamedTuple

from ....arrays import Bools, Floats
from ....results import Incident, Kind, Reason
from ...situations import worded
from ..customs import Customs
from ..scene import Complaint, Scene

# Ordinary life: while it returns true, a room's incident stays a notice.
Excuse = Callable[[Scene, Complaint], bool]


class Diagnosis(NamedTuple):
    """A fault of the building, which is a problem from the start."""

    kind: Kind
    onset: float
    signal: str
    reason: Reason
    advice: Reason
    zones: tuple[str, ...] = ()


class BuildingCause(ABC):
    """A fault of the building, looked for in one scene. Rows before `ended` are spent evidence."""

    name: ClassVar[str]  # stored with incidents, so it never changes
    of_one_room: ClassVar[bool] = False  # then it gives way, as a room's incident does

    def __init__(self, scene: Scene, customs: Customs, ended: float) -> None:
        self.scene, self.customs, self.ended = scene, customs, ended

    @property
    def measures(self) -> Mapping[str, Floats]:
        """What it wants the daily peaks of, to know what is customary in this building."""
        return {}

    def learn(self, rows: slice) -> None:
        """Add a healthy day to the customs."""
        for name, values in self.measures.items():
            self.customs.note(name, values[rows])

    @property
    @abstractmethod
    def signs(self) -> Bools:
        """The rows at which it may be found."""

    @abstractmethod
    def find(self, row: int) -> Diagnosis | None:
        """Return the fault, if someone should hear of it now."""

    @abstractmethod
    def is_over(self, incident: Incident, row: int) -> bool:
        """Whether there is evidence that the fault has ended."""

    @abstractmethod
    def covers(self, incident: Incident, complaint: Complaint) -> bool:
        """Whether a room's incident is that room's share of the fault."""

    def situation(self, incident: Incident, row: int) -> Reason:
        """Return how things stand at the end of a row."""
        return worded(incident, float(self.scene.times[row]), "unknown")

    def suspects(self, complaint: Complaint) -> bool:
        """Whether a room's incident should wait, because it may soon prove to be such a share."""
        return False
