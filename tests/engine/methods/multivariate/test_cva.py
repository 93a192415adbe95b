import tracemalloc

import numpy as np
import pytest
from building_anomaly.errors import InputError
from building_anomaly.methods.multivariate.cva import Cva, past_and_future
from building_anomaly.methods.multivariate.limits import kde_limit
from building_anomaly.methods.multivariate.thermal import features_for
from scipy import linalg, signal, spatial, stats


def process(rows, seed=0):
    noise = np.random.default_rng(seed).normal(size=(rows, 2))
    y = np.column_stack(
        [signal.lfilter([1], [1, -a], e) for a, e in zip((0.9, 0.5), noise.T, strict=True)]
    )
    return past_and_future(y / [2.3, 1.15], 2)


def as_printed(past, future, new, width, delta, count):
    """Equations 26, 31 and 33, with whole Gram matrices."""
    m = len(past)

    def centred(x, training):
        k, whole = (
            np.exp(-spatial.distance.cdist(a, training, "sqeuclidean") / width)
            for a in (x, training)
        )
        return k - whole.mean(axis=0) - k.mean(axis=1, keepdims=True) + whole.mean()

    kp, kf, zero = centred(past, past), centred(future, future), np.zeros((m, m))
    left = np.block([[zero, kp @ kf], [kf @ kp, zero]])
    right = linalg.block_diag(
        *((k + delta * np.eye(m)) @ (k + delta * np.eye(m)) for k in (kp, kf))
    )
    values, vectors = linalg.eigh(left, right)
    beta = vectors[:m, ::-1][:, :count]
    z, covariance = centred(new, past) @ beta, np.cov(kp @ beta, rowvar=False)
    return values[::-1][:count], (z @ np.linalg.inv(covariance) * z).sum(axis=1)


def test_past_and_future_vectors_follow_each_other_and_avoid_gaps():
    y = np.array([0, 1, 2, 3, 4, np.nan, 6, 7, 8, 9])[:, None]
    past, future = past_and_future(y, 2)
    assert past.tolist() == [[0, 1], [1, 2], [6, 7]]
    assert future.tolist() == [[2, 3], [3, 4], [8, 9]]


def test_linear_cva_agrees_with_scikit_learn():
    cross = pytest.importorskip("sklearn.cross_decomposition")
    past, future = process(600)
    ours = Cva.fit(past, future, width=None, variates=2)
    c, d = cross.CCA(2, max_iter=5000, tol=1e-14).fit_transform(past, future)
    for i in range(2):
        assert ours.correlations[i] == pytest.approx(np.corrcoef(c[:, i], d[:, i])[0, 1])
        assert abs(np.corrcoef(ours.variates(past)[:, i], c[:, i])[0, 1]) == pytest.approx(1)


@pytest.mark.parametrize(("landmarks", "tolerance"), [(None, 0.002), (64, 0.03)])
def test_landmarks_match_the_printed_eigenproblem(landmarks, tolerance):
    (past, future), (new, _) = process(250), process(100, seed=1)
    ours = Cva.fit(past, future, width=32, landmarks=landmarks, ridge=1e-3, variates=4)
    correlations, t2 = as_printed(past, future, new, 32, 1e-3 * (len(past) - 1), 4)
    assert ours.correlations == pytest.approx(correlations, rel=tolerance)
    assert ours.t2(new) == pytest.approx(t2, rel=tolerance, abs=tolerance)
    assert np.cov(ours.variates(past), rowvar=False) == pytest.approx(np.eye(4), abs=1e-6)


def test_the_kernel_finds_a_dependence_that_linear_cva_cannot():
    past = np.random.default_rng(2).normal(size=(800, 1))
    assert Cva.fit(past, past**2, width=None).correlations[0] < 0.2
    assert Cva.fit(past, past**2, width=8, landmarks=40, ridge=1e-4).correlations[0] > 0.95


def test_the_limit_is_exceeded_at_the_stated_rate():
    (past, future), (new, _) = process(40_000), process(60_000, seed=3)
    kernel = Cva.fit(past, future, width=32, landmarks=32, ridge=1e-4, variates=6)
    assert np.mean(kernel.t2(new) > kde_limit(kernel.t2(past), 0.01)) == pytest.approx(
        0.01, rel=0.3
    )
    linear = Cva.fit(past, future, width=None, variates=2)
    assert np.mean(linear.t2(new) > stats.chi2.isf(0.01, 2)) == pytest.approx(0.01, rel=0.3)


def test_memory_does_not_grow_with_the_number_of_samples():
    peaks = []
    for rows in (5_000, 50_000):
        past, future = process(rows)
        tracemalloc.start()
        Cva.fit(past, future, width=32, landmarks=64, ridge=1e-4)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.2 * peaks[0]


@pytest.mark.parametrize("width", [None, 64])
def test_contributions_add_up_and_point_at_the_faulty_feature(width):
    cva = Cva.fit(*process(2000), width=width, landmarks=64, ridge=1e-5, variates=20)
    faulty = np.array([[0.3, 5.0, 0.2, 6.0]])
    parts = cva.contributions(faulty, lags=2)[0]
    assert parts.sum() == pytest.approx((cva.t2(faulty) - cva.t2(0 * faulty))[0], rel=0.05)
    assert parts[1] > 10 * abs(parts[0])


def test_constant_signals_are_refused():
    with pytest.raises(InputError, match="vary"):
        Cva.fit(np.ones((50, 2)), np.ones((50, 2)), width=4)


def test_three_thermometers_give_the_papers_nine_features_and_many_stay_few():
    forms = [feature.form for feature in features_for(range(3), range(3))]
    assert forms == ["level"] * 3 + ["derivative"] * 3 + ["difference"] * 3
    assert len(features_for(range(40), range(40))) < 120
