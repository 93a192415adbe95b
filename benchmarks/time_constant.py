"""A first-order lag of 50 steps, identified from noisy readings by either objective."""

import argparse
import json

import numpy as np
from building_anomaly.mti import CPNModel, identify

STEPS = 50
SAMPLES = 1000
DECIBELS = 28


def estimates(seed: int) -> dict[str, float]:
    """Return the time constant that each objective finds, in steps."""
    random, keep = np.random.default_rng(seed), np.exp(-1 / STEPS)
    u = random.random(SAMPLES // STEPS).repeat(STEPS)
    x = CPNModel.from_terms([(0,), (1,)], [keep, 1 - keep], 2).simulate(0.5, u)[:, 0]
    x += random.normal(0, np.sqrt(np.mean(x**2) / 10 ** (DECIBELS / 10)), SAMPLES)
    found = {}
    for objective in ("one_step", "simulation"):
        model = identify(x, u, rank=2, objective=objective).model
        found[objective] = float(-1 / np.log(model.linearized([x.mean(), u.mean()]).A[0, 0]))
    return found


def main() -> None:
    """Print the lowest, the median and the highest estimate of each objective."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", nargs="+", type=int, default=range(100, 120))
    runs = [estimates(seed) for seed in parser.parse_args().seeds]
    for key in runs[0]:
        print(
            key, json.dumps(np.quantile([run[key] for run in runs], [0, 0.5, 1]).round(1).tolist())
        )


if __name__ == "__main__":
    main()
