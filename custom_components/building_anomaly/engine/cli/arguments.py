"""Groups of flags that the commands share, and the objects that they describe."""

from __future__ import annotations

from argparse import (
    Action,
    ArgumentError,
    ArgumentParser,
    ArgumentTypeError,
    BooleanOptionalAction,
    Namespace,
)
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import fields
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo, available_timezones

from ..detectors import DETECTORS
from ..errors import InputError
from ..files import ReadOptions
from ..files.names import key, shown, suggestion
from ..methods.classifiers.one_class import CLASSIFIERS
from ..monitoring.cases.file import MARK
from ..texts import LANGUAGES
from ..zone import METHODS, REPEATABLE_ROLES, WINDOW_HOURS, Role, Settings
from .console import Console

AddFlag = Callable[..., Action]  # a parser's or a group's `add_argument`

_ROLES = {
    Role.STATE: "a signal to model, such as a room's temperature (repeatable)",
    Role.INPUT: "a signal that acts on the states (repeatable)",
    Role.OUTDOOR: "the outdoor temperature",
    Role.HEATING: "a heating valve, switch, power or meter",
    Role.COOLING: "the same for cooling",
    Role.SETPOINT: "the temperature asked for",
    Role.EXCLUDE: "a holiday toggle or the like: while it is on, nothing is learned (repeatable)",
    Role.HUMIDITY: "the room's relative humidity, as evidence for an open window",
    Role.CO2: "the room's carbon dioxide, as evidence for an open window",
    Role.SECOND_THERMOMETER: "another thermometer in the room, to check the first against",
}
# By field of `Settings`, which has the default.
_SETTINGS: dict[str, dict[str, Any]] = {
    "detector": {"help": "the method; cpn is the thesis's as published", "choices": DETECTORS},
    "live_alarms": {
        "help": "raise live alarms beside the windows' verdicts (default: with auto only)",
        "action": BooleanOptionalAction,
    },
    "false_alarm_days": {
        "help": "accept one false alarm in this many days",
        "metavar": "DAYS",
        "type": float,
    },
    "window_hours": {"help": "the length of a window", "choices": WINDOW_HOURS, "type": int},
    "stride_minutes": {
        "help": "also judge the trailing window this often",
        "metavar": "MINUTES",
        "type": int,
    },
    "norm": {"help": "of the CPN model's factors", "choices": (1, 2), "type": int},
    "nonnegative": {
        "help": "keep the factors from being negative",
        "action": BooleanOptionalAction,
    },
    "rank": {"help": "terms of the CPN model for each state", "metavar": "N", "type": int},
    "method": {"help": "of identification", "choices": METHODS},
    "classifier": {"help": "of the windows' parameters", "choices": CLASSIFIERS},
    "gamma": {"help": "the LS-SVM's γ (default: cross-validated)", "metavar": "X", "type": float},
    "sigma2": {"help": "its kernel's σ² (default: cross-validated)", "metavar": "X", "type": float},
}

REPEATED: dict[str, Any] = {"action": "append", "default": []}


class _AddSignal(Action):
    def __call__(
        self, parser: ArgumentParser, namespace: Namespace, values: Any, flag: str | None = None
    ) -> None:
        earlier = getattr(namespace, self.dest)
        if earlier and self.dest not in REPEATABLE_ROLES:
            raise ArgumentError(self, "can be given once; further signals can be an --input")
        setattr(namespace, self.dest, [*earlier, values])


class _InPlaceOfSignals(Action):
    def __call__(
        self, parser: ArgumentParser, namespace: Namespace, values: Any, flag: str | None = None
    ) -> None:
        _need_no_signals(parser)
        setattr(namespace, self.dest, values)


class _Files(Action):
    """A saved case names its own signals, where a command reads one."""

    def __call__(
        self, parser: ArgumentParser, namespace: Namespace, values: Any, flag: str | None = None
    ) -> None:
        if "case" in namespace and (case := next(filter(_is_case, values), None)):
            namespace.case = case
            _need_no_signals(parser)
        setattr(namespace, self.dest, values)


def _need_no_signals(parser: ArgumentParser) -> None:
    for action in parser._actions:
        action.required &= not isinstance(action, _AddSignal)


def _is_case(path: Path) -> bool:
    """Go by the content, and by the name for a file that is damaged or missing."""
    start = b""
    with suppress(OSError):
        if path.is_file():  # a pipe can be read only once
            with path.open("rb") as file:
                start = file.read(200).replace(b"\0", b"")
    return MARK.encode() in start or (
        path.suffix.lower() == ".json" and (not start or b"{" in start[:8])
    )


