import numpy as np
import pytest
from building_anomaly import InputError, Settings
from building_anomaly.methods.classifiers import one_class
from building_anomaly.methods.classifiers.one_class import NearestNormal, Novelty, check_classifier

NORMAL, NEW = np.random.default_rng(0).normal(size=(2, 200, 4))
FAR = np.full((1, 4), 8.0)


def test_the_decision_follows_scikit_learns_neighbour_distances():
    neighbours = pytest.importorskip("sklearn.neighbors").NearestNeighbors(n_neighbors=2)
    distances = neighbours.fit(NORMAL).kneighbors(NEW)[0].mean(axis=1) + one_class.FLOOR
    typical = np.median(np.log(neighbours.kneighbors()[0].mean(axis=1) + one_class.FLOOR))
    ours = NearestNormal().fit(NORMAL)
    expected = 1 - (np.log(distances) - typical) / ours.margin_
    np.testing.assert_allclose(ours.decision_function(NEW), expected)


@pytest.mark.parametrize("count", [5, 40])
def test_few_normal_rows_are_outliers_and_a_far_one_is(count):
    classifier = NearestNormal().fit(NORMAL[:count])
    assert (classifier.predict(NEW) == -1).mean() <= 0.02
    assert classifier.predict(FAR) == -1


def test_the_margin_is_close_to_students_prediction_limit():
    from scipy.stats import t

    exact = t.ppf(0.99, 19) * np.sqrt(1 + 1 / 20)
    assert one_class.margin(1.0, 20, 0.01) == pytest.approx(exact, rel=0.01)


def test_too_few_examples_are_refused():
    with pytest.raises(InputError, match="at least 3"):
        NearestNormal().fit(NORMAL[:2])


@pytest.mark.parametrize("name", one_class.CLASSIFIERS)
def test_every_classifier_scores_on_one_scale(name):
    if name in one_class.SCIKIT_LEARN:
        pytest.importorskip("sklearn")
    novelty = Novelty(Settings(classifier=name), NORMAL)
    assert np.median(novelty.score(NEW)) < 0.2
    assert novelty.score(FAR) > 1


def test_an_unknown_classifier_is_named():
    with pytest.raises(InputError, match=r"'forest'.*isolation_forest"):
        check_classifier("forest")


def test_a_missing_scikit_learn_is_named(monkeypatch):
    monkeypatch.setattr(one_class, "find_spec", lambda name: None)
    check_classifier("lssvm")
    with pytest.raises(InputError, match="needs scikit-learn"):
        check_classifier("one_class_svm")
