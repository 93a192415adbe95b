"""From the flags to signals, their readings and labels."""

from __future__ import annotations

from argparse import Namespace
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Series
from ..errors import InputError
from ..files import Reading, Recording, read_labels
from ..files.names import listed, shown
from ..labels import Label
from ..texts.report import Reporter
from ..zone import Role, Signal, Zone
from .arguments import named, read_options, settings
from .console import Console
from .units import Units

_THERMAL = (Role.OUTDOOR, Role.HEATING, Role.COOLING, Role.SETPOINT)


@dataclass(frozen=True)
class Loaded:
    """All that a command needs. The readings are in each signal's own unit."""

    zone: Zone
    readings: dict[str, Series]
    labels: tuple[Label, ...]
    reporter: Reporter


def load(arguments: Namespace, console: Console) -> Loaded:
    """Read what the flags of `add_zone`, and --labels if there is one, name."""
    options = read_options(arguments, console)
    path = getattr(arguments, "labels", None)
    labels = () if path is None else read_labels(path, options)

    recording = Recording(arguments.files, options)
    typed = [(name.strip(), role) for role in Role for name in getattr(arguments, role)]
    wanted = [(recording.resolve(name, role), role) for name, role in typed]
    zone = Zone(
        tuple(Signal(_distinct(name, role, wanted), role) for name, role in wanted),
        settings(arguments),
    )
    units = Units(arguments, zone.names, console)
    counters = {named(name, "--counter", zone.names) for name in arguments.counter}
    with console.progress("reading") as progress:
        readings = recording.read(wanted, progress)

    signals = []
    for signal, reading in zip(zone.signals, readings, strict=True):
        if np.isnan(reading.series.values).all():
            raise InputError(f"{shown(signal.name)} has no numeric reading")
        unit = units.of(signal, reading, thermal=bool(zone.columns(*_THERMAL)))
        signals.append(replace(signal, unit=unit, counter=signal.name in counters))
    zone = Zone(tuple(signals), zone.settings)

    reporter = Reporter(
        zone.timezone, getattr(arguments, "language", "en"), units.reported(signals)
    )
    series = {name: reading.series for name, reading in zip(zone.names, readings, strict=True)}
    _check_labels(labels, list(series.values()), reporter, console)
    return Loaded(zone, series, labels, reporter)


def load_numeric(arguments: Namespace, console: Console) -> dict[str, Reading]:
    """Read every signal of the files that has numbers."""
    with console.progress("reading") as progress:
        recording = Recording(arguments.files, read_options(arguments, console))
        readings = recording.read_numeric(progress)
    if not readings:
        raise InputError("no column or entity has a numeric reading")
    return readings


def _distinct(name: str, role: Role, wanted: list[tuple[str, Role]]) -> str:
    """Let one column, such as hvac_action, say both when it heats and when it cools."""
    both = {(name, Role.HEATING), (name, Role.COOLING)} <= set(wanted)
    return f"{name}.{role}" if both and role in (Role.HEATING, Role.COOLING) else name


def _check_labels(
    labels: tuple[Label, ...], readings: list[Series], reporter: Reporter, console: Console
) -> None:
    first = min(float(series.times[0]) for series in readings)
    last = max(float(series.times[-1]) for series in readings)
    if idle := [label for label in labels if not label.overlap(first, last)]:
        days = listed(str(reporter.time(label.start))[:10] for label in idle)
        console.warn(f"there are no readings for the labels from {days}")
