"""An incident says how things stand, what it has cost, and where the room would be without it."""

from dataclasses import replace

import numpy as np
import pytest
from building_anomaly import Zone, describe, replay

from tests.engine.monitoring.building.houses import House
from tests.engine.monitoring.live.rooms import HOUR, MINUTE, Room, at


@pytest.fixture(scope="module")
def aired():
    room = Room(days=8)
    room.exchange[room.span(7, 17, 2)] = 0.8
    return room.run()


def test_an_open_window_says_how_things_stand_until_it_ends(aired):
    monitor = aired.monitor()
    monitor.advance(at(7, 17) + 80 * MINUTE)
    (window,) = monitor.incidents
    level = aired.series["room"][aired.times < monitor.time][-3]
    values = window.situation.values
    assert values["span"] == pytest.approx(80 * MINUTE, abs=10 * MINUTE)
    assert (values["level"], values["gap"]) == pytest.approx((level, 20.5 - level), abs=0.2)
    assert describe(window.situation).startswith("Open for ")
    assert describe(window.situation).endswith(" °C below target.")
    monitor.advance(at(7, 23))
    assert monitor.incidents[0].reason == window.reason
    assert monitor.incidents[0].situation is None


@pytest.mark.parametrize("fault", ["window", "shut", "open"])
def test_the_expected_line_is_the_room_without_its_fault(fault):
    healthy, room = Room(days=8, outdoors=-3.0).run(), Room(days=8, outdoors=-3.0)
    if fault == "window":
        room.exchange[room.span(7, 17, 2)] = 0.8
    else:
        room.valve[room.span(7, 17, 7)] = fault == "open"
    trace = room.run().watch().trace(at(7, 18.5), at(7, 22))
    truth = np.interp(trace.frame.times, healthy.times, healthy.series["room"])
    assert np.abs(trace.frame.values[:, 0] - truth).max() > 2
    assert np.abs(trace.expected[:, 0] - truth).max() < 0.8


@pytest.mark.parametrize(
    ("scale", "given", "kilowatts"),
    [(1, {}, None), (1, {"kilowatts": 1.5}, 1.5), (800, {"unit": "W"}, 0.8)],
)
def test_lost_energy_needs_a_power_that_is_measured_or_given(aired, scale, given, kilowatts):
    *others, heating = aired.zone().signals
    readings = aired.readings()
    readings["heating"] = readings["heating"][0], scale * readings["heating"][1]
    (window,) = replay(Zone((*others, replace(heating, **given))), readings).incidents
    expected = kilowatts and pytest.approx(kilowatts * window.lost_heating_hours, rel=0.01)
    assert window.lost_kwh == expected


def test_an_outage_says_when_the_first_room_will_be_down_to_twelve_degrees():
    house = House(days=10, outdoors=-8.0).with_flow()
    house.stop_boiler(house.first.times >= at(7, 17))
    building, zones = house.run().monitors()
    building.advance(now := at(7, 23), zones)
    (outage,) = building.incidents
    coldest = np.min([room.series["room"] for room in house.rooms.values()], axis=0)
    true = house.first.times[(coldest <= 12).argmax()] - now
    assert true > 6 * HOUR
    assert 0.5 < outage.situation.values["left"] / true < 1.5
    assert "will be down to 53.6 °F" in describe(outage.situation, temperature_unit="°F")
    building.advance(now + true + HOUR, zones)
    assert "The coldest room" in describe(building.incidents[0].situation)
