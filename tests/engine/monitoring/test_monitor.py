"""The monitor gives one result, however it is driven, saved and renamed."""

import json
from dataclasses import replace

import numpy as np
import pytest
from building_anomaly import (
    InputError,
    Label,
    Monitor,
    Role,
    Settings,
    Signal,
    Zone,
    classify,
    replay,
)
from building_anomaly.arrays import Series
from building_anomaly.monitoring.saving import Saved

from tests.engine.monitoring.live.rooms import DAY, HOUR, Room, at, kinds


@pytest.fixture(scope="module")
def room():
    room = Room(days=9, report_minutes=2)
    room.exchange[room.span(7, 9, 0.5)] = 0.8
    room.offset[room.span(7, 15, 12)] = 2.5
    room.valve[room.span(8, 10, 24)] = 1
    room.run().series["room"][room.span(7, 5, 0.05)] = 85
    return room


@pytest.fixture(scope="module")
def replayed(room):
    monitor = room.watch()
    assert kinds(monitor) == ["open_window", "sensor_jump", "stuck_on"]
    return monitor


def reopened(monitor, zone=None):
    saved = monitor.dump()
    data = json.loads(json.dumps(saved.data, allow_nan=False))
    return Monitor.load(zone or monitor.zone, monitor.labels, Saved(data, saved.blocks))


def test_live_feeding_with_restarts_equals_a_replay(room, replayed):
    rng, readings = np.random.default_rng(1), room.readings()
    stops = np.r_[rng.uniform(at(0), replayed.time, 60), rng.uniform(at(7, 8.9), at(7, 9.4), 15)]
    monitor, before, changes = Monitor(room.zone()), 0, []
    for now in [*np.sort(stops), replayed.time]:
        for name, (times, values) in readings.items():
            due = (times >= before) & (times < now)
            monitor.feed(name, times[due], values[due])
        changes += monitor.advance(now)
        before = now
        if rng.random() < 0.4:
            monitor = reopened(monitor)
    assert monitor.incidents == replayed.incidents
    assert monitor.windows == replayed.windows
    assert monitor.snapshot() == replayed.snapshot()
    assert [change.type for change in changes] == ["raised", "cleared"] * 2 + ["raised"]
    ours, theirs = (m.trace(0, m.time) for m in (monitor, replayed))
    np.testing.assert_array_equal(ours.frame.values, theirs.frame.values)
    np.testing.assert_array_equal(ours.score, theirs.score)


def test_renamed_signals_keep_their_past(replayed):
    signals = tuple(replace(s, name=f"sensor.{s.name}") for s in replayed.zone.signals)
    monitor = reopened(replayed, Zone(signals))
    assert [i.signal for i in monitor.incidents] == ["sensor.room", "sensor.room", "sensor.heating"]
    assert "sensor.outdoor" in monitor.windows[-1].parameters["sensor.room"]
    assert monitor.incidents[0].reason.values["signal"] == "sensor.room"


def test_other_settings_keep_incidents_and_judge_the_windows_anew(replayed):
    monitor = reopened(replayed, Zone(replayed.zone.signals, Settings(window_hours=12)))
    assert monitor.incidents == replayed.incidents
    assert {window.end - window.start for window in monitor.windows} == {12 * HOUR}


@pytest.mark.parametrize("detector", ["cpn", "pca"])
def test_live_alarms_can_run_beside_any_daily_detector(room, replayed, detector):
    def live(monitor):
        return [(i.start, i.end, i.kind) for i in monitor.incidents if i.live]

    assert live(room.watch(detector=detector, live_alarms=True)) == live(replayed)
    assert not live(room.watch(detector=detector))


def test_the_default_detector_judges_days_without_live_alarms(room):
    monitor = room.watch(live_alarms=False)
    assert not any(incident.live for incident in monitor.incidents)
    assert monitor.windows[-1].verdict != "undecided"


def test_live_alarms_begin_at_once_in_a_monitor_saved_before_the_setting_existed(room):
    saved = room.watch(detector="cpn").dump()
    del saved.data["settings"]["live_alarms"]
    assert Monitor.load(room.zone(detector="cpn"), (), saved).export_model() is None
    assert Monitor.load(room.zone(detector="cpn", live_alarms=True), (), saved).export_model()


def test_other_signals_or_a_newer_format_are_refused(replayed):
    with pytest.raises(InputError, match="other signals"):
        reopened(replayed, Zone(replayed.zone.signals[:2]))
    with pytest.raises(InputError, match="format 3"):
        Monitor.load(replayed.zone, [], Saved({**replayed.dump().data, "format": 3}, {}))


