"""Every text is there in both languages, and none is left over."""

import json
import re

from custom_components.building_anomaly.issues import IssueKind
from tests.integration.texts import ENGLISH, FOLDER

SOURCE = "".join(
    path.read_text("utf-8")
    for path in FOLDER.rglob("*.py")
    if not path.is_relative_to(FOLDER / "engine")
)
FLOWS = [ENGLISH["config"], ENGLISH["options"], *ENGLISH["config_subentries"].values()]


def placeholders(texts, path=()):
    if isinstance(texts, str):
        return {path: set(re.findall(r"\{\w+\}", texts))}
    return {k: v for key in texts for k, v in placeholders(texts[key], (*path, key)).items()}


def test_german_has_every_text_with_the_same_placeholders():
    german = json.loads((FOLDER / "translations" / "de.json").read_text(encoding="utf-8"))
    assert placeholders(german) == placeholders(ENGLISH)


def test_every_error_and_issue_has_a_text_and_every_text_is_used():
    raised = set(re.findall(r'(?:refusal|failure)\(\s*"(\w+)"', SOURCE))
    in_forms = {key for flow in FLOWS for key in flow.get("error", ())}
    assert raised == (ENGLISH["exceptions"].keys() | in_forms) - {"unknown"}
    assert set(ENGLISH["issues"]) == set(IssueKind)


def test_every_field_of_a_form_is_explained():
    steps = [step for flow in FLOWS for step in flow["step"].values()]
    forms = [*steps, *(part for step in steps for part in step.get("sections", {}).values())]
    unexplained = [f.get("data", {}).keys() - f.get("data_description", {}).keys() for f in forms]
    assert set().union(*unexplained) == set()
