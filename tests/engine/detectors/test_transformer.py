import json
import subprocess
import sys
from dataclasses import replace
from functools import cache
from threading import Event

import numpy as np
import pytest
from building_anomaly import detectors, slices
from building_anomaly.arrays import DAY, HOUR
from building_anomaly.data.frame import STEP
from building_anomaly.detectors.base import Window
from building_anomaly.errors import InputError
from building_anomaly.methods.transformer import learning, training, tuning
from building_anomaly.monitoring.monitor import Monitor
from building_anomaly.results import Verdict
from building_anomaly.texts import describe
from building_anomaly.zone import Settings, Zone

from benchmarks.simulated_building import START, Fault, flat

STATE, SETPOINT, VALVE, OUTDOOR = range(4)
LEARNED = 8  # days


@cache
def room():
    return flat(0, [Fault("open_window", 1, 10, 9, 0.5)], days=14, bare=False)[1]


def zone(columns=4, **settings):
    return Zone(room().zone.signals[:columns], Settings(detector="transformer", **settings))


def windows(hours=24, columns=4):
    frame = replace(room().frame, values=room().frame.values[:, :columns].astype(np.float32))
    starts = np.arange(START, frame.end, hours * HOUR).tolist()
    frames = [frame.between(start, start + hours * HOUR) for start in starts]
    return [Window(frame, np.ones(len(frame), bool)) for frame in frames]


def changed(window, column, values):
    table = window.frame.values.copy()
    table[:, column] = values
    return replace(window, frame=replace(window.frame, values=table))


def as_json(data):
    return json.loads(json.dumps(data, allow_nan=False))


@pytest.fixture(scope="module")
def saved():
    made = detectors.create(zone())
    made.fit(windows()[:LEARNED])
    return as_json(made.dump())


@pytest.fixture
def detector(saved):
    made = detectors.create(zone())
    made.load(saved)
    return made


@pytest.fixture
def hasty(monkeypatch):
    """Train only a little, where a test is not about what is learned."""
    monkeypatch.setattr(learning, "FIRST_STEPS", 4)
    monkeypatch.setattr(learning, "STEPS_PER_DAY", 2)
    monkeypatch.setattr(tuning, "STEPS", 2)


def test_an_open_window_is_anomalous_and_the_days_before_are_not(detector):
    *healthy, faulty = detector.assess(windows()[LEARNED:11])
    assert [a.verdict for a in healthy] == [Verdict.NORMAL] * 2
    assert (faulty.verdict, faulty.alarm) == (Verdict.ANOMALOUS, True)
    assert faulty.signal == "room1_temperature"
    assert sum(faulty.contributions.values()) == pytest.approx(1)
    assert "room1_temperature" in describe(faulty.reason, language="de")
    assert "room1_temperature" in faulty.parameters


@pytest.mark.parametrize("rise", [0, 1])
def test_a_sensor_on_a_straight_line_is_anomalous(detector, rise):
    stuck = changed(windows()[LEARNED], STATE, np.linspace(20, 20 + rise, 288).round(1))
    (found,) = detector.assess([stuck])
    assert (found.alarm, found.signal) == (True, "room1_temperature")
    assert "straight line" in describe(found.reason)


@pytest.mark.parametrize(
    ("setpoint", "reason"), [(14, "new_conditions"), (np.nan, "signal_missing")]
)
def test_a_thermostat_that_is_turned_down_or_off_raises_no_alarm(detector, setpoint, reason):
    cooling = changed(windows()[LEARNED], STATE, np.linspace(18, 15, 288).round(1))
    (found,) = detector.assess([changed(changed(cooling, VALVE, 0), SETPOINT, setpoint)])
    assert (found.verdict, found.reason.key) == (Verdict.UNDECIDED, reason)
    assert "room1_setpoint" in describe(found.reason)


def test_gaps_and_hourly_means_give_no_verdict(detector):
    day = windows()[LEARNED]
    coarse = replace(day, frame=replace(day.frame, coarse=~day.frame.coarse))
    found = [detector.assess([w])[0].reason.key for w in (changed(day, STATE, np.nan), coarse)]
    assert found == ["too_little_data", "only_hourly"]


