"""What people tell the monitor changes what it does."""

import json

import numpy as np
import pytest
from building_anomaly import InputError, Label, Monitor

from tests.engine.monitoring.live.rooms import Room, at, kinds


def room_with_draughts(days, exchange=0.35, hours=1.0):
    room = Room(days=max(days) + 1)
    for day in days:
        room.exchange[room.span(day, 9, hours)] = exchange
    return room


def answer(monitor, name):
    return monitor.set_labels([*monitor.labels, monitor.label_for(monitor.incidents[-1].id, name)])


def test_a_false_alarm_ends_at_once_and_does_not_return():
    room = room_with_draughts([9, 11, 13])
    room.exchange[room.span(12, 15, 0.5)] = 1.2
    monitor = room.run().monitor()
    monitor.advance(at(9, 9.5))
    assert [change.type for change in answer(monitor, "normal")] == ["cleared"]
    monitor.advance(at(13, 23))
    assert [incident.start // 86400 for incident in monitor.incidents] == [
        at(9) // 86400,
        at(12) // 86400,
    ]


def test_removing_the_label_brings_the_alarm_back():
    monitor = room_with_draughts([9, 11]).run().monitor()
    monitor.advance(at(10))
    answer(monitor, "normal")
    monitor.set_labels([])
    monitor.advance(at(11, 23))
    assert kinds(monitor) == ["open_window"] * 2


def test_a_named_fault_is_recognised_and_another_fault_is_not():
    room = room_with_draughts([9, 11, 13])
    room.exchange[room.span(13, 9, 1)] = 0.07
    room.valve[room.span(13, 6, 6)] = 0
    monitor = room.run().monitor()
    monitor.advance(at(9, 12))
    answer(monitor, "Cat flap")
    monitor.advance(at(13, 23))
    assert kinds(monitor) == ["open_window", "Cat flap", "no_output"]
    assert monitor.incidents[1].cause == "open_window"


def test_a_fault_named_in_the_learning_period_is_recognised():
    room = room_with_draughts([3, 11]).run()
    assert kinds(room.watch(labels=[Label(at(3, 9), at(3, 10), "Cat flap")])) == ["Cat flap"]


def test_a_change_that_is_accepted_becomes_the_new_normal():
    room = Room(days=28)
    room.exchange[room.times > at(12)] = 0.11
    room.exchange[room.span(26, 9, 0.5)] = 0.8
    monitor = room.run().monitor()
    monitor.advance(at(15, 10))
    assert [change.type for change in monitor.accept_as_normal()] == ["cleared"]
    monitor.advance(at(27, 23))
    assert kinds(monitor) == ["changed_dynamics", "open_window"]


def test_a_pause_ends_incidents_and_raises_none_until_it_is_over():
    monitor = room_with_draughts([9, 10, 11]).run().monitor()
    monitor.advance(at(9, 9.6))
    assert [change.type for change in monitor.set_paused(True)] == ["cleared"]
    assert monitor.advance(at(10, 10.5)) == []
    assert monitor.snapshot().status == "paused"
    monitor.set_paused(False)
    assert [change.type for change in monitor.advance(at(11, 23))] == ["raised", "cleared"]


def test_a_holiday_toggle_keeps_its_days_out_of_training():
    room = Room(days=10).run()
    room.series["away"] = room.span(1, 0, 6 * 24) * 1.0
    assert room.watch(["away"]).snapshot().status == "monitoring"
    snapshot = room.watch().snapshot()
    assert (snapshot.status, snapshot.progress) == ("learning", pytest.approx(0.8, abs=0.02))


def test_a_higher_sensitivity_can_be_previewed_without_changing_anything():
    room = room_with_draughts([11], exchange=0.16, hours=0.35).run()
    monitor = room.watch(false_alarm_days=3650)
    assert monitor.incidents == []
    assert at(11) // 86400 in [incident.start // 86400 for incident in monitor.preview(2, days=4)]
    assert monitor.preview(3650, days=4) == monitor.incidents == []


@pytest.fixture(scope="module")
def exported():
    return json.dumps(Room(days=10, seed=5).run().watch().export_model(), allow_nan=False)


def test_a_similar_zone_starts_warm(exported):
    monitor = room_with_draughts([1], exchange=0.8, hours=0.5).run().monitor()
    assert monitor.export_model() is None
    monitor.import_model(json.loads(exported))
    monitor.advance(at(1, 23))
    assert kinds(monitor) == ["open_window"]


def test_a_model_for_other_signals_or_a_damaged_one_is_refused(exported):
    room = Room(days=1).run()
    with pytest.raises(InputError, match="other roles"):
        Monitor(room.zone(["outdoor"])).import_model(json.loads(exported))
    model = json.loads(exported)
    model["states"][0]["model"]["coefficients"].pop()
    with pytest.raises(InputError, match="damaged"):
        Monitor(room.zone()).import_model(model)


def test_the_room_s_physics_are_recovered():
    room = Room(days=20).run()
    monitor = room.watch()
    snapshot = monitor.snapshot()
    assert snapshot.time_constant == pytest.approx((1 + 0.9 * 10) / 0.07, rel=0.4)
    assert snapshot.heat_up_rate == pytest.approx(1.6, rel=0.3)
    trace = monitor.trace(at(12), at(19))
    assert np.mean(np.abs(trace.frame.values[:, :1] - trace.expected) < trace.band) > 0.95
