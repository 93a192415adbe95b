"""The signals of a zone as detectors see them: the states, then the inputs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats
from ..data.frame import Frame
from ..data.gaps import any_on
from ..zone import Role, Signal, Zone
from .base import ENOUGH, Window

GIVEN = (Role.OUTDOOR, Role.SETPOINT)  # what is new in these is no fault


def modelled(zone: Zone) -> list[int]:
    """Return the columns of the states, then those of the inputs."""
    return zone.states + zone.inputs


def modelled_signals(zone: Zone) -> list[Signal]:
    """Return the states, then the inputs."""
    return [zone.signals[i] for i in modelled(zone)]


def modelled_names(zone: Zone) -> list[str]:
    """Return the names of the states, then those of the inputs."""
    return [signal.name for signal in modelled_signals(zone)]


def having(zone: Zone, *roles: Role) -> Bools:
    """Tell which modelled signals have one of `roles`."""
    return np.array([signal.role in roles for signal in modelled_signals(zone)])


def temperatures(zone: Zone) -> Bools:
    """Tell which modelled signals are temperatures."""
    return np.array([signal.is_temperature for signal in modelled_signals(zone)])


def weather(zone: Zone) -> Bools:
    """Tell which modelled signals set the scene: outdoor, setpoint and other input temperatures."""
    return having(zone, *GIVEN) | (having(zone, Role.INPUT) & temperatures(zone))


def readings(zone: Zone, values: Floats) -> Floats:
    """Return a frame's modelled columns, with gaps where an excluding signal is on."""
    chosen = values[..., modelled(zone)]
    chosen[any_on(values[..., zone.columns(Role.EXCLUDE)])] = np.nan
    return chosen


def fine_readings(zone: Zone, windows: Sequence[Window]) -> tuple[Floats, Floats]:
    """Return when each row of `windows` ends, and its `readings`, with gaps for hourly means."""
    frames = [window.frame for window in windows]
    values = readings(zone, np.vstack([frame.values for frame in frames]))
    values[np.concatenate([frame.coarse for frame in frames])] = np.nan
    return np.concatenate([frame.times for frame in frames]), values


def learnable(zone: Zone, window: Window) -> Frame:
    """Return a window's `readings`, with gaps for hourly means and for what is not usable."""
    values = readings(zone, window.frame.values)
    values[~window.usable | window.frame.coarse] = np.nan
    return replace(window.frame, values=values)


def has_data(zone: Zone, window: Window) -> bool:
    """Tell whether any state has enough readings outside excluded times."""
    known = ~np.isnan(readings(zone, window.frame.values)[:, : len(zone.states)])
    return bool(known.mean(axis=0).max() >= ENOUGH)
