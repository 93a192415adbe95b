"""A room's heat loss and its plants' output in each window, with their uncertainty."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Bools, Floats
from ...data.frame import PER_HOUR
from ...data.gaps import known_mean, known_median, zeroed
from ...data.packing import dumped, loaded
from ...labels import NORMAL
from ...results import Rate, Reason
from ...zone import Zone
from ..base import ENOUGH, Window
from ..common import windows_needed
from ..signals import modelled, modelled_names
from .model import BLOCK, Balance, Tables, usable_blocks
from .terms import BalanceTerms, Part, room_state

RATES = {"loss": Part.LOSS, "heating": Part.HEATING, "cooling": Part.COOLING}
LEAST_HOURS = 12  # of a window: a shorter one cannot tell a rate from an afternoon's sun
PRIOR = 0.3  # the σ of a rate before its window is seen, as a share of the usual rate
DETERMINED = 0.9  # of that, the σ below which a window has said something of its own
# Of the residuals' variance, the share that lasts all day, and the share that fades within hours.
LASTING, FADING, FADING_HOURS = 0.1, 0.45, 2.0
STORAGE = 1.0  # the doubt of what the walls take or give over a day, which normal days hardly show
LEAST_NOISE = 0.02  # kelvin per hour
LEAST_SHORTFALL = 0.3  # less is not worth anybody's time
SPREADS = 2.5  # the limit, in spreads of the normal windows' shortfalls
ERRORS = 1.5  # and in standard errors of the window's own
TOLERATED = 1.5  # and in shortfalls of a window that is labelled normal
DOUBTED = 0.8  # the share of the limit from which a window stays out of the pool
RESTLESS = 1.5  # as does one whose residuals are this many times the typical: it has some fault
MORE_LOSS, LESS_OUTPUT = "more_loss", "less_output"


@dataclass(frozen=True)
class UsualRates:
    """What the normal windows have in common."""

    balance: Balance
    usual: Floats  # each of `RATES`, or 0
    noise: float  # the σ of a block's residual
    limit: float  # of a window's shortfall: the share more lost plus the share less delivered


class RatedWindow(NamedTuple):
    """A window's rates. The score is 1 at the limit for more loss and less output."""

    rates: dict[str, Rate]
    score: float = 0.0
    reason: Reason | None = None
    signal: str | None = None


class _Estimates(NamedTuple):
    changes: Floats  # (W, rates), as shares of the usual ones
    errors: Floats  # (W, rates)
    harm: Floats  # (W, rates): what each adds to the shortfall
    doubt: Floats  # (W,): the shortfall's standard error
    known: Bools  # (W,)


def still_short(rates: Mapping[str, Rate]) -> bool:
    """Whether rates that have been off are not yet halfway back from the least that counts."""
    changes = {name: rate.value / rate.usual - 1 for name, rate in rates.items()}
    return changes.pop("loss", 0.0) - min(changes.values(), default=0.0) > LEAST_SHORTFALL / 2


