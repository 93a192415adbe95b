"""How a sensor reports: its resolution, its pace, its steps and its quiet spells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...data.frame import PER_DAY, PER_HOUR, Frame, held
from ...zone import Role, Zone
from .filters import daily_peaks, previous, rows_since

SILENCE = 2 * PER_HOUR  # with no change in any signal for this long, the data have stopped
LIVELY_CHANGES = 12  # a day, for an input to bear witness that data still arrive
JUMP_KELVIN = 1.5
FLAT_HOURS = (6.0, 12.0)  # patience with a brisk sensor, and with one in a quiet room
FLAT_DAYS = 14


@dataclass(frozen=True)
class Rhythm:
    """What is usual for one state's sensor. Durations are in rows."""

    resolution: float
    pace: int  # between reports while the value moves
    jump: float  # a larger step between two reports is not the zone's doing
    usual_flat: float  # a typical day's longest spell without a change
    longest_flat: float  # a longer spell is a fault
    witnessed: bool  # some input changes often enough to tell an outage from a stuck sensor


@dataclass(frozen=True)
class Activity:
    """A state's reports over a frame, row by row."""

    steps: Floats  # from the last valid reading; 0 in gaps
    missing: Ints  # rows since the last valid reading
    flat: Ints  # rows with a reading since the value last changed
    silent: Ints  # rows since any signal changed
    others_quiet: Ints  # rows since any other signal changed


def activity(frame: Frame, column: int) -> Activity:
    """Return how a state and its companions have been reporting."""
    values = held(frame.values)
    changed = np.abs(np.nan_to_num(values - previous(values))) > 0
    valid = ~np.isnan(frame.values[:, column])
    others = np.delete(changed, column, axis=1).sum(axis=1) > 0
    counted = np.cumsum(valid)
    return Activity(
        steps=np.nan_to_num(values[:, column] - previous(values[:, column])),
        missing=rows_since(valid),
        flat=counted - np.maximum.accumulate(np.where(changed[:, column], counted, 0)),
        silent=rows_since(others | changed[:, column]),
        others_quiet=rows_since(others),
    )


def outage(rhythm: Rhythm, seen: Activity) -> Bools:
    """Return the rows in which nothing arrived, and the state's first step after them."""
    silent = (seen.silent >= SILENCE) & rhythm.witnessed
    rows: Bools = silent | (silent.cumsum() > 0) & (rows_since(silent) <= 2 * rhythm.pace + 2) & (
        np.r_[0, seen.flat[:-1]] >= SILENCE
    )
    return rows


def learn_rhythm(zone: Zone, column: int, frame: Frame, seen: Activity, rows: Bools) -> Rhythm:
    """Learn a state's rhythm from `rows`."""
    sizes = np.abs(seen.steps)
    moves = np.flatnonzero(rows & (sizes > 0))
    resolution = float(np.quantile(sizes[moves], 0.05)) if len(moves) else 0.0
    pace = int(np.quantile(np.diff(moves), 0.15)) if len(moves) > 1 else PER_HOUR

    inputs = held(frame.values[:, zone.columns(Role.OUTDOOR, Role.INPUT)])
    changes = (np.abs(inputs - previous(inputs))[rows] > 0).sum(axis=0)
    witnessed = bool((changes > LIVELY_CHANGES * rows.sum() / PER_DAY).any())

    steps = daily_peaks(sizes, rows)
    if zone.signals[column].is_temperature:
        jump = max(JUMP_KELVIN, 3.5 * resolution, 1.7 * float(np.median(steps)))
    else:
        jump = max(5 * resolution, 2.5 * float(np.quantile(steps, 0.9)))

    heard = rows & ~(witnessed & (seen.silent >= SILENCE))
    flats = daily_peaks(seen.flat * 1.0, heard if heard.sum() > rows.sum() / 2 else rows)[
        -FLAT_DAYS:
    ]
    usual = float(np.median(flats))
    patience = min(max(5.0 * usual, FLAT_HOURS[0] * PER_HOUR), FLAT_HOURS[1] * PER_HOUR)
    longest = max(patience, 1.25 * float(np.quantile(flats, 0.75)))
    return Rhythm(
        resolution=resolution,
        pace=min(max(pace, 1), 2 * PER_HOUR),
        jump=jump,
        usual_flat=usual,
        longest_flat=longest,
        witnessed=witnessed,
    )
