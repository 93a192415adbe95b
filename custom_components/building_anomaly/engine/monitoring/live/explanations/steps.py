"""What the explanations of one large step in the reading share."""

from __future__ import annotations

import numpy as np

from ....arrays import Bools, Floats
from ....data.frame import PER_HOUR, STEP
from ..evidence import Evidence
from ..faults import Fault
from ..filters import happened_within
from ..observation import Observation
from .base import Explanation, Match, Rank

LONGEST_GAP = 2 * PER_HOUR  # a step across a longer gap is the room's own
LEAD_UP = 0.3  # of the step: with more before or after it, and toward outdoors, it is a window
PUSH_BACK = 0.6  # a plant may add or undo this much at once; a glitch would be wholly over


def confirmation(seen: Observation) -> int:
    """Return the rows that it takes to see what follows a step."""
    return seen.rhythm.pace + 2


def large_steps(seen: Observation) -> Bools:
    """Return the rows in which the reading moved further than the zone can between two reports."""
    activity = seen.activity
    gap = np.r_[0, activity.missing[:-1]]
    step = np.where(gap == 0, seen.surprise, seen.steps)
    unheard = gap + np.r_[0, activity.silent[:-1]] / 5
    limit = seen.rhythm.jump * (1 + unheard / PER_HOUR)
    rows: Bools = (np.minimum(np.abs(step), 1.2 * np.abs(seen.steps)) >= limit) & (
        gap <= LONGEST_GAP
    )
    return rows & ~seen.outage & ~seen.frame.coarse & ~seen.pushes.any(axis=1)


class StepExplanation(Explanation):
    """The reading has moved to a new level, and the room has not. The size is the step's."""

    rank = Rank.STEP

    def signs(self, evidence: Evidence) -> Bools:
        """A large step is waiting for the reports that follow it."""
        seen = evidence.seen
        return happened_within(large_steps(seen), confirmation(seen) + 1)

    def latest_step(self, evidence: Evidence, row: int) -> Match | None:
        """Return the last large step, unless it has been explained."""
        seen = evidence.seen
        step = int(np.flatnonzero(large_steps(seen)[: row + 1])[-1])
        onset, size = float(seen.times[step]) - STEP, float(seen.steps[step])
        if any(abs(fault.onset - onset) <= 3 * STEP for fault in evidence.known.settled) or any(
            past.onset - STEP <= onset < (past.end or 0.0) for past in evidence.known.past
        ):
            return None
        return Match(Fault(seen.column, self.name, onset, int(np.sign(size)), size), age=row - step)

    def residuals(self, fault: Fault, seen: Observation) -> Floats:
        """Return the step itself, and then the return to the walls' temperature that fails."""
        age = np.round((seen.times - fault.onset) / STEP).astype(int) - 1
        recoil = np.r_[1.0, seen.model.recoil(seen.design.terms, max(age[-1], 0))]
        residuals = fault.size * np.where(age >= 0, recoil[np.maximum(age, 0)], 0)
        return seen.design.reports.spread(residuals)


def stands_alone(match: Match, evidence: Evidence, row: int) -> bool:
    """Whether a step came out of calm, and the reading has so far kept to its new level."""
    seen, step = evidence.seen, row - match.age
    first = step - seen.rhythm.period + 1
    before = evidence.residual[first - confirmation(seen) : first].sum() / match.fault.size
    before = max(before, seen.steps[step - 1] / match.fault.size)
    after = np.cumsum(np.r_[0, seen.steps[step + 1 : row + 1]]) / match.fault.size
    toward = match.fault.sign * seen.drive[row] > 0
    # Between the reports of a slow sensor a window does as much, and windows are far more common.
    aired = toward and seen.rhythm.period > 1
    most = PUSH_BACK if seen.is_room and not toward else LEAD_UP
    return bool(before < most and after.max() < most and after[-1] > -PUSH_BACK and not aired)


def is_confirmed(match: Match, evidence: Evidence) -> bool:
    """Whether the reports after a step are in."""
    return evidence.finished and match.age >= confirmation(evidence.seen)


def taken_back(size: float, evidence: Evidence, rows: slice) -> float:
    """Return the share of a step that both the reading and the residuals undid in later rows."""
    back = -np.array([evidence.residual[rows].sum(), evidence.seen.steps[rows].sum()])
    return float((back / size).min())
