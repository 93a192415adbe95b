"""What both `auto` and `cpn` owe the monitor."""

import json
import subprocess
import sys
from dataclasses import asdict, replace

import numpy as np
import pytest
from building_anomaly import Signal, describe

from tests.engine.detectors.daily_cases import (
    ROOM,
    changed,
    fitted,
    healthy_room,
    hourly,
    judge,
    labelled,
    reloaded,
    room_day,
    window,
)

both = pytest.mark.parametrize("name", ["auto", "cpn"])


@both
@pytest.mark.parametrize("days", [0, 4])
def test_parameters_are_given_while_learning(name, days):
    detector = fitted(healthy_room()[:days], detector=name)
    found = judge(detector, room_day(20))
    assert (found.verdict, found.reason.key, found.score) == ("undecided", "still_learning", None)
    assert found.parameters["room"]["room"] > 0.8
    assert found.weights["room"] == pytest.approx(1, abs=0.3)
    assert sum(found.contributions.values()) == pytest.approx(1)
    assert detector.review(healthy_room()[:days]).mode == "learning"


@both
def test_five_days_are_enough_for_a_verdict(name):
    assert judge(fitted(healthy_room()[:5], detector=name), room_day(20)).verdict == "normal"


@both
def test_a_window_that_is_mostly_a_gap_is_undecided(name):
    gappy = changed(room_day(20), 0, np.nan, slice(60, None))
    found = judge(fitted(healthy_room(), detector=name), gappy)
    assert (found.verdict, found.reason.key) == ("undecided", "too_little_data")


@both
def test_a_wild_reading_changes_no_other_windows_parameters(name):
    days = list(healthy_room())
    before = judge(fitted(days, detector=name), room_day(20)).parameters["room"]
    days[3] = changed(days[3], 0, 85.0, 100)
    after = judge(fitted(days, detector=name), room_day(20)).parameters["room"]
    assert after == pytest.approx(before, abs=0.005)


@both
def test_parameters_stay_comparable_from_one_fit_to_the_next(name):
    detector = fitted(healthy_room()[:12], detector=name)
    before = judge(detector, room_day(20)).parameters
    detector.fit(healthy_room()[2:])
    assert judge(detector, room_day(20)).parameters == before


@both
def test_the_review_says_which_inputs_were_dropped_and_why(name):
    extra = ("twin", "stuck", "empty", "noise")
    signals = ROOM + tuple(Signal(signal, "input") for signal in extra)
    rng, days = np.random.default_rng(0), []
    for day, plain in enumerate(healthy_room()):
        values = plain.frame.values
        more = 2 * values[:, 2], np.ones(288), np.full(288, np.nan), rng.random(288)
        days.append(window(day, np.column_stack([values, *more])))
    detector = fitted(days, signals, detector=name)
    dropped = detector.review(days).dropped
    keys = ["dropped_duplicate", "dropped_constant", "dropped_missing", "dropped_unrelated"]
    assert [dropped[signal].key for signal in extra] == keys
    assert judge(detector, days[-1]).verdict == "normal"


@both
def test_hourly_means_without_a_setpoint_give_verdicts_and_spoil_none(name):
    old = [hourly(day) for day in healthy_room()]
    assert judge(fitted(old, detector=name), hourly(room_day(20))).verdict == "normal"
    for recent in (0, 2, 6):
        detector = fitted([*old, *map(room_day, range(14, 14 + recent))], detector=name)
        verdicts = {a.verdict for a in detector.assess([room_day(day) for day in range(20, 26)])}
        assert "anomalous" not in verdicts
    assert verdicts == {"normal"}


@both
def test_days_of_23_and_25_hours_are_normal(name):
    values = room_day(20).frame.values
    days = [window(20, values[12:]), window(21, np.vstack([values[:12], values]))]
    assert [a.verdict for a in fitted(healthy_room(), detector=name).assess(days)] == ["normal"] * 2


@both
def test_excluded_times_are_not_judged(name):
    signals = (*ROOM, Signal("holiday", "exclude"))
    days = [
        window(i, np.c_[day.frame.values, np.zeros(288)]) for i, day in enumerate(healthy_room())
    ]
    away = window(20, np.c_[room_day(20, output=0).frame.values, np.ones(288)])
    found = judge(fitted(days, signals, detector=name), away)
    assert (found.verdict, found.reason.key) == ("undecided", "mostly_excluded")


@both
@pytest.mark.parametrize("label", ["normal", "anomalous"])
def test_labels_of_one_class_are_noted(name, label):
    days = [*healthy_room(), labelled(room_day(14, output=label == "normal"), label)]
    (note,) = fitted(days, detector=name).review(days).notes
    assert "class" in describe(note)


@both
@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"norm": 2, "nonnegative": False, "gamma": 8.0, "sigma2": 1.0},
        {"rank": 2},
        {"classifier": "one_class_svm"},
    ],
    ids=str,
)
def test_a_loaded_detector_goes_on_exactly_as_the_saved_one(name, settings):
    if "classifier" in settings:
        pytest.importorskip("sklearn")
    days = [*healthy_room()[:6], *(labelled(room_day(day), "normal") for day in (6, 7))]
    days += [labelled(room_day(day, output=0.3), "weak heating") for day in (8, 9)]
    detector = fitted(days, detector=name, **settings)
    twin = reloaded(detector, detector=name, **settings)
    new = [room_day(10), room_day(11, output=0.3)]
    assert twin.assess(new) == detector.assess(new)
    for each in (detector, twin):
        each.assess(new[:1])
        each.fit([*days, new[0]])
    assert twin.dump() == detector.dump()
    json.dumps([asdict(found) for found in twin.assess(new)], allow_nan=False)


@both
@pytest.mark.parametrize("hours", [1, 6])
def test_short_windows_of_a_healthy_room_are_hardly_ever_anomalous(name, hours):
    def cut(days):
        starts = [(d, d.frame.start + h * 3600) for d in days for h in range(0, 24, hours)]
        frames = [day.frame.between(start, start + hours * 3600) for day, start in starts]
        return [replace(days[0], frame=f, usable=np.ones(len(f), bool)) for f in frames]

    detector = fitted(cut(healthy_room()[:8]), detector=name, window_hours=hours)
    verdicts = [a.verdict for a in detector.assess(cut(healthy_room()[8:12]))]
    assert verdicts.count("anomalous") <= 0.03 * len(verdicts)
    assert verdicts.count("normal") >= 0.25 * len(verdicts)


@both
def test_a_zone_of_one_state_and_nothing_else_gets_verdicts(name):
    days = [window(i, day.frame.values[:, :1]) for i, day in enumerate(healthy_room())]
    detector = reloaded(fitted(days[:-1], ROOM[:1], detector=name), ROOM[:1], detector=name)
    assert judge(detector, days[-1]).verdict == "normal"


def test_the_detectors_import_neither_scikit_learn_nor_scipy_stats():
    code = (
        "import sys, building_anomaly.detectors.auto.detector;"
        "import building_anomaly.detectors.cpn;"
        "sys.exit(bool({'sklearn', 'scipy.stats', 'scipy.cluster'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
