"""A state's balance, pooled over normal windows: its residuals, and each window's rates."""
