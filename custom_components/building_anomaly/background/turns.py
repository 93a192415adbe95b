"""Routine work, one zone at a time and on one thread."""

import asyncio
from collections.abc import AsyncGenerator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import asynccontextmanager

from ..const import DOMAIN

PATIENCE = 10  # seconds


class Turns:
    """A queue that keeps fifty zones from taking every core, and one slow zone from holding it.

    It has a thread of its own, because the allocator keeps a fit's memory for each thread that has
    ever run one.
    """

    def __init__(self) -> None:
        self._lock = asyncio.Lock()
        self._idle: ThreadPoolExecutor | None = None

    @asynccontextmanager
    async def take(self) -> AsyncGenerator[Executor]:
        """Wait for a turn. The next begins when this one ends, or has lasted too long."""
        await self._lock.acquire()
        executor, self._idle = self._idle or ThreadPoolExecutor(1, DOMAIN), None
        held = True

        def pass_on() -> None:
            nonlocal held
            held = False
            self._lock.release()

        timer = asyncio.get_running_loop().call_later(PATIENCE, pass_on)
        try:
            yield executor
            if held:
                self._idle = executor
        finally:
            timer.cancel()
            if self._idle is not executor:
                executor.shutdown(wait=False)
            if held:
                pass_on()

    async def async_close(self) -> None:
        """Let the thread end."""
        async with self._lock:
            if self._idle:
                self._idle.shutdown(wait=False)
                self._idle = None
