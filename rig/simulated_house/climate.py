"""The thermostats of the simulated house."""

from typing import Any

from homeassistant.components.climate import ClimateEntity
from homeassistant.components.climate.const import ClimateEntityFeature, HVACAction, HVACMode
from homeassistant.const import ATTR_TEMPERATURE, UnitOfTemperature
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from rig.house import ROOMS, Adjustment, Room

from .coordinator import HouseEntity, HouseEntry


async def async_setup_entry(
    hass: HomeAssistant, entry: HouseEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add a thermostat for each room."""
    async_add_entities(HouseThermostat(entry, room) for room in ROOMS)


class HouseThermostat(HouseEntity, ClimateEntity):
    """A thermostat whose settings act on the simulation."""

    _attr_name = None
    _attr_temperature_unit = UnitOfTemperature.CELSIUS
    _attr_target_temperature_step = 0.5
    _attr_supported_features = (
        ClimateEntityFeature.TARGET_TEMPERATURE
        | ClimateEntityFeature.TURN_ON
        | ClimateEntityFeature.TURN_OFF
    )

    def __init__(self, entry: HouseEntry, room: Room) -> None:
        super().__init__(entry, f"climate.{room.key}", room.name, room.name)
        self._attr_hvac_modes = [HVACMode.HEAT, HVACMode.OFF]
        self._room = room.key

    @property
    def current_temperature(self) -> float:
        """The room's temperature."""
        return self.reading("current_temperature")

    @property
    def target_temperature(self) -> float:
        """The setpoint."""
        return self.reading("temperature")

    @property
    def hvac_mode(self) -> HVACMode:
        """Whether the thermostat is switched on."""
        return HVACMode.HEAT if self.reading("enabled") else HVACMode.OFF

    @property
    def hvac_action(self) -> HVACAction:
        """Whether the thermostat asks for heat."""
        if self.hvac_mode is HVACMode.OFF:
            return HVACAction.OFF
        return HVACAction.HEATING if self.reading("heating") else HVACAction.IDLE

    async def async_set_temperature(self, **kwargs: Any) -> None:
        """Change the setpoint until the schedule next does."""
        await self._adjust(kwargs[ATTR_TEMPERATURE], kwargs.get("hvac_mode", self.hvac_mode))

    async def async_set_hvac_mode(self, hvac_mode: HVACMode) -> None:
        """Switch the heating on or off."""
        await self._adjust(self.target_temperature, hvac_mode)

    async def _adjust(self, setpoint: float, mode: HVACMode) -> None:
        house = self.coordinator.house
        change = Adjustment(self._room, house.time, setpoint, mode != HVACMode.OFF)
        house.scenario.adjustments.append(change)
        house.apply(change)
        await self.coordinator.async_scenario_changed()
