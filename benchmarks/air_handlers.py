"""Daily verdicts on air handlers with a few labelled days: LBNL's two, and simulated ones."""

from __future__ import annotations

import argparse
import csv
import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from importlib.util import find_spec
from pathlib import Path

import numpy as np
from building_anomaly import Label, Monitor, Role, Settings, Signal, Zone, classify, replay
from building_anomaly.arrays import DAY

from benchmarks import simulated_air_handler as plant

FILES = {"MZVAV-2-2": 3, "SZVAV": 2}  # labelled days of each class
THESIS_STATES = {  # Schnelle 2026, 6-2-1 and 6-2-3; the first is classified
    "MZVAV-2-2": ("Mixed Air Temperature", "Return Air Temperature"),
    "SZVAV": ("Return Air Temperature", "Mixed Air Temperature"),
}
Each = int | tuple[int, int]  # faulty and normal, if they differ
FEW_FAULTS = {"MZVAV-2-2": (1, 5), "SZVAV": (1, 3)}
Figures = dict[str, float | list[str]]
Method = Callable[[list[Label]], set[float]]  # from labels to the starts of the anomalous days


@dataclass(frozen=True)
class AirHandler:
    """A recording, and for each day's start whether it was faulty."""

    zone: Zone
    readings: dict[str, tuple[np.ndarray, np.ndarray]]
    truth: dict[float, bool]

    def having(self, **settings: object) -> AirHandler:
        """Return the same recording under other settings."""
        return replace(self, zone=Zone(self.zone.signals, Settings(**settings)))


def read(folder: Path, name: str) -> AirHandler:
    """Read one of LBNL's files. The supply, mixed and return air temperatures are the states."""
    header, *rows = csv.reader((folder / "lbnl" / f"{name}.csv").read_text().splitlines())
    stamps = (datetime.strptime(row[0], "%m/%d/%Y %H:%M").replace(tzinfo=UTC) for row in rows)
    times = np.array([stamp.timestamp() for stamp in stamps])
    values = np.array([[_number(cell) for cell in row[1:]] for row in rows])
    days = times // DAY * DAY
    truth = {float(day): bool(np.nanmean(values[days == day, -1]) > 0.5) for day in np.unique(days)}
    # A day's last reading holds until midnight, and not through the days that are missing.
    ends = [day + DAY for day in truth if day + DAY not in truth]
    times, values = np.r_[times, ends], np.r_[values, np.full((len(ends), len(header) - 1), np.nan)]

    signals, readings = [], {}
    for title, column in zip(header[1:-1], values.T, strict=False):
        signal = title.strip().removeprefix("AHU: ")
        state = signal.endswith("Air Temperature") and "Outdoor" not in signal
        unit = "°F" if "Temperature" in signal else ""
        signals.append(Signal(signal, Role.STATE if state else Role.INPUT, unit))
        readings[signal] = times, column
    return AirHandler(Zone(tuple(signals)), readings, truth)


def simulated(climate: str, seed: int, days: int = 24) -> AirHandler:
    """Return a simulated air handler that has a fault on every other day or so."""
    rng = np.random.default_rng(seed)
    faults = [str(rng.choice(plant.FAULTS)) if i % 2 else None for i in rng.permutation(days)]
    values = np.pad(plant.simulate(faults, climate, seed), ((0, 0), (0, 1), (0, 0)))
    values[:, -1] = np.nan
    starts = DAY * (20_000.0 + 2 * np.arange(days))
    times = (starts[:, None] + 300 * np.arange(289)).ravel()
    names = plant.STATES + plant.INPUTS
    signals = tuple(
        Signal(name, Role.STATE if i < 3 else Role.INPUT, "°C" if i < 4 else "")
        for i, name in enumerate(names)
    )
    readings = {name: (times, values[..., i].ravel()) for i, name in enumerate(names)}
    truth = dict(zip(starts.tolist(), map(bool, faults), strict=True))
    return AirHandler(Zone(signals), readings, truth)


def score(case: AirHandler, method: Method, each: Each, seed: int, draws: int) -> Figures:
    """Label `each` random days of either class, and average over draws. Undecided is normal."""
    days, truth = np.array([*case.truth]), np.array([*case.truth.values()])
    overall, unseen, accused, wrong = [], [], [], np.zeros(len(days))
    names = np.where(truth, "anomalous", "normal")
    for known in _draws(truth, each, seed, draws):
        raised = method([Label(days[i], days[i] + DAY, str(names[i])) for i in known])
        right = np.isin(days, [*raised]) == truth
        right[known] = True
        rest = ~np.isin(np.arange(len(days)), known)
        wrong += ~right
        accused.append(1 - right[rest & ~truth].mean())
        overall.append(right.mean())
        unseen.append(np.mean([right[rest & (truth == faulty)].mean() for faulty in (True, False)]))
    return {
        "accuracy_all_days": round(float(np.mean(overall)), 2),
        "best_draw": round(float(np.max(overall)), 2),
        "balanced_accuracy_unlabelled_days": round(float(np.mean(unseen)), 2),
        "normal_days_called_anomalous": round(float(np.mean(accused)), 2),
        "wrong_in_most_draws": [
            f"{datetime.fromtimestamp(days[i], UTC):%F} {names[i]}"
            for i in np.flatnonzero(wrong > draws / 2)
        ],
    }


