"""Routine work, one zone at a time."""

import asyncio
from collections.abc import AsyncGenerator
from contextlib import asynccontextmanager

PATIENCE = 10  # seconds


class Turns:
    """A queue that keeps fifty zones from taking every core, and one slow zone from holding it."""

    def __init__(self) -> None:
        self._lock = asyncio.Lock()

    @asynccontextmanager
    async def take(self) -> AsyncGenerator[None]:
        """Wait for a turn. The next begins when this one ends, or has lasted too long."""
        await self._lock.acquire()
        held = True

        def release() -> None:
            nonlocal held
            if held:
                held = False
                self._lock.release()

        timer = asyncio.get_running_loop().call_later(PATIENCE, release)
        try:
            yield
        finally:
            timer.cancel()
            release()
