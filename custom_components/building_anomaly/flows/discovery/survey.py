"""What each entity of the home measures, and where: from the registries, or else from its name.

This is the pre-structuring of Schnelle 2026, Algorithm 1.
"""

import asyncio
from collections import defaultdict
from collections.abc import Generator, Mapping, Sequence
from dataclasses import dataclass

from homeassistant.const import (
    ATTR_TEMPERATURE,
    ATTR_UNIT_OF_MEASUREMENT,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    UnitOfTemperature,
)
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr

from ...const import DOMAIN
from ...engine import Role
from ...home.places import place_of
from ...home.sources import Source
from ...home.thermostats import CURRENT_TEMPERATURE
from . import words as w
from .devices import Device, Devices, Trait
from .purposes import Clues, Purpose, may_serve, purpose_of
from .words import Words, place_in, words_of

_DOMAINS = ("climate", "sensor", "number", "binary_sensor", "valve", "weather")
_READINGS = {"climate": CURRENT_TEMPERATURE, "weather": ATTR_TEMPERATURE}
_OUTDOOR_ICONS = w.listed("tree forest grass balcony fence grill nature sprinkler")
HOTTEST_TARGET = 40.0  # °C; above it a climate entity is for hot water, a boiler or a sauna


@dataclass(frozen=True, kw_only=True)
class Surveyed:
    """An entity that is of use, or that passes for one."""

    clues: Clues
    purpose: Purpose
    place: str  # an area's id, or a key made of words
    title: str  # of the place
    appointed: bool  # in the area's settings
    trusted: bool  # by a thermostat, in its settings
    value: float  # in °C if it is a temperature, and NaN without a reading

    @property
    def id(self) -> str:
        """The entity's id."""
        return self.clues.state.entity_id

    @property
    def state(self) -> State:
        """The entity's state."""
        return self.clues.state

    @property
    def in_area(self) -> bool:
        """Whether its place is an area."""
        return self.clues.placed

    @property
    def device(self) -> Device:
        """The entity's device."""
        return self.clues.device

    @property
    def silent(self) -> bool:
        """Whether it has no reading now."""
        unknown = self.state.state == STATE_UNKNOWN and self.state.domain != "climate"
        return unknown or self.state.state == STATE_UNAVAILABLE


def survey(hass: HomeAssistant) -> list[Surveyed]:
    """Return the entities that are of use or pass for it, in the order of their ids."""
    steps = _surveying(hass)
    while (points := next(steps)) is None:
        pass
    return points


async def async_survey(hass: HomeAssistant) -> list[Surveyed]:
    """Do as `survey` in the background, letting the event loop go on between the entities."""
    steps = _surveying(hass)
    while (points := next(steps)) is None:  # noqa: ASYNC110
        await asyncio.sleep(0)
    return points


def _surveying(hass: HomeAssistant) -> Generator[list[Surveyed] | None]:
    """Yield None wherever the work may pause, and then the points."""
    entities, devices = er.async_get(hass), Devices(hass)
    states = [state for state in hass.states.async_all(_DOMAINS) if _is_candidate(entities, state)]
    states.sort(key=lambda state: state.entity_id)
    thermostats = [state for state in states if state.domain == "climate"]
    areas = _areas(hass, states)
    trusted = set()
    for thermostat in thermostats:
        links = devices.of(thermostat.entity_id).links
        inside = [e for e, key in links.items() if not words_of(key) & (w.OUTSIDE | {"external"})]
        trusted |= {*inside}
        # A virtual thermostat and what it is made of are in one room.
        group = [thermostat.entity_id, *inside]
        if area := next((areas[entity] for entity in group if entity in areas), None):
            areas = dict.fromkeys(group, area) | areas
    found = []
    for state in states:
        yield None
        area, device = areas.get(state.entity_id), devices.of(state.entity_id)
        clues = _clues(hass, state, entities.async_get(state.entity_id), device, area, thermostats)
        purpose = purpose_of(clues)
        if (
            purpose is Purpose.THERMOSTAT
            and _celsius(hass, state, ATTR_TEMPERATURE) > HOTTEST_TARGET
        ):
            purpose = Purpose.LOOKALIKE
        if area and area.temperature_entity_id == state.entity_id and not clues.outdoors:
            purpose = Purpose.TEMPERATURE
        if purpose is not None:
            found.append((clues, purpose, area))
    names = _names([(clues, purpose) for clues, purpose, area in found if area is None])
    points = []
    for clues, purpose, area in found:
        yield None
        entity_id = clues.state.entity_id
        key, title = (area.id, area.name) if area else names[entity_id]
        appointed = (area.temperature_entity_id, area.humidity_entity_id) if area else ()
        points.append(
            Surveyed(
                clues=clues,
                purpose=purpose,
                place=key,
                title=title,
                appointed=entity_id in appointed,
                trusted=entity_id in trusted,
                value=_celsius(hass, clues.state, _READINGS.get(clues.state.domain)),
            )
        )
    yield points


