"""What the `auto` and `cpn` detectors measure in a window, each against the normal windows."""
