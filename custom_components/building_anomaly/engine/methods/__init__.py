"""The numerics of the published methods. They know nothing of incidents or of the clock."""
