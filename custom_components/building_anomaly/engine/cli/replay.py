"""`building-anomaly replay`: a result uses only earlier data."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..monitoring.analysis import replay
from .arguments import add_analysis
from .console import Console
from .findings import show_findings
from .loading import load


def add_arguments(parser: ArgumentParser) -> None:
    """Add the command's flags."""
    add_analysis(parser)


def run(arguments: Namespace, console: Console) -> None:
    """Replay the files and print what was found."""
    loaded = load(arguments, console)
    with console.progress("replaying") as progress:
        monitor = replay(loaded.zone, loaded.readings, loaded.labels, progress)
    show_findings(monitor, monitor.review(), loaded.reporter, console, as_json=arguments.json)
