import numpy as np
import pytest
from building_anomaly.methods.distances import squared_distances
from building_anomaly.methods.fingerprints.clustering import cover
from building_anomaly.methods.fingerprints.fingerprint import Fingerprint, embed
from building_anomaly.methods.fingerprints.stretches import cut, scaled, usual_range
from building_anomaly.texts import describe
from building_anomaly.zone import Signal
from scipy.spatial.distance import cdist
from sklearn.cluster import KMeans


def clusters(sizes):
    corners = np.repeat(np.eye(8)[: len(sizes)], sizes, axis=0)
    return corners + np.random.default_rng(0).normal(0, 0.02, corners.shape)


def left_out(points, centres, threshold):
    return cdist(points, centres, "sqeuclidean").min(axis=1) > threshold


def learned(values, **options):
    vouched = np.zeros(len(values), bool)
    return Fingerprint.learn(values, vouched, is_temperature=True, least_days=6, **options)


def score(known, window):
    return known.scores(embed(known.scaled(window[None])))[0]


def test_distances_agree_with_scipy():
    first, second = np.random.default_rng(0).normal(size=(2, 20, 5))
    np.testing.assert_allclose(squared_distances(first, second), cdist(first, second) ** 2)


def test_three_behaviours_get_the_three_centres_of_k_means():
    points = clusters([50, 30, 20])
    centres = cover(points, 0.1, 0.0, np.zeros(100, bool))
    reference = KMeans(3, n_init=3, random_state=0).fit(points).cluster_centers_
    assert len(centres) == 3
    assert cdist(reference, centres).min(axis=1).max() < 1e-9


def test_a_tolerated_share_gets_no_centre_unless_it_is_required():
    points, rare = clusters([120, 76, 4]), np.arange(200) >= 196
    tolerant = cover(points, 0.1, 0.03, np.zeros(200, bool))
    np.testing.assert_array_equal(left_out(points, tolerant, 0.1), rare)
    assert not left_out(points, cover(points, 0.1, 0.03, rare), 0.1).any()


@pytest.mark.parametrize("seed", range(5))
def test_no_more_than_the_tolerated_share_is_left_out(seed):
    points = np.random.default_rng(seed).normal(size=(300, 3))
    assert left_out(points, cover(points, 1.0, 0.05, np.zeros(300, bool)), 1.0).mean() <= 0.05


def test_a_fault_in_the_history_is_found_again_if_its_share_is_tolerated(room):
    values = room(20, faults=[(8, 9, lambda v: v[0])]).values
    frozen = values[8 * 288 :][:128]
    assert score(learned(values, fault_share=0.1), frozen) > 1
    assert score(learned(values, fault_share=0.0), frozen) < 0.5


def test_short_gaps_are_held_and_long_ones_give_no_window():
    values = np.arange(400.0)
    values[[0, 1, 50]] = values[200:240] = np.nan
    windows, found = cut(values, np.array([100, 128, 220, 260, 400]))
    assert found.tolist() == [False, True, False, False, True]
    assert windows[0, [0, 1, 50, 127]].tolist() == [2, 2, 49, 127]


def test_a_brief_excursion_is_cut_off_and_a_lasting_one_is_kept():
    windows = np.zeros((2, 128))
    windows[0, 40:46] = windows[1, 40:90] = -80
    assert scaled(windows, 0, 10).min(axis=1).tolist() == [-1.25, -8]


def test_one_wild_reading_does_not_stretch_the_usual_range(room):
    values = room(10).values
    clean = usual_range(values, False)
    values[1000] = 65535
    assert usual_range(values, False) == pytest.approx(clean, rel=0.1)


@pytest.mark.parametrize(
    ("change", "english", "german"),
    [
        (lambda v: v + 9, "room rose to", "room stieg auf"),
        (lambda v: v - 9, "room fell to", "room fiel auf"),
        (lambda v: 0 * v + 20, "hardly moved for 5 hours and reads 20.0 °C", "zeigt 20,0 °C"),
        (lambda v: 20 + (-1) ** np.arange(128), "fluctuates much more", "schwankt viel"),
        (lambda v: v, "follows a course unlike", "verläuft anders"),
    ],
)
def test_the_reason_names_what_differs(room, change, english, german):
    values = room(8).values
    reason = learned(values).explain(change(values[-128:]), Signal("room", unit="°C"))
    assert english in describe(reason)
    assert german in describe(reason, language="de")
