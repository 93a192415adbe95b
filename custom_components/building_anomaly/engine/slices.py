"""Long work in slices, between which another thread can cancel it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from threading import Event

_CANCEL: ContextVar[Event | None] = ContextVar("cancel", default=None)


class CancelledError(Exception):
    """Work was given up. The detector is as it was, but a monitor is halfway through a step."""


@contextmanager
def cancellable(cancel: Event) -> Iterator[None]:
    """Let `cancel` stop the work that this thread does within the block."""
    token = _CANCEL.set(cancel)
    try:
        yield
    finally:
        _CANCEL.reset(token)


def checkpoint() -> None:
    """Raise `CancelledError` if this thread's work has been cancelled."""
    if (cancel := _CANCEL.get()) is not None and cancel.is_set():
        raise CancelledError
