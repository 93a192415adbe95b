"""The building's monitor, as the event loop sees it."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Executor
from enum import StrEnum
from functools import partial
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util.signal_type import SignalType

from ..background.files import DAMAGED_FOLDER, building_folder
from ..background.problems import async_announce, needs_attention
from ..background.runner import Runner
from ..background.turns import Turns
from ..config import BuildingConfig, zone_subentries
from ..const import DOMAIN
from ..engine import InputError, Role
from ..engine.arrays import DAY, MINUTE
from ..engine.labels import NORMAL
from ..engine.results import Incident
from ..engine.texts.report import Reporter
from ..errors import failure, refusal
from ..home import clock, wording
from ..home.past import BACKFILL, PastStates
from ..home.readings import Batch
from ..issues import IssueKind
from ..zone.copies import Copy
from ..zone.labelling import async_label_shares, chosen_incident
from ..zone.runtime import ZoneRuntime
from .pace import Pace
from .worker import BuildingWorker

BUILDING = "building"  # in place of a zone's id
# Sent when the standing, the incidents or the answers have changed.
SIGNAL_BUILDING_UPDATED: SignalType[()] = SignalType(f"{DOMAIN}_building_updated")
STALLED_AFTER = 30 * MINUTE  # in one job


class BuildingStatus(StrEnum):
    """What the building's monitor is doing."""

    STARTING = "starting"
    MONITORING = "monitoring"
    FAILED = "failed"


