"""The `building-anomaly` command."""

from __future__ import annotations

import io
import os
import sys
from argparse import ArgumentParser
from collections.abc import Sequence
from importlib import import_module
from importlib.metadata import PackageNotFoundError, version
from typing import NoReturn

from ..errors import InputError
from .console import PROGRAM, Console

__all__ = ["main"]

# Each is a module here with `add_arguments(parser)` and `run(arguments, console)`.
COMMANDS = {
    "replay": "watch a recording in time order, as Home Assistant would have",
    "classify": "judge every window afterwards, using all data and labels",
    "compare": "watch a whole building day by day, and compare its rooms",
    "fit": "identify one CPN model, and compare its simulation with the measurements",
    "scan": "check every numeric signal against its own fingerprint",
    "signals": "list the signals in some files, as they are read",
}
BAD_INPUT = 2
INTERRUPTED = 130
PIPE_CLOSED = 141


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    console = Console()
    try:
        arguments = _parser().parse_args(argv)
        arguments.run(arguments, console)
        console.flush()
    except InputError as error:
        console.error(str(error))
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        # Python flushes stdout once more as it exits, which must not fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return PIPE_CLOSED
    except (MemoryError, OSError) as error:
        console.error(str(error) or "there is not enough memory")
        return 1
    return 0


def _parser() -> ArgumentParser:
    # No abbreviations: a later flag could make one ambiguous.
    parser = _Parser(
        prog=PROGRAM,
        description="Find faults in a building from its measurements.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"{PROGRAM} {_version()}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        module = import_module(f".{name}", __name__)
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
