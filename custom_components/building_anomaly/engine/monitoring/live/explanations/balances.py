"""What the explanations of a changed heat balance share."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....arrays import HOUR, Bools, Floats
from ....data.frame import PER_DAY, STEP
from ..evidence import Evidence
from ..faults import Fault
from ..filters import lag
from ..observation import Observation
from .base import Match

SPAN = 2 * PER_DAY
SMOOTH_HOURS = 0.5


def fitted(fault: Fault, signature: Floats, shortest: int, evidence: Evidence, row: int) -> Match:
    """Return a fault with the onset in the last two days, and the size, that explain most."""
    rows = slice(row + 1 - SPAN, row + 1)
    counted, weights = evidence.slow_rows[rows], evidence.slow_weights[rows][::-1]
    shape, observed = (
        lag(values[rows] * counted, SMOOTH_HOURS)[::-1]
        for values in (evidence.seen.design.reports.spread(signature), evidence.residual)
    )
    overlap = np.maximum(np.cumsum(weights * shape * observed), 0)
    energy = np.maximum(np.cumsum(weights * shape**2), 1e-30)
    gains = overlap**2 / energy
    age = shortest + int(gains[shortest:].argmax())
    onset = float(evidence.seen.times[row]) - (age + 1) * STEP
    total = max(float(weights[: age + 1] @ observed[: age + 1] ** 2), 1e-30)
    found = replace(fault, onset=onset, size=float(overlap[age] / energy[age]))
    return Match(found, float(gains[age]), 1 - float(gains[age]) / total, age)


def mean(evidence: Evidence, rows: slice) -> float:
    """Return the mean residual of some rows, in which quiet hours weigh most."""
    weights = evidence.slow_weights[rows]
    return float(weights @ evidence.residual[rows]) / max(float(weights.sum()), 1e-30)


def on_the_hour(seen: Observation) -> Bools:
    """Return about one report an hour, which is often enough for what takes hours."""
    return seen.times % HOUR == 0 if seen.rhythm.period == 1 else seen.design.reports.fresh
