"""What the recorder knows of a zone's sources."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise
from operator import itemgetter
from typing import Any, cast

import numpy as np
from homeassistant.components.recorder import history, statistics
from homeassistant.components.recorder.db_schema import RecorderRuns, States
from homeassistant.components.recorder.models import process_timestamp
from homeassistant.const import (
    COMPRESSED_STATE_ATTRIBUTES,
    COMPRESSED_STATE_LAST_UPDATED,
    COMPRESSED_STATE_STATE,
    Platform,
)
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers.recorder import get_instance, session_scope
from homeassistant.util import dt as dt_util
from sqlalchemy import func, select

from ..engine import Role
from ..engine.arrays import DAY, HOUR, Series
from .readings import Batch, Reader, Readings
from .sources import Source
from .thermostats import RECORDED_UNIT, recorded_unit

BACKFILL = 60 * DAY  # of recorded states, for anything new that is watched
# The recorder leaves out a state that falls exactly on the start of a query.
_MARGIN = 0.001
# Statistics carry a dead sensor's last value on, so a state that is flat this long is a gap.
FLAT_HOURS = 12

type _Row = tuple[float, str, str | None, Mapping[str, Any]]  # time, entity, state, attributes


class PastStates:
    """Reads states in consecutive spans. The times when Home Assistant was off become gaps."""

    def __init__(self, hass: HomeAssistant, sources: Sequence[Source]) -> None:
        self.oldest = math.inf  # the time of the recorder's first state
        self._hass = hass
        self._readers = [Reader(hass, source) for source in sources]
        self._entities = list({entity: None for reader in self._readers for entity in reader.parts})
        self._readings = Readings()
        self._outages: list[tuple[float, float]] = []
        self._begun = False

    async def async_open(self) -> None:
        """Wait until the recorder has written what it has heard, and look at what it covers."""
        recorder = get_instance(self._hass)
        await recorder.async_block_till_done()
        await recorder.async_add_executor_job(self._survey)

    def of(self, sources: Sequence[Source]) -> PastStates:
        """Return a reader of other sources that is as open as this one."""
        other = PastStates(self._hass, sources)
        other.oldest, other._outages = self.oldest, self._outages
        return other

    async def async_read(self, start: float, end: float, *, resume: bool) -> Batch:
        """Return the readings from `start` up to `end`.

        With `resume`, a signal of which nothing is known at the very beginning starts with a gap.
        """
        present = {entity_id: self._hass.states.get(entity_id) for entity_id in self._entities}
        opening: dict[str, _Row] | None = None
        if not self._begun:
            self._begun, opening = True, {}
            for entity_id, state in present.items():
                # The recorder may have purged the only row of a state that seldom changes.
                if state and state.last_updated_timestamp <= start:
                    opening[entity_id] = (start, entity_id, state.state, state.attributes)
                elif resume:
                    opening[entity_id] = (start, entity_id, None, {})
        return await get_instance(self._hass).async_add_executor_job(
            self._read, start, end, opening, present
        )

    def _survey(self) -> None:
        time = States.last_updated_ts
        with session_scope(hass=self._hass, read_only=True) as session:
            self.oldest = session.scalar(select(func.min(time))) or math.inf
            runs = session.scalars(select(RecorderRuns).order_by(RecorderRuns.start)).all()
            for run, following in pairwise(runs):
                back = process_timestamp(following.start).timestamp()
                if run.end and not run.closed_incorrect:
                    gone = process_timestamp(run.end).timestamp()
                else:
                    # After a crash, the last state written is the last sign of life.
                    gone = session.scalar(select(func.max(time)).where(time < back)) or back
                self._outages.append((gone, back))

    def _read(
        self,
        start: float,
        end: float,
        opening: Mapping[str, _Row] | None,
        present: Mapping[str, State | None],
    ) -> Batch:
        found = history.get_significant_states(
            self._hass,
            dt_util.utc_from_timestamp(start - _MARGIN),
            dt_util.utc_from_timestamp(end),
            self._entities,
            include_start_time_state=opening is not None,
            significant_changes_only=False,
            compressed_state_format=True,
        )
        gaps = [max(gone, start) for gone, back in self._outages if gone < end and back > start]
        rows: dict[str, list[_Row]] = {}
        for entity_id, state in present.items():
            own = rows[entity_id] = [
                (
                    max(row[COMPRESSED_STATE_LAST_UPDATED], start),
                    entity_id,
                    row[COMPRESSED_STATE_STATE],
                    row[COMPRESSED_STATE_ATTRIBUTES],
                )
                for row in cast("list[dict[str, Any]]", found.get(entity_id, []))
            ]
            if opening and entity_id in opening and not (own and own[0][0] <= start):
                own.insert(0, opening[entity_id])
            if entity_id.startswith(f"{Platform.CLIMATE}."):
                own[:] = [(*row[:3], self._with_unit(row[3], state)) for row in own]
            own += [(gone, entity_id, None, {}) for gone in gaps]
        for reader in self._readers:
            merged = (row for entity_id in reader.parts for row in rows[entity_id])
            for time, entity_id, said, attributes in sorted(merged, key=itemgetter(0)):
                self._readings.add(reader.name, time, reader.read(entity_id, said, attributes))
        return self._readings.take()

    def _with_unit(self, recorded: Mapping[str, Any], present: State | None) -> Mapping[str, Any]:
        today = self._hass.config.units.temperature_unit
        unit = recorded_unit(today, recorded, present.attributes if present else {})
        return recorded if unit == today else {**recorded, RECORDED_UNIT: unit}


async def async_hourly(
    hass: HomeAssistant, sources: Sequence[Source], start: float, end: float
) -> dict[str, Series]:
    """Return the long-term statistics of the whole hours in a span, unless no state has them."""
    return await get_instance(hass).async_add_executor_job(_hourly, hass, sources, start, end)


def _hourly(
    hass: HomeAssistant, sources: Sequence[Source], start: float, end: float
) -> dict[str, Series]:
    means: dict[str, Series] = {}
    has_states = any(source.role is Role.STATE for source in sources)
    for source in sorted(sources, key=lambda source: source.role is not Role.STATE):
        if has_states and source.role is not Role.STATE and not means:
            continue
        first, *others = parts = [_hourly_means(hass, part, start, end) for part in source.parts]
        if others:
            hours = sorted(set(first).intersection(*others))
            first = {hour: source.combined([part[hour] for part in parts]) for hour in hours}
        if first:
            means[source.name] = Series(*np.array(list(first.items()), float).T)
    return means


def _hourly_means(
    hass: HomeAssistant, source: Source, start: float, end: float
) -> dict[float, float]:
    if source.attribute:
        return {}
    rows = statistics.statistics_during_period(
        hass,
        dt_util.utc_from_timestamp(start),
        dt_util.utc_from_timestamp(end // HOUR * HOUR),
        {source.entity_id},
        "hour",
        {source.converter.UNIT_CLASS: source.unit} if source.converter else None,
        {"change"} if source.counter else {"mean", "min", "max"},
    ).get(source.entity_id, [])
    if source.counter:
        # The first change is counted from the meter's beginning, however long ago.
        pairs = [(b["start"], b.get("change")) for a, b in pairwise(rows) if _follows(a, b)]
    else:
        alive = _without_flat_runs(rows) if source.role is Role.STATE else rows
        pairs = [(row["start"], row.get("mean")) for row in alive]
    return {hour: value for hour, value in pairs if value is not None}


def _follows(first: statistics.StatisticsRow, second: statistics.StatisticsRow) -> bool:
    return second["start"] - first["start"] == HOUR


def _without_flat_runs(rows: list[statistics.StatisticsRow]) -> list[statistics.StatisticsRow]:
    kept = []
    for (low, high), group in groupby(rows, key=lambda row: (row.get("min"), row.get("max"))):
        run = list(group)
        if low is None or low != high or len(run) < FLAT_HOURS:
            kept += run
    return kept
