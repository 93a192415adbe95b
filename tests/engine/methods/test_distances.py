import numpy as np
from building_anomaly.methods.distances import k_means, squared_distances
from scipy.cluster.vq import kmeans2
from scipy.spatial.distance import cdist

POINTS = np.random.default_rng(0).normal(size=(80, 5))


def test_the_distances_are_scipys_and_never_negative():
    found = squared_distances(POINTS, POINTS[:9])
    np.testing.assert_allclose(found, cdist(POINTS, POINTS[:9], "sqeuclidean"), atol=1e-12)
    assert found.min() == 0


def test_the_clusters_are_scipys():
    ours, theirs = k_means(POINTS, POINTS[:6], 10), kmeans2(POINTS, POINTS[:6], minit="matrix")
    np.testing.assert_allclose(ours[0], theirs[0])
    np.testing.assert_array_equal(ours[1], theirs[1])


def test_a_centre_without_points_is_dropped():
    centres, clusters = k_means(POINTS, np.vstack([np.full(5, 99), POINTS[:2]]), 1)
    assert (len(centres), set(clusters)) == (2, {0, 1})
