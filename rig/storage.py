"""Write the files that Home Assistant keeps in `.storage`."""

import json
from pathlib import Path


def write_store(folder: Path, key: str, version: int, data: object) -> None:
    """Replace one store of a stopped instance. A newer release migrates it when it starts."""
    path = folder / ".storage" / key
    path.parent.mkdir(parents=True, exist_ok=True)
    path.touch(mode=0o600)
    path.write_text(json.dumps({"version": version, "key": key, "data": data}), encoding="utf-8")
