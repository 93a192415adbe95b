"""Where the public measurements are. They are not part of the repository."""

import argparse
from pathlib import Path

import numpy as np
from building_anomaly.arrays import Series

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
FLAT = "open-smart-home"  # Fraunhofer IBP, CC BY-SA 4.0


def add_data_option(parser: argparse.ArgumentParser) -> None:
    """Let `--data` name the folder that holds a folder for each data set."""
    parser.add_argument("--data", type=Path, default=DATA, help="the folder of public data sets")


def flat_series(path: Path) -> Series:
    """Return one file of the flat, in time order."""
    rows = np.loadtxt(path)
    return Series(*rows[np.argsort(rows[:, 0], kind="stable")].T)
