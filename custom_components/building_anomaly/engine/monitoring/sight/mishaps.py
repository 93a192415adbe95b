"""The faults that are tried, each at a size that people would want to hear of."""

from __future__ import annotations

from dataclasses import dataclass

from ...arrays import DAY, HOUR, MINUTE
from ...results import Kind
from ...zone import Role

CONTACT = "contact"


@dataclass(frozen=True)
class Mishap:
    """What happens to a room, for how long, and which signals help to see it, best first."""

    name: str
    kind: Kind
    lasts: float
    helped_by: tuple[str, ...] = ()
    weight: float = 1.0  # of missing it, when signals are compared
    exchange: float = 0.0  # of the difference to outdoors, per hour
    extra_loss: float = 0.0  # as a share of the room's own
    output: float = 1.0  # the share of what is asked that arrives
    stuck_on: bool = False
    frozen: bool = False
    jump: float = 0.0  # kelvin
    drift: float = 0.0  # kelvin a day

    @property
    def of_sensor(self) -> bool:
        """Whether only the reading is wrong."""
        return bool(self.frozen or self.jump or self.drift)

    @property
    def of_plant(self) -> bool:
        """Whether the heating or cooling is at fault."""
        return self.stuck_on or self.output < 1


_WINDOW = (Role.OUTDOOR, CONTACT)
_PLANT = (Role.HEATING, Role.SETPOINT, Role.OUTDOOR)
MISHAPS = (
    Mishap("window_wide", Kind.OPEN_WINDOW, 30 * MINUTE, _WINDOW, exchange=0.75),
    Mishap("window_tilted", Kind.OPEN_WINDOW, 6 * HOUR, _WINDOW, exchange=0.18),
    Mishap("no_output", Kind.NO_OUTPUT, 10 * HOUR, _PLANT, 2.0, output=0.0),
    Mishap("stuck_on", Kind.STUCK_ON, 10 * HOUR, _PLANT, stuck_on=True),
    Mishap("weak_output", Kind.WEAK_OUTPUT, 3 * DAY, _PLANT, output=0.5),
    Mishap(
        "heat_loss", Kind.CHANGED_DYNAMICS, 3 * DAY, (Role.OUTDOOR, Role.HEATING), extra_loss=0.6
    ),
    Mishap("sensor_stuck", Kind.SENSOR_STUCK, 15 * HOUR, (Role.HEATING,), frozen=True),
    Mishap("sensor_jump", Kind.SENSOR_JUMP, 12 * HOUR, jump=2.5),
    Mishap(
        "sensor_drift", Kind.SENSOR_ERRATIC, 3 * DAY, (Role.SECOND_THERMOMETER,), 0.4, drift=0.8
    ),
)
