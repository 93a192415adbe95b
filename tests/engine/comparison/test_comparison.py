import json
from dataclasses import replace
from functools import cache
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from building_anomaly.arrays import DAY
from building_anomaly.comparison import Readiness, compare, comparison_json
from building_anomaly.data.frame import PER_DAY
from building_anomaly.errors import InputError
from building_anomaly.results import Verdict
from building_anomaly.texts.report import Reporter
from building_anomaly.zone import Role, Settings, Signal, Zone

from benchmarks.building import BERLIN, FLAT_CASES, findings_of, real_flat
from benchmarks.public_data import DATA
from benchmarks.simulated_building import START, Fault, block, flat

BLOCK = {
    "empty": Fault("empty", 18, 32, 0, 240),
    "leak": Fault("leak", 44, 34, 0, 192),
    "dead_meter": Fault("dead_meter", 72, 33, 0, 216),
}
FLAT = {
    kind: Fault(kind, i % 3 * (kind != "cooking"), 18 + 5 * i, *case[:2])
    for i, (kind, case) in enumerate(FLAT_CASES.items())
}


@cache
def faulty_block():
    return compare(*block(0, list(BLOCK.values()), days=42))


@cache
def faulty_flat():
    return compare(flat(0, list(FLAT.values())))


@cache
def home():
    return tuple(flat(1, days=28, rooms=5, bare=False))


def changed(room, column, days, change):
    values = room.frame.values.copy()
    values[days[0] * PER_DAY : days[1] * PER_DAY, column] += change
    return replace(room, frame=replace(room.frame, values=values))


def cut(rooms, days):
    return [replace(room, frame=room.frame.between(START, START + days * DAY)) for room in rooms]


def as_json(comparison, language="en"):
    data = comparison_json(comparison, Reporter(ZoneInfo("UTC"), language))
    return json.loads(json.dumps(data, allow_nan=False))


def anomalous(comparison):
    return [i for i, day in enumerate(comparison.days) if day.verdict is Verdict.ANOMALOUS]


def differing(comparison):
    return {room.name for room in comparison.rooms if room.verdict is Verdict.ANOMALOUS}


@pytest.mark.parametrize("kind", BLOCK)
def test_a_fault_among_96_dwellings_is_named_and_not_learned(kind):
    fault = BLOCK[kind]
    for day in faulty_block().days[fault.day + 2 :]:
        assert [f.cause for f in day.findings if f.room == f"flat{fault.room}"] == [kind]


def test_only_the_faulty_dwellings_are_blamed():
    result = faulty_block()
    blamed = {found.room: found.signal for day in result.days for found in day.findings}
    assert blamed.keys() == {"flat18", "flat44", "flat72"}
    assert (blamed["flat44"], blamed["flat72"]) == ("flat44_water", "flat72_heat")
    assert {"flat18", "flat72"} <= differing(result) <= blamed.keys()
    assert (result.status, result.latest.verdict) == (Readiness.READY, Verdict.ANOMALOUS)


def test_contributions_show_the_dead_meter_above_its_band():
    worst = faulty_block().days[33].contributions[0]
    assert worst.signal == "flat72_heat"
    assert worst.spe > worst.spe_band
    assert sum(worst.spe_by_time) == pytest.approx(worst.spe)


def test_expected_consumption_stands_in_for_a_dead_meter():
    truth = block(0, days=42)[0][72].frame.values[33 * PER_DAY :, 0].sum() / 12
    (meter,) = (m for m in faulty_block().consumption if m.signal == "flat72_heat")
    assert sum(meter.measured[33:]) == 0
    assert sum(meter.expected[33:]) == pytest.approx(truth, rel=0.15)


@pytest.mark.parametrize("kind", FLAT)
def test_thermometers_alone_find_the_room_and_direction(kind):
    worst = max(findings_of(faulty_flat(), FLAT[kind]), key=lambda found: found.score)
    assert worst.room == f"room{FLAT[kind].room}"
    assert (worst.cause in ("higher", "sudden_rise")) == FLAT_CASES[kind][2]


def test_a_healthy_home_is_quiet_and_has_its_charts():
    result = compare(home())
    assert not anomalous(result)
    assert [room.verdict for room in result.rooms] == [Verdict.NORMAL] * 5
    assert [day.point is None for day in result.days] == [True] * 10 + [False] * 18
    assert all(room.point and len(room.days) == 28 for room in result.rooms)


def test_a_room_that_turns_cold_is_named_and_differs():
    rooms = list(home())
    rooms[2] = changed(rooms[2], 0, (21, 28), -4)
    result = compare(rooms)
    assert anomalous(result) == list(range(21, 28))
    assert (result.latest.room, result.latest.signal) == ("room2", "room2_temperature")
    assert differing(result) == {"room2"}
    assert as_json(result)["days"][-1]["reason"].startswith("room2: room2_temperature")


def test_a_room_that_is_turned_down_is_no_fault():
    rooms = list(home())
    rooms[2] = changed(rooms[2], [0, 1], (21, 28), -4)
    result = compare(rooms)
    assert not anomalous(result)
    assert not differing(result)


def test_a_room_that_is_excluded_is_not_judged():
    room = changed(home()[2], 0, (21, 28), -4)
    away = np.arange(len(room.frame)) >= 21 * PER_DAY
    zone = Zone((*room.zone.signals, Signal("away", Role.EXCLUDE)))
    frame = replace(room.frame, values=np.column_stack([room.frame.values, away]))
    result = compare([*home()[:2], replace(room, zone=zone, frame=frame), *home()[3:]])
    assert not anomalous(result)
    assert result.rooms[2].status is Readiness.NO_DATA


