"""Results in the home's words."""

from collections.abc import Mapping

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..engine.results import Incident, Kind
from ..engine.texts.report import Reporter

# Their situation says what is wrong. That of the others says only for how long.
_SELF_EVIDENT = (Kind.OPEN_WINDOW, Kind.NO_OUTPUT, Kind.STUCK_ON, Kind.PLANT_OUTAGE)


def reporter(hass: HomeAssistant, names: Mapping[str, str], language: str | None) -> Reporter:
    """Return what words results in the home's units, and its language unless one is given."""
    return Reporter(
        dt_util.get_default_time_zone(),
        language or hass.config.language,
        hass.config.units.temperature_unit,
        names,
    )


def gist(reporter: Reporter, incident: Incident) -> str:
    """Return how an open incident stands now, or what a past one was."""
    reason, situation = map(reporter.sentence, (incident.current_reason, incident.situation))
    if incident.end is not None or not situation:
        return str(reason)
    return situation if incident.cause in _SELF_EVIDENT else f"{reason}. {situation}"
