"""The building gives one result however it is driven and saved, and no zone can stop it."""

import json
from unittest.mock import Mock

import numpy as np
import pytest
from building_anomaly import BuildingMonitor, InputError, Monitor, replay_building
from building_anomaly.monitoring.saving import Saved

from tests.engine.monitoring.building.houses import House, problems
from tests.engine.monitoring.live.rooms import HOUR, at


@pytest.fixture(scope="module")
def house():
    house = House(days=9)
    house.rooms["bedroom"].exchange[house.span(7, 7, 0.15)] = 1.2
    house.rooms["office"].exchange[house.span(7, 10, 1.5)] = 0.8
    house.stop_boiler(house.span(8, 7, 9))
    return house.run()


@pytest.fixture(scope="module")
def replayed(house):
    found = replay_building(house.building(), house.zones(), house.signals())
    assert problems(*found) == [("office", "open_window"), (None, "plant_outage")]
    return found


def incidents(building, zones):
    return building.incidents, {key: zone.incidents for key, zone in zones.items()}


def stored(saved):
    return Saved(json.loads(json.dumps(saved.data, allow_nan=False)), saved.blocks)


def restarted(building, zones):
    return BuildingMonitor.load(building.building, stored(building.dump())), {
        key: Monitor.load(zone.zone, (), stored(zone.dump()), supervised=True)
        for key, zone in zones.items()
    }


def test_any_steps_and_restarts_give_the_replay_s_incidents(house, replayed):
    building, zones = house.monitors()
    changes, rng = [], np.random.default_rng(0)
    for n, time in enumerate([*np.sort(rng.uniform(at(7), at(9), 60)), house.first.times[-1]]):
        changes += building.advance(min(time, house.first.times[-1]), zones)
        if n % 6 == 0:
            building, zones = restarted(building, zones)
    assert incidents(building, zones) == incidents(*replayed)
    escalated = [(key, c.incident.problem_kind) for key, c in changes if c.type == "escalated"]
    assert escalated == problems(*replayed)


def test_airing_stays_a_notice(replayed):
    airing = replayed[1]["bedroom"].incidents[0]
    assert (airing.kind, airing.severity) == ("open_window", "notice")
    assert airing.end <= at(7, 7.15) + HOUR / 3


def test_a_zone_that_fails_stops_neither_the_others_nor_the_building(house):
    building, zones = house.monitors()
    zones["bedroom"].advance = Mock(side_effect=ZeroDivisionError)
    with pytest.raises(ZeroDivisionError) as caught:
        building.advance(at(8, 15), zones)
    assert caught.value.__notes__ == ["in the zone 'bedroom'"]
    assert problems(building, zones) == [("office", "open_window"), (None, "plant_outage")]
    del zones["bedroom"]
    assert "plant_outage" in [
        change.incident.kind for _, change in building.advance(at(8, 15), zones)
    ]


def test_a_dismissed_outage_is_not_told_again_by_anyone(house):
    building, zones = house.monitors()
    building.advance(at(8, 11), zones)
    (outage,) = building.incidents
    assert [change.type for change in building.dismiss(outage.id)] == ["cleared"]
    building, zones = restarted(building, zones)
    building.advance(at(8, 23), zones)
    assert problems(building, zones) == [("office", "open_window"), (None, "plant_outage")]
    with pytest.raises(InputError, match="no incident '7'"):
        building.dismiss("7")


def test_a_newer_format_and_a_building_without_zones_are_refused(house, replayed):
    with pytest.raises(InputError, match="format 2"):
        BuildingMonitor.load(house.building(), Saved({**replayed[0].dump().data, "format": 2}, {}))
    with pytest.raises(InputError, match="at least one zone"):
        replay_building(house.building(), {}, house.signals())
