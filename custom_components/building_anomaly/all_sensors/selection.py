"""Which sensors are watched."""

import asyncio
from collections.abc import Mapping
from dataclasses import replace
from itertools import batched
from typing import Any, NamedTuple

from homeassistant.components.sensor.const import ATTR_STATE_CLASS, NON_NUMERIC_DEVICE_CLASSES
from homeassistant.const import ATTR_DEVICE_CLASS, ATTR_UNIT_OF_MEASUREMENT, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er

from ..engine import Role
from ..home.choices import choose
from ..home.places import place_of
from ..home.sources import Source

CONF_AREAS = "areas"
CONF_LABELS = "labels"
CONF_DEVICE_CLASSES = "device_classes"
MAX_SENSORS = 1000
_AT_ONCE = 100  # sensors that are looked at before the event loop gets a turn


class SensorSelection(NamedTuple):
    """The sensors to watch, by `Source.key`, and how many more the limit leaves out."""

    sources: dict[str, Source]
    left_out: int


async def async_select(
    hass: HomeAssistant, scope: Mapping[str, Any], known: Mapping[str, Source]
) -> SensorSelection:
    """Return the numeric sensors in a subentry's scope. Those in `known` keep their place."""
    registry = er.async_get(hass)
    # A sensor whose integration is loading has no state, and must not lose its fingerprint.
    registered = (registry.async_get(source.registry_id or "") for source in known.values())
    entity_ids = {*hass.states.async_entity_ids(Platform.SENSOR)}
    entity_ids.update(entity.entity_id for entity in registered if entity and not entity.disabled)
    ranked = []
    for some in batched(sorted(entity_ids), _AT_ONCE, strict=False):
        await asyncio.sleep(0)
        for entity_id in some:
            entity, state = registry.async_get(entity_id), hass.states.get(entity_id)
            before = known.get(entity.id if entity else entity_id)
            if _in_scope(hass, scope, entity_id) and (
                source := _source(hass, entity_id, state, before)
            ):
                ranked.append(((before is None, bool(entity and entity.entity_category)), source))
    ranked.sort(key=lambda pair: pair[0])
    sources = {source.key: source for _, source in ranked[:MAX_SENSORS]}
    return SensorSelection(sources, len(ranked) - len(sources))


def _in_scope(hass: HomeAssistant, scope: Mapping[str, Any], entity_id: str) -> bool:
    entity, state = er.async_get(hass).async_get(entity_id), hass.states.get(entity_id)
    area, _, labels = place_of(hass, entity_id)
    shown = state and state.attributes.get(ATTR_DEVICE_CLASS)
    found: dict[str, list[object]] = {
        CONF_AREAS: [area and area.id],
        CONF_LABELS: [*labels],
        CONF_DEVICE_CLASSES: [
            shown or (entity and (entity.device_class or entity.original_device_class))
        ],
    }
    return all(
        any(value in scope[field] for value in values)
        for field, values in found.items()
        if scope.get(field)
    )


def _source(
    hass: HomeAssistant, entity_id: str, state: State | None, before: Source | None
) -> Source | None:
    known = [replace(before, entity_id=entity_id)] if before else []
    if state is None:
        return next(iter(known), None)
    if not known and not _is_numeric(state):
        return None
    try:
        return choose(hass, entity_id, Role.INPUT, known=known)
    except ServiceValidationError:  # one of our own, or it shows words
        return None


def _is_numeric(state: State) -> bool:
    attributes = state.attributes
    if str(attributes.get(ATTR_DEVICE_CLASS)) in NON_NUMERIC_DEVICE_CLASSES:
        return False
    if attributes.get(ATTR_UNIT_OF_MEASUREMENT) or attributes.get(ATTR_STATE_CLASS):
        return True
    try:
        float(state.state)
    except ValueError:
        return False
    return True
