"""What people read, from the English translation."""

import json
from contextlib import contextmanager
from functools import reduce
from html import unescape
from pathlib import Path

import pytest
from homeassistant.exceptions import ServiceValidationError

FOLDER = Path(__file__).parents[2] / "custom_components" / "building_anomaly"
ENGLISH = json.loads((FOLDER / "translations" / "en.json").read_text(encoding="utf-8"))


def text(path, placeholders=None):
    return reduce(dict.__getitem__, path.split("."), ENGLISH).format(**placeholders or {})


def form_message(result, flow):
    """Return the error that a form shows."""
    return text(f"{flow}.error.{result['errors']['base']}", result["description_placeholders"])


def issue_text(issue):
    """Return an issue's title and description."""
    path = f"issues.{issue.translation_key}"
    body = f"{path}.fix_flow.step.confirm" if issue.is_fixable else path
    parts = (f"{path}.title", f"{body}.description")
    return unescape(" ".join(text(part, issue.translation_placeholders) for part in parts))


@contextmanager
def refused(message, kind=ServiceValidationError):
    """Expect an error whose translation contains `message`."""
    with pytest.raises(kind) as caught:
        yield
    error = caught.value
    assert message in text(
        f"exceptions.{error.translation_key}.message", error.translation_placeholders
    )
