"""One zone through time: its two clocks, its labels and its incidents."""
