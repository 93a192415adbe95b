"""Watching every numeric sensor by its fingerprint: a list to look through, and no alarms."""
