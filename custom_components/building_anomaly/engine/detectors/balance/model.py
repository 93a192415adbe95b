"""The pooled model: a sparse CPN model whose factors are all 0 or 1, and so a linear regression."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from hashlib import blake2b

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...methods.signed import solve_signed
from ..base import Window
from .terms import BalanceTerms, Part

BLOCK = 6  # rows: over half an hour, a sensor's rounding no longer hides the room's own change
MIN_BLOCKS = 96
MIN_ACTIVE_BLOCKS = 6  # a term is not learned from less than this
RIDGE_FREE, RIDGE_PHYSICAL = 1e-2, 1e-4
OUTLIER_SIGMAS = 5.0
REACH = 0.5  # how far, in spans, a term without physics may leave the range that it had


@dataclass(frozen=True)
class Balance:
    """dx/dt = Σ coefficient · term, per hour. All arrays have one entry for each term."""

    coefficients: Floats
    low: Floats  # the range in which the term can be judged; NaN where there is no bound
    high: Floats

    @classmethod
    def fit(cls, parts: Ints, blocks: Floats) -> Balance | None:
        """Fit the (blocks, terms + 1) means of `Terms.table`, if they are enough."""
        blocks = blocks[~np.isnan(blocks[:, -1])]
        if len(blocks) < MIN_BLOCKS:
            return None
        present = np.isnan(blocks[:, :-1]).mean(axis=0) < 0.5
        blocks = blocks[~np.isnan(blocks[:, :-1][:, present]).any(axis=1)]
        if len(blocks) < MIN_BLOCKS:
            return None
        terms, change = np.where(present, blocks[:, :-1], 0.0), blocks[:, -1]
        low, high, centre = terms.min(axis=0), terms.max(axis=0), terms.mean(axis=0)
        span = high - low
        active = np.minimum((terms > low + span / 10).sum(0), (terms < high - span / 10).sum(0))
        used = (active >= MIN_ACTIVE_BLOCKS) & (span > 1e-6 * (1e-6 + np.abs(centre)))
        centre[-1], used[-1] = 0.0, True  # the constant
        table = np.column_stack([(terms - centre)[:, used], change])
        solved = _solve(table, parts[used])
        errors = np.abs(change - table[:, :-1] @ solved)
        sigma = max(1.4826 * float(np.median(errors)), float(errors.std()) / 2)
        if (outlying := errors > OUTLIER_SIGMAS * sigma).any():
            solved = _solve(table[~outlying], parts[used])
        coefficients = np.zeros(len(parts))
        coefficients[used] = solved
        coefficients[-1] -= coefficients @ centre
        # A plant that has never been seen at work is as unknown as a new level of any other input.
        unseen = (parts >= Part.HEATING) & ~np.isin(parts, parts[used])
        bounded = present & ((parts == Part.OTHER) | unseen)
        reach = np.where(bounded, REACH * span + 1e-3 * np.abs(centre), np.nan)
        return cls(coefficients, low - reach, high + reach)

    def residuals(self, table: Floats) -> Floats:
        """Return measured less predicted, NaN where a term is missing or out of its range."""
        terms = table[..., :-1]
        strange = ((terms < self.low) | (terms > self.high)).any(axis=-1)
        predicted = self.share(table, self.coefficients != 0)
        return np.where(strange, np.nan, table[..., -1] - predicted)

    def share(self, table: Floats, chosen: Bools) -> Floats:
        """Return what the `chosen` terms add to the change."""
        chosen = chosen & (self.coefficients != 0)
        return np.asarray((table[..., :-1][..., chosen] * self.coefficients[chosen]).sum(axis=-1))


class Tables:
    """Each window's block means, worked out once for as long as the window is fitted."""

    def __init__(self, terms: BalanceTerms) -> None:
        self._terms = terms
        self._known: dict[bytes, Floats] = {}

    def of(self, windows: Sequence[Window], *, remember: bool = False) -> Floats:
        """Return (windows, blocks, terms + 1), padded with NaN."""
        keys = [_key(window) for window in windows]
        found = {
            key: self._known[key] if key in self._known else self._blocks(window)
            for key, window in zip(keys, windows, strict=True)
        }
        if remember:
            self._known = found
        tables = np.full((len(keys), _most_blocks(windows), len(self._terms.parts) + 1), np.nan)
        for table, key in zip(tables, keys, strict=True):
            table[: len(found[key])] = found[key]
        return tables

    def _blocks(self, window: Window) -> Floats:
        rows = len(window.frame)
        table = self._terms.table(window.with_lead)[-rows:][: rows - rows % BLOCK]
        return np.asarray(table.reshape(-1, BLOCK, table.shape[1]).mean(axis=1), np.float32)


def usable_blocks(windows: Sequence[Window]) -> Bools:
    """Return (windows, blocks): whether all rows of a block may be learned from."""
    rows = np.zeros((len(windows), _most_blocks(windows) * BLOCK), bool)
    for row, window in zip(rows, windows, strict=True):
        row[: len(window.usable)] = window.usable[: len(row)]
    return np.asarray(rows.reshape(len(windows), -1, BLOCK).all(axis=2))


def _most_blocks(windows: Sequence[Window]) -> int:
    return max(len(window.frame) for window in windows) // BLOCK


def _key(window: Window) -> bytes:
    digest = blake2b(f"{window.frame.start}".encode(), digest_size=12)
    digest.update(window.with_lead.values.astype(np.float32).tobytes())
    return digest.digest()


def _solve(table: Floats, parts: Ints) -> Floats:
    """Solve for the last column by ridge regression, in which physical terms keep their sign."""
    gram = table.T @ table
    scale = np.sqrt(np.maximum(np.diag(gram)[:-1], 1e-200))
    free = parts < Part.WALL
    ridge = np.where(free, RIDGE_FREE, RIDGE_PHYSICAL)
    ridge[-1] = 1e-9
    normal = gram[:-1, :-1] / np.outer(scale, scale) + np.diag(ridge)
    return np.asarray(solve_signed(normal, gram[:-1, -1] / scale, free) / scale)
