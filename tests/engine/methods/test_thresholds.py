import numpy as np
import pytest
from building_anomaly.errors import InputError
from building_anomaly.methods.thresholds import (
    Tail,
    fit_pareto,
    peaks_over_threshold,
    without_faults,
)
from scipy.stats import genpareto, t


@pytest.mark.parametrize("shape", [-0.3, -0.1, 0, 0.2, 0.7])
@pytest.mark.parametrize("scale", [1e-4, 30])
def test_the_fit_is_as_likely_as_scipys(shape, scale):
    y = genpareto.rvs(shape, scale=scale, size=400, random_state=3)
    found = fit_pareto(y)
    peer, _, peer_scale = genpareto.fit(y / scale, floc=0)
    assert found[0] == pytest.approx(peer, abs=2e-3)
    assert found[1] == pytest.approx(peer_scale * scale, rel=2e-3)
    ours = genpareto.logpdf(y, found[0], scale=found[1]).sum()
    assert ours >= genpareto.logpdf(y, peer, scale=peer_scale * scale).sum() - 1e-4


@pytest.mark.parametrize(("true", "bound"), [(0.8, 0.1), (-0.4, -0.1), (0.5, 0)])
def test_a_bounded_shape_gets_the_best_scale_for_that_bound(true, bound):
    y = genpareto.rvs(true, size=300, random_state=1)
    shape, scale = fit_pareto(y, (min(bound, 0), max(bound, 0)))
    assert shape == bound
    assert scale == pytest.approx(genpareto.fit(y, f0=bound, floc=0)[2], rel=2e-3)


@pytest.mark.parametrize("shape", [-0.2, 0, 1e-12, 0.4])
def test_a_limit_is_the_quantile_of_the_tail_given_its_share(shape):
    limit = Tail(threshold=2, share=0.15, shape=shape, scale=0.5).limit(1e-3)
    assert limit == pytest.approx(genpareto.isf(1e-3 / 0.15, shape, loc=2, scale=0.5))


def test_a_limit_keeps_its_rate_on_heavy_tails():
    random = np.random.default_rng(0)
    limits = [peaks_over_threshold(random.standard_t(4, 2000)).limit(1e-3) for _ in range(20)]
    assert 0.6e-3 < t.sf(limits, 4).mean() < 2e-3


def test_gaps_are_ignored_and_constant_scores_are_their_own_limit():
    assert peaks_over_threshold([2, np.nan, 2, np.inf, 2]).limit(1e-4) == 2


def test_a_few_excesses_give_an_exponential_tail():
    tail = peaks_over_threshold([0] * 18 + [1, 3])
    assert tail == Tail(threshold=0, share=0.1, shape=0, scale=2)
    assert tail.limit(0.5) == 0


def test_bad_arguments_are_named():
    with pytest.raises(InputError, match="at least one score"):
        peaks_over_threshold([np.nan])
    with pytest.raises(InputError, match="rate"):
        Tail(0, 0.1, 0, 1).limit(0)
    with pytest.raises(InputError, match="shapes"):
        fit_pareto(np.ones(9), (-1, 1))


def test_a_few_faults_are_taken_out_of_the_scores_and_nothing_else():
    healthy = np.random.default_rng(0).exponential(size=1000)
    mixed = without_faults(np.r_[healthy, np.full(10, 50), np.nan], 1e-4)
    np.testing.assert_array_equal(mixed, healthy)
    assert without_faults(np.array([np.nan]), 1e-4).size == 0
