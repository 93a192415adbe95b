"""Home Assistant's process: on the instance's clock, and cut off from every other host."""

import asyncio
import heapq
import socket
import sys
import time
from importlib import import_module
from pathlib import Path
from typing import NoReturn
from unittest.mock import patch

import time_machine
from aiohttp.abc import AbstractResolver

from .clock import Clock

_traveller: time_machine.Traveller | None = None


def main() -> int:
    """Run Home Assistant in the current folder, with the arguments of this process."""
    global _traveller
    if (clock := Clock(Path.cwd())).is_set:
        _traveller = time_machine.travel(clock.now(), tick=True).start()
        time.time()  # It starts to tick when it is first read.
    _keep_to_loopback()
    return int(import_module("homeassistant.__main__").main())


def pass_time(seconds: float) -> None:
    """Put this process's clock and Home Assistant's timers forward. Call it on the event loop.

    Timeouts and heartbeats keep to real time, so that nothing in progress is given up.
    """
    if _traveller is None:
        raise RuntimeError("This instance runs on the machine's clock")
    _traveller.shift(seconds)
    timers = asyncio.get_running_loop()._scheduled  # type: ignore[attr-defined]
    for timer in timers:
        if getattr(timer._callback, "__module__", None) == "homeassistant.helpers.event":
            timer._when -= seconds
    heapq.heapify(timers)


class _NoNames(AbstractResolver):
    """Stands in for a resolver that would ask name servers, and open mDNS on every interface."""

    async def resolve(self, host: str, port: int = 0, family: int = 0) -> NoReturn:
        raise socket.gaierror(socket.EAI_NONAME, f"The rig does not look up {host}")

    async def close(self) -> None:
        pass

    real_close = close


def _keep_to_loopback() -> None:
    """Newer releases fetch icons and a catalogue by themselves, and no setting stops them."""
    # Home Assistant's modules can be imported only in the order in which this one does it.
    import_module("homeassistant.bootstrap")
    patch("homeassistant.helpers.aiohttp_client._async_make_resolver", lambda _: _NoNames()).start()
    patch(
        "homeassistant.components.network.util.async_get_source_ip", lambda _: "127.0.0.1"
    ).start()


if __name__ == "__main__":
    # By its name, or `pass_time` would find the clock of a second copy of this module.
    sys.exit(import_module("rig.process").main())
