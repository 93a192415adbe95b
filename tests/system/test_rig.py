"""The rig itself: what other tests of real processes take for granted."""

from datetime import UTC, datetime

import numpy as np
import pytest

from rig.client import ApiError
from rig.clock import MORNING
from rig.house import DAY, HOUR, Scenario, simulate
from rig.instance import Instance

SCENARIO = Scenario(MORNING - 6 * DAY)
PURGED_BEFORE = MORNING - 2 * DAY
OFFICE = "sensor.office_temperature"


@pytest.fixture(scope="module")
def instance(tmp_path_factory):
    instance = Instance(tmp_path_factory.mktemp("config"), now=MORNING)
    instance.add_house(SCENARIO, purged_before=PURGED_BEFORE)
    with instance:
        yield instance


@pytest.fixture(scope="module")
def recording():
    return simulate(SCENARIO, MORNING)


def iso(timestamp):
    return datetime.fromtimestamp(timestamp, UTC).isoformat()


def test_recorder_serves_the_simulated_states_since_the_purge(instance, recording):
    rows = instance.admin.command(
        "history/history_during_period",
        start_time=iso(SCENARIO.start),
        end_time=iso(recording.times[-1]),
        entity_ids=[OFFICE],
    )[OFFICE]

    times = np.array([row["lu"] for row in rows])
    assert PURGED_BEFORE <= times[0] < PURGED_BEFORE + 12 * HOUR
    expected = recording.columns[OFFICE][np.searchsorted(recording.times, times)]
    assert [float(row["s"]) for row in rows] == expected.tolist()


def test_hourly_statistics_reach_back_before_the_purge(instance, recording):
    rows = instance.admin.command(
        "recorder/statistics_during_period",
        start_time=iso(SCENARIO.start),
        statistic_ids=[OFFICE],
        period="hour",
    )[OFFICE]

    assert len(rows) >= 6 * 24 - 2
    first = np.searchsorted(recording.times, rows[0]["start"] / 1000)
    assert rows[0]["mean"] == pytest.approx(recording.columns[OFFICE][first : first + 60].mean())
    assert instance.admin.command("recorder/validate_statistics") == {}


def test_home_assistant_runs_on_the_instance_s_clock(instance):
    before = instance.clock.now()
    state = instance.admin.request("POST", "states/sensor.trial", {"state": "1"})

    changed = datetime.fromisoformat(state["last_changed"]).timestamp()
    assert MORNING < before - 1 < changed < instance.clock.now() + 1


def test_guest_reads_but_does_not_administer(instance):
    assert instance.guest.states()["climate.office"]["state"] == "heat"
    with pytest.raises(ApiError, match="unauthorized"):
        instance.guest.command("config/area_registry/create", name="Attic")


def test_house_goes_on_after_a_kill(instance):
    instance.admin.call("climate.turn_off", {"entity_id": "climate.kitchen"})
    instance.admin.call("simulated_house.open_window", {"room": "kitchen"})
    instance.kill()
    instance.start()

    instance.admin.wait_for_state("climate.kitchen", "off", timeout=90)
    assert [fault.kind for fault in Scenario.load(instance.folder).faults] == ["open_window"]
    assert instance.problems("simulated_house") == []
