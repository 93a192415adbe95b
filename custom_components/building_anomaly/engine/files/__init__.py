"""Read measurements and labels from the files that people have."""

from .labels import read_labels
from .options import ReadOptions
from .recording import Reading, Recording

__all__ = ["ReadOptions", "Reading", "Recording", "read_labels"]