def product(case: AirHandler) -> Method:
    """Return what `building-anomaly classify` does."""
    return lambda labels: _anomalous(classify(case.zone, case.readings, labels))


def relabelled(case: AirHandler) -> Method:
    """Return a quicker `product`, which replays the recording once and labels it afterwards."""
    saved = replay(case.zone, case.readings).dump()

    def method(labels: list[Label]) -> set[float]:
        monitor = Monitor.load(case.zone, labels, saved)
        monitor.refit(everything=True)
        return _anomalous(monitor)

    return method


def always_faulty(case: AirHandler) -> Method:
    """Return the rule that calls every day without a label anomalous."""
    return lambda _: set(case.truth)


def isolation_forest(case: AirHandler, seed: int) -> Method:
    """Return scikit-learn's defaults on daily means and spreads, without the labelled faults."""
    from sklearn.ensemble import IsolationForest

    days = np.array([*case.truth])
    columns = []
    for times, values in case.readings.values():
        parts = [values[(times // DAY * DAY == day) & ~np.isnan(values)] for day in days]
        columns.append([(p.mean(), p.std()) if p.size else (0, 0) for p in parts])
    features = np.hstack(columns)

    def method(labels: list[Label]) -> set[float]:
        faulty = np.isin(days, [label.start for label in labels if not label.is_normal])
        forest = IsolationForest(random_state=seed).fit(features[~faulty])
        return set(days[forest.predict(features) < 0])

    return method


def as_published(case: AirHandler, name: str, **settings: object) -> AirHandler:
    """Return a recording with the states and the detector of the thesis."""
    states = [Signal(state, Role.STATE, "°F") for state in THESIS_STATES[name]]
    inputs = [replace(s, role=Role.INPUT) for s in case.zone.signals if s not in states]
    return replace(case, zone=Zone((*states, *inputs))).having(detector="cpn", **settings)


def figures(
    folder: Path, seed: int = 0, draws: int = 10, *, quick: bool = False
) -> dict[str, dict[str, Figures]]:
    """Return the figures of each LBNL file and method. `folder` holds `lbnl/*.csv`."""
    found = {}
    for name, each in FILES.items():
        case = read(folder, name)
        methods = {
            "default": (relabelled if quick else product)(case),
            "always faulty": always_faulty(case),
            "thesis": relabelled(as_published(case, name)),
            "thesis, its tuning": relabelled(as_published(case, name, gamma=8.0, sigma2=1.0)),
        }
        if find_spec("sklearn"):
            methods["isolation forest"] = isolation_forest(case, seed)
        found[name] = {key: score(case, way, each, seed, draws) for key, way in methods.items()}
        few = score(case, methods["default"], FEW_FAULTS[name], seed, draws)
        found[name]["default, one fault labelled"] = few
    return found


def simulated_figures(seed: int = 0, draws: int = 10) -> dict[str, Figures]:
    """Return the default detector's figures on a simulated air handler in each climate."""
    cases = {c: simulated(c, 100 * (seed + 1) + i) for i, c in enumerate(plant.CLIMATES)}
    return {name: score(case, relabelled(case), 3, seed, draws) for name, case in cases.items()}


def _draws(truth: np.ndarray, each: Each, seed: int, draws: int) -> Iterator[list[int]]:
    rng = np.random.default_rng(seed)
    for _ in range(draws):
        classes = np.flatnonzero(truth), np.flatnonzero(~truth)
        pairs = zip(classes, np.broadcast_to(each, 2), strict=True)
        yield [int(day) for days, count in pairs for day in rng.choice(days, count, replace=False)]


def _anomalous(monitor: Monitor) -> set[float]:
    return {window.start for window in monitor.windows if window.verdict == "anomalous"}


def _number(cell: str) -> float:
    try:
        return float(cell)
    except ValueError:
        return np.nan


def main() -> None:
    """Print the figures as JSON, one line each."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?", help="holds lbnl/*.csv; else simulate")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--draws", type=int, default=10)
    parser.add_argument("--quick", action="store_true", help="replay once, and label afterwards")
    options = parser.parse_args()
    if options.folder:
        found = figures(options.folder, options.seed, options.draws, quick=options.quick)
    else:
        found = {"simulated": simulated_figures(options.seed, options.draws)}
    for name, rows in found.items():
        for key, row in rows.items():
            print(name, key, json.dumps(row), sep="\t")


if __name__ == "__main__":
    main()
