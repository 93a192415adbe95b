"""A zone's files: those of its monitor, and its labels twice. Every call blocks."""

from collections.abc import Iterable
from dataclasses import asdict

from ..background import files
from ..background.files import UNREADABLE
from ..background.store import MonitorStore
from ..const import LOGGER
from ..engine import Label
from ..engine.labels import checked

LABEL_FILES = ("labels.json", "labels.copy.json")


class ZoneStore(MonitorStore):
    """Reads and writes one zone's folder."""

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
