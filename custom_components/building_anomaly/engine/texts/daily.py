"""Sentences about windows and their detectors."""

SENTENCES: dict[str, dict[str, str]] = {}
