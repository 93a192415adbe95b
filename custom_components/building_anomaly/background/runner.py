"""The event loop's side of a zone, of the building, or of watching all sensors."""

import asyncio
from abc import ABC, abstractmethod
from functools import partial
from pathlib import Path
from typing import ClassVar

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CoreState, HomeAssistant, callback

from ..const import LOGGER
from ..engine.arrays import HOUR, MINUTE
from ..home import clock
from ..home.readings import LiveReadings
from ..issues import IssueKind, Issues
from .files import NewerFormatError
from .turns import Turns
from .worker import Worker

FIRST_RETRY = 4 * MINUTE
LAST_RETRY = 6 * HOUR


class Runner[W: Worker](ABC):
    """Keeps a worker up with the present in one task. After an error it waits, and starts anew."""

    FAILED: ClassVar[IssueKind]
    NEWER: ClassVar[IssueKind]
    UNWRITABLE: ClassVar[IssueKind]

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, key: str, folder: Path, turns: Turns
    ) -> None:
        self.hass = hass
        self.id = key  # that of its subentry, if it has one
        self.title = entry.subentries.get(key, entry).title
        self.folder = folder
        self.issues = Issues(hass, key, self.title)
        self.error: str | None = None
        self._entry = entry
        self._turns = turns
        self._worker = self._new_worker()
        self._readings = LiveReadings(hass, self.async_wake)
        self._task: asyncio.Task[None] | None = None
        self._due = self._stopped = False
        self._retry_at, self._retry_delay = 0.0, float(FIRST_RETRY)

    @callback
    def async_wake(self) -> None:
        """Catch up with the present, starting first if need be."""
        waiting = self.hass.state is not CoreState.running or clock.now() < self._retry_at
        if self._stopped or waiting:
            return
        self._due = True
        if self._task is None or self._task.done():
            self._task = self._entry.async_create_background_task(
                self.hass, self._async_run(), f"watch {self.title}", eager_start=False
            )

    async def async_idle(self) -> None:
        """Wait for the work that is under way."""
        if self._task and not self._task.done():
            await asyncio.wait([self._task])

    @callback
    def async_halt(self) -> None:
        """Begin no further work, and give up a long job."""
        self._stopped = True
        self._worker.cancel.set()
        self._readings.async_stop()
        if self._task:
            self._task.cancel()

    async def async_stop(self, *, save: bool = True) -> None:
        """Let a running job finish, and save."""
        self.async_halt()
        await self.hass.async_add_executor_job(partial(self._worker.close, save=save))

    @abstractmethod
    def _new_worker(self) -> W:
        """Return a worker that has not loaded anything yet."""

    @abstractmethod
    async def _async_work(self) -> None:
        """Start if need be, and go on for as long as work is due."""

    @abstractmethod
    def _async_withdraw_results(self) -> None:
        """Tell whoever shows results that there are none."""

    async def _async_run(self) -> None:
        try:
            await self._async_work()
        except Exception as error:
            self.async_fail(error)

    async def _async_renew_worker(self) -> None:
        await self.hass.async_add_executor_job(partial(self._worker.close, save=False))
        self._worker = self._new_worker()

    @callback
    def _async_note_health(self) -> None:
        """Note that the worker has results, and whether it could save them."""
        if self.error:
            LOGGER.info("Watching %s is working again", self.title)
        self.error, self._retry_delay = None, FIRST_RETRY
        self.issues.async_set(self.FAILED, "")
        self.issues.async_set(self.NEWER, "")
        self.issues.async_set(self.UNWRITABLE, str(self._worker.save_error or ""))

    @callback
    def async_fail(self, error: Exception) -> None:
        """Stand still, and try again later from what was last saved."""
        if self._stopped:
            return
        if isinstance(error, NewerFormatError):
            self.issues.async_set(self.NEWER, str(error))
        else:
            if self.error is None:
                LOGGER.error("Watching %s has stopped, and will retry", self.title, exc_info=error)
            self.issues.async_set(self.FAILED, repr(error))
        self._worker.distrust()
        if self._task and self._task is not asyncio.current_task():
            self._task.cancel()
        self._readings.async_stop()
        self.error = repr(error)
        self._retry_at = clock.now() + self._retry_delay
        self._retry_delay = min(self._retry_delay * 2, LAST_RETRY)
        self._async_withdraw_results()
