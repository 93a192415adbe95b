"""An instance's own clock: it starts at a chosen time, ticks, and can be put forward."""

import time
from datetime import datetime
from pathlib import Path
from zoneinfo import ZoneInfo

CLOCK_FILE = "clock"
MORNING = datetime(2026, 1, 21, 10, 0, 10, tzinfo=ZoneInfo("Europe/Berlin")).timestamp()
"""When tests take place: a Wednesday, far from midnight, from a new month and from summer time."""


class Clock:
    """Keeps its distance from the machine's clock in a file, for restarts and other processes."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / CLOCK_FILE

    @property
    def is_set(self) -> bool:
        """Whether it differs from the machine's clock."""
        return self._path.exists()

    @property
    def offset(self) -> float:
        """The seconds by which it is ahead of the machine's clock."""
        return float(self._path.read_text(encoding="utf-8")) if self.is_set else 0.0

    def now(self) -> float:
        """Return its time. Inside Home Assistant's process, `time.time` does that."""
        return time.time() + self.offset

    def shift(self, seconds: float) -> None:
        """Put it forward, or back."""
        draft = self._path.with_suffix(".new")
        draft.write_text(repr(self.offset + seconds), encoding="utf-8")
        draft.replace(self._path)
