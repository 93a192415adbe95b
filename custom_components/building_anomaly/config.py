"""What the building's entry and a zone's subentry store, and the zone that the two make.

Both hold `sources`, a list of `Source.as_dict()`, and `settings`, those fields of the engine's
`Settings` that were chosen. A zone takes from the building what it does not set itself.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from .const import CONF_SETTINGS, CONF_SOURCES, SUBENTRY_ZONE
from .engine import Role, Settings, Zone
from .sources import Source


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


def stored_sources(data: Mapping[str, Any]) -> list[Source]:
    """Return the sources in the data of an entry or a subentry."""
    return [Source.from_dict(source) for source in data.get(CONF_SOURCES, ())]


def zone_subentries(entry: ConfigEntry | None) -> list[ConfigSubentry]:
    """Return the subentries that are zones."""
    subentries = entry.subentries.values() if entry else ()
    return [subentry for subentry in subentries if subentry.subentry_type == SUBENTRY_ZONE]


@callback
def async_follow_renames(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Store the entity ids that the sources have in the registry now."""
    registry = er.async_get(hass)

    def followed(holder: ConfigEntry | ConfigSubentry) -> dict[str, Any] | None:
        moved = {
            index: found.entity_id
            for index, stored in enumerate(holder.data.get(CONF_SOURCES, ()))
            if (found := registry.async_get(stored.get("registry_id") or ""))
            and found.entity_id != stored["entity_id"]
        }
        if not moved:
            return None
        sources = [
            replace(source, entity_id=moved.get(index, source.entity_id)).as_dict()
            for index, source in enumerate(stored_sources(holder.data))
        ]
        return {**holder.data, CONF_SOURCES: sources}

    if data := followed(entry):
        hass.config_entries.async_update_entry(entry, data=data)
    for subentry in entry.subentries.values():
        if data := followed(subentry):
            hass.config_entries.async_update_subentry(entry, subentry, data=data)
