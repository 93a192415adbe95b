"""The simulated house as a Home Assistant integration, for the demo and tests only."""

import asyncio
import time
from dataclasses import replace
from pathlib import Path

import voluptuous as vol
from homeassistant.config_entries import SOURCE_USER
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import ConfigType

from rig.clock import Clock
from rig.house import MINUTE, ROOMS, Fault, FaultKind, House, Scenario
from rig.process import pass_time

from .const import DOMAIN
from .coordinator import HouseCoordinator, HouseEntry

CONFIG_SCHEMA = cv.empty_config_schema(DOMAIN)
PLATFORMS = [Platform.CLIMATE, Platform.SENSOR, Platform.WEATHER]

FAULT_ACTIONS: dict[str, FaultKind] = {
    "open_window": "open_window",
    "stick_valve_closed": "valve_stuck_closed",
    "stick_valve_open": "valve_stuck_open",
    "freeze_sensor": "frozen_sensor",
    "break_boiler": "boiler_out",
}
ROOM_SCHEMA = vol.Schema({vol.Required("room"): vol.In([room.key for room in ROOMS])})
BOILER_SCHEMA = vol.Schema({})
MINUTES = vol.All(int, vol.Range(min=1))


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Register the actions, and create the entry on the first start."""
    register = hass.services.async_register
    for action, kind in FAULT_ACTIONS.items():
        place = BOILER_SCHEMA if kind == "boiler_out" else ROOM_SCHEMA
        register(DOMAIN, action, _start_fault, place.extend({vol.Optional("minutes"): MINUTES}))
    register(DOMAIN, "repair", _repair, ROOM_SCHEMA)
    register(DOMAIN, "repair_boiler", _repair, BOILER_SCHEMA)
    register(DOMAIN, "pass_time", _pass_time, vol.Schema({vol.Required("minutes"): MINUTES}))
    if not hass.config_entries.async_entries(DOMAIN):
        hass.async_create_task(
            hass.config_entries.flow.async_init(DOMAIN, context={"source": SOURCE_USER})
        )
    return True


async def async_setup_entry(hass: HomeAssistant, entry: HouseEntry) -> bool:
    """Replay the scenario until now and go on from there."""

    def catch_up() -> House:
        house = House(Scenario.load(Path(hass.config.config_dir)))
        house.advance(time.time())
        return house

    areas = ar.async_get(hass)
    for room in ROOMS:
        if areas.async_get_area(room.key) is None:
            areas.async_create(room.name, icon=room.icon)

    entry.runtime_data = HouseCoordinator(hass, entry, await hass.async_add_executor_job(catch_up))
    await entry.runtime_data.async_config_entry_first_refresh()
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    return True


async def async_unload_entry(hass: HomeAssistant, entry: HouseEntry) -> bool:
    """Stop the simulation."""
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


def _coordinator(call: ServiceCall) -> HouseCoordinator:
    entries: list[HouseEntry] = call.hass.config_entries.async_loaded_entries(DOMAIN)
    if not entries:
        raise ServiceValidationError("The simulated house is not loaded")
    return entries[0].runtime_data


async def _start_fault(call: ServiceCall) -> None:
    coordinator = _coordinator(call)
    house = coordinator.house
    end = house.time + call.data["minutes"] * MINUTE if "minutes" in call.data else None
    fault = Fault(call.data.get("room"), FAULT_ACTIONS[call.service], house.time, end)
    house.scenario.faults.append(fault)
    await coordinator.async_scenario_changed()


async def _repair(call: ServiceCall) -> None:
    coordinator = _coordinator(call)
    house = coordinator.house
    house.scenario.faults = [
        replace(fault, end=house.time)
        if fault.room == call.data.get("room") and fault.is_active(house.time)
        else fault
        for fault in house.scenario.faults
    ]
    await coordinator.async_scenario_changed()


async def _pass_time(call: ServiceCall) -> None:
    """Live through some minutes quickly, with every reading and timer in its turn."""
    hass, coordinator = call.hass, _coordinator(call)
    clock = Clock(Path(hass.config.config_dir))
    if not await hass.async_add_executor_job(lambda: clock.is_set):
        raise ServiceValidationError("This house runs on the machine's clock")
    for _ in range(call.data["minutes"]):
        await hass.async_add_executor_job(clock.shift, MINUTE)
        pass_time(MINUTE)
        await coordinator.async_refresh()
        await asyncio.sleep(0.02)
