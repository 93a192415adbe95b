"""Decide how long a reading in a file holds. Every rule looks only at earlier readings."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import DAY, HOUR, Bools, Floats, Series

_MEMORY = 96  # spacings that make up the rhythm
_REVIEW = 16  # readings between two looks at it
_EXACT = 0.002  # seconds
_JITTER = 0.25  # of the usual spacing


class Form(Enum):
    """How a file reports a signal."""

    TABLE = auto()  # in rows shared with other signals
    COLUMN = auto()  # alone under a header: sampled or change-only
    BARE = auto()  # alone without a header: change-only, unless it keeps an exact beat
    CHANGES = auto()  # a history download


class _Rhythm(NamedTuple):
    usual: Floats
    long: Floats
    steady: Bools
    exact: Bools


def with_gaps(readings: Series, form: Form, rows: Floats) -> tuple[Series, float]:
    """Add NaN where a reading ran out before the next. Also return the time that the last covers.

    `readings` has distinct times in order; `rows` are the times of all rows of its table.
    """
    times, values = readings
    if form is Form.CHANGES or not len(times):
        return readings, float(times[-1]) if len(times) else -np.inf
    rhythm = _rhythm(times)
    regular = rhythm.exact if form is Form.BARE else rhythm.steady
    if form is Form.TABLE:
        least = np.where(np.arange(len(times)) < _REVIEW, DAY, 6 * HOUR)
        hold = np.fmax(least, 10 * rhythm.long)
        hold[0] = _until_silence(rows[rows >= times[0]]) - times[0]
    else:
        regular = regular & _sampled(readings, rhythm)
        hold = np.full(len(times), np.inf)
    hold = np.where(regular, np.where(rhythm.exact, 1, 3) * rhythm.usual, hold)
    expiry = times + hold
    ran_out = np.flatnonzero((expiry + _EXACT < np.append(times[1:], np.inf)) & ~np.isnan(values))
    series = Series(
        np.insert(times, ran_out + 1, expiry[ran_out]), np.insert(values, ran_out + 1, np.nan)
    )
    return series, float(times[-1] + (rhythm.usual[-1] if regular[-1] else 0))


def _rhythm(times: Floats) -> _Rhythm:
    """Describe, for each reading, the spacings that came before it."""
    index = np.arange(len(times))
    reviews, review = np.unique(
        np.where(index < _REVIEW, index, index - index % _REVIEW), return_inverse=True
    )
    padded = np.concatenate([np.full(_MEMORY, np.nan), np.diff(times)])
    recent = np.sort(sliding_window_view(padded, _MEMORY)[reviews], axis=1)
    last = np.clip(reviews, 1, _MEMORY) - 1
    short, usual, long = (
        recent[np.arange(len(reviews)), np.round(share * last).astype(int)]
        for share in (0.1, 0.5, 0.9)
    )
    steady = (reviews >= 2) & (np.maximum(long - usual, usual - short) <= _JITTER * usual)
    miss = np.abs(recent - usual[:, None])
    exact = steady & ~((miss > _EXACT) & (miss < usual[:, None] / 2)).any(axis=1)
    return _Rhythm(usual[review], long[review], steady[review], exact[review])


def _sampled(readings: Series, rhythm: _Rhythm) -> Bools:
    """Tell from which reading on a lone series has shown that it is not change-only.

    It has once it repeats a value on its beat, or keeps an hourly or faster beat for a whole day.
    """
    times, values = readings
    on_beat = np.abs(np.diff(times, prepend=np.nan) - rhythm.usual) <= _JITTER * rhythm.usual
    since = np.maximum.accumulate(np.where(on_beat, times[0], times))
    repeats = on_beat & (np.diff(values, prepend=np.nan) == 0)
    return np.logical_or.accumulate(repeats | ((times - since >= DAY) & (rhythm.usual <= HOUR)))


def _until_silence(rows: Floats) -> float:
    """Return when the rows have first paused for two days, which ends a reading with no rhythm."""
    return float(rows[np.argmax(np.diff(rows, append=np.inf) > 2 * DAY)] + 2 * DAY)
