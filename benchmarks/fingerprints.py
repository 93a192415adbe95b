"""Measure the fingerprints: pairs, the paper's two faults, real files, and speed in CPU seconds."""

import argparse
import json
import time
import tracemalloc
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path

import numpy as np
from building_anomaly.all_sensors.district import scan
from building_anomaly.all_sensors.past import Past, from_blocks, to_blocks
from building_anomaly.all_sensors.rollout import Rollout
from building_anomaly.all_sensors.sensor import INTERVAL, WINDOW
from building_anomaly.arrays import DAY, HOUR, Floats, Series
from building_anomaly.cli.units import is_temperature
from building_anomaly.files import Recording
from building_anomaly.methods.fingerprints.network import WEIGHTS, shipped
from building_anomaly.monitoring.saving import Saved
from building_anomaly.zone import CELSIUS, FAHRENHEIT, Role, Signal

from training import synthetic
from training.pairs import accuracy, pair_distances

from . import fingerprint_cases
from .public_data import FLAT, add_data_option

FOLDERS = {
    FLAT: CELSIUS,
    "b4b-offices": CELSIUS,
    "darkgreybox": CELSIUS,
    "housetemp/hass.csv": FAHRENHEIT,
    "housetemp/vacation_and_return.csv": FAHRENHEIT,
}
MONTH = 30 * DAY
LEARNING = 7 * DAY
SILENCE = 6 * HOUR
SENSORS = 1000


def pairs(arguments: argparse.Namespace) -> None:
    """Print the accuracy on pairs that neither training nor the choice of threshold saw."""
    network = shipped()
    distances = pair_distances(network, np.random.default_rng([arguments.seed, 4]), 20_000)
    print(
        f"pairs: {accuracy(*distances, network.threshold):.2%} of 40,000 right (paper: 98.9%) at "
        f"the threshold {network.threshold:.3f}; weights {WEIGHTS.stat().st_size / 1e6:.2f} MB"
    )
    print(f"pairs: {_by_statistics(arguments.seed):.2%} by six summary statistics")


def _by_statistics(seed: int) -> float:
    """Return the accuracy on the same pairs of boosted trees that learned from other pairs."""
    from sklearn.ensemble import HistGradientBoostingClassifier

    def examples(stream: int) -> tuple[Floats, Floats]:
        random = np.random.default_rng([seed, stream])
        anchor, *others = map(_statistics, synthetic.pairs(random, 20_000))
        rows = [np.hstack([np.abs(anchor - other), anchor + other]) for other in others]
        return np.vstack(rows), np.repeat([0.0, 1.0], len(anchor))

    trees = HistGradientBoostingClassifier(random_state=0).fit(*examples(5))
    return float(trees.score(*examples(4)))


def _statistics(windows: Floats) -> Floats:
    """Return the mean, the extremes, and the log σ of the values and of two differences."""
    parts = windows, np.diff(windows), windows[:, 8:] - windows[:, :-8]
    spreads = [np.log(part.std(axis=1) + 1e-3) for part in parts]
    return np.column_stack(
        [windows.mean(axis=1), windows.min(axis=1), windows.max(axis=1), *spreads]
    )


def cases(arguments: argparse.Namespace) -> None:
    """Print how often and how soon the paper's two faults are found."""
    for simulate in (fingerprint_cases.ventilation_failure, fingerprint_cases.echoed_setpoint):
        delays, false_alarms = [], 0
        for seed in range(arguments.seed, arguments.seed + 20):
            case = simulate(seed)
            (found,) = scan({case.signal: case.series}, sensitivity=arguments.sensitivity)
            starts = [incident.start - case.start for incident in found.incidents]
            false_alarms += sum(start < 0 for start in starts)
            delays += [s / HOUR for s in starts if 0 <= s <= case.end - case.start + WINDOW][:1]
        timing = f", after {np.median(delays):.1f} h (at most {max(delays):.1f})" if delays else ""
        print(f"{simulate.__name__}: {len(delays)} of 20{timing}; {false_alarms} false alarms")


def nab(arguments: argparse.Namespace) -> None:
    """Print the alarms in and outside the two labelled windows of Numenta's office temperature."""
    (reading,) = Recording(list(arguments.data.glob("nab/*.csv"))).read_numeric().values()
    (labels,) = json.loads((arguments.data / "nab/combined_windows.json").read_text()).values()
    readings = {Signal("office", unit=FAHRENHEIT): reading.series}
    (found,) = scan(readings, sensitivity=arguments.sensitivity)
    outside = [datetime.fromtimestamp(incident.start, UTC) for incident in found.incidents]
    for label in labels:
        first, last = (datetime.fromisoformat(text).replace(tzinfo=UTC) for text in label)
        inside = [start for start in outside if first <= start <= last]
        outside = [start for start in outside if start not in inside]
        raised = ", ".join(f"{start:%F %R}" for start in inside) or "missed"
        print(f"nab {first:%F} to {last:%F}: {raised}")
    print(f"nab: {len(outside)} false alarms in {_months(reading.series):.1f} months")


