"""The other two views: rooms against each other, and each room's day against all rooms' days.

Burgas 2019, chapter 4, sections 5.3.2 and 5.3.3. No room is judged by a model that has seen it.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..data.gaps import known_mean, known_median
from ..data.sizes import KELVIN, NOISE
from ..methods.multivariate.folding import SIGNAL, Folded
from ..methods.multivariate.limits import prediction_factor, residual_spe_limit
from ..methods.multivariate.pca import ScaledPca
from ..results import Reason, Verdict
from .charts import CHART_RATE, Bands, plot_scores
from .results import Point, Readiness, Standing
from .table import MEMORY, PARTS, DayTable

MIN_ROOMS = 3
WEEK = 7
MOST_DAYS = 5  # of the week, on which a room must have readings, and must differ
FOLDS = 8
RATE = 0.02  # the share of healthy buildings in which some room may be said to differ
MANY = 8  # rooms from which a floor has its own standard, and a daily course can be judged
SIZES = 2.0  # times the change that matters within one room
RATIO = 2.5  # of use


class _Difference(NamedTuple):
    score: float
    channel: int
    reason: Reason


@dataclass(frozen=True)
class _Charts:
    """Each row's point, and its contributions (rows, columns)."""

    points: list[Point]
    t2: Floats
    spe: Floats
    bands: Bands


def compare_rooms(table: DayTable) -> list[Standing]:
    """Return how each room stands in the last week."""
    days = (~np.isnan(table.levels[-WEEK:])).sum(axis=0)
    groups = [[c for c in group if days[c] >= MOST_DAYS] for group in table.quantities]
    groups = sorted((g for g in groups if len(g) >= MIN_ROOMS), key=len, reverse=True)
    standings = list(_unjudged(table, days))
    if not groups:
        return standings
    rate, worst = RATE / (2 * sum(map(len, groups))), {}
    differences = [d for group in groups for d in _levels(table, group, rate)]
    for room, charted, pattern in _views(table, groups, standings):
        standings[room] = charted
        differences += pattern
    for difference in sorted(differences, key=lambda difference: difference.score):
        worst[int(table.rooms[difference.channel])] = difference
    for room, (score, channel, reason) in worst.items():
        differs = score > 1
        standings[room] = replace(
            standings[room],
            status=Readiness.READY,
            verdict=Verdict.ANOMALOUS if differs else Verdict.NORMAL,
            reason=reason if differs else Reason("like_other_rooms"),
            score=score,
            signal=table.channels[channel].signal.name if differs else None,
        )
    return standings


def _unjudged(table: DayTable, days: Ints) -> Iterator[Standing]:
    """Yield each room without a verdict, with the reason that holds if it gets none."""
    rooms = len(table.names)
    counts = [int(days[table.judged & (table.rooms == r)].max(initial=0)) for r in range(rooms)]
    ready = rooms if rooms < MIN_ROOMS else sum(count >= MOST_DAYS for count in counts)
    for name, floor, count in zip(table.names, table.floors, counts, strict=True):
        if rooms >= MIN_ROOMS and count < MOST_DAYS:
            status = Readiness.TOO_FEW_DAYS if count or not len(table) else Readiness.NO_DATA
            reason = Reason("building_too_few_days", {"count": count, "needed": MOST_DAYS})
        elif ready < MIN_ROOMS:
            status = Readiness.TOO_FEW_ROOMS
            reason = Reason("building_too_few_rooms", {"count": ready, "needed": MIN_ROOMS})
        else:
            status, reason = Readiness.DIFFERENT_SIGNALS, Reason("room_different_signals")
        yield Standing(
            name=name, floor=floor, status=status, verdict=Verdict.UNDECIDED, reason=reason
        )


def _comparable(table: DayTable, group: list[int], values: Floats) -> tuple[Floats, float]:
    """Return values on a scale on which rooms scatter evenly, and the difference that matters."""
    size = float(np.median(table.sizes[group]))
    if table.channels[group[0]].is_use:
        return np.log(values.clip(0) + size / 2), float(np.log(RATIO))
    return values, SIZES * size


def _levels(table: DayTable, group: list[int], rate: float) -> Iterator[_Difference]:
    """Set each room's daily means against the prediction interval of similar rooms."""
    levels = table.levels[-WEEK:, group]
    values, size = _comparable(table, group, levels)
    floors = np.array([table.floors[room] for room in table.rooms[group]])
    setpoints = known_mean(table.setpoints[-WEEK:, :, table.rooms[group]], (0, 1))
    for i, channel in enumerate(group):
        peers = floors == floors[i]
        peers |= peers.sum() < MANY
        peers[i] = False
        apart = values - known_median(values[:, peers].T)[:, None]
        typical, n = np.nan_to_num(known_median(apart)), int(peers.sum())
        cap = 4.5 * np.median(np.abs(typical[peers]))
        # Two imagined rooms of ordinary scatter keep a few like rooms from setting a tight limit.
        squares = (typical[peers].clip(-cap, cap) ** 2).sum() + 2 * (size / 4) ** 2
        limit = max(np.sqrt(squares / (n + 1)) * prediction_factor(n + 2, rate), size)
        sign, about = np.sign(typical[i]), table.channels[channel]
        lasting = float(np.sort(np.nan_to_num(sign * apart[:, i]))[-MOST_DAYS])
        usual = float(known_median(known_median(levels[:, peers])))
        asked = float(known_median(setpoints[peers]))
        if np.isnan(asked) and about.signal.is_temperature:
            asked = usual
        turned = float(np.nan_to_num(setpoints[i] - asked))
        if about.signal.is_temperature:
            lasting -= max(sign * turned, 0)
        elif about.controls and abs(turned) >= KELVIN:
            lasting = 0.0
        numbers = {"value": float(known_median(levels[:, i])), "expected": usual}
        reason = Reason("room_level", {"signal": about.signal.name, "unit": about.unit, **numbers})
        yield _Difference(max(float(lasting / limit), 0.0), channel, reason)


