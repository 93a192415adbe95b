"""The three forms of an MTI model."""
