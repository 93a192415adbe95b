"""What has been sent, which outlasts a restart. Loading and saving block."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field
from pathlib import Path

from ..background.files import UNREADABLE, Folder, read_document, write_document

FILE = "notifications.json"


@dataclass
class Outbox:
    """The fields are the stored form."""

    sent: dict[str, dict[str, str]] = field(default_factory=dict)  # the kind, by recipient and tag
    phones: list[str] = field(default_factory=list)  # those of the recipients that are phones
    snoozed: dict[str, float] = field(default_factory=dict)  # until when, by tag
    summarised: dict[str, float] = field(default_factory=dict)  # the last week's end, by recipient
    heeded: list[str] = field(default_factory=list)  # the tags that were confirmed or swiped away

    @classmethod
    def load(cls, folder: Path) -> Outbox:
        """Return what was saved, or nothing if it is damaged. Raises `NewerFormatError`."""
        try:
            saved = read_document(folder / FILE)
            return cls(
                {key: dict(tags) for key, tags in saved["sent"].items()},
                list(saved["phones"]),
                {tag: float(time) for tag, time in saved["snoozed"].items()},
                {key: float(time) for key, time in saved["summarised"].items()},
                list(saved.get("heeded", ())),
            )
        except FileNotFoundError:
            pass
        except UNREADABLE as error:
            Folder(folder).set_aside(folder / FILE, repr(error))
        return cls()

    def save(self, folder: Path) -> None:
        """Write the file, or raise `OSError`."""
        write_document(folder / FILE, asdict(self))
