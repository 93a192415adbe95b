"""What Home Assistant knows of the home: its entities, places, clock and recorder."""
