"""Which fault explains a deviation, found by matching each fault's signature at each onset."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import HOUR, Floats
from ..data.frame import PER_HOUR, STEP
from ..results import Kind
from .evidence import Evidence, Fault
from .limits import FALL, HORIZONS, RISE
from .reference import P, whitened
from .terms import Group

SPAN = int(HORIZONS[-1]) + PER_HOUR
ACTIVE = np.tril(np.ones((SPAN, SPAN)))  # a column for each onset
FAST = HORIZONS <= PER_HOUR  # a window shows within these
LEAST_DRIVE = 3.0  # kelvin to outdoors, below which an open window does nothing
LEAST_EXCHANGE = P("LE", 0.09)  # of that difference per hour: less is a leak, not a window
SIZES = {
    Kind.OPEN_WINDOW: (LEAST_EXCHANGE, np.inf),
    Kind.NO_OUTPUT: (P("N0", 0.8), P("N1", 1.25)),
    Kind.STUCK_ON: (0.5, 2.5),
}  # times the plant's modelled effect
PATIENCE = {Kind.NO_OUTPUT: 4, Kind.STUCK_ON: 8, Kind.UNUSUAL: 6}  # rows from the onset
OFF_SETPOINT = {Kind.NO_OUTPUT: 0.4, Kind.STUCK_ON: 1.0}  # kelvin
CLEAR_LEAD = P("CLD", 0.9)  # a runner-up explains less than this share of what a clear winner does
SIMPLER = P(
    "SI", 1.04
)  # a plant's fault predicts its own size, so it wins a near tie with a window


@dataclass(frozen=True)
class Match:
    """A fault fitted to the latest residuals."""

    fault: Fault
    gain: float  # how much of the whitened residuals' energy it explains
    misfit: float  # the share of that energy that it leaves, from its onset on
    age: int  # rows since its onset


def diagnose(evidence: Evidence, row: int) -> Fault | None:
    """Return the fault that a passed limit at `row` stands for, or None to keep watching."""
    side = int(evidence.ratios[row].max(axis=1).argmax())
    ranked = matches(evidence, row, side) if evidence.is_room else []
    if ranked and _holds(evidence, row, side, ranked[0]):
        fault = ranked[0].fault
        # A window that has only just opened can pass for a plant's fault for one row.
        steady = not fault.plant or (
            evidence.ratios[row - 1, side].max() >= 0.9
            and matches(evidence, row - 1, side)[0].fault.cause is fault.cause
        )
        return fault if steady else None
    if evidence.unusual_ratios[row, side].max() < 1:
        return None
    unusual = _match(evidence, row, side, Kind.UNUSUAL, None)
    if (
        ranked
        and ranked[0].gain >= CLEAR_LEAD * unusual.gain
        and evidence.unusual_ratios[row, side].max() < 1.5
    ):
        return None  # a named fault fits, and may yet meet its conditions
    return unusual.fault if unusual.age >= PATIENCE[Kind.UNUSUAL] else None


def second_opinion(fault: Fault, evidence: Evidence, row: int) -> Fault | None:
    """Return another named fault if, looked at twice an hour early on, it fits clearly better."""
    now = float(evidence.times[row])
    if fault.cause not in SIZES or now % (HOUR / 2) or now - fault.onset > 4 * HOUR:
        return None
    ranked = matches(evidence, row, int(fault.sign > 0))
    mine = next((match for match in ranked if match.fault.cause is fault.cause), None)
    better = mine and mine.gain < CLEAR_LEAD * ranked[0].gain and ranked[0].misfit < 0.3
    return (
        ranked[0].fault
        if better and _holds(evidence, row, int(fault.sign > 0), ranked[0])
        else None
    )


def matches(evidence: Evidence, row: int, side: int) -> list[Match]:
    """Return the named faults that could push a room this way, the best fit first."""
    found = []
    drive = evidence.drive[row]
    if abs(drive) >= LEAST_DRIVE and (drive > 0) == (side == RISE):
        found.append(_match(evidence, row, side, Kind.OPEN_WINDOW, None))
    for plant in evidence.plants:
        along = (plant is Group.COOLING) == (side == FALL)
        found.append(_match(evidence, row, side, Kind.STUCK_ON if along else Kind.NO_OUTPUT, plant))
    return sorted(found, key=lambda match: -match.gain * (SIMPLER if match.fault.plant else 1))


def _match(evidence: Evidence, row: int, side: int, cause: Kind, plant: Group | None) -> Match:
    rows, sign = slice(row + 1 - SPAN, row + 1), 2 * side - 1
    seen = whitened(evidence.residual[rows])
    shapes: Floats = whitened(evidence.signatures(cause, plant, rows, ACTIVE))
    energy, overlap = (shapes**2).sum(axis=0), seen @ shapes
    anything = (-np.inf, 0) if cause is Kind.UNUSUAL and sign < 0 else (0, np.inf)
    sizes = np.clip(overlap / np.maximum(energy, 1e-30), *SIZES.get(cause, anything))
    gains = 2 * sizes * overlap - sizes**2 * energy
    # Of onsets that fit alike, such as those in a plant's idle time, the latest is reported.
    onset = int(np.flatnonzero(gains >= gains.max() - 1e-3 * abs(gains.max()))[-1])
    time = float(evidence.times[rows][onset]) - STEP
    fault = Fault(evidence.column, cause, time, sign, float(sizes[onset]), plant and plant.name)
    gain = max(float(gains[onset]), 0.0)
    return Match(
        fault, gain, 1 - gain / max(float(seen[onset:] @ seen[onset:]), 1e-30), SPAN - onset
    )


def _holds(evidence: Evidence, row: int, side: int, match: Match) -> bool:
    """Whether the best fit also meets what its name claims."""
    fault = match.fault
    own = evidence.ratios[
        row, side, : np.searchsorted(HORIZONS, match.age + evidence.profile.rhythm.pace) + 1
    ]
    if match.misfit > P("MF", 0.6) or own.max() < 1:
        return False
    if fault.cause is Kind.OPEN_WINDOW:
        return fault.size > LEAST_EXCHANGE * (
            1 if evidence.ratios[row, side, FAST].max() >= 1 else 1.4
        )
    assert fault.plant is not None
    plant = Group[fault.plant]
    asked, most = evidence.command(plant)
    level = asked[row - 2 : row + 1].mean() / most
    wrong_command = level < 0.5 if fault.cause is Kind.NO_OUTPUT else level > 0.25
    # A plant that is only inferred from the setpoint may have a schedule of its own.
    margin = OFF_SETPOINT[fault.cause] * (3 if plant is Group.DEMAND else 1)
    near_setpoint = -fault.sign * evidence.shortfall[row] < margin
    if plant is Group.DEMAND and evidence.unusual_ratios[row, side].max() < 1:
        return False
    return not (wrong_command or near_setpoint) and match.age >= PATIENCE[fault.cause]
