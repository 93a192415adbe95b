"""Random sensors, in the unit that the network sees: a sensor's usual range is -1 to 1."""

from __future__ import annotations

import numpy as np
from building_anomaly.arrays import Floats
from building_anomaly.methods.fingerprints.network import STEPS
from scipy import fft

LENGTH = 320  # of one series, from which windows are cut at random
Random = np.random.Generator


def series(rng: Random, count: int) -> Floats:
    """Return (count, LENGTH) series, each with its own level, waveforms, noise and resolution."""
    size = _log_uniform(rng, 0.04, 4, count)
    values = size * _waveforms(rng, count)
    values += (
        size * _log_uniform(rng, 0.05, 0.7, count) * _waveforms(rng, count) * _some(rng, 0.5, count)
    )
    noise = size * _log_uniform(rng, 0.01, 0.6, count) * _some(rng, 0.6, count)
    values += noise * rng.standard_normal((count, LENGTH), np.float32)
    values *= _some(rng, 0.96, count)
    step = size * _log_uniform(rng, 0.03, 0.7, count)
    values = np.where(_some(rng, 0.4, count), np.round(values / step) * step, values)
    hold = np.where(_some(rng, 0.3, count), rng.integers(2, 13, (count, 1)), 1)
    values = np.take_along_axis(values, np.arange(LENGTH) // hold * hold, axis=1)
    level = rng.normal(size=(count, 1)) * np.where(_some(rng, 0.6, count), 0.8, 3.0)
    return np.asarray(values + level, np.float32)


def cut(rng: Random, values: Floats) -> Floats:
    """Return one window of each series."""
    first = rng.integers(0, LENGTH - STEPS + 1, (len(values), 1))
    return np.take_along_axis(values, first + np.arange(STEPS), axis=1)


def disturbed(rng: Random, windows: Floats) -> Floats:
    """Return the windows with a part that has frozen, or has left the range of the rest."""
    count, time = len(windows), np.arange(STEPS)
    frozen = _some(rng, 0.35, count) & (np.mean(np.diff(windows) != 0, 1, keepdims=True) > 0.12)
    length = rng.integers(np.where(frozen, 56, 20), STEPS + 1)
    first = np.where(_some(rng, 0.6, count), STEPS - length, rng.integers(0, STEPS - length + 1))
    inside = (time >= first) & (time < first + length)
    stuck = np.take_along_axis(windows, first, axis=1)
    reach = np.ptp(windows, axis=1, keepdims=True) / 2 + np.abs(windows.mean(1, keepdims=True)) / 2
    shift = rng.choice([-1, 1], (count, 1)) * (1 + reach) * _log_uniform(rng, 1, 4, count)
    shift = shift * _lagged(inside.astype(np.float32), _log_uniform(rng, 0.3, 12, count), 2 * STEPS)
    return np.where(frozen, np.where(inside, stuck, windows), windows + shift).astype(np.float32)


def pairs(rng: Random, count: int) -> tuple[Floats, Floats, Floats]:
    """Return windows, second windows of the same series, and windows of other series."""
    values = series(rng, count)
    return cut(rng, values), cut(rng, values), cut(rng, series(rng, count))


def _waveforms(rng: Random, count: int) -> Floats:
    """Return sines, square waves, saw teeth, wandering, steps or bursts, each through a lag."""
    period = _log_uniform(rng, 4, 200, count)
    jitter = rng.standard_normal((count, LENGTH), np.float32) * rng.uniform(0, 0.6, (count, 1))
    turns = np.cumsum((1 + jitter) / period, axis=1) + rng.random((count, 1))
    cycle = turns.astype(int).clip(0, LENGTH - 1)
    phase, duty = (turns - cycle).astype(np.float32), rng.uniform(0.08, 0.92, (count, 1))
    random = rng.standard_normal((count, LENGTH), np.float32)
    heights = np.take_along_axis(random, cycle, axis=1)
    kind = rng.integers(0, 6, (count, 1))
    shapes = [
        np.sin(2 * np.pi * phase),
        phase < duty,
        np.minimum(phase / duty, (1 - phase) / (1 - duty)),
        random,
        heights,
        (phase < duty / 3) * np.exp(0.3 * heights),
    ]
    values = np.select([kind == i for i in range(6)], shapes).astype(np.float32)
    values -= values.mean(1, keepdims=True)
    lag = period * np.where(kind == 3, 0.15, _log_uniform(rng, 0.02, 0.3, count))
    values = np.where((kind == 3) | _some(rng, 0.5, count), _lagged(values, lag, LENGTH), values)
    scaled: Floats = values / (np.ptp(values, axis=1, keepdims=True) / 2 + 1e-3)
    return scaled * rng.choice([-1, 1], (count, 1))


def _lagged(values: Floats, steps: Floats, period: int) -> Floats:
    """Apply y(k) = a y(k-1) + (1 - a) x(k) with a = exp(-1 / steps), as if x had this period."""
    keep = np.exp(-1 / steps).astype(np.float32)
    delay = np.exp(-2j * np.pi * fft.rfftfreq(period)).astype(np.complex64)
    spectrum = fft.rfft(values, period) * (1 - keep) / (1 - keep * delay)
    return np.asarray(fft.irfft(spectrum, period)[:, : values.shape[1]])


def _log_uniform(rng: Random, low: float, high: float, count: int) -> Floats:
    return np.exp(rng.uniform(np.log(low), np.log(high), (count, 1))).astype(np.float32)


def _some(rng: Random, share: float, count: int) -> np.ndarray:
    return rng.random((count, 1)) < share
