"""What the manifest, hacs.json and pyproject.toml must agree on, and what hassfest asks of them."""

import ast
import tomllib

import pytest
from PIL import Image

from tests.packaging.repository import INTEGRATION, MANIFEST, RELEASES, ROOT, read_json

FOLDER = ROOT / INTEGRATION
COMPONENTS = "homeassistant.components."
# What hassfest lets any integration import, as far as we do.
ALWAYS_THERE = {"binary_sensor", "climate", "panel_custom", "sensor", "websocket_api"}


@pytest.fixture
def manifest():
    return read_json(ROOT / MANIFEST)


def imported_components(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import | ast.ImportFrom):
            prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            for name in (prefix + alias.name for alias in node.names):
                if name.startswith(COMPONENTS):
                    yield name.split(".")[2]


def test_integration_and_package_have_the_same_version_and_requirements(manifest):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]

    assert manifest["version"] == project["version"]
    assert manifest["requirements"] == project["dependencies"]


def test_hacs_offers_it_from_the_oldest_release_that_is_checked():
    assert read_json(ROOT / "hacs.json")["homeassistant"] == RELEASES[0].version


def test_manifest_keys_are_in_hassfests_order(manifest):
    assert list(manifest) == ["domain", "name", *sorted(manifest.keys() - {"domain", "name"})]


def test_manifest_declares_every_component_that_is_imported(manifest):
    imported = {name for path in FOLDER.rglob("*.py") for name in imported_components(path)}
    platforms = {path.stem for path in FOLDER.glob("*.py")}
    platforms |= {path.parent.name for path in FOLDER.glob("*/__init__.py")}

    assert "recorder" in imported
    assert imported - platforms - ALWAYS_THERE <= {
        *manifest["dependencies"],
        *manifest["after_dependencies"],
    }


@pytest.mark.parametrize(("name", "size"), [("icon.png", 256), ("icon@2x.png", 512)])
def test_icon_is_square_transparent_and_trimmed(name, size):
    with Image.open(FOLDER / "brand" / name) as icon:
        opacity = icon.getchannel("A")

    assert opacity.size == (size, size)
    assert opacity.getextrema() == (0, 255)
    assert opacity.getbbox() == (0, 0, size, size)
