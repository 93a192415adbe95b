"""What the explanations of a sudden push share: fitting it at every onset, and seeing it end."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ....arrays import Floats
from ....data.frame import PER_HOUR, STEP
from ..evidence import Evidence
from ..faults import Fault
from ..filters import lag
from ..limits import HORIZONS
from ..observation import Observation
from ..reference import whitened
from ..terms import SENSOR_HOURS
from .base import Match

SPAN = int(HORIZONS[-1]) + PER_HOUR
ACTIVE = np.tril(np.ones((SPAN, SPAN)))  # a column for each onset
GONE = 0.35  # of the residuals that a fault should cause: with less, it is over
CLEAR_LEAD = 0.9  # a runner-up explains less than this share of what a clear winner does
AT_REST = 2 * PER_HOUR  # a reading that has gone no further for so long has settled
Signature = Callable[[Floats, slice], Floats]  # residuals over rows, for each column of activity


def fitted(
    fault: Fault, signature: Signature, sizes: tuple[float, float], evidence: Evidence, row: int
) -> Match:
    """Return a fault with the onset and the size that fit the latest residuals best."""
    rows, seen = slice(row + 1 - SPAN, row + 1), evidence.seen
    observed = whitened(evidence.unexplained[rows])
    shapes = whitened(seen.design.reports.spread(signature(ACTIVE, rows), rows))
    energy, overlap = (shapes**2).sum(axis=0), observed @ shapes
    size = np.clip(overlap / np.maximum(energy, 1e-30), *sizes)
    gains = 2 * size * overlap - size**2 * energy
    # Of onsets that fit alike, such as those in a plant's idle time, the latest is reported.
    onset = int(np.flatnonzero(gains >= gains.max() - 1e-3 * abs(gains.max()))[-1])
    gain, total = max(float(gains[onset]), 0.0), float(observed[onset:] @ observed[onset:])
    found = replace(fault, onset=float(seen.times[rows][onset]) - STEP, size=float(size[onset]))
    return Match(found, gain, 1 - gain / max(total, 1e-30), SPAN - onset)


def over_frame(fault: Fault, signature: Signature, seen: Observation) -> Floats:
    """Return the residuals that a fitted fault should cause in every row."""
    residuals: Floats = fault.size * signature(
        (seen.times > fault.onset)[:, None] * 1.0, slice(None)
    )
    return residuals[:, 0]


def exchange(seen: Observation) -> Signature:
    """Return the signature of one air change with outdoors in an hour."""
    return lambda active, rows: lag(active * seen.drive[rows, None] / PER_HOUR, SENSOR_HOURS)


def own_ratios(match: Match, evidence: Evidence, row: int) -> Floats:
    """Return the ratios over the horizons that a fault has lasted for."""
    lasted = match.age + evidence.seen.rhythm.pace
    ratios: Floats = evidence.ratios[row, match.fault.side, : np.searchsorted(HORIZONS, lasted) + 1]
    return ratios


def is_lacking(
    fault: Fault, residuals: Floats, evidence: Evidence, row: int, margin: float
) -> bool | None:
    """Look for a fault over the shortest horizon that would show it. None if none would."""
    seen = evidence.seen
    backwards = (residuals * seen.known)[row::-1] * fault.sign
    expected = np.cumsum(backwards[: HORIZONS[-1]])[HORIZONS - 1]
    shown = (expected >= margin * seen.limits.alarm[fault.side]) & (seen.rhythm.pace < HORIZONS)
    if not shown.any():
        return None
    horizon = int(shown.argmax())
    found = evidence.unexplained[row + 1 - HORIZONS[horizon] : row + 1].sum()
    return bool(fault.sign * found < GONE * expected[horizon])


def is_calm(fault: Fault, evidence: Evidence, row: int) -> bool:
    """Whether the last two hours show next to nothing in a fault's direction."""
    return bool(evidence.ratios[row, fault.side, HORIZONS <= 2 * PER_HOUR].max() < 0.3)


def path(fault: Fault, seen: Observation, row: int) -> Floats:
    """Return how far the reading has gone in a fault's direction, for each row since its onset."""
    return np.cumsum(seen.steps[seen.since(fault.onset - STEP, row)]) * fault.sign


def has_turned(moved: Floats, share: float) -> bool:
    """Whether a path has come back by a share of its depth, or has long been at rest."""
    rested = len(moved) - (moved >= 0.9 * moved.max()).argmax() > AT_REST
    return bool(rested or moved[-1] <= (1 - share) * moved.max())


def gap(fault: Fault, evidence: Evidence, row: int) -> float:
    """Return how far a fault has moved the reading from where it would be."""
    seen = evidence.seen
    return seen.model.outcome(seen.design.terms, evidence.unexplained[seen.since(fault.onset, row)])
