"""Find faults in buildings from their measurements."""

from .errors import InputError
from .labels import Label
from .monitoring.analysis import classify, replay
from .monitoring.monitor import Monitor
from .texts import describe
from .zone import Role, Settings, Signal, Zone

__all__ = [
    "InputError",
    "Label",
    "Monitor",
    "Role",
    "Settings",
    "Signal",
    "Zone",
    "classify",
    "describe",
    "replay",
]
