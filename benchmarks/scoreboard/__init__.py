"""Rooms with known faults, the fixed rules that people use today, and their scoring."""
