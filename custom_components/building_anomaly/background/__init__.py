"""How zones and the sweep work off the event loop, keep files, and recover from errors."""