def test_a_label_teaches_a_fault_that_is_too_slight_to_stand_out(detector):
    def scaled(window):
        return changed(window, VALVE, 1.3 * window.frame.values[:, VALVE])

    days = windows()
    unseen = [days[12], scaled(days[13])]
    assert not any(a.alarm for a in detector.assess(unseen))
    labelled = [Window(scaled(w).frame, ~w.usable, "limescale", 1.0) for w in days[8:10]]
    detector.fit([*days[:LEARNED], *labelled])
    restored = detectors.create(zone())
    restored.load(as_json(detector.dump()))
    healthy, faulty = restored.assess(unseen)
    assert (healthy.verdict, faulty.alarm, faulty.fault) == (Verdict.NORMAL, True, "limescale")
    assert "limescale" in describe(faulty.reason, language="de")
    assert [healthy, faulty] == detector.assess(unseen)
    detector.fit(days[:LEARNED])
    assert not any(a.alarm for a in detector.assess(unseen))


def test_the_review_judges_labelled_windows_and_names_dropped_inputs(detector, hasty):
    days = windows()[:11]
    days[9] = replace(days[9], label="normal", label_share=1.0)
    days[10] = Window(days[10].frame, ~days[10].usable, "anomalous", 1.0)
    days[:3] = [changed(day, OUTDOOR, np.nan) for day in days[:3]]
    detector.fit(days)
    review = detector.review(days)
    assert review.mode == "supervised"
    assert (review.confusion.true_positive, review.confusion.true_negative) == (1, 1)
    assert review.dropped["outdoor"].key == "dropped_missing"
    assert review.suggested


def test_nothing_is_learned_twice_or_from_a_fault(detector, saved):
    days = windows()
    detector.fit([*days[:LEARNED], replace(days[LEARNED], usable=~days[LEARNED].usable)])
    assert as_json(detector.dump())["learner"] == saved["learner"]


def test_a_fault_that_outlasts_the_history_is_still_anomalous(detector):
    faulty = windows()[10]
    detector.fit([replace(faulty, usable=~faulty.usable)])
    assert detector.assess([faulty])[0].alarm


def test_learning_begins_anew_after_weeks_without_readings(detector, hasty):
    days = windows()
    detector.fit(days[12:13])
    assert detector.assess(days[13:])[0].reason.key == "still_learning"


def test_cancelled_training_stops_at_once_and_changes_nothing(detector, saved, monkeypatch):
    cancel, steps, real = Event(), [], training.masked_loss

    def counted(*arguments):
        steps.append(1)
        if len(steps) == 2 * learning.STEPS_PER_DAY + 3:  # within the second day
            cancel.set()
        return real(*arguments)

    monkeypatch.setattr(training, "masked_loss", counted)
    with slices.cancellable(cancel), pytest.raises(slices.CancelledError):
        detector.fit(windows()[:10])
    assert len(steps) == 2 * learning.STEPS_PER_DAY + 3
    assert as_json(detector.dump()) == saved


@pytest.mark.parametrize(("hours", "columns"), [(24, 1), (6, 4)])
def test_a_monitor_that_is_saved_and_loaded_goes_on_the_same(hasty, hours, columns):
    watched, frame = zone(columns, window_hours=hours, timezone="Asia/Kolkata"), room().frame
    through, stopped = Monitor(watched), Monitor(watched)

    def run(monitor, start, end):
        part = frame.between(START + start * DAY, START + end * DAY)
        for name, values in zip(watched.names, part.values.T, strict=False):
            monitor.feed(name, part.times - STEP, values)
        monitor.advance(part.end)

    run(through, 0, 8)
    for start, end in ((0, 1.5), (1.5, 6.25), (6.25, 8)):
        run(stopped, start, end)
        dumped = stopped.dump()
        stopped = Monitor.load(watched, (), replace(dumped, data=as_json(dumped.data)))
    assert through.windows[-1].score is not None
    assert stopped.windows == through.windows
    assert as_json(stopped.dump().data["daily"]) == as_json(through.dump().data["daily"])


def test_verdicts_begin_after_five_days(hasty):
    made, days = detectors.create(zone()), windows()
    for count in range(5):
        made.fit(days[:count])
        assert made.assess(days[5:6])[0].reason.key == "still_learning"
        assert made.review(days[:count]).mode == "learning"
    made.fit(days[:5])
    assert made.assess(days[5:6])[0].score is not None


def test_what_is_saved_is_small_and_versioned(detector, saved):
    assert len(json.dumps(saved)) < 120_000
    with pytest.raises(InputError, match="format 2"):
        detector.load({**saved, "format": 2})


def test_nothing_of_it_is_loaded_while_it_is_off():
    code = (
        "import sys; from building_anomaly import Monitor, Signal, Zone;"
        "Monitor(Zone([Signal('room')])); sys.exit(any('transformer.' in m for m in sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
