"""One CPN model for a whole recording, and its simulation beside the measurements."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import DAY, MINUTE, Floats, Series
from ..data.frame import STEP
from ..data.gaps import any_on, known_mean
from ..data.measurements import Measurements
from ..data.scaling import Ranges
from ..errors import InputError
from ..mti import Fit, MTIModel, identify, select_signals
from ..mti.structure.correlation import Dropped
from ..zone import F_AT_ZERO, F_PER_KELVIN, FAHRENHEIT, Role, Zone

# At shorter steps a room changes by less than its sensor resolves.
LEAST_DEFAULT_STEP = 15 * MINUTE
# A simulated state this many ranges away has diverged.
RUNAWAY = 100


@dataclass(frozen=True)
class ScaledFit:
    """A model of signals scaled from [low, high] to [0, 1]. The states (T, n) are not scaled.

    `predicted` looks one step ahead, and `simulated` runs freely for `horizon` seconds at a time.
    """

    fit: Fit
    low: Floats
    high: Floats
    dropped: tuple[Dropped, ...]
    step: int
    horizon: int
    tested_from: float | None
    times: Floats
    measured: Floats
    predicted: Floats
    simulated: Floats

    def errors(self, values: Floats) -> Floats:
        """Return each state's RMS error, after the training data if there is anything after."""
        error = (values - self.measured)[self.times >= (self.tested_from or -math.inf)]
        return np.sqrt(known_mean(error**2))


def fit_recording(
    zone: Zone,
    readings: Mapping[str, Series],
    *,
    step: int | None,
    training: float,
    horizon: float,
    shared: bool,
    starts: int,
) -> ScaledFit:
    """Identify a model from the first `training` seconds, with the zone's settings."""
    step = step or _usual_step(zone, readings)
    times, z = _samples(zone, readings, step)
    names, n = [zone.names[i] for i in zone.states + zone.inputs], len(zone.states)
    rows = int(np.searchsorted(times, times[0] + training))
    kept, dropped = select_signals(z[:rows, :n], z[:rows, n:], names, related=0)
    columns = np.flatnonzero(np.append(np.ones(n, bool), kept))
    ranges = Ranges.of(z[:rows, columns])
    scaled, settings = ranges.scale(z[:, columns]), zone.settings
    fit = identify(
        scaled[:rows, :n],
        scaled[:rows, n:],
        method=settings.method,  # type: ignore[arg-type]
        rank=settings.rank,
        shared=shared,
        norm=1 if settings.norm == 1 else 2,
        nonnegative=settings.nonnegative,
        starts=starts,
        sample_time=step,
        names=[names[i] for i in columns],
    )
    steps = max(round(min(horizon / step, len(times))), 1)
    predicted, simulated = (
        ranges.low[:n] + ranges.span[:n] * _simulate(fit.model, scaled, length)
        for length in (1, steps)
    )
    return ScaledFit(
        fit=fit,
        low=ranges.low,
        high=ranges.low + ranges.span,
        dropped=dropped,
        step=step,
        horizon=steps * step,
        tested_from=float(times[rows]) if rows < len(times) else None,
        times=times,
        measured=z[:, :n],
        predicted=predicted,
        simulated=simulated,
    )


def _usual_step(zone: Zone, readings: Mapping[str, Series]) -> int:
    gaps = [np.diff(np.unique(readings[zone.names[i]].times)) for i in zone.states]
    usual = min((float(np.median(gap)) for gap in gaps if gap.size), default=0.0)
    return min(max(round(usual / STEP) * STEP, LEAST_DEFAULT_STEP), DAY)


def _samples(zone: Zone, readings: Mapping[str, Series], step: int) -> tuple[Floats, Floats]:
    """Return the times, and the states then beside the inputs' means until the next time.

    The values are in each signal's own unit. The states are NaN while the zone is excluded.
    """
    measurements = Measurements(zone)
    for signal in zone.signals:
        times, values = readings[signal.name]
        # A state that is stamped on a grid time is the state at that time, so it ends a slot.
        measurements.feed(signal.name, Series(times - 1e-3 * (signal.role is Role.STATE), values))
    states = [readings[zone.names[i]] for i in zone.states]
    stamps = np.concatenate([times[np.isfinite(values)] for times, values in states])
    first, last = math.ceil(stamps.min() / STEP) * STEP, stamps.max()
    count = int((last - first) // step) + 1
    if count < 2:
        raise InputError(f"too little data: the readings span less than {step // MINUTE} minutes")
    measurements.begin(last)
    measurements.extend(first + count * step)
    grid = measurements.frame(first - STEP, first + count * step).values.astype(float)
    fahrenheit = [signal.unit == FAHRENHEIT for signal in zone.signals]
    grid = np.where(fahrenheit, grid * F_PER_KELVIN + F_AT_ZERO, grid)

    means = known_mean(grid[1:].reshape(count, step // STEP, -1), axis=1)
    z = np.hstack([grid[: -1 : step // STEP, zone.states], means[:, zone.inputs]])
    z[any_on(means[:, zone.columns(Role.EXCLUDE)]), : len(states)] = np.nan
    grid_times = first + step * np.arange(float(count))
    # The grid bridges a gap that begins inside a slot, which would pass an old value off as new.
    for j, (times, values) in enumerate(states):
        z[np.isnan(values[np.searchsorted(times, grid_times, side="right") - 1]), j] = np.nan
    return grid_times, z


def _simulate(model: MTIModel, z: Floats, length: int) -> Floats:
    """Return the states (T, n), restarting from z every `length` steps and after each gap."""
    n = model.n_states
    padded = np.pad(z, ((0, -len(z) % length), (0, 0)), constant_values=np.nan)
    stretches = padded.reshape(-1, length, z.shape[1])
    result = np.full((len(stretches), length, n), np.nan)
    x = stretches[:, 0, :n]
    for k, now in enumerate(stretches.swapaxes(0, 1)):
        x = np.where(np.isnan(x), now[:, :n], x)
        x = result[:, k] = model.evaluate(np.hstack([x, now[:, n:]])).clip(-RUNAWAY, RUNAWAY)
    result[np.abs(result) == RUNAWAY] = np.inf
    return np.vstack([np.full((1, n), np.nan), result.reshape(-1, n)])[: len(z)]
