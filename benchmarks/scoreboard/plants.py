"""The heating systems of the simulated buildings: controllers, heat sources and emitters."""

from __future__ import annotations

import numpy as np

from .storey import ROOMS, STEP

COUNT = len(ROOMS)


class Plant:
    """The controllers, heat source and emitters of all rooms."""

    radiant = 0.3  # the share of the emitters' heat that is radiated
    flow = 0.0  # the temperature of the water that leaves the heat source; 0 without water

    def __init__(self, rng: np.random.Generator) -> None:
        self.command: np.ndarray = np.zeros(COUNT)  # 0 to 1; below 0 is cooling
        self.store: np.ndarray = np.zeros(COUNT)  # the emitters' degrees, or watts

    def ask(self, step: int, reading: np.ndarray, setpoint: np.ndarray) -> np.ndarray:
        """Return each room's command: on or off, with a hysteresis of half a kelvin."""
        error = setpoint - reading
        self.command = np.where(np.abs(error) > 0.25, error > 0, self.command)
        return self.command

    def deliver(
        self, hour: float, opening: np.ndarray, air: np.ndarray, outdoor: float, running: bool
    ) -> np.ndarray:
        """Return each room's watts. `opening` is what the actuators really do."""
        raise NotImplementedError


class Boiler(Plant):
    """Radiators with modulating valves. The boiler stops twice a day to heat tap water."""

    def __init__(self, rng: np.random.Generator) -> None:
        super().__init__(rng)
        self.size = rng.uniform(1300, 1900, COUNT)
        self.integral: np.ndarray = np.full(COUNT, 0.2)
        self.store, self.flow, self.weather = np.full(COUNT, 35.0), 50.0, 3.0

    def ask(self, step: int, reading: np.ndarray, setpoint: np.ndarray) -> np.ndarray:
        """Return the valves' positions, which a PI controller moves every ten minutes."""
        if step % 5 == 0:
            error = setpoint - reading
            self.integral = np.clip(self.integral + 0.02 * np.clip(error, -1, 1), 0, 0.6)
            self.command = np.round(np.clip(0.45 * error + self.integral, 0, 1), 2)
        return self.command

    def deliver(
        self, hour: float, opening: np.ndarray, air: np.ndarray, outdoor: float, running: bool
    ) -> np.ndarray:
        """Return the radiators' watts, with the flow on a heating curve."""
        self.weather += (outdoor - self.weather) * STEP / 10800
        tank = 5 <= hour < 5.6 or 19 <= hour < 19.5
        curve = 32 + 1.15 * (20 - self.weather) - 8 * (hour < 5 or hour >= 23)
        target = min(curve, 72) if running and not tank else self.store.mean()
        self.flow += (target - self.flow) * STEP / 600
        water = 110 * np.clip(opening - 0.05, 0, 1) ** 0.7  # W/K; the seat leaves a dead band
        power: np.ndarray = self.size * (np.maximum(self.store - air, 0) / 50) ** 1.3
        self.store += (water * (self.flow - self.store) - power) * STEP / (30 * self.size)
        return power


class HeatPump(Plant):
    """Floor loops with on/off actuators. The pump defrosts in the cold and heats water at noon."""

    radiant = 0.5

    def __init__(self, rng: np.random.Generator) -> None:
        super().__init__(rng)
        self.store, self.flow = np.full(COUNT, 23.0), 30.0

    def deliver(
        self, hour: float, opening: np.ndarray, air: np.ndarray, outdoor: float, running: bool
    ) -> np.ndarray:
        """Return the watts that the floors give off."""
        busy = 12 <= hour < 13.2 or (outdoor < 5 and hour % 1.5 < 0.15)
        target = 27 + 0.5 * (20 - outdoor) if running and not busy else self.store.mean()
        self.flow += (target - self.flow) * STEP / 400
        power: np.ndarray = 150 * (self.store - air)
        self.store += (90 * opening * (self.flow - self.store) - power) * STEP / 1.6e6
        return power


class ForcedAir(Plant):
    """One thermostat, in the first room, heats or cools all six."""

    radiant = 0.0

    def __init__(self, rng: np.random.Generator) -> None:
        super().__init__(rng)
        self.size = rng.uniform(0.85, 1.15, COUNT) * [1500, 1000, 1400, 1400, 950, 1400]

    def ask(self, step: int, reading: np.ndarray, setpoint: np.ndarray) -> np.ndarray:
        """Return one command for all rooms: heat below the setpoint, cool above 24.5 °C."""
        now, low, high = self.command[0], setpoint[0] - reading[0], reading[0] - 24.5
        heat, cool = low > (-0.3 if now > 0 else 0.3), high > (-0.3 if now < 0 else 0.3)
        self.command = np.full(COUNT, float(heat) - float(cool))
        return self.command

    def deliver(
        self, hour: float, opening: np.ndarray, air: np.ndarray, outdoor: float, running: bool
    ) -> np.ndarray:
        """Return the watts that the ducts bring, which are negative while cooling."""
        self.store += (
            self.size * opening * running * np.where(opening < 0, 0.7, 1) - self.store
        ) * 0.6
        return self.store.copy()


class Panels(Plant):
    """An electric panel in each room, switched by its own thermostat."""

    radiant = 0.2

    def deliver(
        self, hour: float, opening: np.ndarray, air: np.ndarray, outdoor: float, running: bool
    ) -> np.ndarray:
        """Return the panels' watts, which follow their switches within minutes."""
        self.store += (1500 * opening - self.store) * STEP / 420
        return self.store.copy()
