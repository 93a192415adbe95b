"""The weather, the boiler, and the heat, vapour and CO2 balances of a room, minute by minute."""

import math
from collections.abc import Collection
from random import Random

from .plan import Room
from .scenario import HOUR, MINUTE, FaultKind

# Per m² of floor: capacities in J/K and conductances in W/K.
AIR_CAPACITY = 18_000.0
WALL_CAPACITY = 220_000.0
AIR_TO_WALL = 9.0
WALL_TO_OUTDOOR = 0.5
WALL_TO_NEIGHBOURS = 0.6
OPEN_WINDOW = 4.5

NEIGHBOUR_TEMPERATURE = 19.5
OUTDOOR_CO2 = 420.0
SENSOR_LAG_MINUTES = 4.0


def saturation(temperature: float) -> float:
    """Return the vapour density of saturated air in g/m³, by the Magnus formula."""
    pressure = 611.2 * math.exp(17.62 * temperature / (243.12 + temperature))
    return 2.167 * pressure / (273.15 + temperature)


def within(hour: float, periods: tuple[tuple[float, float], ...]) -> bool:
    """Tell whether an hour of the day lies in one of the periods."""
    return any(start <= hour < end for start, end in periods)


class Drift:
    """An Ornstein-Uhlenbeck process with unit variance."""

    def __init__(self, random: Random, hours: float) -> None:
        self._random = random
        self._memory = math.exp(-MINUTE / (hours * HOUR))
        self._spread = math.sqrt(1 - self._memory**2)
        self._value = random.gauss()

    def step(self) -> float:
        """Advance by a minute."""
        self._value = self._memory * self._value + self._spread * self._random.gauss()
        return self._value


class Weather:
    """A mild Central European winter, whatever the date, so that the heating always runs."""

    def __init__(self, random: Random) -> None:
        self._fronts = Drift(random, hours=72)
        self._clouds = Drift(random, hours=14)
        self._wind = Drift(random, hours=10)
        self.temperature = 4.0
        self.clearness = self.wind = self.daylight = 0.0

    def step(self, hour: float) -> None:
        """Advance by a minute."""
        self.clearness = 1 / (1 + math.exp(0.5 - 1.8 * self._clouds.step()))
        self.wind = math.exp(0.4 * self._wind.step())
        self.daylight = max(0.0, math.cos((hour - 12.5) * math.pi / 9)) if 8 < hour < 17 else 0.0
        swing = (1.5 + 2.5 * self.clearness) * math.cos((hour - 15) * math.pi / 12)
        self.temperature += (4 + 3 * self._fronts.step() + swing - self.temperature) / 45


class Boiler:
    """Holds its flow at a fixed temperature. Once it is out, the water cools to the rooms'."""

    FLOW, COLD = 55.0, 20.0
    HEATING_MINUTES, COOLING_MINUTES = 8.0, 25.0

    def __init__(self, random: Random) -> None:
        self._ripple = Drift(random, hours=0.3)
        self.supply = 1.0
        """The share of their usual output that the emitters can give."""
        self.flow = self.FLOW

    def step(self, is_out: bool) -> None:
        """Advance by a minute."""
        minutes = self.COOLING_MINUTES if is_out else self.HEATING_MINUTES
        self.supply += (float(not is_out) - self.supply) / minutes
        self.flow = self.COLD + self.supply * (self.FLOW + 1.2 * self._ripple.step() - self.COLD)


class Airing:
    """On most days, at about the usual hours, someone opens a room's window for 5 to 10 minutes."""

    def __init__(self, room: Room, random: Random) -> None:
        self._usual, self._random = room.aired, random
        self._hour = math.inf
        self._today: tuple[tuple[float, float], ...] = ()

    def is_open(self, hour: float) -> bool:
        """Advance to an hour of the day. One that is hours before the last begins a new day."""
        if hour < self._hour - 2:
            random = self._random
            starts = [at + random.uniform(-0.4, 0.4) for at in self._usual if random.random() < 0.8]
            self._today = tuple((start, start + random.uniform(5, 10) / 60) for start in starts)
        self._hour = hour
        return within(hour, self._today)


class Thermostat:
    """A scheduled PI controller for a valve, or a relay with hysteresis."""

    def __init__(self, room: Room) -> None:
        self._room = room
        self._scheduled = self.setpoint = room.setback
        self._integral = 0.2
        self.enabled = True
        self.demand = 0.0

    def follow_schedule(self, hour: float) -> None:
        """Take the scheduled setpoint at the moment it changes."""
        room = self._room
        scheduled = room.comfort if within(hour, room.heated) else room.setback
        if scheduled != self._scheduled:
            self._scheduled = self.setpoint = scheduled

    def control(self, temperature: float) -> None:
        """Set `demand`, from 0 to 1, for the next minute."""
        error = self.setpoint - temperature
        if not self.enabled:
            self.demand = 0.0
        elif self._room.modulates:
            wanted = 0.45 * error + self._integral
            if 0 < wanted < 1:
                self._integral += error / 240
            wanted = min(1.0, max(0.0, wanted))
            # The motor saves its battery by skipping small moves.
            if abs(wanted - self.demand) >= 0.04 or wanted in (0, 1):
                self.demand = round(wanted, 2)
        elif abs(error) > 0.25:
            self.demand = float(error > 0)


