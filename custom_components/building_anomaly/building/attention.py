"""All that needs attention, in the zones and in the building itself."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import chain

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util.signal_type import SignalType

from ..const import DOMAIN
from ..home.wording import gist
from ..zone.runtime import ZoneRuntime
from .runtime import BuildingRuntime

SIGNAL_ATTENTION: SignalType[()] = SignalType(f"{DOMAIN}_attention")


@dataclass(frozen=True, kw_only=True)
class Concern:
    """An open problem in the home's words."""

    owner: str  # the id of the zone or of the building
    zone: str
    device_id: str | None
    incident_id: str
    start: float
    kind: str
    reason: str | None
    advice: str | None
    since: str | None
    # These move every five minutes, which is no news and must not reach the recorder.
    gist: str = field(compare=False)
    lost_heating_hours: float | None = field(compare=False)
    lost_kwh: float | None = field(compare=False)


class Attention:
    """Gathers the problems. What restarts keeps its problems meanwhile."""

    def __init__(self, hass: HomeAssistant) -> None:
        self.by_owner: dict[str, tuple[Concern, ...] | None] = {}  # None for one that has failed
        self._hass = hass

    @property
    def concerns(self) -> list[Concern]:
        """The problems, newest first."""
        found = chain.from_iterable(filter(None, self.by_owner.values()))
        return sorted(found, key=lambda concern: -concern.start)

    @callback
    def async_note(self, owner: ZoneRuntime | BuildingRuntime) -> None:
        """Take over what a zone or the building shows now."""
        if owner.readable or owner.error:
            concerns = tuple(_concerns(owner)) if owner.readable else None
            is_news = owner.id not in self.by_owner or self.by_owner[owner.id] != concerns
            self.by_owner[owner.id] = concerns
            if is_news:
                async_dispatcher_send(self._hass, SIGNAL_ATTENTION)

    @callback
    def async_forget(self, zone_id: str) -> None:
        """Drop a zone that was removed."""
        self.by_owner.pop(zone_id, None)
        async_dispatcher_send(self._hass, SIGNAL_ATTENTION)


def _concerns(owner: ZoneRuntime | BuildingRuntime) -> Iterable[Concern]:
    for incident in owner.problems:
        reporter = owner.reporter()
        yield Concern(
            owner=owner.id,
            zone=owner.title,
            device_id=owner.device_id,
            incident_id=incident.id,
            start=incident.start,
            kind=incident.current_kind,
            reason=reporter.sentence(incident.current_reason),
            advice=reporter.sentence(incident.advice),
            since=reporter.time(incident.onset),
            gist=gist(reporter, incident),
            lost_heating_hours=incident.lost_heating_hours,
            lost_kwh=incident.lost_kwh,
        )
