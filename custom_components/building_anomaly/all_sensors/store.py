"""The watched sensors' files. Every call blocks.

sensors.json.gz       the sensors, their fingerprints and alarms; written last
sensors-<day>.bin     every sensor's readings of one day, deflated
damaged/              files that could not be read
"""

import hashlib
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..background import files
from ..background.files import Folder

ALL_SENSORS_FOLDER = "sensors"  # within the building's
MAIN_FILE = "sensors.json.gz"


class AllSensorsStore(Folder):
    """Reads and writes the folder, and writes no day that has not changed."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.main_path = path / MAIN_FILE
        self._digests: dict[str, bytes] = {}  # of the blocks on the disk

    def load(self) -> dict[str, Any] | None:
        """Return what `save` was given, if anything, or raise one of `UNREADABLE`."""
        return files.read_document(self.main_path) if self.main_path.exists() else None

    def load_blocks(self) -> dict[str, bytes]:
        """Return the days, without those that fail their checksum."""
        found = ((path.stem, self.read_block(path)) for path in sorted(self.path.glob("*.bin")))
        blocks = {name: block for name, block in found if block is not None}
        self._digests = {name: hashlib.sha256(block).digest() for name, block in blocks.items()}
        return blocks

    def save(self, document: Mapping[str, Any], blocks: Mapping[str, bytes]) -> None:
        """Write the files that have changed, then delete the days that are no longer needed."""
        for name, block in blocks.items():
            if self._digests.get(name) != (digest := hashlib.sha256(block).digest()):
                files.write_durably(self.path / f"{name}.bin", zlib.compress(block, 1))
                self._digests[name] = digest
        files.write_document(self.main_path, document)
        for path in self.path.glob("*.bin"):
            if path.stem not in blocks:
                self._digests.pop(path.stem, None)
                path.unlink()
