"""Fingerprints for any number of sensors, with nothing to configure."""

from __future__ import annotations

import math
import zlib
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Series
from ..errors import InputError
from ..methods.fingerprints.fingerprint import FAULT_SHARE, embed
from ..monitoring.saving import Saved
from ..results import Change
from ..zone import Signal
from .past import from_blocks, to_blocks
from .sensor import INTERVAL, RELEARN, Sensor, SensorStatus

FORMAT = 1
MAX_FAULT_SHARE = 0.3
SENSITIVITIES = (0.5, 3.0)
_GROUP = 128  # sensors whose windows are held and embedded at a time


class Rollout:
    """Watches named sensors, each on its own. It blocks, and is for one thread at a time.

    `fault_share` is the share of a sensor's past that may be faulty. A higher `sensitivity` finds
    weaker faults, and raises more false alarms.
    """

    def __init__(self, *, fault_share: float = FAULT_SHARE, sensitivity: float = 1.0) -> None:
        if not 0 <= fault_share <= MAX_FAULT_SHARE:
            raise InputError(f"the share of faults must be from 0 to {MAX_FAULT_SHARE}")
        if not SENSITIVITIES[0] <= sensitivity <= SENSITIVITIES[1]:
            raise InputError("the sensitivity must be from {:g} to {:g}".format(*SENSITIVITIES))
        self._fault_share, self._sensitivity = fault_share, sensitivity
        self._sensors: dict[str, Sensor] = {}

    @property
    def signals(self) -> dict[str, Signal]:
        """What is watched, by name."""
        return {name: sensor.signal for name, sensor in self._sensors.items()}

    def watch(self, signal: Signal) -> None:
        """Add a sensor. One that is known goes on, unless its unit or kind of meter differs."""
        known = self._sensors.get(signal.name)
        if known is None or known.signal != signal:
            # Sensors take turns to learn, so that no pass has to do it for all of them.
            self._sensors[signal.name] = Sensor(signal, len(self._sensors) * INTERVAL % RELEARN)

    def forget(self, name: str) -> None:
        """Stop watching a sensor, and drop all that is known of it."""
        self._sensors.pop(name, None)

    def rename(self, name: str, new_name: str) -> None:
        """Keep watching a sensor under another name."""
        if new_name != name and new_name in self._sensors:
            raise InputError(f"the sensor {new_name!r} is watched already")
        self._sensor(name).rename(new_name)
        self._sensors[new_name] = self._sensors.pop(name)

    def learn(self, name: str, history: Series) -> None:
        """Learn a sensor's fingerprint from readings in its own unit, which raise no alarm.

        Its last reading holds until the next that is fed. With less than a week, the sensor goes
        on learning from what it is fed.
        """
        sensor = self._sensor(name)
        sensor.remember(_series(name, *history))
        sensor.learn(self._fault_share)

    def feed(self, name: str, times: ArrayLike, values: ArrayLike) -> None:
        """Queue one or more readings in the sensor's own unit. NaN says that it is unavailable."""
        self._sensor(name).resampler.push(_series(name, times, values))

    def interrupt(self, time: float) -> None:
        """Say that nothing is known from `time` until each sensor's next reading, as in a stop."""
        for name in self._sensors:
            self.feed(name, time, math.nan)

    def advance(self, now: float) -> list[Change]:
        """Judge each half hour that has ended, and return what happened to alarms, oldest first."""
        if not math.isfinite(now):
            raise InputError("the time must be a finite number")
        now = now // INTERVAL * INTERVAL
        changes = []
        while behind := [sensor for sensor in self._sensors.values() if sensor.is_behind(now)]:
            for first in range(0, len(behind), _GROUP):
                changes += self._judge(behind[first : first + _GROUP], now)
        return sorted(changes, key=lambda change: change.time)

    def accept(self, name: str) -> list[Change]:
        """Learn a sensor's open or last alarm as normal behaviour, which ends that alarm."""
        return self._sensor(name).accept(self._fault_share)

    def statuses(self) -> dict[str, SensorStatus]:
        """Return how each sensor is doing."""
        return {name: sensor.status for name, sensor in self._sensors.items()}

    def dump(self) -> Saved:
        """Return the state, with one block for each day. The two options are not part of it."""
        data = {"format": FORMAT, "sensors": [s.dump() for s in self._sensors.values()]}
        return Saved(data, to_blocks({name: s.past for name, s in self._sensors.items()}))

    def load(self, saved: Saved) -> None:
        """Undo `dump`, or change nothing if that fails. A missing block costs only its day."""
        if (found := saved.data.get("format")) != FORMAT:
            raise InputError(f"the saved fingerprints have format {found!r}, not {FORMAT}")
        try:
            sensors = {s.signal.name: s for s in map(Sensor.load, saved.data["sensors"])}
            for name, day, part in from_blocks(saved.blocks):
                if name in sensors:
                    sensors[name].past.days[day] = part
        except (AttributeError, KeyError, TypeError, ValueError, zlib.error) as error:
            raise InputError(f"the saved fingerprints are damaged: {error!r}") from error
        self._sensors = sensors

    def _sensor(self, name: str) -> Sensor:
        if name not in self._sensors:
            raise InputError(f"the sensor {name!r} is not watched")
        return self._sensors[name]

    def _judge(self, sensors: Sequence[Sensor], now: float) -> list[Change]:
        """Take each sensor up to a day further, with one run of the network for all."""
        taken = [(sensor, sensor.fingerprint, sensor.take(now)) for sensor in sensors]
        ready = [(sensor, known, checks) for sensor, known, checks in taken if known]
        changes, first = [], 0
        if ready:
            embeddings = embed(np.vstack([k.scaled(c.windows) for _, k, c in ready]))
            for sensor, known, checks in ready:
                own, first = embeddings[first:][: len(checks.times)], first + len(checks.times)
                changes += sensor.judge(checks, known.scores(own, self._sensitivity))
        for sensor in sensors:
            changes += sensor.maintain(self._fault_share)
        return changes


def _series(name: str, times: ArrayLike, values: ArrayLike) -> Series:
    series = Series(*(np.atleast_1d(np.asarray(part, float)) for part in (times, values)))
    if series.times.ndim != 1 or series.times.shape != series.values.shape:
        raise InputError(f"{name!r} needs one time for each value")
    return series
