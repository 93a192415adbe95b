"""Findings in words: what a departure of a room's signals looks like."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, Span
from ..data.gaps import known_mean, known_median
from ..results import Reason
from .departures import MIN_HISTORY, Departures
from .results import Cause, Finding
from .table import ENERGY_UNITS, DayTable

UNUSED = 0.25  # of the expected use
SILENT_DAYS = 3


def finding(
    table: DayTable,
    channel: int,
    span: Span,
    cause: Cause,
    score: float,
    sentence: str,
    **numbers: float,
) -> Finding:
    """Return a finding of Unfold-PCA, whose reason names the channel's room if it has one."""
    room, name = table.room_name(channel), table.channels[channel].signal.name
    values: dict[str, float | str] = {key: float(value) for key, value in numbers.items()}
    values |= {"signal": name, "unit": table.channels[channel].unit, "span": span[1] - span[0]}
    reason = Reason(f"building_{sentence}", values)
    if room is not None and sentence != "everywhere":
        reason = Reason(f"{reason.key}_in_room", {**values, "room": room})
    return Finding(
        start=span[0],
        end=span[1],
        room=None if sentence == "everywhere" else room,
        signal=name,
        cause=cause,
        reason=reason,
        score=float(score),
        method="pca",
    )


def named(
    table: DayTable, each: Departures, day: int, block: Bools, scores: Floats, runs: Ints
) -> Finding:
    """Name the worst of a block's channels, by what its other meters did meanwhile."""
    channel = int(np.where(block, scores, 0).argmax())
    span, measured, expected = _run(table, each, day, runs[channel])
    meters = block & np.array([c.meter for c in table.channels]) & (expected > table.sizes)
    unused = meters & (measured < UNUSED * expected)
    used = meters & (measured > 2 * UNUSED * expected)
    if measured[channel] < expected[channel] and unused.sum() > max(1, used.sum()):
        return finding(table, channel, span, Cause.EMPTY, scores[channel], "empty")
    if unused[channel] and measured[channel] == 0:
        return finding(table, channel, span, Cause.DEAD_METER, scores[channel], "dead_meter")
    value, usual = measured[channel], expected[channel]
    cause = Cause.HIGHER if value > usual else Cause.LOWER
    usual = max(usual, 0) if table.channels[channel].is_use else usual
    return finding(
        table, channel, span, cause, scores[channel], "level", value=value, expected=usual
    )


def named_everywhere(
    table: DayTable,
    together: Departures,
    day: int,
    column: int,
    channel: int,
    run: int,
    score: float,
) -> Finding:
    """Name a departure of the median room, with `channel` as an example of the signal."""
    span, measured, expected = _run(table, together, day, run)
    value, usual = measured[column], expected[column]
    cause = Cause.HIGHER if value > usual else Cause.LOWER
    return finding(table, channel, span, cause, score, "everywhere", value=value, expected=usual)


def leaks(
    table: DayTable, day: int, pool: Ints, expected: Floats, normal: Bools
) -> dict[int, Finding]:
    """Return, by channel, the meters that rest on other days and ran through every hour of this.

    `expected` is (parts of the day, channels), and `normal` is (days, channels).
    """
    fluid = [
        i
        for i, c in enumerate(table.channels)
        if c.meter and not c.controls and c.signal.unit.lower() not in ENERGY_UNITS
    ]
    days = np.append(pool, day)
    hours = table.hours[days][..., fluid]
    lowest = np.where(np.isnan(hours).sum(axis=1) <= 1, np.fmin.reduce(hours, axis=1), np.nan)
    earlier = np.where(normal[pool][:, fluid], lowest[:-1], np.nan)
    size = table.sizes[fluid]
    rests = (known_median(earlier) < size / 3) & ((~np.isnan(earlier)).sum(axis=0) >= MIN_HISTORY)
    second = np.sort(np.nan_to_num(earlier), axis=0)[-2]
    limit = np.maximum(size / 2 + 2 * second.clip(0), 2 * expected[:, fluid].min(axis=0))
    scores, span = lowest[-1] / limit, _span(table, day, 1)
    return {
        fluid[i]: finding(table, fluid[i], span, Cause.LEAK, scores[i], "leak", value=lowest[-1, i])
        for i in np.flatnonzero(rests & (scores > 1))
    }


def silent_meters(table: DayTable, day: int, longest: int) -> list[Finding]:
    """Return the meters that have given no reading for days, in rooms whose other signals have."""
    heard = ~np.isnan(table.levels[: day + 1])
    silence = np.argmax(heard[::-1], axis=0)
    found = []
    for channel in np.flatnonzero((silence >= SILENT_DAYS) & (silence <= longest)).tolist():
        days, beside = int(silence[channel]), table.rooms == table.rooms[channel]
        others = heard[-1, beside].any() or table.room_name(channel) is None
        if table.channels[channel].meter and others and heard[:, channel].sum() >= MIN_HISTORY:
            span, score = _span(table, day, days), days / (SILENT_DAYS - 0.5)
            found.append(finding(table, channel, span, Cause.DEAD_METER, score, "dead_meter"))
    return found


def _span(table: DayTable, day: int, days: int) -> Span:
    return float(table.edges[day + 1 - days]), float(table.edges[day + 1])


def _run(
    table: DayTable, departures: Departures, day: int, run: int
) -> tuple[Span, Floats, Floats]:
    """Return a run's span, and each channel's measured and expected mean in it."""
    days = slice(day + 1 - run, day + 1)
    measured, expected = departures.measured[days], departures.expected[days]
    return _span(table, day, run), known_mean(measured), known_mean(expected)
