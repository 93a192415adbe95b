"""The watched sensors' files. Every call blocks.

sensors.json.gz       the sensors, their fingerprints and alarms; written last
sensors-<day>.bin     every sensor's readings of one day, deflated
damaged/              files that could not be read
"""

import gzip
import hashlib
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from homeassistant.helpers.json import json_bytes

from ..storage import VERSION, ZoneStore, read_document, write_durably

FOLDER = "sensors"  # within the building's
MAIN_FILE = "sensors.json.gz"


class SweepStore:
    """Reads and writes the folder, and writes no day that has not changed."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / MAIN_FILE
        self.set_aside = ZoneStore(folder).set_aside
        self._folder = folder
        self._digests: dict[str, bytes] = {}  # of the blocks on the disk

    def load(self) -> dict[str, Any] | None:
        """Return what `save` was given, if anything, or raise one of `UNREADABLE`."""
        return read_document(self.path) if self.path.exists() else None

    def load_blocks(self) -> dict[str, bytes]:
        """Return the days, without those that fail their checksum."""
        blocks = {}
        for path in sorted(self._folder.glob("*.bin")):
            try:
                blocks[path.stem] = zlib.decompress(path.read_bytes())
            except zlib.error as error:
                self.set_aside(path, error)
        self._digests = {name: hashlib.sha256(block).digest() for name, block in blocks.items()}
        return blocks

    def save(self, document: Mapping[str, Any], blocks: Mapping[str, bytes]) -> None:
        """Write the files that have changed, then delete the days that are no longer needed."""
        for name, block in blocks.items():
            if self._digests.get(name) != (digest := hashlib.sha256(block).digest()):
                write_durably(self._folder / f"{name}.bin", zlib.compress(block, 1))
                self._digests[name] = digest
        content = json_bytes({"version": VERSION, **document})
        write_durably(self.path, gzip.compress(content, compresslevel=6, mtime=0))
        for path in self._folder.glob("*.bin"):
            if path.stem not in blocks:
                self._digests.pop(path.stem, None)
                path.unlink()
