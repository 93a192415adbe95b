"""Multilinear time-invariant (MTI) models: forms, structure and identification.

The methods are those of Schnelle 2026, chapters 2 to 5. docs/toolbox.md is the manual.
"""

from .identification import Fit, TensorFit, identify, identify_tensor
from .models.base import MTIModel
from .models.cpn import CPNModel
from .models.dense import CPModel, TensorModel
from .structure.correlation import select_signals, structure_from_correlation
from .structure.matrix import decompose_structure, structure_from_jacobian
from .structure.names import sort_signals, structure_from_names
from .windows import WindowFits, identify_windows

__all__ = [
    "CPModel",
    "CPNModel",
    "Fit",
    "MTIModel",
    "TensorFit",
    "TensorModel",
    "WindowFits",
    "decompose_structure",
    "identify",
    "identify_tensor",
    "identify_windows",
    "select_signals",
    "sort_signals",
    "structure_from_correlation",
    "structure_from_jacobian",
    "structure_from_names",
]
