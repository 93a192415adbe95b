import numpy as np
import pytest
from building_anomaly.methods.classifiers.evaluation import confusion, suggest


def test_table_5_4_of_the_thesis_has_its_printed_accuracy():
    counts = [23, 23, 2, 681]
    found = confusion(np.repeat([1, 1, 0, 0], counts), np.repeat([1, 0, 1, 0], counts))
    assert found.accuracy == pytest.approx(0.966, abs=5e-4)


def test_the_counts_are_scikit_learns():
    metrics = pytest.importorskip("sklearn.metrics")
    truth, found = np.random.default_rng(0).random((2, 99)) < [[0.3], [0.6]]
    ours = confusion(truth, found)
    assert metrics.confusion_matrix(truth, found).tolist() == [
        [ours.true_negative, ours.false_positive],
        [ours.false_negative, ours.true_positive],
    ]


def test_each_unlabelled_cluster_is_suggested_and_the_remotest_first():
    group = np.repeat([0, 1, 2], [20, 3, 1])
    features = np.array([0, 5, 20])[group, None] + np.random.default_rng(0).normal(0, 0.1, (24, 2))
    labelled = np.zeros(24, bool)
    assert [*dict.fromkeys(group[suggest(features, labelled)])] == [2, 1, 0]
    labelled[-1] = True
    assert group[suggest(features, labelled)][0] == 1


def test_nothing_or_one_row_is_suggested_where_there_is_no_choice():
    assert suggest(np.ones((6, 2)), np.ones(6, bool)) == []
    assert suggest(np.ones((0, 2)), np.ones(0, bool)) == []
    assert suggest(np.ones((6, 2)), np.zeros(6, bool)) == [0]
