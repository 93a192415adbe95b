"""Decide how long a reading in a file holds. Every rule looks only at earlier readings."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import DAY, HOUR, Bools, Floats, Series

_MEMORY = 96  # spacings that make up the rhythm
_REVIEW = 32  # readings between two looks at it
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

    @property
    def hold(self) -> Floats:
        """How long a reading holds if the rhythm is steady."""
        return np.where(self.exact, self.usual, 3 * self.usual)


def with_gaps(readings: Series, form: Form, rows: Floats) -> Series:
    """Add NaN where a reading ran out before the next.

    `readings` has distinct times in order; so has `rows`, which includes its blank rows.
    """
    times, values = readings
    if form is Form.CHANGES or not len(times):
        return readings
    rhythm = _rhythm(times)
    regular = rhythm.exact if form is Form.BARE else rhythm.steady
    if form is Form.TABLE:
        hold = _irregular_hold(times, rhythm, rows)
    else:
        regular = regular & _sampled(readings, rhythm)
        hold = np.full(len(times), np.inf)
    expiry = times + np.where(regular, rhythm.hold, hold)
    ran_out = np.flatnonzero((expiry + _EXACT < np.append(times[1:], np.inf)) & ~np.isnan(values))
    return Series(
        np.insert(times, ran_out + 1, expiry[ran_out]), np.insert(values, ran_out + 1, np.nan)
    )


def next_row(rows: Floats, form: Form) -> float:
    """Return when a further row is due, or NaN if the rows keep no beat."""
    if form is Form.CHANGES or not len(rows):
        return np.nan
    rhythm = _rhythm(rows[-_MEMORY - 1 :])
    regular = rhythm.exact if form is Form.BARE else rhythm.steady
    return float(rows[-1] + rhythm.usual[-1]) if regular[-1] else np.nan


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


def _irregular_hold(times: Floats, rhythm: _Rhythm, rows: Floats) -> Floats:
    """Return how long each reading of a table's column holds while it shows no beat of its own."""
    index = np.arange(len(times))
    hold: Floats = np.fmax(np.where(index < _REVIEW, DAY, 6 * HOUR), 10 * rhythm.long)
    row, pause = np.searchsorted(rows, times), np.diff(rows, append=np.inf)
    # Nothing is known after one reading, so it holds while the table goes on.
    silence = row[0] + np.argmax(pause[row[0] :] > 2 * DAY)
    hold[0] = rows[silence] + 2 * DAY - times[0]
    if len(rows) == len(times):
        return hold
    # A column that fills most rows shares the holes in them.
    table = _rhythm(rows)
    holes = (rows + table.hold)[table.steady & (pause > table.hold + _EXACT)]
    next_hole = np.append(holes, np.inf)[np.searchsorted(holes, times, side="right")]
    dense = (index > 0) & (2 * index >= row - row[0])
    return np.where(dense, np.minimum(hold, next_hole - times), hold)
