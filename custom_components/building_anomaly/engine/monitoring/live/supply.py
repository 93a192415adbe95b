"""The hours of the day in which a room's heat source rests, whatever the room asks for."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats
from ...data.frame import PER_DAY, PER_HOUR
from ...data.gaps import zeroed
from .filters import lag, previous, trailing_least, trailing_sums
from .habits import HALF_HOURS, half_hours
from .reference import in_group, whitened
from .terms import SENSOR_HOURS, Design, Group

DAYS = 8
INSISTING = 0.6  # of all there is
UNANSWERED = 0.5  # of the days: in some half hour the room asked for that much, and cooled
EMITTER_HOURS = 0.35  # between warm air and a radiator; the edges of a rest show with either
RESTING = 0.35  # of the heat that arrives at good times
LEAST_ASKED = 0.15  # on average in a half hour, to tell anything about it
UNSEEN = 8  # half hours
SMOOTHING = 0.02  # ties each half hour to its neighbours
RIDGE = 1e-3


def suspected_rests(design: Design, rows: Bools, earlier: Floats) -> Floats | None:
    """Return 0 for each half hour in which asking for heat has lately done nothing, else 1."""
    if Group.HEATING not in design.commands:
        return None
    last = slice(-DAYS * PER_DAY, None)
    command, slots = (
        zeroed(design.commands[Group.HEATING][last]),
        half_hours(design.hours[last]),
    )
    change: Floats = (design.reading - previous(design.reading))[last]
    rows = rows[last] & ~np.isnan(change)
    if np.ptp(command) == 0 or rows.sum() < 3 * PER_DAY:
        return None
    asked, change = (command - command.min()) / np.ptp(command), zeroed(change)
    counts = np.maximum(np.bincount(slots, rows, HALF_HOURS), 1)
    insisting = (trailing_least(asked, PER_HOUR) >= INSISTING) & rows
    cooling = insisting & (trailing_sums(change, np.array([PER_HOUR]))[:, 0] < 0)
    in_vain = np.bincount(slots, cooling, HALF_HOURS)
    if not earlier.size and (in_vain / counts).max() < UNANSWERED:
        return None

    heat = lag(lag(np.eye(HALF_HOURS)[slots] * asked[:, None], SENSOR_HOURS), EMITTER_HOURS)
    others = ~in_group(design.terms, Group.HEATING, Group.DEMAND)
    table = np.column_stack((heat, zeroed(design.matrix[last][:, others]), change))
    table = whitened(table * rows[:, None])[::2]
    gram = table[:, :-1].T @ table[:, :-1]
    penalty = RIDGE * np.diag(np.diag(gram) + 1e-12)
    steps = np.eye(HALF_HOURS) - np.roll(np.eye(HALF_HOURS), 1, axis=1)
    scale = np.diag(gram)[:HALF_HOURS].mean()
    penalty[:HALF_HOURS, :HALF_HOURS] += SMOOTHING * scale * steps.T @ steps
    arrives = np.linalg.solve(gram + penalty, table[:, :-1].T @ table[:, -1])[:HALF_HOURS]
    usual = np.bincount(slots, asked * rows, HALF_HOURS) / counts
    told = usual >= LEAST_ASKED
    good = np.quantile(arrives[told], 0.85)
    rests = told & (arrives < RESTING * good)
    insisted = np.bincount(slots, insisting, HALF_HOURS)
    always = in_vain >= np.maximum(0.8 * insisted, PER_HOUR / 2)
    answered = (insisted >= PER_HOUR / 2) & (in_vain < insisted / 2) & ~rests
    if earlier.size:  # a known rest ends only when heat is seen to arrive in it
        always |= (
            (earlier == 0)
            & ~answered
            & ~((usual >= INSISTING / 2) & (arrives > 2 * RESTING * good))
        )
    rests, told = rests | always, told | always
    # A source on a timer is taken to rest through long stretches in which it is not seen to work.
    unseen = (
        ~rests & ~answered & ~(told & (arrives > 2 * RESTING * good) & (usual >= INSISTING / 2))
    )
    long = np.all([np.roll(unseen, -n) for n in range(UNSEEN)], axis=0)
    rests |= rests.any() & np.any([np.roll(long, n) for n in range(UNSEEN)], axis=0)
    rests |= _near(rests, 1) & _near(rests, -1)  # no timer runs for half an hour between two rests
    return 1.0 - rests if good > 0 and rests.any() else None


def _near(rests: Bools, way: int) -> Bools:
    return np.roll(rests, way) | np.roll(rests, 2 * way)
