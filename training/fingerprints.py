"""Train the fingerprint network: `python -m training.fingerprints`. Needs PyTorch."""

from __future__ import annotations

import argparse
import time
from pathlib import Path

import numpy as np
import torch
from building_anomaly.methods.fingerprints import network
from torch import Tensor, nn
from torch.nn import functional

from . import synthetic
from .pairs import accuracy, best_threshold, pair_distances

FIXTURE = Path(__file__).parents[1] / "tests/engine/methods/fingerprints/pytorch_outputs.npz"
LOCAL, FULL = 16, 128  # channels
SERIES = 64  # in one batch
MARGIN, DISTURBED_MARGIN = 0.2, 1.2
PAIRS = 20_000  # of each kind, to choose the threshold and again to test it


class Embedder(nn.Module):
    """The multi-scale convolutional network, written apart from the engine's to check that one."""

    def __init__(self) -> None:
        super().__init__()
        branches = 1 + len(network.STRIDES) + len(network.SMOOTHING)
        self.local = nn.ModuleList(nn.Linear(2, LOCAL) for _ in range(branches))
        self.full = nn.Linear(2 * branches * 2 * LOCAL, FULL)
        self.hidden = nn.Linear(FULL, FULL)
        self.output = nn.Linear(FULL, network.DIMENSIONS)

    def forward(self, windows: Tensor) -> Tensor:
        """Embed (batch, 128) windows."""
        sampled = [windows[:, k - 1 :: k] for k in (1, *network.STRIDES)]
        branches = [torch.cat((x[:, :1], x), 1) for x in sampled]
        branches += [functional.avg_pool1d(windows, w, w // 4) for w in network.SMOOTHING]
        pooled = []
        for x, layer in zip(branches, self.local, strict=True):
            taps = torch.stack((x[:, 1:].asinh(), (x.diff() / network.FINE).asinh() / 2), -1)
            parts = layer(taps).relu_().unflatten(1, (network.POOLING, -1))
            pooled += [parts.max(2).values, parts.mean(2)]
        # As a dense layer over neighbours, a convolution trains much faster on one core.
        joined = torch.cat(pooled, -1)
        features = self.full(torch.cat((joined[:, :-1], joined[:, 1:]), -1)).relu().amax(1)
        return functional.normalize(self.output(self.hidden(features).relu()))

    def arrays(self) -> dict[str, np.ndarray]:
        """Return the weights as the engine reads them: inputs by outputs, then a row of biases."""

        def matrix(layer: nn.Module) -> np.ndarray:
            return torch.cat((layer.weight.T, layer.bias[None])).detach().numpy()

        dense = {name: matrix(getattr(self, name)) for name in ("full", "hidden", "output")}
        return {"local": np.stack([matrix(layer) for layer in self.local]), **dense}


def triplet_loss(anchor: Tensor, positive: Tensor, disturbed: Tensor) -> Tensor:
    """Return max(‖a - p‖² - ‖a - n‖² + α, 0) (Bode, equation 1), averaged over a batch.

    The negatives n are the windows of all other series, and the disturbed one of the same series.
    """
    distances = 2 - 2 * anchor @ positive.T
    own = distances.diagonal()
    others = (own[:, None] - distances + MARGIN).relu() * (1 - torch.eye(len(own)))
    faults = (own - (anchor - disturbed).square().sum(1) + DISTURBED_MARGIN).relu()
    return others.sum() / (others > 0).sum().clamp(min=1) + 0.5 * faults.mean()


def train(seed: int, steps: int) -> Embedder:
    """Return the network after `steps` batches of series that are each seen once."""
    torch.manual_seed(seed)
    rng, model = np.random.default_rng([seed, 0]), Embedder()
    optimizer = torch.optim.AdamW(model.parameters(), fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimizer, 2e-3, steps, pct_start=0.05)
    for step in range(1, steps + 1):
        values = synthetic.series(rng, SERIES)
        anchor, positive, third = (synthetic.cut(rng, values) for _ in range(3))
        batch = np.concatenate((anchor, positive, synthetic.disturbed(rng, third)))
        loss = triplet_loss(*model(torch.from_numpy(batch)).chunk(3))
        optimizer.zero_grad()
        loss.backward()
        optimizer.step()
        schedule.step()
        if step % 250 == 0:
            print(f"step {step}: loss {loss:.3f}, {time.process_time():.0f} CPU s", flush=True)
    return model


def main() -> None:
    """Train, choose the threshold, check the engine against PyTorch, and write both files."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--steps", type=int, default=5500)
    parser.add_argument("--weights", type=Path, default=network.WEIGHTS)
    parser.add_argument("--fixture", type=Path, default=FIXTURE)
    arguments = parser.parse_args()
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    model = train(arguments.seed, arguments.steps)

    layers = model.arrays()
    engine = network.Network(**layers, threshold=np.nan)
    validation, test, samples = (np.random.default_rng([arguments.seed, i]) for i in (1, 2, 3))
    threshold = best_threshold(*pair_distances(engine, validation, PAIRS))
    right = accuracy(*pair_distances(engine, test, PAIRS), threshold)
    print(f"threshold {threshold:.3f}, accuracy on fresh pairs {right:.2%}")

    windows = synthetic.cut(samples, synthetic.series(samples, 24))
    expected = model(torch.from_numpy(windows)).detach().numpy()
    np.testing.assert_allclose(engine.embed(windows), expected, atol=1e-4)
    np.savez_compressed(arguments.weights, format=network.FORMAT, threshold=threshold, **layers)
    np.savez_compressed(arguments.fixture, windows=windows, embeddings=expected)


if __name__ == "__main__":
    main()
