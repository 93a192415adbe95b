"""The reference model: how one state changes on normal days."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats
from ...data.frame import PER_DAY, PER_HOUR
from .filters import lag, previous, trailing_sums, widened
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
        parts: Floats = np.nan_to_num(design.matrix - self.centre) * self.coefficients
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
    rows &= ~np.isnan(design.matrix[:, used]).any(axis=1)
    if rows.sum() < PER_DAY:
        return None
    known = design.matrix.T[:, rows]
    seen = ~np.isnan(known)
    low, high = (np.nan_to_num(bound.reduce(known, axis=1)) for bound in (np.fmin, np.fmax))
    centre = known.sum(axis=1, where=seen) / np.maximum(seen.sum(axis=1), 1)
    centre[0] = 0
    terms = [term for term, use in zip(design.terms, used, strict=True) if use]
    matrix = (design.matrix - centre)[:, used]
    if (rows & era).any() and (rows & ~era).any():
        shifted = [0, *np.flatnonzero(in_group(tuple(terms), Group.OUTDOOR))]
        matrix = np.column_stack((matrix, design.matrix[:, used][:, shifted] * era[:, None]))
        terms += [Term("era", Group.WALL)] * len(shifted)
    table = np.vstack((matrix.T, change)).T
    table[np.isnan(table)] = 0
    table = design.reports.spread(table)

    groups = {term.group for term in terms}
    lopsided = design.is_room and not groups & {Group.HEATING, Group.COOLING}
    trusted = rows
    for _ in range(2):
        solved = _robust(
            whitened(table * trusted[:, None])[::2], (weights * trusted)[::2], terms, lopsided
        )
        residual = (table[:, -1] - table[:, :-1] @ solved) * ~np.isnan(change)
        hourly = np.abs(trailing_sums(residual * rows, np.array([PER_HOUR]))[:, 0])
        outlying = hourly > OUTLIER_SIGMAS * max(
            _sigma(hourly[rows]), np.quantile(hourly[rows], 0.9) / 2
        )
        trusted = rows & (vouched | ~widened(outlying, PER_HOUR, PER_HOUR // 2))
        if trusted.sum() < rows.sum() / 2:
            trusted = rows
    coefficients = np.zeros(len(design.terms))
    coefficients[used] = solved[: used.sum()]
    return ReferenceModel(coefficients, centre, low, high), residual, trusted


def _informative(design: Design, recent: Bools, rows: Bools) -> Bools:
    """Return the terms that the data can determine."""
    used: Bools = (np.isnan(design.matrix.T) & recent).sum(axis=1) < 0.5 * recent.sum()
    known = np.where(rows, design.matrix.T, np.nan)
    low, high = np.fmin.reduce(known, axis=1), np.fmax.reduce(known, axis=1)
    used &= high - low > 1e-6 * (1e-6 + np.maximum(np.abs(low), np.abs(high)))
    varies = {}
    for group, command in design.commands.items():
        values = command[rows & ~np.isnan(command)]
        moved = np.abs(values - np.median(values)) > 0.1 * np.ptp(values) if len(values) else values
        varies[group] = moved.sum() >= MIN_ACTIVE_ROWS and used[in_group(design.terms, group)].any()
    if varies.get(Group.HEATING) or varies.get(Group.COOLING):
        varies[Group.DEMAND] = False
    used &= ~in_group(design.terms, *(group for group, ok in varies.items() if not ok))
    used[0] = True
    return used


def _robust(table: Floats, weights: Floats, terms: list[Term], lopsided: bool) -> Floats:
    """Solve for the last column by sign-constrained ridge regression with Cauchy weights.

    If `lopsided`, positive residuals lose their weight sooner: unmeasured heat only ever adds.
    """
    from scipy.linalg import cholesky, solve_triangular
    from scipy.optimize import nnls

    table, weights = table[weights > 0], weights[weights > 0]
    signs = np.array([term.sign for term in terms])
    scale = np.sqrt(np.mean(table[:, :-1] ** 2, axis=0)) * np.where(signs < 0, -1, 1)
    scale[scale == 0] = 1
    matrix, target = table[:, :-1] / scale, table[:, -1]
    ridge = np.array([RIDGE.get(term.group, RIDGE_PHYSICAL) for term in terms])
    ridge[0] = 1e-9
    free, trust = signs == 0, weights
    for _ in range(4):
        weighted = matrix.T * (trust / trust.sum())
        root = cholesky(weighted @ matrix + np.diag(ridge))
        right = solve_triangular(root, weighted @ target, trans="T")
        both = nnls(np.hstack((root, -root[:, free])), right, maxiter=30 * len(terms))[0]
        solved = both[: len(terms)]
        solved[free] -= both[len(terms) :]
        residual = target - matrix @ solved
        width = 3 * max(_sigma(residual), float(np.std(residual)) / 3, 1e-12)
        trust = weights / (
            1 + (residual / np.where(lopsided & (residual > 0), width / 6, width)) ** 2
        )
    coefficients: Floats = solved / scale
    return coefficients


def _sigma(values: Floats) -> float:
    return 1.4826 * float(np.median(np.abs(values)))
