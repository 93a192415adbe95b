from pathlib import Path

import numpy as np
import pytest
from building_anomaly.errors import InputError
from building_anomaly.methods.fingerprints import network

from training.pairs import accuracy, best_threshold, pair_distances


@pytest.fixture(scope="module")
def pytorch():
    with np.load(Path(__file__).with_name("pytorch_outputs.npz")) as saved:
        return saved["windows"], saved["embeddings"]


def test_numpy_embeds_as_pytorch_did(pytorch):
    windows, expected = pytorch
    np.testing.assert_allclose(network.shipped().embed(windows), expected, atol=1e-4)


def test_an_embedding_has_unit_length_whatever_else_is_in_the_batch():
    windows = np.random.default_rng(0).normal(size=(150, 128)) * np.logspace(-6, 3, 150)[:, None]
    together = network.shipped().embed(windows)
    assert together.shape == (150, 32)
    np.testing.assert_allclose(np.linalg.norm(together, axis=1), 1, atol=1e-5)
    np.testing.assert_allclose(
        network.shipped().embed(windows[100:101])[0], together[100], atol=1e-5
    )


def test_the_shipped_threshold_tells_fresh_pairs_apart():
    shipped = network.shipped()
    distances = pair_distances(shipped, np.random.default_rng(77), 1500)
    reached = accuracy(*distances, shipped.threshold)
    assert reached > 0.975
    assert reached > accuracy(*distances, best_threshold(*distances)) - 0.005


def test_the_weights_stay_small():
    assert network.WEIGHTS.stat().st_size <= 5e6


def test_weights_of_another_format_are_refused(tmp_path, monkeypatch):
    np.savez(tmp_path / "weights.npz", format=99)
    monkeypatch.setattr(network, "WEIGHTS", tmp_path / "weights.npz")
    with pytest.raises(InputError, match="format 99"):
        network.shipped.__wrapped__()