class RoomModel:
    """Air, walls and an emitter as three first-order stores, with the sensors that watch them.

    C_air  dT/dt = q + gains + 0.4 sun + H_wall (W - T) + H_loss (outdoor - T)
    C_wall dW/dt = 0.6 sun + H_wall (T - W) + H_out (outdoor - W) + H_next (neighbours - W)
    lag    dq/dt = power * valve * supply - q
    """

    def __init__(self, room: Room, random: Random) -> None:
        self.room = room
        self.thermostat = Thermostat(room)
        self._random = random
        self._habits = Drift(random, hours=12)
        self._activity = Drift(random, hours=2)
        self._air = self._probe = room.setback + 0.5
        self._wall = room.setback
        self._emitted = 0.0
        self._vapour = 7.0
        self._co2 = 600.0
        self.temperature = round(self._probe, 1)
        self.humidity = 45.0
        self.co2 = self._co2

    def step(
        self, hour: float, weather: Weather, supply: float, faults: Collection[FaultKind]
    ) -> None:
        """Advance by a minute, with the boiler's `supply`."""
        occupied = within((hour + 0.4 * self._habits.step()) % 24, self.room.occupied)
        presence = occupied * math.exp(0.3 * self._activity.step())
        self.thermostat.control(self.temperature)
        self._emit(supply, faults)
        self._balance_heat(hour, weather, "open_window" in faults, presence)
        self._balance_air(weather, "open_window" in faults, presence)
        self._measure("frozen_sensor" in faults)

    def _emit(self, supply: float, faults: Collection[FaultKind]) -> None:
        room = self.room
        # A radiator gives most of its output in the first part of the valve's travel.
        valve = self.thermostat.demand**0.8
        if "valve_stuck_closed" in faults:
            valve = 0.0
        elif "valve_stuck_open" in faults:
            valve = 1.0
        self._emitted += (room.heater_power * valve * supply - self._emitted) / room.heater_lag

    def _balance_heat(
        self, hour: float, weather: Weather, window_open: bool, presence: float
    ) -> None:
        room = self.room
        facing = math.exp(-(((hour - room.sun_hour) / 3) ** 2))
        sun = room.sun_power * weather.daylight * (0.15 + 0.85 * weather.clearness * facing)
        loss = room.heat_loss * (0.85 + 0.15 * weather.wind)
        if window_open:
            loss += OPEN_WINDOW
        to_wall = AIR_TO_WALL * (self._air - self._wall)
        gains = self._emitted + room.gains * presence + 0.4 * sun
        self._air += (
            (gains - to_wall + loss * (weather.temperature - self._air)) * MINUTE / AIR_CAPACITY
        )
        leak = WALL_TO_OUTDOOR * (self._wall - weather.temperature)
        leak += WALL_TO_NEIGHBOURS * (self._wall - NEIGHBOUR_TEMPERATURE)
        self._wall += (to_wall + 0.6 * sun - leak) * MINUTE / WALL_CAPACITY

    def _balance_air(self, weather: Weather, window_open: bool, presence: float) -> None:
        exchanged = (6.0 if window_open else 0.45 + 0.1 * weather.wind) / 60
        background = 0.85 * saturation(weather.temperature) + (0.0 if window_open else 2.0)
        self._vapour += self.room.moisture * presence / 60 + exchanged * (background - self._vapour)
        self._vapour = min(self._vapour, saturation(self._air))
        self._co2 += 7.0 * presence + exchanged * (OUTDOOR_CO2 - self._co2)

    def _measure(self, frozen: bool) -> None:
        """Report a new rounded value only once it is clearly off the last, as radio sensors do."""
        noise = self._random.gauss
        self._probe += (self._air - self._probe) / SENSOR_LAG_MINUTES
        temperature = self._probe + 0.015 * noise()
        if abs(temperature - self.temperature) > 0.08 and not frozen:
            self.temperature = round(temperature, 1)
        humidity = 100 * self._vapour / saturation(self._probe) + 0.1 * noise()
        if abs(humidity - self.humidity) > 0.9:
            self.humidity = round(humidity)
        co2 = self._co2 + 3 * noise()
        if abs(co2 - self.co2) > 20:
            self.co2 = round(co2)
