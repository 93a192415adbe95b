"""The fingerprints and their files. Every call blocks, and goes through `Worker.run`."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from homeassistant.exceptions import HomeAssistantError

from ..background.files import UNREADABLE, NewerFormatError
from ..background.worker import Worker
from ..engine import Signal
from ..engine.arrays import DAY, HOUR, Series
from ..engine.monitoring.saving import Saved
from ..errors import failure, refusal
from ..home.readings import Batch
from ..home.sources import Source
from .store import AllSensorsStore

if TYPE_CHECKING:
    from ..engine.all_sensors.rollout import Rollout
    from ..engine.all_sensors.sensor import SensorStatus

# Of the past, one reading in this many seconds is plenty for five-minute means, and bounds memory.
FINEST = 10
# So much of the past is judged rather than learned, or a fault that has just begun would be normal.
JUDGED = DAY


class AllSensorsWorker(Worker):
    """The engine knows each sensor by its `Source.key`, so a new entity id changes nothing."""

    _rollout: Rollout

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self.sources: dict[str, Source] = {}  # those whose past has been read
        self.statuses: dict[str, SensorStatus] = {}  # replaced whole, so the loop may read it
        self.time: float | None = None  # up to which every sensor has been fed
        self._store = AllSensorsStore(folder)
        self._gathered: list[Series] = []

    def unavailable(self) -> HomeAssistantError:
        """Return the error for a job that cannot be taken now."""
        return failure("sensors_unavailable")

    def open(self) -> None:
        """Load what was saved. A damaged file is set aside, which makes every sensor new."""
        from ..engine.all_sensors.rollout import FORMAT, Rollout

        self._rollout, loaded = Rollout(), Rollout()
        try:
            if (document := self._store.load()) is None:
                return
            if document["fingerprints"]["format"] > FORMAT:
                raise NewerFormatError(self._store.main_path)
            sources = {source.key: source for source in map(Source.from_dict, document["sources"])}
            time = float(document["time"])
            loaded.load(Saved(document["fingerprints"], self._store.load_blocks()))
        except UNREADABLE as error:
            self._store.set_aside(self._store.main_path, repr(error))
            return
        # Here rather than at the stop, so that no value is held through a crash either.
        loaded.interrupt(time)
        self._rollout, self.sources, self.time, self._saved_at = loaded, sources, time, time

    def retain(self, wanted: Mapping[str, Source]) -> None:
        """Forget the sensors that are no longer wanted, or whose readings mean something else."""
        for key, signal in self._rollout.signals.items():
            if key not in wanted or _signal(wanted[key]) != signal:
                self._rollout.forget(key)
        self.sources = {key: wanted[key] for key in self._rollout.signals}

    def feed(self, batch: Batch) -> None:
        """Queue the readings of the sensors that are known."""
        for key, source in self.sources.items():
            if source.name in batch:
                self._rollout.feed(key, *batch[source.name])

    def advance(self, now: float) -> None:
        """Judge up to `now`, an hour at a time so that an unload need not wait."""
        with self._changing():
            time = min(self.time or now, now)
            while time < now and not self.cancel.is_set():
                time = min(time + HOUR, now)
                self._rollout.advance(time)
            self.time = max(self.time or now, now)

    def gather(self, batch: Batch) -> None:
        """Keep the next piece of the past of the sensor that is about to be learned."""
        for times, values in batch.values():
            last = np.diff(np.array(times) // FINEST, append=math.inf) > 0
            self._gathered.append(Series(np.array(times)[last], np.array(values)[last]))

    def learn(self, source: Source, now: float) -> None:
        """Watch a sensor from `now` on, with what was gathered as its past."""
        pieces, self._gathered = self._gathered, []
        unknown = Series(np.array([now]), np.array([math.nan]))
        times, values = map(np.concatenate, zip(*pieces or [unknown], strict=True))
        cut = np.searchsorted(times, now - JUDGED)
        with self._changing():
            self._rollout.watch(_signal(source))
            if cut:
                held = np.append(values[:cut], values[cut - 1])
                self._rollout.learn(source.key, Series(np.append(times[:cut], now - JUDGED), held))
            self._rollout.feed(source.key, times[cut:], values[cut:])
            self._rollout.advance(now)
            self.sources[source.key] = source

    def report(self) -> None:
        """Leave each sensor's status for the loop."""
        self.statuses = self._rollout.statuses()

    def accept(self, key: str) -> None:
        """Learn a sensor's open alarm as normal, and save."""
        status = self._rollout.statuses().get(key)
        if status is None or status.incident is None:
            raise refusal("sensor_not_unusual")
        self._rollout.accept(key)
        self.report()
        self._save()

    def save_if_due(self) -> None:
        """Save a few times a day."""
        if self._is_save_due():
            self._save()

    def _reached(self) -> float | None:
        return self.time

    def _write(self) -> None:
        saved = self._rollout.dump()
        sources = [source.as_dict() for source in self.sources.values()]
        document = {"time": self.time, "sources": sources, "fingerprints": saved.data}
        self._store.save(document, saved.blocks)


def _signal(source: Source) -> Signal:
    return replace(source.signal, name=source.key)
