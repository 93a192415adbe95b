"""Why a window differs from normal ones, in the units of its signals."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...data.gaps import known_mean
from ...data.scaling import Ranges
from ...results import Reason
from ..parameters import influence
from ..signals import modelled_signals
from .pool import Differences, Pool
from .sample import Sample
from .yardstick import LEVELS, PARAMETERS, Yardstick


class Explainer:
    """Words the differences of a sample's windows."""

    def __init__(self, ranges: Ranges, pool: Pool, yardstick: Yardstick, sample: Sample) -> None:
        self._signals = modelled_signals(sample.zone)
        self._ranges, self._pool, self._sample = ranges, pool, sample
        self._noise = yardstick.noise

    def deviation(self, row: int, differences: Differences, blame: Floats) -> Reason:
        """Return the largest difference against the signal with most `blame` (5, P)."""
        signal = int(blame.sum(axis=0).argmax())
        kind = blame[:, signal].argmax()
        if kind == PARAMETERS:
            return self._influence(row, signal, differences.parameters[row])
        if kind == LEVELS or np.isnan(differences.error[row, signal]):
            return self._level(row, signal, differences.levels[row])
        errors = self._pool.errors(self._sample, row)[:, signal]
        span = self._ranges.span[signal]
        bias, size = (
            float(known_mean(errors, 0)) * span,
            float(np.sqrt(known_mean(errors**2, 0))) * span,
        )
        if abs(bias) < size / 2:
            return self._reason("strayed", signal, amount=size, usual=self._noise[signal] * span)
        return self._reason("above" if bias > 0 else "below", signal, amount=abs(bias))

    def unfamiliar(self, row: int, strangeness: Floats) -> Reason:
        """Return the condition that normal windows have not had."""
        values = np.hstack([self._sample.means[row], self._sample.starts[row]])
        strangest = int(strangeness.argmax())
        at_start, signal = divmod(strangest, len(self._signals))
        level = self._ranges.low[signal] + values[strangest] * self._ranges.span[signal]
        return self._reason("odd_start" if at_start else "new_conditions", signal, value=level)

    def _level(self, row: int, signal: int, deviations: Floats) -> Reason:
        count, sample = len(self._signals), self._sample
        spread = np.nan_to_num(np.abs(deviations[signal::count])).argmax()
        expected = self._pool.levels.expected(sample.conditions[row, None])[0, 0]
        pair = np.array([sample.levels[row], expected])[:, signal + spread * count]
        pair = np.maximum(pair, 0) if spread else pair
        value, usual = pair * self._ranges.span[signal] + (not spread) * self._ranges.low[signal]
        return self._reason("spread" if spread else "level", signal, value=value, usual=usual)

    def _influence(self, row: int, source: int, deviations: Floats) -> Reason:
        count, sample = len(self._signals), self._sample
        state = int(np.nan_to_num(np.abs(deviations[source::count])).argmax())
        expected = self._pool.parameters.expected(sample.modes[row, None])[0, 0]
        value, usual = np.array([sample.parameters[row], expected])[:, state * count + source]
        return influence(self._signals[state].name, self._signals[source].name, value, usual)

    def _reason(self, key: str, signal: int, **numbers: float) -> Reason:
        about = {"signal": self._signals[signal].name, "unit": self._signals[signal].held_unit}
        values = {name: float(np.nan_to_num(number)) for name, number in numbers.items()}
        return Reason(key, {**about, **values})