class Rates:
    """Scales the pooled model's loss and output to each window, from a prior at the usual ones."""

    def __init__(self, zone: Zone) -> None:
        self._zone, self._terms = zone, BalanceTerms(zone, room_state(zone) or 0)
        self._tables = Tables(self._terms)
        self._pool: UsualRates | None = None
        # Without a plant's signal, less heating cannot be told from more loss.
        self._judges = bool(set(self._terms.plants.values()) - {Part.DEMAND})
        measured = self._terms.has_outdoor or self._judges
        self._enabled = measured and zone.settings.window_hours >= LEAST_HOURS

    def fit(self, normal: Sequence[Window]) -> None:
        """Pool the usable parts of normal windows, but for those whose rates the last pool doubts.

        One such window among a few weeks is enough to bend the pool toward the next one.
        """
        before, self._pool = self._pool, None
        if not (self._enabled and normal):
            return
        tables = self._tables.of(normal, remember=True)
        tables[~usable_blocks(normal)] = np.nan
        vouched = np.array([window.label == NORMAL for window in normal])
        for earlier in (before, None) if before else (None,):
            if (pool := earlier or self._first_pool(tables, normal)) is None:
                return
            found = self._estimate(pool, tables, normal)
            shortfalls = found.harm.sum(axis=1) * found.known
            sizes = _sizes(pool, tables)
            kept = np.abs(shortfalls) < DOUBTED * pool.limit
            kept &= ~(sizes > RESTLESS * known_median(sizes))
            if (kept & found.known).sum() < windows_needed(self._zone.settings) / 2:
                continue
            spread = 1.4826 * float(np.median(np.abs(shortfalls[kept & found.known])))
            tolerated = TOLERATED * float(shortfalls[vouched].max(initial=0))
            limit = max(LEAST_SHORTFALL, SPREADS * spread, tolerated)
            self._pool = self._pooled(tables[kept], normal, limit)
            return

    def find(self, windows: Sequence[Window]) -> list[RatedWindow]:
        """Return each window's rates, without its incidents unless they are most of it."""
        if (pool := self._pool) is None:
            return [RatedWindow({}) for _ in windows]
        tables, usable = self._tables.of(windows), usable_blocks(windows)
        brief = np.array([window.usable.mean() > ENOUGH for window in windows])
        tables[~usable & brief[:, None]] = np.nan
        found = self._estimate(pool, tables, windows)
        return [self._finding(pool, found, row) for row in range(len(windows))]

    def dump(self) -> dict[str, Any] | None:
        """Return what was learned as JSON data."""
        return dumped(self._pool) if self._pool else None

    def load(self, saved: Mapping[str, Any] | None) -> None:
        """Undo `dump`."""
        self._pool = loaded(UsualRates, saved) if saved else None

    def _first_pool(self, tables: Floats, normal: Sequence[Window]) -> UsualRates | None:
        """Return a pool of the calmer half of the windows, by which to choose among all."""
        if (rough := self._pooled(tables, normal, LEAST_SHORTFALL)) is None:
            return None
        sizes = _sizes(rough, tables)
        calm = sizes <= known_median(sizes)
        return self._pooled(tables[calm], normal, LEAST_SHORTFALL) or rough

    def _pooled(self, tables: Floats, normal: Sequence[Window], limit: float) -> UsualRates | None:
        parts = self._terms.parts
        if (balance := Balance.fit(parts, tables.reshape(-1, tables.shape[2]))) is None:
            return None
        usual = np.array([balance.coefficients[parts == part].sum() for part in Part])
        usual[Part.LOSS] *= self._terms.has_outdoor
        values = np.vstack([window.frame.values for window in normal])[:, modelled(self._zone)]
        for source, part in self._terms.plants.items():
            usual[part] *= np.abs(zeroed(values[:, source])).max()
        noise = max(float(np.nanstd(balance.residuals(tables))), LEAST_NOISE)
        return UsualRates(balance, usual[list(RATES.values())], noise, limit)

    def _estimate(self, pool: UsualRates, tables: Floats, windows: Sequence[Window]) -> _Estimates:
        """Solve r = D δ + e by generalized least squares, where D holds each rate's share of dx/dt.

        e stands for sun and people, which last for hours, so a day is far fewer than 48 samples.
        """
        residuals = pool.balance.residuals(tables)
        seen = ~np.isnan(residuals)
        shares = [pool.balance.share(tables, self._terms.parts == p) for p in RATES.values()]
        design = zeroed(np.stack(shares, axis=2)) * seen[..., None] * (pool.usual > 0)
        hours = np.arange(seen.shape[1]) * BLOCK / PER_HOUR
        alike = LASTING + FADING * np.exp(-np.abs(hours[:, None] - hours) / FADING_HOURS)
        stored = known_mean(pool.balance.share(tables, self._terms.parts == Part.WALL), 1, empty=0)
        storage = (STORAGE * stored / pool.noise)[:, None, None] ** 2
        covariance = (alike + storage) * (seen[:, :, None] & seen[:, None])
        np.einsum("wkk->wk", covariance)[...] = 1 + storage[:, 0]
        weighted = np.linalg.solve(covariance, design).swapaxes(1, 2) / pool.noise**2
        posterior = np.linalg.inv(weighted @ design + np.eye(len(RATES)) / PRIOR**2)
        changes = (posterior @ weighted @ zeroed(residuals)[..., None])[..., 0]
        work = np.abs(design[..., 1:].sum(axis=1))
        duty = work / np.maximum(work.sum(axis=1, keepdims=True), 1e-12)
        direction = np.column_stack([np.full(len(work), float(pool.usual[0] > 0)), -duty])
        doubt = np.sqrt(np.einsum("wi,wij,wj->w", direction, posterior, direction))
        errors = np.sqrt(np.einsum("wii->wi", posterior))
        enough = seen.sum(axis=1) * BLOCK >= [ENOUGH * len(window.frame) for window in windows]
        known = enough & (errors < DETERMINED * PRIOR).any(axis=1)
        return _Estimates(changes, errors, changes * direction, doubt, known)

    def _finding(self, pool: UsualRates, found: _Estimates, row: int) -> RatedWindow:
        if not found.known[row]:
            return RatedWindow({})
        shares = np.maximum(1 + found.changes[row], 0)
        rates = {
            name: Rate(*(float(f"{x * usual:.4g}") for x in (share, error, 1)))
            for name, share, error, usual in zip(
                RATES, shares, found.errors[row], pool.usual, strict=True
            )
            if error < DETERMINED * PRIOR
        }
        if not self._judges:
            return RatedWindow(rates)
        limit = max(pool.limit, ERRORS * float(found.doubt[row]))
        score = round(max(float(found.harm[row].sum()) / limit, 0.0), 4)
        worst, names = int(found.harm[row].argmax()), modelled_names(self._zone)
        plants = {part: source for source, part in self._terms.plants.items()}
        signal = names[plants.get(list(RATES.values())[worst], self._terms.state)]
        if worst:
            reason = Reason(LESS_OUTPUT, {"signal": signal, "share": float(shares[worst])})
        else:
            reason = Reason(MORE_LOSS, {"signal": signal, "share": float(shares[0] - 1)})
        return RatedWindow(rates, score, reason, signal)


def _sizes(pool: UsualRates, tables: Floats) -> Floats:
    """Return the root mean square of each window's residuals."""
    return np.sqrt(known_mean(pool.balance.residuals(tables) ** 2, 1))
