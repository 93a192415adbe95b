"""What a zone can see: faults are laid over its own recent days, and its live clock watches."""
