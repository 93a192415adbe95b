"""Window contacts: their record, what it teaches, and long openings."""

from dataclasses import replace
from datetime import UTC

import numpy as np
import pytest
from building_anomaly import Monitor, Role, Signal, Zone, describe, replay
from building_anomaly.texts.report import Reporter

from tests.engine.monitoring.live.rooms import MINUTE, Room, at, kinds, problems


class Watched(Room):
    def __post_init__(self):
        super().__post_init__()
        self.contact = np.zeros(len(self.times))

    def open(self, day, hour, minutes, exchange, *, seen=True):
        span = self.span(day, hour, minutes / 60)
        self.exchange[span] += exchange
        self.contact[span] = seen
        return self

    def watch(self, *, contact=True, without=()):
        zone = self.run().zone(without, detector="cpn", live_alarms=True)
        window = Signal("window", Role.EXCLUDE, contact=contact)
        readings = self.readings(without) | {"window": (self.times, self.contact)}
        return replay(replace(zone, signals=(*zone.signals, window)), readings)


def test_a_long_opening_that_the_temperature_misses_is_a_problem_sooner_in_the_cold():
    delays = []
    for outdoors in (-8, 6):
        monitor = Watched(days=8, outdoors=outdoors).open(7, 9, 180, 0).watch()
        (incident,) = monitor.incidents
        assert (incident.problem_kind, incident.onset) == ("open_window", at(7, 9))
        assert describe(incident.reason).startswith("window has been open for")
        assert at(7, 12) <= incident.end <= at(7, 12.5)
        delays.append(incident.problem_since - at(7, 9))
    assert 20 * MINUTE <= delays[0] < delays[1] <= 90 * MINUTE
    assert "the temperature showed none" in describe(monitor.contact_record().reason)


def test_mild_weather_a_contact_that_is_always_on_and_a_mere_toggle_raise_nothing():
    mild = Watched(days=8, outdoors=16).open(7, 11, 300, 0)
    inverted = Watched(days=8)
    inverted.contact[:] = (inverted.times > at(6.5)) | (inverted.hour > 9.6)
    toggled = Watched(days=8).open(7, 9, 180, 0).watch(contact=False)
    assert kinds(mild.watch()) == kinds(inverted.watch()) == kinds(toggled) == []
    assert toggled.contact_record() is None


@pytest.mark.parametrize("exchange", [0.12, 0.8])
def test_the_contact_and_the_temperature_make_one_incident(exchange):
    monitor = Watched(days=8).open(7, 9, 300, exchange).watch()
    (incident,) = monitor.incidents
    assert (incident.kind, incident.correction) == ("open_window", None)
    assert incident.problem_since <= at(7, 9.8)
    assert at(7, 14) <= incident.end <= at(7, 14.5)


def test_the_record_counts_openings_and_a_window_without_a_contact_is_still_found():
    room = Watched(days=10)
    for n in range(6):
        room.open(6 + n // 2, 8 + 9 * (n % 2) + n / 2, 10, 1.2)
    monitor = room.open(8, 13, 3, 0).open(9, 10, 90, 0.8, seen=False).watch()
    record = monitor.contact_record()
    assert (record.openings, record.noticed, record.while_shut) == (7, 6, 1)
    assert record.trusted
    assert record.delay <= 10 * MINUTE
    assert problems(monitor) == ["open_window"]
    assert monitor.incidents[-1].start <= at(9, 10.3)
    assert "showed 6 of 7 openings" in Reporter(UTC).contact_record(record)["sentence"]

    renamed = Zone(monitor.zone.signals, monitor.zone.settings)
    assert Monitor.load(renamed, (), monitor.dump()).dump() == monitor.dump()
