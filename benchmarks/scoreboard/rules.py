"""The baseline: the fixed rules that a Home Assistant user can combine today."""

from __future__ import annotations

import numpy as np

from .cases import HOUR, MINUTE, Case, held

Alarm = tuple[float, float, str]  # start, end, kind


def spells(times: np.ndarray, on: np.ndarray, after: float, kind: str) -> list[Alarm]:
    """Return one alarm for each run of `on` that lasts longer than `after` seconds."""
    edges = np.flatnonzero(np.diff(np.r_[0, on.astype(int), 0])).reshape(-1, 2)
    runs = [(times[first] + after, times[last - 1]) for first, last in edges]
    return [(start, end, kind) for start, end in runs if end >= start]


def fixed_rules(case: Case) -> list[Alarm]:
    """Alarm on a fall of 3 K/h, on 2 K past the setpoint, and on six hours with no change.

    The first follows Versatile Thermostat's default window rule, armed only while heat is asked
    for. The second follows the zone alarm of ASHRAE Guideline 36, here only on the side that the
    plant controls and not for three hours after a setpoint change.
    """
    kelvin = 1.8 if case.fahrenheit else 1.0
    times, values = case.signals["state"]
    times, values = times[~np.isnan(values)], values[~np.isnan(values)] / kelvin
    alarms: list[Alarm] = []
    slope, quiet_until = 0.0, 0.0
    heating = case.signals.get("heating")
    armed = held(heating, times) > 0 if heating else np.ones(len(times), bool)
    for k in range(1, len(times)):
        gap = times[k] - times[k - 1]
        slope = 0.2 * slope + 0.8 * (values[k] - values[k - 1]) / max(gap, 1) * HOUR
        if slope < -3 and armed[k] and times[k] >= quiet_until:
            quiet_until = times[k] + 30 * MINUTE
            alarms.append((times[k], quiet_until, "open_window"))
        if gap > 6 * HOUR:
            alarms.append((times[k - 1] + 6 * HOUR, times[k], "sensor_stuck"))
    if "setpoint" in case.signals:
        grid = np.arange(*case.span, 5 * MINUTE)
        changes = case.signals["setpoint"][0]
        settled = grid - held((changes, changes), grid) > 3 * HOUR
        short = held(case.signals["setpoint"], grid) / kelvin - held((times, values), grid)
        short *= -1 if "cooling" in case.signals else 1
        alarms += spells(grid, settled & (short > 2), 10 * MINUTE, "no_output")
    return sorted(alarms)
