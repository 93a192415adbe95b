"""What is watched: a zone's signals and its settings, and what the zones share."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, field
from enum import StrEnum
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from .errors import InputError

CELSIUS = "°C"
FAHRENHEIT = "°F"
F_PER_KELVIN, F_AT_ZERO = 1.8, 32.0
MAX_SIGNALS = 40
WINDOW_HOURS = (1, 2, 3, 4, 6, 8, 12, 24)
METHODS = ("als", "nonlinear", "full_tensor")
MAX_RANK = 8


class Role(StrEnum):
    """What a signal means."""

    STATE = "state"
    INPUT = "input"
    OUTDOOR = "outdoor"
    HEATING = "heating"
    COOLING = "cooling"
    SETPOINT = "setpoint"
    EXCLUDE = "exclude"  # a contact or holiday toggle: while it is not 0, nothing is learned
    HUMIDITY = "humidity"
    CO2 = "co2"
    SECOND_THERMOMETER = "second_thermometer"
    FLOW = "flow"  # the temperature of the water that leaves the heat source
    BURNER = "burner"  # or pump: 0 while the heat source stands still
    CLOUD_COVER = "cloud_cover"  # per cent


INPUT_ROLES = (Role.INPUT, Role.OUTDOOR, Role.HEATING, Role.COOLING, Role.SETPOINT)
# These bear witness to a room's faults. They are not modelled, and act on nothing.
WITNESS_ROLES = (Role.HUMIDITY, Role.CO2, Role.SECOND_THERMOMETER)
ZONE_ROLES = (Role.STATE, *INPUT_ROLES, Role.EXCLUDE, *WITNESS_ROLES)
BUILDING_ROLES = (Role.OUTDOOR, Role.FLOW, Role.BURNER, Role.CLOUD_COVER)
REPEATABLE_ROLES = (Role.STATE, Role.INPUT, Role.EXCLUDE)


@dataclass(frozen=True)
class Signal:
    """One measurement. Temperatures have the unit °C or °F, and are held in °C either way."""

    name: str
    role: Role = Role.STATE
    unit: str = ""
    counter: bool = False  # a rising meter, of which the rate per hour is used
    # What follows describes the device, and may change without making it another signal.
    contact: bool = field(default=False, compare=False)  # an excluding signal on a window
    kilowatts: float | None = field(default=None, compare=False)  # a plant's, at full output

    def __post_init__(self) -> None:
        object.__setattr__(self, "role", Role(self.role))
        if self.kilowatts is not None and not 0 < self.kilowatts < math.inf:
            raise InputError(f"the power of {self.name!r} must be a positive number of kilowatts")

    @property
    def is_temperature(self) -> bool:
        """Whether the signal is a temperature."""
        return self.unit in (CELSIUS, FAHRENHEIT)

    @property
    def held_unit(self) -> str:
        """The unit of the values that the monitor holds and returns."""
        return CELSIUS if self.is_temperature else self.unit


@dataclass(frozen=True, kw_only=True)
class Settings:
    """How a zone is watched. The defaults need no tuning."""

    timezone: str = "UTC"
    detector: str = "auto"
    live_alarms: bool | None = None  # None: with the default detector only
    false_alarm_days: float = 90.0  # one false alarm in this many days is acceptable
    window_hours: int = 24
    stride_minutes: int | None = None  # moving horizon: also judge the trailing window this often
    norm: int = 1
    nonnegative: bool = True
    rank: int = 1  # terms for each state
    method: str = "als"
    classifier: str = "lssvm"
    gamma: float | None = None  # None: chosen by cross-validation
    sigma2: float | None = None

    def __post_init__(self) -> None:
        _check_timezone(self.timezone)
        if not 1 <= self.false_alarm_days <= 3650:
            raise InputError("the days between false alarms must be from 1 to 3650")
        for name, allowed in (
            ("window_hours", WINDOW_HOURS),
            ("norm", (1, 2)),
            ("method", METHODS),
        ):
            if getattr(self, name) not in allowed:
                raise InputError(f"{name} must be one of {', '.join(map(str, allowed))}")
        if not 1 <= self.rank <= MAX_RANK:
            raise InputError(f"the rank must be from 1 to {MAX_RANK}")
        stride = self.stride_minutes
        if stride is not None and (stride % 5 or not 5 <= stride <= self.window_hours * 60):
            raise InputError("the stride must be a multiple of 5 minutes, and at most one window")
        for name in ("gamma", "sigma2"):
            if (value := getattr(self, name)) is not None and not 0 < value < math.inf:
                raise InputError(f"{name} must be a positive number")

    @property
    def is_live(self) -> bool:
        """Whether the live clock runs beside the daily detector."""
        return self.detector == "auto" if self.live_alarms is None else self.live_alarms


@dataclass(frozen=True)
class Signals:
    """Signals whose order is the order of columns everywhere."""

    signals: tuple[Signal, ...]

    @property
    def names(self) -> list[str]:
        """The signals' names."""
        return [signal.name for signal in self.signals]

    def columns(self, *roles: Role) -> list[int]:
        """Return the columns that have one of `roles`."""
        return [i for i, signal in enumerate(self.signals) if signal.role in roles]

    def column(self, role: Role) -> int | None:
        """Return the first column that has `role`."""
        return next(iter(self.columns(role)), None)

    def _check_signals(self, owner: str, roles: tuple[Role, ...]) -> None:
        object.__setattr__(self, "signals", tuple(self.signals))
        for name, uses in Counter(self.names).items():
            if uses > 1:
                raise InputError(f"the signal {name!r} is used more than once")
        for role, uses in Counter(signal.role for signal in self.signals).items():
            if role not in roles:
                raise InputError(f"a {owner} has no {role} signal")
            if uses > 1 and role not in REPEATABLE_ROLES:
                raise InputError(f"a {owner} has at most one {role} signal")


@dataclass(frozen=True)
class Zone(Signals):
    """A room or an air handler."""

    settings: Settings = field(default_factory=Settings)

    def __post_init__(self) -> None:
        self._check_signals("zone", ZONE_ROLES)
        if not self.states:
            raise InputError("a zone needs at least one state")
        if len(self.signals) > MAX_SIGNALS:
            raise InputError(f"a zone has at most {MAX_SIGNALS} signals, not {len(self.signals)}")

    @property
    def states(self) -> list[int]:
        """The columns that are modelled."""
        return self.columns(Role.STATE)

    @property
    def inputs(self) -> list[int]:
        """The columns that act on the states."""
        return self.columns(*INPUT_ROLES)

    @property
    def contacts(self) -> list[int]:
        """The columns of window contacts."""
        return [column for column in self.columns(Role.EXCLUDE) if self.signals[column].contact]

    @property
    def timezone(self) -> ZoneInfo:
        """The local time zone."""
        return ZoneInfo(self.settings.timezone)


@dataclass(frozen=True)
class Building(Signals):
    """What the zones share. Without a place, the sun is taken to follow the clock."""

    signals: tuple[Signal, ...] = ()
    timezone: str = "UTC"
    latitude: float | None = None  # degrees north
    longitude: float | None = None  # degrees east

    def __post_init__(self) -> None:
        self._check_signals("building", BUILDING_ROLES)
        _check_timezone(self.timezone)
        if (self.latitude is None) != (self.longitude is None):
            raise InputError("a building's place needs both latitude and longitude")
        if not (abs(self.latitude or 0) <= 90 and abs(self.longitude or 0) <= 180):
            raise InputError("the latitude must be within ±90 and the longitude within ±180")


def _check_timezone(name: str) -> None:
    try:
        ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise InputError(f"unknown time zone {name!r}") from None
