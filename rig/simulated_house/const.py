"""Constants of the simulated house."""

DOMAIN = "simulated_house"
