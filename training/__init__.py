"""Seeded scripts that make the weights which the engine ships."""
