"""A monitor as it was, for work that takes too long to keep its zone waiting."""

from __future__ import annotations

from dataclasses import dataclass

from ..engine import Label, Monitor, Zone
from ..engine.monitoring.saving import Saved


@dataclass(frozen=True)
class Copy:
    """Both methods block."""

    zone: Zone
    labels: tuple[Label, ...]
    saved: Saved

    @classmethod
    def of(cls, monitor: Monitor) -> Copy:
        """Copy a monitor that nothing else is using."""
        return cls(monitor.zone, monitor.labels, monitor.dump())

    def opened(self) -> Monitor:
        """Return a monitor of its own."""
        return Monitor.load(self.zone, self.labels, self.saved, supervised=True)
