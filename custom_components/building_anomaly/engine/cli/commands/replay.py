"""`building-anomaly replay`: a result uses only earlier data."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ...errors import InputError
from ...monitoring.analysis import replay, replay_building
from ...monitoring.cases.replaying import replay_case
from ...texts.report import Reporter
from ...zone import CELSIUS, FAHRENHEIT
from ..arguments import add_analysis, add_building, add_case
from ..console import Console
from ..findings import Shown, show_building, show_findings
from ..loading import load, load_building, load_case


def add_arguments(parser: ArgumentParser) -> None:
    """Add the flags of one zone, and --building or a saved case in their place."""
    add_analysis(parser)
    add_building(parser)
    add_case(parser)
    summary = "also lay each kind of fault over the last weeks, and say which would be found"
    parser.add_argument("--sight", action="store_true", help=summary)


def run(arguments: Namespace, console: Console) -> None:
    """Replay the files and print what was found."""
    shown = Shown(arguments.json, arguments.sight)
    if arguments.case:
        _run_case(arguments, console)
    elif arguments.building:
        whole = load_building(arguments, console)
        labels = dict.fromkeys(whole.zones, whole.labels)
        with console.progress("replaying") as progress:
            found = replay_building(whole.building, whole.zones, whole.readings, labels, progress)
        show_building(*found, whole.reporter, console, shown)
    else:
        loaded = load(arguments, console)
        with console.progress("replaying") as progress:
            monitor = replay(loaded.zone, loaded.readings, loaded.labels, progress)
        show_findings(monitor, monitor.review(), loaded.reporter, console, shown)


def _run_case(arguments: Namespace, console: Console) -> None:
    data = load_case(arguments)
    try:
        with console.progress("replaying") as progress:
            case = replay_case(data, progress)
    except InputError as error:
        raise InputError(f"{arguments.case}: {error}") from None
    first = next(iter(case.zones.values()))
    typed = {"C": CELSIUS, "F": FAHRENHEIT}.get(arguments.temperature_unit)
    own = next((s.unit for s in first.zone.signals if s.is_temperature), CELSIUS)
    reporter = Reporter(first.zone.timezone, arguments.language, typed or own)
    again = case.incident
    saved = {"kind": case.kind, "start": reporter.time(case.start), "alarm": again and again.id}
    shown = Shown(arguments.json, arguments.sight, saved)
    if case.building:
        show_building(case.building, case.zones, reporter, console, shown)
    else:
        show_findings(first, first.review(), reporter, console, shown)
