"""A running zone, as the event loop sees it."""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Iterable
from concurrent.futures import Executor
from functools import partial
from typing import Any

from homeassistant.components.recorder import is_entity_recorded
from homeassistant.config_entries import ConfigEntry
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import CALLBACK_TYPE, CoreState, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util import dt as dt_util

from .config import ZoneConfig
from .const import EVENT_INCIDENT, LOGGER, SIGNAL_ZONE_UPDATED
from .engine import InputError, Label, Monitor, Role
from .engine.arrays import DAY, HOUR, MINUTE
from .engine.results import Change, Snapshot
from .engine.texts.report import Reporter
from .errors import failure, refusal
from .issues import Issues, Problem
from .past import Past, async_hourly
from .readings import LiveReadings
from .storage import DAMAGED_FOLDER, NewerFormatError, building_folder
from .turns import Turns
from .worker import Worker

BACKFILL = 60 * DAY  # of recorded states, for a new zone
STATISTICS = 90 * DAY  # of hourly statistics before those
FIRST_RETRY = 4 * MINUTE
LAST_RETRY = 6 * HOUR

type Listener = Callable[[list[dict[str, Any]]], None]


class ZoneRuntime:
    """Feeds a zone's monitor in the executor, one job at a time, and spreads the results."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        *,
        zone_id: str,
        device_id: str,
        config: ZoneConfig,
        turns: Turns,
    ) -> None:
        self.hass = hass
        self.id = zone_id
        self.device_id = device_id
        self.config = config
        self.folder = building_folder(hass, entry.entry_id) / zone_id
        self.issues = Issues(hass, zone_id, config.title)
        self.snapshot: Snapshot | None = None  # None while the zone starts, or has failed
        self.error: str | None = None
        self._entry = entry
        self._turns = turns
        self._worker = Worker(config, self.folder)
        self._readings = LiveReadings(hass, config.sources, self.async_wake)
        self._listeners: list[Listener] = []
        self._lock = asyncio.Lock()
        self._task: asyncio.Task[None] | None = None
        self._due = self._stopped = self._relearn = False
        self._retry_at, self._retry_delay = 0.0, float(FIRST_RETRY)

    @property
    def title(self) -> str:
        """The zone's name."""
        return self.config.title

    @property
    def readable(self) -> bool:
        """Whether the zone has caught up, and has not stopped since."""
        return self.snapshot is not None and not self._stopped

    def reporter(self, language: str | None = None) -> Reporter:
        """Return what words results in the home's units, and its language unless one is given."""
        return Reporter(
            dt_util.get_default_time_zone(),
            language or self.hass.config.language,
            self.hass.config.units.temperature_unit,
            {source.name: source.friendly_name(self.hass) for source in self.config.sources},
        )

    @callback
    def async_add_listener(self, listener: Listener) -> CALLBACK_TYPE:
        """Call `listener` on new results, with the data of any incident events among them."""
        self._listeners.append(listener)
        return partial(self._listeners.remove, listener)

    async def async_read[T](self, job: Callable[[Monitor], T]) -> T:
        """Return what a function finds in the monitor. It runs in the executor."""
        return await self._async_request(lambda worker: job(worker.monitor), changing=False)

    def read[T](self, job: Callable[[Monitor], T]) -> T:
        """Do as `async_read` from another thread, but fail rather than wait for a start."""
        worker = self._worker
        if worker.snapshot is None:
            raise failure("zone_unavailable", zone=self.title)
        return worker.run(lambda: job(worker.monitor))

    async def async_change(self, job: Callable[[Monitor], Iterable[Change] | None]) -> None:
        """Let a function change anything in the monitor but its labels, then save and announce."""
        await self._async_request(lambda worker: worker.change(job), changing=True)

    async def async_relabel(self, edit: Callable[[Monitor], Iterable[Label]]) -> None:
        """Replace the labels by those that a function returns. They are on disk on return."""
        await self._async_request(lambda worker: worker.relabel(edit), changing=True)

    @callback
    def async_wake(self) -> None:
        """Bring the zone up to the present, starting it first if need be."""
        if self._stopped or self.hass.state is not CoreState.running or _now() < self._retry_at:
            return
        self._due = True
        if self._task is None or self._task.done():
            self._task = self._entry.async_create_background_task(
                self.hass, self._async_work(), f"watch {self.title}", eager_start=False
            )

    @callback
    def async_relearn(self) -> None:
        """Start a zone that has failed again, from its history and its labels alone."""
        self._relearn, self._retry_at = self.error is not None, 0.0
        self.issues.async_set(Problem.ZONE_FAILED, "")
        self.async_wake()

    @callback
    def async_halt(self) -> None:
        """Begin no further work, and give up a long fit."""
        self._stopped = True
        self._worker.cancel.set()
        self._readings.async_stop()
        if self._task:
            self._task.cancel()

    async def async_stop(self, *, save: bool = True) -> None:
        """Let a running job finish, and save."""
        self.async_halt()
        await self.hass.async_add_executor_job(partial(self._worker.close, save=save))
        if self._worker.changes:
            self._async_publish()

    async def _async_work(self) -> None:
        try:
            if self.snapshot is None:
                await self._async_start()
            while self._due and self.snapshot:
                await self._async_feed(Worker.advance)
        except Exception as error:
            self._async_fail(error)

    async def _async_start(self) -> None:
        await self.hass.async_add_executor_job(partial(self._worker.close, save=False))
        self._worker = Worker(self.config, self.folder)
        async with self._turns.take() as thread:
            reached = await self._async_job(partial(Worker.open, relearn=self._relearn), thread)
        if damaged := self._worker.store.damaged:
            files = f"{self.folder / DAMAGED_FOLDER}: {', '.join(damaged)}"
            self.issues.async_set(Problem.STORAGE_DAMAGED, files)
        self._readings.async_start(now := _now())
        await self._async_catch_up(reached, now)
        await self._async_feed(Worker.settle)
        if self.error:
            LOGGER.info("Zone %s is working again", self.title)
        self.error, self._relearn, self._retry_delay = None, False, FIRST_RETRY
        self.issues.async_set(Problem.ZONE_FAILED, "")
        self.issues.async_set(Problem.STORAGE_NEWER, "")

    async def _async_catch_up(self, reached: float | None, now: float) -> None:
        """Work through the recorder a day at a time, so that other zones get their turns."""
        past = Past(self.hass, self.config.sources)
        async with self._turns.take():
            await past.async_open()
        start = reached or await self._async_seed(min(max(past.oldest, now - BACKFILL), now), now)
        while start < now:
            end = min(max(start, min(past.oldest, now)) // DAY * DAY + DAY, now)
            async with self._turns.take() as thread:
                batch = await past.async_read(start, end, resume=reached is not None)
                await self._async_job(partial(Worker.catch_up, batch=batch, until=end), thread)
            start = end

    async def _async_seed(self, start: float, now: float) -> float:
        """Give a new monitor what is known from before the recorded states. Return their start."""
        states = self.config.with_role(Role.STATE)
        if not all(is_entity_recorded(self.hass, source.entity_id) for source in states):
            start = now
        async with self._turns.take() as thread:
            hourly = await async_hourly(self.hass, self.config.sources, start - STATISTICS, start)
            await self._async_job(partial(Worker.seed, start=start, hourly=hourly), thread)
        return start

    async def _async_feed(self, method: Callable[..., None]) -> None:
        async with self._turns.take() as thread:
            self._due = False
            await self._async_job(partial(method, batch=self._readings.take(), now=_now()), thread)
        self._async_publish()
        self.issues.async_check_sources(self.config.sources)

    async def _async_job[T](self, job: Callable[[Worker], T], thread: Executor | None = None) -> T:
        worker = self._worker
        async with self._lock:
            return await self.hass.loop.run_in_executor(thread, worker.run, partial(job, worker))

    async def _async_request[T](self, job: Callable[[Worker], T], *, changing: bool) -> T:
        if self.snapshot is None and self._task and not self._task.done():
            await asyncio.wait([self._task])
        if self.snapshot is None:
            raise failure("zone_unavailable", zone=self.title)
        try:
            result = await self._async_job(job)
        except HomeAssistantError:
            raise
        except InputError as error:
            raise refusal("invalid_input", error=error) from error
        except Exception as error:
            if changing:
                self._async_fail(error)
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
        unsaved = worker.save_error
        self.issues.async_set(Problem.STORAGE_UNWRITABLE, str(unsaved) if unsaved else "")
        self._async_notify(events)

    @callback
    def _async_notify(self, events: list[dict[str, Any]]) -> None:
        for listener in list(self._listeners):
            listener(events)
        for event in events:
            data = {ATTR_DEVICE_ID: self.device_id, "zone": self.title, **event}
            self.hass.bus.async_fire(EVENT_INCIDENT, data)
        async_dispatcher_send(self.hass, SIGNAL_ZONE_UPDATED, self.id)

    @callback
    def _async_fail(self, error: Exception) -> None:
        """Stand still, and try again later from what was last saved."""
        if self._stopped:
            return
        if isinstance(error, NewerFormatError):
            self.issues.async_set(Problem.STORAGE_NEWER, str(error))
        else:
            if self.error is None:
                LOGGER.error("Zone %s has stopped, and will retry", self.title, exc_info=error)
            self.issues.async_set(Problem.ZONE_FAILED, repr(error))
        self._worker.distrust()
        if self._task and self._task is not asyncio.current_task():
            self._task.cancel()
        self._readings.async_stop()
        self.snapshot, self.error = None, repr(error)
        self._retry_at = _now() + self._retry_delay
        self._retry_delay = min(self._retry_delay * 2, LAST_RETRY)
        self._async_notify([])


def _now() -> float:
    return dt_util.utcnow().timestamp()
