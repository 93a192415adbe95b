"""Whether normal windows have had a window's weather and mode."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats
from ...zone import Role
from ..base import ENOUGH
from ..signals import having, temperatures
from .sample import Sample

EDGE = 0.05  # beyond the well-known means by this share of the range, the pool is guessing
START_EDGE = 0.25
WEATHER_STEP = 6.0  # kelvin
SETPOINT_STEP = 1.0
OTHER_STEP = 0.25  # of the range
EXPERIENCE_DAYS = (7, 21)
OFF = 0.01


@dataclass(frozen=True)
class Familiar:
    """The means of each signal, then the first values of each state, that normal windows had."""

    known: Floats  # (2, P + n): lowest and highest
    well_known: Floats  # (2, P + n): the same without the two most extreme at each end
    present: Bools  # (P,): whether most normal windows have the signal
    days: float  # that the normal windows add up to

    @classmethod
    def fit(cls, sample: Sample, normal: Bools) -> Familiar:
        """Learn from the `normal` windows."""
        values = np.sort(np.hstack([sample.means, sample.starts])[normal], axis=0)
        count = (~np.isnan(values)).sum(axis=0)
        cut = np.minimum(count // 5, 2)
        edges = np.take_along_axis(values, np.array([0 * cut, count - 1, cut, count - 1 - cut]), 0)
        edges = np.where(count > 0, edges, np.array([[-9.0], [9.0]] * 2))
        present = sample.absent[normal].mean(axis=0) < ENOUGH
        days = int(normal.sum()) * sample.zone.settings.window_hours / 24
        return cls(edges[:2], edges[2:], present, days)

    def strangeness(self, sample: Sample) -> Floats:
        """Return (W, P + n): 0 where familiar, 1 beyond the well-known and 2 far beyond all known.

        Heating and cooling are unfamiliar only by being on or off for the first time, since how
        hard they work is evidence.
        """
        zone, values = sample.zone, np.hstack([sample.means, sample.starts])
        low, high = self.well_known
        starts = np.ones(sample.terms.states, bool)
        given = np.r_[sample.weather | having(zone, Role.INPUT), starts]
        plant = np.r_[having(zone, Role.HEATING, Role.COOLING), ~starts]
        edge = np.r_[np.full(len(self.present), EDGE), starts * START_EDGE]
        beyond = given & ((values < low - edge) | (values > high + edge))
        switched = plant & np.where(values > OFF, high <= OFF, (values <= OFF) & (low > OFF))
        far = np.pad(_steps(sample, self.known) > 1, ((0, 0), (0, len(starts))))
        return np.where(far, 2.0, beyond | switched)

    def leeway(self, sample: Sample) -> Floats:
        """Return by what factor unfamiliar weather and mode widen the limit, (W,).

        Among a few windows nearly every one is at some edge, so an edge counts more with time.
        """
        inputs = np.pad(having(sample.zone, Role.INPUT) & ~sample.weather, (0, sample.terms.states))
        at_edge = self.strangeness(sample)[:, ~inputs].max(axis=1) > 0
        experience = np.interp(self.days, EXPERIENCE_DAYS, (0, 1))
        far = _steps(sample, self.well_known).max(axis=1)
        leeway: Floats = np.maximum(far, 1 + experience * at_edge)
        return leeway


def _steps(sample: Sample, edges: Floats) -> Floats:
    """Return how far the weather lies outside `edges`, in steps that matter, (W, P)."""
    zone, signals = sample.zone, sample.means.shape[1]
    kelvin = np.where(having(zone, Role.SETPOINT), SETPOINT_STEP, WEATHER_STEP)
    step = np.where(temperatures(zone), kelvin / sample.blocks.span, OTHER_STEP)
    outside = np.maximum(edges[0, :signals] - sample.means, sample.means - edges[1, :signals])
    return np.where(sample.weather, np.nan_to_num(outside / step), 0.0)
