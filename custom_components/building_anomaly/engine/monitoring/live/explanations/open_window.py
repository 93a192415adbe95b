"""A window is open: a sudden push toward outdoors. Airing is a notice, leaving it open is not."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....arrays import MINUTE, Bools, Floats
from ....data.frame import PER_HOUR, STEP
from ....results import Kind
from ..evidence import Evidence
from ..faults import Fault
from ..habits import FLAT_OUT
from ..limits import HORIZONS, RISE, SIGNS
from ..observation import Observation
from . import pushes
from .base import FaultExplanation, Match, Rank, Words, worded

LEAST_DRIVE = 3.0  # kelvin to outdoors, below which an open window does nothing
LEAST_EXCHANGE = 0.09  # of that difference per hour: less is a leak, not a window
SLOW_ONSET = 1.4  # times as much, if it took over an hour to show
AJAR = 0.13  # a window that was wide and is now ajar is still open
WORST_MISFIT = 0.6
FOLLOWED = 0.35  # of the residuals, that the reading must really move
WITNESSED = (1.5, 0.35)  # on its gain and on the least exchange, if a witness saw outdoor air
GRADUAL, LOWER = 1.5 * PER_HOUR, 0.3  # after so many rows, the room must be so much colder
BEYOND_DOUBT = 1.5  # times a limit
TILTED, BAND = 0.3, 0.75  # a slighter exchange must take the room out of so many kelvin
REBOUND = (0.15, 0.06)  # of the fall, that the air regains on shutting: later, and while young
AT_ITS_LOW = (0.07, 0.001)  # of the fall, likewise: a room that is left open creeps up
YOUNG = 45 * MINUTE
BEGUN, BURST = 0.15, 2.0  # it had opened by that share of the loss, and by any such burst in it
CONFIRMATION = 15 * MINUTE  # after the notice
AIRING = 4  # rows, from that part of the loss on, in which a slow sensor feels an airing
GOES_ON, ECHO = 0.55, 0.18  # of its limit and of the whole loss, that must come after those rows
LOW_BY = 8  # rows; by then an aired room has begun to recover
FURTHER = 0.25  # of the fall; if so much came after an airing would have ended, it need not be cold
STILL_DOWN, LONGEST_HELD = 0.7, 10 * PER_HOUR  # of the fall, and rows
LEAST_GAP, HARM = 1.5, 1.0  # kelvin: from where it would be, and from its target
PATIENCE = ((5.0, 10.0, 25.0), (90 * MINUTE, 30 * MINUTE, 25 * MINUTE))  # by kelvin to outdoors
FAST = HORIZONS <= PER_HOUR


class OpenWindow(FaultExplanation):
    """Its size is the share of the difference to outdoors that the room loses in an hour."""

    name = kind = Kind.OPEN_WINDOW
    rank = Rank.PUSH
    hasty = wastes_heat = True
    stands = False  # thermostats wait for it to end

    def signs(self, evidence: Evidence) -> Bools:
        """A room has passed a limit."""
        return evidence.passed & evidence.seen.is_room

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Fit an exchange with outdoors, if the room is pushed that way."""
        seen, side = evidence.seen, evidence.side(row)
        if abs(seen.drive[row]) < LEAST_DRIVE or (seen.drive[row] > 0) != (side == RISE):
            return None
        fault = Fault(seen.column, self.name, 0.0, int(SIGNS[side]))
        witnessed = _is_witnessed(evidence, row)
        least = LEAST_EXCHANGE * (WITNESSED[1] if witnessed else 1)
        match = pushes.fitted(fault, pushes.exchange(seen), (least, np.inf), evidence, row)
        return replace(match, gain=WITNESSED[0] * match.gain) if witnessed else match

    def holds(self, match: Match, rivals: Sequence[Match], evidence: Evidence, row: int) -> bool:
        """Whether the reading really follows, and faster than through a leak."""
        fault, ratios = match.fault, pushes.own_ratios(match, evidence, row)
        if match.misfit > WORST_MISFIT or ratios.max() < 1:
            return False
        # A room that merely warms more slowly than it should has no open window.
        moved = np.cumsum(evidence.seen.steps[row - match.age : row + 1][::-1] * fault.sign)
        if moved.max() < FOLLOWED * min(abs(evidence.sums[row, len(ratios) - 1]), 1.0):
            return False
        if _is_witnessed(evidence, row) and match.age <= pushes.AT_REST:
            return True
        doubtful = ratios.max() < BEYOND_DOUBT  # a strong plant can hide all but the residuals
        if doubtful and fault.size < TILTED and _is_cycling(fault, evidence.seen, row):
            return False
        # A heater's cycles move the reading too, but not its mean.
        if doubtful and match.age > GRADUAL:
            reading, first = evidence.seen.reading, row - match.age
            before, now = reading[first - PER_HOUR : first], reading[row + 1 - PER_HOUR : row + 1]
            if not fault.sign * (now.mean() - before.mean()) >= LOWER:
                return False
        sudden = evidence.ratios[row, fault.side, FAST].max() >= 1
        return fault.size > LEAST_EXCHANGE * (1 if sudden else SLOW_ONSET)

    def residuals(self, fault: Fault, seen: Observation) -> Floats:
        """Return that exchange."""
        return pushes.over_frame(fault, pushes.exchange(seen), seen)

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether the room springs back, or turns and lacks even the loss of a window ajar."""
        seen = evidence.seen
        ajar = self.residuals(replace(fault, size=min(fault.size, AJAR)), seen)
        moved = pushes.path(fault, seen, row)
        if _has_rebounded(fault, moved, ajar, evidence, row):
            return True
        # The residuals fade as the model takes a cold room for granted. Shut, it would recover.
        cold = moved.max() >= LEAST_GAP and seen.off_target(fault.sign)[row] >= HARM
        if cold and len(moved) < LONGEST_HELD and moved[-1] > STILL_DOWN * moved.max():
            return False
        lacking = pushes.is_lacking(fault, ajar, evidence, row, margin=0.6)
        gone = pushes.is_calm(fault, evidence, row) if lacking is None else lacking
        return gone and pushes.has_turned(moved, 0.1)

    def is_due(self, fault: Fault, evidence: Evidence, row: int, raised: float) -> bool:
        """Whether it has outlasted airing, which takes the less time the colder it is."""
        seen = evidence.seen
        lost = np.cumsum(evidence.unexplained[seen.since(fault.onset, row)]) * fault.sign
        rows = _rows_open(lost)
        patience = np.interp(abs(seen.drive[row + 1 - rows]), *PATIENCE)
        if rows * STEP < patience or seen.times[row] - raised < CONFIRMATION:
            return False
        later = lost[-1] - lost[AIRING - 1 - rows]
        limit = np.interp(rows - AIRING, HORIZONS, seen.limits.alarm[fault.side])
        goes_on = later >= max(GOES_ON * limit, ECHO * lost[-1])
        return bool(goes_on or (rows >= LOW_BY and _stays_down(fault, evidence, row, rows)))

    def words(self, fault: Fault, evidence: Evidence, row: int, span: float) -> Words:
        """Say how far the room is from where it would be."""
        key = "window_warm" if fault.sign > 0 else "window_cold"
        gap = abs(pushes.gap(fault, evidence, row))
        return worded(fault, evidence.seen, key, "shut_window", span=span, gap=gap)


def _rows_open(lost: Floats) -> int:
    """Return for how long it has surely been open. A fitted onset can take in earlier drift."""
    first = int((lost >= BEGUN * lost.max()).argmax())
    bursts = lost - np.r_[0, 0, lost][:-2]
    if bursts.max() >= BURST * 2 * lost[-1] / len(lost):
        first = max(first, int(bursts.argmax()) - 2)
    return len(lost) - first


def _is_cycling(fault: Fault, seen: Observation, row: int) -> bool:
    """Whether a plant has just been flat out, and the room is still in its thermostat's band."""
    worked = (
        seen.asked(plant)[row - PER_HOUR : row - 1].max() >= FLAT_OUT for plant in seen.plants
    )
    return seen.knows_plant and any(worked) and bool(-fault.sign * seen.shortfall[row] < BAND)


