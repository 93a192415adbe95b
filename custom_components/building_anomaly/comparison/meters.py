"""The building's own energy and water meters, and their past."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from homeassistant.core import HomeAssistant

from ..config import stored_sources
from ..const import CONF_METERS
from ..engine import Role
from ..engine.arrays import DAY, HOUR, Floats, Series
from ..engine.data.frame import PER_HOUR, STEP, Frame
from ..engine.data.resampling import Resampler
from ..home.past import PastStates, async_hourly
from ..home.readings import Batch
from ..home.sources import Source


@dataclass(frozen=True)
class Metered:
    """The building's meters over a span."""

    sources: Sequence[Source]
    frame: Frame
    toggles: Sequence[str]  # the building's, whose past is in its zones


async def async_meters(
    hass: HomeAssistant, data: Mapping[str, Any], start: float, end: float
) -> Metered:
    """Return the meters' rates from their statistics, or from the states of those with none."""
    meters = stored_sources(data, CONF_METERS)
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
        past = PastStates(hass, [meters[column] for column in rest])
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
