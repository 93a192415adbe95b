"""Whether a fault is over. That takes evidence against it, not merely a score below the limit."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import HOUR
from ...data.frame import PER_DAY, PER_HOUR, STEP
from ...results import Kind
from .evidence import Evidence, Fault
from .limits import HORIZONS
from .sensors import DEAD, SAME

GONE = 0.35  # of the residuals that a fault should cause: with less, it is over
AJAR = 0.13  # air exchange per hour: a window that was wide and is now ajar is still open
JUMP_LASTS = 30 * HOUR  # then the new level is taken for the sensor's own


def is_over(fault: Fault, evidence: Evidence, row: int) -> bool:
    """Whether a fault has ended by a row in which its state has a reading."""
    seen = evidence.activity
    if fault.cause is Kind.SENSOR_STUCK:
        if fault.sign:
            return not (np.abs(evidence.shortfall[row - 2 : row + 1]) < SAME).any()
        moved = seen.steps[row] != 0 and not abs(evidence.shortfall[row]) < SAME
        return bool(moved or seen.missing[row - 1] >= DEAD)
    if fault.cause is Kind.SENSOR_JUMP:
        return bool(evidence.times[row] - fault.onset >= JUMP_LASTS)
    if fault.cause is Kind.CHANGED_DYNAMICS:
        return _day_lacks(fault, evidence, row)
    return _residuals_lack(fault, evidence, row) and _has_turned(fault, evidence, row)


def drifted_back(jump: Fault, evidence: Evidence, row: int) -> bool:
    """Whether a step was real after all, because the zone soon recovered from it by itself."""
    since = evidence.frame.rows(jump.onset + STEP, float(evidence.times[row]))
    back = -np.array([evidence.residual[since].sum(), evidence.activity.steps[since].sum()])
    return bool(since.stop - since.start <= 2 * PER_HOUR and (back / jump.size).min() >= 0.7)


def _residuals_lack(fault: Fault, evidence: Evidence, row: int) -> bool:
    """Look for an acute fault over the shortest horizon that would show it."""
    side, profile = int(fault.sign > 0), evidence.profile
    if fault.cause is Kind.OPEN_WINDOW:
        fault = replace(fault, size=min(fault.size, AJAR))
    signature = (evidence.signature(fault) * evidence.known)[row::-1] * fault.sign
    expected = np.cumsum(signature[: HORIZONS[-1]])[HORIZONS - 1]
    needed = profile.limits.alarm[side] * (1.2 if fault.plant else 0.6)
    shown = (expected >= needed) & (profile.rhythm.pace < HORIZONS)
    if not shown.any():
        return bool(evidence.ratios[row, side, HORIZONS <= 2 * PER_HOUR].max() < 0.3)
    horizon = int(shown.argmax())
    return bool(fault.sign * evidence.sums[row, horizon] < GONE * expected[horizon])


def _has_turned(fault: Fault, evidence: Evidence, row: int) -> bool:
    """Whether the reading is on its way back. One that has only settled may still be at fault."""
    if not evidence.is_room and evidence.beyond_learned(row) == fault.sign:
        return False
    since = evidence.frame.rows(fault.onset - STEP, float(evidence.times[row]))
    path = np.cumsum(evidence.activity.steps[since]) * fault.sign
    if len(path) - (path >= 0.9 * path.max()).argmax() > 2 * PER_HOUR:
        return True
    if fault.plant and -fault.sign * evidence.shortfall[row] < 0.5:
        return True
    return bool(path[-1] <= (0.7 if fault.plant else 0.9) * path.max())


def _day_lacks(fault: Fault, evidence: Evidence, row: int) -> bool:
    rows = slice(row + 1 - PER_DAY, row + 1)
    weights = evidence.profile.limits.weights(evidence.design.hours[rows])
    expected = evidence.signature(fault)[rows] * evidence.slow_rows[rows]
    if np.count_nonzero(expected) < PER_DAY // 2:
        return False
    return bool(weights @ (evidence.residual[rows] * expected) < GONE * weights @ expected**2)
