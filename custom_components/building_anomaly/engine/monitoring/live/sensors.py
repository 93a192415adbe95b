"""Faults of the sensor itself: stuck, silent, echoing the setpoint, or jumping."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools
from ...data.frame import PER_HOUR
from .evidence import Evidence
from .filters import rows_since
from .limits import HORIZONS
from .rhythm import SILENCE

DEAD = 6 * PER_HOUR  # rows unavailable while the rest of the zone reports
LEAST_FLAT = 2 * PER_HOUR
ECHO_KELVIN = 1.0
SAME = 0.02  # kelvin
RETURN = 36 * PER_HOUR
JUMP_GAP = 2 * PER_HOUR  # a step across a longer gap is no jump


def dead(evidence: Evidence) -> Bools:
    """Return the rows in which the state has long been unavailable, and its companions have not."""
    seen = evidence.activity
    alone = rows_since((seen.missing == 0) | (seen.others_quiet >= SILENCE))
    rows: Bools = (alone >= DEAD) & (seen.missing < np.arange(len(alone)))
    return rows


def frozen(evidence: Evidence) -> Bools:
    """Return the rows in which the reading has stood while it had to move, or for too long."""
    seen, rhythm = evidence.activity, evidence.profile.rhythm
    within = seen.flat[:, None] >= HORIZONS
    pushed = (evidence.ratios.max(axis=1) * within).max(axis=1) >= 1
    overdue = seen.flat >= max(LEAST_FLAT, 1.5 * rhythm.usual_flat)
    heard = seen.others_quiet < seen.flat - PER_HOUR if rhythm.witnessed else True
    lost = np.cumsum(evidence.outage.astype(int))
    unheard = lost - np.maximum.accumulate(np.where(seen.steps != 0, lost, 0))
    judged = heard & (seen.missing == 0) & ~evidence.outage
    rows: Bools = judged & ((pushed & overdue) | (seen.flat - unheard > rhythm.longest_flat))
    return rows


def echoing(evidence: Evidence) -> Bools:
    """Return the rows in which the reading has stepped exactly onto a new setpoint."""
    seen, equal = evidence.activity, np.abs(evidence.shortfall) < SAME
    large = np.abs(seen.steps) >= max(ECHO_KELVIN, 2 * evidence.profile.rhythm.resolution)
    rows, wait = np.zeros(len(equal), bool), confirmation(evidence)
    for step in np.flatnonzero(large[:-wait] & evidence.is_room) if equal.any() else ():
        # The setpoint is a mean over its slot, so the rows next to the change need not match.
        setpoint = (evidence.shortfall + evidence.design.reading)[max(step - 3, 0) : step + 2]
        rows[step + wait] = (
            np.ptp(setpoint) >= ECHO_KELVIN and equal[step + 1 : step + wait + 1].all()
        )
    return rows


def confirmation(evidence: Evidence) -> int:
    """Return the rows that it takes to see what follows a step."""
    return evidence.profile.rhythm.pace + 2


def large_steps(evidence: Evidence) -> Bools:
    """Return the rows in which the reading moved further than the zone can between two reports."""
    seen = evidence.activity
    gap = np.r_[0, seen.missing[:-1]]
    step = np.where(gap == 0, evidence.raw, seen.steps)
    unheard = gap + np.r_[0, seen.silent[:-1]] / 5
    limit = evidence.profile.rhythm.jump * (1 + unheard / PER_HOUR)
    rows: Bools = (np.minimum(np.abs(step), 1.2 * np.abs(seen.steps)) >= limit) & (gap <= JUMP_GAP)
    return rows & ~evidence.outage & ~evidence.frame.coarse & ~evidence.pushes.any(axis=1)


def is_return(evidence: Evidence, step: int) -> bool:
    """Whether a step undoes the last hour's movement, or a like step of the last day and a half."""
    past = (
        evidence.activity.steps[max(step - RETURN, 0) : step][::-1] / evidence.activity.steps[step]
    )
    return bool(np.cumsum(past[:PER_HOUR]).min() < -0.6 or (np.abs(past + 1) < 0.2).any())


def may_be_jump(evidence: Evidence, step: int, row: int) -> bool:
    """Whether a large step came out of calm, and the reading has so far kept to its new level."""
    steps = evidence.activity.steps
    before = evidence.residual[step - confirmation(evidence) : step].sum() / steps[step]
    after = steps[step + 1 : row + 1].sum() / steps[step]
    # A window would keep pushing, and a glitch would be over. A thermostat may push back.
    return bool(before < 0.3 and -0.6 < after < 0.3)
