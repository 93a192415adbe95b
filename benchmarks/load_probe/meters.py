"""Measure memory, and how long the event loop is held."""

import _sqlite3
import asyncio
import ctypes
import gc
import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from unittest.mock import patch

BEAT = 0.02


def sqlite_mb() -> float:
    """Return the memory that SQLite holds, which is the recorder's page cache above all."""
    used = ctypes.CDLL(getattr(_sqlite3, "__file__", None)).sqlite3_memory_used
    used.restype = ctypes.c_int64
    return float(used()) / 1e6


def allocated_mb() -> float:
    """Return what the C library has handed out and not got back, such as arrays. Needs glibc."""

    class Info(ctypes.Structure):
        _fields_ = (("sizes", ctypes.c_size_t * 10),)

    mallinfo = ctypes.CDLL(None).mallinfo2
    mallinfo.restype = Info
    sizes = mallinfo().sizes
    mapped, in_use = sizes[4], sizes[7]
    return float(mapped + in_use) / 1e6


def resident_mb() -> float:
    """Return the process's resident memory."""
    with os.fdopen(os.open(Path("/proc/self/statm"), os.O_RDONLY)) as file:
        return int(file.read().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6


class LoopMeter:
    """Notes, for each phase and in milliseconds, the worst of three things.

    `hold` is the CPU time of one callback or task step, less garbage collection. `collection` is
    one garbage collection in any thread. `lag` is how late a timer fires by the wall clock, which
    also shows worker threads that keep the interpreter's lock, and whatever else the machine does.
    """

    def __init__(self, ignore: str) -> None:
        self.phases: dict[str, dict[str, Any]] = {}
        self._ignore = ignore
        self._worst: dict[str, Any] = {}
        self._collected = self._begun = 0.0

    @contextmanager
    def watching(self, phase: str) -> Iterator[None]:
        """Measure while the block runs."""
        worst = self._worst = self.phases[phase] = {"hold": 0, "collection": 0, "lag": 0}
        loop, run = asyncio.get_running_loop(), asyncio.Handle._run

        def timed(handle: Any) -> None:
            callback, collected, begun = handle._callback, self._collected, time.thread_time()
            run(handle)
            held = (time.thread_time() - begun - (self._collected - collected)) * 1000
            if held > worst["hold"]:
                holder = repr(getattr(callback, "__self__", callback))
                if self._ignore not in holder:
                    worst.update(hold=held, holder=holder[:200])

        timer: asyncio.TimerHandle

        def beat(due: float) -> None:
            nonlocal timer
            worst["lag"] = max(worst["lag"], (loop.time() - due) * 1000)
            timer = loop.call_later(BEAT, beat, loop.time() + BEAT)

        timer = loop.call_later(BEAT, beat, loop.time() + BEAT)
        gc.callbacks.append(self._on_collection)
        try:
            with patch.object(asyncio.Handle, "_run", timed):
                yield
        finally:
            gc.callbacks.remove(self._on_collection)
            timer.cancel()

    def _on_collection(self, moment: str, _info: dict[str, int]) -> None:
        if moment == "start":
            self._begun = time.thread_time()
            return
        seconds = time.thread_time() - self._begun
        self._worst["collection"] = max(self._worst["collection"], seconds * 1000)
        if threading.current_thread() is threading.main_thread():
            self._collected += seconds