def test_a_label_decides_its_window_until_it_is_removed(replayed):
    monitor = reopened(replayed)
    monitor.set_labels([Label(at(6), at(7), "Party")])
    assert (monitor.windows[6].verdict, monitor.windows[6].fault) == ("anomalous", "Party")
    monitor.set_labels([])
    assert (monitor.windows[6].verdict, monitor.windows[6].label) == ("normal", None)


def test_hindsight_judges_a_last_day_that_lacks_only_minutes():
    room = Room(days=2).run()
    assert len(room.watch().windows) == 1
    assert [w.end for w in classify(room.zone(), room.readings()).windows] == [at(1), at(2)]


def test_overlapping_labels_are_refused(room):
    with pytest.raises(InputError, match="'normal' and 'Party' overlap at 2026-01-13"):
        Monitor(room.zone(), [Label(at(0), at(2), "Normal"), Label(at(1), at(3), "Party")])


def test_hourly_means_shorten_learning_and_never_replace_readings(room):
    hours = room.times[::60] - 9 * DAY
    means = {name: Series(hours, v.reshape(-1, 60).mean(axis=1)) for name, v in room.series.items()}
    monitor = room.monitor()
    monitor.advance(at(3, 1))
    assert monitor.snapshot().status == "learning"
    before = monitor.trace(at(0), at(3)).frame.values
    monitor.add_hourly(means)
    monitor.add_hourly({"room": Series(room.times[::60], room.times[::60] * 0)})
    monitor.refit()
    assert monitor.snapshot().status == "monitoring"
    assert len(monitor.windows) == 12
    np.testing.assert_array_equal(monitor.trace(at(0), at(3)).frame.values, before)


def test_old_weeks_are_forgotten_unless_labelled():
    zone = Zone((Signal("room", unit="°C"),), Settings(detector="cpn"))
    monitor = Monitor(zone, [Label(at(1), at(2), "normal")], retention=7 * DAY)
    times = np.arange(at(0), at(30), HOUR)
    monitor.feed("room", times, 20 + np.sin(times / 9000))
    monitor.advance(at(30))
    assert [window.start for window in monitor.windows] == [at(1), *map(at, range(23, 30))]
    assert not np.isnan(monitor.trace(at(1), at(2)).frame.values).any()
    assert np.isnan(monitor.trace(at(8), at(9)).frame.values).all()


def test_the_moving_horizon_judges_between_windows(room):
    monitor = room.monitor(detector="cpn", stride_minutes=360)
    monitor.advance(at(6, 13))
    assert (monitor.snapshot().window.start, monitor.snapshot().window.end) == (
        at(5, 12),
        at(6, 12),
    )
    assert monitor.windows[-1].end == at(6)


@pytest.mark.parametrize(
    ("readings", "message"),
    [
        ({}, "no readings of 'room'"),
        ({"room": ([0, 1], [np.nan, np.nan])}, "no numeric reading"),
        ({"room": ([0, 1], [1])}, "one time for each value"),
        ({"room": ([at(0), at(0, 5)], [20, 21])}, "too little data"),
        ({"room": ([0, at(0)], [20, 21])}, "span more than"),
    ],
)
def test_unusable_readings_are_refused_by_their_cause(readings, message):
    with pytest.raises(InputError, match=message):
        replay(Zone((Signal("room"),)), readings)


@pytest.mark.parametrize(
    ("signals", "message"),
    [
        ([Signal("a", Role.INPUT)], "at least one state"),
        ([Signal("a"), Signal("a", Role.INPUT)], "more than once"),
        ([Signal("a"), Signal("b", Role.OUTDOOR), Signal("c", Role.OUTDOOR)], "one outdoor"),
        ([Signal(str(n)) for n in range(41)], "at most 40"),
    ],
)
def test_an_impossible_zone_is_refused(signals, message):
    with pytest.raises(InputError, match=message):
        Zone(signals)


def test_witnesses_come_and_go_without_a_loss(replayed):
    co2, humidity = Signal("co2", Role.CO2, "ppm"), Signal("humidity", Role.HUMIDITY, "%")
    monitor = reopened(replayed, Zone((*replayed.zone.signals, co2, humidity)))
    monitor.feed("humidity", at(9), 55)
    monitor.advance(at(9, 1))
    monitor = reopened(monitor, Zone((*replayed.zone.signals, humidity)))
    assert kinds(monitor) == kinds(replayed)
    before = replayed.trace(at(0), at(8)).frame.values
    np.testing.assert_array_equal(monitor.trace(at(0), at(8)).frame.values[:, :-1], before)
    assert monitor.trace(at(9), at(9, 1)).frame.values[-1, -1] == 55
