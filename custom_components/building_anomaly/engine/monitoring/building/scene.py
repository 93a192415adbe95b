"""All rooms and the building's own signals side by side, over one stretch of slots."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import fields

import numpy as np

from ...arrays import Floats
from ...data.frame import STEP, Frame
from ...zone import Building, Role
from ..accounts import Account, Case, Ledger, Phase


class Scene:
    """Tables of the rooms have the shape (rows, zones). A row is judged from earlier rows only."""

    def __init__(self, building: Building, frame: Frame, accounts: Mapping[str, Account]) -> None:
        self.building, self.frame, self.times = building, frame, frame.times
        self.zones = sorted(accounts)
        self.cases = {key: accounts[key].cases for key in self.zones}
        tables = np.full((len(fields(Ledger)), len(frame), len(accounts)), np.nan)
        for n, key in enumerate(self.zones):
            parts = np.array(list(vars(accounts[key].ledger).values()))
            late = int(accounts[key].start - frame.start) // STEP
            parts = parts[:, max(-late, 0) :][:, : max(len(frame) - max(late, 0), 0)]
            tables[:, max(late, 0) : max(late, 0) + parts.shape[1], n] = parts
        self.rooms = Ledger(*tables)

    def signal(self, role: Role) -> Floats | None:
        """Return one of the building's own signals."""
        column = self.building.column(role)
        return None if column is None else self.frame.values[:, column]

    def name(self, role: Role) -> str:
        """Return the name of one of the building's own signals, or nothing."""
        column = self.building.column(role)
        return "" if column is None else self.building.names[column]

    def open_cases(self, row: int) -> Iterator[tuple[str, Case, Phase]]:
        """Yield the zones' incidents that were open at the end of a row."""
        time = float(self.times[row])
        for key, cases in self.cases.items():
            yield from ((key, case, phase) for case in cases if (phase := case.at(time)))
