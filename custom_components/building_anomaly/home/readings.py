"""Readings on their way to a monitor."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from homeassistant.core import (
    CALLBACK_TYPE,
    Event,
    EventStateChangedData,
    HomeAssistant,
    State,
    callback,
)
from homeassistant.helpers.event import async_track_state_change_event

from .sources import Source
from .thermostats import Target, Thermostat

type Batch = dict[str, tuple[list[float], list[float]]]  # times and values, by signal


class Reader:
    """Follows one source through the states of its entities, in the order of time."""

    def __init__(self, hass: HomeAssistant, source: Source) -> None:
        self.name = source.name
        self.parts = {part.entity_id: part for part in source.parts}
        self._hass = hass
        self._source = source
        self._target = Target() if source.is_target else None
        self._thermostats = dict.fromkeys(self.parts, Thermostat())
        self._values = dict.fromkeys(self.parts, math.nan)

    def read(self, entity_id: str, state: str | None, attributes: Mapping[str, Any]) -> float:
        """Return the signal's value once an entity has a new state, or none."""
        part = self.parts[entity_id]
        if self._target:
            *temperatures, action = Thermostat.read(state, attributes)
            unit = part.reported_unit(self._hass, attributes)
            low, high, room = (part.converted(value, unit) for value in temperatures)
            self._thermostats[entity_id] = Thermostat(low, high, room, action)
            return self._target.follow(self._thermostats.values())
        value = part.read(self._hass, state, attributes)
        if not self._source.others:
            return value
        # A meter that drops out to zero would make the sum fall, and then leap.
        if not (part.counter and value == 0 and self._values[entity_id] > 0):
            self._values[entity_id] = value
        return self._source.combined(list(self._values.values()))


class Readings:
    """Collects each signal's changes of value, which is all that the recorder keeps."""

    def __init__(self) -> None:
        self._batch: Batch = {}
        self._last: dict[str, float] = {}

    def add(self, name: str, time: float, value: float) -> float:
        """Note a reading, and return how far it is from the one before (NaN across a gap)."""
        last = self._last.get(name)
        if last is None or not (value == last or (math.isnan(value) and math.isnan(last))):
            times, values = self._batch.setdefault(name, ([], []))
            times.append(time)
            values.append(value)
            self._last[name] = value
        return math.nan if last is None else abs(value - last)

    def take(self) -> Batch:
        """Return what was noted since the last call."""
        batch, self._batch = self._batch, {}
        return batch


class LiveReadings(Readings):
    """Follows the state machine."""

    def __init__(self, hass: HomeAssistant, on_sharp_change: Callable[[], None]) -> None:
        super().__init__()
        self.sharp: Mapping[str, float] = {}  # by signal, the step that cannot wait
        self._hass = hass
        self._on_sharp_change = on_sharp_change
        self._unsubscribe: CALLBACK_TYPE | None = None
        self._by_entity: dict[str, list[Reader]] = {}

    @property
    def listening(self) -> bool:
        """Whether it has been started, and not stopped since."""
        return self._unsubscribe is not None

    @callback
    def async_start(self, sources: Iterable[Source], now: float) -> None:
        """Begin anew with the present states of `sources`."""
        self.async_stop()
        for source in sources:
            reader = Reader(self._hass, source)
            for entity_id in reader.parts:
                self._by_entity.setdefault(entity_id, []).append(reader)
        for entity_id in self._by_entity:
            self._note(entity_id, self._hass.states.get(entity_id), now)
        self._unsubscribe = async_track_state_change_event(
            self._hass, self._by_entity, self._async_changed
        )

    @callback
    def async_stop(self) -> None:
        """Stop, and forget what was not taken."""
        if self._unsubscribe:
            self._unsubscribe()
        self._unsubscribe, self._by_entity, self._batch, self._last = None, {}, {}, {}

    @callback
    def _async_changed(self, event: Event[EventStateChangedData]) -> None:
        self._note(event.data["entity_id"], event.data["new_state"], event.time_fired_timestamp)

    def _note(self, entity_id: str, state: State | None, time: float) -> None:
        sharp = False
        said = (state.state, state.attributes) if state else (None, {})
        for reader in self._by_entity[entity_id]:
            value = reader.read(entity_id, *said)
            sharp |= self.add(reader.name, time, value) >= self.sharp.get(reader.name, math.inf)
        if sharp:
            self._on_sharp_change()
