"""The comparison's binary sensors, which are unknown while there is no verdict."""

from abc import abstractmethod
from typing import Any

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.util import dt as dt_util

from ..engine.results import Verdict
from ..entity import ZoneEntity
from ..zone import ZoneRuntime
from .comparer import SIGNAL_COMPARED, Comparer
from .results import Judgement


class _JudgementSensor(BinarySensorEntity):
    _attr_device_class = BinarySensorDeviceClass.PROBLEM
    _attr_has_entity_name = True
    _attr_should_poll = False
    _comparer: Comparer

    @property
    @abstractmethod
    def _judgement(self) -> Judgement: ...

    @property
    def is_on(self) -> bool | None:
        """Whether the verdict is anomalous."""
        verdict = self._judgement.verdict
        return None if verdict is Verdict.UNDECIDED else verdict is Verdict.ANOMALOUS

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """Whether there is a verdict, why, and which signal is to blame."""
        judgement = self._judgement
        reason = self._comparer.reporter().sentence(judgement.reason)
        return {"status": judgement.status, "reason": reason, "signal": judgement.signal}

    async def async_added_to_hass(self) -> None:
        """Follow the comparison."""
        await super().async_added_to_hass()
        self.async_on_remove(
            async_dispatcher_connect(self.hass, SIGNAL_COMPARED, self.async_write_ha_state)
        )


class BuildingSensor(_JudgementSensor):
    """On if the building's last day was anomalous. It has no device, as every device is a zone."""

    _attr_translation_key = "building_anomaly"

    def __init__(self, comparer: Comparer, entry_id: str) -> None:
        self._comparer = comparer
        self._attr_unique_id = f"{entry_id}_building_anomaly"

    @property
    def _judgement(self) -> Judgement:
        return self._comparer.result.building

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """Also the zone that is to blame, and the day that was judged."""
        zone, start = self._judgement.zone, self._judgement.day
        day = start and dt_util.as_local(dt_util.utc_from_timestamp(start)).date().isoformat()
        return {**super().extra_state_attributes, "zone": zone, "day": day}


class DiffersSensor(_JudgementSensor, ZoneEntity):
    """On if a zone differed from similar ones in the last week."""

    def __init__(self, comparer: Comparer, zone: ZoneRuntime) -> None:
        description = BinarySensorEntityDescription(key="differs", translation_key="differs")
        super().__init__(zone, description)
        self._comparer = comparer

    @property
    def _judgement(self) -> Judgement:
        return self._comparer.standing(self.zone)