def by_place(points: Sequence[Surveyed]) -> dict[str, list[Surveyed]]:
    """Return the points of each place, areas first."""
    places = defaultdict(list)
    for point in sorted(points, key=lambda point: not point.in_area):
        places[point.place].append(point)
    return dict(places)


def having(points: Sequence[Surveyed], *purposes: Purpose) -> list[Surveyed]:
    """Return the points that have one of `purposes`."""
    return [point for point in points if point.purpose in purposes]


def _is_candidate(entities: er.EntityRegistry, state: State) -> bool:
    if (entry := entities.async_get(state.entity_id)) is None:
        return may_serve(state, None)
    return entry.platform != DOMAIN and may_serve(state, entry.translation_key)


def _celsius(hass: HomeAssistant, state: State, attribute: str | None) -> float:
    """Return a reading, which is converted if it is a temperature."""
    warmth = attribute or state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) in tuple(UnitOfTemperature)
    unit = UnitOfTemperature.CELSIUS if warmth else ""
    source = Source(entity_id=state.entity_id, attribute=attribute, role=Role.STATE, unit=unit)
    return source.read(hass, state.state, state.attributes)


def _areas(hass: HomeAssistant, states: Sequence[State]) -> dict[str, ar.AreaEntry]:
    """Return each entity's area, or else the one with the longest name that the entity mentions."""
    named = {
        words_of(name): area
        for area in ar.async_get(hass).async_list_areas()
        for name in (*area.aliases, area.name)
    }
    areas = {}
    for state in states:
        if area := place_of(hass, state.entity_id).area:
            areas[state.entity_id] = area
            continue
        words = words_of(state.name) | words_of(state.object_id)
        if names := [name for name in named if name and name <= words]:
            areas[state.entity_id] = named[max(names, key=len)]
    return areas


def _clues(
    hass: HomeAssistant,
    state: State,
    entry: er.RegistryEntry | None,
    device: Device,
    area: ar.AreaEntry | None,
    thermostats: Sequence[State],
) -> Clues:
    place = words_of(area.name) if area else frozenset()
    key = words_of(entry.translation_key) if entry else frozenset()
    owners = [device.name] if device.name else [thermostat.name for thermostat in thermostats]
    own = words_of(min((_after(o, state.name) for o in owners), key=len, default=state.name)) | key
    if entry and entry.original_name:
        own |= words_of(_after(device.name, entry.original_name))
    elif not key:
        own |= words_of(state.object_id) - words_of(state.name) - words_of(device.name)
    words = own | words_of(state.name) | words_of(state.object_id) | words_of(device.name)
    # The digits of an address would split into words, too.
    parts = (entry.unique_id if entry else "").replace("-", "_").split("_")
    return Clues(
        state=state,
        device=device,
        words=words - place,
        own=own - place,
        keys=frozenset(part.lower() for part in parts) - words_of(device.name),
        placed=area is not None,
        outdoors=area is not None and _is_outdoors(hass, area),
        secondary=bool(entry and (entry.entity_category or entry.hidden)),
    )


def _after(owner: str, name: str) -> str:
    """Return a name without that of the device, or of the thermostat, with which it begins."""
    return name[len(owner) :] if name.casefold().startswith(f"{owner.casefold()} ") else name


def _is_outdoors(hass: HomeAssistant, area: ar.AreaEntry) -> bool:
    """A "garden" is outdoors, and a "garden room" is not."""
    name, floor = words_of(area.name), fr.async_get(hass).async_get_floor(area.floor_id or "")
    names: Words = name.union(*map(words_of, area.aliases), words_of(floor.name if floor else ""))
    told = names & (w.OUTSIDE | w.GROUNDS | w.WEATHER) or words_of(area.icon) & _OUTDOOR_ICONS
    return bool(told) and not name & w.ROOM


def _names(found: Sequence[tuple[Clues, Purpose]]) -> Mapping[str, tuple[str, str]]:
    """Return a place's key and title for entities without an area.

    A device with one thermostat, or else with one thermometer, is in the place that this one names.
    """
    anchors: dict[tuple[str, Purpose], list[State]] = defaultdict(list)
    for clues, purpose in found:
        anchors[clues.device.key, purpose].append(clues.state)
    names = {}
    for clues, _ in found:
        main = Purpose.THERMOSTAT if clues.has(Trait.THERMOSTAT) else Purpose.TEMPERATURE
        candidates = anchors.get((clues.device.key, main), [])
        anchor = candidates[0] if len(candidates) == 1 else clues.state
        key, title = place_in(anchor.name)
        names[clues.state.entity_id] = f"named:{key or anchor.entity_id}", title
    return names
