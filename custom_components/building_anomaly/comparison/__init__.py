"""The nightly comparison of the building's zones with each other and with earlier days."""
