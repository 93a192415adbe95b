"""`building-anomaly compare`: a building's days against earlier days, and room against room."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from zoneinfo import ZoneInfo

from ...results import Verdict
from ...texts.report import Reporter
from ..arguments import REPEATED, add_files, add_language, add_settings, add_units, settings
from ..console import Console
from ..findings import Json, local_time

_FLAGS = {
    "state": "each room's temperature, CO₂ and so on; without {room}, a room of its own",
    "meter": "an energy or water meter, or its rate; without {room}, one of the building",
    "heating": "each room's valve, switch, power or meter; without {room}, the building's",
    "cooling": "the same for cooling",
    "setpoint": "the temperature asked for",
    "input": "a signal that only explains; without {room}, weather such as sun or wind",
    "outdoor": "the outdoor temperature",
    "exclude": "a contact or holiday toggle: while it is on, the room is left out",
}


def add_arguments(parser: ArgumentParser) -> None:
    """Add the command's flags."""
    parser.usage = "%(prog)s FILE [FILE ...] --state '{room}_temperature' [SIGNALS] [OPTIONS]"
    add_files(parser)
    about = "NAME is a column or an entity id, in which {room} stands for any room; all repeatable"
    add = parser.add_argument_group("signals", about).add_argument
    for flag, summary in _FLAGS.items():
        add(f"--{flag}", metavar="NAME", help=summary, **REPEATED)
    add("--room", metavar="ROOM", help="compare only these rooms", **REPEATED)
    add("--floor", metavar="ROOM=FLOOR", help="ROOM may hold * and ?", **REPEATED)
    add_units(add)
    add_language(parser)
    add_settings(parser.add_argument, ["false_alarm_days"])


def run(arguments: Namespace, console: Console) -> None:
    """Compare the rooms in the files and print what was found."""
    # These load scipy, which would double the time that every other command takes to start.
    from ...comparison import compare, comparison_json
    from ..rooms import load_building

    chosen = settings(arguments)
    rooms, common, unit = load_building(arguments, list(_FLAGS), console)
    reporter = Reporter(ZoneInfo(chosen.timezone), arguments.language, unit)
    data = comparison_json(compare(rooms, common, chosen), reporter)
    if arguments.json:
        console.json(data)
    else:
        _show(data, console)


def _show(data: Json, console: Console) -> None:
    verdicts = [day["verdict"] for day in data["days"]]
    console.line(f"Status: {data['status'].replace('_', ' ')}. {data['reason']}")
    counts = (f"{verdicts.count(v)} {v}" for v in Verdict)
    console.line(f"Days: {', '.join(counts)}")
    findings = [
        [local_time(day["start"], day=True), f"{found['score']:.1f}", found["reason"]]
        for day in data["days"]
        for found in day["findings"]
    ]
    if findings:
        console.line()
        console.line("Findings (a score above 1 makes the day anomalous)")
        console.table(["day", "score", "reason"], findings, "<>")
    rooms = [
        [
            room["name"],
            "differs" if room["verdict"] == "anomalous" else room["verdict"],
            "" if room["score"] is None else f"{room['score']:.1f}",
            room["reason"],
        ]
        for room in sorted(data["rooms"], key=lambda room: -(room["score"] or 0))
    ]
    console.line()
    console.line("Rooms in the last week")
    console.table(["room", "verdict", "score", "reason"], rooms, "<<>")
    meters = [
        [meter["signal"], f"{meter['measured'][-1]:g}", f"{meter['expected'][-1]:g}", meter["unit"]]
        for meter in data["consumption"]
        if meter["room"] is None and None not in (meter["measured"][-1], meter["expected"][-1])
    ]
    if meters:
        console.line()
        console.line("The building's meters on the last day")
        console.table(["meter", "measured", "expected", "unit"], meters, "<>>")
