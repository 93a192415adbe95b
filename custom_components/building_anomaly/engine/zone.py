"""What is watched: a zone's signals and its settings."""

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
    """What a signal means to the model. Every role but `STATE` and `EXCLUDE` is an input."""

    STATE = "state"
    INPUT = "input"
    OUTDOOR = "outdoor"
    HEATING = "heating"
    COOLING = "cooling"
    SETPOINT = "setpoint"
    EXCLUDE = "exclude"  # a contact or holiday toggle: while it is not 0, nothing is learned


@dataclass(frozen=True)
class Signal:
    """One measurement. Temperatures have the unit °C or °F, and are held in °C either way."""

    name: str
    role: Role = Role.STATE
    unit: str = ""
    counter: bool = False  # a rising meter, of which the rate per hour is used

    def __post_init__(self) -> None:
        object.__setattr__(self, "role", Role(self.role))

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
        try:
            ZoneInfo(self.timezone)
        except (ZoneInfoNotFoundError, ValueError, OSError):
            raise InputError(f"unknown time zone {self.timezone!r}") from None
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
class Zone:
    """A room or an air handler. The order of `signals` is the order of columns everywhere."""

    signals: tuple[Signal, ...]
    settings: Settings = field(default_factory=Settings)

    def __post_init__(self) -> None:
        object.__setattr__(self, "signals", tuple(self.signals))
        if not self.states:
            raise InputError("a zone needs at least one state")
        if len(self.signals) > MAX_SIGNALS:
            raise InputError(f"a zone has at most {MAX_SIGNALS} signals, not {len(self.signals)}")
        name, uses = Counter(self.names).most_common(1)[0]
        if uses > 1:
            raise InputError(f"the signal {name!r} is used more than once")
        for role in (Role.OUTDOOR, Role.HEATING, Role.COOLING, Role.SETPOINT):
            if len(self.columns(role)) > 1:
                raise InputError(f"a zone has at most one {role} signal")

    @property
    def names(self) -> list[str]:
        """The signals' names."""
        return [signal.name for signal in self.signals]

    @property
    def states(self) -> list[int]:
        """The columns that are modelled."""
        return self.columns(Role.STATE)

    @property
    def inputs(self) -> list[int]:
        """The columns that act on the states."""
        return self.columns(*(set(Role) - {Role.STATE, Role.EXCLUDE}))

    @property
    def timezone(self) -> ZoneInfo:
        """The local time zone."""
        return ZoneInfo(self.settings.timezone)

    def columns(self, *roles: Role) -> list[int]:
        """Return the columns that have one of `roles`."""
        return [i for i, signal in enumerate(self.signals) if signal.role in roles]

    def column(self, role: Role) -> int | None:
        """Return the first column that has `role`."""
        return next(iter(self.columns(role)), None)
