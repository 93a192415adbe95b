"""A simulated air handler with an economizer and two coils, and faults that last a day each."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

STATES = ("supply", "mixed", "return")
INPUTS = ("outdoor", "fan", "damper", "cooling", "heating", "occupied")
FAULTS = ("stuck damper", "leaking heater", "stuck cooler", "stuck heater", "biased sensor")
CLIMATES = {"summer": (24, 3), "spring": (13, 4), "winter": (0, 4), "year": (12, 9)}  # °C: mean, σ
MINUTES = 1440


def simulate(faults: Sequence[str | None], climate: str, seed: int) -> np.ndarray:
    """Return (days, 288, signals): five-minute rows of `STATES` and `INPUTS`, in °C and shares.

    The seed also draws the plant: its coils, its schedule, and whether the fan's speed varies.
    Sun, people and humidity act on it but are not measured.
    """
    rng, days = np.random.default_rng(seed), len(faults)
    has = {name: np.array([fault == name for fault in faults]) for name in FAULTS}
    hour = np.arange(MINUTES)[:, None] / 60
    drift = rng.normal(0, 0.04, (MINUTES, days)).cumsum(axis=0)
    swing = rng.uniform(2, 6, days) * np.sin((hour - 9) / 24 * 2 * np.pi)
    outdoor = rng.normal(*CLIMATES[climate], days) + swing + drift
    occupied = ((hour >= rng.uniform(5, 8)) & (hour < rng.uniform(17, 20))) * np.ones(days)
    sun = rng.uniform(0, 0.6, days) * np.clip(np.sin((hour - 7) / 11 * np.pi), 0, 1)
    gains = sun + 0.1 + occupied * rng.uniform(0.5, 1.1, days)  # kelvin per hour
    cooler = rng.uniform(0.7, 0.85) * rng.uniform(0.92, 1.0, days)
    heater, least, variable = rng.uniform(0.3, 0.4), rng.uniform(0.15, 0.3), rng.random() < 0.5
    stuck, leak = rng.choice([0.0, 0.5, 1.0], days), rng.uniform(0.15, 0.4, days)
    bias = has["biased sensor"] * rng.choice([-1, 1], days) * rng.uniform(2, 4, days)

    room = rng.normal(21.5, 0.5, days)
    supply, mixed, demand = room.copy(), room.copy(), np.zeros(days)
    rows = np.empty((MINUTES, days, len(STATES + INPUTS)))
    for k in range(MINUTES):
        target = np.clip(19 - 5 * (room - 22), 13, 32)
        demand = np.clip(demand + 0.012 * (supply + bias - target), -1, 2) * occupied[k]
        free = outdoor[k] < room - 2
        damper = occupied[k] * np.where(free, np.clip(demand, least, 1), least)
        cooling, heating = np.clip(demand - free, 0, 1), np.clip(-demand, 0, 1)
        fan = np.where(occupied[k], np.clip(0.5 + 0.3 * (room - 22), 0.4, 1), 0.15)
        fan = fan if variable else 0.15 + 0.65 * occupied[k]
        fresh = 0.03 + 0.94 * np.where(has["stuck damper"], stuck, damper) ** 1.3
        cold = np.where(has["stuck cooler"], stuck, cooling)
        hot = np.where(has["stuck heater"], stuck, heating)
        hot = np.maximum(hot, has["leaking heater"] * leak)
        mixed += (fresh * outdoor[k] + (1 - fresh) * room - mixed) / 3
        warmed = mixed + heater * (hot / (0.4 + fan)) ** 0.7 * (65 - mixed)
        cooled = warmed - np.minimum(cooler * (cold / (0.3 + fan)) ** 0.7, 0.95) * (warmed - 7)
        supply += (cooled + 0.8 * fan - supply) / 5
        room += (0.03 * (outdoor[k] - room) + 0.25 * fan * (supply - room) + gains[k]) / 60
        signals = supply + bias, mixed, room, outdoor[k], fan, damper, cooling, heating, occupied[k]
        rows[k] = np.transpose(signals)
    rows[..., :4] += rng.normal(0, 0.08, (MINUTES, days, 4))
    slots = rows.transpose(1, 0, 2).reshape(days, MINUTES // 5, 5, -1)
    return np.concatenate([slots[:, :, -1, :3], slots[..., 3:].mean(axis=2)], axis=2)
