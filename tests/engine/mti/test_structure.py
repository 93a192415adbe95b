import numpy as np
import pytest
from building_anomaly.data.gaps import correlation
from building_anomaly.errors import InputError
from building_anomaly.mti import (
    decompose_structure,
    select_signals,
    sort_signals,
    structure_from_correlation,
    structure_from_jacobian,
    structure_from_names,
)
from numpy.testing import assert_allclose, assert_array_equal


def linked(names, **options):
    states, inputs = sort_signals(names)
    matrix, columns = structure_from_names(states, inputs, **options), np.array(states + inputs)
    return {
        state: set(columns[row]) - {state}
        for state, row in zip(states, matrix.toarray(), strict=True)
    }


def test_home_assistant_names_group_by_room():
    living = {"number.living_room_trv_valve", "sensor.living_room_target_temperature"}
    dining = {"switch.dining_room_heater"}
    weather = {"sensor.garden_outdoor_temperature"}
    states = [
        "sensor.living_room_temperature",
        "sensor.dining_room_temperature",
        "sensor.dining_room_co2",
    ]
    assert linked([*states, *living, *dining, *weather, "switch.garage_heater"]) == {
        states[0]: living | weather,
        states[1]: dining | weather | {states[2]},
        states[2]: dining | weather | {states[1]},
    }


def test_floor_signals_reach_their_own_rooms_only():
    found = linked(
        [
            *("B1.Floor2.Room1.Temp", "B1.Floor2.Room11.Temp", "B1.Floor3.Room1.Temp"),
            *(
                "B1.Floor2.Room01.ValvePos",
                "B1.Floor2.Room11.TempSetpoint",
                "B1.Floor2.Room5.Valve",
            ),
            *("B1.Floor2.SupplyTemp", "B1.Weather.Temp"),
        ]
    )
    around = {"B1.Floor2.SupplyTemp", "B1.Weather.Temp"}
    assert found == {
        "B1.Floor2.Room1.Temp": around | {"B1.Floor2.Room01.ValvePos"},
        "B1.Floor2.Room11.Temp": around | {"B1.Floor2.Room11.TempSetpoint"},
        "B1.Floor3.Room1.Temp": {"B1.Weather.Temp"},
    }


def test_german_names_and_bare_numbers_are_places():
    assert linked(["Küche Temperatur", "Küche Ventil 2", "Bad Ventil", "Außentemperatur"]) == {
        "Küche Temperatur": {"Küche Ventil 2", "Außentemperatur"}
    }
    assert linked(["temp_1", "temp_2", "valve_1", "valve_2", "pump"]) == {
        "temp_1": {"valve_1", "pump"},
        "temp_2": {"valve_2", "pump"},
    }


def test_the_link_limit_keeps_the_weather_and_the_nearest_signals():
    names = ["f1_r1_temp", "f1_pump", "f1_r1_valve", "outdoor"]
    assert linked(names, max_links=3) == {"f1_r1_temp": {"f1_r1_valve", "outdoor"}}


def mixed_signals():
    random = np.random.default_rng(0)
    cause, noise = random.normal(size=(2, 3000))
    state = np.roll(cause, 1) + 0.3 * random.normal(size=3000)
    columns = [np.full(3000, 0.1), cause, 32 - 1.8 * cause, noise, np.full(3000, np.nan), 2 * state]
    inputs = np.column_stack(columns)
    inputs[random.random(inputs.shape) < 0.1] = np.nan
    return state[:, None], inputs


def test_the_filter_says_what_it_dropped_and_why():
    names = ["room", "flat", "valve", "copy", "noise", "dead", "twin"]
    kept, dropped = select_signals(*mixed_signals(), names)
    assert_array_equal(kept, [0, 1, 0, 0, 0, 0])
    assert [(each.signal, each.reason) for each in dropped] == [
        ("flat", "constant"),
        ("copy", "duplicate"),
        ("noise", "unrelated"),
        ("dead", "missing"),
        ("twin", "duplicate"),
    ]
    assert dropped[1].message == "copy duplicates valve"


def test_the_filter_copes_without_inputs_or_samples():
    assert select_signals(np.ones((5, 1)), np.ones((5, 0))).dropped == ()
    assert select_signals(np.ones((0, 1)), np.ones((0, 1))).dropped[0].reason == "missing"


def test_correlation_uses_the_rows_that_a_pair_shares():
    z = 1e6 + np.random.default_rng(0).normal(size=(50, 2)) @ [[1, 0.5], [0, 1]]
    z[:10, 0] = z[45:, 1] = np.nan
    assert_allclose(correlation(z, z), np.corrcoef(z[10:45].T))


def test_correlation_links_one_of_each_related_signal():
    x, u = mixed_signals()
    row = structure_from_correlation(x, u).toarray()[0]
    assert row[0]
    assert row[2] != row[3]
    assert row.sum() == 2
    within = [[1, 1, 0, 1, 1, 1, 1]]
    assert_array_equal(structure_from_correlation(x, u, within=within).indices, [0, 3])


def test_correlation_keeps_the_strongest_up_to_the_limit():
    u = np.random.default_rng(0).normal(size=(2000, 4))
    x = u @ [[1], [3], [2], [4]]
    assert_array_equal(structure_from_correlation(x, u, max_links=3).indices, [0, 2, 4])


def test_a_jacobian_needs_points_where_products_do_not_vanish():
    def room(x, u):
        return [0.0629 * x[1] - 0.0029 * x[0] * x[1], u[0] * u[1]]

    at_rest = structure_from_jacobian(room, [20, 0], [5, 0], continuous=False)
    assert_array_equal(at_rest.toarray(), [[0, 1, 0, 0], [0, 0, 0, 1]])
    both = structure_from_jacobian(room, [[20, 0], [19, 100]], [[5, 0], [3, 1]])
    assert_array_equal(both.toarray(), [[1, 1, 0, 0], [0, 1, 1, 1]])
    with pytest.raises(InputError, match="must return 3 numbers"):
        structure_from_jacobian(room, [1, 2, 3], [1, 2])


@pytest.mark.parametrize("seed", range(20))
def test_boolean_factors_multiply_back_exactly(seed):
    random = np.random.default_rng(seed)
    structure = random.random(random.integers(1, 9, 2)) < random.random()
    phi, theta = decompose_structure(structure)
    assert_array_equal(phi.toarray() @ theta.toarray(), structure)
    assert phi.shape[1] <= min(structure.shape)


def test_a_union_of_other_rows_needs_no_term_of_its_own():
    phi, theta = decompose_structure([[1, 1, 0, 0], [0, 1, 1, 1], [1, 1, 1, 1], [1, 1, 0, 0]])
    assert_array_equal(theta.toarray(), [[1, 1, 0, 0], [0, 1, 1, 1]])
    assert_array_equal(phi.toarray(), [[1, 0], [0, 1], [1, 1], [1, 0]])
