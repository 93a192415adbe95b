"""What recurs in a zone, and the furthest that its plant usually goes.

Medians over days learn these, so a fault must come on most days to become one.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...data.frame import PER_DAY, PER_HOUR, Frame, held
from ...data.gaps import zeroed
from ...zone import Role, Zone
from .filters import daily_peaks, previous, rows_since, trailing_least, trailing_sums
from .limits import HORIZONS, SIGNS, Limits

DAYS = 7  # so a new habit is learned from its fourth day
HALF_HOURS = 48
CUE_ROWS = 9  # after a cue, in which its consequence shows
LEAST_OCCASIONS, MOST_OCCASIONS = 4, 15
WORTH_KEEPING = 0.5  # of a limit: a smaller habit could not be taken for a fault
FLAT_OUT = 0.9  # of the most that is ever asked of a plant
OPEN = 0.3
OVERSHOOT_ROWS = 2 * PER_HOUR


def _empty() -> Floats:
    return np.empty(0)


@dataclass(frozen=True)
class Habits:
    """Empty tables stand for no habit."""

    supply: Floats = field(default_factory=_empty)  # (half hours,): 0 while the source rests
    by_clock: Floats = field(default_factory=_empty)  # (half hours, fall or rise, horizons)
    by_cue: Floats = field(default_factory=_empty)  # (cues, fall or rise, horizons)
    longest_run: Floats = field(default_factory=_empty)  # (heating, cooling): rows flat out
    overshoot: Floats = field(default_factory=_empty)  # (heating, cooling): see `overshoot`
    strengths: Floats = field(default_factory=_empty)  # (nights, 3): day, heating, cooling


def half_hours(hours: Floats) -> Ints:
    """Return the half hour of the day in which each slot lies, given the hour of its end."""
    slots: Ints = np.floor(hours * 2 - 0.01).astype(int) % HALF_HOURS
    return slots


def cues(zone: Zone, frame: Frame) -> list[Bools]:
    """Return the rows in which the heating, the cooling and the setpoint go sharply down, or up."""
    found = []
    for role in (Role.HEATING, Role.COOLING, Role.SETPOINT):
        column = zone.column(role)
        if column is None:
            found += [np.zeros(len(frame), bool)] * len(SIGNS)
            continue
        values = held(frame.values[:, column])
        change = values - previous(values)
        sharp = 0.5 if role is Role.SETPOINT else 0.4 * np.fmax.accumulate(np.abs(values))
        found += [sign * change > sharp for sign in SIGNS]
    return found


def recurring(
    residual: Floats, rows: Bools, hours: Floats, occasions: list[Bools], limits: Limits
) -> tuple[Floats, Floats]:
    """Return the usual peak sums of the last days by the half hour, and after each cue."""
    last = slice(-min(DAYS, len(rows) // PER_DAY) * PER_DAY, None)
    sums = trailing_sums(residual * rows, HORIZONS)[last]
    sums = np.ascontiguousarray(sums[:, None, :] * SIGNS[:, None])
    ahead = sums.copy()  # the peak of the rows from each one on
    for shift in range(1, CUE_ROWS):
        np.maximum(ahead[:-shift], sums[shift:], out=ahead[:-shift])
    # The last days end where the frame does, so each has the same half hours in the same rows.
    slots = half_hours(hours[-PER_DAY:])
    begins = slots != np.roll(slots, 1)
    firsts = ((slots == np.arange(HALF_HOURS)[:, None]) & begins).argmax(axis=1)
    starts = np.maximum(firsts - 1 + np.arange(0, len(sums), PER_DAY)[:, None], 0)
    by_clock = _usual(ahead[starts])
    by_cue = np.stack([_usual(ahead[cue[last]][-MOST_OCCASIONS:]) for cue in occasions])
    kept = [np.round(t * (t >= WORTH_KEEPING * limits.alarm), 3) for t in (by_clock, by_cue)]
    return (kept[0], kept[1]) if kept[0].any() or kept[1].any() else (_empty(), _empty())


def run_lengths(asked: Floats) -> Floats:
    """Return for how many rows a plant has been flat out."""
    return rows_since(asked < FLAT_OUT) * 1.0


def overshoot(asked: Floats, past_target: Floats) -> Floats:
    """Return how far past its target a room has stayed while its plant kept working."""
    working = np.where(asked >= OPEN, zeroed(past_target), 0)
    return np.maximum(trailing_least(working, OVERSHOOT_ROWS), 0)


def nearly_most(values: Floats, rows: Bools) -> float:
    """Return the second largest of the daily peaks, which one bad day does not move."""
    return float(np.sort(daily_peaks(values, rows))[-2:][0])


def _usual(peaks: Floats) -> Floats:
    if len(peaks) < LEAST_OCCASIONS:
        return np.zeros(peaks.shape[1:])
    usual: Floats = np.sort(peaks, axis=0)[(len(peaks) - 1) // 2]
    return usual
