"""Ordinary: a limit is passed on one report alone, or on a reading that has not moved."""

from __future__ import annotations

from collections.abc import Sequence

from ....arrays import Bools
from ....data.frame import STEP
from ..evidence import Evidence
from ..faults import Fault
from ..limits import HORIZONS, SIGNS
from .base import Explanation, Match, Rank
from .steps import confirmation, large_steps

FOLLOW_UP = 0.25  # of the step that carries the deviation
BEYOND_DOUBT = 1.2  # times the limit, where the plant is modelled and cannot be behind it


class Unconfirmed(Explanation):
    """It may be a glitch, or a late report of what an unknown plant did, so the rest must wait."""

    name, rank = "unconfirmed", Rank.STEP

    def signs(self, evidence: Evidence) -> Bools:
        """A limit is passed."""
        return evidence.passed

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Return it unless another step leads up to the largest or follows it."""
        seen, side, wait = evidence.seen, evidence.side(row), confirmation(evidence.seen)
        horizon, sign = int(evidence.ratios[row, side].argmax()), int(SIGNS[side])
        waiting = Match(Fault(seen.column, self.name, float(seen.times[row]) - STEP, sign))
        rows = max(int(HORIZONS[horizon]), wait)
        if seen.activity.flat[row] >= max(2 * rows // 3, wait):
            return waiting
        moves = seen.steps[row + 1 - rows - wait : row + 1] * sign
        largest = wait + int(moves[wait:].argmax())
        if moves[largest] < abs(evidence.sums[row, horizon]) / 2:
            return None
        led, followed = moves[largest - wait + 1 : largest].sum(), moves[largest + 1 :].sum()
        plausible = seen.rhythm.period > 1 or not large_steps(seen)[row - wait : row + 1].any()
        modelled = seen.knows_plant and plausible and evidence.peaks[row, side] >= BEYOND_DOUBT
        seconded = led > 0 or modelled or (plausible and evidence.witnessed[row])
        confirmed = followed >= FOLLOW_UP * moves[largest] or (seconded and followed >= 0)
        return None if confirmed else waiting

    def holds(self, match: Match, rivals: Sequence[Match], evidence: Evidence, row: int) -> bool:
        """Never: it is only waited for."""
        return False
