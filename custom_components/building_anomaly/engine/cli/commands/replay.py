"""`building-anomaly replay`: a result uses only earlier data."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ...monitoring.analysis import replay, replay_building
from ..arguments import add_analysis, add_building
from ..console import Console
from ..findings import show_building, show_findings
from ..loading import load, load_building


def add_arguments(parser: ArgumentParser) -> None:
    """Add the flags of one zone, and --building in their place."""
    add_analysis(parser)
    add_building(parser)


def run(arguments: Namespace, console: Console) -> None:
    """Replay the files and print what was found."""
    if arguments.building:
        whole = load_building(arguments, console)
        labels = dict.fromkeys(whole.zones, whole.labels)
        with console.progress("replaying") as progress:
            found = replay_building(whole.building, whole.zones, whole.readings, labels, progress)
        show_building(*found, whole.reporter, console, as_json=arguments.json)
        return
    loaded = load(arguments, console)
    with console.progress("replaying") as progress:
        monitor = replay(loaded.zone, loaded.readings, loaded.labels, progress)
    show_findings(monitor, monitor.review(), loaded.reporter, console, as_json=arguments.json)
