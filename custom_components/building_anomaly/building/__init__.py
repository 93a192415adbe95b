"""The building as a whole: its monitor, which follows behind the zones and rules on them."""
