import json

import numpy as np
import pytest
from building_anomaly import InputError
from building_anomaly.methods.classifiers.lssvm import LSSVM


def blobs(names, each=12, seed=0):
    rng = np.random.default_rng(seed)
    labels = np.repeat(names, each)
    return rng.normal(0, 0.5, (len(labels), 3)) + 2 * np.repeat(
        np.eye(3)[: len(names)], each, 0
    ), labels


def test_it_solves_the_system_that_the_thesis_prints():
    x, y = blobs([-1, 1])
    kernel = np.exp(-((x[:, None] - x) ** 2).sum(axis=2) / 2.8)
    system = np.block(
        [[np.zeros((1, 1)), y[None]], [y[:, None], np.outer(y, y) * kernel + np.eye(24) / 5]]
    )
    b, *alpha = np.linalg.solve(system, np.r_[0, np.ones(24)])
    found = LSSVM(gamma=5, sigma2=2.8).fit(x, y).decision_function(x)
    np.testing.assert_allclose(found, kernel @ (alpha * y) + b, atol=1e-10)


@pytest.mark.parametrize("balanced", [False, True])
def test_it_equals_scikit_learns_kernel_ridge_with_a_free_offset(balanced):
    ridge = pytest.importorskip("sklearn.kernel_ridge")
    rbf = pytest.importorskip("sklearn.metrics.pairwise").rbf_kernel
    x, y = (part[:18] for part in blobs([-1, 1]))
    new = blobs([-1, 1], seed=1)[0]
    weights = np.where(y > 0, 18 / 12, 18 / 24) if balanced else None
    theirs = ridge.KernelRidge(alpha=1 / 8, kernel="precomputed")
    theirs.fit(rbf(x, gamma=1 / 3) + 1e6, y, sample_weight=weights)
    ours = LSSVM(gamma=8, sigma2=3, balanced=balanced).fit(x, y)
    expected = theirs.predict(rbf(new, x, gamma=1 / 3) + 1e6)
    np.testing.assert_allclose(ours.decision_function(new), expected, atol=1e-5)


@pytest.mark.parametrize("seed", range(3))
def test_closed_form_leave_one_out_equals_refitting(seed):
    rng = np.random.default_rng(seed)
    x, y = rng.normal(size=(15, 2)), np.arange(15) % 3
    refitted = [
        LSSVM(4, 1.5).fit(np.delete(x, i, 0), np.delete(y, i)).predict(x[i, None])[0]
        for i in range(15)
    ]
    assert LSSVM(4, 1.5).fit(x, y).held_out_.tolist() == refitted


@pytest.mark.parametrize("scale", [1e-3, 1, 1e3])
def test_cross_validation_names_three_classes_at_any_scale(scale):
    names = ["leak", "normal", "stuck valve"]
    (x, y), (new, truth) = blobs(names), blobs(names, seed=1)
    classifier = LSSVM().fit(x * scale, y)
    assert (classifier.predict(new * scale) == truth).mean() > 0.9
    assert classifier.decision_function(new).shape == (36, 3)


def test_a_parameter_that_is_set_by_hand_is_kept():
    assert LSSVM(gamma=3).fit(*blobs([0, 1])).gamma_ == 3
    assert LSSVM(sigma2=7).fit(*blobs([0, 1])).sigma2_ == 7


def test_equal_rows_with_opposite_labels_stay_finite():
    classifier = LSSVM(gamma=1e300).fit(np.ones((4, 2)), [0, 1, 0, 1])
    assert classifier.decision_function(np.ones((1, 2))) == pytest.approx(0, abs=1e-3)


def test_one_class_is_refused():
    with pytest.raises(InputError, match="two classes"):
        LSSVM().fit(*blobs(["normal"]))


def test_a_loaded_classifier_decides_the_same():
    x, y = blobs(["a", "b", "c"])
    classifier = LSSVM(balanced=True).fit(x, y)
    loaded = LSSVM.load(json.loads(json.dumps(classifier.dump())))
    np.testing.assert_array_equal(loaded.decision_function(x), classifier.decision_function(x))
