"""Alarm limits, from a state's own residuals."""

from __future__ import annotations

import math
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from ...arrays import Bools, Floats
from ...data.frame import PER_DAY, PER_HOUR
from .filters import daily_peaks, lag, trailing_sums

HORIZONS = np.array([1, 2, 3, 4, 6, 9, 12, 18, 24, 36, 48, 72])  # 5 minutes to 6 hours
SLOW_HORIZONS = np.array([PER_DAY // 2, PER_DAY, 2 * PER_DAY])
SIGNS = np.array([-1, 1])
FALL, RISE = 0, 1
TESTS = 3  # the false-alarm budget is shared by about this many independent tests
MEDIAN, UPPER = 0.367, 1.5  # the Gumbel distribution's 50 % and 80 % points
LEAST_STEPS = 2.3  # of the sensor's resolution, in any limit
LEAST_KELVIN = 0.3 + 0.4 * HORIZONS / PER_HOUR  # at the default sensitivity: a door does as much
UNSEEN_PLANT = 1.6  # on limits for slow falls, where heating may have stopped unseen
COVERAGE = 0.7  # of a slow horizon, for its mean to count
TRACK_HOURS = 1.0  # how long the expected value remembers a deviation


@dataclass(frozen=True)
class Limits:
    """How large sums of residuals get on normal days."""

    alarm: Floats  # (fall or rise, horizons): for a fault with a known signature
    unusual: Floats  # (fall or rise, horizons): for a deviation that nothing explains
    slow: Floats  # (slow horizons,): for the mean residual per row
    clip: float  # hourly residuals count for no more than this in that mean
    hourly_weights: Floats  # (24,): quiet hours of the day weigh more in it

    def band(self, hours: Floats) -> Floats:
        """Return how far a reading usually strays from its expected value at hours of the day."""
        band: Floats = 3 * TRACK_HOURS * PER_HOUR / np.sqrt(self.weights(hours))
        return band

    def weights(self, hours: Floats) -> Floats:
        """Return the weight of a residual at hours of the day."""
        weights: Floats = self.hourly_weights[hours.astype(int)]
        return weights


def learn_limits(
    residual: Floats,
    hours: Floats,
    trusted: Bools,
    tolerated: Bools,
    *,
    resolution: float,
    is_temperature: bool,
    knows_plant: bool,
    false_alarm_days: float,
) -> Limits:
    """Extrapolate daily peaks to the level that is passed once in `false_alarm_days`.

    Peaks follow a Gumbel law, fitted through two quantiles so that faulty days do not move it.
    A temperature's falls are measured on `trusted` rows and their tail is capped, because a room
    has no harmless way to cool fast: a heavy tail there is airing. Rises come from sun and stoves
    every day, so they are measured on all `tolerated` rows, tail and all.
    """
    everyday = trailing_sums(residual * tolerated, HORIZONS)
    peaks = np.stack([daily_peaks(sign * everyday, tolerated) for sign in SIGNS], axis=1)
    floor = np.full(len(HORIZONS), LEAST_STEPS * resolution)
    if is_temperature:
        floor = np.maximum(
            floor, LEAST_KELVIN * math.sqrt(math.log(TESTS * false_alarm_days) / 5.6)
        )
    alarm = _return_level(peaks, false_alarm_days, widest=0.5)
    alarm *= 1 + (4 / len(peaks)) ** 2  # a few days say little about a heavy tail
    if is_temperature:
        falls = daily_peaks(-trailing_sums(residual * trusted, HORIZONS), trusted)
        alarm[FALL] = _return_level(falls, false_alarm_days, widest=0.35)
    if len(peaks) > 1:  # a push that has come on two days is part of life here
        for side in [RISE] if is_temperature else [FALL, RISE]:
            alarm[side] = np.maximum(alarm[side], 1.15 * np.sort(peaks[:, side], axis=0)[-2])
    alarm = np.maximum(alarm, np.maximum(floor, 1e-9))
    if is_temperature and not knows_plant:
        alarm[FALL, HORIZONS >= PER_HOUR] *= UNSEEN_PLANT
    unusual = np.maximum((2.0 if is_temperature else 1.3) * alarm, 1.3 * peaks.max(axis=0))

    hourly = lag(residual * trusted, TRACK_HOURS)
    spread = max(math.sqrt(np.mean(hourly[trusted] ** 2)), 1e-12)
    hour = hours[trusted].astype(int)
    squares = np.bincount(hour, hourly[trusted] ** 2, 24) / np.maximum(
        np.bincount(hour, None, 24), 1
    )
    variance = (np.roll(squares, 1) + squares + np.roll(squares, -1)) / 3
    weights, clip = 1 / (variance + 0.3 * spread**2), 3.0 * spread
    means = slow_means(residual, weights[hours.astype(int)], trusted, clip)
    days = trusted.sum() / PER_DAY
    known = ~np.isnan(means)
    slow = np.sqrt(np.nansum(means**2, axis=0) / np.maximum(known.sum(axis=0), 1))
    slow = np.maximum(slow, np.r_[0.2 * spread, 0.8 * slow[:-1]])
    # The fit has seen these days, and a spread from few days is uncertain.
    slow *= -NormalDist().inv_cdf(1 / (TESTS * false_alarm_days)) * (1.1 + 4 / days)
    slow[known.sum(axis=0) < PER_DAY] = clip
    return Limits(alarm, unusual, slow, clip, weights)


def slow_means(residual: Floats, weights: Floats, rows: Bools, clip: float) -> Floats:
    """Return the clipped, weighted mean residual over each slow horizon; NaN with too few rows."""
    hourly = np.clip(lag(residual * rows, TRACK_HOURS), -clip, clip)
    total = trailing_sums(hourly * weights * rows, SLOW_HORIZONS)
    weight = trailing_sums(weights * rows, SLOW_HORIZONS)
    covered = trailing_sums(rows * 1.0, SLOW_HORIZONS) >= COVERAGE * SLOW_HORIZONS
    return np.where(covered, total / np.where(covered, weight, 1), np.nan)


def _return_level(peaks: Floats, days: float, widest: float) -> Floats:
    median, upper = np.quantile(peaks, [0.5, 0.8], axis=0)
    median = np.maximum(median, 0)
    scale = np.clip((upper - median) / (UPPER - MEDIAN), 0.15 * median, widest * median)
    level: Floats = (median + scale * (math.log(TESTS * days) - MEDIAN)) * (1 + 1 / len(peaks))
    return level
