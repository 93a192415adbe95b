"""Run a real Home Assistant with Building Anomaly in a simulated house."""

import argparse
import fcntl
import shutil
import signal
import sys
from datetime import datetime
from pathlib import Path

from . import showcase
from .instance import ROOT, Instance, free_port

USUAL_PORT = 8123
RESTART_EXIT_CODE = 100
# An empty file that marks a folder as ours to delete, and is locked while the demo runs.
MARKER = "demo.lock"
READY = "demo.ready"


def main() -> None:
    """Run until interrupted."""
    parser = argparse.ArgumentParser(prog="scripts/demo", description=__doc__)
    parser.add_argument("--reset", action="store_true", help="delete the demo's data first")
    parser.add_argument(
        "--bare", action="store_true", help="leave the integration for you to set up"
    )
    parser.add_argument("--port", type=int, help=f"default: {USUAL_PORT}, or any free port")
    parser.add_argument(
        "--folder", type=Path, help="where data is kept (default: .demo/full or .demo/bare)"
    )
    parser.add_argument(
        "--at", type=datetime.fromisoformat, metavar="TIME", help="start a new house at an ISO time"
    )
    arguments = parser.parse_args()
    folder: Path = arguments.folder or ROOT / ".demo" / ("bare" if arguments.bare else "full")

    if arguments.port is not None and not 0 < arguments.port < 65536:
        parser.error("the port must be from 1 to 65535")
    port = free_port(arguments.port or USUAL_PORT)
    if arguments.port not in (None, port):
        parser.error(f"port {arguments.port} is not available")
    if folder.is_file() or (any(folder.glob("*")) and not (folder / MARKER).exists()):
        parser.error(f"{folder} holds something other than a demo")

    folder.mkdir(parents=True, exist_ok=True)
    with (folder / MARKER).open("w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            parser.error(f"a demo is already running in {folder}")
        now = None
        if arguments.reset or not (folder / READY).exists():
            _empty(folder)
            now = arguments.at and arguments.at.timestamp()
        for stop in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            signal.signal(stop, signal.default_int_handler)
        try:
            _run(Instance(folder, port=port, now=now), bare=arguments.bare)
        except KeyboardInterrupt:
            print("\nStopped. The same command continues from here; --reset starts anew.")


def _empty(folder: Path) -> None:
    for path in folder.iterdir():
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        elif path.name != MARKER:
            path.unlink()


def _run(instance: Instance, *, bare: bool) -> None:
    is_new = not (instance.folder / READY).exists()
    if is_new:
        print("Simulating four weeks of a house and writing them into the recorder", flush=True)
        showcase.prepare(instance)
    print("Starting Home Assistant", flush=True)
    with instance:
        if is_new:
            showcase.add_dashboard(instance.admin)
            if not bare:
                print("Adding three zones, which learn from that history", flush=True)
                showcase.add_building(instance.admin)
                showcase.wait_for_alarm(instance.admin)
            (instance.folder / READY).touch()
        print(_welcome(instance, bare=bare), flush=True)
        while instance.process and (code := instance.process.wait()) == RESTART_EXIT_CODE:
            instance.start()
        if code:
            sys.exit(f"Home Assistant ended with status {code}; see {instance.log_file}")


def _welcome(instance: Instance, *, bare: bool) -> str:
    admin = instance.accounts["admin"]
    advice = (
        "Add Building Anomaly under Settings > Devices & services > Add integration."
        if bare
        else "Open Building Anomaly in the sidebar to see the problem, label a day or add a room."
    )
    return f"""
  Address   {instance.url}/{showcase.DASHBOARD}
  Username  {admin.username}
  Password  {admin.password}

The house is simulated: no reading in it was measured. Its office window was opened
50 minutes before the first start, and stays open until you press Repair.
{advice}
The log is {instance.log_file}. Press Ctrl+C to stop."""


if __name__ == "__main__":
    main()
