"""The thesis's ventilated room (Schnelle 2026, Examples 5 and 12), on simulated weather."""

import numpy as np
from building_anomaly.arrays import Floats
from building_anomaly.mti import CPNModel

NAMES = ("room", "flow", "outdoor", "control")
LOSS = 0.0705
# The heat transfer coefficient U that this loss rate stands for (5-1-2).
NOMINAL_U = 0.2


def room(loss: float = LOSS) -> CPNModel:
    """Return the room in continuous time, in hours, with a given heat loss rate."""
    return CPNModel.from_terms(
        [(0,), (1,), (0, 1), (2,), (3,)],
        [[-loss, 0.0629, -0.0029, loss, 0], [0, -0.5, 0, 0, 262]],
        4,
        sample_time=None,
        names=NAMES,
    )


def inputs(days: int, per_day: int, seed: int, mean: float = 2.0) -> Floats:
    """Return (T, 2): an outdoor temperature that starts in January, and the fan's control signal.

    The fan runs at 20 % at night, 100 % from the morning and 50 % from the afternoon.
    """
    random = np.random.default_rng(seed)
    day = np.arange(days * per_day) / per_day
    hour = 24 * (day % 1)
    knots = np.arange(0, days + 0.5, 0.25)
    fronts = np.convolve(random.normal(0, 1.5, len(knots) + 5), np.ones(6), "valid")
    outdoor = mean + 8 * (1 - np.cos(2 * np.pi * day / 365)) + np.interp(day, knots, fronts)
    outdoor += 3 * np.cos(2 * np.pi * (hour - 15) / 24)
    morning, afternoon, evening = (
        np.repeat(random.uniform(at - 1.5, at + 1.5, days), per_day) for at in (6.5, 13, 19)
    )
    control = np.select([hour < morning, hour < afternoon, hour < evening], [0.2, 1.0, 0.5], 0.2)
    return np.column_stack([outdoor, control])


def simulate(u: Floats, step: float, loss: float = LOSS) -> Floats:
    """Return the signals (T, 4) of the Euler model, from 20 °C with the fan at rest."""
    return np.hstack([room(loss).discretized(step).simulate([20, 0], u), u])


def scale(z: Floats, reference: Floats | None = None) -> Floats:
    """Map each signal to [0, 1] by its range in `reference`, or by its own."""
    flat = (z if reference is None else reference).reshape(-1, z.shape[-1])
    return np.asarray((z - flat.min(axis=0)) / np.ptp(flat, axis=0))


def with_noise(z: Floats, decibels: float, random: np.random.Generator) -> Floats:
    """Add white noise to the two states, so many dB below each one's mean square."""
    power = (z[..., :2] ** 2).reshape(-1, 2).mean(axis=0)
    noise = random.normal(size=z[..., :2].shape) * np.sqrt(power / 10 ** (decibels / 10))
    return np.concatenate([z[..., :2] + noise, z[..., 2:]], axis=-1)
