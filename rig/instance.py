"""A real Home Assistant process on the loopback address, running this working tree."""

import os
import re
import socket
import subprocess
import sys
from pathlib import Path
from typing import Self

import requests
import yaml

from .accounts import load_accounts
from .client import ApiError, Client, Json, wait_for
from .clock import Clock
from .house import Scenario, simulate
from .house.history import entity_histories
from .house.scenario import SCENARIO_FILE
from .storage import write_store

ROOT = Path(__file__).resolve().parent.parent
DOMAIN = "building_anomaly"
HOST = "127.0.0.1"

_RECORD_START = re.compile(r"^(?=\d{4}-\d\d-\d\d \d\d:\d\d:\d\d)", re.MULTILINE)
_SERIOUS = re.compile(r"\S+ \S+ (WARNING|ERROR|CRITICAL) ")
_COLOUR = re.compile(r"\x1b\[[\d;]*m")


def free_port(preferred: int = 0) -> int:
    """Return `preferred` if nothing listens there, or else any free port."""
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((HOST, preferred))
        except OSError:
            probe.bind((HOST, 0))
        return int(probe.getsockname()[1])


class Instance:
    """Home Assistant with its configuration in `folder`. As a context manager, it runs.

    `config` adds top-level keys to configuration.yaml or replaces them. `links` adds custom
    integrations by their folders. With `python`, another environment's Home Assistant runs as a
    user's does: it installs requirements itself, and the integration is for you to put in `folder`.
    `now` sets the instance's clock, which otherwise is the machine's or goes on as it was set.
    """

    def __init__(
        self,
        folder: Path,
        *,
        port: int = 0,
        db_url: str | None = None,
        time_zone: str = "Europe/Berlin",
        config: Json | None = None,
        links: tuple[Path, ...] = (),
        python: Path | None = None,
        now: float | None = None,
    ) -> None:
        self.folder = folder.resolve()
        self.folder.mkdir(parents=True, exist_ok=True)
        self.port = port or free_port()
        self.url = f"http://{HOST}:{self.port}"
        self.db_url = db_url or f"sqlite:///{self.folder / 'home-assistant_v2.db'}"
        self.time_zone = time_zone
        self.log_file = self.folder / "output.log"
        self.clock = Clock(self.folder)
        if now is not None:
            self.clock.shift(now - self.clock.now())
        self.accounts = load_accounts(self.folder, self.clock.now())
        self.admin = Client(self.url, self.accounts["admin"].token)
        self.guest = Client(self.url, self.accounts["guest"].token)
        self.process: subprocess.Popen[bytes] | None = None
        self._config = config or {}
        self._links = links if python else (ROOT / "custom_components" / DOMAIN, *links)
        self._python = python

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    @property
    def has_house(self) -> bool:
        """Whether the simulated house lives in this instance."""
        return (self.folder / SCENARIO_FILE).exists()

    def add_house(self, scenario: Scenario, *, purged_before: float = 0.0) -> None:
        """Record the simulated house until now, and let it go on live. Call before `start`."""
        # Importing the recorder takes seconds, which only those who write history should pay.
        from .recorder import write_history

        histories = entity_histories(simulate(scenario, self.clock.now()))
        write_history(self.db_url, histories, purged_before=purged_before)
        scenario.save(self.folder)

    def start(self, timeout: float = 180.0) -> None:
        """Start the process and wait until Home Assistant has finished starting."""
        if self.process and self.process.poll() is None:
            raise RuntimeError("Home Assistant is already running")
        self._write_configuration()
        flags = [] if self._python else ["--skip-pip"]
        python = self._python or sys.executable
        with self.log_file.open("ab") as log:
            self.process = subprocess.Popen(
                [python, "-P", "-m", "rig.process", "-c", self.folder, *flags],
                cwd=self.folder,
                env=os.environ | {"PYTHONPATH": str(self.folder / "lib"), "PYTHONUNBUFFERED": "1"},
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
            )
        try:
            wait_for(self._has_started, f"Home Assistant to start (see {self.log_file})", timeout)
        except BaseException:
            self.kill()
            raise

    def stop(self, timeout: float = 120.0) -> None:
        """Shut down in an orderly way."""
        if self.process:
            self.process.terminate()
            try:
                self.process.wait(timeout)
            finally:
                self.kill()

    def kill(self) -> None:
        """End the process at once, as a crash would."""
        if self.process:
            self.process.kill()
            self.process.wait()
            self.process = None

    def restart(self) -> None:
        """Stop and start again at the same address."""
        self.stop()
        self.start()

    def log(self) -> str:
        """Return the output of every run so far."""
        return _COLOUR.sub("", self.log_file.read_text(encoding="utf-8", errors="replace"))

    def problems(self, about: str = DOMAIN) -> list[str]:
        """Return the logged warnings and errors, with their tracebacks, that mention `about`."""
        return [
            record.strip()
            for record in _RECORD_START.split(self.log())
            if _SERIOUS.match(record)
            and about in record
            and "We found a custom integration" not in record
        ]

    def _has_started(self) -> bool:
        if self.process is None or self.process.poll() is not None:
            raise RuntimeError(f"Home Assistant ended while starting:\n{self.log()[-3000:]}")
        try:
            config = self.admin.request("GET", "config")
        except (requests.ConnectionError, ApiError):
            return False
        if config["recovery_mode"]:
            raise RuntimeError(f"Home Assistant is in recovery mode:\n{self.log()[-3000:]}")
        return bool(config["state"] == "RUNNING")

    def _write_configuration(self) -> None:
        http = {"server_host": [HOST], "server_port": self.port}
        # Recovery mode reads this store instead of the YAML. So do newer releases, which would
        # otherwise give the YAML a five-minute trial and then listen on every interface.
        write_store(self.folder, "http", 1, http)
        config: Json = {
            "homeassistant": {
                "name": "Simulated house",
                "latitude": 53.55,
                "longitude": 10.0,
                "elevation": 10,
                "country": "DE",
                "currency": "EUR",
                "unit_system": "metric",
                "time_zone": self.time_zone,
            },
            "http": http,
            "recorder": {"db_url": self.db_url, "auto_purge": False, "commit_interval": 1},
            "frontend": {},
            "history": {},
            "logbook": {},
        }
        integrations = list(self._links)
        if self.has_house:
            config["simulated_house"] = {}
            integrations.append(ROOT / "rig" / "simulated_house")
        for integration in integrations:
            _link(self.folder / "custom_components", integration)
        # With the repository itself on the path, its custom_components would hide this folder's.
        _link(self.folder / "lib", ROOT / "rig")

        automations = self.folder / "automations.yaml"
        if not automations.exists():
            automations.write_text("[]\n", encoding="utf-8")
        text = yaml.safe_dump(config | self._config) + "automation ui: !include automations.yaml\n"
        (self.folder / "configuration.yaml").write_text(text, encoding="utf-8")


def _link(folder: Path, target: Path) -> None:
    folder.mkdir(exist_ok=True)
    link = folder / target.name
    link.unlink(missing_ok=True)
    link.symlink_to(target.resolve(), target_is_directory=True)
