"""One incident as a file for a bug report, without names or dates, and its replay."""
