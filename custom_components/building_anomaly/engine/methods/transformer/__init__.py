"""A masked transformer encoder that learns a zone's own history (Abdollah et al.)."""
