"""What the state of a climate entity means: its action, its target, and its unit."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from homeassistant.const import ATTR_TEMPERATURE, STATE_OFF, STATE_UNAVAILABLE, UnitOfTemperature

from .numbers import as_number

CURRENT_TEMPERATURE = "current_temperature"
HVAC_ACTION = "hvac_action"
TARGET_LOW = "target_temp_low"
TARGET_HIGH = "target_temp_high"
TEMPERATURES = (CURRENT_TEMPERATURE, ATTR_TEMPERATURE, TARGET_LOW, TARGET_HIGH)
# Attributes of ours: 1 while a thermostat's action is one of these, else 0.
ACTIONS = {"heating": ("heating", "preheating"), "cooling": ("cooling",)}
RECORDED_UNIT = "recorded_temperature_unit"  # ours too, for a state from before a change of units

_COOLING_MODES = ("cool", "dry", "fan_only")
# Numbers that a room and its target have in one unit, and never in the other.
_FREEZING_F, _LOWEST_TARGET_F, _HOTTEST_C = 32, 35, 50


def action_of(state: str, attributes: Mapping[str, Any]) -> str | None:
    """Return what a thermostat does. Many air conditioners report only their mode."""
    if action := attributes.get(HVAC_ACTION):
        return str(action)
    if state in (STATE_OFF, "fan_only"):
        return STATE_OFF
    room, target = (as_number(attributes.get(k)) for k in (CURRENT_TEMPERATURE, ATTR_TEMPERATURE))
    if state == "cool" and not math.isnan(room - target):
        return "cooling" if room > target else "idle"
    return None


class Thermostat(NamedTuple):
    """What one thermostat wants. What it does not say is NaN."""

    low: float = math.nan  # it heats up to this
    high: float = math.nan  # and cools down to this
    room: float = math.nan
    action: str | None = None

    @classmethod
    def read(cls, state: str | None, attributes: Mapping[str, Any]) -> Thermostat:
        """Return what a state says, in its own unit."""
        if not state or state in (STATE_OFF, STATE_UNAVAILABLE):
            return cls()
        room, target, low, high = (as_number(attributes.get(name)) for name in TEMPERATURES)
        action = action_of(state, attributes)
        if math.isnan(target) or (state == "heat_cool" and low < high):
            low = math.nan if state == "cool" and not math.isnan(high) else low
            high = math.nan if state == "heat" and not math.isnan(low) else high
        elif state in _COOLING_MODES or action in ACTIONS["cooling"]:
            low, high = math.nan, target
        else:
            low, high = target, math.nan
        return cls(low, high, room, action)


class Target:
    """The one target of a room that has a range of them, or several thermostats.

    It is the end of the range that was last worked towards, so it rests between the cycles of a
    compressor, and stays where it is when a fault drags the room towards the other end.
    """

    def __init__(self) -> None:
        self._cools: bool | None = None

    def follow(self, thermostats: Iterable[Thermostat]) -> float:
        """Return the target, given what the room's thermostats say now."""
        thermostats = list(thermostats)
        low = max(_known(t.low for t in thermostats), default=math.nan)
        high = min(_known(t.high for t in thermostats), default=math.nan)
        if math.isnan(low) or math.isnan(high):
            return high if math.isnan(low) else low
        room = next(iter(_known(t.room for t in thermostats)), math.nan)
        actions = {t.action for t in thermostats}
        if not actions.isdisjoint(ACTIONS["cooling"]):
            self._cools = True
        elif not actions.isdisjoint(ACTIONS["heating"]):
            self._cools = False
        elif self._cools is None or room <= low or room >= high:
            self._cools = room > (low + high) / 2
        return high if self._cools else low


def recorded_unit(today: str, recorded: Mapping[str, Any], present: Mapping[str, Any]) -> str:
    """Return the unit of a recorded state, which is the home's at that time and is not stored.

    The numbers tell it for a room: a target of 21 is not in °F, and a room at 70 is not in °C.
    Anything else, such as a sauna or a boiler, is taken to be in today's unit.
    """
    room, *targets = (as_number(recorded.get(name)) for name in TEMPERATURES)
    values, targets = _known((room, *targets)), _known(targets)
    if not values or not _is_for_a_room(today, present):
        return today
    if today == UnitOfTemperature.CELSIUS:
        was_other = min(values) >= _FREEZING_F and max(values) > _HOTTEST_C
        return UnitOfTemperature.FAHRENHEIT if was_other else today
    if targets:
        was_other = max(targets) < _LOWEST_TARGET_F and max(values) <= _HOTTEST_C
    else:  # an unheated garage does freeze
        was_other = room < _FREEZING_F and as_number(present.get(CURRENT_TEMPERATURE)) > _HOTTEST_C
    return UnitOfTemperature.CELSIUS if was_other else today


def _is_for_a_room(today: str, attributes: Mapping[str, Any]) -> bool:
    """Whether the targets on offer are a room's. They stay in °C until a device next reports."""
    lowest, highest = (as_number(attributes.get(name)) for name in ("min_temp", "max_temp"))
    in_celsius = lowest < 20 and 25 <= highest <= _HOTTEST_C
    in_fahrenheit = today == UnitOfTemperature.FAHRENHEIT and 77 <= highest <= 122
    return math.isnan(highest) or in_celsius or in_fahrenheit


def _known(values: Iterable[float]) -> list[float]:
    return [value for value in values if not math.isnan(value)]