class BuildingRuntime(Runner[BuildingWorker]):
    """Judges each slot once the zones have finished it, and hands them its rulings."""

    FAILED = IssueKind.BUILDING_FAILED
    NEWER = IssueKind.BUILDING_NEWER
    UNWRITABLE = IssueKind.BUILDING_UNWRITABLE

    device_id = None  # every device is a zone

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        zones: Mapping[str, ZoneRuntime],
        turns: Turns,
    ) -> None:
        self.config = BuildingConfig.combine(hass, entry.data)
        self.standing = BuildingStatus.STARTING
        self.incidents: tuple[Incident, ...] = ()  # oldest first; none unless it is monitoring
        self.answers: Mapping[str, str] = {}  # by incident
        self._zones = zones
        self._pace = Pace()
        self._busy_since = math.inf
        super().__init__(hass, entry, BUILDING, building_folder(hass, entry) / BUILDING, turns)

    @property
    def readable(self) -> bool:
        """Whether the building has caught up, and has not failed since."""
        return self.standing is BuildingStatus.MONITORING

    @property
    def is_absent(self) -> bool:
        """Whether the zones must decide for themselves what is a problem."""
        return self.error is not None or clock.now() - self._busy_since > STALLED_AFTER

    @property
    def problems(self) -> list[Incident]:
        """The building's own incidents that need attention."""
        return list(filter(needs_attention, self.incidents))

    def reporter(self, language: str | None = None) -> Reporter:
        """Return what words the building's incidents, which may name any zone or signal."""
        zones = self._zones.values()
        sources = {s.name: s for zone in zones for s in zone.config.sources}
        sources |= {source.name: source for source in self.config.sources}
        named = {value for incident in self.incidents for value in _mentions(incident)}
        names = {name: sources[name].friendly_name(self.hass) for name in named & sources.keys()}
        return wording.reporter(self.hass, {z.id: z.title for z in zones} | names, language)

    def alarms(
        self, incidents: Sequence[Incident], language: str | None = None
    ) -> list[dict[str, Any]]:
        """Return incidents as reports have them, with the zones that they affect."""
        reporter = self.reporter(language)
        return [
            {**self._alarm(reporter, incident), "answer": self.answers.get(incident.id)}
            for incident in incidents
        ]

    def report(self, days: float) -> dict[str, Any]:
        """Return the standing, and the incidents that are open or ended within the last days."""
        since = clock.now() - days * DAY
        return {
            "name": self._entry.title,
            "status": str(self.standing),
            "signals": {source.name: str(source.role) for source in self.config.sources},
            "alarms": self.alarms([i for i in self.incidents if i.end is None or i.end > since]),
        }

    async def async_started(self) -> None:
        """Wait for a start that is under way."""
        if self.standing is BuildingStatus.STARTING:
            await self.async_idle()

    async def async_answer(self, incident_id: str | None, *, real: bool) -> None:
        """Confirm an incident or end it as a false alarm, and label its shares in the zones.

        The shares come first: left open, they would become problems of their own.
        """
        await self.async_started()
        if not self.readable:
            raise self._worker.unavailable()
        key = chosen_incident(self._entry.title, self.incidents, incident_id).id
        refused = []
        for zone in [zone for zone in self._zones.values() if zone.readable]:
            try:
                await async_label_shares(zone, key, None if real else NORMAL)
            except HomeAssistantError as error:
                refused.append(error)
        worker = self._worker
        try:
            await self.hass.async_add_executor_job(
                worker.run, partial(worker.answer, key, real=real)
            )
        except HomeAssistantError:
            raise
        except Exception as error:
            self.async_fail(error)
            raise failure("zone_error", zone=self._entry.title, error=repr(error)) from error
        if self.readable:
            self._async_publish()
        if refused:
            raise refused[0]

    async def async_case(self, incident_id: str) -> str:
        """Return the file that reproduces an incident, with every zone that is running."""
        await self.async_started()
        if not self.readable:
            raise self._worker.unavailable()
        zones = [zone for zone in self._zones.values() if zone.readable]
        copies = {zone.id: await zone.async_read(Copy.of) for zone in zones}
        job = partial(BuildingWorker.case, incident_id=incident_id, zones=copies)
        try:
            async with self._turns.take() as thread:
                return await self._async_job(job, thread)
        except InputError as error:
            raise refusal("invalid_input", error=error) from error

    @callback
    def async_wake(self) -> None:
        """Judge what the zones have finished, starting first if need be."""
        if self._horizon() is not None:
            super().async_wake()

    async def async_stop(self, *, save: bool = True) -> None:
        """Stop, and announce what a last job has found."""
        await super().async_stop(save=save)
        if self._worker.news:
            self._async_publish()

    def _new_worker(self) -> BuildingWorker:
        return BuildingWorker(self.config, self.title, self.folder)

    def _horizon(self) -> float | None:
        zones = (self._zones.get(s.subentry_id) for s in zone_subentries(self._entry))
        reached = [z.reached if z else -math.inf for z in zones if not (z and z.error)]
        if not reached and self.readable:  # its incidents must still be able to end
            reached = [clock.now()]
        return self._pace.horizon(reached, clock.now())

    async def _async_work(self) -> None:
        if not self._readings.listening:
            await self._async_start()
        while (horizon := self._horizon()) is not None:
            await self._async_judge(horizon)
            self._pace.arrive(horizon)
            self._async_publish()
            self._async_tell_zones()

    async def _async_start(self) -> None:
        """Load, and queue what the recorder has of the building's own signals since then."""
        await self._async_renew_worker()
        async with self._turns.take() as thread:
            fed = await self._async_job(BuildingWorker.open, thread)
        if damaged := self._worker.store.damaged:
            files = f"{self.folder / DAMAGED_FOLDER}: {', '.join(damaged)}"
            self.issues.async_set(IssueKind.STORAGE_DAMAGED, files)
        self._readings.async_start(self.config.sources, now := clock.now())
        past = PastStates(self.hass, self.config.sources)
        async with self._turns.take() as thread:
            await past.async_open()
            start = fed or min(max(past.oldest, now - BACKFILL), now)
            if fed is None:
                await self._async_job(partial(BuildingWorker.begin, start=start), thread)
        while self.config.sources and start < now:
            end = min(max(start, min(past.oldest, now)) // DAY * DAY + DAY, now)
            async with self._turns.take() as thread:
                batch = await past.async_read(start, end, resume=fed is not None)
                await self._async_job(partial(BuildingWorker.feed, batch=batch, until=end), thread)
            start = end

    async def _async_judge(self, horizon: float) -> None:
        """Work up to a time a day at a time, so that the zones get their turns."""

        def step(
            worker: BuildingWorker, batch: Batch, now: float, zones: Mapping[str, ZoneRuntime]
        ) -> bool:
            worker.feed(batch, now)
            return worker.judge(horizon, zones)

        arrived = False
        while not arrived:
            async with self._turns.take() as thread:
                batch, zones = self._readings.take(), dict(self._zones)
                job = partial(step, batch=batch, now=clock.now(), zones=zones)
                arrived = await self._async_job(job, thread)

    async def _async_job[T](self, job: Callable[[BuildingWorker], T], thread: Executor) -> T:
        worker, self._busy_since = self._worker, clock.now()
        try:
            return await self.hass.loop.run_in_executor(thread, worker.run, partial(job, worker))
        finally:
            self._busy_since = math.inf

    def _alarm(self, reporter: Reporter, incident: Incident) -> dict[str, Any]:
        zones = [self._zones[key] for key in incident.zones if key in self._zones]
        return {
            **reporter.incident(incident),
            "zones": [zone.title for zone in zones],
            "device_ids": [zone.device_id for zone in zones],
        }

    @callback
    def _async_publish(self) -> None:
        worker = self._worker
        self._async_note_health()
        self._async_show(BuildingStatus.MONITORING, worker.incidents, worker.answers)
        while worker.news:
            news = worker.news.popleft()
            data = {"type": news.type, ATTR_DEVICE_ID: None, "zone": self._entry.title}
            async_announce(self.hass, data | self._alarm(self.reporter(), news.incident))

    @callback
    def _async_tell_zones(self) -> None:
        """Have the zones announce their rulings, after the building has announced its own."""
        worker = self._worker
        while worker.ruled:
            worker.ruled.pop().async_wake()
        while worker.broken:
            zone, error = worker.broken.popitem()
            zone.async_fail(error)
        # The zones look after the outdoor temperature.
        outdoor = {s.entity_id for s in self.config.sources if s.role is Role.OUTDOOR}
        self.issues.async_check_sources(
            [source for source in self.config.sources if source.entity_id not in outdoor]
        )

    @callback
    def _async_show(
        self, standing: BuildingStatus, incidents: tuple[Incident, ...], answers: Mapping[str, str]
    ) -> None:
        if (standing, incidents, answers) != (self.standing, self.incidents, self.answers):
            self.standing, self.incidents, self.answers = standing, incidents, answers
            async_dispatcher_send(self.hass, SIGNAL_BUILDING_UPDATED)

    @callback
    def _async_withdraw_results(self) -> None:
        self._async_show(BuildingStatus.FAILED, (), {})
        for zone in self._zones.values():
            zone.async_wake()


def _mentions(incident: Incident) -> list[str]:
    """Return the texts in an incident's sentences, among which are the signals that it names."""
    reasons = filter(
        None, (incident.reason, incident.correction, incident.advice, incident.situation)
    )
    return [v for reason in reasons for v in reason.values.values() if isinstance(v, str)]
