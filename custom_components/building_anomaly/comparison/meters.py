"""The building's own energy and water meters, and their past."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from homeassistant.components.sensor.const import SensorDeviceClass
from homeassistant.const import ATTR_DEVICE_CLASS
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.selector import EntitySelector, EntitySelectorConfig

from ..choices import choose
from ..config import stored_sources
from ..engine import Role
from ..engine.arrays import DAY, HOUR, Floats, Series
from ..engine.data.frame import PER_HOUR, STEP, Frame
from ..engine.data.resampling import Resampler
from ..errors import refusal
from ..past import Past, async_hourly
from ..readings import Batch
from ..sources import Source

CONF_METERS = "meters"  # beside the entry's sources, which every zone would take on
MAX_METERS = 20

_COUNTERS = (SensorDeviceClass.ENERGY, SensorDeviceClass.GAS, SensorDeviceClass.WATER)
_RATES = (SensorDeviceClass.POWER, SensorDeviceClass.VOLUME_FLOW_RATE)
METERS_SELECTOR = EntitySelector(
    EntitySelectorConfig(domain="sensor", device_class=[*_COUNTERS, *_RATES], multiple=True)
)


@dataclass(frozen=True)
class Metered:
    """The building's meters over a span."""

    sources: Sequence[Source]
    frame: Frame
    toggles: Sequence[str]  # the building's, whose past is in its zones


def stored_meters(hass: HomeAssistant, data: Mapping[str, Any]) -> list[Source]:
    """Return the meters in an entry's data, with the entity ids that they have now."""
    registry, meters = er.async_get(hass), []
    for meter in map(Source.from_dict, data.get(CONF_METERS, ())):
        found = registry.async_get(meter.registry_id or "")
        meters.append(replace(meter, entity_id=found.entity_id) if found else meter)
    return meters


def chosen_meters(
    hass: HomeAssistant, entity_ids: Iterable[str], before: Mapping[str, Any]
) -> dict[str, Any]:
    """Return what an entry stores for the meters that someone chose, or refuse."""
    known, meters = stored_meters(hass, before), []
    for entity_id in dict.fromkeys(entity_ids):
        meter = choose(hass, entity_id, Role.INPUT, known=known)
        state = hass.states.get(entity_id)
        kind = state.attributes.get(ATTR_DEVICE_CLASS) if state else None
        meters.append(replace(meter, counter=meter.counter or kind in _COUNTERS).as_dict())
    if len(meters) > MAX_METERS:
        raise refusal("too_many_meters", limit=MAX_METERS)
    return {CONF_METERS: meters} if meters or known else {}


async def async_meters(
    hass: HomeAssistant, data: Mapping[str, Any], start: float, end: float
) -> Metered:
    """Return the meters' rates from their statistics, or from the states of those with none."""
    meters = stored_meters(hass, data)
    start, end = start // HOUR * HOUR, -(-end // HOUR) * HOUR
    hourly = await async_hourly(hass, meters, start, end)
    values = np.full((int(end - start) // STEP, len(meters)), np.nan)
    for column, meter in enumerate(meters):
        if series := hourly.get(meter.name):
            hours = np.full(len(values) // PER_HOUR, np.nan)
            hours[((series.times - start) // HOUR).astype(int)] = series.values
            # Interpolating would blur the quiet hour by which a leak is ruled out.
            values[:, column] = (hours.clip(0) if meter.counter else hours).repeat(PER_HOUR)
    if rest := [column for column, meter in enumerate(meters) if meter.name not in hourly]:
        resamplers = {meters[column].name: Resampler(meters[column].signal) for column in rest}
        past = Past(hass, [meters[column] for column in rest])
        await past.async_open()
        first = max(start, min(past.oldest, end) // HOUR * HOUR)
        for since in range(int(first), int(end), DAY):
            until, row = min(since + DAY, end), int(since - start) // STEP
            batch = await past.async_read(since, until, resume=False)
            rows = await hass.async_add_executor_job(_resampled, resamplers, batch, since, until)
            values[row : row + len(rows), rest] = rows
    toggles = [source.name for source in stored_sources(data) if source.role is Role.EXCLUDE]
    return Metered(meters, Frame(start, values, np.zeros(len(values), bool)), toggles)


def _resampled(
    resamplers: Mapping[str, Resampler], batch: Batch, start: float, end: float
) -> Floats:
    for name, resampler in resamplers.items():
        if name in batch:
            resampler.push(Series(*np.array(batch[name], float)))
        resampler.admit(end)
    return np.column_stack([resampler.take(start, end) for resampler in resamplers.values()])
