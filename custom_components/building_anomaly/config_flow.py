"""The building's config flow."""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import (
    ConfigEntry,
    ConfigFlow,
    ConfigFlowResult,
    ConfigSubentryData,
    ConfigSubentryFlow,
    OptionsFlow,
)
from homeassistant.core import callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.selector import (
    BooleanSelector,
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from .config import ZoneConfig, zone_subentries
from .const import CONF_IGNORE_NOTICES, DOMAIN, MAX_ZONES, SUBENTRY_SENSORS, SUBENTRY_ZONE
from .errors import form_error
from .flows import building_form, recipients
from .flows.all_sensors import SensorsFlow
from .flows.discovery.recall import async_recall
from .flows.labels import LabelFlow
from .flows.proposals import (
    async_add_zones,
    async_descriptions,
    chosen_zones,
    find_building,
    find_rooms,
)
from .flows.zone import ZoneFlow, check_zone

ROOMS = "rooms"
CONTACTS = "contacts"


class BuildingFlow(ConfigFlow, domain=DOMAIN):
    """Proposes rooms, and sets what all zones share."""

    VERSION = 1
    MINOR_VERSION = 1

    @classmethod
    @callback
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        """Return the flows for zones, and for the watch over all sensors."""
        return {SUBENTRY_ZONE: ZoneFlow, SUBENTRY_SENSORS: SensorsFlow}

    @staticmethod
    @callback
    def async_get_options_flow(config_entry: ConfigEntry) -> OptionsFlow:
        """Return the flow that labels days."""
        return LabelFlow()

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Add the building, with the rooms that are ticked."""
        if user_input is None:
            await async_recall(self.hass)
            rooms = [room.key for room in find_rooms(self.hass) if room.likely][:MAX_ZONES]
            answers = {ROOMS: rooms, **find_building(self.hass), CONF_IGNORE_NOTICES: True}
            return await self._async_form(None, answers | recipients.suggested(self.hass))
        try:
            data = building_form.to_data(self.hass, user_input, {})
            zones = self._zones(None, user_input, data)
        except ServiceValidationError as error:
            return await self._async_form(None, user_input, *form_error(error))
        title = self.hass.config.location_name
        return self.async_create_entry(title=title, data=data, subentries=zones)

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Change the building, and add rooms that are not watched yet."""
        entry = self._get_reconfigure_entry()
        if user_input is None:
            await async_recall(self.hass)
            return await self._async_form(entry, building_form.to_answers(self.hass, entry.data))
        try:
            data = building_form.to_data(self.hass, user_input, entry.data)
            for zone in zone_subentries(entry):
                config = ZoneConfig.combine(self.hass, data, zone.title, zone.data)
                await self.hass.async_add_executor_job(check_zone, config)
            zones = self._zones(entry, user_input, data)
        except ServiceValidationError as error:
            return await self._async_form(entry, user_input, *form_error(error))
        result = self.async_update_and_abort(entry, data_updates=data)
        async_add_zones(self.hass, entry, zones)
        return result

    async def _async_form(
        self,
        entry: ConfigEntry | None,
        answers: Mapping[str, Any],
        errors: dict[str, str] | None = None,
        placeholders: dict[str, str] | None = None,
    ) -> ConfigFlowResult:
        fields: dict[vol.Marker, Any] = {}
        rooms = find_rooms(self.hass, entry)
        found = await async_descriptions(self.hass, rooms)
        if options := [
            SelectOptionDict(value=room.key, label=f"{room.title} ({found[room.key]})")
            for room in rooms
        ]:
            fields[vol.Optional(ROOMS)] = SelectSelector(
                SelectSelectorConfig(options=options, multiple=True, mode=SelectSelectorMode.LIST)
            )
        if any(room.contacts for room in rooms):
            fields[vol.Optional(CONTACTS, default=True)] = BooleanSelector()
        fields |= building_form.fields(entry.data if entry else {})
        ticked = [key for key in answers.get(ROOMS, ()) if key in found]
        return self.async_show_form(
            step_id="reconfigure" if entry else "user",
            data_schema=self.add_suggested_values_to_schema(
                vol.Schema(fields), {**answers, ROOMS: ticked}
            ),
            errors=errors,
            description_placeholders=placeholders,
        )

    def _zones(
        self, entry: ConfigEntry | None, answers: Mapping[str, Any], data: Mapping[str, Any]
    ) -> list[ConfigSubentryData]:
        keys, contacts = answers.get(ROOMS, ()), answers.get(CONTACTS, False)
        return chosen_zones(self.hass, entry, keys, data, contacts=contacts)
