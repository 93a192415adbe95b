"""What the building's entry and a zone's subentry store, and the zone that the two make.

Both hold `sources`, a list of `Source.as_dict()`, and `settings`, those fields of the engine's
`Settings` that were chosen. A zone takes from the building what it does not set itself. The
building may also hold `meters`, in the form of sources.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from .const import (
    CONF_FALSE_ALARM_DAYS,
    CONF_METERS,
    CONF_SETTINGS,
    CONF_SOURCES,
    SUBENTRY_SENSORS,
    SUBENTRY_ZONE,
)
from .engine import Role, Settings, Zone
from .home.sources import Source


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
        own = stored_sources(zone)
        names, roles = {s.name for s in own}, {s.role for s in own} - {Role.EXCLUDE}
        shared = [
            s for s in stored_sources(building) if s.name not in names and s.role not in roles
        ]
        return cls(
            title=title,
            sources=(*own, *shared),
            settings={
                **building[CONF_SETTINGS],
                **zone[CONF_SETTINGS],
                "timezone": hass.config.time_zone,
            },
        )

    def build(self) -> Zone:
        """Return the engine's zone, or raise `InputError`."""
        known = {k: v for k, v in self.settings.items() if k in Settings.__dataclass_fields__}
        return Zone(tuple(source.signal for source in self.sources), Settings(**known))

    def with_role(self, *roles: Role) -> list[Source]:
        """Return the sources that have one of `roles`."""
        return [source for source in self.sources if source.role in roles]


def to_stored(
    sources: Iterable[Source], settings: Mapping[str, Any] | None = None
) -> dict[str, Any]:
    """Return the data of an entry or a subentry."""
    return {CONF_SOURCES: [s.as_dict() for s in sources], CONF_SETTINGS: dict(settings or {})}


def stored_sources(data: Mapping[str, Any], key: str = CONF_SOURCES) -> list[Source]:
    """Return the sources, or the meters, in the data of an entry or a subentry."""
    return [Source.from_dict(source) for source in data.get(key, ())]


def false_alarm_days(settings: Mapping[str, Any]) -> float:
    """Return the sensitivity that stored settings amount to."""
    days: float = settings.get(CONF_FALSE_ALARM_DAYS, Settings.false_alarm_days)
    return days


def zone_subentries(entry: ConfigEntry | None) -> list[ConfigSubentry]:
    """Return the subentries that are zones."""
    subentries = entry.subentries.values() if entry else ()
    return [subentry for subentry in subentries if subentry.subentry_type == SUBENTRY_ZONE]


def sweep_subentry_id(entry: ConfigEntry) -> str | None:
    """Return the id of the subentry that switches the sweep on."""
    found = (key for key, s in entry.subentries.items() if s.subentry_type == SUBENTRY_SENSORS)
    return next(found, None)


@callback
def async_follow_renames(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Store the entity ids that the sources and meters have in the registry now."""
    registry = er.async_get(hass)

    def current(stored: Mapping[str, Any]) -> Mapping[str, Any]:
        found = registry.async_get(stored.get("registry_id") or "")
        return {**stored, "entity_id": found.entity_id} if found else stored

    def followed(data: Mapping[str, Any]) -> dict[str, Any]:
        keys = data.keys() & {CONF_SOURCES, CONF_METERS}
        return {**data, **{key: [current(stored) for stored in data[key]] for key in keys}}

    # Home Assistant ignores an update that changes nothing.
    hass.config_entries.async_update_entry(entry, data=followed(entry.data))
    for subentry in entry.subentries.values():
        hass.config_entries.async_update_subentry(entry, subentry, data=followed(subentry.data))
