"""What the sdist holds, and the wheel that is built from it."""

import tarfile
from zipfile import ZipFile

import pytest

from tests.packaging.repository import INTEGRATION, Repository

ENGINE = INTEGRATION / "engine"

pytest.importorskip("build.__main__")


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    return Repository(tmp_path_factory.mktemp("repository"))


@pytest.fixture(scope="module")
def dist(repository, tmp_path_factory):
    return repository.build(tmp_path_factory.mktemp("dist"), "--no-isolation")


def test_wheel_holds_every_file_of_the_engine_the_licence_and_nothing_else(repository, dist):
    (wheel,) = dist.glob("*-py3-none-any.whl")
    with ZipFile(wheel) as archive:
        names = set(archive.namelist())

    metadata = {name for name in names if ".dist-info/" in name}
    assert names - metadata == {f"building_anomaly/{name}" for name in repository.files(ENGINE)}
    assert any(name.endswith("/licenses/LICENSE") for name in metadata)


def test_sdist_holds_the_engine_and_what_builds_it(repository, dist):
    (sdist,) = dist.glob("*.tar.gz")
    with tarfile.open(sdist) as archive:
        names = {member.name.partition("/")[2] for member in archive if member.isfile()}

    assert names & repository.files(".") == {
        *(f"{ENGINE}/{name}" for name in repository.files(ENGINE)),
        *("LICENSE", "MANIFEST.in", "README.md", "pyproject.toml"),
    }
