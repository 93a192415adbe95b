"""The one entity for all watched sensors."""

from typing import Any

from homeassistant.components.sensor import SensorEntity, SensorStateClass
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.util import dt as dt_util

from ..engine.texts.report import Reporter
from .runtime import SIGNAL_SWEPT, Sweep

MAX_LISTED = 20


class UnusualSensors(SensorEntity):
    """Counts the sensors that look unlike themselves. It has no device, as each is a zone."""

    _attr_has_entity_name = True
    _attr_should_poll = False
    _attr_state_class = SensorStateClass.MEASUREMENT
    _attr_translation_key = "unusual_sensors"
    _unrecorded_attributes = frozenset({"sensors"})

    def __init__(self, sweep: Sweep) -> None:
        self._sweep = sweep
        self._attr_unique_id = f"{sweep.id}_unusual_sensors"

    @property
    def available(self) -> bool:
        """Whether the sweep has caught up, and has not failed."""
        return self._sweep.statuses is not None

    @property
    def native_value(self) -> int | None:
        """The count, which is unknown until some sensor can be judged."""
        judged = any(status.score is not None for status in (self._sweep.statuses or {}).values())
        return len(self._sweep.unusual()) if judged else None

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """How many sensors are watched, and the latest of the unusual ones."""
        sweep, reporter = self._sweep, Reporter(dt_util.get_default_time_zone())
        listed = [
            {
                "entity_id": source.entity_id,
                "kind": str(incident.cause),
                "reason": sweep.reason(source, incident),
                "since": reporter.time(incident.onset),
            }
            for source, incident in sweep.unusual()[:MAX_LISTED]
        ]
        return {"watched": len(sweep.selection.sources), "sensors": listed}

    async def async_added_to_hass(self) -> None:
        """Follow the sweep."""
        self.async_on_remove(
            async_dispatcher_connect(self.hass, SIGNAL_SWEPT, self.async_write_ha_state)
        )
