"""The explanations that compete for a deviation, one module each. See `base` for their shape."""

from __future__ import annotations

from .base import Explanation, FaultExplanation
from .changed_dynamics import ChangedDynamics
from .contact import OpenContact, WatchedWindow
from .jammed import Jammed
from .leak import Leak
from .no_output import NoOutput
from .sensor_dead import SensorDead
from .sensor_drift import SensorDrift
from .sensor_echo import SensorEcho
from .sensor_frozen import SensorFrozen
from .sensor_jump import SensorJump
from .sensor_noise import SensorNoise
from .stepped import Stepped
from .stuck_on import StuckOn
from .unconfirmed import Unconfirmed
from .unusual import Unusual
from .weak_output import WeakOutput

EXPLANATIONS: dict[str, Explanation] = {
    explanation.name: explanation
    for explanation in (
        SensorEcho(),
        SensorDead(),
        SensorFrozen(),
        SensorNoise(),
        SensorDrift(),
        SensorJump(),
        Stepped(),
        Unconfirmed(),
        WatchedWindow(),
        OpenContact(),
        NoOutput(),
        StuckOn(),
        Unusual(),
        Jammed(),
        Leak(),
        WeakOutput(),
        ChangedDynamics(),
    )
}
FAULTS = {name: e for name, e in EXPLANATIONS.items() if isinstance(e, FaultExplanation)}
