"""The subcommands. Each is a module with `add_arguments(parser)` and `run(arguments, console)`."""

from __future__ import annotations

from argparse import ArgumentParser
from importlib.metadata import PackageNotFoundError, version
from typing import NoReturn

from ...errors import InputError
from ..console import PROGRAM
from . import classify, compare, fit, replay, scan, signals

_COMMANDS = {
    "replay": (replay, "watch a recording in time order, as Home Assistant would have"),
    "classify": (classify, "judge every window afterwards, using all data and labels"),
    "compare": (compare, "watch a whole building day by day, and compare its rooms"),
    "fit": (fit, "identify one CPN model, and compare its simulation with the measurements"),
    "scan": (scan, "check every numeric signal against its own fingerprint"),
    "signals": (signals, "list the signals in some files, as they are read"),
}


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def build_parser() -> ArgumentParser:
    """Return the parser of all flags. It sets `run` to the chosen subcommand's."""
    # No abbreviations: a later flag could make one ambiguous.
    parser = _Parser(
        prog=PROGRAM,
        description="Find faults in a building from its measurements.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"{PROGRAM} {_version()}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, (module, summary) in _COMMANDS.items():
        description = f"{summary[0].upper()}{summary[1:]}."
        command = commands.add_parser(
            name, help=summary, description=description, allow_abbrev=False
        )
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    return parser


def _version() -> str:
    try:
        return version(PROGRAM)
    except PackageNotFoundError:
        return "(not installed)"
