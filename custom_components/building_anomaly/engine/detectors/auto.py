"""The default detector."""

from .cpn import CpnDetector


class AutoDetector(CpnDetector):
    """Joins a window's CPN parameters with its live incident."""
