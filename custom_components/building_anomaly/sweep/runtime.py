"""The watch over all sensors, as the event loop sees it."""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Iterator
from functools import partial
from itertools import batched
from pathlib import Path
from typing import TYPE_CHECKING

from homeassistant.components.recorder import is_entity_recorded
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CoreState, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util import dt as dt_util
from homeassistant.util.signal_type import SignalType

from ..const import DOMAIN, LOGGER
from ..engine.arrays import DAY, HOUR
from ..engine.results import Incident
from ..engine.texts.report import Reporter
from ..errors import failure
from ..issues import Issues, Problem
from ..past import Past
from ..readings import Batch, LiveReadings
from ..sources import Source
from ..storage import NewerFormatError
from ..turns import Turns
from ..zone import BACKFILL
from .selection import Selection, async_select
from .worker import SweepWorker

if TYPE_CHECKING:
    from ..engine.sweep.sensor import SensorStatus

SIGNAL_SWEPT: SignalType[()] = SignalType(f"{DOMAIN}_swept")
RETRY = HOUR
# A query is for about a day of one sensor, which may have a reading each second.
GROUP = 8
GROUP_SPAN = DAY / GROUP
REPORT_EVERY = 50  # sensors, while they are being learned


class Sweep:
    """Follows the chosen sensors, and feeds their fingerprints between the zones' turns."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, subentry_id: str, folder: Path, turns: Turns
    ) -> None:
        self.id = subentry_id
        self.selection = Selection({}, 0)
        self.statuses: dict[str, SensorStatus] | None = None  # None while starting, or failed
        self.failed = False
        self.issues = Issues(hass, subentry_id, entry.subentries[subentry_id].title)
        self._hass = hass
        self._entry = entry
        self._folder = folder
        self._turns = turns
        self._worker = SweepWorker(folder)
        self._readings: LiveReadings | None = None
        self._task: asyncio.Task[None] | None = None
        self._due = self._stopped = False
        self._retry_at = 0.0

    def status(self, source: Source) -> SensorStatus | None:
        """Return how a sensor is doing, or None until its past has been read."""
        return (self.statuses or {}).get(source.key)

    def unusual(self) -> list[tuple[Source, Incident]]:
        """Return the sensors that look unlike themselves, the latest first."""
        found = [
            (source, status.incident)
            for source in self.selection.sources.values()
            if (status := self.status(source)) and status.incident
        ]
        return sorted(found, key=lambda pair: (-pair[1].start, pair[0].entity_id))

    def reason(self, source: Source, incident: Incident, language: str | None = None) -> str | None:
        """Return what is unusual, in the home's language unless one is given."""
        config = self._hass.config
        reporter = Reporter(
            dt_util.get_default_time_zone(),
            language or config.language,
            config.units.temperature_unit,
            {source.key: source.friendly_name(self._hass)},
        )
        return reporter.sentence(incident.correction or incident.reason)

    async def async_accept(self, key: str) -> None:
        """Learn what a sensor is doing as normal. It is saved on return."""
        if self.statuses is None:
            raise failure("sensors_unavailable")
        worker = self._worker
        await self._hass.async_add_executor_job(worker.run, partial(worker.accept, key))
        if self.statuses is not None:
            self._async_publish()

    @callback
    def async_wake(self) -> None:
        """Bring the list up to the present, starting first if need be."""
        if self._stopped or self._hass.state is not CoreState.running or _now() < self._retry_at:
            return
        self._due = True
        if self._task is None or self._task.done():
            self._task = self._entry.async_create_background_task(
                self._hass, self._async_work(), "watch all sensors", eager_start=False
            )

    async def async_stop(self, *, save: bool = True) -> None:
        """Let a running job finish, and save."""
        self._stopped = True
        if self._task:
            self._task.cancel()
        await self._async_close(save=save)

    async def _async_close(self, *, save: bool) -> None:
        self._worker.cancel.set()
        if self._readings:
            self._readings.async_stop()
        self._readings = None
        await self._hass.async_add_executor_job(partial(self._worker.close, save=save))

    async def _async_work(self) -> None:
        try:
            if self.statuses is None:
                self._worker = SweepWorker(self._folder)
                await self._async_job(self._worker.open)
            while self._due and self.id in self._entry.subentries:
                self._due = False
                await self._async_pass()
        except Exception as error:
            self._async_fail(error)
            await self._async_close(save=False)

    async def _async_pass(self) -> None:
        worker, starting = self._worker, self._readings is None
        known = dict(worker.sources) if starting else self.selection.sources
        selection = await async_select(self._hass, self._entry.subentries[self.id].data, known)
        now = _now()
        await self._async_job(worker.feed, self._async_follow(selection, now))
        await self._async_job(worker.retain, selection.sources)
        if starting and worker.time is not None:
            await self._async_catch_up(worker.time, now)
        await self._async_job(worker.advance, now)
        if new := [s for key, s in selection.sources.items() if key not in worker.sources]:
            past = await self._async_past()
            for some in batched(new, REPORT_EVERY, strict=False):
                await self._async_report()
                for source in some:
                    await self._async_learn(past, source, now)
        await self._async_job(worker.save_if_due)
        await self._async_report()

    @callback
    def _async_follow(self, selection: Selection, now: float) -> Batch:
        """Listen to these sensors from now on, and return what was heard so far."""
        batch = self._readings.take() if self._readings else {}
        if self._readings is None or selection.sources != self.selection.sources:
            if self._readings:
                self._readings.async_stop()
            self._readings = LiveReadings(self._hass, selection.sources.values(), self.async_wake)
            self._readings.async_start(now)
        self.selection = selection
        return batch

    async def _async_past(self) -> Past:
        past = Past(self._hass, ())
        await past.async_open()
        return past

    async def _async_catch_up(self, start: float, now: float) -> None:
        """Judge what the recorder has of the time since the last save."""
        past, worker = await self._async_past(), self._worker
        recorded = [s for s in worker.sources.values() if self._is_recorded(s)]
        groups = [past.of(group) for group in batched(recorded, GROUP, strict=False)]
        for span in _spans(max(start, min(past.oldest, now)), now, GROUP_SPAN):
            for group in groups:
                await self._async_job(worker.feed, await group.async_read(*span, resume=True))
            await self._async_job(worker.advance, span[1])

    async def _async_learn(self, past: Past, source: Source, now: float) -> None:
        if self._is_recorded(source):
            own = past.of([source])
            for span in _spans(max(past.oldest, now - BACKFILL), now, DAY):
                if batch := await own.async_read(*span, resume=False):
                    await self._async_job(self._worker.gather, batch)
        await self._async_job(self._worker.learn, source, now)

    def _is_recorded(self, source: Source) -> bool:
        return is_entity_recorded(self._hass, source.entity_id)

    async def _async_job[*Ts](self, job: Callable[[*Ts], None], *arguments: *Ts) -> None:
        async with self._turns.take() as thread:
            await self._hass.loop.run_in_executor(
                thread, self._worker.run, partial(job, *arguments)
            )

    async def _async_report(self) -> None:
        await self._async_job(self._worker.report)
        self._async_publish()

    @callback
    def _async_publish(self) -> None:
        self.statuses, self.failed = self._worker.statuses, False
        self.issues.async_set(Problem.SENSORS_UNWRITABLE, str(self._worker.save_error or ""))
        self.issues.async_set(Problem.SENSORS_NEWER, "")
        self.issues.async_set(Problem.SENSORS_FAILED, "")
        async_dispatcher_send(self._hass, SIGNAL_SWEPT)

    @callback
    def _async_fail(self, error: Exception) -> None:
        """Stand still, and try again later from what was last saved."""
        if isinstance(error, NewerFormatError):
            self.issues.async_set(Problem.SENSORS_NEWER, str(error))
        else:
            if not self.failed:
                LOGGER.error("Watching all sensors has stopped, and will retry", exc_info=error)
            self.issues.async_set(Problem.SENSORS_FAILED, repr(error))
        self.statuses, self.failed, self._retry_at = None, True, _now() + RETRY
        async_dispatcher_send(self._hass, SIGNAL_SWEPT)


def _spans(start: float, end: float, length: float) -> Iterator[tuple[float, float]]:
    while start < end:
        yield start, min(start + length, end)
        start += length


def _now() -> float:
    return dt_util.utcnow().timestamp()