def real(arguments: argparse.Namespace) -> None:
    """Print the alarms per sensor and month on unlabelled files, taking each for a false one."""
    total, sensors = np.zeros(3), 0
    for folder, readings in _recordings(arguments.data):
        times = np.unique(np.concatenate([series.times for series in readings.values()]))
        silences = [(times[i], times[i + 1]) for i in np.flatnonzero(np.diff(times) > SILENCE)]
        findings = scan(readings, sensitivity=arguments.sensitivity)
        starts = [incident.start for found in findings for incident in found.incidents]
        frozen = sum(any(a < start < b + WINDOW for a, b in silences) for start in starts)
        counts = np.array([sum(map(_months, readings.values())), len(starts) - frozen, frozen])
        total += counts
        sensors += len(readings)
        print(_rates(f"{folder}, {len(readings)} sensors", *counts), flush=True)
    print(_rates(f"all {sensors} sensors", *total))


def frozen(arguments: argparse.Namespace) -> None:
    """Print how soon the flat's temperatures and humidities alarm if they freeze for two days."""
    delays, count = [], 0
    for signal, (times, values) in next(_recordings(arguments.data))[1].items():
        if not (signal.is_temperature or "Humidity" in signal.name):
            continue
        for day in (30, 45):
            rollout, start = Rollout(sensitivity=arguments.sensitivity), times[0] + day * DAY
            rollout.watch(signal)
            rollout.learn(signal.name, Series(times[times < start], values[times < start]))
            if changes := rollout.advance(start + 2 * DAY):
                delays.append((changes[0].time - start) / HOUR)
            count += 1
    print(f"frozen: {len(delays)} of {count}, after {np.median(delays or [np.nan]):.1f} h")


def speed(arguments: argparse.Namespace) -> None:
    """Print the cost of 1,000 sensors that each know 60 days."""
    random, rollout = np.random.default_rng(arguments.seed), Rollout()
    times = np.arange(0.0, 61 * DAY, 300)
    wander = np.convolve(random.normal(size=len(times)), np.exp(-np.arange(500) / 100), "same")
    values = np.round(20 + 1.5 * np.sin(times / DAY * 2 * np.pi) + wander / 10, 1)
    now, known = 60.0 * DAY, 60 * DAY // 300 + 1
    rollout.watch(Signal("0", unit=CELSIUS))
    for _ in range(2):  # the first time loads the network
        began = time.process_time()
        rollout.learn("0", Series(times[:known], values[:known]))
    print(f"speed: {time.process_time() - began:.3f} s to learn one sensor")

    saved = _copies(rollout.dump())
    tracemalloc.start()
    rollout.load(saved)
    print(f"speed: {tracemalloc.get_traced_memory()[0] / SENSORS / 1000:.0f} kB for each sensor")
    tracemalloc.stop()
    seconds = []
    for _ in range(5):
        began, rows = time.process_time(), (times > now) & (times <= now + INTERVAL)
        now += INTERVAL
        for name in rollout.signals:
            rollout.feed(name, times[rows], values[rows])
        rollout.advance(now)
        assert all(status.score is not None for status in rollout.statuses().values())
        seconds.append(time.process_time() - began)
    print(f"speed: {max(seconds):.2f} s for the slowest of 5 passes over {SENSORS} (target: 10)")


def _copies(saved: Saved) -> Saved:
    """Return one saved sensor many times, taking turns to learn as in a roll-out."""
    rollout, names = Rollout(), [str(i) for i in range(SENSORS)]
    for name in names:
        rollout.watch(Signal(name, unit=CELSIUS))
    (learned,) = saved.data["sensors"]
    sensors = [
        {**learned, "signal": blank["signal"], "offset": blank["offset"]}
        for blank in rollout.dump().data["sensors"]
    ]
    past = Past()
    past.days = {day: part for _, day, part in from_blocks(saved.blocks)}
    return Saved({**saved.data, "sensors": sensors}, to_blocks(dict.fromkeys(names, past)))


def _recordings(data: Path) -> Iterator[tuple[str, dict[Signal, Series]]]:
    """Yield each recording's signals that outlast learning, without copies of one another."""
    for folder, unit in FOLDERS.items():
        distinct = {}
        for name, (series, _) in Recording([data / folder]).read_numeric().items():
            own = unit if is_temperature(name, Role.INPUT, thermal=False) else ""
            if _months(series):
                distinct[series.values.tobytes()] = Signal(name, unit=own), series
        yield folder, dict(distinct.values())


def _months(series: Series) -> float:
    """Return how long a sensor has a value after its time of learning."""
    seconds = np.diff(series.times)[~np.isnan(series.values[:-1])].sum()
    return max(float(seconds) - LEARNING, 0) / MONTH


def _rates(title: str, months: float, alarms: float, frozen: float) -> str:
    return (
        f"{title}: {alarms:.0f} alarms in {months:.1f} sensor-months = {alarms / months:.3f}; "
        f"{frozen:.0f} more while the whole recording stood still"
    )


def main() -> None:
    """Run the parts that are named, or all."""
    parts = {part.__name__: part for part in (pairs, cases, nab, real, frozen, speed)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--part", action="append", choices=parts)
    parser.add_argument("--seed", type=int, default=100)
    parser.add_argument("--sensitivity", type=float, default=1.0)
    add_data_option(parser)
    arguments = parser.parse_args()
    for name in arguments.part or parts:
        if name in ("nab", "real", "frozen") and not arguments.data.is_dir():
            print(f"{name}: skipped, because {arguments.data} is missing")
        else:
            parts[name](arguments)


if __name__ == "__main__":
    main()
