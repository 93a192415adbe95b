"""A running zone, as the event loop sees it."""

from __future__ import annotations

import asyncio
import math
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from typing import Any

from homeassistant.components.recorder import is_entity_recorded
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.dispatcher import async_dispatcher_send

from ..background.files import DAMAGED_FOLDER, building_folder
from ..background.problems import News, async_announce, needs_attention
from ..background.runner import Runner
from ..background.turns import Turns
from ..config import ZoneConfig
from ..const import EVENT_INCIDENT, LOGGER, SIGNAL_ZONE_UPDATED
from ..engine import InputError, Label, Monitor, Role, slices
from ..engine.arrays import DAY
from ..engine.results import Change, Incident, Sight, Snapshot
from ..engine.texts.report import Reporter
from ..errors import failure, refusal
from ..home import clock, wording
from ..home.past import BACKFILL, PastStates, async_hourly
from ..issues import IssueKind
from .copies import Copy
from .worker import ZoneWorker

STATISTICS = 90 * DAY  # of hourly statistics before the recorded states
VISITING_PATIENCE = 2  # seconds for which the building waits for a zone that is busy

type Listener = Callable[[list[dict[str, Any]]], None]


class ZoneRuntime(Runner[ZoneWorker]):
    """Feeds a zone's monitor in the executor, one job at a time, and spreads the results."""

    FAILED = IssueKind.ZONE_FAILED
    NEWER = IssueKind.STORAGE_NEWER
    UNWRITABLE = IssueKind.STORAGE_UNWRITABLE

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        *,
        zone_id: str,
        device_id: str,
        config: ZoneConfig,
        turns: Turns,
        unsupervised: Callable[[], bool],
    ) -> None:
        self.device_id = device_id
        self.config = config
        self.snapshot: Snapshot | None = None  # None while the zone starts, or has failed
        self.sight: Sight | None = None  # as it was last asked for
        self._sight_lock = asyncio.Lock()
        self._reached = -math.inf
        self._unsupervised = unsupervised  # whether the building cannot rule on incidents now
        self._listeners: list[Listener] = []
        self._lock = asyncio.Lock()
        self._relearn = False
        super().__init__(hass, entry, zone_id, building_folder(hass, entry) / zone_id, turns)

    @property
    def readable(self) -> bool:
        """Whether the zone has caught up, and has not stopped since."""
        return self.snapshot is not None and not self._stopped

    @property
    def reached(self) -> float:
        """The time up to which the zone has worked, or -inf while it is not readable."""
        return self._reached if self.readable else -math.inf

    @property
    def problems(self) -> list[Incident]:
        """The incidents that need attention."""
        return list(filter(needs_attention, self.snapshot.incidents if self.snapshot else ()))

    def reporter(self, language: str | None = None) -> Reporter:
        """Return what words the zone's results."""
        names = {source.name: source.friendly_name(self.hass) for source in self.config.sources}
        return wording.reporter(self.hass, names, language)

    @callback
    def async_add_listener(self, listener: Listener) -> CALLBACK_TYPE:
        """Call `listener` on new results, with the data of any incident events among them."""
        self._listeners.append(listener)
        return partial(self._listeners.remove, listener)

    async def async_started(self) -> None:
        """Wait for a start that is under way."""
        if self.snapshot is None:
            await self.async_idle()

    async def async_read[T](self, job: Callable[[Monitor], T]) -> T:
        """Return what a function finds in the monitor. It runs in the executor."""
        return await self._async_request(lambda worker: job(worker.monitor), changing=False)

    async def async_sight(self) -> Sight | None:
        """Return what the zone can see. That takes seconds, so it is kept for a day."""

        def survey(copy: Copy, cancel: threading.Event) -> Sight | None:
            with slices.cancellable(cancel):
                return copy.opened().sight()

        async with self._sight_lock:
            if self.sight is None or clock.now() - self.sight.time >= DAY:
                job = partial(survey, await self.async_read(Copy.of), self._worker.cancel)
                try:
                    async with self._turns.take() as thread:
                        self.sight = await self.hass.loop.run_in_executor(thread, job)
                except slices.CancelledError:
                    raise self._worker.unavailable() from None
                except Exception as error:
                    LOGGER.exception("Cannot tell what zone %s can see", self.title)
                    raise failure("zone_error", zone=self.title, error=repr(error)) from error
            return self.sight

    def read[T](self, job: Callable[[Monitor], T]) -> T:
        """Do as `async_read` from another thread, but fail rather than wait for a start."""
        worker = self._worker
        if worker.snapshot is None:
            raise worker.unavailable()
        return worker.run(lambda: job(worker.monitor))

    def visit[T](self, job: Callable[[ZoneWorker], T]) -> T:
        """Run a job from the building's thread, or fail if the zone is busy or not running."""
        worker = self._worker
        if worker.snapshot is None:
            raise worker.unavailable()
        return worker.run(partial(job, worker), VISITING_PATIENCE)

    async def async_change(self, job: Callable[[Monitor], Iterable[Change] | None]) -> None:
        """Let a function change anything in the monitor but its labels, then save and announce."""
        await self._async_request(lambda worker: worker.change(job), changing=True)

    async def async_relabel(self, edit: Callable[[Monitor], Iterable[Label]]) -> None:
        """Replace the labels by those that a function returns. They are on disk on return."""
        await self._async_request(lambda worker: worker.relabel(edit), changing=True)

    @callback
    def async_relearn(self) -> None:
        """Start a zone that has failed again, from its history and its labels alone."""
        self._relearn, self._retry_at = self.error is not None, 0.0
        self.issues.async_set(IssueKind.ZONE_FAILED, "")
        self.async_wake()

    async def async_stop(self, *, save: bool = True) -> None:
        """Stop, and announce what a last job has found."""
        await super().async_stop(save=save)
        if self._worker.changes or self._worker.news:
            self._async_publish()

    @callback
    def async_clear_problems(self) -> None:
        """Tell people that the zone's problems are gone with it."""
        for incident in self.problems:
            self._async_announce(News("cleared", replace(incident, end=clock.now())))

    def _new_worker(self) -> ZoneWorker:
        return ZoneWorker(self.config, self.folder)

    async def _async_work(self) -> None:
        if self.snapshot is None:
            await self._async_start()
        while self._due and self.snapshot:
            await self._async_feed(ZoneWorker.advance)

    async def _async_start(self) -> None:
        await self._async_renew_worker()
        async with self._turns.take() as thread:
            reached = await self._async_job(partial(ZoneWorker.open, relearn=self._relearn), thread)
        if damaged := self._worker.store.damaged:
            files = f"{self.folder / DAMAGED_FOLDER}: {', '.join(damaged)}"
            self.issues.async_set(IssueKind.STORAGE_DAMAGED, files)
        self._readings.async_start(self.config.sources, now := clock.now())
        await self._async_catch_up(reached, now)
        await self._async_feed(ZoneWorker.settle)
        self._relearn = False

    async def _async_catch_up(self, reached: float | None, now: float) -> None:
        """Work through the recorder a day at a time, so that other zones get their turns."""
        past = PastStates(self.hass, self.config.sources)
        async with self._turns.take():
            await past.async_open()
        start = reached or await self._async_seed(min(max(past.oldest, now - BACKFILL), now), now)
        while start < now:
            end = min(max(start, min(past.oldest, now)) // DAY * DAY + DAY, now)
            async with self._turns.take() as thread:
                batch = await past.async_read(start, end, resume=reached is not None)
                await self._async_job(partial(ZoneWorker.catch_up, batch=batch, until=end), thread)
            start = end

    async def _async_seed(self, start: float, now: float) -> float:
        """Give a new monitor what is known from before the recorded states. Return their start."""
        states = self.config.with_role(Role.STATE)
        if not all(is_entity_recorded(self.hass, source.entity_id) for source in states):
            start = now
        async with self._turns.take() as thread:
            hourly = await async_hourly(self.hass, self.config.sources, start - STATISTICS, start)
            await self._async_job(partial(ZoneWorker.seed, start=start, hourly=hourly), thread)
        return start

    async def _async_feed(self, method: Callable[..., None]) -> None:
        async with self._turns.take() as thread:
            self._due = False
            batch, now = self._readings.take(), clock.now()
            job = partial(method, batch=batch, now=now, unsupervised=self._unsupervised())
            await self._async_job(job, thread)
        self._reached = now
        self._async_publish()
        self.issues.async_check_sources(self.config.sources)

    async def _async_job[T](
        self, job: Callable[[ZoneWorker], T], thread: Executor | None = None
    ) -> T:
        worker = self._worker
        async with self._lock:
            return await self.hass.loop.run_in_executor(thread, worker.run, partial(job, worker))

    async def _async_request[T](self, job: Callable[[ZoneWorker], T], *, changing: bool) -> T:
        await self.async_started()
        if self.snapshot is None:
            raise self._worker.unavailable()
        try:
            result = await self._async_job(job)
        except HomeAssistantError:
            raise
        except InputError as error:
            raise refusal("invalid_input", error=error) from error
        except Exception as error:
            if changing:
                self.async_fail(error)
            else:
                LOGGER.exception("Cannot read zone %s", self.title)
            raise failure("zone_error", zone=self.title, error=repr(error)) from error
        if changing and self.snapshot:
            self._async_publish()
        return result

    @callback
    def _async_publish(self) -> None:
        worker, events = self._worker, []
        self.snapshot, self._readings.sharp = worker.snapshot, worker.sharp
        while worker.changes:
            change = worker.changes.popleft()
            events.append({"type": change.type, **self.reporter().incident(change.incident)})
        self._async_note_health()
        self._async_notify(events)
        while worker.news:
            self._async_announce(worker.news.popleft())

    @callback
    def _async_announce(self, news: News) -> None:
        data = {
            "type": news.type,
            ATTR_DEVICE_ID: self.device_id,
            "zone": self.title,
            **self.reporter().incident(news.incident),
            "zones": [self.title],
            "device_ids": [self.device_id],
        }
        async_announce(self.hass, data)

    @callback
    def _async_notify(self, events: list[dict[str, Any]]) -> None:
        for listener in list(self._listeners):
            listener(events)
        for event in events:
            data = {ATTR_DEVICE_ID: self.device_id, "zone": self.title, **event}
            self.hass.bus.async_fire(EVENT_INCIDENT, data)
        async_dispatcher_send(self.hass, SIGNAL_ZONE_UPDATED, self.id)

    @callback
    def _async_withdraw_results(self) -> None:
        self.snapshot = None
        self._async_notify([])
