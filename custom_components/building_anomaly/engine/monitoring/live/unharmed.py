"""The room as it would be without its faults, with its thermostat still in charge."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import DAY, HOUR, Floats
from ...data.frame import PER_DAY, STEP
from ...results import Kind
from .evidence import Evidence
from .filters import lag
from .observation import Observation

PUSHING = (Kind.OPEN_WINDOW, Kind.NO_OUTPUT, Kind.STUCK_ON, Kind.WEAK_OUTPUT)
RECOVERY = 3 * HOUR  # after a fault, until the usual expectation has forgotten it
SKIPPED = 3 * DAY  # of the lookback: a fault that began earlier is followed from then on
APPROACH_HOURS = 0.75  # in which a thermostat closes in on its target
REGULATING = 1.5  # kelvin from the setpoint, within which the thermostat is taken to hold the room


def deviation(evidence: Evidence, first: int) -> Floats:
    """Return how far the reading is from its expected value, for the rows from `first` on."""
    seen, known = evidence.seen, evidence.known
    spans = [(fault.onset, math.inf) for fault in known.pushing if fault.column == seen.column]
    spans += [(i.onset, (i.end or 0) + RECOVERY) for i in known.past if i.cause in PUSHING]
    values = seen.deviation.copy()
    for start, end in sorted(spans, reverse=True) if seen.is_room else ():
        rows = seen.frame.rows(max(start - STEP, seen.frame.start + SKIPPED), end)
        if rows.stop > max(first, rows.start):
            harm = seen.reading[rows] - _unharmed(seen, rows)
            values[rows] = np.where(np.isnan(harm), values[rows], harm)
    return values


def _unharmed(seen: Observation, rows: slice) -> Floats:
    """Take the residuals out, and let the thermostat get as near its target as its plants allow.

    A fault makes the thermostat ask for more or less, which it would not have done otherwise.
    """
    terms, course = seen.design.terms, seen.model.course
    same_output = seen.reading[rows] - course(terms, seen.surprise[rows])
    reach: list[Floats] = [np.zeros(len(same_output))]
    for plant in seen.plants:
        asked = seen.asked(plant)[rows]
        reach += [course(terms, seen.response(plant, other - asked)) for other in (0, 1)]
    least, most = same_output + np.min(reach, axis=0), same_output + np.max(reach, axis=0)
    held: Floats = np.clip(_goal(seen, rows), least, most)
    return held


def _goal(seen: Observation, rows: slice) -> Floats:
    """Return the path from the reading before a fault to where the thermostat keeps the room."""
    before = seen.reading[rows.start - 1]
    start = seen.reading[rows.start] if math.isnan(before) else before
    shortfall = seen.shortfall[max(rows.start - 2 * PER_DAY, 0) : rows.start]
    regulated = shortfall[np.abs(shortfall) < REGULATING]
    droop = float(np.median(regulated)) if len(regulated) else 0.0
    target = (seen.shortfall + seen.measured)[rows] - droop
    goal: Floats = start + lag(np.nan_to_num(target - start), APPROACH_HOURS)
    return goal
