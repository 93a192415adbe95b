"""One zone at work: its monitor, its files and what people tell it."""
