"""A real Home Assistant and a simulated house, for the demo, tests and benchmarks."""
