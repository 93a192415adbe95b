"""The zip that HACS downloads, and what keeps a commit from being published."""

import json
import shutil
from zipfile import ZipFile

import pytest

from tests.packaging.repository import INTEGRATION, MANIFEST, ROOT, Repository, read_json

VERSION = read_json(ROOT / MANIFEST)["version"]
TAG = f"v{VERSION}"
STORED = f"tests/integration/stored/{VERSION}"
IMPORT_LINKS = "docs/using/automations.md"


def change_manifest(repository, **fields):
    path = repository.folder / MANIFEST
    path.write_text(json.dumps(read_json(path) | fields), encoding="utf-8")


def refusal(repository, *arguments):
    done = repository.build_release(*arguments)
    assert done.returncode == 1
    assert not (repository.folder / "dist").exists()
    return done.stderr


@pytest.fixture
def repository(tmp_path):
    """A commit that is ready to be published."""
    repository = Repository(tmp_path)
    change_manifest(
        repository,
        codeowners=["@example"],
        documentation="https://example.org/docs",
        issue_tracker="https://example.org/issues",
    )
    (tmp_path / IMPORT_LINKS).write_text("https://example.org/blueprints")
    (tmp_path / STORED).mkdir(exist_ok=True)
    (tmp_path / STORED / "example").touch()
    repository.git("add", STORED)
    repository.commit()
    return repository


def test_zip_holds_the_committed_integration_and_its_licences(repository):
    (repository.folder / INTEGRATION / "notes.txt").touch()

    assert repository.build_release(TAG).returncode == 0

    with ZipFile(repository.folder / "dist" / read_json(ROOT / "hacs.json")["filename"]) as archive:
        names = {name for name in archive.namelist() if not name.endswith("/")}
    assert names == repository.files(INTEGRATION) | {"LICENSE"}
    assert {"manifest.json", "frontend/LICENSES.txt", "brand/icon.png"} <= names


@pytest.mark.parametrize(
    "fields",
    [
        {"documentation": "https://github.com/OWNER/building-anomaly"},
        {"issue_tracker": "https://github.com/OWNER/building-anomaly/issues"},
        {"codeowners": []},
    ],
    ids=lambda fields: next(iter(fields)),
)
def test_placeholder_stops_a_release_but_not_a_trial(repository, fields):
    change_manifest(repository, **fields)
    repository.commit()

    assert next(iter(fields)) in refusal(repository, TAG)
    assert repository.build_zip().exists()


def test_placeholder_in_the_import_links_stops_a_release(repository):
    (repository.folder / IMPORT_LINKS).write_text("https://github.com/OWNER/building-anomaly")
    repository.commit()

    assert IMPORT_LINKS in refusal(repository, TAG)


def test_tag_must_name_the_version(repository):
    assert f"must be {TAG}, not v0.0.1" in refusal(repository, "v0.0.1")


def test_manifest_and_package_must_agree_on_the_version(repository):
    change_manifest(repository, version="0.0.1")
    repository.commit()

    assert f"but {VERSION} in pyproject.toml" in refusal(repository)


def test_release_needs_a_sample_of_what_it_stores(repository):
    shutil.rmtree(repository.folder / STORED)
    repository.commit()

    assert "scripts/make-fixtures" in refusal(repository, TAG)


def test_uncommitted_change_stops_a_release(repository):
    change_manifest(repository, name="Changed")

    assert "uncommitted" in refusal(repository, TAG)
