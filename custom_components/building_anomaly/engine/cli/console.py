"""What the command writes: results on stdout; warnings, errors and progress on stderr."""

from __future__ import annotations

import json
import shutil
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

PROGRAM = "building-anomaly"
MAX_WARNINGS = 20
PATIENCE = 0.5  # seconds of work before a progress bar appears
_REDRAW = 0.1


class Console:
    """Holds warnings back until the work has succeeded, so that a refusal is one line."""

    def __init__(self) -> None:
        self._warnings: dict[str, None] = {}

    def warn(self, message: str) -> None:
        """Note a warning, once."""
        self._warnings[message] = None

    def error(self, message: str) -> None:
        """Write the line that names why the command stopped."""
        print(f"{PROGRAM}: error: {_printable(message)}", file=sys.stderr)

    def line(self, text: str = "") -> None:
        """Write a line of the result."""
        print(_printable(text).rstrip())

    def json(self, data: Any) -> None:
        """Write the result as one JSON object."""
        print(json.dumps(data, allow_nan=False))

    def table(self, header: Sequence[str], rows: Iterable[Sequence[str]], align: str = "") -> None:
        """Write columns. `align` has a `<` or `>` for each of the first ones."""
        lines = [[_printable(cell) for cell in row] for row in (header, *rows)]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        for line in lines:
            cells = zip(line, align.ljust(len(widths), "<"), widths, strict=True)
            self.line("  " + "  ".join(f"{cell:{side}{width}}" for cell, side, width in cells))

    def flush(self) -> None:
        """Finish the result, then write the warnings where they will be seen."""
        sys.stdout.flush()
        messages = list(self._warnings)
        if len(messages) > MAX_WARNINGS + 1:
            messages[MAX_WARNINGS:] = [f"and {len(messages) - MAX_WARNINGS} more"]
        for message in messages:
            print(f"{PROGRAM}: warning: {_printable(message)}", file=sys.stderr)
        self._warnings.clear()

    @contextmanager
    def progress(self, title: str) -> Iterator[Callable[[float], None]]:
        """Yield a function that hears the share done. A terminal shows it once work lasts."""
        due, drawn = time.monotonic() + PATIENCE, 0

        def show(share: float) -> None:
            nonlocal due, drawn
            if time.monotonic() < due or not sys.stderr.isatty():
                return
            width = max(min(shutil.get_terminal_size().columns - len(title) - 10, 40), 0)
            text = f"{title} [{'#' * round(share * width):<{width}}] {share:4.0%}"
            print(f"\r{text}", end="", file=sys.stderr, flush=True)
            due, drawn = time.monotonic() + _REDRAW, len(text)

        try:
            yield show
        finally:
            if drawn:
                print(f"\r{' ' * drawn}\r", end="", file=sys.stderr, flush=True)


def _printable(text: str) -> str:
    """Keep names from files on one line, and from sending escape codes to the terminal."""
    return "".join(c if c.isprintable() else " " for c in text)
