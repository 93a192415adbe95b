"""`building-anomaly classify`: every window is judged with hindsight."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ..monitoring import analysis
from .arguments import add_analysis
from .console import Console
from .findings import show_findings
from .loading import load


def add_arguments(parser: ArgumentParser) -> None:
    """Add the command's flags."""
    add_analysis(parser)


def run(arguments: Namespace, console: Console) -> None:
    """Classify the files' windows and print what was found."""
    loaded = load(arguments, console)
    with console.progress("classifying") as progress:
        monitor = analysis.classify(loaded.zone, loaded.readings, loaded.labels, progress)
        review = monitor.review(everything=True)
    show_findings(monitor, review, loaded.reporter, console, as_json=arguments.json)
