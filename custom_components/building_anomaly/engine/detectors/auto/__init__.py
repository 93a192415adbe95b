"""The default detector, and the evidence that it weighs against that of normal windows."""
