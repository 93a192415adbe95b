"""Zones and the building's signals, proposed from the entities that the home has."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from types import MappingProxyType
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigSubentry, ConfigSubentryData
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.translation import async_get_translations

from ..config import ZoneConfig, stored_sources, to_stored, zone_subentries
from ..const import DOMAIN, MAX_NAME_LENGTH, MAX_ZONES, SUBENTRY_ZONE
from ..engine import Role
from ..engine.zone import MAX_SIGNALS
from ..errors import refusal
from ..home.choices import choose
from ..home.sources import Source
from .building_form import OUTDOOR
from .discovery.plant import choose_for_building
from .discovery.purposes import Purpose
from .discovery.recall import recalled
from .discovery.rooms import Choice, choose_for_room
from .discovery.survey import Surveyed, by_place, survey
from .zone_form import to_sources


@dataclass(frozen=True, kw_only=True)
class ProposedZone:
    """A zone that could be added."""

    key: str
    title: str
    sources: tuple[Source, ...]
    contacts: tuple[Source, ...]
    choice: Choice

    @property
    def likely(self) -> bool:
        """Whether it is surely a room, and its thermometer surely measures the air."""
        return not self.choice.doubtful


def find_building(hass: HomeAssistant) -> dict[str, str]:
    """Return the best entities for the fields of the building's form."""
    return choose_for_building(survey(hass), recalled(hass))


def find_outdoor(hass: HomeAssistant) -> str | None:
    """Return the best outdoor temperature."""
    return find_building(hass).get(OUTDOOR)


def find_rooms(hass: HomeAssistant, entry: ConfigEntry | None = None) -> list[ProposedZone]:
    """Return the rooms that the building's entry does not watch yet, by title."""
    zones = zone_subentries(entry)
    taken = {zone.title.casefold() for zone in zones}
    watched = {s.entity_id for z in zones for s in stored_sources(z.data) if s.role is Role.STATE}
    rooms = []
    for points in by_place(survey(hass)).values():
        # A zone that watches the fridge leaves the kitchen to be watched.
        if any(p.id in watched and p.purpose is not Purpose.LOOKALIKE for p in points):
            continue
        if (room := room_of(hass, points)) and room.title.casefold() not in taken:
            taken.add(room.title.casefold())
            rooms.append(room)
    return sorted(rooms, key=lambda room: room.title.casefold())


def room_of(hass: HomeAssistant, points: Sequence[Surveyed]) -> ProposedZone | None:
    """Return the zone that the entities of one place make, if any."""
    if (choice := choose_for_room(points, recalled(hass))) is None:
        return None
    try:
        sources = to_sources(hass, choice.answers, choice.attributes)
        windows = (choose(hass, window, Role.EXCLUDE) for window in choice.contacts)
        contacts = tuple(replace(window, contact=True) for window in windows)
    except ServiceValidationError:
        return None
    return ProposedZone(
        key=points[0].place,
        title=min((point.title for point in points), key=len)[:MAX_NAME_LENGTH],
        sources=tuple(sources),
        contacts=contacts,
        choice=choice,
    )


async def async_terms(hass: HomeAssistant, language: str | None = None) -> Callable[[str], str]:
    """Return what translates the roles, and the other terms in which a proposal is told."""
    texts = await async_get_translations(
        hass, language or hass.config.language, "selector", [DOMAIN]
    )
    return lambda key: texts[f"component.{DOMAIN}.selector.found.options.{key}"]


async def async_descriptions(
    hass: HomeAssistant, rooms: Iterable[ProposedZone], language: str | None = None
) -> dict[str, str]:
    """Return by name which entities were chosen in each room."""
    term, descriptions = await async_terms(hass, language), {}
    for room in rooms:
        told = [] if room.likely else [term("doubtful")]
        told += [f"{term(s.role)}: {s.friendly_name(hass)}" for s in room.sources]
        if contacts := [contact.friendly_name(hass) for contact in room.contacts]:
            told.append(f"{term(Role.EXCLUDE)}: {', '.join(contacts)}")
        descriptions[room.key] = " · ".join(told)
    return descriptions


def chosen_zones(
    hass: HomeAssistant,
    entry: ConfigEntry | None,
    keys: Collection[str],
    building: Mapping[str, Any],
    *,
    contacts: bool,
) -> list[ConfigSubentryData]:
    """Return the subentries for the rooms that were ticked, or refuse."""
    rooms = [room for room in find_rooms(hass, entry) if room.key in keys]
    if len(rooms) < len(set(keys)):
        raise refusal("room_gone")
    if len(rooms) + len(zone_subentries(entry)) > MAX_ZONES:
        raise refusal("too_many_zones", limit=MAX_ZONES)
    zones = []
    for room in rooms:
        data = to_stored(room.sources + (room.contacts if contacts else ()))
        if len(ZoneConfig.combine(hass, building, room.title, data).sources) > MAX_SIGNALS:
            raise refusal("too_many_signals", zone=room.title, limit=MAX_SIGNALS)
        zones.append(
            ConfigSubentryData(
                data=data, subentry_type=SUBENTRY_ZONE, title=room.title, unique_id=None
            )
        )
    return zones


@callback
def async_add_zones(
    hass: HomeAssistant, entry: ConfigEntry, zones: Iterable[ConfigSubentryData]
) -> None:
    """Add zones to a building that exists."""
    for zone in zones:
        subentry = ConfigSubentry(
            data=MappingProxyType(zone["data"]),
            subentry_type=zone["subentry_type"],
            title=zone["title"],
            unique_id=None,
        )
        hass.config_entries.async_add_subentry(entry, subentry)
