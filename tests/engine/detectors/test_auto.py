from dataclasses import replace

import numpy as np
import pytest
from building_anomaly import Signal, describe
from building_anomaly.detectors.auto import yardstick
from building_anomaly.results import Incident, Kind, Reason

from benchmarks import air_handlers
from benchmarks.public_data import DATA
from tests.engine.detectors.daily_cases import (
    AIR_HANDLER,
    DAY,
    ROOM,
    air_handler,
    changed,
    fitted,
    healthy_room,
    hourly,
    judge,
    labelled,
    room_day,
    window,
)


def alarmed(window, kind=Kind.OPEN_WINDOW, rows=12):
    start = window.frame.start
    reason = Reason("labelled_anomalous")
    incident = Incident(
        start=start, onset=start, kind=kind, cause=kind, signal="room", reason=reason, score=2.0
    )
    return replace(window, incident=incident, usable=np.arange(288) >= rows)


def ordinary_days():
    return [room_day(day) for day in range(40, 60)]


@pytest.fixture(scope="module")
def unlabelled():
    return fitted(healthy_room())


@pytest.fixture(scope="module")
def lessons():
    days = [*healthy_room(), *(labelled(room_day(day), "normal") for day in (14, 15))]
    days += [labelled(room_day(day, output=0.3), "weak heating") for day in (16, 17)]
    return days + [labelled(room_day(day, extra=2.5), "stove left on") for day in (18, 19)]


@pytest.fixture(scope="module")
def taught(lessons):
    return fitted(lessons)


def test_healthy_days_are_normal_with_and_without_labels(unlabelled, taught):
    for detector in (unlabelled, taught):
        assert {(a.verdict, a.alarm) for a in detector.assess(ordinary_days())} == {
            ("normal", False)
        }


def test_without_labels_a_gross_fault_that_is_no_shortfall_is_explained_but_raises_no_alarm(
    unlabelled,
):
    found = judge(unlabelled, room_day(20, extra=3.0))
    assert (found.verdict, found.alarm, found.signal) == ("anomalous", False, "room")
    assert "higher than expected" in describe(found.reason)
    assert max(found.contributions, key=found.contributions.get) == "room"


def test_faults_in_the_learning_period_are_not_learned():
    faulty = [room_day(day, output=0.2) for day in (14, 15, 16)]
    detector = fitted([*healthy_room(), *faulty])
    assert judge(detector, room_day(20, output=0.2)).verdict == "anomalous"


@pytest.mark.parametrize(
    ("change", "signal"), [({"colder": 25}, "outdoor"), ({"comfort": 12}, "setpoint")]
)
def test_new_weather_or_a_holiday_is_undecided_and_then_learned(lessons, change, signal):
    for past in (healthy_room(), lessons):
        found = judge(fitted(past), room_day(20, **change))
        assert (found.verdict, found.alarm) == ("undecided", False)
        assert describe(found.reason).startswith(f"Unfamiliar conditions: {signal}")
        detector = fitted([*past, *(room_day(day, **change) for day in range(20, 26))])
        assert judge(detector, room_day(26, **change)).verdict == "normal"


def test_a_fault_is_not_blamed_on_a_room_whose_heating_signal_is_missing(unlabelled):
    found = judge(unlabelled, changed(room_day(20, output=0.2), 2, np.nan))
    assert (found.verdict, found.reason.values) == ("undecided", {"signal": "heating"})
    assert judge(unlabelled, changed(room_day(20), 3, np.nan)).verdict == "normal"


def test_a_window_in_which_nothing_moves_is_undecided():
    days = [window(day, np.tile([20.0, 5.0, 30.0, 20.0], (288, 1))) for day in range(7)]
    assert judge(fitted(days), days[0]).reason.key == "no_excitation"


def test_a_live_incident_makes_its_window_anomalous_even_while_learning(unlabelled, taught):
    day = alarmed(room_day(20))
    for detector in (fitted([]), unlabelled, taught):
        found = judge(detector, day)
        assert (found.verdict, found.reason) == ("anomalous", day.incident.reason)
        assert (found.score, found.alarm) == (2.0, False)


def test_labels_overrule_a_live_clock_that_they_have_shown_wrong(unlabelled, lessons):
    def with_live(day):
        return replace(day, live=np.full((288, 1), 1.5 if day.label == "normal" else 0.1))

    day = alarmed(room_day(20), Kind.UNUSUAL)
    assert judge(unlabelled, day).verdict == "anomalous"
    assert judge(fitted([with_live(lesson) for lesson in lessons]), day).verdict == "normal"


@pytest.mark.parametrize("kind", [Kind.UNUSUAL, Kind.SENSOR_ERRATIC])
def test_one_labelled_fault_is_enough_to_overrule_the_live_clock_on_an_air_handler(kind):
    days = air_handler([None] * 7 + ["stuck heater"], "summer", 21)
    known = [*(labelled(day, "normal") for day in days[:5]), labelled(days[7], "anomalous")]
    doubted = alarmed(days[6], kind)
    assert judge(fitted(known, AIR_HANDLER), doubted).verdict == "normal"
    assert judge(fitted(days[:6], AIR_HANDLER), doubted).verdict == "anomalous"


def test_daily_airing_does_not_stop_learning():
    assert judge(fitted([alarmed(day) for day in healthy_room()]), room_day(20)).verdict == "normal"


def test_named_faults_are_told_apart_and_raise_an_alarm(taught):
    found = taught.assess([room_day(30, output=0.35), room_day(31, extra=2.2)])
    assert [(a.fault, a.alarm) for a in found] == [("weak heating", True), ("stove left on", True)]


