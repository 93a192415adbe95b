"""Multilinear time-invariant (MTI) models: forms, structure and identification.

The methods are those of Schnelle 2026, chapters 2 to 5. docs/developing/toolbox.md is the manual.
"""

from .full_tensor import TensorFit, identify_tensor
from .identification import Fit, identify
from .models.base import Linearization, MTIModel
from .models.cpn import CPNModel
from .models.dense import CPModel, TensorModel
from .segments import WindowFits, cut_windows, identify_windows
from .structure.correlation import select_signals, structure_from_correlation
from .structure.matrix import decompose_structure, structure_from_jacobian
from .structure.names import sort_signals, structure_from_names

__all__ = [
    "CPModel",
    "CPNModel",
    "Fit",
    "Linearization",
    "MTIModel",
    "TensorFit",
    "TensorModel",
    "WindowFits",
    "cut_windows",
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
