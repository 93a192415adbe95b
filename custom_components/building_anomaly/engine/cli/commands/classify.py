"""`building-anomaly classify`: every window is judged with hindsight."""

from __future__ import annotations

from argparse import Namespace

from ...monitoring.analysis import classify
from ..arguments import add_analysis as add_arguments
from ..console import Console
from ..findings import Shown, show_findings
from ..loading import load

__all__ = ["add_arguments", "run"]


def run(arguments: Namespace, console: Console) -> None:
    """Classify the files' windows and print what was found."""
    loaded = load(arguments, console)
    with console.progress("classifying") as progress:
        monitor = classify(loaded.zone, loaded.readings, loaded.labels, progress)
        review = monitor.review(everything=True)
    show_findings(monitor, review, loaded.reporter, console, Shown(arguments.json))
