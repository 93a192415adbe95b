"""Install a release of Home Assistant, with what its front end needs, into this environment.

usage: install_release.py UV VERSION ITS_PYTHON [ARGUMENTS FOR `uv pip compile`]

On an older Python than the release asks for, it gets the same packages in the same versions, and
`backport` rewrites those that need the newer one.
"""

import subprocess
import sys
import sysconfig
import tomllib
from pathlib import Path
from tempfile import TemporaryDirectory

import backport
from requirements import requirements

PACKAGES = Path(sysconfig.get_path("purelib"))
CONSTRAINTS = PACKAGES / "homeassistant" / "package_constraints.txt"
# The pytest plugin pins an earlier release and its versions of these. The constraints decide them.
UNPINNED = ("aiohasupervisor", "numpy", "paho-mqtt", "pydantic", "SQLAlchemy")


def main(uv: str, version: str, its_python: str, *more: str) -> None:
    """Choose the packages as the release's own Python would, and install them for this one."""

    def pip(command: str, *arguments: str | Path) -> None:
        done = subprocess.run([uv, "pip", command, "-q", "--python", sys.executable, *arguments])
        if done.returncode:
            sys.exit(done.returncode)

    as_its_python = ("--python-version", its_python)
    release = f"homeassistant=={version}"
    pip("install", "--no-deps", *as_its_python, release)
    with TemporaryDirectory() as name:
        wanted, overrides, lock = (Path(name, n) for n in ("in.txt", "over.txt", "pylock.toml"))
        wanted.write_text("\n".join([release, *requirements(PACKAGES / "homeassistant")]))
        overrides.write_text("\n".join([release, *UNPINNED]))
        limits = ("--constraints", CONSTRAINTS, "--overrides", overrides)
        pip("compile", *as_its_python, *limits, "--output-file", lock, wanted, *more)
        chosen = tomllib.loads(lock.read_text(encoding="utf-8"))["packages"]

    pure, compiled = [], []
    for package in chosen:
        is_pure = {w["url"].endswith("-none-any.whl") for w in package.get("wheels", [])} == {True}
        (pure if is_pure else compiled).append(f"{package['name']}=={package['version']}")
    pip("install", "--no-deps", *as_its_python, *pure)
    pip("install", "--no-deps", *compiled)

    backport.mend_plugin(PACKAGES)
    if sys.version_info[:2] < tuple(map(int, its_python.split(".")[:2])):
        backport.to_python_313(PACKAGES)


if __name__ == "__main__":
    main(*sys.argv[1:])
