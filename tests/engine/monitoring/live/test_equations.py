"""The reference model and its CPN form are one model."""

import numpy as np
import pytest
from building_anomaly import Signal, Zone
from building_anomaly.data.frame import Frame
from building_anomaly.monitoring.live.equations import as_cpn
from building_anomaly.monitoring.live.reference import ReferenceModel
from building_anomaly.monitoring.live.terms import Group, design

ROOM = Signal("room", "state", "°C")
ZONES = {
    "heated": (
        ROOM,
        Signal("out", "outdoor", "°C"),
        Signal("valve", "heating"),
        Signal("fan", "input"),
    ),
    "setpoint": (ROOM, Signal("demand", "setpoint", "°C"), Signal("co2"), Signal("fan", "input")),
    "plant": (ROOM, Signal("return", "state", "°C"), *(Signal(n, "input") for n in "abcd")),
}
ROWS = 60


@pytest.mark.parametrize("name", ZONES)
def test_the_cpn_model_simulates_what_the_reference_model_predicts(name):
    zone, random = Zone(ZONES[name]), np.random.default_rng(0)
    values = random.random((ROWS, len(zone.signals)))
    values[0] = values[1]  # so that every lag starts settled at the first row
    frame = Frame(0.0, values, np.zeros(ROWS, bool))
    size = len(design(zone, 0, frame).terms)
    centre = np.r_[0, random.random(size - 1)]
    reference = ReferenceModel(random.uniform(0.001, 0.02, size), centre, centre, centre)
    for row in range(1, ROWS):
        values[row, 0] = values[row - 1, 0] + reference.parts(design(zone, 0, frame))[row].sum()

    terms, model = design(zone, 0, frame), as_cpn(zone, 0, reference)
    known = {term.key: column for term, column in zip(terms.terms, terms.matrix.T, strict=True)}
    known |= dict(zip(zone.names, values.T, strict=True))
    known |= {zone.names[c]: np.r_[values[0, c], values[:-1, c]] for c in zone.states}
    known["demand'"] = terms.commands.get(Group.DEMAND)
    inputs = np.column_stack([known[n][1:] for n in model.names[model.n_states :]])
    initial = [known[n.partition("~")[0]][0] for n in model.names[: model.n_states]]
    assert np.ptp(values[:, 0]) > 0.1
    np.testing.assert_allclose(model.simulate(initial, inputs)[:, 0], values[:-1, 0], atol=1e-10)
    assert model.sample_time == 300
    assert model.equations()[0].startswith("room(k+1) = ")
