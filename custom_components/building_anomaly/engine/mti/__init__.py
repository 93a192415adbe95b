"""Multilinear time-invariant (MTI) models: representation, structure and identification."""

from .model import CPNModel
from .selection import select_signals
from .windows import WindowFits, identify_windows

__all__ = ["CPNModel", "WindowFits", "identify_windows", "select_signals"]
