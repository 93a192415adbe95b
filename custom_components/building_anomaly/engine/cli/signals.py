"""`building-anomaly signals`: what the files hold, to find names and to check how they are read."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import Any

import numpy as np

from ..errors import InputError
from ..files import Reading, Recording
from ..texts.report import Reporter
from .arguments import add_files, read_options
from .console import Console
from .findings import local_time


def add_arguments(parser: ArgumentParser) -> None:
    """Add the command's flags."""
    add_files(parser)


def run(arguments: Namespace, console: Console) -> None:
    """Print each numeric signal's span and range."""
    options = read_options(arguments, console)
    with console.progress("reading") as progress:
        readings = Recording(arguments.files, options).read_numeric(progress)
    if not readings:
        raise InputError("no column or entity has a numeric reading")
    reporter = Reporter(options.timezone)
    signals = [_summary(name, reading, reporter) for name, reading in readings.items()]
    if arguments.json:
        console.json({"signals": signals})
        return
    rows = [
        (
            signal["name"],
            *(local_time(signal[field]) for field in ("first", "last")),
            *(str(signal[field]) for field in ("readings", "gaps")),
            *(f"{signal[field]:.5g}" for field in ("min", "median", "max")),
        )
        for signal in signals
    ]
    console.table(list(signals[0]), rows, "<<<>>>>>")


def _summary(name: str, reading: Reading, reporter: Reporter) -> dict[str, Any]:
    times, values = reading.series
    valid = ~np.isnan(values)
    return {
        "name": name,
        "first": reporter.time(times[valid][0]),
        "last": reporter.time(times[valid][-1]),
        "readings": int(valid.sum()),
        "gaps": int(np.count_nonzero(valid[1:] & ~valid[:-1]) - (not valid[0])),
        "min": float(values[valid].min()),
        "median": float(np.median(values[valid])),
        "max": float(values[valid].max()),
    }
