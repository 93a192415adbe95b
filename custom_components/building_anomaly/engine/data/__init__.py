"""Measurements on their way from files and events to a regular grid."""
