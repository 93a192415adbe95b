import json

import numpy as np
import pytest
from building_anomaly import detectors
from building_anomaly.arrays import DAY
from building_anomaly.data.frame import Frame
from building_anomaly.detectors.base import Window
from building_anomaly.labels import Label
from building_anomaly.monitoring.analysis import classify, replay
from building_anomaly.zone import Settings, Signal, Zone

START = 20_000 * DAY
FROZEN = (10.1, 10.95, lambda values: values[0])


def zone(**settings):
    signals = (Signal("room", unit="°C"), Signal("outdoor", "outdoor", "°C"))
    return Zone(signals, Settings(detector="fingerprint", **settings))


def readings(room, *faults):
    # The weather turns on day 12, which is no fault.
    return {"room": room(14, 0, faults), "outdoor": room(14, 1, [(12, 14, lambda v: v - 15)])}


def windows(room, hours):
    values = np.column_stack([series.values for series in readings(room, FROZEN).values()])
    rows = hours * 12
    return [
        Window(
            Frame(START + i * 300, values[i : i + rows], np.zeros(rows, bool)), np.ones(rows, bool)
        )
        for i in range(0, len(values), rows)
    ]


def anomalous_days(assessments):
    return {(a.start - START) // DAY for a in assessments if a.verdict == "anomalous"}


def test_only_the_day_of_a_frozen_sensor_is_anomalous(room):
    judged = replay(zone(), readings(room, FROZEN)).windows
    assert anomalous_days(judged) == {10}
    assert [a.verdict for a in judged[:6]] == ["undecided"] * 5 + ["normal"]
    assert (judged[10].signal, judged[10].reason.key) == ("room", "fingerprint_still")
    assert judged[10].contributions["room"] == pytest.approx(1)
    assert "room" in judged[9].parameters["room"]


def test_a_fault_among_the_fitted_windows_is_judged_by_the_others(room):
    detector, days = detectors.create(zone()), windows(room, 24)
    detector.fit(days)
    assert anomalous_days(detector.assess(days)) == {10}


def test_labels_are_counted_in_the_review(room):
    labels = [
        Label(START + 10 * DAY, START + 11 * DAY, "anomalous"),
        Label(START + 2 * DAY, START + 4 * DAY, "normal"),
    ]
    review = classify(zone(), readings(room, FROZEN), labels).review(everything=True)
    assert (review.confusion.true_positive, review.confusion.true_negative) == (1, 2)
    assert review.confusion.accuracy == 1


@pytest.mark.parametrize(("hours", "fitted"), [(24, 10), (2, 130)])
def test_a_reopened_detector_judges_alike_even_in_windows_shorter_than_its_own(room, hours, fitted):
    detector, twin = (detectors.create(zone(window_hours=hours)) for _ in range(2))
    spans = windows(room, hours)
    detector.fit(spans[:fitted])
    twin.load(json.loads(json.dumps(detector.dump(), allow_nan=False)))
    (judged,) = detector.assess([spans[fitted]])
    assert judged.verdict == "anomalous"
    assert twin.assess([spans[fitted]]) == [judged]
