"""A zone's files. Every call blocks.

    labels.json, labels.copy.json   the labels, twice
    <layout>/monitor.json.gz        the monitor; written last, so it commits its folder
    <layout>/history-<week>.bin     weekly blocks, deflated by the engine
    damaged/                        files that could not be read

A layout is a digest of the zone's signals, so blocks of different shapes never share a folder.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any, cast

from ..background import files
from ..background.files import UNREADABLE, Folder
from ..const import LOGGER
from ..engine import Label
from ..engine.labels import checked

LABEL_FILES = ("labels.json", "labels.copy.json")
MONITOR_FILE = "monitor.json.gz"
_LAYOUT = re.compile("[0-9a-f]{12}")


class _StoredBlock:
    """Passes for a block's bytes, which stay on the disk except while they are being inflated."""

    __slots__ = ("_path",)

    def __init__(self, path: Path) -> None:
        self._path = str(path)

    def __buffer__(self, flags: int) -> memoryview:
        return memoryview(Path(self._path).read_bytes())


class ZoneStore(Folder):
    """Reads and writes one zone's folder."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self._on_disk: dict[str, dict[str, bytes]] = {}  # blocks, by layout and name

    def load_labels(self) -> tuple[Label, ...]:
        """Return the labels from the first copy that is whole, and mend the other."""
        found, broken = [], []
        for path in (self.path / name for name in LABEL_FILES):
            try:
                if path.exists():
                    found.append(checked(Label(**k) for k in files.read_document(path)["labels"]))
            except UNREADABLE as error:
                broken.append((path, error))
        for path, cause in broken:
            self.set_aside(path, cause)
        if found and (len(found) < len(LABEL_FILES) or found[0] != found[-1]):
            try:
                self.save_labels(found[0])
            except OSError as error:
                LOGGER.warning("Cannot renew the copy of the labels in %s: %s", self.path, error)
        return found[0] if found else ()

    def save_labels(self, labels: Iterable[Label]) -> None:
        """Write the labels. The copy goes first, so both hold all that was ever acknowledged."""
        document = {"labels": [asdict(label) for label in labels]}
        for name in reversed(LABEL_FILES):
            files.write_document(self.path / name, document)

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
