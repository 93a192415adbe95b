"""The reference model as a `CPNModel`, in which every lag is a state of its own."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np

from ...arrays import Floats
from ...data.frame import PER_HOUR, STEP, Frame
from ...mti import CPNModel
from ...zone import Role, Zone
from .reference import ReferenceModel
from .terms import SENSOR_HOURS, Group, Term, design, room_column

Polynomial = dict[tuple[str, ...], float]  # a coefficient for each product of named signals
PLANTS = {Group.HEATING: Role.HEATING, Group.COOLING: Role.COOLING}


def as_cpn(zone: Zone, column: int, model: ReferenceModel) -> CPNModel:
    """Return a state's model in the held units, with a sample time of five minutes.

    The state comes first, then its lags. The inputs at step k are those of the slot that follows:
    the zone's signals, "demand" if the setpoint stands in for a plant, and "sin1", "cos1", … of
    the local time at that slot's end. Another state acts with its reading at step k.
    """
    blank = Frame(0.0, np.zeros((2, len(zone.signals))), np.zeros(2, bool))
    equations = _Equations(zone, column)
    change: list[tuple[float, Polynomial]] = [(1.0, {(equations.state,): 1.0})]
    terms = design(zone, column, blank).terms
    for term, coefficient, centre in zip(terms, model.coefficients, model.centre, strict=True):
        if coefficient:
            change += [(coefficient, equations.value(term)), (-coefficient * centre, {(): 1.0})]
    following = {equations.state: _sum(*change), **equations.lags}
    products = list(dict.fromkeys(key for row in following.values() for key in row))
    names = list(dict.fromkeys([*following, *(name for key in products for name in key)]))
    phi: Floats = np.array([[row.get(key, 0.0) for key in products] for row in following.values()])
    indices = [[names.index(name) for name in key] for key in products]
    return CPNModel.from_terms(indices, phi, len(names), sample_time=STEP, names=names)


class _Equations:
    """Spells terms out, and collects the next value of every lag that they need."""

    def __init__(self, zone: Zone, column: int) -> None:
        self.state = zone.names[column]
        self.lags: dict[str, Polynomial] = {}
        self._zone, self._column, self._is_room = zone, column, column == room_column(zone)

    def value(self, term: Term) -> Polynomial:
        """Return a term as `design` computes it."""
        zone = self._zone
        state: Polynomial = {(self.state,): 1.0}
        outdoor = zone.column(Role.OUTDOOR) if self._is_room else None
        lead = _sum((-1.0, state), (1.0, {} if outdoor is None else {(zone.names[outdoor],): 1.0}))
        if term.group is Group.CLOCK:
            return {() if term.key == "constant" else (self._own(term.key),): 1.0}
        if term.group is Group.WALL:
            return _sum((1.0, self._lag(self.state, state, term.hours)), (-1.0, state))
        if term.group is Group.OUTDOOR:
            return lead
        name = self._source(term)
        signal: Polynomial = {(name,): 1.0}
        if term.product:
            drive = state if outdoor is None else lead
            return {(*key, name): coefficient for key, coefficient in drive.items()}
        if term.hours and term.group is not Group.INPUT:
            signal = self._lag(name, signal, SENSOR_HOURS)
        return self._lag(name, signal, term.hours) if term.hours else signal

    def _source(self, term: Term) -> str:
        zone = self._zone
        if term.group is Group.DEMAND:
            return self._own("demand")
        if term.group in PLANTS:
            return zone.names[zone.columns(PLANTS[term.group])[0]]
        others = (
            zone.columns(Role.STATE, Role.INPUT) if self._is_room else zone.states + zone.inputs
        )
        number = int("".join(filter(str.isdigit, term.key)))
        return zone.names[[c for c in others if c != self._column][number]]

    def _lag(self, name: str, source: Polynomial, hours: float) -> Polynomial:
        keep, lag = math.exp(-1 / (hours * PER_HOUR)), self._own(f"{name}~{hours:g}h")
        self.lags[lag] = _sum((keep, {(lag,): 1.0}), (1 - keep, source))
        return self.lags[lag]

    def _own(self, name: str) -> str:
        """Return a name that none of the zone's signals has."""
        return self._own(f"{name}'") if name in self._zone.names else name


def _sum(*parts: tuple[float, Polynomial]) -> Polynomial:
    total: Polynomial = defaultdict(float)
    for factor, part in parts:
        for key, coefficient in part.items():
            total[key] += float(factor) * coefficient
    return dict(total)
