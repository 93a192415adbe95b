"""Groups of flags that the commands share, and the objects that they describe."""

from __future__ import annotations

from argparse import (
    SUPPRESS,
    Action,
    ArgumentError,
    ArgumentParser,
    ArgumentTypeError,
    BooleanOptionalAction,
    Namespace,
)
from dataclasses import fields
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo, available_timezones

from ..detectors import DETECTORS
from ..errors import InputError
from ..files import ReadOptions
from ..files.names import key, shown, suggestion
from ..methods.classifiers.one_class import CLASSIFIERS
from ..texts import LANGUAGES
from ..zone import METHODS, WINDOW_HOURS, Role, Settings
from .console import Console

_ROLES = {
    Role.STATE: "a signal to model, such as a room's temperature (repeatable)",
    Role.INPUT: "a signal that acts on the states (repeatable)",
    Role.OUTDOOR: "the outdoor temperature",
    Role.HEATING: "a heating valve, switch, power or meter",
    Role.COOLING: "the same for cooling",
    Role.SETPOINT: "the temperature asked for",
    Role.EXCLUDE: "a contact or holiday toggle: while it is on, nothing is learned (repeatable)",
}
_REPEATABLE = (Role.STATE, Role.INPUT, Role.EXCLUDE)


class _AddSignal(Action):
    def __call__(
        self, parser: ArgumentParser, namespace: Namespace, values: Any, flag: str | None = None
    ) -> None:
        earlier = getattr(namespace, self.dest)
        if earlier and self.dest not in _REPEATABLE:
            raise ArgumentError(self, "can be given once; further signals can be an --input")
        setattr(namespace, self.dest, [*earlier, values])


def add_files(parser: ArgumentParser) -> None:
    """Add FILE, the flags that say how to read it, and --json."""
    parser.add_argument(
        "files",
        metavar="FILE",
        nargs="+",
        type=Path,
        help="a CSV or .xlsx table, a history download, or a folder of them",
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    add = parser.add_argument_group("reading files").add_argument
    add(
        "--timezone",
        metavar="ZONE",
        default="UTC",
        type=_timezone,
        help="of local days, and of times without an offset, such as Europe/Berlin (default: UTC)",
    )
    add("--date-order", choices=("dmy", "mdy"), type=str.lower, help="how to read 01/02/2026")
    add("--decimal", choices=("point", "comma"), type=str.lower, help="how to read 1,234")
    add("--encoding", metavar="NAME", help="of text that is not Unicode (default: cp1252)")
    add("--time-column", metavar="NAME", help="the column of times, if there are several")


def add_signals(parser: ArgumentParser) -> None:
    """Add the flags that name a zone's signals and their units."""
    add = parser.add_argument_group("signals", "NAME is a column or an entity id").add_argument
    for role, summary in _ROLES.items():
        required = role is Role.STATE
        add(
            f"--{role}",
            metavar="NAME",
            action=_AddSignal,
            default=[],
            required=required,
            help=summary,
        )
    add(
        "--counter",
        metavar="NAME",
        action="append",
        default=[],
        help="this signal is a rising meter, of which the rate is used (repeatable)",
    )
    add(
        "--temperature-unit",
        choices=("C", "F"),
        type=lambda text: text.upper().removeprefix("°"),
        help="of the files and the results (default: C)",
    )
    add(
        "--unit",
        metavar="NAME=UNIT",
        action="append",
        default=[],
        help="one signal's unit; C or F makes it a temperature (repeatable)",
    )


def add_analysis(parser: ArgumentParser) -> None:
    """Add all that `replay` and `classify` take."""
    parser.usage = "%(prog)s FILE [FILE ...] --state NAME [SIGNALS] [OPTIONS]"
    add_files(parser)
    add_signals(parser)
    parser.add_argument("--labels", metavar="FILE", type=Path, help="a table of start,end,label")
    parser.add_argument("--language", choices=LANGUAGES, default="en", help="of the reasons")
    group, defaults = parser.add_argument_group("settings"), Settings()

    def add(name: str, summary: str, **how: Any) -> None:
        if (default := getattr(defaults, name)) is not None:
            summary += f" (default: {default})"
        group.add_argument(f"--{name.replace('_', '-')}", default=SUPPRESS, help=summary, **how)

    add("detector", "the method; cpn is the thesis's as published", choices=list(DETECTORS))
    add("false_alarm_days", "accept one false alarm in this many days", metavar="DAYS", type=float)
    add("window_hours", "the length of a window", choices=WINDOW_HOURS, type=int)
    add("stride_minutes", "also judge the trailing window this often", metavar="MINUTES", type=int)
    add("norm", "of the CPN model's factors", choices=(1, 2), type=int)
    add("nonnegative", "keep the factors from being negative", action=BooleanOptionalAction)
    add("rank", "terms of the CPN model for each state", metavar="N", type=int)
    add("method", "of identification", choices=METHODS)
    add("classifier", "of the windows' parameters", choices=CLASSIFIERS)
    add("gamma", "the LS-SVM's γ (default: by cross-validation)", metavar="X", type=float)
    add("sigma2", "its kernel's σ² (default: by cross-validation)", metavar="X", type=float)


def settings(arguments: Namespace) -> Settings:
    """Return the settings, with the default for each that has no flag or was not given."""
    names = [field.name for field in fields(Settings) if field.name in arguments]
    return Settings(**{name: getattr(arguments, name) for name in names})


def read_options(arguments: Namespace, console: Console) -> ReadOptions:
    """Return how to read files."""
    return ReadOptions(
        timezone=ZoneInfo(settings(arguments).timezone),
        date_order=arguments.date_order,
        decimal={"point": ".", "comma": ","}.get(arguments.decimal),
        encoding=arguments.encoding,
        time_column=arguments.time_column,
        warn=console.warn,
    )


def _timezone(name: str) -> str:
    """Return a zone's proper name, forgiving letter case."""
    try:
        return Settings(timezone=name).timezone
    except InputError:
        zones = sorted(available_timezones())
    if proper := [zone for zone in zones if zone.lower() == name.lower().replace(" ", "_")]:
        return proper[0]
    near = [zone for zone in zones if key(zone).endswith("/" + key(name))]
    hint = suggestion(name, near or zones) if near or "/" in name else "try one like Europe/Berlin"
    raise ArgumentTypeError(f"unknown time zone {shown(name)}; {hint}")
