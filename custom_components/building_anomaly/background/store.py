"""The files of a zone's monitor, or of the building's. Every call blocks.

    <layout>/monitor.json.gz        the monitor; written last, so it commits its folder
    <layout>/history-<week>.bin     weekly blocks, deflated by the engine
    damaged/                        files that could not be read

A layout is a digest of the signals, so blocks of different shapes never share a folder.
"""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, cast

from homeassistant.helpers.json import json_bytes

from ..home.sources import Source
from . import files
from .files import Folder

MONITOR_FILE = "monitor.json.gz"
_LAYOUT = re.compile("[0-9a-f]{12}")


def column_of(source: Source) -> tuple[str, str, str, bool]:
    """Return what decides the meaning of a column of the history."""
    return source.key, source.role.value, source.unit, source.counter


def layout_of(sources: Iterable[Source]) -> str:
    """Return the name of the folder for a monitor of these sources."""
    return digest([column_of(source) for source in sources])


def digest(data: Any) -> str:
    """Return a short name for JSON data."""
    return hashlib.sha256(json_bytes(data)).hexdigest()[:12]


class _StoredBlock:
    """Passes for a block's bytes, which stay on the disk except while they are being inflated."""

    __slots__ = ("_path",)

    def __init__(self, path: Path) -> None:
        self._path = str(path)

    def __buffer__(self, flags: int) -> memoryview:
        return memoryview(Path(self._path).read_bytes())


class MonitorStore(Folder):
    """Reads and writes one monitor's folder."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self._on_disk: dict[str, dict[str, bytes]] = {}  # blocks, by layout and name

    def layouts(self) -> list[str]:
        """Return the layouts that have a committed monitor."""
        folders = (path.parent.name for path in self.path.glob(f"*/{MONITOR_FILE}"))
        return sorted(filter(_LAYOUT.fullmatch, folders))

    def monitor_path(self, layout: str) -> Path:
        """Return where a layout's monitor is kept."""
        return self.path / layout / MONITOR_FILE

    def load_monitor(self, layout: str) -> dict[str, Any]:
        """Return what `save_monitor` was given, or raise one of `UNREADABLE`."""
        return files.read_document(self.monitor_path(layout))

    def load_blocks(self, layout: str) -> dict[str, bytes]:
        """Return a layout's blocks, without those that fail their checksum."""
        paths = sorted((self.path / layout).glob("*.bin"))
        whole = (path for path in paths if self.read_block(path) is not None)
        self._on_disk[layout] = {path.stem: cast("bytes", _StoredBlock(path)) for path in whole}
        return dict(self._on_disk[layout])

    def save_monitor(
        self, layout: str, document: Mapping[str, Any], blocks: Mapping[str, bytes]
    ) -> None:
        """Write the files that have changed, then delete those that are no longer needed."""
        folder, on_disk = self.path / layout, self._on_disk.setdefault(layout, {})
        for name, block in blocks.items():
            if on_disk.get(name) != block:
                files.write_durably(folder / f"{name}.bin", block)
                on_disk[name] = block
        files.write_document(folder / MONITOR_FILE, document)
        self._on_disk = {layout: dict(blocks)}
        for path in folder.iterdir():
            if path.name != MONITOR_FILE and path.stem not in blocks:
                path.unlink()
        for other in self.path.iterdir():
            if other != folder and _LAYOUT.fullmatch(other.name):
                files.remove_folder(other)
