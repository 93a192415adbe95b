from datetime import UTC, datetime
from itertools import groupby
from random import Random

import numpy as np
import pytest

from rig.house import DAY, HOUR, MINUTE, ROOMS, Adjustment, Fault, House, Scenario, simulate
from rig.house.physics import Airing
from rig.house.plan import FLOW_SENSOR

START = datetime(2026, 1, 12, tzinfo=UTC).timestamp()
MORNING = START + 9 * HOUR
OFFICE = "sensor.office_temperature"


@pytest.fixture(scope="module")
def healthy():
    return simulate(Scenario(START), START + 2 * DAY)


def at(recording, name, time):
    return recording.columns[name][np.searchsorted(recording.times, time)]


@pytest.mark.parametrize("room", ROOMS, ids=lambda room: room.key)
def test_healthy_rooms_follow_their_setpoints(healthy, room):
    error = (
        healthy.columns[f"sensor.{room.key}_temperature"]
        - healthy.columns[f"climate.{room.key}:temperature"]
    )
    assert np.median(np.abs(error)) < 0.7
    assert 0.1 < healthy.columns[f"climate.{room.key}:heating"].mean() < 0.99


@pytest.mark.parametrize(
    ("kind", "after", "low", "high"),
    [
        ("open_window", 20 * MINUTE, -5.0, -1.5),
        ("valve_stuck_closed", 3 * HOUR, -6.0, -1.5),
        ("valve_stuck_open", 3 * HOUR, 1.5, 8.0),
    ],
)
def test_fault_moves_only_its_room_and_only_afterwards(healthy, kind, after, low, high):
    faulty = simulate(Scenario(START, [Fault("office", kind, MORNING)]), START + DAY)

    assert low < at(faulty, OFFICE, MORNING + after) - at(healthy, OFFICE, MORNING + after) < high
    for name, values in faulty.columns.items():
        same = values == healthy.columns[name][: len(values)]
        assert same[faulty.times <= MORNING].all() if "office" in name else same.all()


def test_broken_boiler_cools_the_flow_and_every_room_until_repaired(healthy):
    outage = Fault(None, "boiler_out", MORNING, MORNING + 10 * HOUR)
    faulty = simulate(Scenario(START, [outage]), START + DAY)

    assert healthy.columns[FLOW_SENSOR].min() > 50
    assert at(faulty, FLOW_SENSOR, MORNING + 2 * HOUR) < 22
    assert at(faulty, FLOW_SENSOR, outage.end + HOUR) > 50
    for room in ROOMS:
        name = f"sensor.{room.key}_temperature"
        assert at(faulty, name, outage.end) < at(healthy, name, outage.end) - 1


@pytest.mark.parametrize("room", ROOMS, ids=lambda room: room.key)
def test_people_air_for_five_to_ten_minutes_on_most_days(room):
    airing = Airing(room, Random(0))
    minutes = [airing.is_open(minute / 60 % 24) for minute in range(100 * 24 * 60)]

    lengths = [len(list(run)) for is_open, run in groupby(minutes) if is_open]
    assert 70 < len(lengths) / len(room.aired) < 90
    assert (min(lengths), max(lengths)) == (5, 10)


def test_airing_chills_a_room_for_a_short_while(healthy):
    aired = simulate(Scenario(START, airing=True), START + 2 * DAY)

    chill = healthy.columns[OFFICE] - aired.columns[OFFICE]
    assert chill.max() > 0.7
    assert np.mean(chill > 0.3) < 0.05


def test_frozen_sensor_holds_its_value_until_repaired():
    fault = Fault("office", "frozen_sensor", MORNING, MORNING + 10 * HOUR)
    recording = simulate(Scenario(START, [fault]), START + DAY)

    frozen = (recording.times >= fault.start) & (recording.times <= fault.end)
    assert np.ptp(recording.columns[OFFICE][frozen]) == 0
    assert np.ptp(recording.columns[OFFICE][recording.times > fault.end]) > 0.5


def test_stored_scenario_replays_what_happened_live(tmp_path):
    live = House(Scenario(START))
    live.advance(MORNING + 17)
    live.scenario.faults.append(Fault("office", "open_window", live.time))
    live.scenario.adjustments.append(Adjustment("kitchen", live.time, 24.0))
    live.advance(MORNING + HOUR)
    live.scenario.save(tmp_path)

    replayed = House(Scenario.load(tmp_path))
    replayed.advance(MORNING + HOUR)

    assert replayed.readings() == live.readings()
    assert replayed.readings()["climate.kitchen:temperature"] == 24.0


def test_fault_in_unknown_room_is_refused():
    with pytest.raises(ValueError, match="no room 'attic'"):
        Fault("attic", "open_window", START)
    with pytest.raises(ValueError, match="serves all rooms"):
        Fault("office", "boiler_out", START)
