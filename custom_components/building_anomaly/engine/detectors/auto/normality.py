"""Which windows are normal, and how far from them a window may lie."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats
from ...labels import NORMAL
from ...methods.classifiers.one_class import false_rate, margin, spread_of
from ...zone import Settings
from ..base import ENOUGH, Window
from ..common import windows_needed
from .familiarity import Familiar
from .pool import Differences, Pool, held_out, window_grams
from .sample import Sample
from .yardstick import Yardstick

WHOLE_FAULT = 0.5  # a label over less of a window says little about the window as a whole
LABELLED_LIMITS = (0.7, 1.1)  # about two and three times the typical difference
LEAST_SPREADS, MOST_SPREADS = 2.5, 3.5  # the labelled limit, in spreads of the normal distances
ADMITTED, ADMITTED_SPREADS = 0.7, 2.0  # a set grows up to this share of the limit, or spreads
TRIED = 0.5  # the share of a labelled fault's distance up to which windows get a trial
MIN_NORMAL = 3
ROUNDS, TRIALS = 10, 2
MANY = 10  # windows: enough for their majority and their spread to mean something


@dataclass(frozen=True)
class Limit:
    """The distance from which a window is anomalous."""

    spread: float  # of the normal windows' distances
    count: int
    faults: bool  # whether whole windows are labelled as faulty
    fault: float  # the distance of a typical one that stands out, or 0

    def strict(self, settings: Settings) -> float:
        """Return the limit that the sensitivity alone gives."""
        return max(margin(self.spread, self.count, false_rate(settings)), LABELLED_LIMITS[1])

    def value(self, settings: Settings) -> float:
        """Return the limit, which labelled faults lower, and mild ones most."""
        if not self.faults:
            return self.strict(settings)
        wanted = min(self.fault / 2 or np.inf, MOST_SPREADS * self.spread)
        lowered = max(float(np.clip(wanted, *LABELLED_LIMITS)), LEAST_SPREADS * self.spread)
        return min(lowered, self.strict(settings))


@dataclass(frozen=True)
class Normality:
    """A set of windows that are taken as normal, and all windows as seen from it."""

    normal: Bools
    pool: Pool
    yardstick: Yardstick
    familiar: Familiar
    limit: Limit
    differences: Differences  # held out
    distances: Floats


class Search:
    """Finds the normal windows among labelled and unlabelled ones."""

    def __init__(self, sample: Sample, windows: Sequence[Window]) -> None:
        self._settings, self.sample = sample.zone.settings, sample
        has_data = (sample.blocks.coverage[:, : sample.terms.states] >= ENOUGH).any(axis=1)
        labels = np.array([window.label or "" for window in windows])
        whole = np.array([window.label_share >= WHOLE_FAULT for window in windows])
        clean = np.array([window.is_clean for window in windows])
        alarmed = np.array([window.incident is not None for window in windows])
        self.labelled_normal: Bools = has_data & (labels == NORMAL)
        self.faulty: Bools = has_data & (labels != "") & (labels != NORMAL)
        self.whole_faults: Bools = self.faulty & whole
        self.candidates: Bools = has_data & clean & ~self.labelled_normal & ~self.whole_faults
        self._alarmed = has_data & alarmed & (labels == "")
        self.guided = bool(self.labelled_normal.any() and self.whole_faults.any())
        self.confident = min(self.labelled_normal.sum(), self.whole_faults.sum()) >= 2
        self._grams = window_grams(sample, self._alarmed & ~clean)

    def run(self) -> Normality | None:
        """Return the normal windows, or None while there are too few."""
        enough = (self.candidates | self.labelled_normal).sum() >= windows_needed(self._settings)
        if not (enough or self.confident):
            return None
        if not self.guided:
            return self._from_majority()
        grown = self._from_labels()
        count = self.candidates.sum()
        if count < MANY or 3 * (grown.normal & self.candidates).sum() >= count or not enough:
            return grown
        majority = self._from_majority()
        needed = self.confident and self.caught(grown) > self.caught(majority)
        return grown if needed else majority

    def caught(self, found: Normality) -> int:
        """Return how many labelled faults lie beyond the limit."""
        return int((found.distances[self.whole_faults] > found.limit.value(self._settings)).sum())

    def seen_from(self, normal: Bools) -> Normality:
        """Fit to the `normal` windows, and measure all windows' distances."""
        pool, differences = held_out(self.sample, normal, self._grams)
        yardstick = Yardstick.fit(differences, normal, 24 // self._settings.window_hours)
        distances = yardstick.distances(differences)
        spread = spread_of(distances[normal])
        faults = distances[self.whole_faults]
        faults = faults[faults > LABELLED_LIMITS[0]]
        fault = float(np.median(faults)) if faults.size else 0.0
        limit = Limit(spread, int(normal.sum()), bool(self.whole_faults.any()), fault)
        familiar = Familiar.fit(self.sample, normal)
        return Normality(normal, pool, yardstick, familiar, limit, differences, distances)

    def _from_majority(self) -> Normality:
        """Take most windows as normal. Doubtful ones leave first, lest one vouch for another."""
        found = self.seen_from(self.candidates | self.labelled_normal)
        doubtful = self.candidates & (found.distances > found.limit.value(self._settings) / 2)
        if not doubtful.any():
            return found
        return self._settle(self.seen_from(found.normal & ~doubtful), self.candidates)

    def _from_labels(self) -> Normality:
        """Grow the labelled normal windows by their like. Any share of the others may be faulty."""
        candidates = self.candidates | self._alarmed
        found = self._settle(self.seen_from(self.labelled_normal), candidates)
        # A healthy mode that the set lacks is off by less than faults are, and its windows explain
        # each other once they are in. A fault contradicts the rest, and so drops out again.
        for _ in range(TRIALS):
            trial = found.normal | (candidates & (found.distances < TRIED * found.limit.fault))
            if trial.sum() < found.normal.sum() + 2:
                break
            before, found = found, self._settle(self.seen_from(trial), candidates)
            if found.normal.sum() <= before.normal.sum():
                return before
        return found

    def _settle(self, found: Normality, candidates: Bools) -> Normality:
        """Admit the nearest candidates until nothing changes. A small set at most doubles."""
        labelled, tried = int(self.labelled_normal.sum()), {found.normal.tobytes()}
        excused = np.zeros(len(candidates), bool)
        for _ in range(ROUNDS):
            limit = found.limit.value(self._settings)
            # New weather has to be learned some time, and is not dropped for having become known.
            if self.guided:
                # Windows just below the limit stay out, or they would draw their like in.
                limit = min(limit, max(ADMITTED * limit, ADMITTED_SPREADS * found.limit.spread))
                leeway = found.familiar.leeway(self.sample)
                fitting = found.distances < limit * leeway
                excused |= fitting & (leeway > 1) & (found.limit.count >= MANY) & self.candidates
            else:
                strange = found.familiar.strangeness(self.sample)
                excused |= strange[:, : len(found.familiar.present)].any(axis=1)
                fitting = found.distances < limit
            fitting = candidates & (fitting | excused)
            order = np.lexsort((found.distances, ~fitting))
            size = found.limit.count
            count = min(fitting.sum(), 2 * size - labelled if size < MANY else len(order))
            normal = self.labelled_normal.copy()
            normal[order[candidates[order]][: max(count, MIN_NORMAL - labelled)]] = True
            if normal.tobytes() in tried:
                break
            tried.add(normal.tobytes())
            found = self.seen_from(normal)
        return found
