import numpy as np
import pytest
from building_anomaly.methods.multivariate.standardizing import Scaling


def test_each_scaling_equalizes_what_it_should():
    rng, groups = np.random.default_rng(0), np.array([0, 0, 0, 1, 1])
    matrix = rng.normal([1, 5, 9, 100, 200], [1, 2, 3, 10, 30], (200, 5))
    auto, continuous, group, block = (
        Scaling.of(matrix, method, groups).apply(matrix)
        for method in ("auto", "continuous", "group", "block")
    )
    assert auto.std(axis=0, ddof=1) == pytest.approx(1)
    for scaled in (auto, group, block):
        assert scaled.mean(axis=0) == pytest.approx(0, abs=1e-9)
    for columns in (groups == 0, groups == 1):
        assert continuous[:, columns].mean() == pytest.approx(0, abs=1e-9)
        assert continuous[:, columns].std(ddof=1) == pytest.approx(1)
        assert group[:, columns].var(axis=0, ddof=1).mean() == pytest.approx(1)
        assert block[:, columns].var(axis=0, ddof=1).sum() == pytest.approx(1)
    assert group[:, 2].std() > 2 * group[:, 0].std()


def test_gaps_and_constants_do_not_spoil_other_columns():
    matrix = np.array([[1, 7, np.nan], [np.nan, 7, np.nan], [3, 7, np.nan]])
    for method in ("auto", "continuous", "group"):
        scaling = Scaling.of(matrix, method)
        assert scaling.apply(matrix)[0, :2] == pytest.approx([-(0.5**0.5), 0])
        np.testing.assert_allclose(scaling.undo(scaling.apply(matrix)), matrix)
