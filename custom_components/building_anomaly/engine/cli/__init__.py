"""The `building-anomaly` command."""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Sequence

from ..errors import InputError
from .console import Console

__all__ = ["main"]

FAILED = 1
BAD_INPUT = 2
INTERRUPTED = 130
PIPE_CLOSED = 141


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    console = Console()
    try:
        from .commands import build_parser  # loading numpy takes long enough for a Ctrl-C

        arguments = build_parser().parse_args(argv)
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
        return FAILED
    return 0
