"""Zones and an outdoor source, proposed from the entities that the home has."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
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
from .survey import Point, Purpose, survey
from .zone_form import SIGNALS, TEMPERATURE, THERMOSTAT, to_sources

MAX_CONTACTS = 8
_VALVE_ATTRIBUTES = ("valve_position", "pi_heating_demand", "valve")


@dataclass(frozen=True, kw_only=True)
class Room:
    """A zone that could be added."""

    key: str
    title: str
    sources: tuple[Source, ...]
    contacts: tuple[Source, ...]
    found: tuple[Purpose, ...]
    likely: bool  # rather than a thermometer somewhere, of which nothing else is known


def find_outdoor(hass: HomeAssistant) -> str | None:
    """Return the best outdoor temperature. A sensor beats a forecast, and has statistics."""
    points = [p for p in survey(hass) if p.purpose in (Purpose.OUTDOOR, Purpose.WEATHER)]
    points.sort(key=lambda point: (point.silent, point.purpose is Purpose.WEATHER))
    return points[0].state.entity_id if points else None


def find_rooms(hass: HomeAssistant, entry: ConfigEntry | None = None) -> list[Room]:
    """Return the rooms that the building's entry does not watch yet, by title."""
    zones = zone_subentries(entry)
    taken = {zone.title.casefold() for zone in zones}
    watched = {s.entity_id for z in zones for s in stored_sources(z.data) if s.role is Role.STATE}
    places: dict[str, list[Point]] = defaultdict(list)
    for point in survey(hass):
        places[point.place].append(point)
    rooms = []
    for points in sorted(places.values(), key=lambda points: not points[0].in_area):
        if any(point.state.entity_id in watched for point in points):
            continue
        if (room := _room(hass, points)) and room.title.casefold() not in taken:
            taken.add(room.title.casefold())
            rooms.append(room)
    return sorted(rooms, key=lambda room: room.title.casefold())


async def async_descriptions(
    hass: HomeAssistant, rooms: Iterable[Room], language: str | None = None
) -> dict[str, str]:
    """Return in words what was found in each room."""
    texts = await async_get_translations(
        hass, language or hass.config.language, "selector", [DOMAIN]
    )
    prefix = f"component.{DOMAIN}.selector.found.options"
    return {room.key: ", ".join(texts[f"{prefix}.{p}"] for p in room.found) for room in rooms}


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


def _room(hass: HomeAssistant, points: Sequence[Point]) -> Room | None:
    picked = _pick(points)
    ids = {purpose: point.state.entity_id for purpose, point in picked.items()}
    answers: dict[str, Any] = {
        field: ids[purpose]
        for field, purpose in ((THERMOSTAT, Purpose.THERMOSTAT), (TEMPERATURE, Purpose.TEMPERATURE))
        if purpose in ids
    }
    answers[SIGNALS] = {"heating": ids.get(Purpose.VALVE), "setpoint": ids.get(Purpose.SETPOINT)}
    attributes = {}
    if (thermostat := picked.get(Purpose.THERMOSTAT)) and Purpose.VALVE not in ids:
        known = thermostat.state.attributes
        if names := [n for n in _VALVE_ATTRIBUTES if isinstance(known.get(n), int | float)]:
            ids[Purpose.VALVE] = answers[SIGNALS]["heating"] = ids[Purpose.THERMOSTAT]
            attributes["heating"] = [f"{ids[Purpose.THERMOSTAT]}.{names[0]}"]
    windows = [p.state.entity_id for p in points if p.purpose is Purpose.CONTACT][:MAX_CONTACTS]
    try:
        sources = to_sources(hass, answers, attributes)
        contacts = tuple(choose(hass, window, Role.EXCLUDE) for window in windows)
    except ServiceValidationError:
        return None
    return Room(
        key=points[0].place,
        title=min((point.title for point in points), key=len)[:MAX_NAME_LENGTH],
        sources=tuple(sources),
        contacts=contacts,
        found=tuple(p for p in Purpose if p in ids or (p is Purpose.CONTACT and contacts)),
        likely=points[0].in_area or bool(ids.keys() - {Purpose.TEMPERATURE}),
    )


def _pick(points: Sequence[Point]) -> dict[Purpose, Point]:
    """Return a room's best entity for each purpose."""

    def having(purpose: Purpose) -> list[Point]:
        return [point for point in points if point.purpose is purpose]

    thermostat = min(
        (point for point in having(Purpose.THERMOSTAT) if not point.silent),
        key=lambda point: "hvac_action" not in point.state.attributes,
        default=None,
    )
    device = thermostat.device_id if thermostat else None
    picked = {
        Purpose.THERMOSTAT: thermostat,
        # A radiator warms its own thermostat, so a sensor elsewhere in the room is truer.
        Purpose.TEMPERATURE: min(
            (p for p in having(Purpose.TEMPERATURE) if not (p.silent and thermostat)),
            key=lambda point: (point.silent, not point.appointed, point.device_id == device),
            default=None,
        ),
        Purpose.VALVE: min(
            having(Purpose.VALVE), key=lambda p: (p.silent, p.device_id != device), default=None
        ),
        Purpose.SETPOINT: None if thermostat else next(iter(having(Purpose.SETPOINT)), None),
    }
    return {purpose: point for purpose, point in picked.items() if point}
