"""A zone's files. Every call blocks.

    labels.json, labels.copy.json   the labels, twice
    <layout>/monitor.json.gz        the monitor; written last, so it commits its folder
    <layout>/history-<week>.bin     weekly blocks, deflated by the engine
    damaged/                        files that could not be read

A layout is a digest of the zone's signals, so blocks of different shapes never share a folder.
Home Assistant's `Store` is not used because it does not tell its caller when a write fails.
"""

from __future__ import annotations

import gzip
import os
import re
import shutil
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any, cast

from homeassistant.core import HomeAssistant
from homeassistant.helpers.json import json_bytes
from homeassistant.helpers.storage import STORAGE_DIR
from homeassistant.util import dt as dt_util
from homeassistant.util.json import json_loads_object

from .const import DOMAIN, LOGGER
from .engine import Label
from .engine.labels import checked

VERSION = 1
LABEL_FILES = ("labels.json", "labels.copy.json")
MONITOR_FILE = "monitor.json.gz"
DAMAGED_FOLDER = "damaged"
UNREADABLE = (
    ValueError,
    LookupError,
    TypeError,
    AttributeError,
    EOFError,
    gzip.BadGzipFile,
    zlib.error,
)
_LAYOUT = re.compile("[0-9a-f]{12}")


class NewerFormatError(Exception):
    """A file was written by a later release, and must be left as it is."""


def building_folder(hass: HomeAssistant, entry_id: str) -> Path:
    """Return the folder that holds a folder for each of a building's zones."""
    return Path(hass.config.path(STORAGE_DIR, DOMAIN, entry_id))


def remove_folder(folder: Path) -> None:
    """Delete a folder, if it exists."""
    shutil.rmtree(folder, ignore_errors=True)


def write_durably(path: Path, content: bytes) -> None:
    """Replace a file so that a crash or a full disk leaves either the old or the new one."""
    created = [folder for folder in path.parents if not folder.exists()]
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.tmp")
    try:
        draft.unlink(missing_ok=True)
        with draft.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
    for entry in (path, *created):
        descriptor = os.open(entry.parent, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


class _StoredBlock:
    """Passes for a block's bytes, which stay on the disk except while they are being inflated."""

    __slots__ = ("_path",)

    def __init__(self, path: Path) -> None:
        self._path = str(path)

    def __buffer__(self, flags: int) -> memoryview:
        return memoryview(Path(self._path).read_bytes())


class ZoneStore:
    """Reads and writes one zone's folder."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.damaged: list[str] = []  # the files that were set aside
        self._on_disk: dict[str, dict[str, bytes]] = {}  # blocks, by layout and name

    def load_labels(self) -> tuple[Label, ...]:
        """Return the labels from the first copy that is whole, and mend the other."""
        found, broken = [], []
        for path in (self.folder / name for name in LABEL_FILES):
            try:
                if path.exists():
                    found.append(checked(Label(**k) for k in read_document(path)["labels"]))
            except UNREADABLE as error:
                broken.append((path, error))
        for path, cause in broken:
            self.set_aside(path, cause)
        if found and (len(found) < len(LABEL_FILES) or found[0] != found[-1]):
            try:
                self.save_labels(found[0])
            except OSError as error:
                LOGGER.warning("Cannot renew the copy of the labels in %s: %s", self.folder, error)
        return found[0] if found else ()

    def save_labels(self, labels: Iterable[Label]) -> None:
        """Write the labels. The copy goes first, so both hold all that was ever acknowledged."""
        content = json_bytes({"version": VERSION, "labels": [asdict(k) for k in labels]})
        for name in reversed(LABEL_FILES):
            write_durably(self.folder / name, content)

    def layouts(self) -> list[str]:
        """Return the layouts that have a committed monitor."""
        folders = (path.parent.name for path in self.folder.glob(f"*/{MONITOR_FILE}"))
        return sorted(filter(_LAYOUT.fullmatch, folders))

    def monitor_path(self, layout: str) -> Path:
        """Return where a layout's monitor is kept."""
        return self.folder / layout / MONITOR_FILE

    def load_monitor(self, layout: str) -> dict[str, Any]:
        """Return what `save_monitor` was given, or raise one of `UNREADABLE`."""
        return read_document(self.monitor_path(layout))

    def load_blocks(self, layout: str) -> dict[str, bytes]:
        """Return a layout's blocks, without those that fail their checksum."""
        blocks = self._on_disk[layout] = {}
        for path in sorted((self.folder / layout).glob("*.bin")):
            block = cast("bytes", _StoredBlock(path))
            try:
                zlib.decompress(block)
            except zlib.error as error:
                self.set_aside(path, error)
            else:
                blocks[path.stem] = block
        return dict(blocks)

    def save_monitor(
        self, layout: str, document: Mapping[str, Any], blocks: Mapping[str, bytes]
    ) -> None:
        """Write the files that have changed, then delete those that are no longer needed."""
        folder, on_disk = self.folder / layout, self._on_disk.setdefault(layout, {})
        for name, block in blocks.items():
            if on_disk.get(name) != block:
                write_durably(folder / f"{name}.bin", block)
                on_disk[name] = block
        content = json_bytes({"version": VERSION, **document})
        write_durably(folder / MONITOR_FILE, gzip.compress(content, compresslevel=6, mtime=0))
        self._on_disk = {layout: dict(blocks)}
        for path in folder.iterdir():
            if path.name != MONITOR_FILE and path.stem not in blocks:
                path.unlink()
        for other in self.folder.iterdir():
            if other != folder and _LAYOUT.fullmatch(other.name):
                remove_folder(other)

    def set_aside(self, path: Path, cause: object) -> None:
        """Move a file out of the way, keeping it for whoever wants to rescue it."""
        target = self.folder / DAMAGED_FOLDER / f"{dt_util.utcnow():%Y%m%dT%H%M%S}-{path.name}"
        LOGGER.warning("Cannot use %s (%s), so it is moved to %s", path, cause, target)
        target.parent.mkdir(exist_ok=True)
        path.replace(target)
        self.damaged.append(path.name)


def read_document(path: Path) -> dict[str, Any]:
    """Return a versioned JSON file, or raise `NewerFormatError` or one of `UNREADABLE`."""
    content = path.read_bytes()
    document: dict[str, Any] = json_loads_object(
        gzip.decompress(content) if path.suffix == ".gz" else content
    )
    if document["version"] > VERSION:
        raise NewerFormatError(path)
    return document
