"""The reference model: how one state changes on normal days."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import compress

import numpy as np

from ...arrays import Bools, Floats
from ...data.frame import PER_DAY, PER_HOUR
from ...data.gaps import known_mean, median, zeroed
from ...methods.signed import solve_signed
from .filters import lag, mixed_lags, previous, trailing_sums, widened
from .terms import SENSOR_HOURS, Design, Group, Term

NOISE_HOURS = 0.35  # faster than this, a residual is the sensor's noise and rounding
DRIFT_HOURS = 2.0  # slower than this, it is largely sun and people
DRIFT_SHARE = 0.5
RIDGE = {Group.CLOCK: 1e-2, Group.INPUT: 1e-2}
RIDGE_PHYSICAL = 1e-4
OUTLIER_SIGMAS = 5.0
MIN_ACTIVE_ROWS = 3 * PER_HOUR  # a plant's effect is not learned from less than this
LONGEST_TIME_CONSTANT = 1000  # hours: a longer one only says that no loss was found
STRENGTH_HOURS = 2
SIGNALLED = (Group.HEATING, Group.COOLING)
PLANTS = (*SIGNALLED, Group.DEMAND)


@dataclass(frozen=True)
class ReferenceModel:
    """x[k] - x[k-1] = Σ coefficient_j (term_j[k] - centre_j), with the constant's centre at 0.

    Each term is a monomial of signals and their lags, so this is a sparse CPN model (Schnelle,
    Definition 3-1.4) in which every factor is 0 or 1. All arrays have one entry for each term.
    """

    coefficients: Floats
    centre: Floats
    low: Floats  # the range that the term had while learning
    high: Floats

    def parts(self, design: Design) -> Floats:
        """Return each term's share of each row's change. A missing input stands at its centre."""
        parts: Floats = design.matrix - self.centre
        np.copyto(parts, 0, where=np.isnan(parts))
        parts *= self.coefficients
        return parts

    def gain(self, terms: tuple[Term, ...], group: Group) -> float:
        """Return the settled change per row for one unit of a group's signal."""
        return float(self.coefficients[in_group(terms, group)].sum())

    def plants(self, design: Design) -> list[Group]:
        """Return the plants whose effect has been learned."""
        return [group for group in design.commands if self.gain(design.terms, group)]

    def knows_plant(self, design: Design) -> bool:
        """Whether a plant has a signal of its own, and not only one inferred from the setpoint."""
        return bool(set(self.plants(design)) - {Group.DEMAND})

    def response(self, terms: tuple[Term, ...], group: Group, command: Floats) -> Floats:
        """Return the change per row that a command brings about, from rest."""
        total, sensed = np.zeros_like(command), lag(command, SENSOR_HOURS)
        for term, coefficient in zip(terms, self.coefficients, strict=True):
            if term.group is group and coefficient:
                total += coefficient * (lag(sensed, term.hours) if term.hours else command)
        return total

    def recoil(self, terms: tuple[Term, ...], rows: int) -> Floats:
        """Return how much of a unit step in the state is expected back in each following row."""
        hours = np.arange(1, rows + 1) / PER_HOUR
        total = np.zeros(rows)
        for term, coefficient in zip(terms, self.coefficients, strict=True):
            if term.pull:
                total += coefficient * (np.exp(-hours / term.hours) if term.hours else 1)
        return total

    def outcome(self, terms: tuple[Term, ...], pushes: Floats) -> float:
        """Return where the `course` of some pushes ends."""
        return float(self.course(terms, pushes)[-1]) if len(pushes) else 0.0

    def course(self, terms: tuple[Term, ...], pushes: Floats) -> Floats:
        """Return how far a series of pushes moves the state, against the pull back that they cause.

        step[k] = push[k] - Σ_j recoil[j] step[k-1-j], and the course is the running sum of steps.
        """
        recoil, steps = self.recoil(terms, len(pushes)), np.zeros(len(pushes))
        for k, push in enumerate(pushes):
            steps[k] = push - recoil[:k][::-1] @ steps[:k]
        return np.cumsum(steps)

    def time_constant(self, terms: tuple[Term, ...]) -> float | None:
        """Return the hours in which unheated air and walls lose 63 % of their lead on outdoors."""
        loss = self.gain(terms, Group.OUTDOOR) * PER_HOUR
        walls = in_group(terms, Group.WALL) * np.array([term.hours for term in terms])
        capacity = 1 + float(walls @ self.coefficients) * PER_HOUR
        return capacity / loss if loss * LONGEST_TIME_CONSTANT > capacity else None

    def strength(self, terms: tuple[Term, ...], plant: Group) -> float:
        """Return the kelvin that one unit of a plant's signal adds or takes in its first hours."""
        pushes = self.response(terms, plant, np.ones(STRENGTH_HOURS * PER_HOUR))
        return abs(self.outcome(terms, pushes)) if pushes.any() else 0.0

    def heat_up_rate(self, terms: tuple[Term, ...]) -> float | None:
        """Return the kelvin that the first hour of full heating adds."""
        if not self.gain(terms, Group.HEATING):
            return None
        full = np.full(PER_HOUR, self.high[in_group(terms, Group.HEATING).argmax()])
        return self.outcome(terms, self.response(terms, Group.HEATING, full))


