"""What a case is."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

MINUTE, HOUR, DAY = 60, 3600, 86400
LEARNING = 10 * DAY  # the recorder's default retention: nothing is scored before it has passed

Series = tuple[np.ndarray, np.ndarray]  # Unix seconds and values; NaN is "unavailable"


@dataclass(frozen=True)
class Fault:
    """One true fault. An alarm catches it by starting between `start` and `end + grace`."""

    name: str
    kind: str  # the alarm kind that names it correctly
    start: float
    end: float
    grace: float = HOUR


@dataclass
class Case:
    """One room. `signals` is keyed by role: state, outdoor, setpoint, heating, cooling, input."""

    name: str
    signals: dict[str, Series]
    faults: list[Fault] = field(default_factory=list)
    fahrenheit: bool = False

    @property
    def span(self) -> tuple[float, float]:
        """The times of the room's first and last reading."""
        times = self.signals["state"][0]
        return float(times[0]), float(times[-1])


def held(series: Series, times: np.ndarray) -> np.ndarray:
    """Return the last reported value at each of `times`."""
    index = np.searchsorted(series[0], times, side="right") - 1
    return np.where(index >= 0, series[1][np.maximum(index, 0)], np.nan)


def on_change(times: np.ndarray, values: np.ndarray) -> Series:
    """Keep the rows that the recorder keeps: those that differ from the row before."""
    same = (values[1:] == values[:-1]) | (np.isnan(values[1:]) & np.isnan(values[:-1]))
    keep = np.r_[True, ~same]
    return times[keep], values[keep]
