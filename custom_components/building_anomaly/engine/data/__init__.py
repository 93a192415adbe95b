"""Measurements on a regular grid: how they get there, and how they are summed up and kept."""
