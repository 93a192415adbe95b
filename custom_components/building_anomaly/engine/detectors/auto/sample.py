"""All that the default detector measures in windows, before it is compared with anything."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Floats
from ...data.gaps import known_mean, zeroed
from ...zone import Role, Zone
from ..base import ENOUGH, Window
from ..parameters import Identified
from ..signals import having, weather
from .blocks import Blocks
from .residuals import Regressors

WHOLE = 0.75  # the share of a window from which its mean can be compared with others'
STILL = 1e-3  # a window in which no signal moves by this share of its range shows nothing
DETERMINED = 0.25  # the largest standard error of a parameter that counts


class Sample:
    """Arrays with one row for each of W windows. NaN is unknown."""

    def __init__(
        self, zone: Zone, terms: Regressors, blocks: Blocks, windows: Sequence[Window]
    ) -> None:
        self.zone, self.terms, self.blocks, self.weather = zone, terms, blocks, weather(zone)
        count, _, signals = blocks.values.shape
        self.regressors, self.judged = terms.regressors(blocks)
        self.judged &= ~self.weather
        self.absent = blocks.coverage < ENOUGH
        self.judged &= ~self.absent[:, None]
        # Each set of absent signals, with its windows. Those of hourly means have no residuals.
        some = self.judged.any(axis=(1, 2))
        sets = {absent.tobytes(): absent for absent in self.absent[some]}.values()
        self.patterns = [(absent, some & (self.absent == absent).all(axis=1)) for absent in sets]
        # 0 for the first window of a day, 1 for the second, and between for a moving horizon.
        self.phase = blocks.hours / zone.settings.window_hours - 0.5

        # Spreads are taken of hourly means, which is all that the recorder's statistics keep.
        hourly = known_mean(blocks.values.reshape(count, -1, 2, signals), 2)
        self.means = np.where(self.absent, np.nan, known_mean(hourly, 1))
        spreads = np.sqrt(known_mean((hourly - self.means[:, None]) ** 2, 1))
        comparable = np.tile((blocks.coverage >= WHOLE) & ~self.weather, 2)
        self.levels = np.where(comparable, np.hstack([self.means, spreads]), np.nan)  # (W, 2P)
        self.still = zeroed(spreads).max(axis=1) <= STILL
        self.starts = blocks.values[:, 0, : terms.states]

        angle = blocks.hours * np.pi / 12
        clock = np.array([np.sin(angle), np.cos(angle)]) / 2 * (zone.settings.window_hours < 24)
        schedule = spreads[:, having(zone, Role.SETPOINT)]
        self.conditions = np.column_stack([self.means[:, self.weather], schedule, *clock])
        duty = self.means[:, having(zone, Role.HEATING, Role.COOLING)]
        self.modes = np.hstack([self.conditions, duty])

        self.parameters: Floats = np.full((count, terms.states * signals), np.nan)
        self.live = _live(windows, terms.states)

    def add(self, models: Identified) -> None:
        """Take the CPN parameters that their windows determine."""
        fine = self.blocks.fine.mean(axis=1) >= WHOLE
        sure = (models.uncertainty < DETERMINED) & fine[:, None, None]
        self.parameters = np.where(sure, models.parameters, np.nan).reshape(self.parameters.shape)


def _live(windows: Sequence[Window], states: int) -> Floats:
    """Return the live scores' root mean square, highest and lowest, as (W, 3, states)."""
    scores = np.full((len(windows), states, max(len(w.frame) for w in windows)), np.nan)
    for padded, window in zip(scores, windows, strict=True):
        if window.live is not None:
            padded[:, : len(window.live)] = window.live.T
    size = np.sqrt(known_mean(scores**2, 2))
    return np.stack([size, np.fmax.reduce(scores, axis=2), np.fmin.reduce(scores, axis=2)], axis=1)
