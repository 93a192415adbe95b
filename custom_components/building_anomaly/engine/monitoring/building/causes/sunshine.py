"""Ordinary: a room is too warm while the sun shines, and has been only since it does."""

from __future__ import annotations

import math
from zoneinfo import ZoneInfo

import numpy as np

from ....arrays import DAY
from ....data.local_time import local_hours
from ....zone import Building, Role
from ..scene import Complaint, Scene

DAYLIGHT = (7.0, 19.0)  # hours, for a building without a place
OVERCAST = 85.0  # per cent of cloud
HOTTEST = 8.0  # kelvin gained; with more, someone should look whatever the cause
J2000 = 946_728_000  # noon of 1 January 2000


def is_sunshine(scene: Scene, complaint: Complaint) -> bool:
    """Whether the sun has been up and out for all of a room's gain."""
    now, onset = float(scene.times[complaint.row]), complaint.case.onset
    if not complaint.is_thermal or scene.surplus(complaint)[complaint.room] <= 0:
        return False
    if now - onset > DAY / 2 or not all(is_up(scene.building, time) for time in (onset, now)):
        return False
    cloud = scene.signal(Role.CLOUD_COVER)
    if cloud is not None and (cloud[complaint.rows] >= OVERCAST).all():
        return False
    reading = scene.rooms.reading[complaint.rows, complaint.room]
    return not reading[-1] - np.fmin.reduce(reading) > HOTTEST


def elevation(latitude: float, longitude: float, time: float) -> float:
    """Return the sun's height in degrees, by the Astronomical Almanac's short formulas."""
    days = (time - J2000) / DAY
    anomaly = math.radians(357.529 + 0.98560028 * days)
    mean = 280.459 + 0.98564736 * days
    along = math.radians(mean + 1.915 * math.sin(anomaly) + 0.020 * math.sin(2 * anomaly))
    tilt, north = math.radians(23.439), math.radians(latitude)
    ascension = math.atan2(math.cos(tilt) * math.sin(along), math.cos(along))
    declination = math.asin(math.sin(tilt) * math.sin(along))
    angle = math.radians(280.46061837 + 360.98564736629 * days + longitude) - ascension
    height = math.sin(north) * math.sin(declination)
    return math.degrees(
        math.asin(height + math.cos(north) * math.cos(declination) * math.cos(angle))
    )


def is_up(building: Building, time: float) -> bool:
    """Whether the sun is above the horizon."""
    if building.latitude is None or building.longitude is None:
        hour = local_hours(np.array([time]), ZoneInfo(building.timezone))[0]
        return bool(DAYLIGHT[0] <= hour <= DAYLIGHT[1])
    return elevation(building.latitude, building.longitude, time) > 0
