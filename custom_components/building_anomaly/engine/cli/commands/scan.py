"""`building-anomaly scan`: every numeric signal of some files against its own fingerprint."""

from __future__ import annotations

import os
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from importlib import import_module
from multiprocessing import get_context
from typing import Any
from zoneinfo import ZoneInfo

from ...all_sensors.district import Findings, scan
from ...all_sensors.rollout import Rollout
from ...errors import InputError
from ...files import Reading
from ...methods.fingerprints.fingerprint import FAULT_SHARE
from ...monitoring.analysis import metered
from ...texts.report import Reporter
from ...zone import Role, Signal
from ..arguments import add_counters, add_files, add_language, add_units, named
from ..console import Console
from ..findings import COUNTER_NOTE, Json, show_alarms
from ..loading import load_numeric
from ..units import Units

CONNECT_SECONDS = 10
_DEFAULT = "(default: %(default)g)"


def add_arguments(parser: ArgumentParser) -> None:
    """Add the command's flags."""
    add_files(parser)
    add_language(parser)
    add = parser.add_argument_group("signals").add_argument
    add_counters(add)
    add_units(add)

    add = parser.add_argument_group("settings").add_argument
    for flag, metavar, default, summary in (
        ("--learn-days", "DAYS", 0.0, "only learn from each signal's first days (default: a week)"),
        (
            "--fault-share",
            "SHARE",
            FAULT_SHARE,
            f"of the past that may be faulty {_DEFAULT}",
        ),
        ("--sensitivity", "X", 1.0, f"from 0.5 to 3; higher finds more, and errs more {_DEFAULT}"),
    ):
        add(flag, metavar=metavar, type=float, default=default, help=summary)

    spreading = parser.add_argument_group("spreading the work").add_mutually_exclusive_group()
    add = spreading.add_argument
    add("--jobs", metavar="N", type=int, default=1, help=f"local processes {_DEFAULT}")
    add("--dask", metavar="ADDRESS", help="the scheduler of a running Dask cluster")


def run(arguments: Namespace, console: Console) -> None:
    """Watch each signal in time order, and print its alarms."""
    settings = {"fault_share": arguments.fault_share, "sensitivity": arguments.sensitivity}
    Rollout(**settings)  # refuses bad settings before any file is read
    if not 0 <= arguments.learn_days <= 3650:
        raise InputError("--learn-days must be from 0 to 3650")
    if arguments.jobs < 1:
        raise InputError("--jobs must be at least 1")
    readings = load_numeric(arguments, console)
    units = Units(arguments, list(readings), console)
    counters = {named(name, "--counter", list(readings)) for name in arguments.counter}
    series = {
        _signal(name, reading, units, counter=name in counters): reading.series
        for name, reading in readings.items()
    }
    reporter = Reporter(ZoneInfo(arguments.timezone), arguments.language, units.reported(series))

    sensors = []
    with _executor(arguments, len(series)) as executor, console.progress("scanning") as progress:
        findings = scan(series, executor, learn_days=arguments.learn_days, **settings)
        for signal, found in zip(series, findings, strict=True):
            sensors.append(_sensor(signal, found, reporter))
            progress(len(sensors) / len(series))
    if all(sensor["status"] == "learning" for sensor in sensors):
        console.warn("nothing could be judged: learning a fingerprint takes a week of readings")
    if arguments.json:
        console.json({"sensors": sensors})
    else:
        _show(sensors, console)


def _signal(name: str, reading: Reading, units: Units, *, counter: bool) -> Signal:
    signal = Signal(name, Role.INPUT, counter=counter)
    return metered(replace(signal, unit=units.of(signal, reading, thermal=False)), reading.series)


def _sensor(signal: Signal, found: Findings, reporter: Reporter) -> Json:
    score = found.status.score
    return {
        "name": signal.name,
        "unit": signal.unit,
        "counter": signal.counter,
        "status": str(found.status.condition),
        "score": None if score is None else round(score, 2),
        "alarms": [reporter.incident(incident) for incident in found.incidents],
    }


@contextmanager
def _executor(arguments: Namespace, tasks: int) -> Iterator[Executor | None]:
    """Yield the executor that the flags ask for, or None to work in this process."""
    if arguments.dask is not None:
        with _dask_client(arguments.dask) as client:
            yield client.get_executor(pure=False)
    elif (jobs := min(arguments.jobs, tasks)) > 1:
        os.environ.setdefault("OMP_NUM_THREADS", "1")  # or each process starts a thread per core
        pool = ProcessPoolExecutor(jobs, get_context("spawn"))
        try:
            yield pool
        except BrokenExecutor as error:
            raise OSError(
                "a process of --jobs ended early; it may have run out of memory"
            ) from error
        finally:
            pool.shutdown(cancel_futures=True)
    else:
        yield None


@contextmanager
def _dask_client(address: str) -> Iterator[Any]:
    try:
        distributed = import_module("distributed")
    except ImportError:
        raise InputError('--dask needs the extra of that name: pip install ".[dask]"') from None
    try:
        client = distributed.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"no Dask scheduler answers at {address!r}: {error}") from None
    with client:
        yield client


def _show(sensors: list[Json], console: Console) -> None:
    counts = Counter(sensor["status"].replace("_", " ") for sensor in sensors)
    console.line("Sensors at the end: " + ", ".join(f"{n} {s}" for s, n in counts.most_common()))
    rows = [
        (
            sensor["name"],
            sensor["status"].replace("_", " "),
            "" if sensor["score"] is None else f"{sensor['score']:.2f}",
            str(len(sensor["alarms"])),
            COUNTER_NOTE if sensor["counter"] else "",
        )
        for sensor in sensors
    ]
    console.table(("name", "status", "score", "alarms", ""), rows, "<<>>")
    alarms = [alarm for sensor in sensors for alarm in sensor["alarms"]]
    show_alarms(sorted(alarms, key=lambda alarm: float(alarm["id"])), console)
