"""German keeps up with English."""

import json
import re

from tests.integration.texts import ENGLISH, FOLDER


def placeholders(texts, path=()):
    if isinstance(texts, str):
        return {path: set(re.findall(r"\{\w+\}", texts))}
    return {k: v for key in texts for k, v in placeholders(texts[key], (*path, key)).items()}


def test_german_has_every_text_with_the_same_placeholders():
    german = json.loads((FOLDER / "translations" / "de.json").read_text(encoding="utf-8"))
    assert placeholders(german) == placeholders(ENGLISH)
