"""Each state's prediction residual, sample by sample, against the peaks of normal windows."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import DAY, Floats
from ...data.frame import PER_HOUR, STEP, Frame, joined
from ...data.packing import dumped, loaded
from ...data.sizes import noticeable
from ...results import Reason
from ...zone import Zone
from ..base import Window
from ..samples import Blame, Samples, sample_limit, trailing_means
from ..signals import modelled_signals
from .model import BLOCK, Balance
from .terms import BalanceTerms

HORIZONS = (3, PER_HOUR, 4 * PER_HOUR)  # rows
LEAST = (0.25, 0.4, 0.8)  # each one's least limit, in noticeable changes
UNSEEN = 1.2  # by which a new day strays further than those that the model was fitted to


@dataclass(frozen=True)
class Watched:
    """A state's model, and how far it may stray from it within each of `HORIZONS`."""

    balance: Balance
    limits: Floats  # (horizons,), in the state's unit


class Residuals:
    """Sums what the pooled model failed to predict over several horizons."""

    def __init__(self, zone: Zone) -> None:
        self._zone, self._signals = zone, modelled_signals(zone)
        self._terms = [BalanceTerms(zone, state) for state in range(len(zone.states))]
        self._watched: list[Watched | None] = [None] * len(self._terms)

    def fit(self, normal: Sequence[Window]) -> None:
        """Pool the usable parts of normal windows."""
        self._watched = [self._learn(terms, normal) if normal else None for terms in self._terms]

    def scan(self, frame: Frame, first: int) -> Samples | None:
        """Score the rows from `first` on."""
        models = [(t, w) for t, w in zip(self._terms, self._watched, strict=True) if w]
        if not models:
            return None
        sums = np.stack(
            [_sums(w.balance.residuals(t.table(frame)), w.limits[1])[first:] for t, w in models], 1
        )
        scores = (np.abs(sums) / [watched.limits for _, watched in models]).reshape(len(sums), -1)

        def blame(row: int) -> Blame:
            model, horizon = divmod(int(np.nanargmax(scores[row])), len(HORIZONS))
            signal, amount = self._signals[models[model][0].state], sums[row, model, horizon]
            seconds = HORIZONS[horizon] * STEP
            values: dict[str, float | str] = {"signal": signal.name, "unit": signal.held_unit}
            values |= {"amount": round(abs(float(amount)), 3), "span": seconds}
            reason = Reason("rose_unpredicted" if amount > 0 else "fell_unpredicted", values)
            return Blame(signal.name, reason, seconds)

        return Samples(np.fmax.reduce(scores, axis=1), blame)

    def dump(self) -> list[dict[str, Any] | None]:
        """Return what was learned as JSON data."""
        return [dumped(watched) if watched else None for watched in self._watched]

    def load(self, saved: Sequence[Mapping[str, Any] | None] | None) -> None:
        """Undo `dump`."""
        parts = saved or [None] * len(self._terms)
        self._watched = [loaded(Watched, part) if part else None for part in parts]

    def _learn(self, terms: BalanceTerms, normal: Sequence[Window]) -> Watched | None:
        rows = np.vstack([_table(terms, run) for run in _days(normal)])
        rows[~np.concatenate([window.usable for window in normal])] = np.nan
        blocks = rows[: len(rows) - len(rows) % BLOCK].reshape(-1, BLOCK, rows.shape[1])
        if (balance := Balance.fit(terms.parts, blocks.mean(axis=1))) is None:
            return None
        column = self._zone.states[terms.state]
        readings = np.concatenate([window.frame.values[:, column] for window in normal])
        size = noticeable(readings, self._signals[terms.state].is_temperature)
        residuals, edges = (
            balance.residuals(rows),
            np.cumsum([0, *(len(w.frame) for w in normal[:-1])]),
        )
        charts = len(HORIZONS) * len(self._terms)

        def limits(sums: Floats) -> Floats:
            peaks = np.fmax.reduceat(np.abs(sums), edges)
            found = [sample_limit(chart, self._zone.settings, charts) for chart in peaks.T]
            return np.asarray(np.maximum(UNSEEN * np.array(found), size * np.array(LEAST)))

        hourly = limits(_sums(residuals, np.inf))[1]
        return Watched(balance, limits(_sums(residuals, hourly))) if hourly > 0 else None


def _days(windows: Sequence[Window]) -> Iterator[list[Window]]:
    """Group short windows that touch, so that a day's lags are worked out once."""
    run: list[Window] = []
    for window in windows:
        frame = window.frame
        if run and (run[-1].frame.end != frame.start or frame.end - run[0].frame.start > DAY):
            yield run
            run = []
        run.append(window)
    yield run


def _table(terms: BalanceTerms, run: list[Window]) -> Floats:
    frames = [run[0].with_lead, *(window.frame for window in run[1:])]
    whole = Frame(frames[0].start, joined(frames, 0), np.concatenate([f.coarse for f in frames]))
    return terms.table(whole)[-sum(len(window.frame) for window in run) :]


def _sums(residuals: Floats, hourly: float) -> Floats:
    """Return (rows, horizons). Beyond an hour a shock is clipped, or it would be held for long."""
    clipped = np.clip(residuals, -hourly, hourly)
    means = [trailing_means(clipped if rows > PER_HOUR else residuals, rows) for rows in HORIZONS]
    return np.column_stack(means) * HORIZONS / PER_HOUR
