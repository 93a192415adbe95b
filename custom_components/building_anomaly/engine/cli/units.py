"""Tell which signals are temperatures, and in which unit, from flags, files and names."""

from __future__ import annotations

import re

from ..files.names import key, words
from ..zone import CELSIUS, FAHRENHEIT, Role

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


def temperature_unit(text: str) -> str | None:
    """Return °C or °F if `text` is a way to write one of them."""
    return next((unit for unit, forms in _TEMPERATURE_UNITS.items() if key(text) in forms), None)


def stated_unit(name: str, in_file: str) -> str | None:
    """Return the unit that the file gives a signal, in brackets, in its cells or in its name."""
    if key(in_file) in _OTHER_UNITS:
        return in_file
    suffix = re.search(r"(?i)(?:°|deg_?)[cf]$|celsius$|fahrenheit$", name)
    return temperature_unit(in_file) or temperature_unit(suffix[0] if suffix else "")


def is_temperature(name: str, role: Role, *, thermal: bool) -> bool:
    """Guess from a signal's role and name. `thermal` says that the zone is about temperature."""
    if role in (Role.OUTDOOR, Role.SETPOINT, Role.EXCLUDE):
        return role is not Role.EXCLUDE
    # A name runs from the device to the quantity, as in `sensor.temp_sensor_humidity`.
    for word in reversed(words(name)):
        if _TEMPERATURE.fullmatch(word):
            return True
        if _OTHER.fullmatch(word):
            return False
    return role is Role.STATE and thermal
