"""Whether each signal of a zone has behaved as its role says. Every call blocks."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..engine import Role
from ..engine.arrays import DAY, Floats
from ..engine.data.frame import PER_DAY, PER_HOUR, Frame
from ..home.sources import Source
from ..issues import IssueKind

LOOK_BACK = 21 * DAY
# Days for which a signal may keep a zone from learning. A window is left ajar for a weekend, and a
# holiday lasts a fortnight, but a zone that has not learned yet is of no use until it does.
LEARNING_DAYS, CONTACT_DAYS, TOGGLE_DAYS = 1, 4, 20
LEAST_DAYS = 3  # of readings, before anything is said of them
EFFECT_DAYS = 7
COLD = 10.0  # °C outdoors, at which a lived-in room is heated
HEATED = 10.0  # kelvin above outdoors
LIVED_IN = 18.0  # °C
SHORT = 1.0  # kelvin off the target, at which any thermostat acts
INDOORS = 15.0  # °C, which no night outdoors stays above in the heating season
CLOSE = 4.0  # kelvin between two places in one home, and in the course of a day in one
LAG_HOURS = (0.25, 1.0, 3.0)  # from a fan heater to a floor
UNRELATED = 0.02  # of the room's changes that a signal explains at most by chance


class Misfit(NamedTuple):
    """A signal that has not behaved as its role says."""

    problem: IssueKind
    source: Source


def misfits(sources: Sequence[Source], frame: Frame, *, learning: bool) -> Iterator[Misfit]:
    """Yield what is wrong with a zone's signals, one thing for each at most."""
    columns = list(zip(sources, frame.values.T, strict=True))
    for source, values in columns:
        if source.role is Role.EXCLUDE:
            usual = CONTACT_DAYS if source.domain == "binary_sensor" else TOGGLE_DAYS
            if _stays_on(values, LEARNING_DAYS if learning else usual):
                yield Misfit(IssueKind.ALWAYS_EXCLUDED, source)
    if sources[0].role is not Role.STATE or not sources[0].signal.is_temperature:
        return
    found = {source.role: (source, values) for source, values in reversed(columns)}
    room, outdoor, target, heating = (
        found[role][1] if role in found else np.full(len(frame), np.nan)
        for role in (Role.STATE, Role.OUTDOOR, Role.SETPOINT, Role.HEATING)
    )
    if _is_indoors(outdoor, room, heating):
        yield Misfit(IssueKind.OUTDOOR_INDOORS, found[Role.OUTDOOR][0])
    for role, sign in ((Role.HEATING, 1), (Role.COOLING, -1)):
        if role in found and _is_stuck(found[role][1], sign, room, outdoor, target):
            yield Misfit(IssueKind.OUTPUT_CONSTANT, found[role][0])
    if explained(np.where(frame.coarse, np.nan, heating), room, outdoor) < UNRELATED:
        yield Misfit(IssueKind.HEATING_WITHOUT_EFFECT, found[Role.HEATING][0])


def _stays_on(values: Floats, days: int) -> bool:
    """Whether a toggle is on now, and has hardly been off for so many days of readings."""
    known = values[np.isfinite(values)][-days * PER_DAY :]
    return len(known) == days * PER_DAY and bool(values[-1] > 0 and np.mean(known > 0) > 0.95)


def _is_stuck(output: Floats, sign: int, room: Floats, outdoor: Floats, target: Floats) -> bool:
    """Whether heating (+1) or cooling (-1) has kept one value that the room contradicts."""
    known = np.isfinite(output + room)
    if known.sum() < LEAST_DAYS * PER_DAY or np.ptp(output[known]) > 1e-3 * output[known].max():
        return False
    room, outdoor, shortfall = room[known], outdoor[known], sign * (target - room)[known]
    if output[known][0] > 0:  # a plant that is too small does run all the time
        return bool(np.mean(shortfall > 0) < 0.9)
    if sign < 0:
        return False
    # A room that is warmer than it is asked to be has no need of its radiator.
    if np.mean(shortfall < -SHORT) > 0.5:
        return False
    heated = np.mean((outdoor < COLD) & (room - outdoor > HEATED)) > 0.5 and room.mean() > LIVED_IN
    return bool(heated or np.mean(shortfall > SHORT) > 0.25)


def _is_indoors(outdoor: Floats, room: Floats, heating: Floats) -> bool:
    """Whether "outdoors" is as mild and steady as a room, and follows one or leaves it heated."""
    known = np.isfinite(outdoor + room)
    if (days := known.sum() // PER_DAY) < LEAST_DAYS:
        return False
    outdoor, room, heating = (v[known][-days * PER_DAY :] for v in (outdoor, room, heating))
    swing = np.median(np.ptp(outdoor.reshape(days, -1), axis=1))
    steady = swing < max(CLOSE, 1.2 * np.median(np.ptp(room.reshape(days, -1), axis=1)))
    mild = np.quantile(outdoor, 0.02) > INDOORS and np.median(np.abs(outdoor - room)) < CLOSE
    if not (mild and steady and swing < 2 * CLOSE):
        return False
    changes = np.diff([outdoor[::PER_HOUR], room[::PER_HOUR]])
    # An unheated room follows the weather too, but later and far less.
    alike = np.std(changes[0] - changes[1]) < 0.6 * np.std(changes[1]) and swing < 1.5 * CLOSE
    half = np.nan_to_num(heating).max() / 2
    heated = np.mean(heating > half / 2) > 0.1 and np.mean(heating < half) > 0.1
    return bool(alike or (heated and np.median(outdoor) > LIVED_IN))


def explained(heating: Floats, room: Floats, outdoor: Floats) -> float:
    """Return the share of a room's changes that goes with a signal, or NaN if that cannot be told.

    The half-hourly changes are regressed on the room's own past, the weather and the time of day,
    with and without the signal. Under tight control a valve hardly moves the room, but it answers
    the room at once, so the signal's next value counts as well as its past.
    """
    step = PER_HOUR // 2
    rows = np.arange(2 * step, len(room) - step, step)
    if np.isfinite(heating).sum() < EFFECT_DAYS * PER_DAY:
        return np.nan
    filled = np.nan_to_num(heating, nan=float(np.nanmean(heating)))
    kernels = (np.exp(-np.arange(12 * PER_HOUR) / (hours * PER_HOUR)) for hours in LAG_HOURS)
    lags = [np.convolve(filled, kernel / kernel.sum())[: len(room)] for kernel in kernels]
    signal = [lag[rows - back] for lag in lags for back in (0, step)]
    signal += [heating[rows], heating[rows + step]]
    turns = [2 * np.pi * harmonic * rows / PER_DAY for harmonic in (1, 2)]
    given = [np.ones(len(rows)), room[rows - step], room[rows - 2 * step], outdoor[rows]]
    given += [*np.sin(turns), *np.cos(turns)]
    table = np.column_stack([room[rows], *given, *signal])
    table = table[np.isfinite(table).all(axis=1) & (outdoor[rows] < COLD)]
    level = table[:, -1]
    if len(table) * step < EFFECT_DAYS * PER_DAY or level.std() <= 0.1 * np.ptp(level):
        return np.nan
    without, including = (
        np.sum((table[:, 0] - terms @ np.linalg.lstsq(terms, table[:, 0])[0]) ** 2)
        for terms in (table[:, 1 : 1 + len(given)], table[:, 1:])
    )
    chance = len(signal) / len(table)
    return float(1 - including / without - chance) if without > 1e-6 else np.nan
