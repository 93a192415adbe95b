"""Each room against the others, which have had the same sun and weather."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats
from ...data.frame import PER_DAY, PER_HOUR
from ...results import Kind
from ...zone import Role
from ..live.filters import lag
from .customs import Customs
from .scene import Scene

LEAST_ROOMS = 4
HORIZON = 4 * PER_HOUR
OUTLIER = 5.0  # standard deviations: such rows teach nothing
AIRING = 9  # rows from the notice of a window that are left out, since it may be only airing
LEAST_ROWS, LEAST_VARIANCE = 3 * PER_DAY, 0.01
PEERS = 5  # rooms that each is compared with one by one, besides the typical one
LATELY, BETWEEN, BEFORE = 3 * PER_HOUR, PER_HOUR, 6 * PER_HOUR  # the rows of a fall
RIDGE = 0.01
UNSEEN = 3.0  # days: after so many, new weather still doubles the spread


class Peers:
    """Two witnesses of what is a room's own, in standard deviations and as (rows, zones).

    Residuals see what a thermostat makes up for, but also the errors of each room's model.
    The readings know no model, and so err elsewhere.
    """

    def __init__(self, scene: Scene, customs: Customs) -> None:
        self._scene, self._customs = scene, customs

    @cached_property
    def remainder(self) -> Floats:
        """The residuals, less each room's share in what the others have in common."""
        return self._own - self._fit[0] * self._common

    @cached_property
    def loss(self) -> Floats:
        """What the remainder has lost in the last hours."""
        own, common = self._totals
        scores: Floats = (self._fit[0] * common - own) / self._fit[1]
        return scores

    def fall(self, room: int) -> Floats:
        """Return how much further a reading has fallen than the others' and the heating say."""
        return self._fall(room, self._regression(room))

    def _fall(self, room: int, table: Floats) -> Floats:
        products = self._customs.figures(self._key(room)).reshape(-1, table.shape[1])
        if not len(products) or products[0, 0] < LEAST_ROWS:
            return np.zeros(len(table))
        terms = products[1:-1, 1:-1]
        ridge = np.diag(RIDGE * terms.diagonal() + 1e-6)
        weights = np.r_[0, np.linalg.solve(terms + ridge, products[1:-1, -1]), -1]
        variance = max(weights @ products @ weights / products[0, 0], LEAST_VARIANCE)
        scores: Floats = table @ weights / np.sqrt(variance) / _doubt(products[0, 0])
        return scores

    def learn(self, rows: slice) -> None:
        """Keep a day's sums of squares and products, over the rows without an incident."""
        if len(self._scene.zones) < LEAST_ROOMS:
            return
        calm = ~_within(self._troubled, HORIZON) & (self.loss < OUTLIER)
        calm &= np.isfinite(self._scene.rooms.residual)
        own, common = (np.where(calm, table, 0)[rows] for table in self._totals)
        parts = {"n": calm[rows], "oo": own**2, "oc": own * common, "cc": common**2}
        settled = calm & ~_within(self._troubled, LATELY + BEFORE)
        for room, zone in enumerate(self._scene.zones):
            for part, table in parts.items():
                self._customs.keep(f"{part} {zone}", float(table[:, room].sum()))
            regression = self._regression(room)
            usual = settled[:, room] & (np.abs(self._fall(room, regression)) < OUTLIER)
            day = regression[rows][usual[rows]]
            self._customs.blend(self._key(room), (day.T @ day).ravel())

    @cached_property
    def _own(self) -> Floats:
        """The residuals, without the fall and the rebound of airing."""
        residual = np.nan_to_num(self._scene.rooms.residual)
        window = self._scene.having(Kind.OPEN_WINDOW)
        for row, room in np.argwhere(window[1:] & ~window[:-1]) + np.array([1, 0]):
            residual[row, room] = -residual[max(row - 3, 0) : row, room].sum()  # what led to it
            residual[row + 1 : row + AIRING, room] = 0
        return residual

    @cached_property
    def _common(self) -> Floats:
        """For each room, what the others do, with none counting for much more than the rest."""
        smooth = lag(self._own, 0.5)
        if (rooms := smooth.shape[1]) < LEAST_ROOMS:
            return 0 * smooth
        ranked = np.sort(smooth, axis=1)
        tamed = np.clip(smooth, ranked[:, [1]], ranked[:, [-2]])
        common: Floats = (tamed.sum(axis=1, keepdims=True) - tamed) / (rooms - 1)
        return common

    @cached_property
    def _totals(self) -> tuple[Floats, Floats]:
        return _sums(lag(self._own, 0.5), HORIZON), _sums(self._common, HORIZON)

    @cached_property
    def _faulty(self) -> Bools:
        return self._scene.having(*(set(Kind) - {Kind.OPEN_WINDOW}))

    @cached_property
    def _troubled(self) -> Bools:
        left_open = _sums(self._scene.having(Kind.OPEN_WINDOW) * 1.0, AIRING) >= AIRING
        return left_open | self._faulty

    @cached_property
    def _fit(self) -> tuple[Floats, Floats]:
        """Each room's share in what is common, and the spread of what remains."""
        n, oo, oc, cc = (
            np.array([self._customs.total(f"{part} {zone}") for zone in self._scene.zones])
            for part in ("n", "oo", "oc", "cc")
        )
        share = np.clip(oc / np.maximum(cc, 1e-12), 0, 3)
        variance = (oo - 2 * share * oc + share**2 * cc) / np.maximum(n, 1)
        learned = (n >= LEAST_ROWS + PER_DAY) & (cc > 0)
        spread = np.sqrt(np.maximum(variance, LEAST_VARIANCE)) * _doubt(n)
        return share, np.where(learned, spread, np.inf)

    def _others(self, room: int) -> list[int]:
        rooms = len(self._scene.zones)
        return [(room + n) % rooms for n in range(1, min(PEERS + 1, rooms))]

    def _key(self, room: int) -> str:
        return " ".join(["fall", *(self._scene.zones[n] for n in (room, *self._others(room)))])

    def _regression(self, room: int) -> Floats:
        """Return as columns 1, the terms, and the room's change beyond the typical other's."""
        others = self._others(room)
        reading, walls, outdoor, *asked = self._changes
        typical = np.median(reading[:, others], axis=1)
        sound = ~_within(self._faulty[:, others], LATELY + BETWEEN + BEFORE)
        return np.column_stack(
            [
                np.ones(len(typical)),
                typical,
                np.median(walls[:, others], axis=1) - typical,
                outdoor,
                sound * (reading[:, others] - typical[:, None]),
                *(heating[:, room] for heating in asked),
                *(heating[:, others].mean(axis=1) for heating in asked),
                reading[:, room] - typical,
            ]
        )

    @cached_property
    def _changes(self) -> list[Floats]:
        """How the last hours differ from the hours before, in what bears on the readings."""
        scene, outdoor = self._scene, self._scene.signal(Role.OUTDOOR)
        reading = _since_first(scene.rooms.reading)
        weather = _since_first((0 * scene.times if outdoor is None else outdoor)[:, None])
        asked = np.nan_to_num(scene.rooms.asked) * np.where(scene.rooms.effect < 0, -1, 1)
        ago = LATELY + BETWEEN
        return [
            _sums(table, LATELY) / LATELY
            - (_sums(table, ago + BEFORE) - _sums(table, ago)) / BEFORE
            for table in (reading, lag(reading, 2), weather, lag(asked, 0.5), lag(asked, 3))
        ]


def _doubt(rows: Floats) -> Floats:
    """Return by how much a spread that was fitted to so few rows understates the next days'."""
    factor: Floats = 1 + UNSEEN * PER_DAY / np.maximum(rows, 1)
    return factor


def _sums(table: Floats, rows: int) -> Floats:
    totals = np.cumsum(table, axis=0)
    sums: Floats = totals - np.r_[0 * totals[:rows], totals[:-rows]]
    return sums


def _within(table: Bools, rows: int) -> Bools:
    return _sums(table * 1.0, rows) > 0


def _since_first(table: Floats) -> Floats:
    """Return each column's change since its first value, held through gaps."""
    known, columns = np.isfinite(table), np.arange(table.shape[1])
    latest = np.maximum.accumulate(known * np.arange(len(table))[:, None], axis=0)
    changes: Floats = np.nan_to_num(table[latest, columns] - table[known.argmax(axis=0), columns])
    return changes
