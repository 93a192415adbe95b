"""Which signals act on which states (Schnelle 2026, 3-1-3)."""
