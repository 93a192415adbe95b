"""What people and plants do every day raises nothing, and blinds the watch to nothing."""

import numpy as np
import pytest
from building_anomaly import Role, Signal, Zone, replay

from tests.engine.monitoring.live.rooms import DAY, HOUR, MINUTE, Room, at, kinds, problems


def test_airing_is_a_notice_that_ends_soon_and_a_forgotten_window_at_that_hour_a_problem():
    room = Room(days=14)
    for day in range(7, 13):
        room.exchange[room.span(day, room.rng.uniform(7, 9), 0.15)] = 1.2
    room.exchange[room.span(13, 8, 2)] = 1.2
    *aired, forgotten = room.run().watch().incidents
    assert [(i.kind, i.severity) for i in aired] == [("open_window", "notice")] * 6
    assert max(i.end - i.start for i in aired) <= 30 * MINUTE
    assert at(13, 8.3) < forgotten.problem_since <= at(13, 8) + 40 * MINUTE
    assert (forgotten.problem_kind, forgotten.advice.key) == ("open_window", "shut_window")


def test_a_window_becomes_a_problem_sooner_the_colder_it_is():
    def minutes(outdoors):
        room = Room(days=10, outdoors=outdoors)
        room.exchange[room.span(9, 19, 3)] = 1.0
        return room.run().watch().incidents[0].problem_since - at(9, 19)

    assert minutes(-8.0) + 10 * MINUTE < minutes(12.0)


def test_the_heat_that_a_window_wasted_is_told():
    room = Room(days=10)
    room.exchange[minutes := room.span(9, 9, 2)] = 0.5
    (window,) = room.run().watch().incidents
    kelvin = (0.43 * (room.series["room"] - room.outdoor)[minutes]).sum() / 60
    assert window.lost_heating_hours == pytest.approx(kelvin / 3.4, rel=0.4)


def test_warm_air_that_cycles_at_its_setpoint_is_no_window():
    room = Room(
        days=16, emitter_hours=0.04, hysteresis=0.25, resolution=0.2 / 1.8, report_minutes=5
    )
    room.setpoint[:] = 21
    assert kinds(room.run().watch()) == []


@pytest.mark.parametrize("without", [[], ["heating"], ["setpoint"]])
@pytest.mark.parametrize("level", [19.0, 21.5])
def test_a_schedule_that_gives_way_to_a_constant_setpoint_is_no_fault(without, level):
    room = Room(days=18)
    room.setpoint[room.times > at(10)] = level
    assert kinds(room.run().watch(without)) == []


def test_a_house_that_stands_idle_has_no_stuck_sensor():
    room = Room(days=18, resolution=0.5, outdoors=9.0)
    idle = room.times > at(10)
    room.enabled[idle], room.setpoint[idle], room.gains[idle] = False, 8.0, 0.02
    room.outdoor[idle] = 16 + 0.2 * (room.outdoor[idle] - 9)
    assert kinds(room.run().watch()) == []


def test_an_air_conditioner_that_works_again_after_a_failure_is_not_stuck_on():
    room = Room(days=15, summer=True, outdoors=31.0)
    room.valve[room.span(11, 9, 30)] = 0
    monitor = room.run().watch()
    assert kinds(monitor) == problems(monitor) == ["no_output"]
    assert monitor.incidents[0].end < at(12, 21)


def test_an_hourly_logger_that_sees_the_warm_up_as_one_step_has_no_jump():
    room = Room(days=16, report_minutes=60, emitter_hours=0.1)
    room.output[:] = 2.6
    room.setpoint[room.times < at(11)] = 20.5
    room.setpoint[(room.times > at(11)) & (room.setpoint < 20)] = 17.0
    monitor = room.run().watch()
    assert np.diff(room.series["room"]).max() > 2
    assert kinds(monitor) == []


@pytest.mark.parametrize("hours", [1.5, 4, 9])
def test_a_frozen_sensor_that_catches_up_is_no_window(hours):
    room = Room().run()
    pause = room.span(11, 22.9, hours)
    room.series["room"][pause] = room.series["room"][pause][0]
    assert set(kinds(room.watch())) <= {"sensor_stuck"}


@pytest.mark.parametrize(("kelvin", "minutes"), [(3.0, 10), (1.5, 40)])
def test_a_heat_spike_that_falls_back_is_no_window(kelvin, minutes):
    room = Room()
    since = (room.times - at(11, 14)) / MINUTE
    room.offset += np.interp(since, [0, minutes, minutes + 15], [0, kelvin, 0])
    monitor = room.run().watch()
    assert "open_window" not in kinds(monitor)
    assert problems(monitor) == []


