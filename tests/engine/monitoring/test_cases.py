"""A saved case gives its incident again, and tells nothing of the home."""

import json
import re
from dataclasses import replace
from datetime import UTC, datetime
from functools import cache
from zoneinfo import ZoneInfo

import pytest
from building_anomaly import InputError, Label, Zone, building_case, replay, replay_case
from building_anomaly.monitoring.cases.file import decoded, encoded

from tests.engine.monitoring.building.houses import House
from tests.engine.monitoring.live.rooms import DAY, Room, at

TIMEZONE = "America/Denver"  # its clocks change on day 55


@cache
def home():
    """Nine weeks. The labels are older than anything that the last incidents were learned from."""
    room = Room(days=64)
    for day in (8, 58):
        room.exchange[room.span(day, 10, 1)] = 0.8
    room.valve[room.span(30, 8, 10)] = 0
    room.frozen[room.span(60, 8, 14)] = True
    room.offset[room.span(63, 12, 12)] = 2.5
    zone = room.run().zone(timezone=TIMEZONE, detector="cpn", live_alarms=True)
    signals = tuple(replace(s, name=f"sensor.attic_{s.name}") for s in zone.signals)
    readings = {f"sensor.attic_{name}": series for name, series in room.readings().items()}
    labels = [Label(at(8, 10), at(8, 11), "Skylight"), Label(at(10), at(11), "normal")]
    return replay(Zone(signals, zone.settings), readings, labels)


@pytest.mark.parametrize(
    ("kind", "told"),
    [
        ("open_window", "open_window"),
        ("no_output", "no_output"),
        ("Skylight", "fault 1"),
        ("sensor_stuck", "sensor_stuck"),
        ("sensor_jump", "sensor_jump"),
    ],
)
def test_a_case_gives_its_incident_again_at_the_same_local_time_without_names(kind, told):
    incident = next(i for i in home().incidents if i.kind == kind)
    data = home().case(incident.id)
    again = replay_case(data).incident
    assert (again.kind, again.cause) == (told, incident.cause)
    real = datetime.fromtimestamp(incident.start, ZoneInfo(TIMEZONE))
    assert f"{datetime.fromtimestamp(again.start, UTC):%Y %a %T}" == f"2001 {real:%a %T}"
    case = json.loads(data)
    for zone in case["zones"].values():
        for table in ("past", "trace", "future"):
            zone[table] = [int(week) * 7 * DAY for week in zone[table]]
    text = json.dumps(case | {"checksum": 0})
    assert not re.search(r"attic|sensor\.|skylight|denver|america", text, re.IGNORECASE)
    assert not re.search(r"(?<![\d.])(17\d{8}|20[45]\d\d)\b", text)  # seconds or days of 2026


def test_an_incident_that_a_sharp_reading_has_just_raised_comes_again_despite_its_label():
    room = Room(days=8)
    room.exchange[room.span(7, 10, 1)] = 1.5
    monitor, now = room.run().monitor(), at(7, 10)
    while not monitor.incidents:
        monitor.advance(now := now + 30)
    (incident,) = monitor.incidents
    assert incident.start % 300
    monitor.set_labels([monitor.label_for(incident.id, "normal")])
    case = replay_case(monitor.case(incident.id))
    assert case.incident.start == case.start


def test_an_incident_of_the_building_comes_again():
    house = House(rooms=2).with_flow()
    house.stop_boiler(house.span(8, 16, 5))
    building, zones = house.run().watch()
    (outage,) = building.incidents
    data = building_case(building, zones, outage.id)
    case = replay_case(data)
    assert (case.incident.kind, case.incident.start) == ("plant_outage", case.start)
    assert case.start % (7 * DAY) == outage.start % (7 * DAY)
    assert not re.search(rb"living|office", data)
    with pytest.raises(InputError, match="no incident"):
        building_case(building, zones, "1")


def resealed(data, **changes):
    return encoded(decoded(data) | changes)


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda data: data[: len(data) // 2], "cut short"),
        (lambda data: data.replace(b'"counter": false', b'"counter": true'), "has changed"),
        (lambda data: data.replace(b'case": 1', b'case": 9'), "format 9"),
        (lambda data: b"{}", "not a saved case"),
        (lambda data: resealed(data, zones={}), "damaged"),
        (lambda data: resealed(data, zones={"zone": {"signals": 3}}), "damaged"),
    ],
)
def test_a_damaged_case_is_refused_with_its_cause(damage, cause):
    with pytest.raises(InputError, match=cause):
        replay_case(damage(home().case(home().incidents[0].id)))
