"""A diagnosis as a reason with numbers."""

from __future__ import annotations

from ...data.frame import PER_HOUR, STEP
from ...results import Kind, Reason
from ...zone import Role
from .evidence import Evidence, Fault
from .terms import Group

_ROLES = {Group.HEATING: Role.HEATING, Group.COOLING: Role.COOLING}


def explain(fault: Fault, evidence: Evidence, row: int, span: float) -> tuple[str, Reason]:
    """Return the responsible signal, and why it is."""
    zone, seen = evidence.zone, evidence.activity
    state = zone.signals[fault.column]
    since = evidence.frame.rows(fault.onset, float(evidence.times[row]))
    moved = float(seen.steps[since].sum())
    gap = evidence.profile.model.outcome(evidence.design.terms, evidence.residual[since])
    signal, values = state.name, {"span": span}
    if fault.cause is Kind.SENSOR_STUCK:
        key = (
            "sensor_dead" if seen.missing[row] else "sensor_echo" if fault.sign else "sensor_frozen"
        )
        if key == "sensor_frozen":
            usual = max(evidence.profile.rhythm.usual_flat, 1) * STEP
            values |= {"level": float(evidence.design.reading[row]), "usual": usual}
    elif fault.cause is Kind.SENSOR_JUMP:
        key, values["step"] = "jump_up" if fault.sign > 0 else "jump_down", abs(fault.size)
    elif fault.cause is Kind.CHANGED_DYNAMICS:
        key = "gains_more" if fault.sign > 0 else "loses_more"
        values["rate"] = abs(float(evidence.residual[since].mean())) * PER_HOUR
    elif fault.plant:
        plant = Group[fault.plant]
        if plant in _ROLES:
            signal = zone.names[zone.columns(_ROLES[plant])[0]]
        key = f"{'cooling' if plant is Group.COOLING else 'heating'}_{fault.cause}"
        values |= {"expected": moved - gap, "moved": moved}
    elif fault.cause is Kind.OPEN_WINDOW:
        key, values["gap"] = "window_warm" if fault.sign > 0 else "window_cold", abs(gap)
    else:
        key, values["gap"] = "unusual_high" if fault.sign > 0 else "unusual_low", abs(gap)
    numbers = {name: float(f"{value:.5g}") for name, value in values.items()}
    return signal, Reason(key, {**numbers, "signal": state.name, "unit": state.held_unit})
