"""From the flags to signals, their readings and labels."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterable
from dataclasses import dataclass, fields, replace

import numpy as np

from ..arrays import Series
from ..errors import InputError
from ..files import Reading, Recording, read_labels
from ..files.names import listed, shown
from ..files.sheets import read_bytes
from ..labels import Label
from ..texts.report import Reporter
from ..zone import ZONE_ROLES, Building, Role, Settings, Signal, Zone
from .arguments import named, read_options, settings
from .building_file import CONTACT, KILOWATTS, Named, arranged, read_building
from .console import Console
from .units import Units

_THERMAL = (Role.OUTDOOR, Role.HEATING, Role.COOLING, Role.SETPOINT)
_OF_ONE_ZONE = (*ZONE_ROLES, CONTACT, KILOWATTS)


@dataclass(frozen=True)
class Loaded:
    """All that a command needs. The readings are in each signal's own unit."""

    zone: Zone
    readings: dict[str, Series]
    labels: tuple[Label, ...]
    reporter: Reporter


@dataclass(frozen=True)
class LoadedBuilding:
    """Like `Loaded`, for a building file. The labels hold for every zone."""

    building: Building
    zones: dict[str, Zone]
    readings: dict[str, Series]
    labels: tuple[Label, ...]
    reporter: Reporter


def load(arguments: Namespace, console: Console) -> Loaded:
    """Read what the flags of `add_zone`, and --labels if there is one, name."""
    typed = [Signal(name.strip(), role) for role in ZONE_ROLES for name in getattr(arguments, role)]
    typed += [Signal(name.strip(), Role.EXCLUDE, contact=True) for name in arguments.contact]
    typed = arranged(typed, getattr(arguments, KILOWATTS, None), "--kilowatts")
    (signals,), readings, labels, reporter = _read([typed], arguments, console)
    return Loaded(Zone(signals, settings(arguments)), readings, labels, reporter)


def load_building(arguments: Namespace, console: Console) -> LoadedBuilding:
    """Read what the file of --building names."""
    if flag := _first_given(arguments, _OF_ONE_ZONE):
        raise InputError(f"{flag} does not go with --building, whose file names the signals")
    file = read_building(arguments.building, read_options(arguments, console))
    groups = [file.shared, *file.zones.values()]
    (shared, *own), readings, labels, reporter = _read(groups, arguments, console)
    zones = {}
    for key, signals in zip(file.zones, own, strict=True):
        try:
            zones[key] = Zone(signals, settings(arguments))
        except InputError as error:
            raise InputError(f"in the zone {shown(key)}: {error}") from None
    building = Building(shared, arguments.timezone, **file.place)
    return LoadedBuilding(building, zones, readings, labels, reporter)


def load_case(arguments: Namespace) -> bytes:
    """Read a saved case, which brings its own signals, labels and settings."""
    flag = _first_given(arguments, (*_OF_ONE_ZONE, "building", "labels", "counter", "unit"))
    changed = [f.name for f in fields(Settings) if getattr(arguments, f.name) != f.default]
    if extra := flag or (changed and _flag(changed[0])) or (arguments.files[1:] and "another file"):
        raise InputError(f"{extra} does not go with a saved case, which holds all that it needs")
    return read_bytes(arguments.case)


def _first_given(arguments: Namespace, names: Iterable[str]) -> str | None:
    return next((_flag(name) for name in names if getattr(arguments, name) not in (None, [])), None)


def _flag(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def _read(
    groups: list[Named], arguments: Namespace, console: Console
) -> tuple[list[tuple[Signal, ...]], dict[str, Series], tuple[Label, ...], Reporter]:
    """Return each group's signals, and what all groups share. A shared signal is read once."""
    options = read_options(arguments, console)
    path = getattr(arguments, "labels", None)
    labels = () if path is None else read_labels(path, options)

    recording = Recording(arguments.files, options)
    resolved = {s: (recording.resolve(s.name, s.role), s.role) for group in groups for s in group}
    wanted = list(dict.fromkeys(resolved.values()))
    names = [_distinct(name, role, wanted) for name, role in wanted]
    units = Units(arguments, names, console)
    counters = {named(name, "--counter", names) for name in arguments.counter}
    with console.progress("reading") as progress:
        readings = recording.read(wanted, progress)

    signals, thermal = {}, any(role in _THERMAL for _, role in wanted)
    for pair, name, reading in zip(wanted, names, readings, strict=True):
        if np.isnan(reading.series.values).all():
            raise InputError(f"{shown(name)} has no numeric reading")
        unit = units.of(Signal(name, pair[1]), reading, thermal=thermal)
        signals[pair] = Signal(name, pair[1], unit, name in counters)

    language = getattr(arguments, "language", "en")
    reporter = Reporter(options.timezone, language, units.reported(signals.values()))
    series = {name: reading.series for name, reading in zip(names, readings, strict=True)}
    _check_labels(labels, list(series.values()), reporter, console)
    by_group = [
        tuple(
            replace(signals[resolved[s]], contact=s.contact, kilowatts=s.kilowatts) for s in group
        )
        for group in groups
    ]
    return by_group, series, labels, reporter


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
