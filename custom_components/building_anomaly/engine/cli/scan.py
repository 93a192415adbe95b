"""`building-anomaly scan`: every numeric signal of some files against its own fingerprint."""

from __future__ import annotations

import os
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator, Mapping
from concurrent.futures import BrokenExecutor, Executor
from contextlib import contextmanager
from dataclasses import replace
from importlib import import_module
from typing import Any

from ..errors import InputError
from ..files import Reading, Recording
from ..monitoring.analysis import metered
from ..texts import LANGUAGES
from ..texts.report import Reporter
from ..zone import CELSIUS, Role, Signal
from .arguments import add_files, read_options
from .console import Console
from .findings import local_time
from .loading import named, signal_unit, unit_flag
from .units import temperature_unit

CONNECT_SECONDS = 10
_Data = dict[str, Any]


def add_arguments(parser: ArgumentParser) -> None:
    """Add the command's flags."""
    add_files(parser)
    parser.add_argument("--language", choices=LANGUAGES, default="en", help="of the reasons")
    add = parser.add_argument_group("signals").add_argument
    add("--temperature-unit", choices=("C", "F"), type=str.upper, help="of files and results")
    repeatable: _Data = {"action": "append", "default": []}
    add("--unit", metavar="NAME=UNIT", help="one signal's unit (repeatable)", **repeatable)
    add("--counter", metavar="NAME", help="a meter: use its rate (repeatable)", **repeatable)

    add = parser.add_argument_group("settings").add_argument
    for flag, metavar, summary in (
        ("--learn-days", "DAYS", "only learn from each signal's first days (default: a week)"),
        ("--fault-share", "SHARE", "of a signal's past that may be faulty (default: 0.02)"),
        ("--sensitivity", "X", "from 0.5 to 3; higher finds more, and errs more (default: 1)"),
    ):
        add(flag, metavar=metavar, type=float, help=summary)

    add = (
        parser.add_argument_group("spreading the work").add_mutually_exclusive_group().add_argument
    )
    add("--jobs", metavar="N", type=int, help="the number of local processes (default: 1)")
    add("--dask", metavar="ADDRESS", help="the scheduler of a running Dask cluster")


def run(arguments: Namespace, console: Console) -> None:
    """Watch each signal in time order, and print its alarms."""
    from ..sweep.district import scan
    from ..sweep.rollout import Rollout

    given = {name: getattr(arguments, name) for name in ("fault_share", "sensitivity")}
    settings = {name: value for name, value in given.items() if value is not None}
    Rollout(**settings)  # refuses bad settings before any file is read
    if not 0 <= (learn_days := arguments.learn_days or 0.0) <= 3650:
        raise InputError("--learn-days must be from 0 to 3650")
    if arguments.jobs is not None and arguments.jobs < 1:
        raise InputError("--jobs must be at least 1")
    options = read_options(arguments, console)
    with console.progress("reading") as progress:
        readings = Recording(arguments.files, options).read_numeric(progress)
    if not readings:
        raise InputError("no column or entity has a numeric reading")
    unit = temperature_unit(arguments.temperature_unit or "")
    signals = _signals(arguments, readings, unit, console)
    unit = unit or next((s.unit for s in signals if s.is_temperature), CELSIUS)
    reporter = Reporter(options.timezone, arguments.language, unit)

    sensors: list[_Data] = []
    series = {signal: readings[signal.name].series for signal in signals}
    with _executor(arguments, len(signals)) as executor, console.progress("scanning") as progress:
        findings = scan(series, executor, learn_days=learn_days, **settings)
        for signal, found in zip(signals, findings, strict=True):
            score = found.status.score
            sensors.append(
                {
                    "name": signal.name,
                    "unit": signal.unit,
                    "counter": signal.counter,
                    "status": str(found.status.condition),
                    "score": None if score is None else round(score, 2),
                    "alarms": [reporter.incident(incident) for incident in found.incidents],
                }
            )
            progress(len(sensors) / len(signals))
    if all(sensor["status"] == "learning" for sensor in sensors):
        console.warn("nothing could be judged: learning a fingerprint takes a week of readings")
    if arguments.json:
        console.json({"sensors": sensors})
    else:
        _show(sensors, console)


def _signals(
    arguments: Namespace, readings: Mapping[str, Reading], unit: str | None, console: Console
) -> list[Signal]:
    typed = [(name, Role.INPUT) for name in readings]
    units = dict(unit_flag(flag, typed) for flag in arguments.unit)
    counters = {named(name, "--counter", typed) for name in arguments.counter}
    signals = []
    for name, reading in readings.items():
        signal = Signal(name, Role.INPUT, counter=name in counters)
        own = units[name] if name in units else signal_unit(signal, reading, unit, False, console)
        signals.append(metered(replace(signal, unit=own), reading.series))
    return signals


@contextmanager
def _executor(arguments: Namespace, tasks: int) -> Iterator[Executor | None]:
    """Yield the executor that the flags ask for, or None to work in this process."""
    if arguments.dask is not None:
        with _dask_client(arguments.dask) as client:
            yield client.get_executor(pure=False)
    elif (jobs := min(arguments.jobs or 1, tasks)) > 1:
        from concurrent.futures import ProcessPoolExecutor
        from multiprocessing import get_context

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


def _show(sensors: list[_Data], console: Console) -> None:
    counts = Counter(sensor["status"].replace("_", " ") for sensor in sensors)
    console.line("Sensors at the end: " + ", ".join(f"{n} {s}" for s, n in counts.most_common()))
    rows = [
        (
            sensor["name"],
            sensor["status"].replace("_", " "),
            "" if sensor["score"] is None else f"{sensor['score']:.2f}",
            str(len(sensor["alarms"])),
            "a counter, so its rate is used" if sensor["counter"] else "",
        )
        for sensor in sensors
    ]
    console.table(("name", "status", "score", "alarms", ""), rows, "<<>>")
    alarms = sorted((a for s in sensors for a in s["alarms"]), key=lambda alarm: float(alarm["id"]))
    console.line()
    console.line(f"Alarms: {len(alarms) or 'none'}")
    lines = [
        (
            local_time(alarm["start"]),
            local_time(alarm["end"]) if alarm["end"] else "still on",
            alarm["corrected_kind"] or alarm["kind"],
            alarm["corrected_reason"] or alarm["reason"],
        )
        for alarm in alarms
    ]
    if lines:
        console.table(("start", "end", "kind", "reason"), lines)
