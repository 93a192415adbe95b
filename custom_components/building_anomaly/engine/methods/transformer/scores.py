"""Anomaly scores of each signal from its reconstruction, and the limits that they must keep."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...arrays import HOUR, Bools, Floats
from ...data.gaps import known_mean
from ..thresholds import peaks_over_threshold, without_faults
from .networks import Comparison, Networks
from .preprocessing import LONG, SHORT, Extent, Timeline

LEAST_HOURS = 36  # of scores, before there is a limit
MOST_GAPS = 0.25  # of the steps that a score is taken over
STILL = 0.01  # of a notable change: movement below this is as good as none
LIVELY = 0.3  # and no more than this is demanded, since a room that nobody uses is calm
SHAPES = (0.0, 0.1)  # a few weeks cannot show that a tail ends, and faults make it look heavy
LEAST_RATIO = 1.5  # of a limit to the usual level


class Chart(NamedTuple):
    """One kind of score. Its limit is at least `least`, in notable changes unless it is a ratio."""

    name: str
    extent: Extent
    steps: int  # over which a score is taken
    least: float

    @property
    def seconds(self) -> int:
        """The time over which a score is taken."""
        return self.steps * self.extent.seconds


CHARTS = (
    Chart("sudden", SHORT, 3, 0.3),
    Chart("uneven", LONG, 4, 0.3),
    Chart("off_course", LONG, 16, 0.7),
    Chart("straight", LONG, 32, 4.5),
    Chart("straight", LONG, 80, 3.5),
)
COURSE = 2  # this chart and those after it rest on the other signals
STRAIGHT = 3  # from here on they are ratios


def hourly_peaks(networks: Networks, timeline: Timeline, start: float, end: float) -> Floats:
    """Return each hour's highest scores (hours, charts, signals), NaN where readings are too few.

    The hours are counted back from `end`. Rows before `start` only fill an encoder's window.
    """
    hours = -int((start - end) // HOUR)
    short, long = (_ends(extent, start, end) for extent in (SHORT, LONG))
    courses = networks.courses(timeline, long)
    scores = (
        weighted_errors(networks.details(SHORT, timeline, short), CHARTS[0].steps),
        weighted_errors(networks.details(LONG, timeline, long), CHARTS[1].steps),
        weighted_errors(courses, CHARTS[COURSE].steps),
        *(
            straightness(courses, chart.steps, networks.scale.notable)
            for chart in CHARTS[STRAIGHT:]
        ),
    )
    by_hour = (
        score.reshape(-1, HOUR // chart.extent.seconds, score.shape[1])[-hours:]
        for score, chart in zip(scores, CHARTS, strict=True)
    )
    return np.stack([np.fmax.reduce(score, axis=1) for score in by_hour], axis=1).astype(np.float32)


def newest_errors(networks: Networks, timeline: Timeline, times: Floats, states: int) -> Floats:
    """Return (times, states): the score of the newest rows, which are hidden, at each grid time.

    A hidden value with readings on both sides is easy to fill in, and is known only later.
    """
    steps = CHARTS[0].steps
    found = networks.newest(timeline, times, states, steps)
    errors = (np.abs(found.measured - found.expected) * found.attention)[:, -steps:, :states]
    return np.asarray(errors.mean(axis=1))


def latest_courses(networks: Networks, timeline: Timeline, times: Floats, judged: Bools) -> Floats:
    """Return (times, charts, signals): the scores from `COURSE` on, as of the last full hour."""
    ends, index = np.unique(times // HOUR * HOUR, return_inverse=True)
    courses = networks.courses(timeline, ends, judged)
    found = np.full((len(times), len(CHARTS), len(judged)), np.nan)
    for number, chart in list(enumerate(CHARTS))[COURSE:]:
        part = Comparison(*(array[:, -chart.steps :] for array in courses))
        if number < STRAIGHT:
            scores = weighted_errors(part, chart.steps)
        else:
            scores = straightness(part, chart.steps, networks.scale.notable)
        found[:, number] = scores[chart.steps - 1 :: chart.steps][index]
    return found


def weighted_errors(comparison: Comparison, steps: int) -> Floats:
    """Return |measured − expected| · attention (section 3.3), averaged over the last `steps`.

    A single step's error vanishes wherever a faulty reading crosses its reconstruction.
    """
    measured, expected, attention = comparison
    return _mean(_trailing(np.abs(measured - expected) * attention, steps))


def straightness(comparison: Comparison, steps: int, notable: Floats) -> Floats:
    """Return how many times further from a straight line the last `steps` should have been."""
    measured = _trailing(comparison.measured, steps)
    expected = np.where(np.isnan(measured), np.nan, _trailing(comparison.expected, steps))
    demanded = np.minimum(_off_line(expected), LIVELY * notable)
    return np.asarray(demanded / (_off_line(measured) + STILL * notable))


def limits(peaks: Floats, notable: Floats, rate: float) -> Floats:
    """Return the usual level and the limit (2, charts, signals) of normal `hourly_peaks`.

    `rate` is the false alarms per hour that one chart of one signal may raise.
    """
    found = np.full((2, *peaks.shape[1:]), np.nan)
    for chart, signal in np.argwhere((~np.isnan(peaks)).sum(axis=0) >= LEAST_HOURS):
        # One excursion of a long mean lasts for several hours.
        hourly = rate * max(CHARTS[chart].seconds / HOUR / 2, 1)
        tail = peaks_over_threshold(without_faults(peaks[:, chart, signal], hourly), shapes=SHAPES)
        least = CHARTS[chart].least * (1 if chart >= STRAIGHT else notable[signal])
        limit = np.fmax.reduce([tail.limit(hourly), LEAST_RATIO * tail.threshold, least])
        found[:, chart, signal] = tail.threshold, limit
    return found


def _ends(extent: Extent, start: float, end: float) -> Floats:
    """Return the ends of as many windows, one after the other, as cover the time."""
    return np.arange(end, start, -extent.steps * extent.seconds)[::-1]


def _trailing(windows: Floats, steps: int) -> Floats:
    """Return (all steps, signals, `steps`): what leads up to each step of successive windows."""
    rows = windows.reshape(-1, windows.shape[2])
    padded = np.vstack([np.full((steps - 1, rows.shape[1]), np.nan), rows])
    return sliding_window_view(padded, steps, axis=0)


def _mean(runs: Floats) -> Floats:
    return known_mean(runs, -1, 1 - MOST_GAPS)


def _off_line(runs: Floats) -> Floats:
    """Return the RMS distance of each run from its least-squares line."""
    time = np.where(np.isnan(runs), np.nan, np.arange(runs.shape[-1]))
    time, runs = time - _mean(time)[..., None], runs - _mean(runs)[..., None]
    unexplained = _mean(runs**2) - _mean(time * runs) ** 2 / _mean(time**2)
    return np.asarray(np.sqrt(np.maximum(unexplained, 0)))
