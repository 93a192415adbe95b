from pathlib import Path
from zoneinfo import ZoneInfo

import pytest
from building_anomaly.files import ReadOptions, Recording, read_labels


class Files:
    """Writes files into a temporary folder and reads them back."""

    def __init__(self, folder):
        self.folder = folder
        self.warnings = []

    def write(self, content, name="data.csv"):
        if isinstance(content, Path):
            return content
        if isinstance(content, list):
            content = "".join(f"{line}\n" for line in content)
        path = self.folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def options(self, timezone="UTC", **options):
        return ReadOptions(timezone=ZoneInfo(timezone), warn=self.warnings.append, **options)

    def open(self, *contents, **options):
        return Recording([self.write(content) for content in contents], self.options(**options))

    def read(self, content, name, role=None, **options):
        return self.open(content, **options).read([(name, role)])[0].series

    def labels(self, content, name="labels.csv", **options):
        return read_labels(self.write(content, name), self.options(**options))


@pytest.fixture
def files(tmp_path):
    return Files(tmp_path)
