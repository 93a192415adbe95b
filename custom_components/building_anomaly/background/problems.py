"""Which incidents people are to hear of, and what they have not heard yet."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, Literal, NamedTuple

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util.signal_type import SignalType

from ..const import DOMAIN, EVENT_PROBLEM
from ..engine.results import Incident, Severity

SIGNAL_PROBLEM: SignalType[dict[str, Any]] = SignalType(f"{DOMAIN}_problem_told")


class News(NamedTuple):
    """Something that happened to a problem. `merged` means that the building's stands for it."""

    type: Literal["raised", "corrected", "merged", "cleared"]
    incident: Incident


def needs_attention(incident: Incident) -> bool:
    """Return whether an incident is an open problem that no other stands for."""
    return (
        incident.end is None and incident.severity is Severity.PROBLEM and incident.part_of is None
    )


def problem_news(
    told: Mapping[str, Incident], incidents: Sequence[Incident], now: float | None
) -> Iterator[News]:
    """Yield how the problems among `incidents` differ from those that were `told`, by id."""
    known = {key: incident for key, incident in told.items() if needs_attention(incident)}
    by_id = {incident.id: incident for incident in incidents} if known else {}
    for key, before in known.items():
        incident = by_id.get(key) or replace(before, end=now or before.start)
        if not needs_attention(incident):
            merged = incident.end is None and incident.part_of is not None
            yield News("merged" if merged else "cleared", incident)
        elif incident.current_kind != before.current_kind:
            yield News("corrected", incident)
    yield from (News("raised", i) for i in incidents if needs_attention(i) and i.id not in known)


@callback
def async_announce(hass: HomeAssistant, data: dict[str, Any]) -> None:
    """Fire the problem event."""
    async_dispatcher_send(hass, SIGNAL_PROBLEM, data)
    hass.bus.async_fire(EVENT_PROBLEM, data)
