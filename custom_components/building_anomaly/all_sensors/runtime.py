"""The watch over all sensors, as the event loop sees it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from itertools import batched
from typing import TYPE_CHECKING

from homeassistant.components.recorder import is_entity_recorded
from homeassistant.core import callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util.signal_type import SignalType

from ..background.runner import Runner
from ..const import DOMAIN
from ..engine.arrays import DAY
from ..engine.results import Incident
from ..engine.texts.report import Reporter
from ..home import clock, wording
from ..home.past import BACKFILL, PastStates
from ..home.readings import Batch
from ..home.sources import Source
from ..issues import IssueKind
from .selection import SensorSelection, async_select
from .worker import AllSensorsWorker

if TYPE_CHECKING:
    from ..engine.all_sensors.sensor import SensorStatus

SIGNAL_SWEPT: SignalType[()] = SignalType(f"{DOMAIN}_swept")
# A query is for about a day of one sensor, which may have a reading each second.
GROUP = 8
GROUP_SPAN = DAY / GROUP
REPORT_EVERY = 50  # sensors, while they are being learned


class AllSensorsRuntime(Runner[AllSensorsWorker]):
    """Follows the chosen sensors, and feeds their fingerprints between the zones' turns."""

    FAILED = IssueKind.SENSORS_FAILED
    NEWER = IssueKind.SENSORS_NEWER
    UNWRITABLE = IssueKind.SENSORS_UNWRITABLE

    selection = SensorSelection({}, 0)
    statuses: dict[str, SensorStatus] | None = None  # None while starting, or failed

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

    def reporter(self, source: Source, language: str | None = None) -> Reporter:
        """Return what words a sensor's results."""
        return wording.reporter(self.hass, {source.key: source.friendly_name(self.hass)}, language)

    async def async_accept(self, key: str) -> None:
        """Learn what a sensor is doing as normal. It is saved on return."""
        if self.statuses is None:
            raise self._worker.unavailable()
        worker = self._worker
        await self.hass.async_add_executor_job(worker.run, partial(worker.accept, key))
        if self.statuses is not None:
            self._async_note_health()
            self._async_publish()

    def _new_worker(self) -> AllSensorsWorker:
        return AllSensorsWorker(self.folder)

    async def _async_work(self) -> None:
        if self.statuses is None:
            await self._async_renew_worker()
            await self._async_job(self._worker.open)
        while self._due and self.id in self._entry.subentries:
            self._due = False
            await self._async_pass()

    async def _async_pass(self) -> None:
        worker, starting = self._worker, not self._readings.listening
        known = dict(worker.sources) if starting else self.selection.sources
        selection = await async_select(self.hass, self._entry.subentries[self.id].data, known)
        now = clock.now()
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
        self._async_note_health()
        await self._async_report()

    @callback
    def _async_follow(self, selection: SensorSelection, now: float) -> Batch:
        """Listen to these sensors from now on, and return what was heard so far."""
        batch = self._readings.take()
        if not self._readings.listening or selection.sources != self.selection.sources:
            self._readings.async_start(selection.sources.values(), now)
        self.selection = selection
        return batch

    async def _async_past(self) -> PastStates:
        past = PastStates(self.hass, ())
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

    async def _async_learn(self, past: PastStates, source: Source, now: float) -> None:
        if self._is_recorded(source):
            own = past.of([source])
            for span in _spans(max(past.oldest, now - BACKFILL), now, DAY):
                if batch := await own.async_read(*span, resume=False):
                    await self._async_job(self._worker.gather, batch)
        await self._async_job(self._worker.learn, source, now)

    def _is_recorded(self, source: Source) -> bool:
        return is_entity_recorded(self.hass, source.entity_id)

    async def _async_job[*Ts](self, job: Callable[[*Ts], None], *arguments: *Ts) -> None:
        async with self._turns.take() as thread:
            await self.hass.loop.run_in_executor(thread, self._worker.run, partial(job, *arguments))

    async def _async_report(self) -> None:
        await self._async_job(self._worker.report)
        self._async_publish()

    @callback
    def _async_publish(self) -> None:
        self.statuses = self._worker.statuses
        async_dispatcher_send(self.hass, SIGNAL_SWEPT)

    @callback
    def _async_withdraw_results(self) -> None:
        self.statuses = None
        async_dispatcher_send(self.hass, SIGNAL_SWEPT)


def _spans(start: float, end: float, length: float) -> Iterator[tuple[float, float]]:
    while start < end:
        yield start, min(start + length, end)
        start += length
