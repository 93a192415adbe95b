"""From the flags to a zone, its readings and its labels."""

from __future__ import annotations

from argparse import Namespace
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Series
from ..errors import InputError
from ..files import Reading, Recording, read_labels
from ..files.names import key, listed, shown, suggestion
from ..labels import Label
from ..texts.report import Reporter
from ..zone import CELSIUS, FAHRENHEIT, Role, Signal, Zone
from .arguments import read_options, settings
from .console import Console
from .units import is_temperature, stated_unit, temperature_unit

_THERMAL = (Role.OUTDOOR, Role.HEATING, Role.COOLING, Role.SETPOINT)
_HOT_FOR_CELSIUS = 45.0


@dataclass(frozen=True)
class Loaded:
    """All that a command needs. The readings are in each signal's own unit."""

    zone: Zone
    readings: dict[str, Series]
    labels: tuple[Label, ...]
    reporter: Reporter


def load(arguments: Namespace, console: Console) -> Loaded:
    """Read what the flags of `add_files` and `add_signals`, and --labels if there is one, name."""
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
    known = [(signal.name, signal.role) for signal in zone.signals]
    units = dict(unit_flag(flag, known) for flag in arguments.unit)
    counters = {named(name, "--counter", known) for name in arguments.counter}
    with console.progress("reading") as progress:
        readings = recording.read(wanted, progress)

    given = temperature_unit(arguments.temperature_unit or "")
    thermal = bool(given or zone.columns(*_THERMAL))
    signals = []
    for signal, reading in zip(zone.signals, readings, strict=True):
        if np.isnan(reading.series.values).all():
            raise InputError(f"{shown(signal.name)} has no numeric reading")
        unit = units.get(signal.name)
        if unit is None:
            unit = signal_unit(signal, reading, given, thermal, console)
        signals.append(replace(signal, unit=unit, counter=signal.name in counters))
    zone = Zone(tuple(signals), zone.settings)

    shown_in = given or next((s.unit for s in zone.signals if s.is_temperature), CELSIUS)
    reporter = Reporter(zone.timezone, getattr(arguments, "language", "en"), shown_in)
    series = {name: reading.series for name, reading in zip(zone.names, readings, strict=True)}
    _check_labels(labels, list(series.values()), reporter, console)
    return Loaded(zone, series, labels, reporter)


def _distinct(name: str, role: Role, wanted: list[tuple[str, Role]]) -> str:
    """Let one column, such as hvac_action, say both when it heats and when it cools."""
    both = {(name, Role.HEATING), (name, Role.COOLING)} <= set(wanted)
    return f"{name}.{role}" if both and role in (Role.HEATING, Role.COOLING) else name


def named(name: str, flag: str, typed: list[tuple[str, Role]]) -> str:
    """Return the signal that another flag refers to."""
    names = [name for name, _ in typed]
    for candidate in sorted(names, key=lambda candidate: candidate != name):
        if key(candidate) == key(name):
            return candidate
    raise InputError(f"{flag} names {shown(name)}, which is no signal; {suggestion(name, names)}")


def unit_flag(flag: str, typed: list[tuple[str, Role]]) -> tuple[str, str]:
    """Return the signal and the unit that one --unit names."""
    name, equals, unit = flag.rpartition("=")
    if not equals:
        raise InputError(f"--unit takes NAME=UNIT, not {shown(flag)}")
    return named(name, "--unit", typed), temperature_unit(unit) or unit.strip()


def signal_unit(
    signal: Signal, reading: Reading, given: str | None, thermal: bool, console: Console
) -> str:
    """Return the unit of a signal that has no --unit."""
    if stated := stated_unit(signal.name, reading.unit):
        if given and stated != given and stated in (CELSIUS, FAHRENHEIT):
            console.warn(f"{shown(signal.name)} is read in {stated}, as the file says; see --unit")
        return stated
    if not is_temperature(signal.name, signal.role, thermal=thermal):
        return ""
    typical = np.nanmedian(reading.series.values)
    if not given and typical > _HOT_FOR_CELSIUS:
        console.warn(
            f"{shown(signal.name)} is around {typical:.0f} and is read as °C; "
            "if it is Fahrenheit, give --temperature-unit F"
        )
    return given or CELSIUS


def _check_labels(
    labels: tuple[Label, ...], readings: list[Series], reporter: Reporter, console: Console
) -> None:
    first = min(float(series.times[0]) for series in readings)
    last = max(float(series.times[-1]) for series in readings)
    if idle := [label for label in labels if not label.overlap(first, last)]:
        days = listed(str(reporter.time(label.start))[:10] for label in idle)
        console.warn(f"there are no readings for the labels from {days}")
