import json
from dataclasses import replace

import numpy as np
import pytest
from building_anomaly.all_sensors.district import scan
from building_anomaly.all_sensors.rollout import Rollout
from building_anomaly.arrays import DAY, HOUR, Series
from building_anomaly.errors import InputError
from building_anomaly.monitoring.saving import Saved
from building_anomaly.zone import Signal

from benchmarks import fingerprint_cases

START = 20_000 * DAY
ROOM = Signal("room", unit="°C")


def frozen(values):
    return values[0]


def warmer(values):
    return values + 10


def fed(series, signal=ROOM):
    rollout = Rollout()
    rollout.watch(signal)
    rollout.feed(signal.name, *series)
    return rollout


def until(rollout, day):
    return rollout.advance(START + day * DAY)


def condition(rollout, name="room"):
    return rollout.statuses()[name].condition


def raised(changes):
    return [change.incident for change in changes if change.type == "raised"]


def reopened(rollout):
    saved, twin = rollout.dump(), Rollout()
    twin.load(Saved(json.loads(json.dumps(saved.data, allow_nan=False)), saved.blocks))
    return twin


@pytest.mark.parametrize("seed", [200, 201])
def test_co2_during_a_ventilation_failure_alarms_and_returns_to_normal(seed):
    case = fingerprint_cases.ventilation_failure(seed)
    (found,) = scan({case.signal: case.series})
    (incident,) = found.incidents
    assert case.start < incident.start < case.end + 3 * HOUR
    assert incident.reason.key == "fingerprint_high"
    assert found.status.condition == "normal"


@pytest.mark.parametrize("seed", [200, 201])
def test_a_sensor_that_echoes_its_setpoint_stays_in_alarm(seed):
    case = fingerprint_cases.echoed_setpoint(seed)
    (found,) = scan({case.signal: case.series})
    (incident,) = found.incidents
    assert case.start < incident.start < case.start + 16 * HOUR
    assert (incident.cause, incident.end) == ("sensor_stuck", None)


def test_a_sensor_learns_by_itself_in_a_week_and_tells_when_it_has_no_data(room):
    rollout = fed(room(10, faults=[(9, 10, lambda v: np.nan)]))
    until(rollout, 3.5)
    assert (condition(rollout), rollout.statuses()["room"].progress) == ("learning", 0.5)
    until(rollout, 7.1)
    assert condition(rollout) == "normal"
    assert not until(rollout, 10)
    assert condition(rollout) == "no_data"


def test_history_is_learned_at_once_and_readings_go_on_from_it(room):
    times, values = room(12, faults=[(10.2, 12, warmer)])
    rollout = fed(([], []))
    rollout.learn("room", Series(times[:2880], values[:2880]))
    assert condition(rollout) == "normal"
    rollout.feed("room", times[2880:], values[2880:])
    (incident,) = raised(until(rollout, 12))
    assert rollout.statuses()["room"].incident.start == incident.start
    assert incident.start < START + 10.5 * DAY


def test_history_may_arrive_after_the_first_readings(room):
    times, values = room(11)
    rollout = fed((times[2880:], values[2880:]))
    until(rollout, 10.2)
    rollout.learn("room", Series(times[:2880], values[:2880]))
    assert not until(rollout, 11)
    assert condition(rollout) == "normal"


def test_brief_events_raise_no_alarm(room):
    faults = [(9.3, 9.36, warmer), (10.5, 10.502, lambda v: 65535), (11, 11.1, frozen)]
    assert not until(fed(room(13, faults=faults), Signal("room")), 13)


@pytest.mark.parametrize("value", [0.0, 100.0, -1e300])
def test_a_sensor_that_never_changes_is_normal(value):
    rollout = fed((START, value), Signal("room"))
    assert not until(rollout, 10)
    assert condition(rollout) == "normal"


def test_a_fault_is_not_learned_and_alarms_when_it_returns(room):
    changes = until(fed(room(22, faults=[(10, 14, warmer), (19, 21, warmer)])), 21)
    assert [change.type for change in changes] == ["raised", "cleared", "raised"]
    assert changes[1].time > START + 14 * DAY


def test_an_accepted_alarm_ends_and_does_not_return(room):
    rollout = fed(room(16, faults=[(10, 11.5, frozen), (14, 15, lambda v: 20.0)]))
    assert raised(until(rollout, 11))
    assert [change.type for change in rollout.accept("room")] == ["cleared"]
    assert not until(rollout, 16)


@pytest.mark.parametrize(("change", "expected"), [(warmer, "normal"), (frozen, "anomalous")])
def test_after_two_weeks_a_change_is_the_new_normal_unless_it_is_stuck(room, change, expected):
    rollout = fed(room(27, faults=[(10, 27, change)]))
    assert len(raised(until(rollout, 23))) == 1
    assert condition(rollout) == "anomalous"
    assert not raised(until(rollout, 27))
    assert condition(rollout) == expected


def test_a_stop_is_a_gap_and_not_a_frozen_sensor(room):
    rollout = fed(room(10))
    until(rollout, 10)
    rollout.interrupt(START + 10 * DAY)
    assert not until(rollout, 12)
    assert condition(rollout) == "no_data"


