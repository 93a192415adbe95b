"""Decides when the building is compared, and keeps the result."""

from __future__ import annotations

import asyncio
import math
import threading
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util.signal_type import SignalType

from ..config import false_alarm_days, stored_sources, zone_subentries
from ..const import CONF_METERS, CONF_SETTINGS, DOMAIN, LOGGER
from ..engine import Settings, slices
from ..engine.arrays import HOUR, MINUTE
from ..engine.results import Status
from ..engine.texts.report import Reporter
from ..home import clock, wording
from ..zone.runtime import ZoneRuntime
from .members import members
from .meters import async_meters
from .results import FAILED, PAUSED, STARTING, ZONES_FOR_DAYS, Appraisal, Result, too_few_zones

SIGNAL_COMPARED: SignalType[()] = SignalType(f"{DOMAIN}_compared")
HISTORY = timedelta(days=56)
# By then the zones have done their own nightly work, and the recorder the last hour's statistics.
AFTER_MIDNIGHT = 30 * MINUTE
RETRY = HOUR


@dataclass(frozen=True)
class _Plan:
    """What a comparison depends on. It is made again when this changes."""

    until: date
    zones: tuple[ZoneRuntime, ...]
    data: Mapping[str, Any]


class Comparer:
    """Compares the zones each night, at the start, and when other zones take part."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, zones: Mapping[str, ZoneRuntime]
    ) -> None:
        self.result = Result(building=STARTING)
        self.made = 0.0  # when the result was
        self._hass = hass
        self._entry = entry
        self._zones = zones
        # Not the zones' thread, where they would wait; nor any free one, as each keeps its memory.
        self._thread = ThreadPoolExecutor(1, f"{DOMAIN}_comparison")
        self._cancel = threading.Event()
        self._task: asyncio.Task[None] | None = None
        self._done: _Plan | None = None
        self._retry_at = math.inf

    def reporter(self, language: str | None = None) -> Reporter:
        """Return what words the result."""
        return wording.reporter(self._hass, self.result.names, language)

    def standing(self, zone: ZoneRuntime) -> Appraisal:
        """Return how a zone stands beside the others."""
        return PAUSED if _is_paused(zone) else self.result.zones.get(zone.id, self.result.others)

    @callback
    def async_wake(self, _zone_id: str | None = None) -> None:
        """Begin a comparison if one is due. The zones' updates are its clock."""
        if (self._task is None or self._task.done()) and self._due():
            self._task = self._entry.async_create_background_task(
                self._hass, self._async_work(), "compare zones"
            )

    async def async_wait(self) -> None:
        """Wait for a comparison that is under way."""
        if self._task and not self._task.done():
            await asyncio.wait([self._task])

    @callback
    def async_stop(self) -> None:
        """Give up at the next opportunity. Nothing waits for it, since it changes nothing."""
        self._cancel.set()
        if self._task:
            self._task.cancel()
        self._thread.shutdown(wait=False, cancel_futures=True)

    def _due(self) -> _Plan | None:
        """Return what to compare, once every zone has failed or has finished the last day."""
        wanted = {subentry.subentry_id for subentry in zone_subentries(self._entry)}
        if self._cancel.is_set() or wanted != self._zones.keys():
            return None
        until = clock.local(clock.now() - AFTER_MIDNIGHT).date()
        midnight, zones = clock.midnight(until), []
        for zone in self._zones.values():
            if zone.error or _is_paused(zone):
                continue
            reached = zone.snapshot.time if zone.snapshot else None
            if not zone.readable or (reached or midnight) < midnight:
                return None
            zones.append(zone)
        plan = _Plan(until, tuple(zones), self._entry.data)
        return plan if plan != self._done or clock.now() >= self._retry_at else None

    async def _async_work(self) -> None:
        while plan := self._due():
            self._done, self._retry_at = plan, math.inf
            try:
                result = await self._async_compare(plan)
            except Exception:
                if not all(zone.readable for zone in plan.zones):
                    self._done = None  # a zone went away meanwhile
                    continue
                self._retry_at = clock.now() + RETRY
                if self.result.building is not FAILED:
                    LOGGER.exception("Cannot compare the zones, and will retry")
                result = Result(building=FAILED, others=FAILED)
            if self.result.building is FAILED and result.building is not FAILED:
                LOGGER.info("Comparing the zones is working again")
            self.result, self.made = result, clock.now()
            async_dispatcher_send(self._hass, SIGNAL_COMPARED)

    async def _async_compare(self, plan: _Plan) -> Result:
        hass = self._hass
        span = clock.midnight(plan.until - HISTORY), clock.midnight(plan.until)
        meters = stored_sources(plan.data, CONF_METERS)
        if not plan.zones or len(plan.zones) + len(meters) < ZONES_FOR_DAYS:
            return too_few_zones(len(plan.zones))
        metered = await async_meters(hass, plan.data, *span) if meters else None
        sources = [*meters, *(source for zone in plan.zones for source in zone.config.sources)]
        names = {source.name: source.friendly_name(hass) for source in sources}
        rooms, timezone = members(hass, plan.zones), hass.config.time_zone
        days = false_alarm_days(plan.data[CONF_SETTINGS])

        def work() -> Result:
            from .job import run

            settings = Settings(timezone=timezone, false_alarm_days=days)
            with slices.cancellable(self._cancel):
                return run(rooms, metered, span=span, settings=settings, names=names)

        return await hass.loop.run_in_executor(self._thread, work)


def _is_paused(zone: ZoneRuntime) -> bool:
    return zone.snapshot is not None and zone.snapshot.status is Status.PAUSED
