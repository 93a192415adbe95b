"""The building above its zones: what they share, and which of their notices are problems."""
