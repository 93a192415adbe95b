"""The building's config flow."""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import (
    ConfigEntry,
    ConfigFlow,
    ConfigFlowResult,
    ConfigSubentryFlow,
    OptionsFlow,
)
from homeassistant.core import callback
from homeassistant.exceptions import ServiceValidationError

from .choices import choose
from .config import ZoneConfig, stored_sources, to_stored
from .const import CONF_SETTINGS, DOMAIN, SUBENTRY_ZONE
from .engine import Role, Settings
from .errors import form_error
from .forms import EXCLUDE_SELECTOR, OUTDOOR_SELECTOR, SENSITIVITY, SENSITIVITY_SELECTOR
from .label_flow import LabelFlow
from .zone_flow import ZoneFlow, check_zone

BUILDING_SCHEMA = vol.Schema(
    {
        vol.Optional("outdoor"): OUTDOOR_SELECTOR,
        vol.Required(SENSITIVITY, default=f"{Settings.false_alarm_days:.0f}"): SENSITIVITY_SELECTOR,
        vol.Optional("exclude"): EXCLUDE_SELECTOR,
    }
)


class BuildingFlow(ConfigFlow, domain=DOMAIN):
    """Sets what all zones share."""

    VERSION = 1
    MINOR_VERSION = 1

    @classmethod
    @callback
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        """Return the flow that adds and changes zones."""
        return {SUBENTRY_ZONE: ZoneFlow}

    @staticmethod
    @callback
    def async_get_options_flow(config_entry: ConfigEntry) -> OptionsFlow:
        """Return the flow that labels days."""
        return LabelFlow()

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Add the building."""
        if user_input is None:
            return self._form("user", {})
        try:
            data = self._stored(user_input, {})
        except ServiceValidationError as error:
            return self._form("user", user_input, *form_error(error))
        return self.async_create_entry(title=self.hass.config.location_name, data=data)

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Change the building."""
        entry = self._get_reconfigure_entry()
        if user_input is None:
            return self._form("reconfigure", _answers(entry.data))
        try:
            data = self._stored(user_input, entry.data)
            for zone in entry.subentries.values():
                config = ZoneConfig.combine(self.hass, data, zone.title, zone.data)
                await self.hass.async_add_executor_job(check_zone, config)
        except ServiceValidationError as error:
            return self._form("reconfigure", user_input, *form_error(error))
        return self.async_update_and_abort(entry, data_updates=data)

    def _form(
        self,
        step_id: str,
        answers: Mapping[str, Any],
        errors: dict[str, str] | None = None,
        placeholders: dict[str, str] | None = None,
    ) -> ConfigFlowResult:
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(BUILDING_SCHEMA, answers),
            errors=errors,
            description_placeholders=placeholders,
        )

    def _stored(self, answers: Mapping[str, Any], before: Mapping[str, Any]) -> dict[str, Any]:
        chosen = [(answers["outdoor"], Role.OUTDOOR)] if "outdoor" in answers else []
        chosen += [(entity, Role.EXCLUDE) for entity in dict.fromkeys(answers.get("exclude", ()))]
        known = stored_sources(before)
        sources = [choose(self.hass, entity, role, known=known) for entity, role in chosen]
        return to_stored(sources, {SENSITIVITY: int(answers[SENSITIVITY])})


def _answers(data: Mapping[str, Any]) -> dict[str, Any]:
    sources = stored_sources(data)
    return {
        "outdoor": next((s.entity_id for s in sources if s.role is Role.OUTDOOR), None),
        "exclude": [s.entity_id for s in sources if s.role is Role.EXCLUDE],
        SENSITIVITY: f"{data[CONF_SETTINGS].get(SENSITIVITY, Settings.false_alarm_days):.0f}",
    }
