"""The default detector, and the differences that it weighs against those of normal windows."""
