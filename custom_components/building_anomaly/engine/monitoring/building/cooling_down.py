"""When the rooms of a building without heat will be too cold to stay in."""

from __future__ import annotations

import numpy as np

from ...arrays import DAY, HOUR, Floats
from ...data.frame import PER_DAY, STEP
from ...data.gaps import known_mean
from ...results import Incident, Reason
from ...zone import CELSIUS, Role
from ..situations import worded
from .scene import Scene

FLOOR = 12.0  # °C
# The air cools first and ever deeper layers of the walls follow, so a room's lead on outdoors
# falls as exp(-(t / τ) ** STRETCH), which is slower and slower.
STRETCH = 0.75
ASSUMED_OUTDOOR = 3.0  # °C, where it is not measured
LEAST_FALL = 0.3  # kelvin, from which there is a rate to go by
FURTHEST = 5 * DAY  # beyond this, the weather decides


def of_outage(scene: Scene, incident: Incident, row: int) -> Reason:
    """Return how cold the rooms are, and when the first will reach the floor."""
    now = float(scene.times[row])
    readings = scene.rooms.reading[scene.frame.rows(incident.onset - STEP, now)]
    levels = readings[-1]
    if np.isnan(levels).all():
        return worded(incident, now, "unknown")
    if incident.reason.key == "cooling_outage":
        key, room = "warmest", int(np.nanargmax(levels))
    else:
        key, room = "coldest", int(np.nanargmin(levels))
        left = _seconds_left(readings, _outdoors(scene, row), incident.onset > scene.frame.start)
        if levels[room] > FLOOR and left.min() <= FURTHEST:
            first = int(left.argmin())
            seconds = max(round(left[first] / HOUR), 1) * HOUR
            values = {"level": levels[first], "floor": FLOOR, "left": seconds}
            return worded(incident, now, "falling", zone=scene.zones[first], unit=CELSIUS, **values)
    return worded(incident, now, key, zone=scene.zones[room], level=levels[room], unit=CELSIUS)


def _outdoors(scene: Scene, row: int) -> float:
    outdoor = scene.signal(Role.OUTDOOR)
    mean = np.nan if outdoor is None else known_mean(outdoor[row + 1 - PER_DAY : row + 1], 0)
    return ASSUMED_OUTDOOR if np.isnan(mean) else float(mean)


def _seconds_left(readings: Floats, outdoors: float, from_onset: bool) -> Floats:
    """Go by each room's lowest reading, since an afternoon's sun does not outlast the night."""
    first = readings[np.isnan(readings).argmin(axis=0), np.arange(readings.shape[1])]
    lowest, left = np.fmin.reduce(readings), np.full(len(first), np.inf)
    falls = (first - lowest >= LEAST_FALL) & (lowest > FLOOR) & ~np.isnan(readings[-1])
    if outdoors < FLOOR:
        lead = first[falls] - outdoors
        ratio = np.log(lead / (FLOOR - outdoors)) / np.log(lead / (lowest[falls] - outdoors))
        left[falls] = len(readings) * STEP * (ratio ** (1 / STRETCH if from_onset else 1) - 1)
    return left
