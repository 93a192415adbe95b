"""The executor's side of a zone, of the building, or of watching all sensors."""

import threading
from abc import ABC, abstractmethod
from collections.abc import Callable, Generator
from contextlib import contextmanager

from homeassistant.exceptions import HomeAssistantError

from ..engine import slices
from ..engine.arrays import HOUR

# After a crash the recorder supplies what came since, so more saves would only wear the disk.
SAVE_INTERVAL = 6 * HOUR
SAVE_RETRY = HOUR


class Worker(ABC):
    """Owns what must stay off the event loop, and leaves results for the loop to pick up."""

    def __init__(self) -> None:
        self.save_error: OSError | None = None
        self.cancel = threading.Event()  # gives up a long job
        self._lock = threading.Lock()
        self._closed = False
        self._sound = False  # whether the state is fit to be saved
        self._saved_at = 0.0

    @abstractmethod
    def unavailable(self) -> HomeAssistantError:
        """Return the error for a job that cannot be taken now."""

    def run[T](self, job: Callable[[], T], patience: float = -1) -> T:
        """Run a job alone, waiting for another for ever or for `patience` seconds.

        A job goes on when its caller is cancelled, hence the lock.
        """
        if self._lock.acquire(timeout=patience):
            try:
                with slices.cancellable(self.cancel):
                    if not self._closed:
                        return job()
            except slices.CancelledError:
                self.distrust()
            finally:
                self._lock.release()
        raise self.unavailable()

    def distrust(self) -> None:
        """Accept no further job and save no more. This alone does not block."""
        self._closed = True

    def close(self, *, save: bool) -> None:
        """Wait for the running job, and accept no further one."""
        with self._lock:
            if save and self._sound and not self._closed:
                self._save()
            self._closed = True

    @abstractmethod
    def _reached(self) -> float | None:
        """Return the time up to which readings have been worked through."""

    @abstractmethod
    def _write(self) -> None:
        """Write the state to the disk, or raise `OSError`."""

    @contextmanager
    def _changing(self) -> Generator[None]:
        """Enclose work after whose failure the state must not replace the saved one."""
        self._sound = False
        yield
        self._sound = True

    def _is_save_due(self) -> bool:
        interval = SAVE_RETRY if self.save_error else SAVE_INTERVAL
        return (self._reached() or 0.0) - self._saved_at >= interval

    def _save(self) -> None:
        self._saved_at = self._reached() or 0.0
        try:
            self._write()
        except OSError as error:
            self.save_error = error
        else:
            self.save_error = None
