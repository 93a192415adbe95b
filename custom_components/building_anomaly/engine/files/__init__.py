"""Read measurements and labels from the files that people have."""

from .labels import read_labels
from .options import ReadOptions
from .recording import Reading, Recording
from .sheets import files_in

__all__ = ["ReadOptions", "Reading", "Recording", "files_in", "read_labels"]