def test_only_the_faulty_one_of_several_sensors_alarms(room):
    rollout = Rollout()
    for seed in range(4):
        rollout.watch(replace(ROOM, name=str(seed)))
        rollout.feed(str(seed), *room(12, seed, [(10, 12, frozen)] * (seed == 2)))
    assert [incident.signal for incident in raised(until(rollout, 12))] == ["2"]
    rollout.forget("2")
    assert {status.condition for status in rollout.statuses().values()} == {"normal"}


def test_small_steps_and_restarts_give_the_alarms_of_one_call(room):
    times, values = series = room(13, faults=[(10, 11.2, frozen)])
    expected = until(fed(series), 13)
    rollout, changes = fed(([], [])), []
    for first in range(0, len(times), 39):
        rollout.feed("room", times[first : first + 39], values[first : first + 39])
        changes += rollout.advance(times[first : first + 39][-1] + 300)
        rollout = reopened(rollout)
    assert raised(expected)
    assert [(c.type, c.time, c.incident.reason) for c in changes] == [
        (c.type, c.time, c.incident.reason) for c in expected
    ]


def test_fahrenheit_and_meters_are_judged_like_their_plain_forms(room):
    times, values = room(12, faults=[(10, 12, warmer)])
    (plain,) = raised(until(fed((times, values)), 12))
    for series, signal in (
        ((times, values * 1.8 + 32), replace(ROOM, unit="°F")),
        ((times, 5 + np.cumsum(values) / 12), Signal("room", counter=True)),
    ):
        (incident,) = raised(until(fed(series, signal), 12))
        assert incident.start == pytest.approx(plain.start, abs=HOUR, rel=0)
        assert incident.reason.values["high"] == pytest.approx(plain.reason.values["high"], abs=0.1)


def test_a_renamed_sensor_keeps_its_alarm_and_a_new_unit_starts_over(room):
    rollout = fed(room(11, faults=[(10, 11, warmer)]))
    until(rollout, 11)
    rollout.rename("room", "hall")
    rollout = reopened(rollout)
    rollout.watch(replace(ROOM, name="hall"))
    incident = rollout.statuses()["hall"].incident
    assert (incident.signal, incident.reason.values["signal"]) == ("hall", "hall")
    rollout.watch(Signal("hall", unit="%"))
    assert condition(rollout, "hall") == "learning"


def test_the_past_is_bounded_and_old_blocks_do_not_change(room):
    rollout = fed(([], []))
    rollout.learn("room", room(70.5))
    before = rollout.dump().blocks
    until(rollout, 70.6)
    after = rollout.dump().blocks
    assert len(after) == 60
    assert [key for key in after if after[key] != before[key]] == ["sensors-20070"]


def test_a_save_that_cannot_be_read_is_refused_and_changes_nothing(room):
    rollout = fed(room(8))
    until(rollout, 8)
    saved = rollout.dump()
    with pytest.raises(InputError, match="format 2"):
        rollout.load(Saved({**saved.data, "format": 2}, saved.blocks))
    with pytest.raises(InputError, match="damaged"):
        rollout.load(Saved(saved.data, {key: b[:-9] for key, b in saved.blocks.items()}))
    assert rollout.dump() == saved
    rollout.load(Saved(saved.data, {}))
    assert condition(rollout) == "normal"


@pytest.mark.parametrize(
    ("act", "message"),
    [
        (lambda r: r.feed("hall", 0, 1), "'hall' is not watched"),
        (lambda r: r.feed("room", [0, 1], [1]), "one time for each value"),
        (lambda r: r.advance(np.nan), "finite"),
        (lambda r: Rollout(fault_share=0.9), "share of faults"),
        (lambda r: Rollout(sensitivity=np.nan), "sensitivity"),
    ],
)
def test_bad_input_is_refused_by_its_cause(act, message):
    with pytest.raises(InputError, match=message):
        act(fed(([], [])))


def test_a_forgotten_sensor_leaves_nothing_behind_and_frees_its_name(room):
    rollout = fed(room(2))
    rollout.watch(replace(ROOM, name="hall"))
    until(rollout, 2)
    with pytest.raises(InputError, match="'room' is watched already"):
        rollout.rename("hall", "room")
    rollout.forget("room")
    rollout.rename("hall", "room")
    assert (list(rollout.signals), rollout.dump().blocks) == (["room"], {})


def test_an_alarm_is_corrected_when_its_sensor_then_freezes(room):
    changes = until(fed(room(12, 0, [(10, 12, warmer), (11, 12, frozen)])), 12)
    found = [(change.type, change.incident.kind, change.incident.cause) for change in changes]
    assert found == [("raised", "unusual", "unusual"), ("corrected", "unusual", "sensor_stuck")]


def test_the_days_that_a_scan_only_learns_from_raise_no_alarm(room):
    readings = {ROOM: room(14, 0, [(9, 10, warmer)])}
    counts = [len(next(scan(readings, learn_days=days)).incidents) for days in (0, 12)]
    assert counts == [1, 0]
