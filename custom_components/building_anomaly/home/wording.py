"""Results in the home's words."""

from collections.abc import Mapping

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..engine.texts.report import Reporter


def reporter(hass: HomeAssistant, names: Mapping[str, str], language: str | None) -> Reporter:
    """Return what words results in the home's units, and its language unless one is given."""
    return Reporter(
        dt_util.get_default_time_zone(),
        language or hass.config.language,
        hass.config.units.temperature_unit,
        names,
    )