def _is_witnessed(evidence: Evidence, row: int) -> bool:
    return bool(evidence.witnessed[row + 1 - PER_HOUR // 2 : row + 1].any())


def _stays_down(fault: Fault, evidence: Evidence, row: int, lasted: int) -> bool:
    """Whether a room is as far as ever from where it would be.

    Massive walls hold an aired room at a level that the model soon takes for theirs.
    """
    seen = evidence.seen
    rows = seen.since(fault.onset, row)
    moved = pushes.path(fault, seen, row)
    further = moved[-1] - moved[AIRING - 1 - lasted] >= FURTHER * moved[-1]
    if len(moved) > pushes.SPAN or not (further or seen.off_target(fault.sign)[row] >= HARM):
        return False
    gaps = fault.sign * seen.model.course(seen.design.terms, evidence.unexplained[rows])
    least = max(LEAST_GAP, GOES_ON * seen.limits.alarm[fault.side, 3])
    return bool(gaps[-1] >= max(least, 0.95 * gaps.max()) and moved[-1] >= 0.95 * moved.max())


def _has_rebounded(fault: Fault, moved: Floats, ajar: Floats, evidence: Evidence, row: int) -> bool:
    """Whether the reading has sprung back from its low, and not because the plant pushed it."""
    seen, back = evidence.seen, moved.max() - moved[-1]
    young = bool(seen.times[row] - fault.onset <= YOUNG)
    rows = int((moved[::-1] >= (1 - AT_ITS_LOW[young]) * moved.max()).argmax())
    if not 0 < rows <= PER_HOUR or back < max(
        REBOUND[young] * moved.max(), 0.9 * seen.rhythm.resolution
    ):
        return False
    since = slice(row + 1 - rows, row + 1)
    lost = fault.sign * evidence.unexplained
    echo = ECHO * lost[seen.since(fault.onset, row)].max()
    return bool(lost[since].mean() < young * max(pushes.GONE * abs(ajar[since].mean()), echo))
