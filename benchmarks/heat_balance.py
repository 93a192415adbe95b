"""The heat balance of a simple room, which benchmarks and tests give their own constants."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

Value = TypeVar("Value", float, np.ndarray)  # of one room, or of several side by side


@dataclass(kw_only=True)
class HeatBalance(Generic[Value]):
    """Air, walls, an emitter and a thermometer that lags, in Euler steps. Rates are per hour."""

    air: Value
    power: Value  # kelvin per hour at full output; negative cools
    emitter_hours: float = 0.0  # its time constant; a step or less delivers at once
    coupling: float = 0.0  # how fast the air follows the walls
    wall_rate: float | None = None  # how fast they follow the air; by default an eighth of that
    probe_minutes: float = 6.0
    emitter: Value | float = 0.0  # the share of the full output that it gives off
    steps_an_hour: int = 60

    def __post_init__(self) -> None:
        self.wall = self.probe = self.air
        self._wall_rate = self.coupling / 8 if self.wall_rate is None else self.wall_rate
        self._emitter_steps = max(self.steps_an_hour * self.emitter_hours, 1)
        self._probe_steps = max(self.steps_an_hour * self.probe_minutes / 60, 1)

    def step(self, exchange: Value, delivered: Value, gains: Value) -> None:
        """Go on by one step.

        `exchange` with outdoors and other rooms, and `gains` from sun and people, are in kelvin
        per hour. `delivered` is the share of the full output that reaches the emitter.
        """
        air, wall, per_hour = self.air, self.wall, self.steps_an_hour
        self.emitter = self.emitter + (delivered - self.emitter) / self._emitter_steps
        rate = exchange + self.coupling * (wall - air) + self.power * self.emitter + gains
        self.air = air = air + rate / per_hour
        self.wall = wall + self._wall_rate * (air - wall) / per_hour
        self.probe = self.probe + (air - self.probe) / self._probe_steps
