"""A simulated five-room house in winter. Needs only numpy."""

from .plan import ROOMS, Room
from .scenario import DAY, HOUR, MINUTE, Adjustment, Fault, FaultKind, Scenario
from .simulation import House, Recording, simulate

__all__ = [
    "DAY",
    "HOUR",
    "MINUTE",
    "ROOMS",
    "Adjustment",
    "Fault",
    "FaultKind",
    "House",
    "Recording",
    "Room",
    "Scenario",
    "simulate",
]
