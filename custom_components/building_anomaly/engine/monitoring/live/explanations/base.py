"""What an explanation must say of itself."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import ClassVar, NamedTuple

import numpy as np

from ....arrays import Bools, Floats
from ....results import Kind, Reason
from ..evidence import Evidence
from ..faults import Fault
from ..observation import Observation


class Rank(IntEnum):
    """Explanations compete within a rank, and a higher rank is heard first."""

    BALANCE = 0  # shows over many hours
    REMAINDER = 1  # for what has no name
    PUSH = 2  # sets in within minutes
    STEP = 3  # one report, which may be the sensor's doing
    READING = 4  # the reading cannot be believed, so nothing follows from it


@dataclass(frozen=True)
class Match:
    """An explanation fitted to the latest residuals."""

    fault: Fault
    gain: float = 0.0  # how much of their energy it explains; the largest in a rank wins
    misfit: float = 0.0  # the share of that energy that it leaves, from its onset on
    age: int = 0  # rows since its onset


class Words(NamedTuple):
    """What people are told."""

    signal: str
    reason: Reason
    advice: Reason


class Explanation(ABC):
    """One thing that may be going on. An ordinary one raises nothing when it wins."""

    name: ClassVar[str]  # stored with open incidents, so it never changes
    rank: ClassVar[Rank]
    hasty: ClassVar[bool] = False  # it may win on a slot that has not ended
    steady: ClassVar[bool] = False  # it must have been the best a row earlier, too

    @abstractmethod
    def signs(self, evidence: Evidence) -> Bools:
        """Return the rows at which it is worth fitting."""

    @abstractmethod
    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Return its best fit to the rows up to one, if it can apply at all."""

    def holds(self, match: Match, rivals: Sequence[Match], evidence: Evidence, row: int) -> bool:
        """Whether the winning fit also meets what its name claims, or must be waited for."""
        return True

    def residuals(self, fault: Fault, seen: Observation) -> Floats:
        """Return the residuals that it causes, which are allowed for once it has settled."""
        return np.zeros(len(seen.frame))


class FaultExplanation(Explanation):
    """An explanation that raises an incident when it wins."""

    kind: ClassVar[Kind]
    settles: ClassVar[float] = math.inf  # seconds after which the watch goes on beside it
    needs_readings: ClassVar[bool] = True  # an automation may hold the heating off, so it ends
    stands: ClassVar[bool] = True  # if it keeps coming back, one incident stays open
    provisional: ClassVar[bool] = False  # any other fault of its state takes its place
    wastes_heat: ClassVar[bool] = False

    @abstractmethod
    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether there is evidence against it by a row with a reading. A low score is not."""

    @abstractmethod
    def is_due(self, fault: Fault, evidence: Evidence, row: int, raised: float) -> bool:
        """Whether someone should act by now."""

    @abstractmethod
    def words(self, fault: Fault, evidence: Evidence, row: int, span: float) -> Words:
        """Return the responsible signal, why it is, and what to check."""

    def is_withdrawn(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether one that is over has turned out never to have been there."""
        return False

    def revised(self, fault: Fault, evidence: Evidence, row: int) -> Fault | None:
        """Return the fault that it has turned out to be, if that is another."""
        return None

    def is_settled(self, fault: Fault, now: float) -> bool:
        """Whether it has lasted long enough for its residuals to be known."""
        return now - fault.onset >= self.settles

    def hides(self, fault: Fault, other: Explanation, column: int, now: float) -> bool:
        """Whether, while it lasts, another explanation of a state is not to be heard."""
        own = column == fault.column
        alike = own and isinstance(other, FaultExplanation) and other.kind is self.kind
        if other.rank is Rank.READING:
            return alike
        if self.rank is Rank.READING:
            return own
        if self.provisional and own:
            return alike
        return alike or other.rank is Rank.BALANCE or not self.is_settled(fault, now)


def worded(fault: Fault, seen: Observation, key: str, advice: str, **values: float) -> Words:
    """Return words about the state itself."""
    state = seen.zone.signals[fault.column]
    numbers = {name: float(f"{value:.5g}") for name, value in values.items()}
    reason = Reason(key, {**numbers, "signal": state.name, "unit": state.held_unit})
    return Words(state.name, reason, Reason(advice))
