"""The numbers behind the panel's charts, few enough to send whatever the span."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..engine import InputError, Monitor, Role, Signal
from ..engine.arrays import Floats
from ..engine.data.frame import STEP
from ..engine.data.gaps import known_mean
from ..engine.texts.report import Reporter
from ..engine.zone import F_AT_ZERO, F_PER_KELVIN, FAHRENHEIT
from .command import Json

MAX_POINTS = 2100  # a week at full resolution
MAX_WINDOWS = 800
_BESIDE = (Role.HEATING, Role.COOLING, Role.SETPOINT, Role.OUTDOOR)


class Display(NamedTuple):
    """How a signal's held values are shown."""

    unit: str
    factor: float = 1.0
    offset: float = 0.0

    @classmethod
    def of(cls, signal: Signal, reporter: Reporter) -> Display:
        """Return the display in the home's units."""
        if signal.counter:
            return cls(signal.unit[:-1] if signal.unit.endswith("Wh") else f"{signal.unit}/h")
        if signal.is_temperature and reporter.temperature_unit == FAHRENHEIT:
            return cls(FAHRENHEIT, F_PER_KELVIN, F_AT_ZERO)
        return cls(signal.held_unit)

    def levels(self, values: Floats) -> list[float | None]:
        """Return values in the unit, with None in gaps."""
        return _listed(values * self.factor + self.offset)


def trace(
    reporter: Reporter, state: str | None, span: tuple[float, float], monitor: Monitor
) -> Json:
    """Return one state beside its expectation, and the inputs that have a role.

    Where rows are joined, the one furthest from its expectation stands for them, since a mean
    would hide a short fault. Inputs are averaged.
    """
    zone, index = monitor.zone, _state_index(monitor, state)
    frame, expected, band, _ = monitor.trace(*span)
    size = max(math.ceil(len(frame) / MAX_POINTS), 1)
    measured, expected, band = (
        frame.values[:, zone.states[index]],
        expected[:, index],
        band[:, index],
    )
    gap = np.where(np.isnan(measured), np.nan, np.nan_to_num(abs(measured - expected), nan=-1))
    rows = np.nan_to_num(_joined(gap, size), nan=-2).argmax(axis=1)
    rows += np.arange(len(rows)) * size
    shown = Display.of(zone.signals[zone.states[index]], reporter)
    inputs = {}
    for column in zone.columns(*_BESIDE):
        means, signal = known_mean(_joined(frame.values[:, column], size), 1), zone.signals[column]
        inputs[signal.role.value] = Display.of(signal, reporter).levels(means)
    return {
        "step": size * STEP,
        "times": frame.times[rows].astype(int).tolist(),
        "measured": shown.levels(measured[rows]),
        "expected": shown.levels(expected[rows]),
        "band": _listed(band[rows] * shown.factor),
        "inputs": inputs,
        "incidents": [
            {
                "onset": incident.onset,
                "end": incident.end,
                "kind": incident.current_kind,
                "severity": incident.severity,
            }
            for incident in monitor.incidents
            if incident.onset < span[1] and (incident.end or math.inf) > span[0]
        ],
    }


def parameters(state: str | None, monitor: Monitor) -> Json:
    """Return the latest windows' parameters of one state, as a column for each signal."""
    zone = monitor.zone
    name = zone.names[zone.states[_state_index(monitor, state)]]
    windows = [window for window in monitor.windows if name in window.parameters][-MAX_WINDOWS:]
    signals = [s for s in zone.names if any(s in window.parameters[name] for window in windows)]
    return {
        "windows": [
            {"start": w.start, "end": w.end, "verdict": w.verdict, "labelled": bool(w.label)}
            for w in windows
        ],
        "values": {
            s: _listed(np.array([w.parameters[name].get(s, np.nan) for w in windows]), 4)
            for s in signals
        },
        "shares": {
            s: _listed(np.array([w.contributions.get(s, 0.0) for w in windows]), 2) for s in signals
        },
    }


def _state_index(monitor: Monitor, state: str | None) -> int:
    names = [monitor.zone.names[column] for column in monitor.zone.states]
    if state is not None and state not in names:
        raise InputError(f"the zone does not watch {state!r}")
    return names.index(state) if state else 0


def _joined(values: Floats, size: int) -> Floats:
    return np.pad(values, (0, -len(values) % size), constant_values=np.nan).reshape(-1, size)


def _listed(values: Floats, decimals: int = 3) -> list[float | None]:
    return [round(value, decimals) if math.isfinite(value) else None for value in values.tolist()]