def test_all_rooms_turning_cold_blames_no_single_room():
    result = compare(changed(room, 0, (27, 28), -5) for room in home())
    assert (result.latest.verdict, result.latest.room) == (Verdict.ANOMALOUS, None)


def test_a_room_with_another_daily_course_differs_among_many():
    rooms = flat(2, days=14, rooms=10)
    swing = 3.5 * np.sin(np.arange(14 * PER_DAY) / PER_DAY * 2 * np.pi)
    rooms[4] = changed(rooms[4], 0, (0, 14), swing)
    result = compare(rooms)
    assert differing(result) == {"room4"}
    assert result.rooms[4].reason.key == "room_pattern"


def test_a_meter_that_stops_reporting_is_dead_after_three_days():
    rooms, common = block(1, days=24, dwellings=4)
    rooms[1] = changed(rooms[1], 1, (20, 24), np.nan)
    result = compare(rooms, common)
    assert anomalous(result) == [22, 23]
    assert (result.latest.signal, result.latest.findings[0].cause) == ("flat1_water", "dead_meter")


def test_winter_and_summer_get_their_own_models():
    result = compare(*block(2, days=140, dwellings=5, warming=24))
    assert result.season_edges
    assert result.days[30].season == 0 < result.latest.season


def test_a_new_room_does_not_cut_short_the_outdoor_temperature_that_all_share():
    *old, new = (changed(room, 0, (27, 28), -5) for room in home())
    new = replace(new, frame=new.frame.between(START + 27 * DAY, np.inf))
    for rooms in ([new, *old], [*old, new]):
        latest = compare(rooms).latest
        assert (latest.verdict, latest.room) == (Verdict.ANOMALOUS, None)


def test_a_day_is_judged_without_later_days():
    rooms = flat(0, list(FLAT.values()))
    earlier = compare(cut(rooms, 30))
    assert anomalous(earlier) == [day for day in anomalous(faulty_flat()) if day < 30]


@pytest.mark.parametrize(
    ("rooms", "days", "status"),
    [
        (0, 28, Readiness.TOO_FEW_ROOMS),
        (1, 28, Readiness.TOO_FEW_ROOMS),
        (5, 0, Readiness.TOO_FEW_DAYS),
        (5, 0.5, Readiness.TOO_FEW_DAYS),
        (5, 1, Readiness.TOO_FEW_DAYS),
        (5, 10, Readiness.TOO_FEW_DAYS),
    ],
)
def test_too_little_gives_a_status_and_no_verdict_on_days(rooms, days, status):
    result = compare(cut(home()[:rooms], days))
    assert as_json(result)["status"] == status
    assert all(day.verdict is Verdict.UNDECIDED for day in result.days)


def test_two_rooms_have_their_days_judged_but_are_not_ranked():
    result = compare([home()[0], changed(home()[1], 0, (27, 28), -4)])
    assert [room.status for room in result.rooms] == [Readiness.TOO_FEW_ROOMS] * 2
    assert result.latest.room == "room1"


def test_rooms_with_different_signals_are_not_ranked():
    odd = [
        replace(room, zone=Zone((Signal(room.name, unit=unit),)))
        for room, unit in zip(flat(0, days=14), ("ppm", "%", "lx"), strict=True)
    ]
    assert compare(odd).status is Readiness.DIFFERENT_SIGNALS
    mixed = compare([*home()[:3], replace(odd[0], name="cellar")], now=START + 14 * DAY)
    assert [room.status for room in mixed.rooms] == ["ready"] * 3 + ["different_signals"]


def test_measurements_that_ended_give_no_verdict_on_today():
    result = compare(home(), now=START + 31 * DAY)
    assert (result.status, result.latest.verdict) == (Readiness.NO_DATA, Verdict.UNDECIDED)


def test_rooms_need_their_own_names_and_matching_frames():
    with pytest.raises(InputError, match="two rooms have the name 'room0'"):
        compare([home()[0], home()[0]])
    with pytest.raises(InputError, match="one column for each"):
        compare([replace(home()[0], zone=Zone((Signal("a"),)))])


@pytest.mark.parametrize("seed", range(8))
def test_gaps_constants_and_late_rooms_never_break_the_result(seed):
    rng, rooms = np.random.default_rng(seed), []
    for room in cut([*home()[: seed % 5], *block(seed, days=20, dwellings=seed % 4)[0]], 20):
        values = room.frame.values.copy()
        for _ in range(4):
            first, length = rng.integers(len(values)), int(len(values) ** rng.uniform(0.3, 1.1))
            values[first // 2 :][:length, rng.integers(3)] = rng.choice([np.nan, np.nan, 0, -3])
        frame = replace(room.frame, values=values, coarse=np.arange(len(values)) < seed * 500)
        rooms.append(replace(room, frame=frame.between(START + rng.exponential(2 * DAY), np.inf)))
    with np.errstate(all="raise", under="ignore"):
        result = compare(rooms, settings=Settings(timezone="Asia/Kolkata"))
    assert len(as_json(result, "de")["rooms"]) == len(rooms)


def test_findings_are_worded_in_the_readers_language():
    assert "Leck" in json.dumps(as_json(faulty_block(), "de")["days"][-1])


@pytest.mark.skipif(not DATA.is_dir(), reason="needs the Open Smart Home data")
def test_a_real_flat_is_rarely_anomalous_across_a_change_of_the_clock():
    result = compare(real_flat(DATA, bare=False), settings=Settings(timezone=BERLIN))
    assert {day.end - day.start for day in result.days} == {DAY, DAY - 3600}
    assert sum(day.verdict is Verdict.NORMAL for day in result.days) > 70
    assert len(anomalous(result)) <= 3
    assert not differing(result)
