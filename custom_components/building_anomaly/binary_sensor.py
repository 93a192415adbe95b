"""Binary sensors for the zones' incidents, for all problems together, and for the comparison."""

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .building.attention import SIGNAL_ATTENTION
from .building.runtime import BUILDING
from .comparison.comparer import SIGNAL_COMPARED, Comparer
from .comparison.results import Appraisal
from .config import zone_subentries
from .engine.results import Incident, Kind, Severity, Verdict
from .entity import BuildingEntity, ZoneEntity
from .home import clock
from .hub import BuildingConfigEntry, Hub
from .zone.runtime import ZoneRuntime

PARALLEL_UPDATES = 0
MAX_LISTED = 20  # problems
LISTED = ("zone", "device_id", "incident_id", "kind", "reason", "advice", "since")


@dataclass(frozen=True, kw_only=True)
class IncidentDescription(BinarySensorEntityDescription):
    """Describes a binary sensor by the causes that turn it on."""

    causes: frozenset[Kind]
    with_parameters: bool = False
    may_ignore_notices: bool = False


DESCRIPTIONS = (
    IncidentDescription(
        key="anomaly",
        translation_key="anomaly",
        device_class=BinarySensorDeviceClass.PROBLEM,
        causes=frozenset(Kind),
        with_parameters=True,
        may_ignore_notices=True,
    ),
    IncidentDescription(
        key="open_window",
        translation_key="open_window",
        device_class=BinarySensorDeviceClass.WINDOW,
        causes=frozenset({Kind.OPEN_WINDOW}),
    ),
    IncidentDescription(
        key="sensor_fault",
        translation_key="sensor_fault",
        device_class=BinarySensorDeviceClass.PROBLEM,
        causes=frozenset({Kind.SENSOR_STUCK, Kind.SENSOR_JUMP, Kind.SENSOR_ERRATIC}),
    ),
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: BuildingConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the binary sensors."""
    hub = entry.runtime_data

    def entities(zone: ZoneRuntime) -> Iterator[ZoneEntity]:
        yield from (IncidentSensor(hub, zone, description) for description in DESCRIPTIONS)
        yield DiffersSensor(hub.comparer, zone)

    async_add_entities([BuildingSensor(hub.comparer, entry.entry_id), AttentionSensor(hub)])
    hub.async_add_zone_entities(entities, async_add_entities)


class IncidentSensor(ZoneEntity, BinarySensorEntity):
    """Shows the newest open incident that has one of its causes."""

    entity_description: IncidentDescription
    _unrecorded_attributes = frozenset({"parameters"})

    def __init__(self, hub: Hub, zone: ZoneRuntime, description: IncidentDescription) -> None:
        super().__init__(zone, description)
        self._hub = hub

    @property
    def is_on(self) -> bool:
        """Whether such an incident is open."""
        return self._incident is not None

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """What is wrong, since when, and which signal shows it."""
        attributes: dict[str, Any] = dict.fromkeys(
            ("incident_id", "kind", "reason", "signal", "since", "severity", "advice")
        )
        reporter = self.zone.reporter()
        if incident := self._incident:
            attributes.update(
                incident_id=incident.id,
                kind=incident.current_kind,
                reason=reporter.sentence(incident.current_reason),
                signal=incident.signal,
                since=reporter.time(incident.onset),
                severity=str(incident.severity),
                advice=reporter.sentence(incident.advice),
            )
        if self.entity_description.with_parameters:
            window = self.snapshot.window
            attributes["parameters"] = reporter.window(window)["parameters"] if window else {}
        return attributes

    @property
    def _incident(self) -> Incident | None:
        description = self.entity_description
        found = (i for i in self.snapshot.incidents if i.cause in description.causes)
        if description.may_ignore_notices and self._hub.ignores_notices:
            found = (i for i in found if i.severity is Severity.PROBLEM)
        return next(found, None)


class AttentionSensor(BuildingEntity, BinarySensorEntity):
    """On while anything in the building needs attention."""

    _attr_device_class = BinarySensorDeviceClass.PROBLEM
    _attr_translation_key = "needs_attention"
    _signal = SIGNAL_ATTENTION
    _unrecorded_attributes = frozenset({"problems"})

    def __init__(self, hub: Hub) -> None:
        self._attention, self._entry = hub.attention, hub.entry
        self._attr_unique_id = f"{hub.entry.entry_id}_needs_attention"

    @property
    def available(self) -> bool:
        """Whether a problem is known, or it is known that there is none."""
        judged = BUILDING in self._attention.by_owner or not zone_subentries(self._entry)
        return judged or self.is_on

    @property
    def is_on(self) -> bool:
        """Whether there is a problem."""
        return any(self._attention.by_owner.values())

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """How many problems there are, and the newest of them."""
        concerns = self._attention.concerns
        listed = [{key: getattr(c, key) for key in LISTED} for c in concerns[:MAX_LISTED]]
        return {"count": len(concerns), "problems": listed}


class JudgementSensor(BuildingEntity, BinarySensorEntity):
    """Shows a verdict of the nightly comparison, and is unknown while there is none."""

    _attr_device_class = BinarySensorDeviceClass.PROBLEM
    _signal = SIGNAL_COMPARED
    _comparer: Comparer

    @property
    @abstractmethod
    def _judgement(self) -> Appraisal: ...

    @property
    def is_on(self) -> bool | None:
        """Whether the verdict is anomalous."""
        verdict = self._judgement.verdict
        return None if verdict is Verdict.UNDECIDED else verdict is Verdict.ANOMALOUS

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """Whether there is a verdict, why, and which signal is to blame."""
        judgement = self._judgement
        reason = self._comparer.reporter().sentence(judgement.reason)
        return {"status": judgement.status, "reason": reason, "signal": judgement.signal}


class BuildingSensor(JudgementSensor):
    """On if the building's last day was anomalous. It has no device, as every device is a zone."""

    _attr_translation_key = "building_anomaly"

    def __init__(self, comparer: Comparer, entry_id: str) -> None:
        self._comparer = comparer
        self._attr_unique_id = f"{entry_id}_building_anomaly"

    @property
    def _judgement(self) -> Appraisal:
        return self._comparer.result.building

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """Also the zone that is to blame, and the day that was judged."""
        zone, start = self._judgement.zone, self._judgement.day
        day = start and clock.local(start).date().isoformat()
        return {**super().extra_state_attributes, "zone": zone, "day": day}


class DiffersSensor(JudgementSensor, ZoneEntity):
    """On if a zone differed from similar ones in the last week."""

    def __init__(self, comparer: Comparer, zone: ZoneRuntime) -> None:
        description = BinarySensorEntityDescription(key="differs", translation_key="differs")
        super().__init__(zone, description)
        self._comparer = comparer

    @property
    def _judgement(self) -> Appraisal:
        return self._comparer.standing(self.zone)
