"""The range that each candidate has covered lately, which tells more than its name."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, cast

from homeassistant.components.recorder import history, statistics
from homeassistant.const import (
    COMPRESSED_STATE_LAST_UPDATED,
    COMPRESSED_STATE_STATE,
    PERCENTAGE,
    UnitOfTemperature,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.unit_conversion import TemperatureConverter
from sqlalchemy.exc import SQLAlchemyError

from ...const import DOMAIN, LOGGER
from ...engine.arrays import DAY
from ...home import clock
from ...home.numbers import as_number
from .purposes import Purpose
from .survey import async_survey, having

LOOK_BACK = 3 * DAY
_SHORTEST = 2 * DAY  # in which even a thermometer of whole degrees moves
_PURPOSES = (Purpose.TEMPERATURE, Purpose.OUTDOOR, Purpose.FLOW, Purpose.PERCENTAGE)


class Range(NamedTuple):
    """An entity's values, in °C if they are temperatures, without the rarest at either end."""

    low: float
    high: float


type Ranges = Mapping[str, Range]

_RANGES: HassKey[Ranges] = HassKey(f"{DOMAIN}_ranges")


def recalled(hass: HomeAssistant) -> Ranges:
    """Return what was last recalled, by entity id."""
    return hass.data.get(_RANGES, {})


async def async_recall(hass: HomeAssistant) -> None:
    """Ask the recorder, so that proposals take the past into account from now on."""
    points = having(await async_survey(hass), *_PURPOSES)
    units = {point.id: point.state.attributes["unit_of_measurement"] for point in points}
    recorder = get_instance(hass)
    try:
        hass.data[_RANGES] = await recorder.async_add_executor_job(_read, hass, units, clock.now())
    except SQLAlchemyError as error:
        LOGGER.warning("Proposals do without the past, which cannot be read: %s", error)


def _read(hass: HomeAssistant, units: Mapping[str, str], now: float) -> Ranges:
    if not units:
        return {}
    start, ranges = dt_util.utc_from_timestamp(now - LOOK_BACK), {}
    celsius = {TemperatureConverter.UNIT_CLASS: UnitOfTemperature.CELSIUS.value}
    hourly = statistics.statistics_during_period(
        hass, start, None, set(units), "hour", celsius, {"min", "max"}
    )
    for entity_id, unit in units.items():
        if hours := hourly.get(entity_id):
            since = hours[0]["start"]
            values = [as_number(value) for h in hours for value in (h.get("min"), h.get("max"))]
        else:
            since, values = _states(hass, entity_id, now)
            if unit != PERCENTAGE:
                values = [TemperatureConverter.convert(v, unit, "°C") for v in values]
        if now - since >= _SHORTEST and (found := _range(values)):
            ranges[entity_id] = found
    return ranges


def _states(hass: HomeAssistant, entity_id: str, now: float) -> tuple[float, list[float]]:
    found = history.get_significant_states(
        hass,
        dt_util.utc_from_timestamp(now - LOOK_BACK),
        entity_ids=[entity_id],
        minimal_response=True,
        no_attributes=True,
        compressed_state_format=True,
    )
    rows = cast("list[dict[str, Any]]", found.get(entity_id, []))
    since = rows[0][COMPRESSED_STATE_LAST_UPDATED] if rows else now
    return since, [as_number(row[COMPRESSED_STATE_STATE]) for row in rows]


def _range(values: Sequence[float]) -> Range | None:
    known = sorted(value for value in values if not math.isnan(value))
    wild = len(known) // 50
    return Range(known[wild], known[-1 - wild]) if known else None
