import numpy as np
import pytest
from building_anomaly.errors import InputError
from building_anomaly.methods.multivariate import limits
from building_anomaly.methods.multivariate.pca import Pca
from building_anomaly.methods.multivariate.seasons import season_edges
from scipy import stats


def factor_rows(rng, rows, columns):
    mixing = np.random.default_rng(columns).normal(size=(3, columns))
    noise = rng.normal(size=(rows, columns)) * np.linspace(0.2, 0.4, columns)
    return rng.normal(size=(rows, 3)) @ mixing + noise


@pytest.mark.parametrize("shape", [(200, 12), (20, 300)])
def test_components_agree_with_scikit_learn(shape):
    decomposition = pytest.importorskip("sklearn.decomposition")
    x = factor_rows(np.random.default_rng(0), *shape)
    x -= x.mean(axis=0)
    ours, theirs = Pca.fit(x, 3), decomposition.PCA(3, svd_solver="full").fit(x)
    assert ours.variances == pytest.approx(theirs.explained_variance_)
    assert np.abs(ours.scores(x)) == pytest.approx(np.abs(theirs.transform(x)))
    assert ours.residuals(x) == pytest.approx(x - theirs.inverse_transform(theirs.transform(x)))
    assert len(Pca.fit(x).variances) == 3


@pytest.mark.parametrize("rate", [0.05, 0.01])
def test_limits_are_exceeded_at_the_stated_rate(rate):
    rng, exceeded = np.random.default_rng(1), []
    for _ in range(30):
        x = factor_rows(rng, 1500, 12)
        pca = Pca.fit(x - x.mean(axis=0), 3)
        t2, spe = pca.statistics(factor_rows(rng, 4000, 12) - x.mean(axis=0))
        exceeded.append([np.mean(t2 > pca.t2_limit(rate)), np.mean(spe > pca.spe_limit(rate))])
    assert np.mean(exceeded, axis=0) == pytest.approx([rate, rate], rel=0.15)


def test_the_t2_limit_holds_for_few_rows_and_is_the_printed_formula():
    rng, exceeded = np.random.default_rng(2), []
    for _ in range(1500):
        x, new = rng.normal(size=(12, 3)), rng.normal(size=(40, 3))
        pca = Pca.fit(x - x.mean(axis=0), 3)
        exceeded.append(np.mean(pca.statistics(new - x.mean(axis=0))[0] > pca.t2_limit(0.05)))
    assert np.mean(exceeded) == pytest.approx(0.05, rel=0.1)
    printed = 6 * 200 / 195 * stats.f.ppf(0.95, 6, 195)
    assert limits.t2_limit(6, 201, 0.05) == pytest.approx(printed * 202 / 201)


def test_a_wide_model_needs_the_limit_from_unseen_rows():
    rng = np.random.default_rng(3)
    x, unseen, new = (factor_rows(rng, rows, 1000) for rows in (12, 30, 500))
    pca = Pca.fit(x, 3)
    spe = pca.statistics(new)[1]
    assert np.mean(spe > limits.residual_spe_limit(pca.residuals(unseen), 0.01)) < 0.03
    assert np.median(spe) > 1.3 * pca.rest.sum()


def test_the_spe_limit_survives_one_dominant_variance():
    variances = np.r_[1, np.full(300, 0.01)]
    spe = np.random.default_rng(4).normal(size=(20000, 301)) ** 2 @ variances
    assert 0.003 < np.mean(spe > limits.spe_limit(variances, 0.01)) < 0.04


@pytest.mark.parametrize("rate", [0.05, 0.01])
def test_the_kde_limit_is_exceeded_at_about_the_stated_rate(rate):
    limit = limits.kde_limit(np.random.default_rng(5).chisquare(6, 100_000), rate)
    assert stats.chi2.sf(limit, 6) == pytest.approx(rate, rel=0.2)


def test_contributions_add_up_and_point_at_the_faulty_signal():
    x = factor_rows(np.random.default_rng(6), 500, 12)
    pca, faulty = Pca.fit(x, 3), x[:1] + 5 * np.eye(12)[4]
    t2, spe = pca.statistics(faulty)
    parts = pca.residuals(faulty)[0] ** 2
    assert [pca.t2_contributions(faulty).sum(), parts.sum()] == pytest.approx([t2[0], spe[0]])
    assert (parts / limits.three_sigma(pca.residuals(x) ** 2)).argmax() == 4


def test_a_missing_or_faulty_reading_is_reconstructed_from_the_others():
    x = factor_rows(np.random.default_rng(7), 500, 12)
    pca, gappy = Pca.fit(x, 3), x.copy()
    gappy[:, 4:6] = np.nan
    filled = pca.reconstruct(gappy)
    assert np.std(filled - x, axis=0)[4:6].max() < 0.4 * x[:, 4:6].std()
    expected = pca.expected(x[0] + 50 * np.eye(12)[4], np.arange(12) // 2)
    assert expected[4:6] == pytest.approx(filled[0, 4:6])


def test_one_row_is_too_few():
    with pytest.raises(InputError, match="too few"):
        Pca.fit(np.ones((1, 4)))


def test_seasons_part_where_heating_and_cooling_end():
    rng = np.random.default_rng(8)
    outdoor = rng.uniform(-5, 32, 300)
    uses = np.column_stack([(13 - outdoor).clip(0), (outdoor - 22).clip(0)])
    noise = rng.normal(0, 0.3, (300, 2))
    assert season_edges(outdoor, uses + noise) == pytest.approx([13, 22], abs=2)
    assert season_edges(outdoor, outdoor[:, None] + noise) == []
    assert season_edges(outdoor * np.nan, uses) == []
