import json
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from building_anomaly import detectors
from building_anomaly.arrays import HOUR
from building_anomaly.detectors.base import Window
from building_anomaly.results import Verdict
from building_anomaly.texts import describe
from building_anomaly.zone import Settings, Zone

from benchmarks.simulated_building import START, Fault, flat

pytestmark = pytest.mark.parametrize("method", ["pca", "kcva"])


@cache
def room():
    return flat(0, [Fault("open_window", 1, 24, 9, 0.5)], days=25, bare=False)[1]


def windows(hours=24, columns=4):
    frame = replace(room().frame, values=room().frame.values[:, :columns])
    starts = np.arange(START, frame.end, hours * HOUR).tolist()
    frames = [frame.between(start, start + hours * HOUR) for start in starts]
    return [Window(frame, np.ones(len(frame), bool)) for frame in frames]


def detector(method, training=(), hours=24, columns=4):
    settings = Settings(detector=method, window_hours=hours)
    made = detectors.create(Zone(room().zone.signals[:columns], settings))
    made.fit(training)
    return made


@pytest.mark.parametrize(("hours", "columns"), [(24, 4), (24, 1), (1, 4), (6, 4)])
def test_an_open_window_is_anomalous_and_the_days_before_are_not(method, hours, columns):
    found, day = windows(hours, columns), 24 // hours
    judged = detector(method, found[: 21 * day], hours, columns).assess(found[21 * day :])
    assert not any(a.alarm for a in judged[: 3 * day])
    assert judged[0].verdict is Verdict.NORMAL
    faulty = judged[3 * day + 9 // hours]
    assert (faulty.verdict, faulty.signal) == (Verdict.ANOMALOUS, "room1_temperature")
    assert sum(faulty.contributions.values()) == pytest.approx(1)
    assert "room1_temperature" in describe(faulty.reason, language="de")
    assert "room1_temperature" in faulty.parameters


def test_too_few_windows_give_no_verdict(method):
    for count in (0, 4):
        made = detector(method, windows()[:count])
        assert made.assess(windows()[-1:])[0].reason.key == "still_learning"
        assert made.review(windows()[:count]).mode == "learning"


def test_a_saved_detector_judges_the_same(method):
    fitted, restored = detector(method, windows()[:21]), detector(method)
    restored.load(json.loads(json.dumps(fitted.dump(), allow_nan=False)))
    assert restored.assess(windows()[18:]) == fitted.assess(windows()[18:])


def test_a_fault_among_the_fitted_windows_is_still_found(method):
    assert detector(method, windows()).assess(windows()[-1:])[0].verdict is Verdict.ANOMALOUS


def test_a_missing_input_raises_no_alarm_and_a_missing_state_gives_no_verdict(method):
    fitted, window = detector(method, windows()[:21]), windows()[21]
    gappy = (np.where(np.arange(4) == column, np.nan, window.frame.values) for column in range(4))
    judged = fitted.assess([replace(window, frame=replace(window.frame, values=v)) for v in gappy])
    assert judged[0].verdict is Verdict.UNDECIDED
    assert judged[3].verdict is Verdict.NORMAL
    assert not any(assessment.alarm for assessment in judged)


def test_the_review_counts_the_labelled_windows(method):
    found = windows()
    found[20], found[24] = replace(found[20], label="normal"), replace(found[24], label="window")
    review = detector(method, found).review(found)
    assert (review.confusion.true_positive, review.confusion.true_negative) == (1, 1)
    assert review.suggested
