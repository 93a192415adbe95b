"""How all that is watched works off the event loop, keeps files, and recovers from errors."""
