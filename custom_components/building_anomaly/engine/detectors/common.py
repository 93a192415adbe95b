"""What every detector does alike: a CPN model for each window, and saving."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..results import Assessment, Reason, Verdict
from ..zone import Settings, Zone
from .base import ENOUGH, Window
from .parameters import Identified, Identifier
from .signals import has_data, modelled_names, modelled_signals

FORMAT = 1
LEARNING_HOURS = 120
LEARNING = Reason("still_learning")
NO_DATA = Reason("too_little_data")
ONLY_HOURLY = Reason("only_hourly")


class BaseDetector(ABC):
    """Reports each window's CPN model, whatever it goes on to judge the window by."""

    def __init__(self, zone: Zone) -> None:
        self._zone = zone
        self._signals, self._names = modelled_signals(zone), modelled_names(zone)
        self._identifier = Identifier(zone)

    def assess(self, windows: Sequence[Window]) -> list[Assessment]:
        """Judge each window, which may or may not have been among those fitted."""
        if not windows:
            return []
        models = self._identifier.identify(windows)
        blanks = [self._blank(window, models, row) for row, window in enumerate(windows)]
        return self._assess(windows, blanks, models)

    def dump(self) -> dict[str, Any]:
        """Return what was learned as JSON data."""
        return {"format": FORMAT, "identifier": self._identifier.dump(), **self._dump()}

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        if saved.get("format") != FORMAT:
            raise InputError(f"the saved detector has format {saved.get('format')!r}, not {FORMAT}")
        self._identifier.load(saved["identifier"])
        self._load(saved)

    @abstractmethod
    def _assess(
        self, windows: Sequence[Window], blanks: list[Assessment], models: Identified
    ) -> list[Assessment]:
        """Give verdicts to the `blanks`. Those with the reason `LEARNING` have enough readings."""

    @abstractmethod
    def _dump(self) -> dict[str, Any]:
        """Return the method's own fields of `dump`."""

    @abstractmethod
    def _load(self, saved: Mapping[str, Any]) -> None:
        """Undo `_dump`."""

    def _blank(self, window: Window, models: Identified, row: int) -> Assessment:
        """Return a window's model without a verdict. Contributions are the parameters' sizes."""
        names, frame, gains = self._names, window.frame, models.gains[row]

        def by_name(values: Floats) -> dict[str, float]:
            return {names[i]: float(values[i]) for i in np.flatnonzero(np.isfinite(values))}

        states = np.flatnonzero(np.isfinite(gains))
        reason = LEARNING
        if not has_data(self._zone, window):
            measured = (~np.isnan(frame.values[:, self._zone.states])).mean(axis=0).max() >= ENOUGH
            reason = Reason("mostly_excluded") if measured else NO_DATA
        sizes = np.nansum(np.abs(models.parameters[row]), axis=0)
        return Assessment(
            start=frame.start,
            end=frame.end,
            verdict=Verdict.UNDECIDED,
            reason=reason,
            parameters={names[i]: by_name(models.parameters[row, i]) for i in states},
            weights=by_name(gains),
            contributions=shares(names, sizes) if states.size else {},
        )


def windows_needed(settings: Settings) -> int:
    """Return how many normal windows it takes to judge without labels."""
    return LEARNING_HOURS // settings.window_hours


def shares(names: Sequence[str], amounts: Floats) -> dict[str, float]:
    """Return each signal's share of the amounts; equal shares where all are 0."""
    amounts = np.nan_to_num(amounts) + 1e-12
    return dict(zip(names, (amounts / amounts.sum()).tolist(), strict=True))
