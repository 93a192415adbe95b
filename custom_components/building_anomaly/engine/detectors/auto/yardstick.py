"""Five kinds of difference joined into one distance, and split again among the signals."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats
from ...data.gaps import known_mean, known_median, zeroed
from .pool import ERROR_FLOOR, Differences

STATES, INPUTS, LEVELS, PARAMETERS, LIVE = range(5)
WEIGHTS = np.array([0.55, 0.2, 0.12, 0.08, 0.05])


@dataclass(frozen=True)
class Yardstick:
    """Joins differences into one distance: the log of how many times the typical it is."""

    noise: Floats  # (P,): a normal window's error
    typical: Floats  # (5,): a normal window's log size of each kind of difference
    seen: Bools  # (5,): whether normal windows have that kind
    offsets: Floats  # for each of a day's windows: mornings are harder to predict than nights

    @classmethod
    def fit(cls, differences: Differences, normal: Bools, per_day: int) -> Yardstick:
        """Learn from the held-out differences of the `normal` windows."""
        # A signal without residuals in any normal window gets a noise that nothing exceeds.
        noise = np.hypot(known_median(differences.error[normal], empty=1e3), ERROR_FLOOR)
        sizes = _sizes(differences, noise)[normal]
        seen = (~np.isnan(sizes)).sum(axis=0) >= min(3, normal.sum())
        typical = known_median(sizes, empty=0.0)
        sums = _weighed(np.where(seen, sizes - typical, np.nan)).sum(axis=1, keepdims=True)
        places = np.round(differences.phase[normal, None]) % per_day == np.arange(per_day)
        return cls(noise, typical, seen, known_median(np.where(places, sums, np.nan), empty=0.0))

    def parts(self, differences: Differences) -> Floats:
        """Return what each kind of difference adds to the distance, (W, 5)."""
        return _weighed(np.where(self.seen, _sizes(differences, self.noise) - self.typical, np.nan))

    def distances(self, differences: Differences) -> Floats:
        """Return each window's distance, 0 for a typical one."""
        beside = np.round(differences.phase + np.array([[-0.4], [0.4]])).astype(int)
        offsets = self.offsets[beside % len(self.offsets)].max(axis=0)
        distances: Floats = self.parts(differences).sum(axis=1) - offsets
        return distances

    def blame(self, differences: Differences) -> Floats:
        """Split each kind's part of the distance among the signals, (W, 5, P)."""
        count, signals = differences.error.shape
        states = differences.live.shape[2]
        squares = np.zeros((count, len(WEIGHTS), signals))
        errors = (differences.error / self.noise) ** 2
        squares[:, STATES, :states], squares[:, INPUTS, states:] = np.split(errors, [states], 1)
        squares[:, LEVELS] = np.nansum(differences.levels.reshape(count, 2, -1) ** 2, axis=1)
        squares[:, PARAMETERS] = np.nansum(
            differences.parameters.reshape(count, states, -1) ** 2, 1
        )
        squares[:, LIVE, :states] = differences.live[:, 0] ** 2
        squares[np.isnan(squares)] = 0
        split = squares / np.maximum(squares.sum(axis=2, keepdims=True), 1e-12)
        blame: Floats = split * np.maximum(self.parts(differences), 0.01 * WEIGHTS)[..., None]
        return blame

    def signatures(self, differences: Differences) -> Floats:
        """Return vectors (W, D) that are near 0 for normal windows and alike for one fault."""
        count, signals = differences.error.shape
        by_state = zeroed(differences.parameters).reshape(count, -1, signals)
        parts = [
            np.arcsinh(differences.bias / self.noise),
            np.log(np.maximum(differences.error / self.noise, 1)),
            0.6 * np.arcsinh(differences.levels),
            0.3 * np.arcsinh(by_state.max(axis=1, initial=0) + by_state.min(axis=1, initial=0)),
            0.5 * np.tanh(differences.live[:, 1:].reshape(count, -1)),
        ]
        return zeroed(np.hstack(parts))


def _weighed(excess: Floats) -> Floats:
    """Weigh the kinds of difference. Fewer scatter more, so they partly make up for the rest."""
    present = (WEIGHTS * ~np.isnan(excess)).sum(axis=1, keepdims=True)
    parts: Floats = WEIGHTS * zeroed(excess) / np.sqrt(np.maximum(present, 1e-9))
    return parts


def _sizes(differences: Differences, noise: Floats) -> Floats:
    """Return the log root mean square of each kind of difference, (W, 5)."""
    errors, states = (differences.error / noise) ** 2, differences.live.shape[2]
    squares = [
        known_mean(errors[:, :states], 1) + 0.05,
        known_mean(errors[:, states:], 1) + 0.1,
        known_mean(differences.levels**2, 1) + 0.2,
        known_mean(differences.parameters**2, 1) + 0.3,
        known_mean(differences.live[:, 0] ** 2, 1) + 0.03,
    ]
    sizes: Floats = np.log(np.column_stack(squares)) / 2
    return sizes
