"""The sensors of the simulated house."""

from homeassistant.components.sensor import SensorDeviceClass, SensorEntity, SensorStateClass
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from rig.house.plan import FLOW_SENSOR, FLOW_TYPE, OUTDOOR_SENSOR, ROOMS, SENSOR_TYPES, SensorType

from .coordinator import HouseEntity, HouseEntry


async def async_setup_entry(
    hass: HomeAssistant, entry: HouseEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    """Add the sensors outdoors, at the boiler and in each room."""
    sensors = [
        HouseSensor(entry, OUTDOOR_SENSOR, "Outdoor", None, SENSOR_TYPES["temperature"]),
        HouseSensor(entry, FLOW_SENSOR, "Boiler", None, FLOW_TYPE),
    ]
    sensors += [
        HouseSensor(entry, f"sensor.{room.key}_{key}", room.name, room.name, SENSOR_TYPES[key])
        for room in ROOMS
        for key in room.sensors
    ]
    async_add_entities(sensors)


class HouseSensor(HouseEntity, SensorEntity):
    """One measured quantity."""

    _attr_state_class = SensorStateClass.MEASUREMENT

    def __init__(
        self, entry: HouseEntry, entity_id: str, device: str, area: str | None, kind: SensorType
    ) -> None:
        super().__init__(entry, entity_id, device, area)
        self._attr_name = kind.name
        self._attr_native_unit_of_measurement = kind.unit
        self._attr_suggested_display_precision = kind.decimals
        if kind.device_class:
            self._attr_device_class = SensorDeviceClass(kind.device_class)
        else:
            self._attr_icon = "mdi:valve"

    @property
    def native_value(self) -> float:
        """The latest reading."""
        return self.reading()
