"""Ordinary: air comes from another room, which has the fault and much more of it."""

from __future__ import annotations

from ..scene import Complaint, Scene

STRONGER = 1.6


def comes_from_next_door(scene: Scene, complaint: Complaint) -> bool:
    """Whether another room has a like incident that is due, and has been pushed far harder."""
    if not complaint.is_thermal:
        return False
    surplus = scene.surplus(complaint)
    return any(
        other.phase.due
        and other.is_thermal
        and surplus[other.room] * surplus[complaint.room] > STRONGER * surplus[complaint.room] ** 2
        for other in scene.complaints(complaint.row)
    )
