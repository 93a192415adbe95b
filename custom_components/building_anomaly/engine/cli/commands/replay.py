"""`building-anomaly replay`: a result uses only earlier data."""

from __future__ import annotations

from argparse import Namespace

from ...monitoring.analysis import replay
from ..arguments import add_analysis as add_arguments
from ..console import Console
from ..findings import show_findings
from ..loading import load

__all__ = ["add_arguments", "run"]


def run(arguments: Namespace, console: Console) -> None:
    """Replay the files and print what was found."""
    loaded = load(arguments, console)
    with console.progress("replaying") as progress:
        monitor = replay(loaded.zone, loaded.readings, loaded.labels, progress)
    show_findings(monitor, monitor.review(), loaded.reporter, console, as_json=arguments.json)
