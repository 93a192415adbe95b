"""Find faults in buildings from their measurements."""
