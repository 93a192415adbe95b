"""Run the house, a minute at a time or for days at once."""

from dataclasses import dataclass
from datetime import datetime
from random import Random
from zoneinfo import ZoneInfo

import numpy as np
from numpy.typing import NDArray

from .physics import Airing, Boiler, RoomModel, Weather
from .plan import FLOW_SENSOR, OUTDOOR_SENSOR, ROOMS, WEATHER
from .scenario import DAY, MINUTE, Adjustment, Scenario

# Run before a scenario starts, so that the walls have settled.
WARM_UP = 3 * DAY


class House:
    """The house at one moment of a scenario. Changes to the scenario act from the next step."""

    def __init__(self, scenario: Scenario) -> None:
        self.scenario = scenario
        self.time = scenario.start // MINUTE * MINUTE - WARM_UP
        self._zone = ZoneInfo(scenario.time_zone)
        self._weather = Weather(Random(f"{scenario.seed} weather"))
        self._boiler = Boiler(Random(f"{scenario.seed} boiler"))
        self._airings = {
            room.key: Airing(room, Random(f"{scenario.seed} {room.key} airing")) for room in ROOMS
        }
        self._outdoor = self._forecast = self._cloud_cover = self._flow = 0.0
        self.rooms = {
            room.key: RoomModel(room, Random(f"{scenario.seed} {room.key}")) for room in ROOMS
        }
        self.advance(scenario.start)

    def advance(self, time: float) -> None:
        """Run until the last whole minute at or before a time."""
        while self.time + MINUTE <= time:
            self._step()

    def apply(self, change: Adjustment) -> None:
        """Set a thermostat."""
        thermostat = self.rooms[change.room].thermostat
        thermostat.setpoint, thermostat.enabled = change.setpoint, change.enabled

    def _step(self) -> None:
        now, weather = self.time, self._weather
        local = datetime.fromtimestamp(now, self._zone)
        hour = local.hour + local.minute / 60
        faults = [fault for fault in self.scenario.faults if fault.is_active(now)]
        weather.step(hour)
        self._boiler.step(any(fault.kind == "boiler_out" for fault in faults))
        if local.minute % 5 == 0:
            self._outdoor = round(weather.temperature, 1)
            self._flow = round(self._boiler.flow, 1)
        if local.minute % 30 == 0:
            self._forecast = self._outdoor
            self._cloud_cover = round(100 * (1 - weather.clearness), -1)

        for change in self.scenario.adjustments:
            if now <= change.time < now + MINUTE:
                self.apply(change)
        for key, model in self.rooms.items():
            model.thermostat.follow_schedule(hour)
            kinds = [fault.kind for fault in faults if fault.room == key]
            if self.scenario.airing and self._airings[key].is_open(hour):
                kinds.append("open_window")
            model.step(hour, weather, self._boiler.supply, kinds)
        self.time += MINUTE

    def readings(self) -> dict[str, float]:
        """Return what the devices report, by entity id or by `entity_id:quantity`."""
        readings = {
            OUTDOOR_SENSOR: self._outdoor,
            FLOW_SENSOR: self._flow,
            f"{WEATHER}:temperature": self._forecast,
            f"{WEATHER}:cloud_coverage": self._cloud_cover,
        }
        for key, model in self.rooms.items():
            thermostat = model.thermostat
            readings[f"climate.{key}:current_temperature"] = model.temperature
            readings[f"climate.{key}:temperature"] = thermostat.setpoint
            readings[f"climate.{key}:enabled"] = thermostat.enabled
            readings[f"climate.{key}:heating"] = thermostat.enabled and thermostat.demand > 0
            measured = {
                "temperature": model.temperature,
                "valve_position": round(100 * thermostat.demand),
                "humidity": model.humidity,
                "co2": model.co2,
            }
            for sensor in model.room.sensors:
                readings[f"sensor.{key}_{sensor}"] = measured[sensor]
        return readings


@dataclass(frozen=True)
class Recording:
    """One reading a minute: `times` in Unix seconds, `columns` named as in `House.readings`."""

    times: NDArray[np.float64]
    columns: dict[str, NDArray[np.float64]]


def simulate(scenario: Scenario, end: float) -> Recording:
    """Record a scenario from its start until `end`."""
    house = House(scenario)
    names = list(house.readings())
    times = np.arange(house.time, end, MINUTE, dtype=np.float64)
    values = np.empty((len(times), len(names)))
    for row, time in enumerate(times.tolist()):
        house.advance(time)
        values[row] = list(house.readings().values())
    return Recording(times, dict(zip(names, values.T.copy(), strict=True)))
