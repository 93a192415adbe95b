"""Print the packages that the installed Home Assistant needs to serve its front end.

Home Assistant would install them while it starts, but the rig runs it with `--skip-pip`.
"""

import json
from pathlib import Path

# What Home Assistant always loads, or imports to describe actions and triggers, and the phone
# that a blueprint notifies.
DOMAINS = (
    "ai_task",
    "analytics",
    "assist_pipeline",
    "assist_satellite",
    "automation",
    "backup",
    "camera",
    "conversation",
    "frontend",
    "hardware",
    "history",
    "image_upload",
    "infrared",
    "logbook",
    "mobile_app",
    "person",
    "radio_frequency",
    "recorder",
    "stream",
    "tts",
)


def requirements(home_assistant: Path) -> set[str]:
    """Collect the requirements of the domains and of their dependencies, given its folder."""
    components = home_assistant / "components"
    pending = [components / domain / "manifest.json" for domain in DOMAINS]
    seen: set[Path] = set()
    found: set[str] = set()
    while pending:
        path = pending.pop()
        if path in seen or not path.exists():
            continue
        seen.add(path)
        manifest = json.loads(path.read_text(encoding="utf-8"))
        found.update(manifest.get("requirements", []))
        pending += [components / d / "manifest.json" for d in manifest.get("dependencies", [])]
    return found


if __name__ == "__main__":
    import homeassistant

    print("\n".join(sorted(requirements(Path(homeassistant.__path__[0])))))
