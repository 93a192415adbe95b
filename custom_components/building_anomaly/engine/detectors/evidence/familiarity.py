"""Whether normal windows have had a window's weather and mode."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats
from ...zone import Role, Zone
from .blocks import ENOUGH, having
from .plain import Plain
from .sample import Sample

EDGE = 0.05  # beyond the well-known means by this share of the range, the reference is guessing
FAR = 0.5  # beyond all known means by this much, even a good fit is luck
OFF = 0.01


@dataclass(frozen=True)
class Familiar(Plain):
    """The means of each signal, then the first values of each state, that normal windows had."""

    known: Floats  # (2, P + n): lowest and highest
    well_known: Floats  # (2, P + n): the same without the two most extreme at each end
    present: Bools  # (P,): whether nearly all normal windows have the signal

    @classmethod
    def fit(cls, sample: Sample, normal: Bools) -> Familiar:
        """Learn from the `normal` windows."""
        values = np.sort(np.hstack([sample.means, sample.starts])[normal], axis=0)
        count = (~np.isnan(values)).sum(axis=0)
        cut = np.minimum(count // 5, 2)
        edges = np.take_along_axis(values, np.array([0 * cut, count - 1, cut, count - 1 - cut]), 0)
        edges = np.where(count > 0, edges, np.array([[-9.0], [9.0]] * 2))
        present = (sample.blocks.coverage[normal] >= ENOUGH).mean(axis=0) > ENOUGH
        return cls(edges[:2], edges[2:], present)

    def strangeness(self, zone: Zone, sample: Sample, *, weather_only: bool) -> Floats:
        """Return (W, P + n): 0 where familiar, 1 beyond the well-known and 2 far beyond all known.

        Heating and cooling are unfamiliar only by being on or off for the first time, since how
        hard they work is evidence. With `weather_only`, so is everything but the weather.
        """
        values, states = np.hstack([sample.means, sample.starts]), sample.terms.states
        (least, most), (low, high) = self.known, self.well_known
        weather, inputs, plant = (
            np.pad(flags, (0, states))
            for flags in (
                sample.weather,
                having(zone, Role.INPUT),
                having(zone, Role.HEATING, Role.COOLING),
            )
        )
        beyond = (values < low - EDGE) | (values > high + EDGE)
        far = weather & ((values < least - FAR) | (values > most + FAR))
        if weather_only:
            return np.where(far, 2.0, beyond & weather)
        starts = np.arange(values.shape[1]) >= len(self.present)
        switched = np.where(values > OFF, high <= OFF, (values <= OFF) & (low > OFF))
        return np.where(far, 2.0, (beyond & (weather | inputs | starts)) | (switched & plant))
