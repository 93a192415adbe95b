"""The weather around the simulated house."""

from homeassistant.components.weather import WeatherEntity
from homeassistant.const import UnitOfTemperature
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from rig.house.history import weather_condition
from rig.house.plan import WEATHER

from .coordinator import HouseEntity, HouseEntry


async def async_setup_entry(
    hass: HomeAssistant, entry: HouseEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add the weather entity."""
    async_add_entities([HouseWeather(entry, WEATHER, "Home", None)])


class HouseWeather(HouseEntity, WeatherEntity):
    """A weather service that updates every half hour."""

    _attr_name = None
    _attr_native_temperature_unit = UnitOfTemperature.CELSIUS

    @property
    def native_temperature(self) -> float:
        """The outdoor temperature."""
        return self.reading("temperature")

    @property
    def cloud_coverage(self) -> float:
        """The cloud cover in percent."""
        return self.reading("cloud_coverage")

    @property
    def condition(self) -> str:
        """The weather in a word."""
        return weather_condition(self.cloud_coverage)
