import numpy as np
import pytest
from building_anomaly import describe

from tests.engine.detectors.daily_cases import (
    changed,
    fitted,
    healthy_room,
    judge,
    labelled,
    room_day,
)


@pytest.fixture(scope="module")
def taught():
    days = [labelled(day, "normal") for day in healthy_room()[:4]]
    return days + [labelled(room_day(day, output=0.5), "weak heating") for day in (4, 5, 6)]


def test_a_labelled_fault_is_recognised_by_its_parameters(taught):
    detector = fitted(taught, detector="cpn")
    healthy, weak = detector.assess([room_day(20), room_day(21, output=0.5)])
    assert (healthy.verdict, healthy.alarm) == ("normal", False)
    assert (weak.verdict, weak.fault, weak.alarm) == ("anomalous", "weak heating", True)
    assert healthy.score < 1 < weak.score
    assert weak.signal in describe(weak.reason)


def test_the_review_cross_validates_and_reports_the_tuning(taught):
    review = fitted(taught, detector="cpn", gamma=8.0).review(taught)
    assert (review.mode, review.gamma) == ("supervised", 8.0)
    assert review.sigma2 > 0
    counts = review.confusion
    assert (counts.true_positive + counts.false_negative, counts.true_negative) == (3, 4)
    assert counts.accuracy > 0.8


def test_without_labels_healthy_days_are_normal_and_suggested():
    detector = fitted(healthy_room(), detector="cpn")
    assert {a.verdict for a in detector.assess([room_day(d) for d in range(20, 30)])} == {"normal"}
    review = detector.review(healthy_room())
    assert (review.mode, review.notes[0].key) == ("one_class", "no_labels")
    assert set(review.suggested) <= {(day.frame.start, day.frame.end) for day in healthy_room()}
    assert review.suggested


def test_a_state_that_never_moves_is_withheld(taught):
    found = judge(fitted(taught, detector="cpn"), changed(room_day(20), 0, 20.0))
    assert (found.verdict, found.reason.key, found.score) == ("undecided", "too_still", None)


def test_a_gain_above_the_band_is_withheld(taught):
    hot = changed(room_day(20), 0, 27 + np.random.default_rng(0).normal(0, 0.5, 288))
    found = judge(fitted(taught, detector="cpn"), hot)
    assert (found.verdict, found.reason.key) == ("undecided", "too_wild")


def test_a_gain_below_the_band_is_withheld(taught):
    cold = changed(room_day(20), 0, 18.3 + np.random.default_rng(0).normal(0, 0.1, 288))
    found = judge(fitted(taught, detector="cpn"), cold)
    assert found.weights["room"] < 0.7
    assert (found.verdict, found.reason.key) == ("undecided", "too_still")


def test_without_labels_a_day_with_other_parameters_is_anomalous():
    day, noise = room_day(20), np.random.default_rng(0).normal(0, 0.7, 288)
    noisy = changed(day, 0, day.frame.values[:, 0] + noise)
    usual, found = fitted(healthy_room(), detector="cpn").assess([day, noisy])
    assert (found.verdict, found.alarm) == ("anomalous", True)
    assert usual.score < 1 < found.score
