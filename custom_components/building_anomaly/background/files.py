"""Versioned files that outlast a crash. Every call blocks.

Home Assistant's `Store` is not used because it does not tell its caller when a write fails.
"""

import gzip
import os
import shutil
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.json import json_bytes
from homeassistant.helpers.storage import STORAGE_DIR
from homeassistant.util import dt as dt_util
from homeassistant.util.json import json_loads_object

from ..const import DOMAIN, LOGGER

VERSION = 1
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


class NewerFormatError(Exception):
    """A file was written by a later release, and must be left as it is."""


def building_folder(hass: HomeAssistant, entry: ConfigEntry) -> Path:
    """Return what holds the folders of the zones, the building and all sensors."""
    return Path(hass.config.path(STORAGE_DIR, DOMAIN, entry.entry_id))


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


def write_document(path: Path, document: Mapping[str, Any]) -> None:
    """Write a versioned JSON file, compressed if its name says so."""
    content = json_bytes({"version": VERSION, **document})
    if path.suffix == ".gz":
        content = gzip.compress(content, compresslevel=6, mtime=0)
    write_durably(path, content)


def read_document(path: Path) -> dict[str, Any]:
    """Undo `write_document`, or raise `NewerFormatError` or one of `UNREADABLE`."""
    content = path.read_bytes()
    document: dict[str, Any] = json_loads_object(
        gzip.decompress(content) if path.suffix == ".gz" else content
    )
    if document["version"] > VERSION:
        raise NewerFormatError(path)
    return document


class Folder:
    """A folder in which no file is deleted for being unreadable."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.damaged: list[str] = []  # the files that were set aside

    def read_block(self, path: Path) -> bytes | None:
        """Return a deflated file's content, or set it aside if it fails its checksum."""
        try:
            return zlib.decompress(path.read_bytes())
        except zlib.error as error:
            self.set_aside(path, error)
            return None

    def set_aside(self, path: Path, cause: object) -> None:
        """Move a file out of the way, keeping it for whoever wants to rescue it."""
        target = self.path / DAMAGED_FOLDER / f"{dt_util.utcnow():%Y%m%dT%H%M%S}-{path.name}"
        LOGGER.warning("Cannot use %s (%s), so it is moved to %s", path, cause, target)
        target.parent.mkdir(exist_ok=True)
        path.replace(target)
        self.damaged.append(path.name)
