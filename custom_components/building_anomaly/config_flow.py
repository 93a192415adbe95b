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

from .config import ZoneConfig, false_alarm_days, stored_sources, to_stored, zone_subentries
from .const import (
    CONF_FALSE_ALARM_DAYS,
    CONF_METERS,
    CONF_SETTINGS,
    DOMAIN,
    MAX_METERS,
    MAX_ZONES,
    SUBENTRY_SENSORS,
    SUBENTRY_ZONE,
)
from .engine import Role, Settings
from .errors import form_error, refusal
from .flows.fields import EXCLUDE_SELECTOR, METERS_SELECTOR, OUTDOOR_SELECTOR, SENSITIVITY_SELECTOR
from .flows.labels import LabelFlow
from .flows.proposals import (
    async_add_zones,
    async_descriptions,
    chosen_zones,
    find_outdoor,
    find_rooms,
)
from .flows.sweep import SensorsFlow
from .flows.zone import ZoneFlow, check_zone
from .home.choices import choose, choose_meter

ROOMS = "rooms"
CONTACTS = "contacts"
BUILDING_FIELDS: dict[vol.Marker, Any] = {
    vol.Optional("outdoor"): OUTDOOR_SELECTOR,
    vol.Required(
        CONF_FALSE_ALARM_DAYS, default=f"{Settings.false_alarm_days:.0f}"
    ): SENSITIVITY_SELECTOR,
    vol.Optional("exclude"): EXCLUDE_SELECTOR,
    vol.Optional(CONF_METERS): METERS_SELECTOR,
}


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
            rooms = [room.key for room in find_rooms(self.hass) if room.likely][:MAX_ZONES]
            return await self._async_form(None, {ROOMS: rooms, "outdoor": find_outdoor(self.hass)})
        try:
            data = self._stored(user_input, {})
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
            return await self._async_form(entry, _answers(entry.data))
        try:
            data = self._stored(user_input, entry.data)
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
        ticked = [key for key in answers.get(ROOMS, ()) if key in found]
        return self.async_show_form(
            step_id="reconfigure" if entry else "user",
            data_schema=self.add_suggested_values_to_schema(
                vol.Schema({**fields, **BUILDING_FIELDS}), {**answers, ROOMS: ticked}
            ),
            errors=errors,
            description_placeholders=placeholders,
        )

    def _zones(
        self, entry: ConfigEntry | None, answers: Mapping[str, Any], data: Mapping[str, Any]
    ) -> list[ConfigSubentryData]:
        keys, contacts = answers.get(ROOMS, ()), answers.get(CONTACTS, False)
        return chosen_zones(self.hass, entry, keys, data, contacts=contacts)

    def _stored(self, answers: Mapping[str, Any], before: Mapping[str, Any]) -> dict[str, Any]:
        chosen = [(answers["outdoor"], Role.OUTDOOR)] if "outdoor" in answers else []
        chosen += [(entity, Role.EXCLUDE) for entity in dict.fromkeys(answers.get("exclude", ()))]
        known = stored_sources(before)
        sources = [choose(self.hass, entity, role, known=known) for entity, role in chosen]
        data = to_stored(sources, {CONF_FALSE_ALARM_DAYS: int(answers[CONF_FALSE_ALARM_DAYS])})
        metered = dict.fromkeys(answers.get(CONF_METERS, ()))
        if len(metered) > MAX_METERS:
            raise refusal("too_many_meters", limit=MAX_METERS)
        if (known := stored_sources(before, CONF_METERS)) or metered:
            data[CONF_METERS] = [choose_meter(self.hass, m, known).as_dict() for m in metered]
        return data


def _answers(data: Mapping[str, Any]) -> dict[str, Any]:
    sources = stored_sources(data)
    return {
        "outdoor": next((s.entity_id for s in sources if s.role is Role.OUTDOOR), None),
        "exclude": [s.entity_id for s in sources if s.role is Role.EXCLUDE],
        CONF_FALSE_ALARM_DAYS: f"{false_alarm_days(data[CONF_SETTINGS]):.0f}",
        CONF_METERS: [meter.entity_id for meter in stored_sources(data, CONF_METERS)],
    }