def _views(
    table: DayTable, groups: list[list[int]], standings: list[Standing]
) -> Iterator[tuple[int, Standing, list[_Difference]]]:
    """Yield each room with its charts, for the signals that most of the comparable rooms have."""
    rooms = table.rooms[groups[0]].tolist()
    owners = [dict(zip(table.rooms[group].tolist(), group, strict=True)) for group in groups]
    owners = [owner for owner in owners if 2 * len(owner.keys() & rooms) > len(rooms)]
    parts, sizes = np.full((min(len(table), MEMORY), PARTS, len(owners), len(rooms)), np.nan), []
    for signal, owner in enumerate(owners):
        group = [owner[room] for room in rooms if room in owner]
        values, size = _comparable(table, group, table.parts[-MEMORY:, :, group])
        parts[:, :, signal, [room in owner for room in rooms]] = values
        sizes.append(size)
    axes, least = ("day", "part", SIGNAL, "room"), NOISE * np.array(sizes)
    fold = np.arange(len(rooms)) % FOLDS

    by_room = Folded(parts[-WEEK:], axes).unfold(["room"], ["part", "day", SIGNAL])
    weekly = _held_out(by_room.matrix, by_room.groups(SIGNAL), least, fold)
    by_day = Folded(parts, axes).unfold(["day", "room"], ["part", SIGNAL])
    rows = np.flatnonzero((~np.isnan(by_day.matrix)).sum(axis=1) >= 0.75 * PARTS)
    room_of, day_of = np.divmod(rows, len(parts))
    daily = _held_out(by_day.matrix[rows], by_day.groups(SIGNAL), least, fold[room_of])

    starts, courses = table.edges[-1 - len(parts) : -1].tolist(), known_median(parts[-WEEK:])
    for i, room in enumerate(rooms):
        channels = [owner.get(room) for owner in owners]
        days = [(starts[day_of[row]], daily.points[row]) for row in np.flatnonzero(room_of == i)]
        found = weekly.bands.contributions(weekly.t2[i], weekly.spe[i], table, channels)
        beyond = sorted(_beyond(point) for _, point in days[-WEEK:])[-MOST_DAYS:][0]
        evidence = min(beyond, _beyond(weekly.points[i])) * (len(rooms) >= MANY)
        off = courses[..., i] - known_median(np.moveaxis(np.delete(courses, i, 2), 2, 0))
        patterns = [
            _pattern(table, channel, evidence, off[:, signal] / sizes[signal])
            for signal, channel in enumerate(channels)
            if channel is not None and not table.channels[channel].is_use
        ]
        charted = replace(standings[room], point=weekly.points[i], contributions=found)
        yield room, replace(charted, days=tuple(days)), patterns


def _beyond(point: Point) -> float:
    return max(point.t2 / point.t2_limit, point.spe / point.spe_limit)


def _pattern(table: DayTable, channel: int, evidence: float, off: Floats) -> _Difference:
    """Judge a daily course that both views find odd by its swing beside other rooms'."""
    about = table.channels[channel]
    swing = np.ptp(np.nan_to_num(off - known_mean(off)))
    if about.signal.is_temperature:
        asked = known_median(table.setpoints[-WEEK:])
        own = np.nan_to_num(asked[:, about.room] - np.nan_to_num(known_median(asked.T)))
        swing -= np.ptp(own) / (SIZES * KELVIN)
    reason = Reason("room_pattern", {"signal": about.signal.name})
    return _Difference(max(min(evidence, float(swing) / 2), 0.0), channel, reason)


def _held_out(matrix: Floats, signals: Ints, least: Floats, fold: Ints) -> _Charts:
    """Chart each fold of rows with a model of the others."""
    parts, residuals, limits = np.zeros_like(matrix), np.zeros_like(matrix), np.zeros(len(matrix))
    for number in np.unique(fold):
        rows = fold == number
        model = ScaledPca.fit(matrix[~rows], signals, least)
        x = model.scaling.apply(matrix[rows])
        parts[rows], residuals[rows] = model.pca.t2_contributions(x), model.pca.residuals(x)
        limits[rows] = model.pca.t2_limit(CHART_RATE)
    t2, spe = parts.sum(axis=1), np.nansum(residuals**2, axis=1)
    usual = spe <= 5 * np.median(spe)
    limit = residual_spe_limit(residuals[usual], CHART_RATE)
    scores = plot_scores(matrix, signals, least)
    points = [
        Point(own, t2_limit, error, limit, (a, b))
        for own, t2_limit, error, a, b in np.column_stack([t2, limits, spe, scores]).tolist()
    ]
    return _Charts(points, parts, residuals**2, Bands(parts[usual], residuals[usual] ** 2, signals))