def test_an_offset_that_is_rewritten_all_day_is_no_window_but_a_window_is():
    room = Room(days=14, report_minutes=5)
    rewritten = room.rng.choice([0.0, 0.0, -1.0, 1.0], room.days * 24).repeat(60)
    room.exchange[room.span(13, 9, 1)] = 0.9
    room.run().series["room"] += rewritten
    (window,) = room.watch().incidents
    assert window.kind == "open_window"
    assert at(13, 9) < window.start < at(13, 9.5)


def test_a_sensor_that_reports_every_half_kelvin_is_not_taken_for_one_with_rewritten_offsets():
    room = Room(days=14, resolution=0.01, report_minutes=1, emitter_hours=0.1, hysteresis=0.6)
    room.gains *= 2
    room.exchange[room.span(13, 1, 2)] = 0.4
    readings, sent, age = room.run().series["room"], np.inf, 0
    for k, value in enumerate(readings.tolist()):
        sent, age = (value, 0) if abs(value - sent) >= 0.5 or age >= 54 else (sent, age + 1)
        readings[k] = sent
    monitor = room.watch()
    assert problems(monitor) == ["open_window"]
    assert monitor._watch._profiles[0].rhythm.stepping == 0


def test_a_jump_is_not_taken_for_the_end_of_an_airing_from_which_the_room_has_recovered():
    room = Room(days=14).run()
    aired = room.span(12, 9, 2)
    room.series["room"][aired] -= np.linspace(2.5, 0, aired.sum()).round(1)
    room.series["room"][room.times >= at(13, 2)] += 2.5
    jump = room.watch().incidents[-1]
    assert jump.problem_kind == "sensor_jump"
    assert jump.onset == pytest.approx(at(13, 2), abs=10 * MINUTE)


def test_a_boiler_on_a_timer_is_no_stuck_valve_but_its_outage_is_found():
    room = Room(days=20)
    room.valve[(room.hour >= 10) & (room.hour < 15)] = 0
    room.valve[room.span(18, 15, 24)] = 0
    monitor = room.run().watch()
    assert kinds(monitor) == problems(monitor) == ["no_output"]
    assert at(18, 15) < monitor.incidents[0].problem_since < at(18, 20)


def test_a_timer_that_is_new_stops_being_reported():
    room = Room(days=24)
    room.valve[(room.hour >= 9) & (room.hour < 16) & (room.times > at(10))] = 0
    monitor = room.run().watch()
    assert len(problems(monitor)) <= 2
    assert all(incident.end < at(19) for incident in monitor.incidents)


def test_a_boiler_that_stops_for_the_summer_is_no_stuck_valve():
    room = Room(days=18)
    room.outdoor += np.clip((room.times - at(10)) / DAY * 4, 0, 13)
    room.valve[room.outdoor > 16] = 0
    assert problems(room.run().watch()) == []


def test_a_fan_that_starts_by_the_clock_is_learned_as_a_habit():
    room = Room(days=18)
    room.exchange[(room.hour >= 14) & (room.hour < 14.3) & (room.times > at(8))] = 0.4
    room.exchange[room.span(17, 9, 0.3)] = 0.4
    *habit, window = room.run().watch().incidents
    assert 1 <= len(habit) <= 4
    assert habit[-1].start < at(12)
    assert at(17, 9) < window.start < at(17, 9.5)


def test_a_fault_that_keeps_coming_back_becomes_one_standing_incident():
    room = Room(days=18).run()
    for start in np.arange(0, 5 * 24, 15):
        room.series["room"][room.span(9, start, 8)] = np.nan
    first, standing = room.watch().incidents
    assert first.end == pytest.approx(at(9, 8), abs=HOUR)
    assert standing.end == pytest.approx(at(9, 105 + 8 + 24), abs=HOUR)


@pytest.mark.parametrize("role", [Role.CO2, Role.HUMIDITY])
def test_a_witness_lets_a_slighter_airing_be_noticed(role):
    room = Room(days=10)
    room.exchange[room.span(9, 2, 0.25)] = 0.19
    level, flushed = (900, 500) if role is Role.CO2 else (50, 42)
    since = (room.times - at(9, 2)) / MINUTE
    witness = np.interp(since, [0, 12, 240], [level, flushed, level]).round()
    assert kinds(room.run().watch()) == []
    zone = Zone((*room.zone().signals, Signal("witness", role)))
    assert kinds(replay(zone, {**room.readings(), "witness": (room.times, witness)})) == [
        "open_window"
    ]
