"""What a detector offers that also scores every sample as it arrives."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, Protocol, runtime_checkable

import numpy as np

from ..arrays import Floats
from ..data.frame import Frame
from ..data.gaps import zeroed
from ..results import Reason
from ..zone import Settings
from .base import ENOUGH
from .common import windows_needed

RECOVERED = 0.8  # the score below which a sample no longer keeps an alarm on


class Blame(NamedTuple):
    """Why a sample is beyond its limit."""

    signal: str
    reason: Reason
    seconds: float  # over which the score was taken


class Samples(NamedTuple):
    """The scores of successive rows: 1 at the limit, NaN where there is none."""

    scores: Floats
    blame: Callable[[int], Blame]  # of a row whose score is beyond the limit


@runtime_checkable
class Sampler(Protocol):
    """A detector that need not wait for a window's end."""

    @property
    def knows_faults(self) -> bool:
        """Whether labelled faults have taught it what to look for in a whole window."""

    def scan(self, frame: Frame, first: int) -> Samples | None:
        """Score the rows from `first` on, each by itself and earlier rows. None while learning."""


def trailing_means(values: Floats, rows: int) -> Floats:
    """Return the mean of each row and those before it, NaN where under half of them are known."""
    totals = np.cumsum(np.stack([zeroed(values), ~np.isnan(values)]), axis=1)
    totals[:, rows:] -= totals[:, :-rows].copy()
    total, count = totals
    return np.where(count >= ENOUGH * rows, total / np.maximum(count, 1), np.nan)


def sample_limit(peaks: Floats, settings: Settings, charts: int) -> float:
    """Return the limit for one of so many charts from its peak in each window, or NaN.

    It is set by each day's highest window, since some hours are always livelier.
    """
    from ..methods.multivariate.limits import peak_limit

    peaks = peaks[~np.isnan(peaks)]
    if len(peaks) < windows_needed(settings):
        return np.nan
    daily = np.maximum.reduceat(peaks, np.arange(0, len(peaks), 24 // settings.window_hours))
    return peak_limit(daily, min(1 / settings.false_alarm_days / charts, 0.25))
