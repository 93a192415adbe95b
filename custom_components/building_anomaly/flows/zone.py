"""The flow that adds a zone or changes one."""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import SOURCE_USER, ConfigSubentryFlow, SubentryFlowResult
from homeassistant.const import CONF_NAME
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.selector import SelectSelector, SelectSelectorConfig

from ..config import OUTPUT_ROLES, ZoneConfig, stored_sources, to_stored, zone_subentries
from ..const import CONF_HEATING_KW, MAX_NAME_LENGTH, MAX_ZONES
from ..engine import InputError, Monitor, Role
from ..engine.data.frame import PER_HOUR
from ..engine.zone import MAX_SIGNALS
from ..errors import form_error, refusal
from ..home.choices import numeric_attributes
from ..home.places import place_of
from ..home.sources import Source, parts_of
from . import zone_form
from .fields import listed


def check_zone(config: ZoneConfig) -> None:
    """Refuse a zone that the engine would not take. This blocks."""
    if len(config.sources) > MAX_SIGNALS:
        raise refusal("too_many_signals", zone=config.title, limit=MAX_SIGNALS)
    try:
        Monitor(zone := config.build())
        if zone.settings.method == "full_tensor":  # or it would fail when its first window ends
            from ..engine.mti.solvers.tensor import check_tensor_size

            steps = zone.settings.window_hours * PER_HOUR - 1
            check_tensor_size(len(zone.states + zone.inputs), steps)
    except InputError as error:
        raise refusal("invalid_input", error=error) from error


class ZoneFlow(ConfigSubentryFlow):
    """Asks for a zone's entities and, where that is not obvious, for their attributes."""

    _answers: Mapping[str, Any]

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> SubentryFlowResult:
        """Add a zone."""
        if len(zone_subentries(self._get_entry())) >= MAX_ZONES:
            return self.async_abort(
                reason="too_many_zones", description_placeholders={"limit": str(MAX_ZONES)}
            )
        self._answers = user_input or {}
        return self._form() if user_input is None else await self.async_step_attributes()

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Change a zone."""
        if user_input is None:
            zone = self._get_reconfigure_subentry()
            self._answers = zone_form.to_answers(zone.title, zone.data)
            return self._form()
        self._answers = user_input
        return await self.async_step_attributes()

    async def async_step_attributes(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask which attributes of climate and weather entities are meant, then finish."""
        try:
            if user_input is None and (schema := self._attribute_schema()):
                return self.async_show_form(step_id="attributes", data_schema=vol.Schema(schema))
            attributes = {field: listed(names) for field, names in (user_input or {}).items()}
            sources = zone_form.to_sources(self.hass, self._answers, attributes, self._known())
            title, data = (
                self._title(sources),
                to_stored(sources, zone_form.to_settings(self._answers)),
            )
            config = ZoneConfig.combine(self.hass, self._get_entry().data, title, data)
            if CONF_HEATING_KW in config.settings and not config.with_role(Role.HEATING):
                raise refusal("power_without_heating")
            await self.hass.async_add_executor_job(check_zone, config)
        except ServiceValidationError as error:
            return self._form(*form_error(error))
        if self.source == SOURCE_USER:
            return self.async_create_entry(title=title, data=data)
        return self.async_update_and_abort(
            self._get_entry(), self._get_reconfigure_subentry(), title=title, data_updates=data
        )

    def _form(
        self, errors: dict[str, str] | None = None, placeholders: dict[str, str] | None = None
    ) -> SubentryFlowResult:
        return self.async_show_form(
            step_id="user" if self.source == SOURCE_USER else "reconfigure",
            data_schema=self.add_suggested_values_to_schema(zone_form.SCHEMA, self._answers),
            errors=errors,
            description_placeholders=placeholders,
        )

    def _known(self) -> list[Source]:
        if self.source == SOURCE_USER:
            return []
        return stored_sources(self._get_reconfigure_subentry().data)

    def _attribute_schema(self) -> dict[vol.Marker, SelectSelector]:
        offered: dict[str, list[str]] = {}
        before: dict[str, list[str]] = {}
        for field, entity_id in zone_form.chosen_entities(self._answers):
            if not zone_form.needs_attributes(field, entity_id):
                continue
            role = zone_form.FIELDS[field][0]
            known = [
                s.name
                for s in parts_of(self._known())
                if (s.entity_id, s.role) == (entity_id, role)
            ]
            found = [f"{entity_id}.{name}" for name in numeric_attributes(self.hass, entity_id)]
            if not found and not known:
                raise refusal("no_attributes", entity=entity_id)
            offered.setdefault(field, []).extend(dict.fromkeys([*found, *known]))
            before.setdefault(field, []).extend(known)
        schema: dict[vol.Marker, SelectSelector] = {}
        for field, options in offered.items():
            # A radiator has one output, so there is more than one only with several radiators.
            owners = {option.rpartition(".")[0] for option in options}
            several = zone_form.FIELDS[field][0] not in OUTPUT_ROLES or len(owners) > 1
            suggested = before[field] if several else next(iter(before[field]), None)
            marker = vol.Required(field, description={"suggested_value": suggested})
            schema[marker] = SelectSelector(SelectSelectorConfig(options=options, multiple=several))
        return schema

    def _title(self, sources: list[Source]) -> str:
        """Return the name that was typed, or else the room's or the sensor's."""
        own = self.context.get("subentry_id")
        taken = {z.title for z in self._get_entry().subentries.values() if z.subentry_id != own}
        if typed := " ".join(self._answers.get(CONF_NAME, "").split()):
            names = [typed]
        else:
            area = place_of(self.hass, sources[0].entity_id).area
            names = [*([area.name] if area else []), sources[0].friendly_name(self.hass)]
        if (title := next((name for name in names if name not in taken), None)) is None:
            raise refusal("name_taken", zone=names[0])
        if len(title) > MAX_NAME_LENGTH:
            raise refusal("name_too_long", limit=MAX_NAME_LENGTH)
        return title
