"""What the building's entry and a zone's subentry store, and the zone that the two make.

Both hold `sources`, a list of `Source.as_dict()`, and `settings`, those fields of the engine's
`Settings` that were chosen, and a zone's `heating_kw`. A zone takes from the building what it does
not set itself: the outdoor temperature, the toggles, and a central thermostat's heating and
cooling. The building may also hold `ignore_notices`, and sources that no zone takes: `meters`, and
`plant` for its flow temperature, burner and cloud cover.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.const import PERCENTAGE, Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from .const import (
    CONF_FALSE_ALARM_DAYS,
    CONF_HEATING_KW,
    CONF_IGNORE_NOTICES,
    CONF_METERS,
    CONF_PLANT,
    CONF_SETTINGS,
    CONF_SOURCES,
    SUBENTRY_SENSORS,
    SUBENTRY_ZONE,
)
from .engine import Role, Settings, Zone
from .engine.zone import WITNESS_ROLES, Building
from .home.contacts import is_contact
from .home.sources import CLOUD_COVERAGE, Source, parts_of

OUTPUT_ROLES = (Role.HEATING, Role.COOLING)


@dataclass(frozen=True, kw_only=True)
class ZoneConfig:
    """Everything that was chosen for a zone. The zone restarts when this changes."""

    title: str
    sources: tuple[Source, ...]
    settings: Mapping[str, Any]

    @classmethod
    def combine(
        cls, hass: HomeAssistant, building: Mapping[str, Any], title: str, zone: Mapping[str, Any]
    ) -> ZoneConfig:
        """Return the configuration for the stored data of a building and one of its zones."""
        own = [
            replace(s, contact=s.role is Role.EXCLUDE and is_contact(hass, s))
            for s in stored_sources(zone)
        ]
        names = {part.name for part in parts_of(own)}
        roles = {source.role for source in own} - {Role.EXCLUDE}
        if not any(s.role is Role.STATE and s.signal.is_temperature for s in own):
            roles |= {*OUTPUT_ROLES}
        shared = [
            replace(s, contact=False)  # a front door is no room's window
            for s in stored_sources(building)
            if s.name not in names and s.role not in roles
        ]
        return cls(
            title=title,
            # Witnesses come last, so that adding one moves no other column.
            sources=tuple(sorted((*own, *shared), key=lambda s: s.role in WITNESS_ROLES)),
            settings={
                **building[CONF_SETTINGS],
                **zone[CONF_SETTINGS],
                "timezone": hass.config.time_zone,
            },
        )

    def build(self) -> Zone:
        """Return the engine's zone, or raise `InputError`."""
        known = {k: v for k, v in self.settings.items() if k in Settings.__dataclass_fields__}
        power = {Role.HEATING: self.settings.get(CONF_HEATING_KW)}
        signals = (replace(s.signal, kilowatts=power.get(s.role)) for s in self.sources)
        return Zone(tuple(signals), Settings(**known))

    def with_role(self, *roles: Role) -> list[Source]:
        """Return the sources that have one of `roles`."""
        return [source for source in self.sources if source.role in roles]


@dataclass(frozen=True, kw_only=True)
class BuildingConfig:
    """Everything that the building's own monitor is given. It restarts when this changes."""

    sources: tuple[Source, ...]
    timezone: str
    latitude: float | None
    longitude: float | None

    @classmethod
    def combine(cls, hass: HomeAssistant, building: Mapping[str, Any]) -> BuildingConfig:
        """Return the configuration for the stored data of a building."""
        outdoor = [s for s in stored_sources(building) if s.role is Role.OUTDOOR]
        plant = stored_sources(building, CONF_PLANT)
        if not any(source.role is Role.CLOUD_COVER for source in plant):
            plant += [
                replace(source, attribute=CLOUD_COVERAGE, role=Role.CLOUD_COVER, unit=PERCENTAGE)
                for source in outdoor
                if source.domain == Platform.WEATHER
            ]
        # Home Assistant is at 0° N, 0° E until it is told where the home is.
        placed = bool(hass.config.latitude or hass.config.longitude)
        return cls(
            sources=(*outdoor, *plant),
            timezone=hass.config.time_zone,
            latitude=hass.config.latitude if placed else None,
            longitude=hass.config.longitude if placed else None,
        )

    def build(self) -> Building:
        """Return the engine's building, or raise `InputError`."""
        signals = tuple(source.signal for source in self.sources)
        return Building(signals, self.timezone, self.latitude, self.longitude)


def ignores_notices(building: Mapping[str, Any]) -> bool:
    """Return whether the anomaly sensors stay off for incidents that are only notices."""
    return bool(building.get(CONF_IGNORE_NOTICES))


def to_stored(
    sources: Iterable[Source], settings: Mapping[str, Any] | None = None
) -> dict[str, Any]:
    """Return the data of an entry or a subentry."""
    return {CONF_SOURCES: [s.as_dict() for s in sources], CONF_SETTINGS: dict(settings or {})}


def stored_sources(data: Mapping[str, Any], key: str = CONF_SOURCES) -> list[Source]:
    """Return one list of sources in the data of an entry or a subentry."""
    return [Source.from_dict(source) for source in data.get(key, ())]


def false_alarm_days(settings: Mapping[str, Any]) -> float:
    """Return the sensitivity that stored settings amount to."""
    days: float = settings.get(CONF_FALSE_ALARM_DAYS, Settings.false_alarm_days)
    return days


def zone_subentries(entry: ConfigEntry | None) -> list[ConfigSubentry]:
    """Return the subentries that are zones."""
    subentries = entry.subentries.values() if entry else ()
    return [subentry for subentry in subentries if subentry.subentry_type == SUBENTRY_ZONE]


def all_sensors_subentry_id(entry: ConfigEntry) -> str | None:
    """Return the id of the subentry that switches the watch of all sensors on."""
    found = (key for key, s in entry.subentries.items() if s.subentry_type == SUBENTRY_SENSORS)
    return next(found, None)


@callback
def async_follow_renames(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Store the entity ids that the sources and meters have in the registry now."""
    registry = er.async_get(hass)

    def current(stored: Mapping[str, Any]) -> Mapping[str, Any]:
        found = registry.async_get(stored.get("registry_id") or "")
        others = {"others": list(map(current, stored["others"]))} if "others" in stored else {}
        return {**stored, "entity_id": found.entity_id if found else stored["entity_id"], **others}

    def followed(data: Mapping[str, Any]) -> dict[str, Any]:
        keys = data.keys() & {CONF_SOURCES, CONF_METERS, CONF_PLANT}
        return {**data, **{key: [current(stored) for stored in data[key]] for key in keys}}

    # Home Assistant ignores an update that changes nothing.
    hass.config_entries.async_update_entry(entry, data=followed(entry.data))
    for subentry in entry.subentries.values():
        hass.config_entries.async_update_subentry(entry, subentry, data=followed(subentry.data))