def in_group(terms: tuple[Term, ...], *groups: Group) -> Bools:
    """Return which terms belong to any of `groups`."""
    return np.array([term.group in groups for term in terms])


def whitened(values: Floats) -> Floats:
    """Keep the band in which a model can be told from sensor noise and from slow disturbances."""
    smooth = lag(values, NOISE_HOURS)
    return smooth - DRIFT_SHARE * lag(smooth, DRIFT_HOURS)


# `whitened` as a sum of two lags, by partial fractions.
_FAST, _SLOW = (math.exp(-1 / (hours * PER_HOUR)) for hours in (NOISE_HOURS, DRIFT_HOURS))
WHITENING = {
    NOISE_HOURS: 1 + DRIFT_SHARE * (1 - _SLOW) * _FAST / (_SLOW - _FAST),
    DRIFT_HOURS: -DRIFT_SHARE * (1 - _FAST) * _SLOW / (_SLOW - _FAST),
}


def fit_reference(
    design: Design, weights: Floats, era: Bools, vouched: Bools
) -> tuple[ReferenceModel, Floats, Bools] | None:
    """Fit a state's model on the rows with weight. Return it, its residuals and the trusted rows.

    Both sides of the equation are whitened first. A thermostat reacts to sensor noise and to the
    sun, and without that step plain least squares takes its reaction for the plant's effect.
    Physical terms keep their signs, outliers lose their weight, and episodes that the model
    cannot explain are cut out whole, unless `vouched` for. Rows in `era` came before an accepted
    change, and get a level and a heat loss of their own.
    """
    change = design.reading - previous(design.reading)
    rows = (weights > 0) & ~np.isnan(change)
    if rows.sum() < PER_DAY:
        return None
    used = _informative(design, rows & (weights >= 0.25 * weights[rows].max()), rows)
    columns = design.matrix.T
    rows &= ~np.isnan(columns)[used].any(axis=0)
    if rows.sum() < PER_DAY:
        return None
    low, high, centre = zeroed(np.array([_extent(column[rows]) for column in columns]).T.copy())
    centre[0] = 0
    terms = list(compress(design.terms, used))
    table = np.array([*compress(columns, used), change])
    table[:-1] -= centre[used, None]
    if (rows & era).any() and (rows & ~era).any():
        shifted = [0, *np.flatnonzero(in_group(tuple(terms), Group.OUTDOOR))]
        table = np.vstack((table[:-1], columns[used][shifted] * era, change))
        terms += [Term("era", Group.WALL)] * len(shifted)
    table[np.isnan(table)] = 0
    table = design.reports.spread(table.T).T

    groups = {term.group for term in terms}
    lopsided = design.is_room and not groups & {Group.HEATING, Group.COOLING}
    trusted = rows
    solved: Floats = np.ones(len(terms))
    for _ in range(2):
        sampled = mixed_lags(table * trusted.astype(float), WHITENING, 2)
        solved = _robust(sampled, (weights * trusted)[::2], terms, lopsided, solved)
        residual = (table[-1] - solved @ table[:-1]) * ~np.isnan(change)
        hourly = np.abs(trailing_sums(residual * rows, np.array([PER_HOUR]))[:, 0])
        outlying = hourly > OUTLIER_SIGMAS * max(
            _sigma(hourly[rows]), np.quantile(hourly[rows], 0.9) / 2
        )
        trusted = rows & (vouched | ~widened(outlying, PER_HOUR, PER_HOUR // 2))
        if trusted.sum() < rows.sum() / 2:
            trusted = rows
        if np.array_equal(trusted, rows):
            break
    coefficients = np.zeros(len(design.terms))
    coefficients[used] = solved[: used.sum()]
    return ReferenceModel(coefficients, centre, low, high), residual, trusted


def _extent(values: Floats) -> tuple[float, float, float]:
    """Return the least, the most and the mean of what is known."""
    total = float(values.sum())
    mean = float(known_mean(values)) if math.isnan(total) else total / len(values)
    return np.fmin.reduce(values), np.fmax.reduce(values), mean


def _informative(design: Design, recent: Bools, rows: Bools) -> Bools:
    """Return the terms that the data can determine."""
    lacking = [np.count_nonzero(np.isnan(column) & recent) for column in design.matrix.T]
    used: Bools = np.array(lacking) < 0.5 * recent.sum()
    low, high, _ = np.array([_extent(column[rows]) for column in design.matrix.T]).T
    used &= high - low > 1e-6 * (1e-6 + np.maximum(np.abs(low), np.abs(high)))
    varies = {}
    for group, command in design.commands.items():
        values = command[rows & ~np.isnan(command)]
        moved = np.abs(values - median(values)) > 0.1 * np.ptp(values) if len(values) else values
        varies[group] = moved.sum() >= MIN_ACTIVE_ROWS and used[in_group(design.terms, group)].any()
    if varies.get(Group.HEATING) or varies.get(Group.COOLING):
        varies[Group.DEMAND] = False
    used &= ~in_group(design.terms, *(group for group, ok in varies.items() if not ok))
    used[0] = True
    return used


def _robust(
    table: Floats, weights: Floats, terms: list[Term], lopsided: bool, guess: Floats
) -> Floats:
    """Solve for the last series by sign-constrained ridge regression with Cauchy weights.

    If `lopsided`, positive residuals lose their weight sooner: unmeasured heat only ever adds.
    """
    table, weights = table.compress(weights > 0, axis=1), weights[weights > 0]
    signs = np.array([term.sign for term in terms])
    scale = np.sqrt(np.einsum("tr,tr->t", table[:-1], table[:-1]) / len(weights))
    scale = np.where(scale == 0, 1, scale * np.where(signs < 0, -1, 1))
    ridge = np.array([RIDGE.get(term.group, RIDGE_PHYSICAL) for term in terms])
    ridge[0] = 1e-9
    solved, trust, weighted = np.abs(guess), weights, np.empty_like(table)
    for again in (True, True, True, False):
        np.multiply(table, np.sqrt(trust / trust.sum()), out=weighted)
        gram = (weighted @ weighted.T)[:-1] / scale[:, None]
        solved = solve_signed(
            gram[:, :-1] / scale + np.diag(ridge), gram[:, -1], signs == 0, solved
        )
        if again:
            trust = weights * _cauchy(table[-1] - (solved / scale) @ table[:-1], lopsided)
    coefficients: Floats = solved / scale
    return coefficients


def _cauchy(residual: Floats, lopsided: bool) -> Floats:
    width = 3 * max(_sigma(residual), float(np.std(residual)) / 3, 1e-12)
    scaled = residual / width
    if lopsided:
        scaled = np.maximum(6 * scaled, -scaled)
    weights: Floats = 1 / (1 + scaled**2)
    return weights


def _sigma(values: Floats) -> float:
    return 1.4826 * median(np.abs(values))
