"""Time CPN-ALS against scipy's general solvers on a year of daily models, in one run.

Every solver minimizes the same one-step cost of the same diagonal model. The peers solve each
state on its own, which is faster for them than both at once, and start from h = 0.5 with the
best gain. Times are CPU seconds.
"""

import argparse
import json
import time
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np
from building_anomaly.arrays import Floats
from building_anomaly.mti import identify_windows
from scipy.optimize import Bounds, least_squares, minimize

from . import example_room

PER_DAY = 96
STATES = 2
SAMPLED_WINDOWS = 20
SINGLE_WINDOWS = 120

Peer = Callable[[Floats, Floats], float]


def year_of_days(days: int, seed: int) -> Floats:
    """Return the example room (days, 96, 4), scaled, with noise at 40 dB."""
    z = example_room.simulate(example_room.inputs(days, PER_DAY, seed), 24 / PER_DAY)
    noisy = example_room.with_noise(example_room.scale(z), 40, np.random.default_rng(seed))
    return noisy.reshape(days, PER_DAY, -1)


def with_more_inputs(z: Floats, seed: int) -> Floats:
    """Add seven inputs that partly follow the first four signals, as an air handler's do."""
    random = np.random.default_rng(seed + 1)
    drift = random.normal(0, 0.05, (*z.shape[:2], 7)).cumsum(axis=1)
    return np.dstack([z, example_room.scale(z @ random.normal(size=(4, 7)) + drift)])


def errors(p: Floats, z: Floats, y: Floats) -> Floats:
    """Return the one-step errors of p = (h, gain)."""
    h = p[:-1]
    return np.asarray(p[-1] * (1 - np.abs(h) + h * z).prod(axis=1) - y)


def jacobian(p: Floats, z: Floats, _: Floats) -> Floats:
    """Return the derivative of `errors`."""
    h = p[:-1]
    factors = 1 - np.abs(h) + h * z
    factors[factors == 0] = 1e-30
    product = factors.prod(axis=1, keepdims=True)
    return np.hstack([p[-1] * product / factors * (z - np.where(h < 0, -1, 1)), product])


def first_guess(z: Floats, y: Floats) -> Floats:
    """Return h = 0.5 and the gain that fits best with it."""
    product = (0.5 + 0.5 * z).prod(axis=1)
    return np.append(np.full(z.shape[1], 0.5), product @ y / (product @ product))


def box(signals: int) -> Bounds:
    """Return 0 ≤ h ≤ 1 (equation 4-9)."""
    return Bounds([0] * signals + [-np.inf], [1] * signals + [np.inf])


def scipy_least_squares(bounded: bool, **options: Any) -> Peer:
    """Return scipy's least_squares, with its default tolerances."""

    def solve(z: Floats, y: Floats) -> float:
        bounds = box(z.shape[1]) if bounded else (-np.inf, np.inf)
        found = least_squares(errors, first_guess(z, y), bounds=bounds, args=(z, y), **options)
        return 2 * float(found.cost)

    return solve


def interior_point(z: Floats, y: Floats) -> float:
    """Solve with trust-constr, scipy's counterpart to the thesis's fmincon."""
    with warnings.catch_warnings(action="ignore"):
        found = minimize(
            lambda p: (errors(p, z, y) ** 2).sum(),
            first_guess(z, y),
            method="trust-constr",
            bounds=box(z.shape[1]),
        )
    # It may end a hair outside its bounds.
    feasible = np.append(found.x[:-1].clip(0, 1), found.x[-1])
    return float((errors(feasible, z, y) ** 2).sum())


def one_at_a_time(z: Floats, nonnegative: bool) -> float:
    """Return the speed-up without batching, over scipy with a Jacobian, timed in turns."""
    peer = scipy_least_squares(nonnegative, jac=jacobian, method="trf" if nonnegative else "lm")
    ours = theirs = 0.0
    for day in z[:: max(len(z) // SINGLE_WINDOWS, 1)]:
        began = time.process_time()
        identify_windows(day[None, :, :STATES], day[None, :, STATES:], nonnegative=nonnegative)
        between = time.process_time()
        for j in range(STATES):
            peer(day[:-1], day[1:, j])
        ours, theirs = ours + between - began, theirs + time.process_time() - between
    return theirs / ours


def compare(z: Floats, nonnegative: bool, peers: dict[str, Peer]) -> dict[str, Any]:
    """Run ours and the peers on the windows (W, T, P)."""
    times = []
    for _ in range(5):
        began = time.process_time()
        fits = identify_windows(z[..., :STATES], z[..., STATES:], nonnegative=nonnegative)
        times.append(time.process_time() - began)
    seconds = float(np.median(times))
    result: dict[str, Any] = {"windows": len(z), "signals": z.shape[2], "seconds": seconds}
    best = np.full(fits.cost.shape, np.inf)
    for name, peer in peers.items():
        count = min(SAMPLED_WINDOWS, len(z)) if peer is interior_point else len(z)
        chosen = np.linspace(0, len(z) - 1, count).astype(int)
        peer(z[0, :-1], z[0, 1:, 0])
        began = time.process_time()
        cost = [[peer(day[:-1], day[1:, j]) for j in range(STATES)] for day in z[chosen]]
        result[f"speedup_over_{name}"] = (time.process_time() - began) * len(z) / count / seconds
        best[chosen] = np.minimum(best[chosen], cost)
    return result | {
        "speedup_of_one_window": one_at_a_time(z, nonnegative),
        "cost": float(fits.cost.sum()),
        "cost_over_best_peer": float(fits.cost.sum() / best.sum()),
        "worst_model_over_best_peer": float((fits.cost / best).max()),
        "share_converged": float(fits.converged.mean()),
    }


def main() -> None:
    """Run the comparison."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.add_argument("--days", type=int, default=365)
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()

    z = year_of_days(arguments.days, arguments.seed)
    bounded = {
        "least_squares": scipy_least_squares(True),
        "least_squares_with_jacobian": scipy_least_squares(True, jac=jacobian),
        "interior_point": interior_point,
    }
    unbounded = {
        "least_squares": scipy_least_squares(False),
        "minpack_with_jacobian": scipy_least_squares(False, jac=jacobian, method="lm"),
    }
    main_case = compare(z, True, bounded)
    others = {
        "eleven_signals": compare(with_more_inputs(z, arguments.seed), True, bounded),
        "without_bounds": compare(z, False, unbounded),
    }
    if arguments.json:
        print(json.dumps(main_case | others, indent=2))
        return
    for title, case in {"four_signals": main_case, **others}.items():
        print(title.replace("_", " "))
        for key, value in case.items():
            print(f"  {key.replace('_', ' '):<42}{value:>10.5g}")


if __name__ == "__main__":
    main()
