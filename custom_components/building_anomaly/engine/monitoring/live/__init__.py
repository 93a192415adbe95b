"""The live clock: measurements against the reference model, every few minutes."""
