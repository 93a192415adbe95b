"""Which fault explains a deviation, found by matching each fault's signature at each onset."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import HOUR, Floats
from ...data.frame import PER_HOUR, STEP
from ...results import Kind
from .evidence import Evidence, Fault
from .limits import FALL, HORIZONS, RISE
from .reference import whitened
from .terms import Group

SPAN = int(HORIZONS[-1]) + PER_HOUR
ACTIVE = np.tril(np.ones((SPAN, SPAN)))  # a column for each onset
FAST = HORIZONS <= PER_HOUR  # a window shows within these
LEAST_DRIVE = 3.0  # kelvin to outdoors, below which an open window does nothing
LEAST_EXCHANGE = 0.09  # of that difference per hour: less is a leak, not a window
SIZES = {  # a window's air exchange per hour; for a plant, times its modelled effect
    Kind.OPEN_WINDOW: (LEAST_EXCHANGE, np.inf),
    Kind.NO_OUTPUT: (0.8, 1.25),
    Kind.STUCK_ON: (0.5, 2.5),
}
PATIENCE = {Kind.NO_OUTPUT: 4, Kind.STUCK_ON: 8, Kind.UNUSUAL: 6}  # rows from the onset
LONG_PATIENCE = 2 * PER_HOUR  # outlasts an oven
FULL_OUTPUT = 0.7  # an unasked push weaker than this share of the plant's needs that long
OFF_SETPOINT = {Kind.NO_OUTPUT: 0.4, Kind.STUCK_ON: 0.8}  # kelvin
WORST_MISFIT = {Kind.OPEN_WINDOW: 0.6, Kind.NO_OUTPUT: 0.35, Kind.STUCK_ON: 0.5}
CLEAR_LEAD = 0.9  # a runner-up explains less than this share of what a clear winner does
SIMPLER = 1.04  # a plant's fault predicts its own size, so it wins a near tie with a window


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
    if (
        evidence.is_room
        and not evidence.knows_plant
        and (evidence.drive[row] < 0) == (side == RISE)
    ):
        return None  # away from the weather is where any plant pushes, seen or not
    if evidence.is_room and (2 * side - 1) * evidence.shortfall[row] > -OFF_SETPOINT[Kind.STUCK_ON]:
        return None  # on its way to the setpoint
    unusual = _match(evidence, row, side, Kind.UNUSUAL, None)
    # A named fault that fits as well may yet meet its conditions.
    named = ranked and ranked[0].gain >= CLEAR_LEAD * unusual.gain
    patience = LONG_PATIENCE + PER_HOUR if named else PATIENCE[Kind.UNUSUAL]
    return unusual.fault if unusual.age >= patience else None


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
    fault, ratios = match.fault, evidence.ratios[row, side]
    seen_for = match.age + evidence.profile.rhythm.pace
    own = min(int(np.searchsorted(HORIZONS, seen_for)) + 1, len(HORIZONS))
    if match.misfit > WORST_MISFIT[fault.cause] or ratios[:own].max() < 1:
        return False
    if fault.plant is None:
        # A room that merely warms more slowly than it should has no open window.
        moved = np.cumsum(evidence.activity.steps[row - match.age : row + 1][::-1] * fault.sign)
        if moved.max() < 0.35 * min(abs(evidence.sums[row, own - 1]), 1.0):
            return False
        return fault.size > LEAST_EXCHANGE * (1 if ratios[FAST].max() >= 1 else 1.4)
    plant, lately = Group[fault.plant], slice(row - evidence.profile.rhythm.pace - 2, row + 1)
    asked, most = evidence.command(plant)
    level = asked[row - 2 : row + 1].mean() / most
    if fault.cause is Kind.NO_OUTPUT:
        leak = _match(evidence, row, side, Kind.CHANGED_DYNAMICS, None)
        if level < 0.5 or match.gain < 0.94 * leak.gain:
            return False
    elif level > 0.25 or (fault.size < FULL_OUTPUT and match.age < LONG_PATIENCE):
        return False
    # A plant that is only inferred from the setpoint may have a schedule of its own.
    inferred = plant is Group.DEMAND
    if inferred and evidence.unusual_ratios[row, side].max() < 1:
        return False
    margin = max(OFF_SETPOINT[fault.cause], 1.5 * evidence.profile.rhythm.resolution)
    harmless = -fault.sign * evidence.shortfall[row] < margin * (3 if inferred else 1)
    lacking = (0.5 * evidence.signature(fault) - evidence.residual)[lately].sum() * fault.sign
    fading = lacking > evidence.profile.rhythm.resolution
    return not (harmless or fading) and match.age >= PATIENCE[fault.cause]
