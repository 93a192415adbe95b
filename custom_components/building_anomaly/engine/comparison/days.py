"""The first view: the building day by day (Burgas 2019, chapter 4, section 5.3.1)."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..data.gaps import known_mean
from ..data.sizes import NOISE
from ..methods.multivariate.folding import SIGNAL, Folded, merge
from ..methods.multivariate.limits import residual_spe_limit
from ..methods.multivariate.pca import ScaledPca
from ..methods.multivariate.seasons import season_edges
from ..slices import checkpoint
from .charts import CHART_RATE, Bands, plot_scores
from .departures import Departures
from .naming import leaks, named, named_everywhere, silent_meters
from .results import Contribution, Finding, Point
from .table import COMMON, MEMORY, PARTS, DayTable

MIN_DAYS = 10
FOLDS = 5
MAX_WITHHELD = 21  # days in a row, after which a change is learned
UNFAMILIAR = 3.0  # kelvin beyond the outdoor temperatures that were learned from
MAX_FINDINGS = 12  # of one day


@dataclass
class Outcome:
    """What the view makes of one day. It has no score if it could not be judged."""

    season: int = 0
    score: float | None = None
    chart: tuple[float, float, float, float] | None = None  # T², its limit, SPE, its limit
    findings: list[Finding] = field(default_factory=list)
    contributions: tuple[Contribution, ...] = ()


class DayView:
    """Judges each day with a model of earlier days of its season, less what was found in them.

    A row is a day: every signal's parts of the day, then the weather's daily values.
    """

    def __init__(self, table: DayTable, rate: float) -> None:
        self._table = table
        channels = table.channels
        weather = [i for i, c in enumerate(channels) if c.room == COMMON and not c.judged]
        self._inner = np.array([i for i in range(len(channels)) if i not in weather], int)
        self._order = np.array([*self._inner, *weather], int)
        self._matrix, self._signals = _unfolded(table, self._inner, weather)
        self._least = NOISE * table.sizes[self._order]
        # Whatever is reconstructed together: a room's judged signals, or one meter of the building.
        own = np.where(
            table.rooms == COMMON, len(table.names) + np.arange(len(channels)), table.rooms
        )
        self._blocks = np.full(len(channels), -1)
        self._blocks[table.judged] = np.unique(own[table.judged], return_inverse=True)[1]
        self._channel_of = self._order[self._signals]

        self._shared = [group for group in table.quantities if len(group) > 1]
        firsts = [group[0] for group in self._shared]
        self.each = Departures(channels, table.sizes, len(table), 0.8 * rate)
        self._all = Departures(
            [channels[i] for i in firsts], 2 * table.sizes[firsts], len(table), 0.2 * rate
        )
        self._clean = self._matrix.copy()
        self._residuals = np.full_like(self._matrix, np.nan)
        reporting = [set(self._blocks[~np.isnan(day) & table.judged]) for day in table.levels]
        self.has_data: Bools = np.array([len(blocks) > 1 for blocks in reporting], bool)
        self.edges: list[float] = []
        self.outcomes = [Outcome() for _ in range(len(table))]

    def run(self) -> None:
        """Work through the days in order."""
        days = np.flatnonzero(self.has_data)
        if len(days) <= MIN_DAYS:
            return
        first = days[:MIN_DAYS]
        for held_out in np.array_split(first, FOLDS):
            model = self._fit(np.setdiff1d(first, held_out))
            for day in held_out:
                self._expect(day, model, self._matrix[day])
                self._residuals[day] = model.residuals(self._matrix[[day]])
        outdoor = self._table.outdoor
        for count, day in enumerate(days[MIN_DAYS:].tolist(), MIN_DAYS):
            checkpoint()
            earlier = days[:count]
            if count % 7 == 0:
                levels = np.where(self._all.normal, self._all.measured, np.nan)
                self.edges = season_edges(outdoor[earlier], levels[earlier])
            seasons = np.searchsorted(self.edges, outdoor, side="right")
            alike = earlier[(seasons[earlier] == seasons[day]) & ~np.isnan(outdoor[earlier])]
            if len(alike) < MIN_DAYS or np.isnan(outdoor[day]):
                alike = earlier
            self.outcomes[day].season = 0 if np.isnan(outdoor[day]) else int(seasons[day])
            self._judge(day, alike[-MEMORY:])

    def points(self) -> list[Point | None]:
        """Return each judged day's place in the charts."""
        days = [day for day, outcome in enumerate(self.outcomes) if outcome.chart]
        scores = np.zeros((len(self.outcomes), 2))
        if days:
            scores[self.has_data] = plot_scores(
                self._matrix[self.has_data], self._signals, self._least
            )
        pairs = zip(self.outcomes, scores.tolist(), strict=True)
        return [outcome.chart and Point(*outcome.chart, (a, b)) for outcome, (a, b) in pairs]

    def _fit(self, days: Ints) -> ScaledPca:
        return ScaledPca.fit(self._clean[days], self._signals, self._least)

    def _by_channel(self, row: Floats) -> Floats:
        """Return the (PARTS, channels) of a row."""
        parts = np.full((PARTS, len(self._blocks)), np.nan)
        parts[:, self._inner] = row[: PARTS * len(self._inner)].reshape(-1, PARTS).T
        return parts

    def _expect(self, day: int, model: ScaledPca, row: Floats) -> tuple[Floats, Floats]:
        """Note what the other rooms imply of each room, and the weather and inputs of them all.

        Returns the first as a row, and how far each channel is from the second.
        """
        x, blocks = model.scaling.apply(row), self._blocks[self._channel_of]
        expected = model.scaling.undo(model.pca.expected(x, blocks))
        alone = model.scaling.undo(model.pca.expected(x, np.minimum(blocks, 0)))
        parts = self._table.parts[day]
        # A day that is not known is expected whole; otherwise only the same parts are compared.
        known = ~np.isnan(self._table.levels[day])
        gaps = np.isnan(parts) & known
        means = [known_mean(np.where(gaps, np.nan, self._by_channel(r))) for r in (expected, alone)]
        measured = np.where(known & self._table.judged, known_mean(parts), np.nan)
        self.each.measured[day], self.each.expected[day] = measured, means[0]
        for i, group in enumerate(self._shared):
            both = np.column_stack([measured[group], means[1][group]])
            both = both[~np.isnan(both).any(axis=1)]
            if len(both) > 1:
                self._all.measured[day, i], self._all.expected[day, i] = np.median(both, axis=0)
        return expected, measured - means[1]

    def _judge(self, day: int, pool: Ints) -> None:
        table, model, outcome = self._table, self._fit(pool), self.outcomes[day]
        self._chart(day, pool, model)
        row, limits = self._matrix[day].copy(), self.each.limits(day, pool)
        expected, alone = self._expect(day, model, row)
        known = table.outdoor[pool][~np.isnan(table.outdoor[pool])]
        familiar = bool(len(known)) and bool(
            known.min() - UNFAMILIAR <= table.outdoor[day] <= known.max() + UNFAMILIAR
        )
        free = table.judged.copy()
        outcome.score = self._judge_together(day, pool, free) if familiar else 0.0
        leaking = leaks(table, day, pool, self._by_channel(expected), self.each.normal)
        for channel, finding in leaking.items():
            if free[channel] and (familiar or not len(known)):
                outcome.findings.append(finding)
                free &= self._blocks != self._blocks[channel]
        runs = np.ones(len(free), int)
        for _ in range(MAX_FINDINGS):
            # What is at fault is reconstructed, so that it does not make other rooms look wrong.
            if (hidden := (table.judged & ~free)[self._channel_of] & ~np.isnan(row)).any():
                row[hidden] = np.nan
                expected, _ = self._expect(day, model, row)
            signed, lasting = self.each.scores(day, limits)
            agrees = np.nan_to_num(np.sign(signed) * alone / (0.5 * table.sizes)).clip(0)
            scores = np.minimum(np.abs(signed), agrees) * (free & ~self._steered(day, signed))
            worst = int(scores.argmax())
            outcome.score = max(outcome.score, float(scores[worst]))
            if scores[worst] <= 1:
                break
            block = self._blocks == self._blocks[worst]
            outcome.findings.append(named(table, self.each, day, block, scores, lasting))
            free &= ~block
            runs[block] = lasting[worst]
        outcome.findings += silent_meters(table, day, MAX_WITHHELD)
        self._withhold(day, table.judged & ~free, runs, expected)

    def _judge_together(self, day: int, pool: Ints, free: Bools) -> float:
        """Look for what befalls all rooms at once, and take those channels out of `free`."""
        signed, runs = self._all.scores(day, self._all.limits(day, pool))
        highest = 0.0
        for i, group in enumerate(self._shared):
            if self._steered(day, np.full(len(free), signed[i]))[group].mean() >= 0.5:
                continue
            highest = max(highest, score := abs(float(signed[i])))
            if score > 1:
                finding = named_everywhere(self._table, self._all, day, i, group[0], runs[i], score)
                self.outcomes[day].findings.append(finding)
                free[group] = False
                if self._all.normal[max(day - MAX_WITHHELD, 0) : day, i].any():
                    self._all.normal[day + 1 - runs[i] : day + 1, i] = False
        return highest

    def _steered(self, day: int, signed: Floats) -> Bools:
        """Return the channels whose departure follows a setpoint changed today or yesterday."""
        table = self._table
        turned = table.steering[day - 1 : day + 1].mean(axis=1)[:, table.rooms]
        controls = np.array([channel.controls for channel in table.channels])
        thermal = np.array([channel.signal.is_temperature for channel in table.channels])
        follows = (thermal & (np.sign(signed) * turned > 0.5)) | (controls & (np.abs(turned) > 0.5))
        return np.asarray(follows.any(axis=0) & (table.rooms != COMMON))

    def _withhold(self, day: int, faulty: Bools, runs: Ints, expected: Floats) -> None:
        """Keep what was found out of later models and limits."""
        faulty = faulty & self.each.normal[max(day - MAX_WITHHELD, 0) : day].any(axis=0)
        for channel in np.flatnonzero(faulty):
            days, columns = slice(day + 1 - runs[channel], day + 1), self._channel_of == channel
            self.each.normal[days, channel] = False
            self._clean[days, columns] = self._residuals[days, columns] = np.nan
            self._clean[day, columns] = expected[columns]

    def _chart(self, day: int, pool: Ints, model: ScaledPca) -> None:
        scaling, pca, outcome = model.scaling, model.pca, self.outcomes[day]
        x, earlier = scaling.apply(self._matrix[[day]]), self._residuals[pool] / scaling.spread
        t2, spe = (float(values[0]) for values in pca.statistics(x))
        outcome.chart = t2, pca.t2_limit(CHART_RATE), spe, residual_spe_limit(earlier, CHART_RATE)
        residuals = pca.residuals(x)[0]
        self._residuals[day] = residuals * scaling.spread
        usual = np.nan_to_num(scaling.apply(self._clean[pool]))
        bands = Bands(pca.t2_contributions(usual), earlier**2, self._signals)
        outcome.contributions = bands.contributions(
            pca.t2_contributions(x)[0], residuals**2, self._table, self._order.tolist()
        )


def _unfolded(table: DayTable, inner: Ints, weather: list[int]) -> tuple[Floats, Ints]:
    """Merge the signals by part of the day with the weather's mean, extremes and day before."""
    rooms = Folded(table.parts[..., inner], ("day", "part", SIGNAL))
    hours, means = table.hours[..., weather], table.levels[:, weather]
    before = np.vstack([means[:1], means[:-1]])
    daily = np.stack([means, np.fmin.reduce(hours, 1), np.fmax.reduce(hours, 1), before], axis=1)
    blocks = [rooms.unfold(["day"], ["part", SIGNAL])]
    if weather:
        blocks.append(Folded(daily, ("day", "value", SIGNAL)).unfold(["day"], ["value", SIGNAL]))
    return merge(blocks)
