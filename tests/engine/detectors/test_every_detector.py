"""What every detector owes the monitor."""

import pytest
from building_anomaly import InputError
from building_anomaly.detectors import DETECTORS

from tests.engine.detectors.daily_cases import fitted, healthy_room, hourly, judge, room_day


@pytest.mark.parametrize("name", DETECTORS)
def test_no_windows_give_no_assessments_and_a_review_that_is_learning(name):
    detector = fitted([], detector=name)
    assert detector.assess([]) == []
    assert detector.review([]).mode == "learning"


@pytest.mark.parametrize("name", DETECTORS)
def test_an_unknown_saved_format_is_refused(name):
    detector = fitted([], detector=name)
    with pytest.raises(InputError, match="format 99"):
        detector.load({**detector.dump(), "format": 99})


@pytest.mark.parametrize("name", ["cpn", "pca", "kcva", "fingerprint"])
def test_a_method_that_learned_from_readings_does_not_judge_hourly_means(name):
    found = judge(fitted(healthy_room(), detector=name), hourly(room_day(20)))
    assert (found.verdict, found.reason.key) == ("undecided", "only_hourly")


def test_an_unknown_detector_is_refused_with_the_choices():
    with pytest.raises(InputError, match="unknown detector 'oracle': choose from auto, cpn"):
        fitted([], detector="oracle")
