"""The flow that switches the watch over all sensors on, or narrows it."""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol
from homeassistant.components.sensor.const import NON_NUMERIC_DEVICE_CLASSES, SensorDeviceClass
from homeassistant.config_entries import ConfigSubentryFlow, SubentryFlowResult
from homeassistant.const import Platform
from homeassistant.helpers.selector import (
    AreaSelector,
    AreaSelectorConfig,
    LabelSelector,
    LabelSelectorConfig,
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
)
from homeassistant.helpers.translation import async_get_translations

from ..all_sensors.selection import CONF_AREAS, CONF_DEVICE_CLASSES, CONF_LABELS, MAX_SENSORS
from ..config import all_sensors_subentry_id
from ..const import DOMAIN, SUBENTRY_SENSORS


class SensorsFlow(ConfigSubentryFlow):
    """Asks which sensors to watch. No answer means all."""

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> SubentryFlowResult:
        """Switch it on, unless it is."""
        texts = await self._async_texts("config_subentries", DOMAIN)
        if all_sensors_subentry_id(self._get_entry()):
            return self.async_abort(reason="already_configured")
        if user_input is None:
            return await self._async_form("user", {})
        title = texts[f"{SUBENTRY_SENSORS}.entry_type"]
        return self.async_create_entry(
            title=title, data=_stored(user_input), unique_id=SUBENTRY_SENSORS
        )

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Choose other sensors. Those that stay keep their fingerprints."""
        subentry = self._get_reconfigure_subentry()
        if user_input is None:
            return await self._async_form("reconfigure", subentry.data)
        return self.async_update_and_abort(
            self._get_entry(), subentry, data_updates=_stored(user_input)
        )

    async def _async_form(self, step_id: str, answers: Mapping[str, Any]) -> SubentryFlowResult:
        names = await self._async_texts("entity_component", Platform.SENSOR)
        classes = [
            SelectOptionDict(value=kind.value, label=names.get(f"{kind}.name", kind.value))
            for kind in SensorDeviceClass
            if kind not in NON_NUMERIC_DEVICE_CLASSES
        ]
        fields = {
            vol.Optional(CONF_AREAS): AreaSelector(AreaSelectorConfig(multiple=True)),
            vol.Optional(CONF_LABELS): LabelSelector(LabelSelectorConfig(multiple=True)),
            vol.Optional(CONF_DEVICE_CLASSES): SelectSelector(
                SelectSelectorConfig(options=classes, multiple=True, sort=True)
            ),
        }
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(vol.Schema(fields), answers),
            description_placeholders={"limit": str(MAX_SENSORS)},
        )

    async def _async_texts(self, category: str, domain: str) -> dict[str, str]:
        hass, prefix = self.hass, f"component.{domain}.{category}."
        texts = await async_get_translations(hass, hass.config.language, category, [domain])
        return {key.removeprefix(prefix): text for key, text in texts.items()}


def _stored(answers: Mapping[str, Any]) -> dict[str, list[str]]:
    return {key: answers.get(key, []) for key in (CONF_AREAS, CONF_LABELS, CONF_DEVICE_CLASSES)}
