"""Pack the committed integration into dist/, as the zip that HACS downloads."""

import argparse
import json
import subprocess
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path

INTEGRATION = "custom_components/building_anomaly"
MANIFEST = f"{INTEGRATION}/manifest.json"
STORED = "tests/integration/stored"
IMPORT_LINKS = "docs/using/automations.md"
PLACEHOLDER = "/OWNER/"


def git(*arguments: str) -> str:
    """Return git's output, or exit with its complaint."""
    done = subprocess.run(["git", *arguments], capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        sys.exit(f"error: git {arguments[0]}: {done.stderr.strip()}")
    return done.stdout


def committed(path: str) -> str:
    """Return a file's text at HEAD."""
    return git("show", f"HEAD:{path}")


def obstacles(tag: str | None) -> Iterator[str]:
    """Yield what keeps HEAD from being packed and, given a tag, from being published."""
    manifest = json.loads(committed(MANIFEST))
    version = manifest["version"]
    packaged = tomllib.loads(committed("pyproject.toml"))["project"]["version"]
    if packaged != version:
        yield f"the version is {version} in {MANIFEST}, but {packaged} in pyproject.toml"
    if tag is None:
        return
    if tag != f"v{version}":
        yield f"the tag of version {version} must be v{version}, not {tag}"
    for key in ("documentation", "issue_tracker"):
        if PLACEHOLDER in manifest[key]:
            yield f'"{key}" in {MANIFEST} is still a placeholder'
    if PLACEHOLDER in committed(IMPORT_LINKS):
        yield f"the blueprints' import links in {IMPORT_LINKS} are still placeholders"
    if not manifest["codeowners"]:
        yield f'"codeowners" in {MANIFEST} names nobody'
    if not git("ls-tree", "HEAD", f"{STORED}/{version}"):
        yield f"{STORED}/{version} is missing: run scripts/make-fixtures"
    if git("status", "--porcelain", "--untracked-files=no"):
        yield "there are uncommitted changes, which the zip would not hold"


def main() -> None:
    """Check HEAD, write the zip and print its path."""
    parser = argparse.ArgumentParser(prog="scripts/build-release", description=__doc__)
    parser.add_argument("tag", nargs="?", help="also check that HEAD can be published as this tag")
    if found := list(obstacles(parser.parse_args().tag)):
        sys.exit("\n".join(f"error: {obstacle}" for obstacle in found))

    archive = Path("dist") / json.loads(committed("hacs.json"))["filename"]
    archive.parent.mkdir(exist_ok=True)
    # HACS unpacks the zip into the integration's folder, so the manifest is at its top.
    git(
        "archive",
        "--format=zip",
        f"--output={archive}",
        "--add-file=LICENSE",
        f"HEAD:{INTEGRATION}",
    )
    print(archive)


if __name__ == "__main__":
    main()
