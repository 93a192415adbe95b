"""Find faults in buildings from their measurements."""

from importlib import import_module
from typing import TYPE_CHECKING

from .errors import InputError
from .labels import Label
from .texts import describe
from .zone import Building, Role, Settings, Signal, Zone

__all__ = [
    "Building",
    "BuildingMonitor",
    "InputError",
    "Label",
    "Monitor",
    "Role",
    "Settings",
    "Signal",
    "Zone",
    "building_case",
    "classify",
    "describe",
    "replay",
    "replay_building",
    "replay_case",
]

if TYPE_CHECKING:
    from .monitoring.analysis import classify, replay, replay_building
    from .monitoring.building.monitor import BuildingMonitor
    from .monitoring.cases.replaying import building_case, replay_case
    from .monitoring.monitor import Monitor
else:
    # What needs numpy loads on first use, so that the command can take Ctrl-C from its start.
    _HOMES = {
        "BuildingMonitor": "building.monitor",
        "Monitor": "monitor",
        **dict.fromkeys(("classify", "replay", "replay_building"), "analysis"),
        **dict.fromkeys(("building_case", "replay_case"), "cases.replaying"),
    }

    def __getattr__(name):
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f".monitoring.{_HOMES[name]}", __name__), name)

    def __dir__():
        return [*globals(), *_HOMES]
