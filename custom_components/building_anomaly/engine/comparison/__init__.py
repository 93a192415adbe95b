"""The whole building at once: its days against earlier days, and its rooms against each other."""

from .comparing import compare
from .inputs import Common, Room
from .report import comparison_json
from .results import Comparison, Readiness

__all__ = ["Common", "Comparison", "Readiness", "Room", "compare", "comparison_json"]
