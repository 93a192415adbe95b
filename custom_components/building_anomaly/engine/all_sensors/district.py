"""Whole recordings of many sensors, spread over an executor."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import DAY, Series
from ..methods.fingerprints.fingerprint import FAULT_SHARE
from ..results import Incident
from ..zone import Signal
from .rollout import Rollout
from .sensor import SensorStatus


@dataclass(frozen=True)
class Findings:
    """What became of one sensor."""

    status: SensorStatus  # at the recording's end
    incidents: tuple[Incident, ...]


def scan(
    readings: Mapping[Signal, Series],
    executor: Executor | None = None,
    *,
    learn_days: float = 0.0,
    fault_share: float = FAULT_SHARE,
    sensitivity: float = 1.0,
) -> Iterator[Findings]:
    """Yield each sensor's findings in order. Where they are computed does not change them.

    A sensor's first `learn_days` are only learned from; without, it starts as it would live.
    """
    work = partial(
        _watch,
        end=max(float(series.times[-1]) for series in readings.values()),
        learn_days=learn_days,
        options={"fault_share": fault_share, "sensitivity": sensitivity},
    )
    yield from (executor.map if executor else map)(work, readings.keys(), readings.values())


def _watch(
    signal: Signal, series: Series, *, end: float, learn_days: float, options: Mapping[str, float]
) -> Findings:
    rollout = Rollout(**options)
    rollout.watch(signal)
    times, values = series
    if learned := int(np.searchsorted(times, times[0] + learn_days * DAY)):
        rollout.learn(signal.name, Series(times[:learned], values[:learned]))
    rollout.feed(signal.name, times[learned:], values[learned:])
    incidents = {change.incident.start: change.incident for change in rollout.advance(end)}
    status = rollout.statuses()[signal.name]
    if status.incident:
        incidents[status.incident.start] = status.incident  # with its peak so far
    return Findings(status, tuple(incidents.values()))
