"""One cause is one problem, however many rooms feel it, and shared weather is none."""

from datetime import UTC, datetime

import numpy as np
import pytest
from building_anomaly import describe
from building_anomaly.monitoring.building.causes.sunshine import elevation

from tests.engine.monitoring.building.houses import House, problems
from tests.engine.monitoring.live.rooms import HOUR, at, kinds


def worded(incident):
    sentences = [
        describe(r, language=s) for r in (incident.reason, incident.advice) for s in ("en", "de")
    ]
    assert len(set(sentences)) == 4
    return sentences[0]


def test_a_dead_boiler_is_one_problem_and_the_rooms_have_their_shares():
    house = House()
    house.stop_boiler(house.span(8, 8, 12))
    building, zones = house.run().watch()
    assert problems(building, zones) == [(None, "plant_outage")]
    (outage,) = building.incidents
    assert at(8, 9.5) <= outage.start <= at(8, 12)
    assert at(8, 20) < outage.end < at(9, 9)
    assert outage.zones == tuple(sorted(zones))
    assert "no heat has reached" in worded(outage)
    assert {i.part_of for zone in zones.values() for i in zone.incidents} == {outage.id}


def test_a_flow_temperature_shows_an_outage_but_not_the_daily_hot_water():
    house = House(rooms=2).with_flow()
    house.stop_boiler((house.first.hour > 12) & (house.first.hour < 13.2))
    house.stop_boiler(house.span(8, 16, 5))
    building, zones = house.run().watch()
    assert problems(building, zones) == [(None, "plant_outage")]
    (outage,) = building.incidents
    assert outage.signal == "flow"
    assert outage.start <= at(8, 18.2)
    assert at(8, 21) < outage.end <= at(8, 21.5)
    assert "has been cold" in worded(outage)


def test_one_stuck_valve_is_that_room_s_problem():
    house = House()
    house.rooms["office"].valve[house.span(8, 7, 12)] = 0
    assert problems(*house.run().watch()) == [("office", "no_output")]


def test_windows_that_are_open_in_all_rooms_are_no_outage():
    house = House(rooms=2)
    for room in house.rooms.values():
        room.exchange[house.span(8, 9, 4)] = 0.9
    assert problems(*house.run().watch()) == [(key, "open_window") for key in house.rooms]


def test_a_window_left_open_during_an_outage_is_a_problem_of_its_own():
    house = House()
    house.stop_boiler(house.span(8, 7, 14))
    house.rooms["office"].exchange[house.span(8, 16, 1.5)] = 1.2
    assert problems(*house.run().watch()) == [(None, "plant_outage"), ("office", "open_window")]


def test_a_boiler_that_weakens_is_one_problem():
    house = House(days=12, outdoors=-2.0)
    for room in house.rooms.values():
        room.output[room.times > at(9)] = 0.5
    building, zones = house.run().watch()
    assert problems(building, zones) == [(None, "weak_output")]
    assert "in 3 rooms" in worded(building.incidents[0])


def test_a_gateway_that_silences_five_rooms_is_one_problem():
    house = House(rooms=5, days=9).run()
    for room in house.rooms.values():
        room.series["room"][house.span(7, 9, 14)] = np.nan
    building, zones = house.watch()
    assert problems(building, zones) == [(None, "sensor_stuck")]
    (silence,) = building.incidents
    assert len(silence.zones) == 5
    assert at(7, 23) <= silence.end <= at(7, 23.5)
    assert "5 rooms" in worded(silence)


@pytest.mark.parametrize("fault", ["sensor_jump", "sensor_stuck"])
def test_a_wrong_outdoor_value_is_one_problem_of_the_building(fault):
    house = House(rooms=2)
    wrong = house.span(7, 11, 36)
    house.outdoor_error[wrong] = 9.0
    outdoor = house.run().first.series["outdoor"]
    if fault == "sensor_stuck":
        outdoor[wrong] = outdoor[wrong.argmax() - 1]
    building, zones = house.watch()
    assert problems(building, zones) == [(None, fault)]
    (incident,) = building.incidents
    assert incident.signal == "outdoor"
    assert incident.end == pytest.approx(at(8, 23), abs=HOUR)
    assert "outdoor" in worded(incident)


def test_a_cold_front_is_no_fault_of_the_outdoor_sensor():
    house = House(rooms=2)
    house.first.outdoor -= 10 * np.clip((house.first.times - at(8, 10)) / (2 * HOUR), 0, 1)
    assert problems(*house.run().watch()) == []


def test_wind_that_chills_every_room_is_no_problem_but_the_same_loss_in_one_room_is():
    def watched(names):
        house = House(days=13)
        for name in names:
            house.rooms[name].exchange[house.span(10, 0, 60)] = 0.11
        return house.run().watch()

    building, zones = watched(["living", "office", "bedroom"])
    assert "changed_dynamics" in kinds(zones["office"])
    assert problems(building, zones) == []
    assert problems(*watched(["office"])) == [("office", "changed_dynamics")]


def test_a_window_too_slightly_tilted_for_its_room_to_tell_shows_against_the_others():
    house = House(rooms=4, days=13)
    house.rooms["office"].exchange[house.span(12, 9, 8)] = 0.12
    building, zones = house.run().watch()
    assert problems(building, zones) == [(None, "open_window")]
    (window,) = building.incidents
    assert window.zones == ("office",)
    assert at(12, 17) < window.end < at(12, 20)
    assert worded(window).startswith("office has been losing")


def test_a_valve_that_leaks_too_little_for_its_room_to_tell_shows_against_the_others():
    house = House(rooms=4, days=15, outdoors=11)
    house.rooms["office"].gains[house.span(12, 9, 30)] += 0.5
    building, zones = house.run().watch()
    assert problems(building, zones) == [(None, "stuck_on")]
    (leak,) = building.incidents
    assert leak.zones == ("office",)
    assert at(13, 15) < leak.end < at(14, 3)
    assert worded(leak).startswith("office has stayed")


@pytest.mark.parametrize(
    ("place", "when", "degrees"),
    [
        ((52.52, 13.40), (2026, 6, 21, 11, 8), 90 - 52.52 + 23.44),
        ((-33.87, 151.21), (2026, 6, 21, 1, 57), 90 - 33.87 - 23.44),
        ((39.7425, -105.1786), (2003, 10, 17, 19, 30), 39.87),  # NREL's worked example
    ],
)
def test_the_sun_stands_where_it_should(place, when, degrees):
    time = datetime(*when, tzinfo=UTC).timestamp()
    assert elevation(*place, time) == pytest.approx(degrees, abs=0.1)
