"""What a simulated building is: its kinds, its faults and its record."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

from . import plants
from .cases import Series
from .storey import ROOMS

DAYS = 70


@dataclass(frozen=True)
class Kind:
    """A kind of building, with its climate and its use."""

    plant: type[plants.Plant]
    build: str
    weather: str  # a place whose typical year comes with EnergyPlus
    start: date  # a Monday
    setback: float  # kelvin, at night and while nobody is in
    office: bool = False
    fahrenheit: bool = False


KINDS = {
    "boiler": Kind(plants.Boiler, "masonry", "Sterling", date(2026, 1, 5), 3.0),
    "heat-pump": Kind(plants.HeatPump, "masonry", "Chicago", date(2026, 1, 5), 0.0),
    "forced-air": Kind(
        plants.ForcedAir, "timber", "Golden", date(2025, 10, 6), 2.5, fahrenheit=True
    ),
    "small-office": Kind(plants.Panels, "timber", "Sterling", date(2026, 1, 26), 5.0, office=True),
}
# name: (the kinds that name it rightly, shortest hours, longest hours, how many)
FAULTS = {
    "window-left-open": (("open_window",), 1, 2.5, 3),
    "window-left-tilted": (("open_window",), 5, 10, 2),
    "no-output": (("no_output",), 24, 48, 2),
    "stuck-on": (("stuck_on",), 20, 40, 2),
    "sensor-frozen": (("sensor_stuck",), 14, 24, 1),
    "sensor-offset": (("sensor_jump",), 14, 24, 1),
    "plant-outage": (("plant_outage",), 20, 30, 2),
    "outdoor-sensor": (("sensor_jump", "sensor_stuck"), 30, 40, 1),
    "weak-output": (("weak_output",), 120, 144, 1),
}
WHOLE = ("plant-outage", "outdoor-sensor")


@dataclass
class Event:
    """A fault, or ordinary airing. `room` is None for the whole building."""

    name: str
    room: int | None
    start: float
    end: float
    matters: bool = True  # it moved the room enough for a person to care

    def concerns(self, zones: tuple[str, ...]) -> bool:
        """Return whether an alarm about `zones` can be about this event."""
        return self.room is None or ROOMS[self.room] in zones


@dataclass
class House:
    """A building's recorded history, and what truly happened in it."""

    name: str
    signals: dict[str, Series]  # by entity id
    common: dict[str, str]  # the entity in each role of the building
    zones: dict[str, dict[str, str]]  # and in each role of each room
    faults: list[Event]
    airings: list[Event]
    span: tuple[float, float]
    fahrenheit: bool
