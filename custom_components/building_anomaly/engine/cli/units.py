"""Tell which signals are temperatures, and in which unit, from flags, files and names."""

from __future__ import annotations

import re
from argparse import Namespace
from collections.abc import Iterable, Sequence

import numpy as np

from ..files import Reading
from ..files.names import key, shown, words
from ..zone import CELSIUS, FAHRENHEIT, Role, Signal
from .arguments import assignment, named
from .console import Console

_HOT_FOR_CELSIUS = 45.0
_BY_ROLE = {  # whether it is a temperature
    **dict.fromkeys((Role.OUTDOOR, Role.SETPOINT, Role.SECOND_THERMOMETER, Role.FLOW), True),
    **dict.fromkeys((Role.EXCLUDE, Role.HUMIDITY, Role.CO2, Role.BURNER, Role.CLOUD_COVER), False),
}
_TEMPERATURE_UNITS = {
    CELSIUS: {"c", "°c", "oc", "degc", "celsius"},
    FAHRENHEIT: {"f", "°f", "of", "degf", "fahrenheit"},
}
_OTHER_UNITS = {"%", "%rh", "ppm", "ppb", "w", "kw", "wh", "kwh", "pa", "hpa", "bar", "mbar", "psi"}
_OTHER_UNITS |= {"lx", "lux", "v", "a", "l", "m3", "m3/h", "l/s", "cfm", "w/m2", "μg/m3", "k"}
_TEMPERATURE = re.compile(r".*temp(?![lot]).*|deg[cf]|celsius|fahrenheit")
_OTHER = re.compile(
    r".*(co2|humid|feucht|pressure|illuminance|brightness).*|pm\d+|t?voc|rh|hum|ppm|dioxide|moisture"
    r"|power|energy|k?wh?|watts?|leistung|druck|voltage|lux|flow|airflow|speed|rpm|valve|damper"
    r"|position|battery|occupancy|action|mode|status|level|consumption|radon|aqi|noise"
)


class Units:
    """What --unit and --temperature-unit say about the signals that have `names`."""

    def __init__(self, arguments: Namespace, names: Sequence[str], console: Console) -> None:
        pairs = (assignment(text, "--unit", "NAME=UNIT") for text in arguments.unit)
        self.by_name = {
            named(name, "--unit", names): _temperature_unit(unit) or unit for name, unit in pairs
        }
        self.temperature = _temperature_unit(arguments.temperature_unit or "")
        self._console = console

    def of(self, signal: Signal, reading: Reading, *, thermal: bool) -> str:
        """Return the unit of a signal that has readings, by the first rule that applies."""
        if signal.name in self.by_name:
            return self.by_name[signal.name]
        name, given = shown(signal.name), self.temperature
        if stated := _stated_unit(signal.name, reading.unit):
            if given and stated != given and stated in (CELSIUS, FAHRENHEIT):
                self._console.warn(f"{name} is read in {stated}, as the file says; see --unit")
            return stated
        if not is_temperature(signal.name, signal.role, thermal=thermal or bool(given)):
            return ""
        typical = np.nanmedian(reading.series.values)
        if not given and typical > _HOT_FOR_CELSIUS and signal.role is not Role.FLOW:
            self._console.warn(
                f"{name} is around {typical:.0f} and is read as °C; "
                "if it is Fahrenheit, give --temperature-unit F"
            )
        return given or CELSIUS

    def reported(self, signals: Iterable[Signal]) -> str:
        """Return the unit in which results give temperatures."""
        return self.temperature or next((s.unit for s in signals if s.is_temperature), CELSIUS)


def is_temperature(name: str, role: Role, *, thermal: bool) -> bool:
    """Guess from a signal's role and name. `thermal` says that the zone is about temperature."""
    if role in _BY_ROLE:
        return _BY_ROLE[role]
    # A name runs from the device to the quantity, as in `sensor.temp_sensor_humidity`.
    for word in reversed(words(name)):
        if _TEMPERATURE.fullmatch(word):
            return True
        if _OTHER.fullmatch(word):
            return False
    return role is Role.STATE and thermal


def _temperature_unit(text: str) -> str | None:
    """Return °C or °F if `text` is a way to write one of them."""
    return next((unit for unit, forms in _TEMPERATURE_UNITS.items() if key(text) in forms), None)


def _stated_unit(name: str, in_file: str) -> str | None:
    """Return the unit that the file gives a signal, in brackets, in its cells or in its name."""
    if key(in_file) in _OTHER_UNITS:
        return in_file
    suffix = re.search(r"(?i)(?:°|deg_?)[cf]$|celsius$|fahrenheit$", name)
    return _temperature_unit(in_file) or _temperature_unit(suffix[0] if suffix else "")
