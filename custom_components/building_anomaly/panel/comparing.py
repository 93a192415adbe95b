"""The commands that read the building's comparison, which anyone who is logged in may send."""

from contextlib import suppress
from functools import partial

from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError

from ..comparison.comparer import Comparer
from ..comparison.results import Result
from ..engine.results import Verdict
from ..engine.texts.report import Reporter
from ..hub import async_get_hub, async_zones
from . import views
from .command import LANGUAGE, SPAN, Json, async_add_command


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the commands."""
    async_add_command(hass, "comparison", _summary, LANGUAGE, admin=False)
    async_add_command(hass, "comparison_charts", _charts, LANGUAGE, admin=False)
    async_add_command(hass, "rates", _rates, SPAN, admin=False)


async def _summary(hass: HomeAssistant, message: Json) -> Json:
    """Wait for a running comparison, so that asking after each zone's update misses none."""
    await _comparer(hass).async_wait()
    comparer = _comparer(hass)
    building = comparer.result.building
    return {
        "made": comparer.made,
        "verdict": building.verdict,
        "reason": comparer.reporter(message.get("language")).sentence(building.reason),
        "differing": [
            zone.title
            for zone in async_zones(hass)
            if comparer.standing(zone).verdict is Verdict.ANOMALOUS
        ],
    }


async def _charts(hass: HomeAssistant, message: Json) -> Json:
    comparer = _comparer(hass)
    reporter = comparer.reporter(message.get("language"))
    return await hass.async_add_executor_job(_charted, comparer.result, reporter)


async def _rates(hass: HomeAssistant, message: Json) -> Json:
    """Return a day's rates by zone, without waiting for one that starts."""
    job, found = partial(views.rates_between, message["start"], message["end"]), {}
    for zone in async_zones(hass):
        with suppress(HomeAssistantError):
            found[zone.id] = await zone.async_read(job) if zone.readable else {}
    return found


def _charted(result: Result, reporter: Reporter) -> Json:
    if result.comparison is None:
        return {"days": [], "rooms": [], "consumption": [], "names": {}}
    from ..engine.comparison import comparison_json

    data = comparison_json(result.comparison, reporter)
    for room, zone_id in zip(data["rooms"], result.zones, strict=True):
        room["id"] = zone_id
    return {**data, "names": result.names}


def _comparer(hass: HomeAssistant) -> Comparer:
    return async_get_hub(hass).comparer
