"""Looks over the signals of the running zones, and tells Repairs what it finds."""

import asyncio
from collections.abc import Iterable, Sequence
from functools import partial
from typing import NamedTuple
from weakref import WeakKeyDictionary

from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..building.runtime import BUILDING
from ..config import stored_sources, zone_subentries
from ..const import SIGNAL_ZONE_UPDATED
from ..engine import Monitor
from ..engine.arrays import DAY, HOUR
from ..flows.discovery.recall import async_recall
from ..flows.offers import async_find_offers
from ..home import clock
from ..home.sources import Source
from ..hub import BuildingConfigEntry
from ..issues import MISFITS, IssueKind, Issues
from ..zone.runtime import ZoneRuntime
from .checks import LOOK_BACK, Misfit, misfits

CHECK_EVERY = 6 * HOUR
OFFER_EVERY = DAY


class _Check(NamedTuple):
    time: float
    found: list[Misfit]


class Inspector:
    """Checks a zone when it has started and then now and again, and looks for better signals."""

    def __init__(self, hass: HomeAssistant, entry: BuildingConfigEntry) -> None:
        self._hass = hass
        self._entry = entry
        self._checks: WeakKeyDictionary[ZoneRuntime, _Check] = WeakKeyDictionary()
        self._issues = Issues(hass, BUILDING, entry.title)
        self._offered: tuple[float, object] = (0.0, None)  # when, and for which stored data
        self._task: asyncio.Task[None] | None = None
        self._due = False

    @callback
    def async_start(self) -> None:
        """Follow the zones until the building is unloaded."""
        self._entry.async_on_unload(
            async_dispatcher_connect(self._hass, SIGNAL_ZONE_UPDATED, self._async_wake)
        )

    @callback
    def _async_wake(self, _zone_id: str) -> None:
        self._due = True
        if self._task is None or self._task.done():
            self._task = self._entry.async_create_background_task(
                self._hass, self._async_run(), "inspect signals", eager_start=False
            )

    async def _async_run(self) -> None:
        zones = self._entry.runtime_data.zones
        while self._due:
            self._due = False
            # Zones that are starting have the better use for the processor.
            if not all(zone.readable or zone.error for zone in zones.values()):
                return
            for zone in list(zones.values()):
                if zone.readable and self._is_due(zone):
                    await self._async_check(zone)
            self._async_tell_shared(zones.values())
            await self._async_offer()

    def _is_due(self, zone: ZoneRuntime) -> bool:
        if (check := self._checks.get(zone)) is None or clock.now() >= check.time + CHECK_EVERY:
            return True
        toggles = [m.source for m in check.found if m.problem is IssueKind.ALWAYS_EXCLUDED]
        states = [(source, self._hass.states.get(source.entity_id)) for source in toggles]
        return any(
            s and source.read(self._hass, s.state, s.attributes) == 0 for source, s in states
        )

    async def _async_check(self, zone: ZoneRuntime) -> None:
        now, learning = clock.now(), bool(zone.snapshot and zone.snapshot.progress < 1)
        self._checks[zone] = _Check(now, [])
        try:
            found = await zone.async_read(partial(_check, zone.config.sources, now, learning))
        except HomeAssistantError:
            return  # the zone has stopped or failed meanwhile, and says so itself
        if self._entry.runtime_data.zones.get(zone.id) is zone:
            self._checks[zone] = _Check(now, found)
            shared = stored_sources(self._entry.data)
            self._async_tell(zone.issues, [m for m in found if m.source not in shared])

    @callback
    def _async_tell_shared(self, zones: Iterable[ZoneRuntime]) -> None:
        """Tell once of what the zones take from the building."""
        checks = [(zone, self._checks[zone].found) for zone in zones if zone in self._checks]
        told = []
        for source in stored_sources(self._entry.data):
            using = [found for zone, found in checks if source in zone.config.sources]
            for problem in MISFITS:
                seen = [Misfit(problem, source) in found for found in using]
                # A central thermostat need not warm every room.
                everywhere = problem in (
                    IssueKind.HEATING_WITHOUT_EFFECT,
                    IssueKind.OUTPUT_CONSTANT,
                )
                if any(seen) and (all(seen) or not everywhere):
                    told.append(Misfit(problem, source))
        self._async_tell(self._issues, told)

    @callback
    def _async_tell(self, issues: Issues, found: Sequence[Misfit]) -> None:
        for problem in MISFITS:
            parts = [part for m in found if m.problem is problem for part in m.source.parts]
            names = (f"{part.friendly_name(self._hass)} ({part.entity_id})" for part in parts)
            issues.async_set(problem, ", ".join(names))

    async def _async_offer(self) -> None:
        entry, (time, before) = self._entry, self._offered
        stored = [entry.data, *((zone.title, zone.data) for zone in zone_subentries(entry))]
        if stored == before and clock.now() < time + OFFER_EVERY:
            return
        self._offered = clock.now(), stored
        await async_recall(self._hass)
        titles = ", ".join(offer.title for offer in await async_find_offers(self._hass, entry))
        # A new object, which does not remember an issue that its dialog has closed since.
        issues = Issues(self._hass, BUILDING, entry.title)
        if titles or not issues.is_ignored(IssueKind.BETTER_SIGNALS):
            issues.async_set(IssueKind.BETTER_SIGNALS, titles)


def _check(sources: Sequence[Source], now: float, learning: bool, monitor: Monitor) -> list[Misfit]:
    frame = monitor.trace(now - LOOK_BACK, now).frame
    return list(misfits(sources, frame, learning=learning))
