"""What a zone says that it can see."""

import json
from datetime import UTC
from functools import cache

import pytest
from building_anomaly.texts.report import Reporter

from tests.engine.monitoring.live.rooms import HOUR, MINUTE, Room, at

FAST = {"detector": "cpn", "live_alarms": True}


@cache
def room():
    return Room(days=11).run()


def by_fault(sight):
    return {trial.fault: trial for trial in sight.trials}


def test_there_is_no_sight_while_a_zone_learns():
    monitor = room().monitor()
    assert monitor.sight() is None
    monitor.advance(at(3))
    assert monitor.sight() is None


def test_a_well_equipped_room_sees_as_soon_as_a_real_fault_is_found_and_stays_unchanged():
    monitor = room().watch(**FAST)
    before = monitor.dump()
    sight = monitor.sight()
    assert monitor.dump() == before
    trials = by_fault(sight)
    assert not sight.blind
    assert sight.helps == "second_thermometer"
    assert not trials["sensor_drift"].found
    for fault in ("no_output", "stuck_on", "sensor_stuck", "sensor_jump"):
        assert (trials[fault].found, trials[fault].reported_as) == (True, fault)
    assert trials["window_wide"].delay <= 15 * MINUTE

    broken = Room(days=11)
    broken.valve[broken.span(9, 12, 10)] = 0
    real = broken.run().watch(**FAST).incidents[0].start - at(9, 12)
    assert trials["no_output"].delay == pytest.approx(real, abs=HOUR)

    worded = [Reporter(UTC, language).sight(sight) for language in ("en", "de")]
    assert json.loads(json.dumps(worded)) == worded
    assert worded[0]["faults"][0]["sentence"].startswith("Would be found after about")
    assert worded[1]["faults"][0]["name"] == "Fenster weit offen"


def test_a_room_without_a_heating_signal_is_told_to_add_one():
    sight = room().watch(without=("heating", "setpoint"), **FAST).sight()
    assert sight.helps == "heating"
    assert by_fault(sight)["no_output"].reported_as != "no_output"


def test_a_room_in_mild_weather_with_its_heating_off_sees_next_to_nothing():
    mild = Room(days=9, outdoors=19)
    mild.outdoor = 19 + 0.2 * (mild.outdoor - 19)
    mild.enabled[:] = False
    mild.gains *= 0.3
    sight = mild.run().watch(**FAST).sight()
    assert sight.blind
    assert by_fault(sight)["sensor_jump"].found
    assert "next to nothing" in Reporter(UTC).sight(sight)["sentence"]