def add_files(parser: ArgumentParser) -> None:
    """Add FILE, the flags that say how to read it, and --json."""
    parser.add_argument(
        "files",
        metavar="FILE",
        nargs="+",
        type=Path,
        action=_Files,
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


def add_zone(parser: ArgumentParser) -> None:
    """Add FILE, and the flags that name one zone's signals and their units."""
    parser.usage = "%(prog)s FILE [FILE ...] --state NAME [SIGNALS] [OPTIONS]"
    add_files(parser)
    group = parser.add_argument_group("signals", "NAME is a column or an entity id")
    for role, summary in _ROLES.items():
        group.add_argument(
            f"--{role.replace('_', '-')}",
            metavar="NAME",
            action=_AddSignal,
            default=[],
            required=role is Role.STATE,
            help=summary,
        )
    summary = "a window contact: like --exclude, and a long opening is a problem (repeatable)"
    group.add_argument("--contact", metavar="NAME", help=summary, **REPEATED)
    add_counters(group.add_argument)
    add_units(group.add_argument)


def add_building(parser: ArgumentParser) -> None:
    """Add --building, with which no signal needs a flag."""
    parser.usage = f"{parser.usage}\n       %(prog)s FILE [FILE ...] --building JSON [OPTIONS]"
    parser.add_argument(
        "--building",
        metavar="JSON",
        type=Path,
        action=_InPlaceOfSignals,
        help="a file that names the signals of all zones, which are then watched together",
    )


def add_case(parser: ArgumentParser) -> None:
    """Let FILE be a saved case, which needs no other argument."""
    parser.usage = f"{parser.usage}\n       %(prog)s CASE [--json] [--language en|de] [--sight]"
    parser.set_defaults(case=None)


def add_counters(add: AddFlag) -> None:
    """Add --counter."""
    summary = "this signal is a rising meter, of which the rate is used (repeatable)"
    add("--counter", metavar="NAME", help=summary, **REPEATED)


def add_units(add: AddFlag) -> None:
    """Add the flags that `Units` reads."""
    add(
        "--temperature-unit",
        choices=("C", "F"),
        type=lambda text: text.upper().removeprefix("°"),
        help="of the files and the results (default: C)",
    )
    summary = "one signal's unit; C or F makes it a temperature (repeatable)"
    add("--unit", metavar="NAME=UNIT", help=summary, **REPEATED)


def add_language(parser: ArgumentParser) -> None:
    """Add --language."""
    parser.add_argument("--language", choices=LANGUAGES, default="en", help="of the reasons")


def add_settings(add: AddFlag, names: Iterable[str]) -> None:
    """Add a flag for each of these fields of `Settings`."""
    for name in names:
        how, default = _SETTINGS[name], getattr(Settings, name)
        summary = how["help"] if default is None else f"{how['help']} (default: {default})"
        add(f"--{name.replace('_', '-')}", **how | {"help": summary, "default": default})


def add_analysis(parser: ArgumentParser) -> None:
    """Add all that `replay` and `classify` take."""
    add_zone(parser)
    parser.add_argument("--labels", metavar="FILE", type=Path, help="a table of start,end,label")
    summary = "the heating's power at full output, so that lost heat is also given in kWh"
    parser.add_argument("--kilowatts", metavar="KW", type=float, help=summary)
    add_language(parser)
    add_settings(parser.add_argument_group("settings").add_argument, _SETTINGS)


def settings(arguments: Namespace) -> Settings:
    """Return the settings, with the default for each that has no flag."""
    names = [field.name for field in fields(Settings) if field.name in arguments]
    return Settings(**{name: getattr(arguments, name) for name in names})


def read_options(arguments: Namespace, console: Console) -> ReadOptions:
    """Return how to read files."""
    return ReadOptions(
        timezone=ZoneInfo(arguments.timezone),
        date_order=arguments.date_order,
        decimal={"point": ".", "comma": ","}.get(arguments.decimal),
        encoding=arguments.encoding,
        time_column=arguments.time_column,
        warn=console.warn,
    )


def named(name: str, flag: str, names: Sequence[str]) -> str:
    """Return the signal among `names` that a flag refers to."""
    for candidate in sorted(names, key=lambda candidate: candidate != name):
        if key(candidate) == key(name):
            return candidate
    raise InputError(f"{flag} names {shown(name)}, which is no signal; {suggestion(name, names)}")


def assignment(text: str, flag: str, form: str) -> tuple[str, str]:
    """Split a flag's value, such as NAME=UNIT, at its last equals sign."""
    name, equals, value = text.rpartition("=")
    if not equals:
        raise InputError(f"{flag} takes {form}, not {shown(text)}")
    return name, value.strip()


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
