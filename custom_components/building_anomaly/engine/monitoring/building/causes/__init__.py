"""What can be behind the incidents of several rooms, one module each. See `base`."""

from __future__ import annotations

from .base import BuildingCause, Excuse
from .neighbour import comes_from_next_door
from .odd_room import OddRoom
from .outdoor_jump import OutdoorJump
from .outdoor_stuck import OutdoorStuck
from .plant_outage import PlantOutage
from .plant_weak import PlantWeak
from .silence import Silence
from .sunshine import is_sunshine
from .warm_room import WarmRoom
from .weather import is_weather

FAULTS: tuple[type[BuildingCause], ...] = (
    Silence,
    OutdoorStuck,
    OutdoorJump,
    PlantOutage,
    PlantWeak,
    OddRoom,
    WarmRoom,
)
EXCUSES: tuple[Excuse, ...] = (is_weather, is_sunshine, comes_from_next_door)
