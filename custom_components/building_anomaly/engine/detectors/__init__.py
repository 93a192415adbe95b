"""The methods that judge windows: one module and one line here for each."""

from __future__ import annotations

from importlib import import_module

from ..errors import InputError
from ..zone import Zone
from .base import Detector

# Modules are imported on first use, so a method costs nothing while it is off.
DETECTORS = {
    "auto": ("auto.detector", "AutoDetector"),
    "cpn": ("cpn", "CpnDetector"),
    "pca": ("pca", "PcaDetector"),
    "kcva": ("kcva", "KcvaDetector"),
    "transformer": ("transformer", "TransformerDetector"),
    "fingerprint": ("fingerprint", "FingerprintDetector"),
}


def create(zone: Zone) -> Detector:
    """Return the unfitted detector that the zone's settings name."""
    name = zone.settings.detector
    if name not in DETECTORS:
        raise InputError(f"unknown detector {name!r}: choose from {', '.join(DETECTORS)}")
    module, factory = DETECTORS[name]
    detector: Detector = getattr(import_module(f".{module}", __name__), factory)(zone)
    return detector
