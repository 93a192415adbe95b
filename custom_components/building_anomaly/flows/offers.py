"""Better signals for the zones and the building that exist. Nothing changes until one is taken."""

import asyncio
import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import ServiceValidationError

from ..config import OUTPUT_ROLES, ZoneConfig, stored_sources, zone_subentries
from ..const import CONF_PLANT, CONF_SOURCES
from ..engine import Role
from ..engine.zone import MAX_SIGNALS, WITNESS_ROLES
from ..home.choices import THERMOSTAT_ATTRIBUTES
from ..home.sources import CURRENT_POSITION, Source, parts_of
from . import building_form
from .discovery.plant import choose_for_building
from .discovery.purposes import Purpose
from .discovery.recall import recalled
from .discovery.survey import Surveyed, async_survey, by_place, having
from .discovery.thermometers import CLEARLY_BETTER
from .proposals import ProposedZone, room_of

_CONTROLS = (Purpose.THERMOSTAT, Purpose.VALVE)


class Swap(NamedTuple):
    """A signal that is replaced, added or removed."""

    role: Role
    old: Source | None
    new: Source | None


@dataclass(frozen=True)
class Offer:
    """What a zone or the building could store instead."""

    key: str  # the id of the subentry, or of the entry
    title: str
    before: Mapping[str, Any]
    after: Mapping[str, Any]
    swaps: Sequence[Swap]

    def describe(self, hass: HomeAssistant, term: Callable[[str], str]) -> str:
        """Return the swaps by name."""
        told = []
        for role, old, new in self.swaps:
            names = [old.friendly_name(hass)] if old else []
            names.append(new.friendly_name(hass) if new else term("none"))
            told.append(f"{term(role)}: {' → '.join(names)}")
        return f"{self.title} ({' · '.join(told)})"


async def async_find_offers(hass: HomeAssistant, entry: ConfigEntry) -> list[Offer]:
    """Return the offers for the building and for its zones."""
    points = await async_survey(hass)
    places, known = by_place(points), {point.id: point for point in points}
    zones = [
        (zone, known[watched])
        for zone in zone_subentries(entry)
        if (watched := stored_sources(zone.data)[0].entity_id) in known
    ]
    # Whoever has split a place into several zones knows better.
    shares = Counter(point.place for _, point in zones)
    offers = [_for_building(hass, entry, points)]
    for zone, point in zones:
        await asyncio.sleep(0)  # fifty zones at once would hold the event loop
        if shares[point.place] == 1:
            offers.append(_for_zone(hass, entry, zone, point, places[point.place]))
    return [offer for offer in offers if offer]


@callback
def async_take(hass: HomeAssistant, entry: ConfigEntry, offer: Offer) -> None:
    """Store an offer, unless what it was made for has been changed or removed since."""
    zone = entry.subentries.get(offer.key)
    if zone and zone.data == offer.before:
        hass.config_entries.async_update_subentry(entry, zone, data=offer.after)
    elif offer.key == entry.entry_id and entry.data == offer.before:
        hass.config_entries.async_update_entry(entry, data=offer.after)


def _for_building(
    hass: HomeAssistant, entry: ConfigEntry, points: Sequence[Surveyed]
) -> Offer | None:
    answers, best = (
        building_form.to_answers(hass, entry.data),
        choose_for_building(points, recalled(hass)),
    )
    # Cloud cover alone is not worth anyone's attention, and no outdoor value is a choice.
    wanted = {building_form.THERMOSTAT, building_form.FLOW, building_form.BURNER} - answers.keys()
    if answers.get(building_form.OUTDOOR) in {p.id for p in having(points, Purpose.LOOKALIKE)}:
        del answers[building_form.OUTDOOR]
        wanted.add(building_form.OUTDOOR)
    answers |= {field: entity for field, entity in best.items() if field in wanted}
    try:
        data = building_form.to_data(hass, answers, entry.data)
    except ServiceValidationError:
        return None
    old, new = (
        {s.role: s for key in (CONF_SOURCES, CONF_PLANT) for s in stored_sources(stored, key)}
        for stored in (entry.data, data)
    )
    swaps = [Swap(r, old.get(r), new.get(r)) for r in Role if _name(old, r) != _name(new, r)]
    after = {**entry.data, **{key: data[key] for key in data.keys() & {CONF_SOURCES, CONF_PLANT}}}
    return Offer(entry.entry_id, entry.title, entry.data, after, swaps) if swaps else None


def _name(sources: Mapping[Role, Source], role: Role) -> str | None:
    return sources[role].name if role in sources else None


def _for_zone(
    hass: HomeAssistant,
    entry: ConfigEntry,
    zone: ConfigSubentry,
    watched: Surveyed,
    points: Sequence[Surveyed],
) -> Offer | None:
    sources, room = stored_sources(zone.data), room_of(hass, points)
    one_state = sum(source.role is Role.STATE for source in sources) == 1
    if room is None or not room.likely or not one_state or not sources[0].signal.is_temperature:
        return None
    # A zone named Fridge is meant to watch the fridge.
    is_air = watched.id in {ranked.point.id for ranked in room.choice.thermometers[:1]} or (
        watched.purpose is Purpose.THERMOSTAT
    )
    if not is_air and zone.title.casefold() != room.title.casefold():
        return None
    if watched.silent or any(point.silent for point in having(points, *_CONTROLS)):
        return None
    swaps = []
    for swap in _swaps(sources, room, watched, points):
        kept = [source for source in sources if source != swap.old]
        used = {part.name for part in parts_of(kept)}
        if swap.new is None or used.isdisjoint(part.name for part in swap.new.parts):
            sources = [*kept, swap.new] if swap.new else kept
            swaps.append(swap)
    sources.sort(key=lambda source: list(Role).index(source.role))
    after = {**zone.data, CONF_SOURCES: [source.as_dict() for source in sources]}
    fits = len(ZoneConfig.combine(hass, entry.data, zone.title, after).sources) <= MAX_SIGNALS
    return Offer(zone.subentry_id, zone.title, zone.data, after, swaps) if swaps and fits else None


def _swaps(
    sources: Sequence[Source], room: ProposedZone, watched: Surveyed, points: Sequence[Surveyed]
) -> Iterator[Swap]:
    old, new = ({source.role: source for source in chosen} for chosen in (sources, room.sources))
    scores = {point.id: score for point, score in room.choice.thermometers}
    if max(scores.values()) >= scores.get(watched.id, -math.inf) + CLEARLY_BETTER:
        yield Swap(Role.STATE, old[Role.STATE], new[Role.STATE])
    lookalikes = {point.id for point in having(points, Purpose.LOOKALIKE)}
    ranked = lookalikes | {point.id for point in having(points, *_CONTROLS)}
    for role in (*OUTPUT_ROLES, Role.SETPOINT, *WITNESS_ROLES):
        if role in new and (role not in old or _is_outdone(old[role], new[role], ranked)):
            yield Swap(role, old.get(role), new[role])
    for source in sources:
        if source.role is Role.EXCLUDE and source.entity_id in lookalikes:
            yield Swap(Role.EXCLUDE, source, None)


def _is_outdone(old: Source, new: Source, ranked: set[str]) -> bool:
    """Whether a signal lost to another. What was never in the running is someone's own choice."""
    usual = (None, CURRENT_POSITION, THERMOSTAT_ATTRIBUTES.get(old.role))
    ran = all(part.entity_id in ranked and part.attribute in usual for part in old.parts)
    return ran and not {part.name for part in new.parts} <= {part.name for part in old.parts}
