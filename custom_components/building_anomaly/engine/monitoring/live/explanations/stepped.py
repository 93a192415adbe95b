"""Ordinary: a step that undoes an earlier one, or by which a paused reading catches up."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....data.frame import PER_HOUR
from ..evidence import Evidence
from ..ordinary.catching_up import overdue
from .base import Match
from .steps import StepExplanation, is_confirmed, stands_alone, taken_back

RETURN = 36 * PER_HOUR
SPIKE, SPELL = PER_HOUR // 2, 2 * PER_HOUR
UNDONE = 0.6  # of the step, that a spike, a warm spell or a pause accounts for
ALIKE, HEALED = 0.2, 0.35
SURE, LIKELY, POSSIBLE = 3.0, 2.0, 0.5  # gains, beside a jump's 1


class Stepped(StepExplanation):
    """It also takes further steps of a sensor whose jump is already reported."""

    name = "stepped"

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Return the last large step, with a gain for how surely it is harmless."""
        if (match := self.latest_step(evidence, row)) is None:
            return None
        seen, size, step = evidence.seen, match.fault.size, row - match.age
        offset = sum(fault.size for fault in evidence.known.settled)
        if abs(offset + size) < 0.5 * abs(offset):
            return replace(match, gain=SURE)
        if not stands_alone(match, evidence, row):
            return None
        past = seen.steps[max(step - RETURN, 0) : step][::-1] / size
        alike = step - 1 - np.flatnonzero(np.abs(past + 1) < ALIKE)
        returns = np.cumsum(past[:SPIKE]).min() < -UNDONE or any(
            not _has_healed(evidence, int(earlier), step) for earlier in alike
        )
        # Only a room whose plant is known can tell a warm spell from being heated.
        gained = max(past[:SPELL].sum(), evidence.residual[step - SPELL : step].sum() / size)
        spell = seen.knows_plant and size < 0 and gained < -UNDONE
        likely = returns or spell or overdue(seen)[step] / size > UNDONE
        return replace(match, gain=LIKELY if likely else POSSIBLE)

    def holds(self, match: Match, rivals: Sequence[Match], evidence: Evidence, row: int) -> bool:
        """Whether it undoes a known jump, or the next reports have kept to the new level."""
        return evidence.finished and (match.gain == SURE or is_confirmed(match, evidence))


def _has_healed(evidence: Evidence, step: int, before: int) -> bool:
    """Whether the room took a step back by itself, as it does after airing."""
    after = slice(step + 1, min(step + SPELL, before))
    return taken_back(evidence.seen.steps[step], evidence, after) >= HEALED
