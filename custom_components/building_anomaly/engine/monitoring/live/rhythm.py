"""How a sensor reports: its resolution, its pace, its steps and its quiet spells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...data.frame import PER_DAY, PER_HOUR, Frame, held
from ...data.gaps import zeroed
from ...zone import Role, Zone
from .filters import daily_peaks, lag, previous, rows_since, trailing_least, trailing_sums

SILENCE = 2 * PER_HOUR  # with no change in any signal for this long, the data have stopped
LIVELY_CHANGES = 12  # a day, for an input to bear witness that data still arrive
JUMP_KELVIN = 1.5
FLAT_HOURS = (6.0, 12.0)  # patience with a brisk sensor, and with one in a quiet room
FLAT_DAYS = 14
SLOW_PERIOD = 4  # a sensor that never reports sooner than this keeps time
LEAST_SUDDEN = 0.45  # kelvin
NEIGHBOUR = 0.35  # of a step: with less in the report before or after it, it stands alone
LARGEST = 1.8  # times a usual day's largest such step
OFFSET_HOURS = 6.0  # in which a removed step is forgotten, so that errors do not add up
STEPPING_DAYS = (21, 3)  # the habit is soon learned, and outlasts a quiet week
STEPS_A_DAY = 4  # that stand alone, for a sensor to count as stepped by habit
BEYOND_USUAL = 1.8  # times its median move, for one of them
NOISE_ROWS = 2 * PER_HOUR
WOBBLE_KELVIN = 0.5  # a larger step counts no more, so that a few of them are not noise


@dataclass(frozen=True)
class Rhythm:
    """What is usual for one state's sensor. Durations are in rows."""

    resolution: float
    pace: int  # between reports while the value moves
    jump: float  # a larger step between two reports is not the zone's doing
    usual_flat: float  # a typical day's longest spell without a change
    longest_flat: float  # a longer spell is a fault
    witnessed: bool  # some input changes often enough to tell an outage from a stuck sensor
    period: int = 1  # between the reports of a slow sensor that keeps time; 1 for any other
    stepping: float = 0.0  # a usual day's largest step that is not the room's doing
    noise: float = 0.0  # a usual day's peak of `noise`; 0 if it has not been learned
    gap: float | None = None  # by how much it usually exceeds a second thermometer
    gap_spread: float = 0.0  # from day to day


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
    values = held(frame.values).T
    steps = np.zeros(values.shape)
    np.subtract(values[:, 1:], values[:, :-1], out=steps[:, 1:])
    changed = np.abs(steps) > 0
    valid = ~np.isnan(frame.values[:, column])
    others = changed[np.arange(len(changed)) != column].any(axis=0)
    counted = np.cumsum(valid)
    return Activity(
        steps=zeroed(steps[column]),
        missing=rows_since(valid),
        flat=counted - np.maximum.accumulate(counted * changed[column]),
        silent=rows_since(others | changed[column]),
        others_quiet=rows_since(others),
    )


def outage(rhythm: Rhythm, seen: Activity) -> Bools:
    """Return the rows in which nothing arrived, and the state's first step after them."""
    silent = (seen.silent >= SILENCE) & rhythm.witnessed
    if not silent.any():
        return silent
    rows: Bools = silent | (silent.cumsum() > 0) & (rows_since(silent) <= 2 * rhythm.pace + 2) & (
        np.r_[0, seen.flat[:-1]] >= SILENCE
    )
    return rows


def sudden_steps(steps: Floats, resolution: float, pace: int) -> Floats:
    """Return the large steps that nothing led up to, and 0 elsewhere."""
    large = np.abs(steps) >= max(LEAST_SUDDEN, 2.5 * resolution)
    before = trailing_sums(steps, np.array([pace + 1]))[:, 0] - steps
    led = before * np.sign(steps) > NEIGHBOUR * np.abs(steps)
    sudden: Floats = steps * (large & ~led)
    return sudden


def unstepped(reading: Floats, rhythm: Rhythm) -> Floats:
    """Return a reading without the rewritten offsets, if its sensor is in the habit of those."""
    if not rhythm.stepping:
        return reading
    changes: Floats = zeroed(reading - previous(reading))
    steps = sudden_steps(changes, rhythm.resolution, rhythm.pace)
    steps *= np.abs(steps) <= LARGEST * rhythm.stepping
    return reading - lag(steps, OFFSET_HOURS) * (OFFSET_HOURS * PER_HOUR + 0.5)


def noise(steps: Floats, resolution: float) -> Floats:
    """Return a reading's noise, from how far steps take back the one before in hour after hour."""
    most = max(WOBBLE_KELVIN, 2 * resolution)
    bounded = np.clip(steps, -most, most)
    undone = np.maximum(-bounded * np.concatenate(([0], bounded[:-1])), 0)
    hourly = np.maximum(trailing_sums(undone, np.array([NOISE_ROWS]))[:, 0], 0) / NOISE_ROWS
    return np.sqrt(trailing_least(hourly, 2 * NOISE_ROWS))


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
    soonest = int(np.quantile(np.diff(moves), 0.005)) if len(moves) > 1 else 1
    keeps_time = soonest >= max(SLOW_PERIOD, 0.75 * pace)
    gap, gap_spread = _gap(zone, column, frame, rows)
    return Rhythm(
        resolution=resolution,
        pace=min(max(pace, 1), 2 * PER_HOUR),
        jump=jump,
        usual_flat=usual,
        longest_flat=longest,
        witnessed=witnessed,
        period=min(pace, 2 * PER_HOUR) if keeps_time else 1,
        stepping=_stepping(seen.steps, resolution, pace, rows) if pace < SLOW_PERIOD else 0.0,
        noise=float(np.median(daily_peaks(noise(seen.steps, resolution), rows))) + 1e-9,
        gap=gap,
        gap_spread=gap_spread,
    )


def _stepping(steps: Floats, resolution: float, pace: int, rows: Bools) -> float:
    """Return a usual day's largest step, if several a day neither go on nor come straight back."""
    sizes = np.abs(sudden_steps(steps, resolution, pace))
    after = trailing_sums(steps[::-1], np.array([pace + 1]))[::-1, 0] - steps
    # A sensor that reports every half kelvin moves by nothing but such steps.
    moves = np.abs(steps[rows & (steps != 0)])
    least = BEYOND_USUAL * np.median(moves) if len(moves) else 0.0
    alone = sizes * ((np.abs(after) < NEIGHBOUR * sizes) & (sizes >= least))
    for days in STEPPING_DAYS:
        lately = rows & (np.arange(len(rows)) >= len(rows) - days * PER_DAY)
        if lately.sum() >= PER_DAY and (alone[lately] > 0).mean() * PER_DAY >= STEPS_A_DAY:
            return float(np.median(daily_peaks(alone, lately)))
    return 0.0


def _gap(zone: Zone, column: int, frame: Frame, rows: Bools) -> tuple[float | None, float]:
    """Compare with a second thermometer in the older days, which a drift has not yet reached."""
    if (second := zone.column(Role.SECOND_THERMOMETER)) is None:
        return None, 0.0
    gaps = (frame.values[:, column] - frame.values[:, second])[rows]
    gaps = gaps[~np.isnan(gaps)]
    if (days := len(gaps) // PER_DAY) < 3:
        return None, 0.0
    means = gaps[: max(days // 3, 3) * PER_DAY].reshape(-1, PER_DAY).mean(axis=1)
    return float(np.median(means)), float(means.std())
