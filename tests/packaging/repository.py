"""A throwaway repository of the working tree, and what is built from it."""

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
INTEGRATION = Path("custom_components/building_anomaly")
MANIFEST = INTEGRATION / "manifest.json"


class Release(NamedTuple):
    version: str
    python: str


RELEASES = [
    Release(*line.split())
    for line in (ROOT / "scripts/lib/releases.txt").read_text(encoding="utf-8").splitlines()
    if not line.startswith("#")
]


def run(*command, cwd=None, check=True):
    """Run a command that sees neither this checkout nor the user's git settings."""
    env = {k: v for k, v in os.environ.items() if not k.startswith(("GIT_", "PYTHONPATH"))}
    env |= {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_SYSTEM": os.devnull}
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True, check=False)
    assert not (check and done.returncode), done.stdout + done.stderr
    return done


def read_json(path):
    return json.loads(path.read_text(encoding="utf-8"))


class Repository:
    """Holds one commit of all that the working tree's .gitignore lets through."""

    def __init__(self, folder):
        self.folder = folder
        self.git("init")
        self.git("config", "user.name", "Test")
        self.git("config", "user.email", "test@example.invalid")
        self.git("-C", ROOT, f"--git-dir={folder / '.git'}", "--work-tree=.", "add", "--all")
        self.git("checkout-index", "--all")
        self.commit()

    def git(self, *arguments):
        return run("git", *arguments, cwd=self.folder).stdout

    def commit(self):
        self.git("commit", "--all", "--message=Test")

    def files(self, folder):
        """Return the committed paths below a folder, relative to it."""
        return set(self.git("-C", folder, "ls-files").splitlines())

    def build_release(self, *arguments):
        return run(
            sys.executable, "scripts/lib/release.py", *arguments, cwd=self.folder, check=False
        )

    def build_zip(self):
        done = self.build_release()
        assert done.returncode == 0, done.stderr
        return self.folder / done.stdout.strip()

    def build(self, output, *flags):
        """Build into a folder. Without flags, that is an sdist and then a wheel from the sdist."""
        run(sys.executable, "-P", "-m", "build", "--outdir", output, *flags, self.folder)
        return output