def test_a_new_kind_of_fault_gets_no_old_name(taught):
    swinging = 20 + 3 * np.sin(np.arange(288) / 6)
    found = judge(taught, changed(room_day(30), 0, swinging, slice(None)))
    assert (found.verdict, found.fault) == ("anomalous", None)


def test_a_normal_label_stops_that_false_alarm_and_no_other(unlabelled):
    party = room_day(30, extra=3.0)
    assert judge(unlabelled, party).verdict == "anomalous"
    detector = fitted([*healthy_room(), labelled(room_day(14, extra=3.0), "normal")])
    assert judge(detector, party).verdict == "normal"
    assert judge(detector, room_day(31, output=0.2)).verdict == "anomalous"


@pytest.mark.parametrize("share", [0.02, 1.0])
def test_confirmed_incidents_that_left_no_mark_do_not_accuse_ordinary_days(share):
    confirmed = [labelled(room_day(day), "airing", share) for day in (14, 15, 16)]
    days = [*healthy_room(), *confirmed, labelled(room_day(17), "normal")]
    detector = fitted(days)
    assert {(a.verdict, a.alarm) for a in detector.assess(ordinary_days())} == {("normal", False)}
    assert detector.review(days).notes[0].key == "faults_look_normal"


def test_odd_days_that_are_labelled_normal_do_not_outvote_ordinary_ones():
    odd = [labelled(room_day(day, extra=3.0), "normal") for day in (14, 15)]
    faults = [labelled(room_day(day, output=0.2), "anomalous") for day in (16, 17)]
    detector = fitted([*healthy_room(), *odd, *faults])
    assert {a.verdict for a in detector.assess(ordinary_days())} == {"normal"}


def test_the_review_holds_labels_out_and_leaves_the_detector_alone(taught, lessons):
    before = taught.dump()
    review = taught.review(lessons)
    assert (review.mode, review.notes) == ("supervised", ())
    assert (review.confusion.true_positive, review.confusion.true_negative) == (4, 2)
    assert taught.dump() == before


def test_an_odd_day_is_the_first_to_be_suggested():
    odd = room_day(14, loss=2.0)
    days = [*healthy_room(), odd]
    assert fitted(days).review(days).suggested[0] == (odd.frame.start, odd.frame.end)


@pytest.mark.parametrize(("climate", "seed"), [("summer", 21), ("spring", 22), ("winter", 23)])
def test_an_air_handler_that_is_faulty_half_the_time_shows_faults_that_no_label_has(climate, seed):
    faults = [None] * 8 + ["stuck heater"] * 2 + ["leaking heater", "biased sensor"] * 3
    days = air_handler(faults, climate, seed)
    for day in (0, 1, 2, 8, 9, 10):
        days[day] = labelled(days[day], "anomalous" if faults[day] else "normal")
    found = [a.verdict == "anomalous" for a in fitted(days, AIR_HANDLER).assess(days)]
    assert np.mean(np.equal(found, [fault is not None for fault in faults])) >= 0.85


@pytest.mark.skipif(not (DATA / "lbnl").exists(), reason="needs LBNL's measurements")
def test_two_labelled_days_of_each_class_classify_a_measured_air_handler():
    case = air_handlers.read(DATA, "SZVAV")
    figures = air_handlers.score(case, air_handlers.relabelled(case), each=2, seed=0, draws=10)
    assert figures["accuracy_all_days"] >= 0.85


def test_a_day_that_is_excluded_is_not_suggested():
    signals = (*ROOM, Signal("holiday", "exclude"))
    away = [5 <= day < 9 for day in range(14)]
    days = [
        window(day, np.c_[plain.frame.values, np.full(288, away[day])])
        for day, plain in enumerate(healthy_room())
    ]
    suggested = fitted(days, signals).review(days).suggested
    assert suggested
    assert not any(away[int(start // DAY)] for start, _ in suggested)


def test_a_day_of_hourly_means_is_explained_by_its_level():
    found = judge(fitted([*map(hourly, healthy_room())]), hourly(room_day(20, output=0.2)))
    assert (found.verdict, found.signal, found.reason.key) == ("anomalous", "room", "level")
    measured = room_day(20, output=0.2).frame.values[:, 0].mean()
    assert found.reason.values["value"] == pytest.approx(measured, abs=1)
    assert found.reason.values["usual"] == pytest.approx(20, abs=1)


def test_errors_to_both_sides_are_explained_by_their_size(unlabelled):
    day = room_day(20)
    found = judge(unlabelled, changed(day, 0, day.frame.values[:, 0] + np.sin(np.arange(288) / 5)))
    assert (found.signal, found.reason.key) == ("room", "strayed")
    assert found.reason.values["amount"] == pytest.approx(0.5**0.5, abs=0.15)


def test_a_parameter_that_decides_the_verdict_is_given_with_its_usual_value(monkeypatch):
    monkeypatch.setattr(yardstick, "WEIGHTS", np.eye(5)[yardstick.PARAMETERS])
    day, noise = room_day(20), np.random.default_rng(0).normal(0, 1, 288)
    noisy = changed(day, 0, day.frame.values[:, 0] + noise)
    usual, found = fitted(healthy_room()).assess([day, noisy])
    values = found.reason.values
    assert found.reason.key in ("influence", "own_influence")
    assert values["value"] == pytest.approx(found.parameters["room"][found.signal], abs=1e-3)
    assert values["usual"] == pytest.approx(usual.parameters["room"][found.signal], abs=0.05)
