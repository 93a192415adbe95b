"""Ordinary: the other rooms are off in the same way, so it is wind, cloud or a mild spell."""

from __future__ import annotations

import numpy as np

from ....arrays import DAY
from ..scene import Complaint, Scene

SHARED = 0.45  # of the room's own residuals
SPELL = 3 * DAY  # weather changes within this


def is_weather(scene: Scene, complaint: Complaint) -> bool:
    """Whether the typical other room has about half as much of it."""
    if not complaint.is_thermal or scene.times[complaint.row] - complaint.case.onset > SPELL:
        return False
    surplus = scene.surplus(complaint)
    own, others = surplus[complaint.room], np.delete(surplus, complaint.room)
    others = others[others != 0]
    return bool(own and len(others) >= 2 and np.median(others / own) >= SHARED)
