"""`building-anomaly signals`: what the files hold, to find names and to check how they are read."""

from __future__ import annotations

from argparse import Namespace
from zoneinfo import ZoneInfo

import numpy as np

from ...files import Reading
from ...texts.report import Reporter
from ..arguments import add_files as add_arguments
from ..console import Console
from ..findings import Json, local_time
from ..loading import load_numeric

__all__ = ["add_arguments", "run"]


def run(arguments: Namespace, console: Console) -> None:
    """Print each numeric signal's span and range."""
    readings = load_numeric(arguments, console)
    reporter = Reporter(ZoneInfo(arguments.timezone))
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


def _summary(name: str, reading: Reading, reporter: Reporter) -> Json:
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
