"""Without the live clock, a method alarms at the sample that shows a fault."""

import json
from functools import cache

import numpy as np
import pytest
from building_anomaly import Label, Monitor, describe
from building_anomaly.monitoring.saving import Saved

from tests.engine.monitoring.live.rooms import HOUR, MINUTE, Room, at

METHODS = ["cpn", "kcva", "pca", "transformer"]


@cache
def room():
    room = Room(days=10)
    room.exchange[room.span(9, 10, 0.75)] = 1.0
    return room.run()


@cache
def morning(method):
    monitor = room().monitor(detector=method)
    monitor.advance(at(9, 9))
    return monitor.dump()


def opened(method, saved=None):
    saved = saved or morning(method)
    data = json.loads(json.dumps(saved.data, allow_nan=False))
    return Monitor.load(room().zone(detector=method), (), Saved(data, saved.blocks))


@pytest.mark.parametrize("method", METHODS)
def test_an_open_window_is_a_problem_within_the_hour_and_clears_the_same_day(method):
    monitor = opened(method)
    monitor.advance(at(10))
    (incident,) = monitor.incidents
    assert at(9, 10) < incident.start == incident.problem_since <= at(9, 10) + 45 * MINUTE
    assert at(9, 10.75) < incident.end < at(9, 18)
    assert incident.signal == "room"
    assert "room" in describe(incident.reason, language="de")


@pytest.mark.parametrize("method", METHODS)
def test_short_steps_with_restarts_equal_one_long_step(method):
    whole, monitor, rng = opened(method), opened(method), np.random.default_rng(0)
    whole.advance(at(9, 18))
    for now in [*np.sort(rng.uniform(at(9, 9), at(9, 18), 25)), at(9, 18)]:
        monitor.advance(now)
        if rng.random() < 0.3:
            monitor = opened(method, monitor.dump())
    assert monitor.incidents == whole.incidents != []


def test_a_dismissed_alarm_does_not_return_while_its_excursion_lasts():
    monitor = opened("cpn")
    monitor.advance(at(9, 10.5))
    monitor.set_labels([Label(at(9, 10), at(9, 10.5), "normal")])
    monitor.advance(at(9, 18))
    assert [incident.end for incident in monitor.incidents] == [at(9, 10.5)]


def test_a_paused_zone_raises_nothing():
    monitor = opened("cpn")
    monitor.set_paused(True)
    monitor.advance(at(9, 18))
    assert not monitor.incidents


def test_an_alarm_ends_when_its_sensor_has_gone():
    gone = Room(days=10)
    gone.exchange[gone.span(9, 10, 14)] = 1.0
    gone.run().series["room"][gone.span(9, 11, 13)] = np.nan
    (incident,) = gone.watch(detector="cpn").incidents
    assert at(9, 12) < incident.end < at(9, 16)


def test_two_days_of_more_heat_loss_are_one_problem_that_ends_with_them():
    leaky = Room(days=17)
    leaky.exchange[leaky.span(11, 0, 4 * 24)] *= 1.8
    (incident,) = leaky.run().watch(live_alarms=False).incidents
    assert (incident.kind, incident.onset, incident.problem_since) == (
        "changed_dynamics",
        at(11),
        at(13),
    )
    assert at(15) <= incident.end <= at(15) + 24 * HOUR
    assert "more heat" in describe(incident.reason)
    assert "window" in describe(incident.advice)


def test_short_windows_leave_the_samples_to_alarm_as_well():
    (incident,) = room().watch(detector="cpn", window_hours=6).incidents
    assert at(9, 10) < incident.start <= at(9, 10) + 45 * MINUTE
