"""Structure and identify a simulated building of 17,000 signals (Schnelle 2026, 6-3).

A room has 4 states and 30 inputs, and a floor of 25 rooms 12 more. With 4 weather signals that
links 50 signals to each state. Only the names and the readings are given, and the model is tested
on the day after those that it was fitted to. Each size runs in a process of its own, so that its
peak memory is its own. Times are CPU seconds.
"""

import argparse
import json
import multiprocessing
import resource
import sys
import time
from typing import Any

import numpy as np
from building_anomaly.arrays import Floats
from building_anomaly.mti import (
    identify,
    sort_signals,
    structure_from_correlation,
    structure_from_names,
)

PER_DAY = 96
ROOMS_A_FLOOR = 25
NOISE = 0.002
STATES = ("Temp", "CO2", "Humidity", "VOC")
ROOM_INPUTS = tuple(
    f"{kind}{i}" for kind in ("Valve", "Damper", "Setpoint", "Window", "Presence") for i in range(6)
)
FLOOR_INPUTS = tuple(f"{kind}{i}" for kind in ("SupplyTemp", "FanSpeed", "Pump") for i in range(4))
WEATHER = ("Weather.Temp", "Weather.Humidity", "Weather.Solar", "Weather.Wind")


def building(signals: int, steps: int, seed: int) -> dict[str, Floats]:
    """Return at least so many named series. Each state follows a rank-1 model of 50 signals."""
    random = np.random.default_rng(seed)

    def inputs(count: int) -> Floats:
        walk = random.normal(size=(count, steps)).cumsum(axis=1)
        return np.asarray((walk - walk.min(axis=1)[:, None]) / np.ptp(walk, axis=1)[:, None])

    weather, n = inputs(len(WEATHER)), len(STATES)
    series = dict(zip(WEATHER, weather, strict=True))
    rooms = 0
    while len(series) < signals:
        floor, room = divmod(rooms, ROOMS_A_FLOOR)
        rooms += 1
        if room == 0:
            shared = inputs(len(FLOOR_INPUTS))
            series |= zip((f"Floor{floor}.{name}" for name in FLOOR_INPUTS), shared, strict=True)
        z = np.vstack([np.full((n, steps), 0.5), inputs(len(ROOM_INPUTS)), shared, weather])
        h = random.dirichlet(np.full(len(z), 0.3), n) * 0.6
        h[range(n), range(n)] = random.uniform(0.5, 0.8, n)
        gains = 0.5 / (1 - h / 2).prod(axis=1)
        for k in range(steps - 1):
            z[:n, k + 1] = gains * (1 - h + h * z[:, k]).prod(axis=1) + random.normal(0, NOISE, n)
        names = (f"Floor{floor}.Room{room}.{name}" for name in STATES + ROOM_INPUTS)
        series |= zip(names, z, strict=False)
    return series


def measure(signals: int, days: int, thinned: bool, seed: int) -> dict[str, Any]:
    """Time each stage on a building of one size."""
    series, fitted = building(signals, (days + 1) * PER_DAY, seed), days * PER_DAY
    clock = [time.process_time()]
    states, inputs = sort_signals(series)
    structure = structure_from_names(states, inputs)
    clock.append(time.process_time())
    x, u = (np.column_stack([series[name] for name in names]) for names in (states, inputs))
    if thinned:
        structure = structure_from_correlation(x[:fitted], u[:fitted], within=structure)
    clock.append(time.process_time())
    fit = identify(x[:fitted], u[:fitted], structure=structure, nonnegative=True)
    clock.append(time.process_time())
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    before = np.hstack([x[fitted - 1 : -1], u[fitted - 1 : -1]])
    stages = ("names_seconds", "correlation_seconds", "identification_seconds")
    return {
        "signals": len(series),
        "states": len(states),
        "most_links": int(np.diff(structure.indptr).max()),
        "mean_links": structure.nnz / len(states),
        **dict(zip(stages, np.diff(clock).tolist(), strict=True)),
        "seconds": clock[-1] - clock[0],
        "milliseconds_per_state": 1000 * (clock[-1] - clock[0]) / len(states),
        "peak_megabytes": peak / (1e6 if sys.platform == "darwin" else 1e3),
        "share_converged": float(fit.converged.mean()),
        "fitted_error": float(np.sqrt(fit.cost.sum() / fit.samples.sum()) / NOISE),
        "next_day_error": _over_noise(fit.model.evaluate(before) - x[fitted:]),
        "no_change_error": _over_noise(x[fitted - 1 : -1] - x[fitted:]),
    }


def _over_noise(errors: Floats) -> float:
    return float(np.sqrt(np.mean(errors**2)) / NOISE)


def main() -> None:
    """Measure a quarter, the whole and twice the building."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.add_argument("--signals", type=int, default=17_000)
    parser.add_argument("--days", type=int, default=7, help="to fit on")
    parser.add_argument("--thinned", action="store_true", help="drop links by their correlation")
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()

    rest = arguments.days, arguments.thinned, arguments.seed
    sizes = [(int(arguments.signals * share), *rest) for share in (0.25, 1, 2)]
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        runs = pool.starmap(measure, sizes, chunksize=1)
    slope = np.polyfit(*np.log([[run[key] for run in runs] for key in ("states", "seconds")]), 1)[0]
    if arguments.json:
        print(json.dumps(runs[1] | {"growth_exponent": slope, "sizes": runs}, indent=2))
        return
    for key in runs[0]:
        print(f"{key.replace('_', ' '):<24}", *(f"{run[key]:>9.5g}" for run in runs))
    print(f"The time grows with the number of states to the power {slope:.2f}.")


if __name__ == "__main__":
    main()
