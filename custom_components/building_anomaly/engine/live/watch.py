"""The live clock."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..arrays import Floats, Series
from ..data.history import History
from ..data.measurements import Measurements
from ..knowledge import Knowledge


@dataclass(frozen=True)
class Outlook:
    """What the live clock made of the latest slot."""

    progress: float = 0.0
    unfamiliar: bool = False
    score: float | None = None
    expected: Mapping[str, float] = field(default_factory=dict)
    time_constant: float | None = None
    heat_up_rate: float | None = None


class Watch:
    """Fits the reference model and scores each new slot."""

    def __init__(
        self,
        knowledge: Knowledge,
        measurements: Measurements,
        blocks: Mapping[int, bytes] | None = None,
    ) -> None:
        self.enabled = False
        self.outlook = Outlook()
        self.record = History(3 * len(knowledge.zone.states), 5, blocks)

    def step(self, readings: list[Series]) -> None: ...
    def fit(self) -> None: ...
    def rehearse(self, start: float, end: float) -> None: ...
    def sharp_changes(self) -> dict[str, float]:
        return {}

    def recorded(self, start: float, end: float) -> list[Floats]:
        return np.hsplit(self.record.read(start, end), 3)

    def export_model(self) -> dict[str, Any] | None:
        return None

    def import_model(self, model: Mapping[str, Any]) -> None: ...
    def dump(self) -> dict[str, Any]:
        return {}

    def load(self, saved: Mapping[str, Any]) -> None: ...
