import numpy as np
import pytest
from building_anomaly.methods.transformer.masking import bridged, covering_masks, markov_mask


@pytest.mark.parametrize("share", [0.2, 0.5])
def test_runs_are_geometric_with_the_papers_means(share):
    mask = markov_mask(np.random.default_rng(0), (2000, 96, 5), share)
    now, then = mask[:, :-1], mask[:, 1:]
    assert mask.mean() == pytest.approx(share, abs=0.01)
    assert mask[:, 0].mean() == pytest.approx(share, abs=0.03)
    assert 1 / (~then[now]).mean() == pytest.approx(3, rel=0.03)
    assert 1 / then[~now].mean() == pytest.approx(3 * (1 - share) / share, rel=0.03)
    assert abs(np.corrcoef(mask[..., 0].ravel(), mask[..., 1].ravel())[0, 1]) < 0.04


def test_scoring_hides_every_value_exactly_once():
    assert (covering_masks(96, 14).sum(axis=0) == 1).all()


def test_gaps_are_bridged_as_numpy_interpolates_and_an_absent_signal_is_its_mean():
    random = np.random.default_rng(1)
    shown = random.normal(size=(4, 24, 3)).astype(np.float32)
    shown[markov_mask(random, shown.shape, 0.5)] = np.nan
    shown[..., 2] = np.nan
    lines, _, features = bridged(shown)
    for window, line in zip(shown[..., 0], lines[..., 0], strict=True):
        known = np.flatnonzero(~np.isnan(window))
        np.testing.assert_allclose(line, np.interp(range(24), known, window[known]), atol=1e-6)
    assert not lines[..., 2].any()
    assert np.isfinite(features).all()
    assert features.dtype == np.float32
