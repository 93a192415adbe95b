"""Each window's rates, and the verdicts that rest on them."""

from dataclasses import replace

import numpy as np
import pytest
from building_anomaly import Signal, describe
from building_anomaly.detectors.balance.terms import lags
from scipy.signal import lfilter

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


@pytest.fixture(scope="module")
def detector():
    return fitted(healthy_room())


def share(rate):
    return rate.value / rate.usual


def test_lags_are_first_order_filters_that_start_settled():
    values, keep = np.random.default_rng(0).random((300, 3)), np.array([0, 0.4, 0.99])
    for column, a, found in zip(values.T, keep, lags(values, keep).T, strict=True):
        np.testing.assert_allclose(found, lfilter([1 - a], [1, -a], column - column[0]) + column[0])


@both
def test_the_usual_rates_are_those_of_the_room(name):
    rates = judge(fitted(healthy_room(), detector=name), room_day(20)).rates
    assert list(rates) == ["loss", "heating"]
    assert rates["loss"].usual == pytest.approx(0.08, rel=0.2)
    assert rates["heating"].usual == pytest.approx(3.5, rel=0.2)


def test_healthy_rates_lie_within_their_errors(detector):
    days = detector.assess([room_day(day) for day in range(20, 50)])
    deviates = [(r.value - r.usual) / r.error for day in days for r in day.rates.values()]
    assert 0.3 < np.std(deviates) < 1.5


@pytest.mark.parametrize(
    ("change", "shares", "signal", "words"),
    [
        ({"loss": 1.6}, (1.6, 1), "room", "more heat"),
        ({"output": 0.6}, (1, 0.6), "heating", "effect"),
    ],
)
def test_more_loss_is_told_from_less_output(detector, change, shares, signal, words):
    found = judge(detector, room_day(20, **change))
    assert [*map(share, found.rates.values())] == pytest.approx(shares, abs=0.15)
    assert (found.verdict, found.alarm, found.signal) == ("anomalous", True, signal)
    assert words in describe(found.reason)


def test_less_loss_or_more_output_raises_no_alarm(detector):
    assert not any(
        a.alarm for a in detector.assess([room_day(20, loss=0.5), room_day(21, output=1.6)])
    )


def test_a_brief_incident_is_left_out_of_the_rates(detector):
    day = room_day(20)
    aired = changed(day, 0, day.frame.values[100:112, 0] - np.arange(12) / 2, slice(100, 112))
    found = judge(detector, replace(aired, usable=np.abs(np.arange(288) - 106) > 12))
    assert [*map(share, found.rates.values())] == pytest.approx([1, 1], abs=0.15)


def test_a_rate_that_the_window_does_not_show_is_not_given(detector):
    assert list(judge(detector, changed(room_day(20), 2, 0.0)).rates) == ["loss"]
    assert not judge(detector, hourly(room_day(20))).rates
    assert not judge(fitted(healthy_room()[:4]), room_day(20)).rates


def test_a_zone_without_outdoor_or_plant_has_no_rates():
    days = [window(i, day.frame.values[:, :2]) for i, day in enumerate(healthy_room())]
    assert not judge(fitted(days, (ROOM[0], Signal("fan", "input"))), days[-1]).rates


def test_a_detector_saved_without_rates_has_them_after_its_next_fit(detector):
    twin = reloaded(detector)
    twin.load({key: part for key, part in detector.dump().items() if key != "rates"})
    assert not judge(twin, room_day(20)).rates
    twin.fit(healthy_room())
    assert judge(twin, room_day(20)).rates == judge(detector, room_day(20)).rates


def test_a_window_whose_rates_were_off_does_not_become_the_usual():
    detector, leaky = fitted(healthy_room()), [room_day(day, loss=1.5) for day in range(14, 19)]
    usual = judge(detector, room_day(20)).rates["loss"].usual
    for count in range(1, len(leaky) + 1):
        detector.fit([*healthy_room(), *leaky[:count]])
    assert judge(detector, room_day(20)).rates["loss"].usual == pytest.approx(usual, rel=0.01)


def test_rates_that_were_called_normal_raise_no_alarm_again():
    detector = fitted(healthy_room())
    detector.fit([*healthy_room(), labelled(room_day(14, loss=1.6), "normal")])
    assert not judge(detector, room_day(20, loss=1.6)).alarm


def test_windows_with_other_faults_do_not_bend_the_usual_rates():
    stoves = [room_day(day, extra=2.0) for day in (14, 15, 16)]
    clean, mixed = (fitted([*healthy_room(), *more], detector="cpn") for more in ([], stoves))
    usual = [[rate.usual for rate in judge(d, room_day(20)).rates.values()] for d in (clean, mixed)]
    assert usual[1] == pytest.approx(usual[0], rel=0.1)
