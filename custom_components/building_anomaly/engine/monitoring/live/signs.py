"""The rows of one state's evidence at which an incident could begin."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools
from ...data.frame import PER_DAY, PER_HOUR, STEP
from ...results import Kind
from . import sensors
from .evidence import Evidence, Fault
from .filters import rows_since
from .limits import HORIZONS, SLOW_HORIZONS


class Signs:
    """Worked out for a whole frame at once, so that the policy visits only the rows that matter."""

    def __init__(self, evidence: Evidence) -> None:
        self.evidence = evidence
        self.wait = sensors.confirmation(evidence)
        self.echo = sensors.echoing(evidence)
        self.stuck = sensors.frozen(evidence) | sensors.dead(evidence) | self.echo
        steps = sensors.large_steps(evidence)
        self.since_step = np.where(steps.cumsum() > 0, rows_since(steps), PER_DAY)
        self.passed = evidence.ratios.max(axis=(1, 2)) >= 1
        moving = evidence.activity.flat < evidence.profile.rhythm.usual_flat
        self.losing = (evidence.slow_ratios.max(axis=1) >= 1) & moving
        self.any: Bools = self.stuck | (self.since_step == self.wait) | self.passed | self.losing

    def awaits_report(self, row: int, *, finished: bool = True) -> bool:
        """Whether a passed limit may yet prove to be the sensor's doing, and not the zone's."""
        evidence, wait, since = self.evidence, self.wait, int(self.since_step[row])
        if since <= wait - finished and sensors.may_be_jump(evidence, row - since, row):
            return True
        seen, ratios = evidence.activity, evidence.ratios[row]
        side, horizon = np.unravel_index(ratios.argmax(), ratios.shape)
        rows = max(int(HORIZONS[horizon]), wait)
        if seen.flat[row] >= max(2 * rows // 3, wait):
            return True
        moves = seen.steps[row + 1 - rows - wait : row + 1] * (2 * side - 1)
        largest = wait + int(moves[wait:].argmax())
        if moves[largest] < abs(evidence.sums[row, horizon]) / 2:
            return False
        # One step carries the deviation. It may be a glitch, or a late report of what an unknown
        # plant did meanwhile, so another step must lead up to it or follow it.
        led, followed = moves[largest - wait + 1 : largest].sum(), moves[largest + 1 :].sum()
        modelled = evidence.knows_plant and since > wait and ratios.max() >= 1.2
        return not (followed >= 0.25 * moves[largest] or ((led > 0 or modelled) and followed >= 0))

    def stuck_fault(self, row: int) -> Fault:
        """Return the fault of a frozen or dead sensor, or with a sign, of an echoing one."""
        evidence = self.evidence
        rows = evidence.activity.missing[row] or evidence.activity.flat[row]
        onset = float(evidence.times[row] - rows * STEP)
        return Fault(evidence.column, Kind.SENSOR_STUCK, onset, int(self.echo[row]))

    def heat_loss(self, row: int) -> Fault:
        """Fit a lasting extra exchange with outdoors, from the onset that explains most."""
        evidence = self.evidence
        horizon = int(SLOW_HORIZONS[1 + evidence.slow_ratios[row].argmax()])
        rows = slice(row + 1 - horizon, row + 1)
        drive = (evidence.drive * evidence.slow_rows)[rows][::-1] / PER_HOUR
        overlap = np.cumsum(drive * evidence.residual[rows][::-1])
        energy = np.maximum(np.cumsum(drive**2), 1e-30)
        age = horizon // 2 + int((overlap / np.sqrt(energy))[horizon // 2 :].argmax())
        onset, sign = float(evidence.times[row]) - (age + 1) * STEP, int(np.sign(drive.sum()))
        size = float(overlap[age] / energy[age])
        return Fault(evidence.column, Kind.CHANGED_DYNAMICS, onset, sign, size)
